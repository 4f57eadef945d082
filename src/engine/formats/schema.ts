import * as v from 'valibot';
import { BYTE_ORDERS, MAX_FORMAT_BITS, NUMBERINGS } from '../subwords/format.ts';
import { FLOATS } from '../subwords/smallFloats.ts';

const whole = (min: number) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(MAX_FORMAT_BITS));
const nonEmpty = <Item extends v.GenericSchema>(item: Item) => v.pipe(v.array(item), v.nonEmpty());

const TYPE = v.variant('kind', [
  v.object({ kind: v.literal('integer') }),
  v.object({ kind: v.literal('fixed'), fractionBits: whole(0) }),
  v.object({ kind: v.literal('float'), float: v.picklist(Object.keys(FLOATS)) }),
  v.object({ kind: v.literal('enum'), members: v.array(v.object({ name: v.string(), value: v.bigint() })) }),
  v.object({ kind: v.literal('constant'), value: v.bigint() }),
]);

const FORMAT = v.object({
  name: v.optional(v.string()),
  bits: whole(1),
  byteOrder: v.picklist(BYTE_ORDERS),
  numbering: v.picklist(NUMBERINGS),
  fields: nonEmpty(
    v.object({
      name: v.string(),
      offset: whole(0),
      bits: whole(1),
      isSigned: v.boolean(),
      type: TYPE,
      pieces: nonEmpty(v.object({ offset: whole(0), bits: whole(1), from: whole(0) })),
    }),
  ),
});

/** For the library, whose callers may have built or changed a format themselves. */
export const isFormat = (value: unknown) => v.is(FORMAT, value);
