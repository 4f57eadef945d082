import { samplesOn } from './kernels.ts';

const brighten = {
  how: 'One saturating add does all 16.',
  sources: {
    NEON: `
// x0: 16 pixels, w1: the amount
brighten:
  dup   v1.16b, w1     // in every lane
  ld1   {v0.16b}, [x0]
  // each sum stops at 255
  uqadd v0.16b, v0.16b, v1.16b
  st1   {v0.16b}, [x0]
  ret`,
    Scalar: `
// x0: 16 pixels, w1: the amount
brighten:
  mov  w2, #16
  mov  w3, #255
next:
  ldrb w4, [x0]
  add  w4, w4, w1
  cmp  w4, w3
  csel w4, w3, w4, hi  // stops at 255
  strb w4, [x0], #1
  subs w2, w2, #1
  b.ne next
  ret`,
  },
};

const sad = {
  how: 'uabd finds the differences, and uaddlv adds them into a wider lane.',
  sources: {
    NEON: `
// x0, x1: 16 pixels each
sad:
  ld1    {v0.16b}, [x0]
  ld1    {v1.16b}, [x1]
  uabd   v2.16b, v0.16b, v1.16b
  uaddlv h3, v2.16b    // add all 16
  umov   w0, v3.h[0]
  ret`,
    Scalar: `
// x0, x1: 16 pixels each
sad:
  mov  w2, #16
  mov  w3, #0
next:
  ldrb w4, [x0], #1
  ldrb w5, [x1], #1
  subs w4, w4, w5
  cneg w4, w4, mi      // make it positive
  add  w3, w3, w4
  subs w2, w2, #1
  b.ne next
  mov  w0, w3
  ret`,
  },
};

const dot = {
  how: 'A widening multiply takes half of a vector at a time.',
  sources: {
    NEON: `
// x0, x1: 8 numbers each
dot:
  ld1    {v0.8h}, [x0]
  ld1    {v1.8h}, [x1]
  // the low four products, in 32 bits
  smull  v2.4s, v0.4h, v1.4h
  // add the high four to them
  smlal2 v2.4s, v0.8h, v1.8h
  addv   s3, v2.4s
  fmov   w0, s3
  ret`,
    Scalar: `
// x0, x1: 8 numbers each
dot:
  mov   w2, #8
  mov   w3, #0
next:
  ldrsh w4, [x0], #2
  ldrsh w5, [x1], #2
  madd  w3, w4, w5, w3
  subs  w2, w2, #1
  b.ne  next
  mov   w0, w3
  ret`,
  },
};

const grey = {
  how: 'ld3 separates the three colours as it loads them.',
  sources: {
    NEON: `
// x0: 8 RGB pixels, x1: 8 grey ones
grey:
  // red, green and blue, a vector each
  ld3   {v0.8b, v1.8b, v2.8b}, [x0]
  movi  v3.8b, #38
  movi  v4.8b, #75
  movi  v5.8b, #15
  umull v6.8h, v0.8b, v3.8b
  umlal v6.8h, v1.8b, v4.8b
  umlal v6.8h, v2.8b, v5.8b
  shrn  v7.8b, v6.8h, #7 // back to bytes
  st1   {v7.8b}, [x1]
  ret`,
    Scalar: `
// x0: 8 RGB pixels, x1: 8 grey ones
grey:
  mov  w2, #8
  mov  w3, #38
  mov  w4, #75
  mov  w5, #15
next:
  ldrb w6, [x0], #1    // red
  mul  w7, w6, w3
  ldrb w6, [x0], #1    // green
  madd w7, w6, w4, w7
  ldrb w6, [x0], #1    // blue
  madd w7, w6, w5, w7
  lsr  w7, w7, #7
  strb w7, [x1], #1
  subs w2, w2, #1
  b.ne next
  ret`,
  },
};

const TABLE = `
.section .rodata
table:           // the ones in 0 to 15
  .byte 0, 1, 1, 2, 1, 2, 2, 3
  .byte 1, 2, 2, 3, 2, 3, 3, 4`;

