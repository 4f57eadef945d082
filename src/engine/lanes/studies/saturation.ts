import { range, toLanes } from '../../bits/word.ts';
import { MAX2 } from '../../dialects/max2/max2.ts';
import { assemble } from '../../machine/assembler/assemble.ts';
import { parseInputs } from '../../machine/inputs.ts';
import { type Executed, Machine } from '../../machine/machine.ts';
import type { Register } from '../../machine/operation.ts';
import { type Bounds, type IdiomId, idiomById, LEAST } from '../../routines/saturation.ts';
import { idiomVariant } from '../../samples/max2.ts';
import { counted, withCommas } from '../../text/phrases.ts';
import { ADD, type LaneRule, numberIn, SUBTRACT, spelt, workLane } from '../arithmetic.ts';
import { numbersIn, type TrickSetup } from '../setup.ts';
import type { NumberLine, SaturationView, Study } from '../types.ts';
import { walkThrough } from '../walk.ts';
import { numberLineOf } from '../word/computing.ts';

const INPUTS = 65536;

function listingOf(id: IdiomId, isPrinted: boolean) {
  const idiom = idiomById(id);
  return (isPrinted && idiom.printed) || idiom;
}

/** Runs the listing on every 16-bit input, four at a time, and keeps what each instruction gives. */
export function sweepIdiom(
  id: IdiomId,
  bounds: Bounds,
  isPrinted: boolean,
): { results: Int16Array[]; wrong: [number, number][] } {
  const { source, inputs } = idiomVariant('', listingOf(id, isPrinted), [0], bounds);
  const program = assemble(source, MAX2);
  const machine = new Machine(program, parseInputs(inputs, program.registers));
  const ra = program.registers.named('ra');
  const everyInput = new BigUint64Array(Int16Array.from(range(INPUTS), (index) => LEAST + index).buffer);
  const words = program.packets.map(() => new BigUint64Array(everyInput.length));
  everyInput.forEach((word, index) => {
    machine.next = 0;
    machine.write(ra, word);
    program.packets.forEach(({ assignments }, step) => {
      machine.step();
      words[step][index] = machine.read(assignments[0].target as Register);
    });
  });

  const results = words.map(({ buffer }) => new Int16Array(buffer));
  const { ideal } = idiomById(id);
  const wrong: [number, number][] = [];
  results[results.length - 1].forEach((output, index) => {
    const input = LEAST + index;
    // 32768, the size of −32768, is right if the lane is read as unsigned.
    if (((output - ideal(input, bounds)) & 0xffff) === 0) return;
    const last = wrong.at(-1);
    if (last?.[1] === input - 1) last[1] = input;
    else wrong.push([input, input]);
  });
  return { results, wrong };
}

/** These curves are straight between a few corners. */
function cornersOf(outputs: ArrayLike<number>): [number, number][] {
  const isStraight = (at: number) => outputs[at - 1] + outputs[at + 1] === 2 * outputs[at];
  return range(INPUTS).flatMap((at): [number, number][] =>
    isStraight(at) ? [] : [[LEAST + at, outputs[at]]],
  );
}

/** The rule that one of these instructions follows, to draw its lanes on number lines. */
function ruleOf({ operation: { meaning } }: Executed): LaneRule {
  const { job, sign = 'signed', overflow = 'wrap' } = meaning ?? {};
  return { arithmetic: job === 'add' ? ADD : SUBTRACT, sign, overflow, secondSign: 'signed' };
}

function verdictOf(wrong: [number, number][]): string {
  if (wrong.length === 0) return 'The listing is right for all 65,536 inputs.';
  const count = wrong.reduce((sum, [from, to]) => sum + to - from + 1, 0);
  const stretches = wrong.slice(0, 3).map((ends) => [...new Set(ends)].map(spelt).join(' to '));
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
    const ideal = cornersOf(range(INPUTS).map((index) => idiomById(id).ideal(LEAST + index, bounds)));
    latest = { key, wrong, ideal, curves: results.map(cornersOf) };
  }
  return latest;
}

export function saturationStudy(id: IdiomId, { other, low, high, bits, listing, values }: TrickSetup): Study {
  const { summary, uses, printed } = idiomById(id);
  const bounds = { other, low, high, bits };
  const chosen = listingOf(id, listing === 'printed');
  const { curves, ideal, wrong } = curvesOf(id, bounds, listing === 'printed');
  const opening = () =>
    `${verdictOf(wrong)} Step through its ${counted(curves.length, 'instruction')} to see the lanes meet the walls.`;
  const { walk, history } = walkThrough(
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
      (first, lane): NumberLine => numberLineOf(rule, 16, workLane(rule, 16, first, seconds[lane])),
    );
    return { register: packet.statements[0].text.split(',').at(-1) as string, curve, lanes };
  });
  const constants = Object.entries(chosen.constants(bounds)).map(
    ([name, value]) => `${name} = ${spelt(numberIn(BigInt(value), 16, 'signed'))}`,
  );
  return {
    walk,
    figure: { kind: 'saturation', summary, uses, misprint: printed?.why, constants, ideal, wrong, frames },
  };
}
