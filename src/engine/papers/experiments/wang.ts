import { Rng } from '../../bits/rng.ts';
import { fromLanes, range } from '../../bits/word.ts';
import type { Circuit } from '../../circuits/circuit.ts';
import { runAll } from '../../circuits/simulate.ts';
import { flag, total } from '../../operators/lanewise.ts';
import {
  ACCUMULATOR_BITS,
  OPERAND_BITS,
  operandLanes,
} from '../../operators/reconfigurable/doubleMultiplier.ts';
import { wordFor } from '../../operators/reconfigurable/doubleMultiplierUnits.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf, type Verify } from '../experiment.ts';
import { builtUnit, DEPTH, fewer, times, withSpeedUps } from './measuring.ts';

const [MULTIPLIERS, LATENCY] = [4, 2];
const MODES: Record<number, bigint> = { 8: 1n, 4: 2n, 18: 0n };

/** `size` is the mode that the block is in. The terms are signed numbers of `bits`. */
function dotProductCycles(
  circuit: Circuit,
  size: number,
  bits: number,
  terms: number,
  verify: Verify,
): number {
  const [rng, half, inEach] = [new Rng(1), 2 ** (bits - 1), operandLanes(size).length];
  const [a, b] = range(2).map(() => range(terms).map(() => BigInt(rng.between(-half, half - 1))));
  function wordsOf(name: 'a' | 'b', values: bigint[], cycle: number): bigint {
    const operand = (index: number) =>
      range(inEach).map((lane) => values[(cycle * MULTIPLIERS + index) * inEach + lane] ?? 0n);
    return fromLanes(
      range(MULTIPLIERS).map((index) => wordFor(name, size, operand(index))),
      OPERAND_BITS,
    );
  }
  const script = range(Math.ceil(terms / (MULTIPLIERS * inEach)) + LATENCY).map((cycle) => ({
    a: wordsOf('a', a, cycle),
    b: wordsOf('b', b, cycle),
    mode: MODES[size],
    sa: 1n,
    sb: 1n,
    clear: flag(cycle === 0),
  }));
  const [outputs] = runAll(circuit, [script]);
  const expected = total(a.map((value, index) => value * b[index]));
  verify('A dot product', BigInt.asIntN(ACCUMULATOR_BITS, outputs[script.length - 1].y), expected);
  return script.length;
}

export const WANG = experiment({
  paper: 'wang-2023',
  claim:
    'Splitting each multiplier’s Booth rows doubles a DSP block’s narrow multiply-accumulates, for little more area.',
  printed:
    'It does twice the multiply-accumulates at 8 or 4 bits. Its area is 13% larger, and its clock period 4% longer (Tables 2 and 4).',
  method:
    'Half a block is built as gates, with the double modes and without. Each computes a signed dot product of seeded values, which is compared with integer arithmetic.',
  untested: 'Area in square micrometres and the clock rate need the paper’s 14 nm cell library.',
  controls: {
    bits: numberOf('Operand width', [8, 4, 18], ' bits'),
    terms: numberOf('Terms in the dot product', [256, 16, 64]),
  },
  *run({ bits, terms }, verify) {
    const [plain, dual] = yield* mapWork(['wang-plain-half-block', 'wang-half-block'], (id) =>
      builtUnit(id, verify),
    );
    const cycles = [
      dotProductCycles(plain.circuit, OPERAND_BITS, bits, terms, verify),
      dotProductCycles(dual.circuit, bits, bits, terms, verify),
    ];
    const rowsOf = ([before, after]: number[], quoted: string[] = []) => [
      { name: 'Plain block', value: before, quoted: quoted[0] },
      { name: 'With double modes', value: after, isProposed: true, quoted: quoted[1] },
    ];
    return {
      measured: `The dot product is ${times(cycles[0] / cycles[1])} as fast in cycles. The block has ${fewer(dual.gates, plain.gates)} gates, and its critical path is ${fewer(dual.depth, plain.depth, ['shorter', 'longer'])}.`,
      charts: [
        { title: 'Cycles', rows: withSpeedUps(rowsOf(cycles)) },
        { title: 'Gates', rows: rowsOf([plain.gates, dual.gates]) },
        { title: DEPTH, rows: rowsOf([plain.depth, dual.depth], ['1.25 ns', '1.3 ns']) },
      ],
      reason:
        'Two cycles fill the pipeline in both blocks, which keeps the gain below 2. Our plain block is the same netlist with its modes tied off. The paper measures the area of a whole block after synthesis, with its registers.',
    };
  },
});
