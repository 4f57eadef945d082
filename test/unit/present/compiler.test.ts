import { describe, expect, test } from 'vitest';
import { shuffled } from '../../../src/engine/bits/rng.ts';
import { METHOD_IDS } from '../../../src/engine/compiler/options.ts';
import { exportCode } from '../../../src/engine/index.ts';
import { pickWiring } from '../../../src/engine/permutation/readWiring.ts';
import { defaults, savedCompiler } from '../../../src/pages/compiler/saved.ts';
import { editCompiler } from '../../../src/present/compiler/edits.ts';
import { readInput } from '../../../src/present/compiler/input.ts';
import { CompilerSession } from '../../../src/present/compiler/session.ts';
import known from '../../fixtures/known-permutations.json';
import { count } from '../../support/reference.ts';
import { openSession } from '../../support/session.ts';
import { PRESENT } from '../../support/tables.ts';

const viewOf = (fields) => new CompilerSession().view({ ...defaults, view: 'methods', ...fields }).value;
const derived = (method, perm, more) =>
  viewOf({ view: 'derivation', method, perm: String(perm), ...more }).derivation;
const texts = (word) => word.cells.map(({ text }) => text);
const example = (id) => ({ ...defaults, ...editCompiler(defaults, { type: 'example', id }) });

function applied(id, value) {
  const bits = readInput(example(id)).mapping.map((source) =>
    source < 0 ? 0n : (value >> BigInt(source)) & 1n,
  );
  return bits.reduce((word, bit, output) => word | (bit << BigInt(output)), 0n);
}

/** A wire that alone feeds a named cell must come from a cell of the same name. */
function expectHonestWires({ sources, results, wires }) {
  const lone = wires.filter(({ to }) => wires.filter((other) => other.to === to).length === 1);
  const ends = lone.map(({ source, from, to }) => [
    sources[source].cells[from].text,
    results[0].cells[to].text,
  ]);
  expect(ends.filter(([from, to]) => from !== to)).toEqual([]);
}

describe('the sample mappings', () => {
  // From the first round of the textbook example, with key 133457799BBCDFF1.
  test.each([
    ['des-pc1', 0x133457799bbcdff1n, 0xf0ccaaf556678fn],
    ['des-pc2', 0xe19955faaccf1en, 0x1b02effc7072n],
    ['des-e', 0xf0aaf0aan, 0x7a15557a1555n],
  ])('%s gives the published value', (id, input, output) => expect(applied(id, input)).toBe(output));

  test.each([-4096, -2, 2, 2048, 0x554, -0xaac])('a RISC-V branch by %i decodes', (offset) => {
    const field = (high, low) => (offset >> low) & ((1 << (high - low + 1)) - 1);
    const branch =
      (field(12, 12) << 31) | (field(10, 5) << 25) | (field(4, 1) << 8) | (field(11, 11) << 7) | 0x1fff063;
    expect(BigInt.asIntN(32, applied('riscv-b', BigInt(branch >>> 0)))).toBe(BigInt(offset));
  });

  test.each([-(2 ** 20), -2, 2048, 0x55554, -0xaaaac])('a RISC-V jump by %i decodes', (offset) => {
    const field = (high, low) => (offset >> low) & ((1 << (high - low + 1)) - 1);
    const jump =
      (field(20, 20) << 31) | (field(10, 1) << 21) | (field(11, 11) << 20) | (field(19, 12) << 12) | 0xfef;
    expect(BigInt.asIntN(32, applied('riscv-j', BigInt(jump >>> 0)))).toBe(BigInt(offset));
  });
});

