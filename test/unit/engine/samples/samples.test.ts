import { createCipheriv } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  byBfly,
  byCross,
  byGrp,
  byOmflip,
  byPperm,
  byShifts,
  bySwperm,
  byTable,
} from '../../../../src/engine/compiler/methods.ts';
import { run } from '../../../../src/engine/index.ts';
import { runToEnd } from '../../../../src/engine/programs/run.ts';
import { SAMPLES } from '../../../../src/engine/samples/samples.ts';
import known from '../../../fixtures/known-permutations.json';
import { applyGather, count, permutationOf } from '../../../support/reference.ts';
import { openSession } from '../../../support/session.ts';

const word = fc.noBias(fc.bigInt(0n, 2n ** 64n - 1n));
const hex = (value) => value.toString(16).padStart(16, '0');
const ascii = (text) => BigInt(`0x${Buffer.from(text).toString('hex')}`);
const bytesOf = (value) => [...Buffer.from(hex(value), 'hex')].reverse();
const fromFields = (fields, bits) =>
  fields.reduce((sum, value, index) => sum | (BigInt(value) << BigInt(bits * index)), 0n);
const sixes = (value) => count(8).map((index) => Number((value >> BigInt(6 * index)) & 63n));
const initial = (value) => applyGather(known['des-ip'].gather, value);
const each = (size, entry) => Object.fromEntries(count(size).map(entry));

function des(block, key) {
  // Triple DES with one key three times over is DES, and OpenSSL still offers it.
  const cipher = createCipheriv('des-ede3-ecb', Buffer.from(hex(key).repeat(3), 'hex'), null);
  return BigInt(`0x${cipher.update(hex(block), 'hex', 'hex')}`);
}

function transposed(size) {
  const words = (size * size) / 4;
  return (given) => {
    const element = (row, column) =>
      (given[`r${1 + (row * size) / 4 + (column >> 2)}`] >> BigInt(48 - 16 * (column % 4))) & 0xffffn;
    return each(words, (index) => {
      const [row, first] = [Math.floor((4 * index) / size), (4 * index) % size];
      return [
        `r${21 + index}`,
        fromFields(
          [3, 2, 1, 0].map((column) => element(first + column, row)),
          16,
        ),
      ];
    });
  };
}

const permuted = (size) => (given) =>
  each(size, (index) => [`r${index + 1}`, initial(given[`r${index + 1}`])]);
const bytewise = (pick) => (a, b) =>
  fromFields(
    bytesOf(a).map((byte, index) => pick(byte, bytesOf(b)[index])),
    8,
  );

/** For each sample, the registers that it should end with, from those that it starts with. */
const REFERENCE = {
  cross: ({ r1 }) => ({ r1: applyGather([5, 0, 1, 2, 4, 3, 7, 6], r1) }),
  reverse: ({ r1 }) => ({ r1: applyGather(count(8).reverse(), r1) }),
  methods: permuted(1),
  'bfly-cores': permuted(1),
  'bfly-repeated': permuted(4),
  des: () => ({ r3: 0x85e813540f0ab405n }),
  'compare-mask': () => ({ r2: 0b10110010n }),
  bwpack: (given) => ({
    r10: fromFields(
      count(8).flatMap((row) => bytesOf(given[`r${row + 1}`])),
      1,
    ),
  }),
  bwunpack: ({ r10 }) =>
    each(8, (row) => [
      `r${row + 1}`,
      fromFields(
        count(8).map((bit) => (bytesOf(r10)[row] >> bit) & 1),
        8,
      ),
    ]),
  steganography: () => ({ r5: 4n }),
  uuencode: () => ({ r2: ascii('8FET;6%P') }),
  uudecode: () => ({ r2: ascii('bitmap') }),
  blastx: ({ r1 }) => ({ r2: fromFields(sixes(r1), 8) }),
  tile: () => ({ r3: ascii('aAcCeEgG'), r4: ascii('bBdDfFhH') }),
  'transpose-4': transposed(4),
  'transpose-8': transposed(8),
  'minimal-alphabet': () => ({ r3: ascii('aBcDeFgH') }),
  permset: () => ({ rt: ascii('hgfedcba') }),
  'momr-permutation': permuted(1),
  'momr-four-way': permuted(4),
  'multiply-128': ({ r1, r2, r3, r4 }) =>
    each(4, (index) => [
      `r${5 + index}`,
      BigInt.asUintN(64, (((r2 << 64n) | r1) * ((r4 << 64n) | r3)) >> BigInt(64 * index)),
    ]),
  'min-max': ({ r1, r2 }) => ({ r3: bytewise(Math.min)(r1, r2), r4: bytewise(Math.max)(r1, r2) }),
};

