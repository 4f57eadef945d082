import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import type { Circuit } from '../../circuits/circuit.ts';
import { meanToggles } from '../../circuits/measure.ts';
import { runAll, type Values, VECTORS } from '../../circuits/simulate.ts';
import { flag } from '../../operators/lanewise.ts';
import { packed } from '../../operators/operands.ts';
import { DOUBLE, lanesOf, sizeCode } from '../../operators/sizes.ts';
import { meanCycles, planFor } from '../../operators/softSimd/csd.ts';
import { maskFor, SOFT_WIDTH } from '../../operators/softSimd/format.ts';
import { HARD_MULTIPLIER } from '../../operators/softSimd/units.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf, type Verify } from '../experiment.ts';
import { builtUnit, DEPTH, fewer } from './measuring.ts';

const [WEIGHT_BITS, CYCLES] = [8, 16];

interface Cycle {
  inputs: Values;
  /** In the last cycle of a multiplication. */
  product?: bigint;
}

function operands(rng: Rng, size: number, lanes: number): [values: bigint[], weight: number] {
  const [half, largest] = [2 ** (size - 2), 2 ** (WEIGHT_BITS - 1)];
  return [range(lanes).map(() => BigInt(rng.between(-half, half - 1))), rng.between(-largest, largest - 1)];
}

function shiftsAndAdds(rng: Rng, size: number, reach: number): Cycle[] {
  const lanes = lanesOf(SOFT_WIDTH, size);
  const [values, weight] = operands(rng, size, lanes.length);
  const products = values.map((value) => (value * BigInt(weight)) >> BigInt(WEIGHT_BITS - 1));
  let running = values;
  return planFor(weight, WEIGHT_BITS, reach).map(({ first = 1, shift, digit }, index, plan) => {
    const inputs = {
      a: packed(running, lanes),
      b: digit === 0 ? 0n : packed(values, lanes),
      mask: maskFor(size),
      negate: flag(first < 0),
      shift: BigInt(shift),
      sub: flag(digit < 0),
    };
    running = running.map(
      (value, lane) => ((BigInt(first) * value) >> BigInt(shift)) + BigInt(digit) * values[lane],
    );
    return { inputs, product: index === plan.length - 1 ? packed(products, lanes) : undefined };
  });
}

function oneMultiply(rng: Rng, size: number, laneBits: number): Cycle[] {
  const lanes = lanesOf(SOFT_WIDTH, laneBits);
  const [values, weight] = operands(rng, size, lanes.length);
  const inputs = {
    a: packed(values, lanes),
    b: packed(
      values.map(() => weight),
      lanes,
    ),
    size: sizeCode(HARD_MULTIPLIER.format, laneBits),
    is_signed: 1n,
  };
  const products = values.map((value) => value * BigInt(weight));
  return [{ inputs, product: packed(products, lanesOf(SOFT_WIDTH, laneBits, DOUBLE)) }];
}

/** For a unit that does one multiplication after another. */
function togglesInACycle(circuit: Circuit, multiplication: (rng: Rng) => Cycle[], verify: Verify): number {
  const rng = new Rng(1);
  const runs = range(VECTORS).map(() => {
    const cycles: Cycle[] = [];
    while (cycles.length < CYCLES) cycles.push(...multiplication(rng));
    return cycles.slice(0, CYCLES);
  });
  const scripts = runs.map((cycles) => cycles.map(({ inputs }) => inputs));
  for (const [index, outputs] of runAll(circuit, scripts).entries())
    for (const [cycle, { product }] of runs[index].entries())
      if (product !== undefined) verify('A product', outputs[cycle].y, product);
  return meanToggles(circuit, scripts);
}

export const YU = experiment({
  paper: 'yu-soft-simd',
  claim:
    'Soft SIMD with guard bits needs less area and energy than a Hard SIMD multiplier, and less energy than Soft SIMD with multiplexers.',
  printed:
    'At 1 GHz it has 59.9% less area than Hard SIMD, and uses up to 50.1% less energy. Guard bits use 9.2% to 9.9% less energy than multiplexers.',
  method:
    'The three designs are built as gates, and multiply seeded values by 8-bit weights. Toggles, the gate outputs that change, stand for energy. Both Soft SIMD areas include the packer.',
  untested:
    'Energy at a fixed clock needs a cell library and timing-driven synthesis. The results for whole networks need their trained weights.',
  controls: { size: numberOf('Bits in a lane', [8, 4, 6, 12, 16]), reach: numberOf('Longest shift', [7, 3]) },
  *run({ size, reach }, verify) {
    const ids = [HARD_MULTIPLIER.id, `soft-au-${reach}-mux`, `soft-au-${reach}`, 'soft-packer'];
    const [hard, cut, guarded, packer] = yield* mapWork(ids, (id) => builtUnit(id, verify));
    const hardBits = HARD_MULTIPLIER.format.sizes.find((own) => own >= size) as number;
    const softToggles = ({ circuit }: typeof cut) =>
      (togglesInACycle(circuit, (rng) => shiftsAndAdds(rng, size, reach), verify) *
        meanCycles(WEIGHT_BITS, reach) *
        size) /
      SOFT_WIDTH;
    const hardToggles =
      (togglesInACycle(hard.circuit, (rng) => oneMultiply(rng, size, hardBits), verify) * hardBits) /
      SOFT_WIDTH;
    const toggles = [hardToggles, softToggles(cut), softToggles(guarded)];
    const gates = [hard.gates, cut.gates + packer.gates, guarded.gates + packer.gates];
    const rowsOf = (values: number[]) =>
      ['Hard SIMD', 'Multiplexers', 'Guard bits'].map((name, index) => ({
        name,
        value: Math.round(values[index]),
        isProposed: index === 2,
      }));
    return {
      measured: `It has ${fewer(gates[2], gates[0])} gates than Hard SIMD, and ${fewer(toggles[2], toggles[0])} toggles for a product. Guard bits have ${fewer(toggles[2], toggles[1])} toggles than multiplexers.`,
      charts: [
        { title: 'Gates', rows: rowsOf(gates) },
        { title: 'Toggles for a product', rows: rowsOf(toggles) },
        { title: DEPTH, rows: rowsOf([hard.depth, cut.depth, guarded.depth]) },
      ],
      reason: `Guard bits against multiplexers comes out reversed. Guard bits need more gates, but keep them off the carry chain, so their critical path is ${fewer(guarded.depth, cut.depth, ['shorter', 'longer'])}. The paper synthesises both for one clock, so the slower design would get larger cells, which use more energy. That is the likely cause, since it too finds multiplexers smaller when timing is easy. Our netlists have no clock to meet, and we count no registers or glitches.`,
    };
  },
});