describe('derivations', () => {
  const gather = shuffled(64, 7);

  test('GRP merges the runs of Shi and Lee’s example back into the input', () => {
    const { frames } = derived('grp', [5, 0, 1, 2, 4, 3, 7, 6]).walkthrough;
    expect(frames.map(({ results }) => texts(results[0]).join(''))).toEqual(['35701246', '01234567']);
    expect(frames.map(({ lines }) => lines)).toEqual([[1], [0]]);
  });

  test('CROSS boxes the stages in pairs, and names the paper’s control word', () => {
    const { diagram, steps } = derived('cross-paper', [5, 0, 1, 2, 4, 3, 7, 6]).network;
    expect(diagram.instructions.map(({ first, last }) => [first, last])).toEqual([
      [0, 1],
      [2, 3],
    ]);
    expect(steps[2].sentence).toContain('cross,2,1, with r11 = 0x8A');
  });

  test.each(['bfly', 'cross', 'omflip'])('the stages of %s end at the permutation', (method) => {
    expect(derived(method, gather).network.diagram.outputs).toEqual(gather);
  });

  test.each(['pperm', 'swperm', 'table', 'shifts'])(
    'the pieces of %s make the result and cover the listing',
    (method) => {
      const { frames, listing } = derived(method, gather).walkthrough;
      frames.forEach(expectHonestWires);
      expect(texts(frames.at(-1).results[0])).toEqual(gather.map(String));
      expect(new Set(frames.flatMap(({ lines }) => lines)).size).toBe(listing.length);
    },
  );

  test('BEX ends each word in order, and covers the listing', () => {
    const { frames, listing } = derived('bex', gather, { bexWord: 16 }).walkthrough;
    frames.forEach(expectHonestWires);
    const words = ['r11', 'r12', 'r13', 'r14'].map((name) =>
      frames.findLast(({ results }) => results[0].name === name),
    );
    expect(words.flatMap(({ results }) => texts(results[0]))).toEqual(gather.map(String));
    expect(new Set(frames.flatMap(({ lines }) => lines)).size).toBe(listing.length);
  });
});

const INPUTS = [
  ...[1, 2, 3, 8, 13, 100, 128, 300].map((bits) => ({ perm: String(shuffled(bits, 3)) })),
  { perm: '0,1,2,3' },
  ...[
    '5->2',
    '2 -> {0, 5}',
    'abcd -> 0a0b',
    '00ab -> ba',
    'input [15:0] x; assign y = x[3:1];',
    'ports 0 to 3:',
  ].map((perm) => ({ perm })),
  { perm: '1,z,1', subword: 8 },
  { perm: 'abc -> cab', subword: 4 },
  { perm: '1,0', subword: 128 },
  { perm: '0', subword: 8 },
  ...['z', 'x,x', '3,z,3,x', '70,0'].map((perm) => ({ perm, kind: 'mapping' })),
  { perm: '1,2', kind: 'mapping', order: 'msb', first: 1, inputBits: 40 },
];

test.each(INPUTS.map((fields, index) => [index, fields]))(
  'input %i opens in every view and in the Stepper',
  (_, fields) => {
    for (const { program, whyNot } of viewOf(fields).methods) {
      expect(program === undefined).toBe(whyNot !== undefined);
      if (!program) continue;
      const session = openSession({ isa: 'perm', maxSteps: 10_000, ...program.run }).value;
      const request = { step: 10_000, shownAs: 'letters', lane: 8, breakpoints: [] };
      expect(session.view(request, () => false).status).toMatchObject({
        instructions: program.instructions,
        cycles: program.cycles,
        unset: [],
      });
    }
    const frames = METHOD_IDS.flatMap(
      (method) => viewOf({ ...fields, view: 'derivation', method }).derivation.walkthrough?.frames ?? [],
    );
    for (const { sources, results } of [...frames, ...viewOf({ ...fields, view: 'code' }).code.frames]) {
      expect([...sources, ...results].flatMap(({ cells }) => cells)).not.toContain(undefined);
    }
  },
);

