import { mean } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import type { Circuit } from '../../circuits/circuit.ts';
import { meanToggles } from '../../circuits/measure.ts';
import { VECTORS } from '../../circuits/simulate.ts';
import {
  gatedPipelineId,
  MODES,
  PIPELINE_WIDTHS,
  singleModeId,
} from '../../operators/reconfigurable/fixedWidthUnits.ts';
import { listed } from '../../text/phrases.ts';
import { mapWork } from '../../turns.ts';
import { experiment, oneOf } from '../experiment.ts';
import { builtUnit, fewer } from './measuring.ts';

const CYCLES = 24;
const PRINTED = ['0.81%', '12.46%', '17.93%', '23.2%'];

function togglesIn(circuit: Circuit, width: number, mode: number): number {
  const rng = new Rng(1);
  const operand = () => BigInt(rng.between(0, 2 ** width - 1));
  return meanToggles(
    circuit,
    range(VECTORS).map(() => range(CYCLES).map(() => ({ a: operand(), b: operand(), op: BigInt(mode) }))),
  );
}

export const FIXED_WIDTH = experiment({
  paper: 'venkateswara-2022',
  claim:
    'Clock gating makes the multiplier with four modes use less power than one with a single mode, and the saving grows with the width.',
  printed: 'On average it saves 0.81%, 12.46%, 17.93% and 23.2% at 8, 16, 24 and 32 bits.',
  method:
    'Both pipelines are built as gates at each width, and run on the same seeded operands. Toggles, the gate and register outputs that change in a cycle, stand for power.',
  untested:
    'Power in milliwatts needs a cell library. The paper’s figures are those of Tu and Van (2009), so they say nothing of its own change.',
  controls: {
    modes: oneOf('Modes in use', { all: 'All four equally', CM1: 'CM1', CM2: 'CM2', CM3: 'CM3', CM4: 'CM4' }),
  },
  *run({ modes }, verify) {
    const used = modes === 'all' ? range(MODES.length) : [MODES.indexOf(modes)];
    const results = yield* mapWork(PIPELINE_WIDTHS, function* (width) {
      const [single, gated] = yield* mapWork([singleModeId(width), gatedPipelineId(width)], (id) =>
        builtUnit(id, verify),
      );
      return {
        width,
        before: togglesIn(single.circuit, width, 0),
        after: mean(used, (mode) => togglesIn(gated.circuit, width, mode)) ?? 0,
      };
    });
    const rows = results.flatMap(({ width, before, after }, index) => [
      { name: `${width} bits, one mode`, value: Math.round(before) },
      {
        name: `${width} bits, gated`,
        value: Math.round(after),
        isProposed: true,
        remark: fewer(after, before),
        quoted: modes === 'all' ? PRINTED[index] : undefined,
      },
    ]);
    const savings = results.map(
      ({ before, after }) => `${(100 * (1 - after / before)).toFixed(1).replace('-', '−')}%`,
    );
    return {
      measured: `It saves ${listed(savings)} of the toggles at ${listed(PIPELINE_WIDTHS)} bits.`,
      charts: [{ title: 'Toggles in a cycle', rows }],
      reason:
        'The saving grows with the width in both, because the logic for the modes grows more slowly than the matrix. The paper does not say how it mixes the modes or chooses operands. Toggles leave out the clock tree, leakage and glitches.',
    };
  },
});
