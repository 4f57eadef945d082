import type { Paint } from '../../../drawing/paint.ts';
import { hexDigits } from '../../../engine/bits/word.ts';
import type { ResultLane } from '../../../engine/lanes/computing.ts';
import { OPERATION_FACTS } from '../../../engine/lanes/operations.ts';
import type { Task } from '../../../engine/lanes/task.ts';
import { fieldNumber, integerBounds, integerOf } from '../../../engine/subwords/fieldValues.ts';
import { channelsOf } from '../../../engine/subwords/format.ts';
import { floatIn, type Lane, laneAt, laneText } from '../../../engine/subwords/lanes.ts';
import { laneOf, widthOf, withLane } from '../../../engine/subwords/layout.ts';
import type { LaneCell, WordRow } from '../../../figures/word/data.ts';
import { fieldHues } from '../../formats/colours.ts';

/** The words as the picture shows them. */

/** The rest are zeros, or copies of the sign. */
function bitsNeeded(lane: Lane, raw: bigint): number {
  if (floatIn(lane)) return lane.bits;
  const value = integerOf(lane, raw);
  const magnitude = value < 0n ? ~value : value;
  const digits = magnitude === 0n ? 0 : magnitude.toString(2).length;
  return lane.isSigned ? digits + 1 : Math.max(1, digits);
}

function cellOf(lane: Lane, raw: bigint, hue?: number): LaneCell {
  return { ...laneAt(lane, lane), hue, text: laneText(lane, raw), used: bitsNeeded(lane, raw) };
}

/** An integer is brightest at its largest value, and a fraction at 1. Alpha is left out. */
function colourOf(lanes: Lane[], word: bigint): Paint | undefined {
  const channels = channelsOf({ fields: lanes });
  if (!channels) return undefined;
  const levels = (['red', 'green', 'blue'] as const).map((channel) => {
    const lane = lanes[channels.indexOf(channel)];
    const isFraction = lane.type.kind === 'float' || lane.type.kind === 'fixed';
    const level = fieldNumber(lane, laneOf(word, lane)) / (isFraction ? 1 : Number(integerBounds(lane)[1]));
    return hexDigits(BigInt(Math.round(255 * Math.max(0, Math.min(1, level || 0)))), 8);
  });
  return `#${levels.join('').toLowerCase()}`;
}

/** Where lanes move, every lane of both words has a colour of its own. Otherwise a column shares one. */
function huesOf(lanes: Lane[], row: number, rows: number): (number | undefined)[] {
  if (channelsOf({ fields: lanes })) return fieldHues({ fields: lanes });
  // Three lanes are often a pixel, whose red is on the left.
  const placeOf = (lane: number) => (lanes.length === 3 ? 2 - lane : lane);
  return lanes.map((_, lane) => (row + placeOf(lane) / lanes.length) / rows);
}

export function operandRows(task: Task, moves: boolean): WordRow[] {
  const { lanes, width, job } = task;
  const names = OPERATION_FACTS[job].takesOneWord ? (['a'] as const) : (['a', 'b'] as const);
  return names.map((name, row) => {
    const hues = moves ? huesOf(lanes, row, names.length) : huesOf(lanes, 0, 1);
    const cells = lanes.map((lane, index) => cellOf(lane, laneOf(task[name], lane), hues[index]));
    return { name, width, value: task[name], cells, colour: colourOf(lanes, task[name]) };
  });
}

/** Its padding is 0. */
export function resultRow({ job, lanes, width }: Task, made: ResultLane[], operands: WordRow[]): WordRow {
  const cells = made.map((lane): LaneCell => {
    const [{ row, lane: at }] = lane.sources;
    const cell = cellOf(lane, lane.raw, operands[row === 'a' ? 0 : 1].cells[at].hue);
    if (lane.text) return { ...cell, text: lane.text, used: lane.bits };
    return { ...cell, mark: lane.mark, extended: lane.extended };
  });
  const value = made.reduce((word, lane) => withLane(word, lane, lane.raw), 0n);
  const isWidened = job === 'widen' || job === 'expand';
  const isPixel = !isWidened && job !== 'pack' && job !== 'compare';
  return {
    name: 'result',
    width: isWidened ? widthOf(made) : width,
    value,
    cells,
    colour: isPixel ? colourOf(lanes, value) : undefined,
  };
}
