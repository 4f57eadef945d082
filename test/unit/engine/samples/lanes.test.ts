import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../../../src/engine/programs/run.ts';
import { SAMPLES } from '../../../../src/engine/samples/samples.ts';
import { aan, padLine } from '../../../support/pictures.ts';
import { count } from '../../../support/reference.ts';

/** A machine's state, read as plain numbers. Lanes are listed from the left. */
function stateOf(history, step) {
  const machine = history.at(step);
  const { registers } = machine.program;
  const values = new Map(
    [...registers.all, ...registers.parts].map((register) => [
      register.name,
      [machine.read(register), register.width],
    ]),
  );
  const lanes = (name, bits, read = BigInt.asIntN) => {
    const [value, width] = values.get(name);
    return count(width / bits).map((lane) => Number(read(bits, value >> BigInt(width - bits * (lane + 1)))));
  };
  const bytes = (name) => lanes(name, 8, BigInt.asUintN);
  /** An 8 × 8 or 4 × 4 matrix, whose registers count up from `first`. */
  const matrix = (prefix, size, bits, first = 0) => {
    const words = (size * size) / lanes(prefix + first, bits).length;
    const cells = count(words).flatMap((word) =>
      lanes(prefix + (first + word), bits, bits === 8 ? BigInt.asUintN : BigInt.asIntN),
    );
    return count(size).map((row) => cells.slice(row * size, (row + 1) * size));
  };
  return {
    lanes,
    bytes,
    matrix,
    memory: Buffer.from(machine.memory.readBytes(0, 0x9000)),
    halves: (name) => lanes(name, 16),
  };
}

const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const distance = (a, b) => a.reduce((sum, value, index) => sum + Math.abs(value - b[index]), 0);
const clipped = (low, high) => (before, after) => [
  after.halves('ra'),
  before.halves('ra').map((a) => Math.max(low, Math.min(high, a))),
];
const extreme = (pick) => (before, after) => [
  after.halves('rt'),
  before.halves('ra').map((a, lane) => pick(a, before.halves('rb')[lane])),
];
const halfwords = (state, address, length) =>
  count(length).map((index) => state.memory.readInt16BE(address + 2 * index));
const transposed = (size, bits) => (before, after) => [
  after.matrix('y', size, bits),
  turned(before.matrix('x', size, bits)),
];

