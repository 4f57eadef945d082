import { segmentsOf } from './format.ts';
import { boundaryRange, withBoundary } from './formatEdits.ts';
import { floatIn, hasPadding, INTEGER, type Lane, type LanedWord, laneAt, lanesOf } from './lanes.ts';
import { evenLanes, isEven, type Span } from './layout.ts';
import { SIGNS, type Sign } from './meaning.ts';
import { FLOATS, type FloatId } from './smallFloats.ts';

/** Changes to a word's lanes. Lanes keep their names and types wherever they can. */

export type LaneType = Sign | FloatId;

/** An edge between two lanes, or between a lane and padding. */
export interface Boundary {
  bit: number;
  /** The bits that it can move to. */
  min: number;
  max: number;
  /** The lanes on its left and its right. Padding has none. */
  upper?: number;
  lower?: number;
}

const formatOf = ({ width, lanes }: LanedWord) => ({ bits: width, fields: lanes });
const topOf = ({ from, bits }: Span) => from + bits;
const between = (from: number, top: number): Span => ({ from, bits: top - from });
const asInteger = (span: Span, lane: Lane) => laneAt(span, { ...lane, type: INTEGER });

/** From the left. */
export function boundariesOf(word: LanedWord): Boundary[] {
  const format = formatOf(word);
  const segments = segmentsOf(format);
  return segments.slice(1).map((lower, index) => {
    const upper = segments[index];
    const [min, max] = boundaryRange(format, upper, lower) ?? [upper.offset, upper.offset];
    return { bit: upper.offset, min, max, upper: upper.field, lower: lower.field };
  });
}

/** `index` counts boundaries from the left. */
export function withBoundaryAt(word: LanedWord, index: number, bit: number): LanedWord {
  return lanesOf(withBoundary(formatOf(word), index, bit));
}

/** The lane that a new boundary would cut in two. A float cannot be cut. */
export function laneAround(lanes: readonly Lane[], bit: number): number {
  return lanes.findIndex((lane) => lane.from < bit && bit < topOf(lane) && !floatIn(lane));
}

/** Adds a boundary, or takes away the one that is there. A lane that changes becomes an integer. */
export function withBoundaryToggled(word: LanedWord, bit: number): LanedWord {
  const { width, lanes } = word;
  const boundaries = boundariesOf(word);
  const index = boundaries.findIndex((boundary) => boundary.bit === bit);
  if (index < 0) {
    const at = laneAround(lanes, bit);
    if (at < 0) return word;
    const lower = laneAt(between(lanes[at].from, bit), { isSigned: lanes[at].isSigned });
    const upper = asInteger(between(bit, topOf(lanes[at])), lanes[at]);
    return { width, lanes: lanes.toSpliced(at, 1, lower, upper) };
  }
  const joined = [boundaries[index].lower, boundaries[index].upper].filter((lane) => lane !== undefined);
  const span = between(boundaries[index + 1]?.bit ?? 0, boundaries[index - 1]?.bit ?? width);
  const kept = joined.findLast((lane) => lanes[lane].name) ?? joined[joined.length - 1];
  return { width, lanes: lanes.toSpliced(joined[0], joined.length, asInteger(span, lanes[kept])) };
}

/** A lane that is there already stays. A new one has the type of lane 0 if it has its width. */
function withEvenLanes({ lanes }: LanedWord, width: number, laneBits: number): LanedWord {
  const [{ isSigned, type, bits }] = lanes;
  const laneFor = (span: Span) =>
    lanes.find((lane) => lane.from === span.from && lane.bits === span.bits) ??
    laneAt(span, { isSigned, type: span.bits === bits ? type : INTEGER });
  return { width, lanes: evenLanes(width, laneBits).map(laneFor) };
}

export function withWidth(word: LanedWord, width: number): LanedWord {
  if (isEven(word.lanes) && !hasPadding(word)) return withEvenLanes(word, width, word.lanes[0].bits);
  const lanes = word.lanes.filter(({ from }) => from < width);
  const last = lanes.at(-1);
  if (!last) return { width, lanes: [laneAt(between(0, width))] };
  // A named lane keeps its width, and the new bits are padding.
  const isResized = topOf(last) > width || (!last.name && last.type.kind === 'integer');
  return { width, lanes: isResized ? lanes.with(-1, asInteger(between(last.from, width), last)) : lanes };
}

export function typesFor({ bits }: Span): LaneType[] {
  return [...SIGNS, ...(Object.keys(FLOATS) as FloatId[]).filter((id) => FLOATS[id].bits === bits)];
}

export function withType(lane: Lane, type: LaneType): Lane {
  if (type === 'signed' || type === 'unsigned')
    return { ...lane, isSigned: type === 'signed', type: INTEGER };
  return { ...lane, isSigned: false, type: { kind: 'float', float: type } };
}

export function withIntegerLanes(word: LanedWord, bits: number): LanedWord {
  const { width, lanes } = withEvenLanes(word, word.width, bits);
  return { width, lanes: lanes.map((lane) => (floatIn(lane) ? asInteger(lane, lane) : lane)) };
}

/** Fills the word with floats. It grows to hold a whole number of them. */
export function withFloatLanes(word: LanedWord, float: FloatId): LanedWord {
  const { bits } = FLOATS[float];
  const { width, lanes } = withEvenLanes(word, bits * Math.ceil(word.width / bits), bits);
  return { width, lanes: lanes.map((lane) => withType(lane, float)) };
}
