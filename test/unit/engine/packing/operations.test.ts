import { describe, expect, it } from 'vitest';
import { gateFor } from '../../../../src/engine/packing/operations/gating.ts';
import { narrowResults } from '../../../../src/engine/packing/operations/narrowAlu.ts';
import { PAPER_CORE, schedule } from '../../../../src/engine/packing/operations/scheduler.ts';
import { NO_GUESS, RIGHT, tagsOf, WRONG } from '../../../../src/engine/packing/operations/tags.ts';
import { load } from '../../../../src/engine/packing/programs.ts';
import { traceOf } from '../../../../src/engine/packing/trace.ts';
import { toEnd } from '../../../../src/engine/turns.ts';
import { count } from '../../../support/reference.ts';
import { anyValue, seeded } from './support.ts';

const WORKS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  mullo: (a, b) => a * b,
};
const PLAIN = { detect: 'both', loads: 'tagged', replay: 'off' };
const traced = (source, inputs = '', isa = 'perm') => toEnd(traceOf(load(isa, source, inputs)));

/** A program, with each instruction's result and producers worked out apart from the machine. */
function randomProgram(rng) {
  const values = count(13).map(() => anyValue(rng, 64));
  const inputs = values.slice(1).map((value, index) => `r${index + 1} = ${value}`);
  const writers = [];
  const records = count(40).map((record) => {
    const [name, target, a, b] = [
      rng.pick(['add', 'add', 'sub', ...Object.keys(WORKS)]),
      rng.between(7, 12),
      rng.between(1, 12),
      rng.between(1, 6),
    ];
    const producer = writers[a];
    values[target] = BigInt.asIntN(64, WORKS[name](values[a], values[b]));
    writers[target] = record;
    return { line: `${name} r${target}, r${a}, r${b}`, result: values[target], producer };
  });
  return { records, trace: traced(records.map(({ line }) => line).join('\n'), inputs.join('\n')) };
}

describe('on seeded programs', () => {
  it('gating never changes a result', () => {
    seeded(60, (rng) => {
      const { records, trace } = randomProgram(rng);
      const { widths } = toEnd(tagsOf(trace, { ...PLAIN, detect: rng.pick(['both', 'zeros']) }));
      const boundaries = [rng.between(1, 20), rng.between(1, 63)];
      const results = records.map(
        (_, record) => narrowResults(trace, [record], gateFor(widths[record], boundaries))[0],
      );
      expect(results).toEqual(records.map(({ result }) => result));
    });
  });

  it('packing never changes a result, and keeps no wrong guess', () => {
    const totals = { packed: 0, squashed: 0 };
    seeded(100, (rng) => {
      const { records, trace } = randomProgram(rng);
      const tags = toEnd(tagsOf(trace, { ...PLAIN, replay: rng.pick(['off', 'always', 'confident']) }));
      const core = {
        ...PAPER_CORE,
        decode: 8,
        alus: rng.between(1, 2),
        lanes: rng.between(2, 4),
        apart: rng.pick([3, 16]),
      };
      const { first, packed, squashed } = toEnd(schedule(trace, tags, core, Infinity));
      const kept = [];
      for (const { groups } of first) {
        expect(groups.length).toBeLessThanOrEqual(core.issue);
        for (const record of groups.flat())
          expect(kept[records[record].producer] ?? records[record].producer === undefined).not.toBe(false);
        for (const group of groups) {
          expect(group.length <= core.lanes && group.at(-1) - group[0] <= core.apart).toBe(true);
          const results = narrowResults(trace, group, group.length > 1 ? 16 : 64);
          for (const [lane, record] of group.entries())
            if (group.length === 1 || tags.guesses[record] !== WRONG) kept[record] = results[lane];
        }
      }
      expect(kept).toEqual(records.map(({ result }) => result));
      totals.packed += packed;
      totals.squashed += squashed;
    });
    expect(Math.min(totals.packed, totals.squashed)).toBeGreaterThan(10);
  });
});

describe('tags', () => {
  const widthsOf = (trace, detection) => [...toEnd(tagsOf(trace, { ...PLAIN, ...detection })).widths];

  it('count a negative value as wide with only a zero detector, and a loaded one with no tag', () => {
    const trace = traced('add r2, r1, 1\nld.1 r3, 0(r4)\nadd r3, r3, 1', 'r1 = -5; r4 = 8; [8] = 07');
    expect(widthsOf(trace)).toEqual([3, 4, 3]);
    expect(widthsOf(trace, { detect: 'zeros' })).toEqual([64, 4, 3]);
    expect(widthsOf(trace, { loads: 'untagged' })).toEqual([3, 4, 64]);
  });

  it('count a left shift’s result, and an operand after its shift or bit field', () => {
    expect(widthsOf(traced('shl r2, r1, 20\nshr r2, r1, 1', 'r1 = 5'))).toEqual([23, 3]);
    expect(
      widthsOf(traced('add r0, r2, r1, lsr #24\nadd r0, r2, r1[#0,#4]', 'r1 = 0x1234567F', 'bsx')),
    ).toEqual([5, 4]);
  });

  it('stop guessing where guesses have been wrong', () => {
    const trace = traced(
      'top: add r1, r1, r2\nsub r3, r3, 1\nbne r3, 0, top',
      'r1 = 0x108000; r2 = 0xC000; r3 = 5',
    );
    const guesses = (replay) =>
      [...toEnd(tagsOf(trace, { ...PLAIN, replay })).guesses].filter((_, record) => record % 3 === 0);
    expect(guesses('always')).toEqual([WRONG, WRONG, RIGHT, WRONG, WRONG]);
    expect(guesses('confident')).toEqual([WRONG, NO_GUESS, NO_GUESS, NO_GUESS, NO_GUESS]);
  });
});

it('a load waits for a store to its address, and for no other', () => {
  const cyclesWith = (offset) => {
    const trace = traced(`str r0, [r1]\nldr r2, [r1, #${offset}]`, '', 'bsx');
    return toEnd(schedule(trace, toEnd(tagsOf(trace, PLAIN)), PAPER_CORE)).cycles;
  };
  expect([cyclesWith(0), cyclesWith(4)]).toEqual([4, 3]);
});
