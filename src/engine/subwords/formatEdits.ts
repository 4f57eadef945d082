import { sum } from 'd3-array';
import { ones } from '../bits/word.ts';
import { type Format, type FormatField, isWhole, type Segment, segmentsOf } from './format.ts';

/** Changes to a format's layout. Segments are named by their places in `segmentsOf`, from the most significant end. */

type Layout = Pick<Format, 'bits' | 'fields'>;

/** Lays the segments end to end. A field that has none is dropped. */
function laidOut(fields: FormatField[], segments: Segment[]): Layout {
  const bits = sum(segments, (segment) => segment.bits);
  let top = bits;
  const placed = segments.map((segment) => {
    top -= segment.bits;
    return { ...segment, offset: top };
  });
  const moved = fields.flatMap((field, index) => {
    const pieces = placed
      .filter((segment) => segment.field === index)
      .map(({ offset, bits, from }) => ({ offset, bits, from }))
      .sort((one, other) => one.from - other.from);
    const last = pieces.at(-1);
    if (!last) return [];
    return {
      ...field,
      pieces,
      bits: last.from + last.bits,
      offset: Math.min(...pieces.map(({ offset }) => offset)),
    };
  });
  return { bits, fields: moved };
}

/** The fewest bits that a field's type needs. Undefined if its width cannot change at all. */
export function leastBitsOf(field: FormatField): number | undefined {
  const { type } = field;
  if (!isWhole(field) || type.kind === 'float') return undefined;
  if (type.kind === 'integer') return 1;
  if (type.kind === 'fixed') return Math.max(1, type.fractionBits);
  const values = type.kind === 'enum' ? type.members.map(({ value }) => value) : [type.value];
  // The bits of a negative member would mean another number at another width.
  if (field.isSigned && values.some((value) => value > ones(field.bits - 1))) return undefined;
  return Math.max(...values.map((value) => value.toString(2).length + Number(field.isSigned)));
}

/** The offsets that the boundary under a segment can move to. Undefined if it is fixed. */
export function boundaryRange(
  { fields }: Layout,
  upper: Segment,
  lower: Segment,
): [number, number] | undefined {
  const [above, below] = [upper, lower].map(({ field }) =>
    field === undefined ? 1 : leastBitsOf(fields[field]),
  );
  if (above === undefined || below === undefined) return undefined;
  const [min, max] = [lower.offset + below, upper.offset + upper.bits - above];
  return min < max ? [min, max] : undefined;
}

/** Moves the boundary under a segment. The whole keeps its width. */
export function withBoundary(format: Layout, index: number, offset: number): Layout {
  const segments = segmentsOf(format);
  const growth = segments[index].offset - offset;
  segments[index].bits += growth;
  segments[index + 1].bits -= growth;
  return laidOut(format.fields, segments);
}

export function withSegmentMoved(format: Layout, from: number, to: number): Layout {
  const segments = segmentsOf(format);
  return laidOut(format.fields, segments.toSpliced(from, 1).toSpliced(to, 0, segments[from]));
}

/** A new width changes that of the whole. */
export function withField(format: Layout, index: number, changes: Partial<FormatField>): Layout {
  const field = { ...format.fields[index], ...changes };
  const resized = (segment: Segment) =>
    segment.field === index && isWhole(field) ? { ...segment, bits: field.bits } : segment;
  return laidOut(format.fields.with(index, field), segmentsOf(format).map(resized));
}

export function withoutField(format: Layout, index: number): Layout {
  return laidOut(
    format.fields,
    segmentsOf(format).filter(({ field }) => field !== index),
  );
}

const NEW_FIELD_BITS = 4;

/** It takes the first padding, or else goes on the right. */
export function withNewField(format: Layout, name: string): Layout {
  const segments = segmentsOf(format);
  const field = format.fields.length;
  const hole = segments.find((segment) => segment.field === undefined);
  if (hole) hole.field = field;
  else segments.push({ field, offset: 0, bits: NEW_FIELD_BITS, from: 0 });
  const added: FormatField = {
    name,
    offset: 0,
    bits: 0,
    isSigned: false,
    type: { kind: 'integer' },
    pieces: [],
  };
  return laidOut([...format.fields, added], segments);
}