describe('the code view', () => {
  test.each(['portable', 'bmi2'])(
    '%s: pausing the search changes nothing, and the last picture is the result',
    (target) => {
      const gather = shuffled(32, 5);
      const setup = { ...defaults, view: 'code', perm: String(gather), target };
      const session = new CompilerSession();
      const shortest = () =>
        session.view({ ...setup, view: 'candidates' }).value.code.ranking.candidates[0].operations;
      const counts = [shortest()];
      for (let status = { progress: 0 }; status.progress < 1; ) {
        const { summary } = status;
        status = session.searchOn(setup, () => true).value;
        if (status.summary !== summary) counts.push(shortest());
      }
      expect(counts).toEqual(counts.toSorted((one, other) => other - one));

      const { listing, frames } = session.view(setup).value.code;
      expect(`${listing.join('\n')}\n`).toBe(exportCode(gather, { language: 'c', target }).code);
      expect(texts(frames.at(-1).results[0])).toEqual(gather.map(String));
      for (const frame of frames) {
        expectHonestWires(frame);
        expect(listing[frame.lines[0]]).toContain(`${frame.results[0].name} = `);
      }
    },
  );

  test('a bad name is reported, and never reaches the listing', () => {
    const { nameProblem, listing } = viewOf({ view: 'code', name: 'f(){}' }).code;
    expect(nameProblem.message).toContain('is not an identifier');
    expect(listing.join()).not.toContain('f(){}');
  });

  test('too many bits are refused by name', () => {
    const [problem] = new CompilerSession().view({ ...defaults, subword: 128 }).problems;
    expect(problem.message).toContain('limit of 512 compiled bits');
  });
});

test('a cipher’s permutation that is typed as a mapping gets an offer', () => {
  const entries = count(64).map((bit) => (bit === 63 ? 63 : (16 * bit) % 63));
  const setup = { ...defaults, kind: 'mapping', perm: entries.join() };
  const { fix } = readInput(setup).view.misreading;
  expect(readInput({ ...setup, ...fix }).mapping).toEqual(known['present-player'].gather);
});

describe('the text decides how it is read', () => {
  const mappingOf = (fields) => readInput({ ...defaults, ...fields }).mapping;

  test('a bare mapping has its two settings, and stated wirings have none', () => {
    expect(viewOf({ perm: '3,3,z,0' }).input).toMatchObject({ first: 0, isPermutation: false });
    expect(viewOf({ perm: 'ab -> 0a0b' }).input).toMatchObject({ first: undefined, usesDirection: false });
    expect(mappingOf({ perm: '1,1,2', first: 1, inputBits: 4, order: 'msb' })).toEqual([2, 3, 3]);
    expect(mappingOf({ perm: PRESENT })).toEqual(known['present-player'].gather);
  });

  test('zeros and idle outputs move as subwords too', () => {
    expect(mappingOf({ perm: '1,z,x', subword: 2 })).toEqual([2, 3, -1, -1, -2, -2]);
  });

  test('links of format 1 keep their meaning', () => {
    expect(mappingOf({ perm: '(0 1 2)' })).toEqual([2, 0, 1]);
    expect(mappingOf({ perm: '(0 1 2)', reading: 'format-1' })).toEqual([1, 2, 0]);
    const old = { perm: '2,1', kind: 'mapping', reading: 'format-1', direction: 'scatter', subword: 8 };
    expect(mappingOf(old)).toEqual([2, 1]);
  });

  test('an edit keeps the notation', () => {
    const inverted = (fields) => editCompiler({ ...defaults, ...fields }, { type: 'invert' }).perm;
    expect(inverted({ perm: '(0 1 2)(3)' })).toBe('(0 2 1)(3)');
    expect(inverted({ perm: '1->2, 2->3, 3->1' })).toBe('1->3, 2->1, 3->2');
    expect(inverted({ perm: '1 2 0' })).toBe('2,0,1');
  });

  test.each(['des-e', 'des-pc1', 'des-pc2', 'riscv-b'])('%s means the same on another page', (id) => {
    const { sharing } = savedCompiler;
    const { perm, reading, ...switches } = sharing.read(example(id));
    const { gather } = pickWiring(perm, { ...switches, pick: reading, maxBits: 256 });
    expect(gather).toEqual(readInput(example(id)).mapping);
    expect(sharing.write(defaults, sharing.read(example(id)))).toEqual(example(id));
  });
});
