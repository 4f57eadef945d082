import { sum } from 'd3-array';
import { range, toLanes } from '../../../engine/bits/word.ts';
import { numberLineOf } from '../../../engine/lanes/computing.ts';
import type { NumberLine } from '../../../engine/lanes/options.ts';
import type { Executed } from '../../../engine/machine/machine.ts';
import { INPUTS, listingOf, sweepIdiom } from '../../../engine/programs/idiomSweep.ts';
import {
  type Bounds,
  type IdiomId,
  idiomById,
  idiomVariant,
  MIN_HALFWORD,
} from '../../../engine/programs/saturation.ts';
import {
  ADD,
  computeLane,
  formatNumber,
  type LaneRule,
  numberIn,
  SUBTRACT,
} from '../../../engine/subwords/arithmetic.ts';
import { counted, numbersIn, withCommas } from '../../../engine/text/phrases.ts';
import type { SaturationView } from '../../../figures/saturation/data.ts';
import { runAndDescribe } from '../programRun.ts';
import type { IdiomSetup } from '../setup.ts';
import type { Study } from '../types.ts';

/** These curves are straight between a few corners. */
function cornersOf(outputs: ArrayLike<number>): [number, number][] {
  const isStraight = (at: number) => outputs[at - 1] + outputs[at + 1] === 2 * outputs[at];
  return range(INPUTS).flatMap((at): [number, number][] =>
    isStraight(at) ? [] : [[MIN_HALFWORD + at, outputs[at]]],
  );
}

/** The rule that one of these instructions follows, to draw its lanes on number lines. */
function ruleOf({ operation: { meaning } }: Executed): LaneRule {
  const { job, sign = 'signed', overflow = 'wrap' } = meaning ?? {};
  return { arithmetic: job === 'add' ? ADD : SUBTRACT, sign, overflow, secondSign: 'signed' };
}

function verdictOf(wrong: [number, number][]): string {
  if (wrong.length === 0) return 'The listing is right for all 65,536 inputs.';
  const count = sum(wrong, ([from, to]) => to - from + 1);
  const stretches = wrong.slice(0, 3).map((ends) => [...new Set(ends)].map(formatNumber).join(' to '));
  return `The listing is wrong for ${withCommas(count)} of the 65,536 inputs: ${stretches.join(', and ')}.`;
}

let latest:
  | { key: string; curves: [number, number][][]; ideal: [number, number][]; wrong: [number, number][] }
  | undefined;

/** Dragging a lane does not change the curves. */
function curvesOf(id: IdiomId, bounds: Bounds, isPrinted: boolean) {
  const key = JSON.stringify([id, bounds, isPrinted]);
  if (latest?.key !== key) {
    const { results, wrong } = sweepIdiom(id, bounds, isPrinted);
    const ideal = cornersOf(range(INPUTS).map((index) => idiomById(id).ideal(MIN_HALFWORD + index, bounds)));
    latest = { key, wrong, ideal, curves: results.map(cornersOf) };
  }
  return latest;
}

export function saturationStudy(id: IdiomId, { other, low, high, bits, listing, values }: IdiomSetup): Study {
  const { summary, uses, printed } = idiomById(id);
  const bounds = { other, low, high, bits };
  const chosen = listingOf(id, listing === 'printed');
  const { curves, ideal, wrong } = curvesOf(id, bounds, listing === 'printed');
  const opening = () =>
    `${verdictOf(wrong)} Step through its ${counted(curves.length, 'instruction')} to see the lanes reach the saturation limits.`;
  const { program, history } = runAndDescribe(
    'max2',
    idiomVariant('', chosen, numbersIn(values), bounds),
    { shownAs: 'signed', lane: 16 },
    opening,
  );
  const frames = curves.map((curve, index): SaturationView['frames'][number] => {
    const { executed, packet } = history.record(index + 1);
    const rule = ruleOf(executed[0]);
    const [firsts, seconds] = executed[0].values.map((word) => toLanes(word, 64, 16));
    const lanes = firsts.map(
      (first, lane): NumberLine => numberLineOf(rule, 16, computeLane(rule, 16, first, seconds[lane])),
    );
    return { register: packet.statements[0].text.split(',').at(-1) as string, curve, lanes };
  });
  const constants = Object.entries(chosen.constants(bounds)).map(
    ([name, value]) => `${name} = ${formatNumber(numberIn(BigInt(value), 16, 'signed'))}`,
  );
  return {
    program,
    figure: { kind: 'saturation', summary, uses, misprint: printed?.why, constants, ideal, wrong, frames },
  };
}