/** Each gives what a run left, and what it should have left. */
const REFERENCE = {
  'max2-loop'(before, after) {
    const [x, y] = [0x1000, 0x2000].map((address) => halfwords(before, address, 200));
    return [
      [0x3000, 0x4000].map((address) => halfwords(after, address, 200)),
      [1, -1].map((sign) => x.map((a, i) => ((a + sign * y[i]) << 16) >> 16)),
    ];
  },
  'max2-transpose-4': (before, after) => [after.matrix('r', 4, 16, 1), turned(before.matrix('r', 4, 16, 1))],
  'max2-transpose-8': transposed(8, 16),
  'max2-expand'(before, after) {
    const [a, b, c, d] = before.halves('ra');
    return [
      [after.lanes('rx', 32), after.lanes('ry', 32), after.halves('rb')],
      [
        [a, c],
        [b, d],
        [a, b, c, d],
      ],
    ];
  },
  'max2-replicate': (_, after) => [after.halves('rm'), [1000, 1000, 1000, 1000]],
  'max2-max': extreme(Math.max),
  'max2-min': extreme(Math.min),
  'max2-abs': (before, after) => [after.lanes('rx', 16, BigInt.asUintN), before.halves('ra').map(Math.abs)],
  'max2-clip-bits': clipped(0, 255),
  'max2-clip-high': clipped(-32768, 20000),
  'max2-clip-low': clipped(-20000, 32767),
  'max2-clip-both': clipped(-20000, 20000),
  'max2-clip-chained': clipped(-20000, 20000),
  'max2-sad-step': (before, after) => [
    after.halves('rt')[3],
    distance(before.halves('ra'), before.halves('rb')),
  ],
  'max2-tree-add': (_, after) => [after.halves('rt')[3], 10],
  'max2-sad': (before, after) => [
    after.halves('rt')[3],
    distance(halfwords(before, 0, 256), halfwords(before, 512, 256)),
  ],
  'plx-median': (before, after, { source }) => [
    after.bytes(/end in (\w+)/.exec(source)[1]),
    turned(count(9).map((wire) => before.bytes(`v${wire}`))).map((nine) => nine.sort((a, b) => a - b)[4]),
  ],
  'plx-constants': (_, after, { name }) => [
    after.halves('r2')[0],
    { c1: 181, c2: 138, c3: 334, c4: 98 }[name.slice(0, 2)],
  ],
  'plx-dct'(before, after) {
    const columns = (state, prefix) => turned(count(8).map((at) => state.halves(prefix + at)));
    return [columns(after, 'y'), columns(before, 'x').map(aan)];
  },
  'plx-dct-block': (before, after) => [
    after.matrix('y', 8, 16),
    turned(turned(turned(before.matrix('x', 8, 16)).map(aan)).map(aan)),
  ],
  'plx-transpose': (before, after, { name }) =>
    transposed(8, name.startsWith('Bytes') ? 8 : 16)(before, after),
  'plx-padding'(before, after, { name }) {
    const masks = before.matrix('m', 8, 8);
    const inside = before
      .matrix('x', 8, 8)
      .map((row, r) => row.map((pixel, c) => (masks[r][c] ? pixel : undefined)));
    const once = turned(turned(inside).map(padLine));
    const [prefix, padded] = name === 'One pass' ? ['y', once] : ['x', once.map(padLine)];
    return [after.matrix(prefix, 8, 8), padded.map((row) => row.map((pixel) => pixel ?? 0))];
  },
  'plx-clip-test': (_, after, { name }) => [
    after.lanes('r1', 64)[0],
    ['Inside', 'Across an edge', 'Outside'].indexOf(name),
  ],
  'oh-chroma': (before, after) => [
    after.bytes('r8'),
    before.bytes('r2').map((pixel, at) => (pixel === 0x1f ? before.bytes('r3')[at] : pixel)),
  ],
  'oh-matrix': (_, after) => [
    [...after.lanes('r9', 32), ...after.lanes('r10', 32)],
    [90, 100, 110, 120],
  ],
  'oh-transpose'(before, after, { name }) {
    if (name !== '4 × 4 bytes') return transposed(Number(name[0]), 64 / Number(name[0]))(before, after);
    return [
      [...after.bytes('r9'), ...after.bytes('r10')],
      turned(count(4).map((row) => before.bytes(`r${row + 1}`).slice(4))).flat(),
    ];
  },
  'oh-motion': (before, after) => [
    after.lanes('r31', 64)[0],
    distance(before.matrix('r', 8, 8, 1).flat(), before.matrix('r', 8, 8, 9).flat()),
  ],
  'oh-pipeline': ({ memory }, after) => [
    after.lanes('r6', 64)[0],
    distance([...memory.subarray(0x100, 0x140)], memory.subarray(0x140)),
  ],
  'oh-multiply'(before, after, { name }) {
    const products = before.halves('r1').map((a, lane) => a * before.halves('r2')[lane]);
    if (name === 'All 32 bits') return [after.lanes('r5', 32), products.slice(2)];
    return [
      after.halves('r5').map((half, lane) => [0, 1].includes((products[lane] >> 16) - half)),
      [true, true, true, true],
    ];
  },
  'x86-add-images': ({ memory }, after) => [
    [...after.memory.subarray(0x180, 0x1c0)],
    count(64).map((at) => Math.min(255, memory[0x100 + at] + memory[0x140 + at])),
  ],
  'x86-benchmark': ({ memory }, after) => [
    count(6400).map((at) => after.memory[0x8000 - 19200 + at]),
    count(6400).map((at) => (memory[0x8000 - 6400 + at] + memory[0x8000 - 12800 + at]) & 255),
  ],
  'x86-scalar-saturation': (_, after) => [after.bytes('al'), [255]],
  'x86-floats': (_, after, { name }) => [
    after.lanes('xmm0', 32),
    name === 'addps'
      ? [0x404ccccd, 0x40a9999a, 0x40eccccd, 0x41180000]
      : [0x3f99999a, 0x3fa66666, 0x3fb33333, 0x41180000],
  ],
};

describe.each(SAMPLES.filter(({ isa }) => ['max2', 'plx', 'oh', 'x86'].includes(isa)))('$id', (sample) => {
  test.each(sample.variants())('$name equals the reference, unless it is a misprint', (variant) => {
    const history = runToEnd(sample.isa, variant);
    expect(history.end).toBe('halted');
    const [left, expected] = REFERENCE[sample.id](
      stateOf(history, 0),
      stateOf(history, history.totals.steps),
      variant,
    );
    (variant.misprint ? expect(left).not : expect(left)).toEqual(expected);
  });
});