const registersOf = (machine) =>
  Object.fromEntries(
    machine.program.registers.all.map(({ name, index }) => [name, machine.registers[index]]),
  );
const variantsOf = (id) => SAMPLES.find((sample) => sample.id === id).variants();

function expectReference(isa, variant, reference) {
  const history = runToEnd(isa, variant);
  const expected = reference(registersOf(history.at(0)));
  expect(history.end).toBe('halted');
  expect(registersOf(history.at(history.totals.steps))).toMatchObject(expected);
}

// The samples of the lane dialects have their references in lanes.test.ts.
describe.each(SAMPLES.filter(({ isa }) => ['perm', 'mix2d', 'momr'].includes(isa)))('$id', (sample) => {
  test.each(sample.variants())('$name gives the reference result', (variant) => {
    expectReference(sample.isa, variant, REFERENCE[sample.id]);
  });
});

test.each(variantsOf('des'))(
  'DES by $name agrees with OpenSSL on seeded keys and blocks',
  ({ source, inputs }) => {
    fc.assert(
      fc.property(word, word, (block, key) => {
        expectReference('perm', { source, inputs: `${inputs}\nr1 = ${block}\nr2 = ${key}` }, () => ({
          r3: des(block, key),
        }));
      }),
      { numRuns: 40 },
    );
  },
);

test.each(variantsOf('multiply-128'))('the product by $name carries correctly', ({ source }) => {
  const edgy = fc.oneof(word, fc.constantFrom(0n, 1n, 2n ** 64n - 1n, 2n ** 64n - 2n));
  fc.assert(
    fc.property(fc.array(edgy, { minLength: 4, maxLength: 4 }), (values) => {
      const inputs = values.map((value, index) => `r${index + 1} = ${value}`).join('\n');
      expectReference('momr', { source, inputs }, REFERENCE['multiply-128']);
    }),
  );
});

test.each(variantsOf('steganography'))(
  '$name hides the message in the samples’ low bits alone',
  (variant) => {
    const history = runToEnd('perm', variant);
    const [before, after] = [0, history.totals.steps].map(
      (step) => new Uint16Array(history.at(step).memory.readBytes(0x120, 32).buffer),
    );
    expect(after.map((sample) => sample >> 4)).toEqual(before.map((sample) => sample >> 4));
    expect(
      String.fromCharCode(
        ...count(8).map((index) => (after[2 * index] & 15) | ((after[2 * index + 1] & 15) << 4)),
      ),
    ).toBe('bitloom!');
  },
);

test.each(Object.entries({ byCross, byOmflip, byGrp, byBfly, byPperm, bySwperm, byTable, byShifts }))(
  '%s performs seeded permutations',
  (_, method) => {
    fc.assert(
      fc.property(permutationOf(64), word, (gather, r1) => {
        const { lines, constants, memory } = method(gather);
        expect(
          run(lines.join('\n'), { isa: 'perm', registers: { ...constants, r1 }, memory }).registers.r1,
        ).toBe(applyGather(gather, r1));
      }),
      { numRuns: 15 },
    );
  },
);

test('GRP takes ⌈lg r⌉ instructions for r rising runs', () => {
  fc.assert(
    fc.property(permutationOf(64), (gather) => {
      const runs = 1 + gather.filter((source, output) => source < gather[output - 1]).length;
      expect(byGrp(gather).lines).toHaveLength(Math.ceil(Math.log2(runs)));
    }),
  );
});

test.each([
  ['methods', /from r1 to r1 .* DES initial permutation, on 64 bits/],
  ['reverse', /Reversal, on 8 bits/],
  ['transpose-8', /Matrix transpose, on 64 subwords of 16 bits/],
])('every variant of %s is recognised as its permutation', (id, sentence) => {
  const { isa } = SAMPLES.find((sample) => sample.id === id);
  for (const variant of variantsOf(id))
    expect(openSession({ ...variant, isa, maxSteps: 1000 }).value.status.performed.sentence).toMatch(
      sentence,
    );
});
