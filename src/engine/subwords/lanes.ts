import { BitloomError } from '../errors.ts';
import { counted } from '../text/phrases.ts';
import { formatNumber } from './arithmetic.ts';
import { integerOf, parseValue, valueText } from './fieldValues.ts';
import type { FieldType, Format, FormatField } from './format.ts';
import { formatAsList } from './formatList.ts';
import { inOneBase } from './laneList.ts';
import { formatLayout, parseLaneValue, parseLayout, type Span, widthOf } from './layout.ts';
import type { Sign } from './meaning.ts';
import { FLOATS, type FloatId, type SmallFloat } from './smallFloats.ts';

/** A lane is a field in one piece. Its name is empty if it is known only by its number. */
export interface Lane extends Span, FormatField {}

/** Lanes are listed from the right. Bits that no lane holds are padding. */
export interface LanedWord {
  width: number;
  lanes: Lane[];
}

export const INTEGER: FieldType = { kind: 'integer' };

export function laneAt({ from, bits }: Span, like: Partial<FormatField> = {}): Lane {
  const { name = '', isSigned = false, type = INTEGER } = like;
  return { name, isSigned, type, from, bits, offset: from, pieces: [{ offset: from, bits, from: 0 }] };
}

export const signOfLane = ({ isSigned }: Lane): Sign => (isSigned ? 'signed' : 'unsigned');
export const floatIn = ({ type }: Lane): SmallFloat | undefined =>
  type.kind === 'float' ? FLOATS[type.float] : undefined;
export const hasPadding = ({ width, lanes }: LanedWord) => widthOf(lanes) < width;

/** The sign of all the integer lanes. Undefined if they differ, or if there are none. */
export function commonSignOf(lanes: readonly Lane[]): Sign | undefined {
  const signs = new Set(lanes.filter((lane) => !floatIn(lane)).map(signOfLane));
  return signs.size === 1 ? [...signs][0] : undefined;
}

/** The type of all the lanes, if they are floats of one type. */
export function commonFloatOf(lanes: readonly Lane[]): FloatId | undefined {
  const floats = new Set(lanes.map(({ type }) => (type.kind === 'float' ? type.float : undefined)));
  return floats.size === 1 ? [...floats][0] : undefined;
}

/** The bits at which one integer lane meets the next, so that a carry could cross. */
export function gatesOf(lanes: readonly Lane[]): number[] {
  return lanes.slice(1).flatMap((lane, index) => {
    const lower = lanes[index];
    return lower.from + lower.bits === lane.from && !floatIn(lane) && !floatIn(lower) ? lane.from : [];
  });
}

/** A list needs a name for every field, so this one stands for none. */
const standInName = (index: number) => `lane${index}`;

/** From widths such as `5-6-5`. */
export function bareLanes(text: string, sign: Sign): LanedWord {
  const lanes = parseLayout(text).map((span) => laneAt(span, { isSigned: sign === 'signed' }));
  return { width: widthOf(lanes), lanes };
}

export function lanesOf({ bits, fields }: Pick<Format, 'bits' | 'fields'>): LanedWord {
  const lanes = fields
    .toSorted((one, other) => one.offset - other.offset)
    .map((field, index) => {
      const name = field.name === standInName(index) ? '' : field.name;
      return laneAt({ from: field.offset, bits: field.bits }, { ...field, name });
    });
  return { width: bits, lanes };
}

export function lanesAsList({ width, lanes }: LanedWord): string {
  const fields = lanes.map((lane, index) => {
    let name = lane.name || standInName(index);
    while (!lane.name && lanes.some((other) => other.name === name)) name += '_';
    return { ...lane, name };
  });
  return formatAsList({ bits: width, fields });
}

/** Bare widths and one sign where those say everything, and otherwise a list of fields. */
export function lanesAsText(word: LanedWord): { lanes: string; sign?: Sign } {
  const sign = commonSignOf(word.lanes);
  const isBare = !hasPadding(word) && word.lanes.every(({ name, type }) => !name && type.kind === 'integer');
  return isBare && sign ? { lanes: formatLayout(word.lanes), sign } : { lanes: lanesAsList(word) };
}

/** "Lane 2", or "Lane 2 (r)". */
export const laneTitle = ({ name }: Lane, index: number) => `Lane ${index}${name && ` (${name})`}`;

const isPlainNumber = ({ type }: Lane) => type.kind === 'integer' || type.kind === 'constant';

/** `raw` is the lane's bits. */
export function laneText(lane: Lane, raw: bigint): string {
  return isPlainNumber(lane) ? formatNumber(integerOf(lane, raw)) : valueText(lane, raw);
}

export function parseLane(lane: Lane, typed: string): bigint {
  if (!isPlainNumber(lane)) return parseValue({ ...lane, name: lane.name || 'This lane' }, typed);
  return BigInt.asUintN(lane.bits, parseLaneValue(typed, lane.bits, signOfLane(lane)));
}

/** The words of a list that gives every lane, from the right. Floats, such as 1e3, are never taken for hex. */
export function wordsForLanes(lanes: readonly Lane[], words: string[]): string[] {
  if (words.length !== lanes.length)
    throw new BitloomError(
      `Write ${counted(lanes.length, 'value')}, from the left, and not ${words.length}.`,
    );
  return (lanes.every(isPlainNumber) ? inOneBase(words) : words).toReversed();
}
