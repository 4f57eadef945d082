import { samplesOn } from './kernels.ts';

/** They give the same results with vector registers of any length. */

const brighten = {
  how: 'One saturating add does all 16, and takes the amount straight from a general register.',
  sources: {
    Vector: `
# a0: 16 pixels, a1: the amount
brighten:
  vsetivli  zero, 16, e8, m1, ta, ma
  vle8.v    v1, (a0)
  vsaddu.vx v2, v1, a1   # stops at 255
  vse8.v    v2, (a0)
  ret`,
    Scalar: `
# a0: 16 pixels, a1: the amount
brighten:
  addi a2, a0, 16
  li   a3, 255
next:
  lbu  t0, 0(a0)
  add  t0, t0, a1
  minu t0, t0, a3        # stops at 255
  sb   t0, 0(a0)
  addi a0, a0, 1
  bne  a0, a2, next
  ret`,
  },
};

const sad = {
  how: 'Each difference is the larger less the smaller, and a widening reduction adds them.',
  sources: {
    Vector: `
# a0, a1: 16 pixels each
sad:
  vsetivli zero, 16, e8, m1, ta, ma
  vle8.v   v1, (a0)
  vle8.v   v2, (a1)
  vmaxu.vv v3, v1, v2
  vminu.vv v4, v1, v2
  vsub.vv  v3, v3, v4    # the differences
  vmv.v.i  v5, 0
  vwredsumu.vs v5, v3, v5
  # the sum has 16 bits
  vsetivli zero, 1, e16, m1, ta, ma
  vmv.x.s  a0, v5
  ret`,
    Scalar: `
# a0, a1: 16 pixels each
sad:
  addi a2, a0, 16
  li   a3, 0
next:
  lbu  t0, 0(a0)
  lbu  t1, 0(a1)
  sub  t0, t0, t1
  neg  t1, t0
  max  t0, t0, t1       # the positive one
  add  a3, a3, t0
  addi a0, a0, 1
  addi a1, a1, 1
  bne  a0, a2, next
  mv   a0, a3
  ret`,
  },
};

const dot = {
  how: 'The wide products fill a group of two registers, and a reduction adds them.',
  sources: {
    Vector: `
# a0, a1: 8 numbers each
dot:
  vsetivli zero, 8, e16, m1, ta, ma
  vle16.v  v1, (a0)
  vle16.v  v2, (a1)
  vwmul.vv v4, v1, v2    # fills v4 and v5
  vsetivli zero, 8, e32, m2, ta, ma
  vmv.s.x  v6, zero
  vredsum.vs v6, v4, v6
  vmv.x.s  a0, v6
  ret`,
    Scalar: `
# a0, a1: 8 numbers each
dot:
  addi a2, a0, 16
  li   a3, 0
next:
  lh   t0, 0(a0)
  lh   t1, 0(a1)
  mul  t0, t0, t1
  addw a3, a3, t0
  addi a0, a0, 2
  addi a1, a1, 2
  bne  a0, a2, next
  mv   a0, a3
  ret`,
  },
};

const grey = {
  how: 'A segment load separates the three colours.',
  sources: {
    Vector: `
# a0: 8 RGB pixels, a1: 8 grey ones
grey:
  li t0, 38
  li t1, 75
  li t2, 15
  vsetivli   zero, 8, e8, mf2, ta, ma
  # red, green and blue go to v1 to v3
  vlseg3e8.v v1, (a0)
  vwmulu.vx  v4, v1, t0
  vwmaccu.vx v4, t1, v2
  vwmaccu.vx v4, t2, v3
  vnsrl.wi   v5, v4, 7   # back to bytes
  vse8.v     v5, (a1)
  ret`,
    Scalar: `
# a0: 8 RGB pixels, a1: 8 grey ones
grey:
  li   t0, 38
  li   t1, 75
  li   t2, 15
  addi a2, a1, 8
next:
  lbu  a3, 0(a0)         # red
  mul  a4, a3, t0
  lbu  a3, 1(a0)         # green
  mul  a3, a3, t1
  add  a4, a4, a3
  lbu  a3, 2(a0)         # blue
  mul  a3, a3, t2
  add  a4, a4, a3
  srli a4, a4, 7
  sb   a4, 0(a1)
  addi a0, a0, 3
  addi a1, a1, 1
  bne  a1, a2, next
  ret`,
  },
};

const TABLE = `
.section .rodata
table:           # the ones in 0 to 15
  .byte 0, 1, 1, 2, 1, 2, 2, 3
  .byte 1, 2, 2, 3, 2, 3, 3, 4`;

