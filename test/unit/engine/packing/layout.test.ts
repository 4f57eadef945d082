import { expect, it } from 'vitest';
import { accessGraph, parseAccesses, parseWidths } from '../../../../src/engine/packing/layout/accesses.ts';
import { codeFor, runCode, slotsOf } from '../../../../src/engine/packing/layout/addressing.ts';
import { endOf, HEURISTICS } from '../../../../src/engine/packing/layout/algorithms.ts';
import { bestLayout } from '../../../../src/engine/packing/layout/best.ts';
import { costOf, layoutOf } from '../../../../src/engine/packing/layout/graph.ts';
import { LAYOUT_FIGURES } from '../../../../src/engine/packing/samples.ts';
import { count } from '../../../support/reference.ts';
import { fewestJumps } from '../../../support/student.ts';
import { seeded } from './support.ts';

const endsOf = (graph) => Object.values(HEURISTICS).map((solve) => endOf(graph, solve(graph)));

function randomInput(rng, names) {
  const lines = count(rng.between(2, 7)).map(
    () => `${rng.pick(names)} = ${rng.pick(names)} ${rng.pick('+-')} ${rng.pick(names)}`,
  );
  const widths = new Map(Array.from(names, (name) => [name, rng.pick([8, 12, 16, 16, 32])]));
  return { lines, widths, accesses: parseAccesses(lines.join('\n')) };
}

it.each([
  ['5.1', [5, 3, 3, 3]],
  ['5.3', [7, 0, 0, 0]],
  ['5.4', [3, 3, 3, 3]],
  ['5.5', [28, 0, 12, 12]],
  ['5.7', [50, 50, 45, 50]],
  ['5.10', [68, 48, 51, 40]],
])('the four algorithms cost what they should on Figure %s', (figure, costs) => {
  const { statements, widths } = LAYOUT_FIGURES[figure];
  expect(endsOf(accessGraph(parseAccesses(statements), parseWidths(widths))).map(costOf)).toEqual(costs);
});

it('no layout changes a result, or needs more address instructions than its cost', () => {
  seeded(120, (rng) => {
    const { lines, widths, accesses } = randomInput(rng, 'abcdefg');
    const start = Object.fromEntries(accesses.names.map((name) => [name, BigInt(rng.between(-128, 127))]));
    const expected = { ...start };
    for (const [target, , first, sign, second] of lines.map((line) => line.split(' ')))
      expected[target] = BigInt.asIntN(
        widths.get(target),
        expected[first] + (sign === '+' ? 1n : -1n) * expected[second],
      );
    const graph = accessGraph(accesses, widths, rng.pick([[], ['a', 'b', 'c']]));
    for (const end of [...endsOf(graph), bestLayout(graph)]) {
      const slots = slotsOf(layoutOf(end), (name) => widths.get(name));
      const memory = end.nodes.map(() => 0n);
      for (const [name, { word, from, bits }] of slots)
        memory[word] |= BigInt.asUintN(bits, start[name]) << BigInt(from);
      const code = codeFor(accesses, slots);
      const after = runCode(code, memory).at(-1).memory;
      expect(
        Object.fromEntries(
          Array.from(slots, ([name, { word, from, bits }]) => [
            name,
            BigInt.asIntN(bits, after[word] >> BigInt(from)),
          ]),
        ),
      ).toEqual(expected);
      expect(after.every((word) => word < 2n ** 32n)).toBe(true);
      expect(code.filter(({ name }) => name === 'ADAR' || name === 'SBAR').length).toBeLessThanOrEqual(
        costOf(end),
      );
    }
  });
});

it('the best layout costs what a search of every layout finds, and no heuristic beats it', () => {
  seeded(40, (rng) => {
    const { widths, accesses } = randomInput(rng, 'abcdef');
    const graph = accessGraph(accesses, widths);
    const { jumps } = fewestJumps(accesses.sequence, Object.fromEntries(widths));
    expect(costOf(bestLayout(graph))).toBe(jumps);
    expect(Math.min(...endsOf(graph).map(costOf))).toBeGreaterThanOrEqual(jumps);
  });
});
