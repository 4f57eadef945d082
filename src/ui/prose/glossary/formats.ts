import type { Term } from './term.ts';

export const FORMAT_TERMS: Term[] = [
  {
    term: 'bit field',
    definition: 'Some neighbouring bits of a word that hold one value.',
    forms: ['bit-field', 'bitfield'],
    see: '#/formats',
  },
  {
    term: 'byte order',
    definition: 'The order in which the bytes of a word lie in memory: little-endian or big-endian.',
    forms: ['endianness', 'endian'],
    see: '#/lessons?lesson=formats&part=3',
  },
  {
    term: 'little-endian',
    definition: 'With the least significant byte at the lowest address, as on x86 and most Arm machines.',
    see: '#/lessons?lesson=formats&part=3',
  },
  {
    term: 'big-endian',
    definition: 'With the most significant byte at the lowest address, as in network headers.',
    forms: ['network byte order'],
    see: '#/lessons?lesson=formats&part=3',
  },
  {
    term: 'most significant bit',
    definition: 'The bit with the largest weight. It is drawn on the left.',
    forms: ['MSB'],
  },
  {
    term: 'least significant bit',
    definition: 'The bit with the weight 1. It is drawn on the right.',
    forms: ['LSB'],
  },
  {
    term: 'padding',
    definition: 'Bits of a format or a struct that no field uses.',
    forms: ['hole'],
    see: '#/formats',
    isEveryday: true,
  },
  {
    term: 'alignment',
    definition:
      'The rule that a value starts at an address which is a multiple of some size, most often its own.',
  },
  {
    term: 'ABI',
    definition:
      'Application binary interface: the rules for laying out structs and passing arguments on a system.',
  },
  { term: 'System V', definition: 'The ABI of Linux and most other Unix systems.' },
  {
    term: 'fixed point',
    definition:
      'A fraction stored as an integer with a fixed scale. Q4.4 has 4 bits before the binary point, the sign among them, and 4 after.',
    forms: ['fixed-point', 'Q format'],
    see: '#/formats',
  },
  {
    term: 'IEEE 754',
    definition: 'The standard for floats. Each has a sign, an exponent and a fraction.',
    forms: ['floating point'],
    see: '#/formats',
  },
  {
    term: 'half precision',
    definition: 'A float of 16 bits, with 5 bits of exponent and 10 of fraction.',
    forms: ['fp16', 'float16'],
    see: '#/formats',
  },
  {
    term: 'bfloat16',
    definition:
      'A float of 16 bits that is the upper half of a 32-bit float. It has the same range, and less precision.',
    forms: ['bf16'],
    see: '#/formats',
  },
  {
    term: 'FP8',
    definition: 'Floats of 8 bits. E4M3 has 4 bits of exponent and 3 of fraction, and E5M2 has 5 and 2.',
    forms: ['E4M3', 'E5M2'],
    see: '#/formats',
  },
  {
    term: 'NaN',
    definition: 'Not a number: the float that results from an invalid operation, such as 0 / 0.',
  },
  {
    term: 'subnormal',
    definition: 'A float so near to zero that it has no leading 1, and so has fewer digits.',
    forms: ['denormal'],
  },
  {
    term: 'RGB565',
    definition: 'A colour in 16 bits: 5 for red, 6 for green and 5 for blue.',
    see: '#/formats',
  },
  {
    term: 'int4',
    definition: 'A signed integer of 4 bits, from −8 to 7. Neural networks store weights in it.',
    see: '#/formats?view=arrays&scheme=int4',
  },
  { term: 'nibble', definition: 'Four bits, or one hex digit.' },
  {
    term: 'bit plane',
    definition: 'A word that holds one bit of each of many values.',
    forms: ['bit slicing', 'bitslicing'],
    see: '#/formats?view=arrays&scheme=planes',
  },
  {
    term: 'guard bit',
    definition:
      'A free bit above a lane, which catches its carry so that the carry cannot reach the next lane.',
    see: '#/formats?view=choose',
  },
];