const popcount = {
  how: 'The table fits in a register, and vrgather makes 16 look-ups at once.',
  sources: {
    Vector: `
# a0: 16 bytes
popcount:
  vsetivli zero, 16, e8, m1, ta, ma
  vle8.v   v1, (a0)
  lla      a1, table
  vle8.v   v2, (a1)
  vand.vi  v3, v1, 15     # low 4 bits
  vsrl.vi  v4, v1, 4      # high 4 bits
  vrgather.vv v5, v2, v3  # look them up
  vrgather.vv v6, v2, v4
  vadd.vv  v5, v5, v6
  vmv.s.x  v7, zero
  vredsum.vs v7, v5, v7
  vmv.x.s  a0, v7
  zext.b   a0, a0         # as unsigned
  ret
${TABLE}`,
    Scalar: `
# a0: 16 bytes
popcount:
  lla  a1, table
  addi a2, a0, 16
  li   a3, 0
next:
  lbu  t0, 0(a0)
  andi t1, t0, 15        # low 4 bits
  srli t0, t0, 4         # high 4 bits
  add  t1, a1, t1
  add  t0, a1, t0
  lbu  t1, 0(t1)
  lbu  t0, 0(t0)
  add  a3, a3, t1
  add  a3, a3, t0
  addi a0, a0, 1
  bne  a0, a2, next
  mv   a0, a3
  ret
${TABLE}`,
    SWAR: `
# a0: 16 bytes, taken 8 at a time
popcount:
  li   a4, 0x5555555555555555
  li   a5, 0x3333333333333333
  li   a6, 0x0F0F0F0F0F0F0F0F
  li   a7, 0x0101010101010101
  addi a2, a0, 16
  li   a3, 0
next:
  ld   t0, 0(a0)
  srli t1, t0, 1
  and  t0, t0, a4
  and  t1, t1, a4
  add  t0, t0, t1   # counts of 2 bits
  srli t1, t0, 2
  and  t0, t0, a5
  and  t1, t1, a5
  add  t0, t0, t1   # counts of 4 bits
  srli t1, t0, 4
  add  t0, t0, t1
  and  t0, t0, a6   # counts of 8 bits
  mul  t0, t0, a7   # sum in the top byte
  srli t0, t0, 56
  add  a3, a3, t0
  addi a0, a0, 8
  bne  a0, a2, next
  mv   a0, a3
  ret`,
  },
};

/** The four rows, to or from v1 to v4. */
const rows = (access: string, base: string) => `
  ${access} v1, (${base})
  addi    ${base}, ${base}, 16
  ${access} v2, (${base})
  addi    ${base}, ${base}, 16
  ${access} v3, (${base})
  addi    ${base}, ${base}, 16
  ${access} v4, (${base})`;

const transpose = {
  how: 'There is no instruction that interleaves, so slides under a mask exchange the elements.',
  sources: {
    Vector: `
# a0: the matrix, a1: its transpose
transpose:
  vsetivli zero, 4, e32, m1, ta, mu${rows('vle32.v', 'a0')}
  # exchange elements between two rows
  vmv.v.v v5, v1
  vmv.v.v v6, v3
  vmv.v.i v0, 0b1010
  vslideup.vi   v1, v2, 1, v0.t
  vslideup.vi   v3, v4, 1, v0.t
  vmv.v.i v0, 0b0101
  vslidedown.vi v2, v5, 1, v0.t
  vslidedown.vi v4, v6, 1, v0.t
  # exchange pairs of elements
  vmv.v.v v5, v1
  vmv.v.v v6, v2
  vslideup.vi   v1, v3, 2
  vslideup.vi   v2, v4, 2
  vmv.v.i v0, 0b0011
  vslidedown.vi v3, v5, 2, v0.t
  vslidedown.vi v4, v6, 2, v0.t${rows('vse32.v', 'a1')}
  ret`,
    Scalar: `
# a0: the matrix, a1: its transpose
transpose:
  addi a2, a0, 64
row:             # a row becomes a column
  lw   t0, 0(a0)
  sw   t0, 0(a1)
  lw   t0, 4(a0)
  sw   t0, 16(a1)
  lw   t0, 8(a0)
  sw   t0, 32(a1)
  lw   t0, 12(a0)
  sw   t0, 48(a1)
  addi a0, a0, 16
  addi a1, a1, 4
  bne  a0, a2, row
  ret`,
    'Segment load': `
# a0: the matrix, a1: its transpose
transpose:
  vsetivli zero, 4, e32, m1, ta, ma
  # every fourth element is a column
  vlseg4e32.v v1, (a0)${rows('vse32.v', 'a1')}
  ret`,
  },
};

const AXPY = `
# a0: x, a1: y, a2: length, a3: a
axpy:`;

const inStrips = (lmul: number, comment: string) => `${AXPY}
  # ${comment}
  vsetvli  t0, a2, e32, m${lmul}, ta, ma
  vle32.v  v2, (a0)
  vle32.v  v4, (a1)
  vmacc.vx v4, a3, v2
  vse32.v  v4, (a1)
  sh2add   a0, t0, a0    # 4 bytes each
  sh2add   a1, t0, a1
  sub      a2, a2, t0
  bnez     a2, axpy
  ret`;

const stripMining = {
  how: 'vsetvli shortens the last strip, so no scalar loop is needed.',
  sources: {
    Vector: inStrips(1, 't0: how many elements fit this time'),
    Scalar: `${AXPY}
  beqz a2, done
  lw   t0, 0(a0)
  lw   t1, 0(a1)
  mul  t0, t0, a3
  add  t1, t1, t0
  sw   t1, 0(a1)
  addi a0, a0, 4
  addi a1, a1, 4
  addi a2, a2, -1
  j    axpy
done:
  ret`,
    'LMUL = 2': inStrips(2, 'm2: each vector is two registers'),
  },
};

export const RISCV_SAMPLES = samplesOn('riscv', ['a0', 'a1', 'a2', 'a3'], {
  ...{ brighten, sad, dot, grey, popcount, transpose },
  'strip-mining': stripMining,
});
