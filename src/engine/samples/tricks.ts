import type { Sample } from './sample.ts';

/** Bit tricks in C. Each comes after a plain function that does the same, so that the two can be proved equal. */

const TRICKS = [
  {
    id: 'popcount',
    title: 'Population count',
    why: 'Each sum counts the ones in lanes twice as wide as the last. The multiplication then adds all four bytes into the top one.',
    inputs: 'x = 0x9ABC1234',
    plain: `uint32_t plain(uint32_t x) {
  uint32_t count = 0;
  for (int i = 0; i < 32; i++)
    count += (x >> i) & 1;
  return count;
}`,
    trick: `uint32_t popcount(uint32_t x) {
  x = x - ((x >> 1) & 0x55555555);
  x = (x & 0x33333333)
    + ((x >> 2) & 0x33333333);
  x = (x + (x >> 4)) & 0x0F0F0F0F;
  return (x * 0x01010101) >> 24;
}`,
  },
  {
    id: 'parity',
    title: 'Parity',
    why: 'An exclusive OR of the two halves keeps the parity. Once 4 bits are left, they pick a bit of 0x6996, which is a table of 16 parities.',
    inputs: 'x = 0x9ABC1235',
    plain: `uint32_t plain(uint32_t x) {
  uint32_t odd = 0;
  for (int i = 0; i < 32; i++)
    odd ^= (x >> i) & 1;
  return odd;
}`,
    trick: `uint32_t parity(uint32_t x) {
  x ^= x >> 16;
  x ^= x >> 8;
  x ^= x >> 4;
  return (0x6996u >> (x & 15)) & 1;
}`,
  },
  {
    id: 'zero-byte',
    title: 'Is any byte zero?',
    why: 'Taking 1 from a zero byte borrows, and sets its top bit. The AND with ~x drops the bytes whose top bit was set already.',
    inputs: 'x = 0x41C20043',
    plain: `int plain(uint32_t x) {
  for (int i = 0; i < 32; i += 8)
    if (((x >> i) & 0xFF) == 0) return 1;
  return 0;
}`,
    trick: `int has_zero_byte(uint32_t x) {
  uint32_t less = x - 0x01010101;
  return (less & ~x & 0x80808080) != 0;
}`,
  },
  {
    id: 'reverse',
    title: 'Bit reversal',
    why: 'Each line swaps neighbouring fields of one size, which flips one digit of every bit’s position. Flipping all four digits reverses the order.',
    inputs: 'x = ponmlkjihgfedcba',
    plain: `uint16_t plain(uint16_t x) {
  uint16_t r = 0;
  for (int i = 0; i < 16; i++)
    if (x & (1 << i)) r |= 0x8000 >> i;
  return r;
}`,
    trick: `uint16_t reverse(uint16_t x) {
  x = (x & 0x5555) << 1 | (x >> 1 & 0x5555);
  x = (x & 0x3333) << 2 | (x >> 2 & 0x3333);
  x = (x & 0x0F0F) << 4 | (x >> 4 & 0x0F0F);
  return x << 8 | x >> 8;
}`,
  },
  {
    id: 'morton',
    title: 'Morton code',
    why: 'Each line halves the fields and moves every other one up, until a zero stands between any two bits. The bits of y then fill those gaps.',
    inputs: 'x = hgfedcba\ny = HGFEDCBA',
    plain: `uint32_t plain(uint8_t x, uint8_t y) {
  uint32_t code = 0;
  for (int i = 0; i < 8; i++) {
    code |= (x >> i & 1) << (2 * i);
    code |= (y >> i & 1) << (2 * i + 1);
  }
  return code;
}`,
    trick: `uint32_t spread(uint32_t v) {
  v = (v | v << 4) & 0x0F0F;
  v = (v | v << 2) & 0x3333;
  return (v | v << 1) & 0x5555;
}

uint32_t morton(uint8_t x, uint8_t y) {
  return spread(x) | spread(y) << 1;
}`,
  },
  {
    id: 'delta-swap',
    title: 'The delta swap',
    why: 't has a 1 wherever the two bits of a pair differ. Flipping both bits of those pairs swaps them, and equal bits need no swap.',
    inputs: 'x = 0x12345678',
    plain: `uint32_t plain(uint32_t x) {
  return (x & 0xFF0000FF)
    | (x & 0x0000FF00) << 8
    | (x & 0x00FF0000) >> 8;
}`,
    trick: `// Swaps the two middle bytes.
uint32_t delta_swap(uint32_t x) {
  uint32_t t = (x ^ (x >> 8)) & 0x0000FF00;
  return x ^ t ^ (t << 8);
}`,
  },
  {
    id: 'transpose',
    title: 'Transpose 8 × 8 bits',
    why: 'Each byte is a row. Three delta swaps exchange the corners of blocks of 2 × 2, 4 × 4 and 8 × 8 bits.',
    inputs: 'x = 0xFF81_8181_F080_8080',
    plain: `uint64_t plain(uint64_t x) {
  uint64_t t = 0;
  for (int i = 0; i < 64; i++)
    t |= (x >> i & 1) << (i % 8 * 8 + i / 8);
  return t;
}`,
    trick: `uint64_t transpose(uint64_t x) {
  uint64_t t;
  t = (x ^ x >> 7) & 0x00AA00AA00AA00AA;
  x ^= t ^ t << 7;
  t = (x ^ x >> 14) & 0x0000CCCC0000CCCC;
  x ^= t ^ t << 14;
  t = (x ^ x >> 28) & 0x00000000F0F0F0F0;
  return x ^ t ^ t << 28;
}`,
  },
  {
    id: 'add',
    title: 'SWAR addition',
    why: 'With the top bit of each byte cleared, no carry can leave a byte. An exclusive OR then adds the top bits, and drops their carries.',
    inputs: 'x = 0x28C8FF05\ny = 0x0A640107',
    plain: `uint32_t plain(uint32_t x, uint32_t y) {
  uint32_t r = 0;
  for (int i = 0; i < 32; i += 8)
    r |= ((x >> i) + (y >> i) & 0xFF) << i;
  return r;
}`,
    trick: `uint32_t add_bytes(uint32_t x, uint32_t y) {
  uint32_t low = (x & 0x7F7F7F7F)
    + (y & 0x7F7F7F7F);
  return low ^ ((x ^ y) & 0x80808080);
}`,
  },
  {
    id: 'average',
    title: 'SWAR average',
    why: 'A sum is twice the bits that both have, plus the bits that only one has. Half of that always fits, and the mask keeps the shift inside each byte.',
    inputs: 'x = 0x28C8FF05\ny = 0x0A64FF08',
    plain: `uint32_t plain(uint32_t x, uint32_t y) {
  uint32_t r = 0;
  for (int i = 0; i < 32; i += 8) {
    uint32_t a = x >> i & 0xFF;
    uint32_t b = y >> i & 0xFF;
    r |= (a + b) / 2 << i;
  }
  return r;
}`,
    trick: `uint32_t average(uint32_t x, uint32_t y) {
  uint32_t differ = (x ^ y) & 0xFEFEFEFE;
  return (x & y) + (differ >> 1);
}`,
  },
  {
    id: 'rgb565',
    title: 'Blend two RGB565 pixels',
    why: 'Green moves to the upper half, which leaves free bits above every colour. One sum then mixes all three, here as three parts to one.',
    inputs: 'p = 0xF81F\nq = 0x07E0',
    plain: `uint16_t plain(uint16_t p, uint16_t q) {
  int r = 3 * (p >> 11) + (q >> 11);
  int g = 3 * (p >> 5 & 63) + (q >> 5 & 63);
  int b = 3 * (p & 31) + (q & 31);
  return r >> 2 << 11 | g >> 2 << 5 | b >> 2;
}`,
    trick: `#define FIELDS 0x07E0F81F

uint16_t blend(uint16_t p, uint16_t q) {
  uint32_t a = p * 0x10001u & FIELDS;
  uint32_t b = q * 0x10001u & FIELDS;
  uint32_t mix = (3 * a + b) >> 2 & FIELDS;
  return mix | mix >> 16;
}`,
  },
  {
    id: 'sign-extension',
    title: 'Sign extension',
    why: 'The exclusive OR adds 2,048 to a signed field of 12 bits, which makes it unsigned. Taking 2,048 away again borrows through all the upper bits if it was negative.',
    inputs: 'x = 0xF85',
    plain: `int32_t plain(uint32_t x) {
  int32_t field = x & 0xFFF;
  if (field >= 2048) field -= 4096;
  return field;
}`,
    trick: `int32_t extend12(uint32_t x) {
  int32_t field = x & 0xFFF;
  return (field ^ 0x800) - 0x800;
}`,
  },
  {
    id: 'gather',
    title: 'Gather by multiplying',
    why: 'Each 1 of the multiplier makes a shifted copy. The shifts are chosen so that one bit of each byte lands in the top four, and no two bits meet to make a carry.',
    inputs: 'x = 0x8102C3A4',
    plain: `uint32_t plain(uint32_t x) {
  return (x >> 7 & 1) | (x >> 14 & 2)
    | (x >> 21 & 4) | (x >> 28 & 8);
}`,
    trick: `// The top bit of each byte.
uint32_t gather(uint32_t x) {
  return (x & 0x80808080) * 0x00204081 >> 28;
}`,
  },
];

export const TRICK_SAMPLES: Sample[] = TRICKS.map(({ id, title, why, inputs, plain, trick }) => ({
  id: `c-${id}`,
  isa: 'c',
  title,
  summary: why,
  display: { shownAs: 'letters', lane: 0 },
  variants: () => [{ name: 'The trick', source: `${plain}\n\n${trick}\n`, inputs }],
}));