const popcount = {
  how: 'tbl makes 16 look-ups at once. NEON’s cnt does this job alone, but a table serves any function of 4 bits.',
  sources: {
    NEON: `
// x0: 16 bytes
popcount:
  ld1    {v0.16b}, [x0]
  adr    x1, table
  ld1    {v1.16b}, [x1]
  // the low and the high 4 bits
  movi   v2.16b, #0x0F
  and    v3.16b, v0.16b, v2.16b
  ushr   v4.16b, v0.16b, #4
  // look them up
  tbl    v3.16b, {v1.16b}, v3.16b
  tbl    v4.16b, {v1.16b}, v4.16b
  add    v3.16b, v3.16b, v4.16b
  uaddlv h5, v3.16b
  umov   w0, v5.h[0]
  ret
${TABLE}`,
    Scalar: `
// x0: 16 bytes
popcount:
  adr  x1, table
  mov  w2, #16
  mov  w3, #0
next:
  ldrb w4, [x0], #1
  and  w5, w4, #15     // low 4 bits
  lsr  w4, w4, #4      // high 4 bits
  ldrb w5, [x1, x5]
  ldrb w4, [x1, x4]
  add  w3, w3, w5
  add  w3, w3, w4
  subs w2, w2, #1
  b.ne next
  mov  w0, w3
  ret
${TABLE}`,
    SWAR: `
// x0: 16 bytes, taken 8 at a time
popcount:
  mov  x1, #0x0101010101010101
  mov  w2, #2
  mov  w3, #0
next:
  ldr  x4, [x0], #8
  lsr  x5, x4, #1
  and  x4, x4, #0x5555555555555555
  and  x5, x5, #0x5555555555555555
  add  x4, x4, x5  // counts of 2 bits
  lsr  x5, x4, #2
  and  x4, x4, #0x3333333333333333
  and  x5, x5, #0x3333333333333333
  add  x4, x4, x5  // counts of 4 bits
  lsr  x5, x4, #4
  add  x4, x4, x5  // counts of 8 bits
  and  x4, x4, #0x0F0F0F0F0F0F0F0F
  mul  x4, x4, x1  // sum in the top byte
  add  x3, x3, x4, lsr #56
  subs w2, w2, #1
  b.ne next
  mov  w0, w3
  ret`,
  },
};

const transpose = {
  how: 'trn1 and trn2 transpose blocks of 2 × 2: first of elements, and then of pairs.',
  sources: {
    NEON: `
// x0: the matrix, x1: its transpose
transpose:
  ld1  {v0.4s - v3.4s}, [x0]
  // exchange elements between two rows
  trn1 v4.4s, v0.4s, v1.4s
  trn2 v5.4s, v0.4s, v1.4s
  trn1 v6.4s, v2.4s, v3.4s
  trn2 v7.4s, v2.4s, v3.4s
  // exchange pairs of elements
  trn1 v0.2d, v4.2d, v6.2d
  trn1 v1.2d, v5.2d, v7.2d
  trn2 v2.2d, v4.2d, v6.2d
  trn2 v3.2d, v5.2d, v7.2d
  st1  {v0.4s - v3.4s}, [x1]
  ret`,
    Scalar: `
// x0: the matrix, x1: its transpose
transpose:
  mov  w2, #4
row:            // a row becomes a column
  ldp  w3, w4, [x0], #8
  ldp  w5, w6, [x0], #8
  str  w3, [x1]
  str  w4, [x1, #16]
  str  w5, [x1, #32]
  str  w6, [x1, #48]
  add  x1, x1, #4
  subs w2, w2, #1
  b.ne row
  ret`,
    'Structured load': `
// x0: the matrix, x1: its transpose
transpose:
  // every fourth element is a column
  ld4 {v0.4s - v3.4s}, [x0]
  st1 {v0.4s - v3.4s}, [x1]
  ret`,
  },
};

const AXPY = `
// x0: x, x1: y, x2: length, w3: a
axpy:`;

const ONE_BY_ONE = `
  cbz  x2, done
  ldr  w4, [x0], #4
  ldr  w5, [x1]
  madd w5, w4, w3, w5
  str  w5, [x1], #4
  sub  x2, x2, #1
  b    single
done:
  ret`;

const stripMining = {
  how: 'A second, scalar loop takes the elements that are left over.',
  sources: {
    NEON: `${AXPY}
  dup  v2.4s, w3       // a in every lane
strip:                 // 4 at a time
  cmp  x2, #4
  b.lo single
  ld1  {v0.4s}, [x0], #16
  ld1  {v1.4s}, [x1]
  mla  v1.4s, v0.4s, v2.4s
  st1  {v1.4s}, [x1], #16
  sub  x2, x2, #4
  b    strip
single:                // those left over${ONE_BY_ONE}`,
    Scalar: `${AXPY}
single:${ONE_BY_ONE}`,
  },
};

export const AARCH64_SAMPLES = samplesOn('aarch64', ['x0', 'x1', 'x2', 'x3'], {
  ...{ brighten, sad, dot, grey, popcount, transpose },
  'strip-mining': stripMining,
});
