import { binaryDigits, field as bitsAt, toBits } from '../../engine/bits/word.ts';
import { type Conversion, converted, type FieldConversion } from '../../engine/formats/convert.ts';
import { MAX_COMPILED_BITS } from '../../engine/limits.ts';
import { ZERO } from '../../engine/permutation/mapping.ts';
import { valueText } from '../../engine/subwords/fieldValues.ts';
import { type Format, readField } from '../../engine/subwords/format.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { Flight, FormatStep } from '../../figures/format/data.ts';
import {
  boxesOf,
  fieldTable,
  fieldViews,
  hexOf,
  rowOriginOf,
  segmentsInRows,
  swatchOf,
  wordBitsOf,
  wordBlock,
} from './blocks.ts';
import { fieldHues } from './colours.ts';
import type { ViewParts } from './types.ts';

/** One format above another, with each field's bits on their way down. */

/** Runs of neighbouring bits that travel together. */
function flightsOf(
  from: Format,
  to: Format,
  { gather }: Conversion,
  { target, source }: FieldConversion,
  whole: bigint,
): Flight[] {
  const startsRow = (format: Format, bit: number) =>
    (bit - rowOriginOf(format, wordBitsOf(format))) % wordBitsOf(format) === 0;
  const flights: Flight[] = [];
  for (const { offset, bits } of to.fields[target].pieces) {
    for (let bit = offset; bit < offset + bits; bit++) {
      const [origin, last] = [gather[bit], flights.at(-1)];
      if (origin === ZERO) continue;
      const goesOn = last && last.to.bit + last.bits === bit && last.from.bit + last.bits === origin;
      if (goesOn && !startsRow(to, bit) && !startsRow(from, origin)) last.bits++;
      else
        flights.push({
          from: { block: 0, bit: origin },
          to: { block: 1, bit },
          bits: 1,
          text: '',
          field: source,
        });
    }
  }
  return flights.map((flight) => ({
    ...flight,
    text: binaryDigits(toBits(bitsAt(whole, flight.from.bit, flight.bits), flight.bits)),
  }));
}

function sentenceOf(from: Format, to: Format, part: FieldConversion, whole: bigint, result: bigint): string {
  const target = to.fields[part.target];
  const after = valueText(target, readField(result, target));
  if (part.source === undefined) {
    if (target.type.kind === 'constant') return `${target.name} is always ${after}.`;
    return `The first format has no ${target.name}, so it is set to ${after}${part.constant === 0n ? '' : ', which is opaque'}.`;
  }
  const source = from.fields[part.source];
  const before = valueText(source, readField(whole, source));
  const change = `${target.name}: ${before} becomes ${after}.`;
  const growth = target.bits - source.bits;
  if (part.copies.every((copied, bit) => copied === bit) && growth === 0)
    return `${change} Its bits are copied as they are.`;
  if (!part.isScaled) {
    const how =
      growth > 0 && source.isSigned
        ? 'The sign is copied into the new top bits.'
        : growth > 0
          ? 'The new bits are zeros.'
          : 'The bits that do not fit are dropped.';
    return `${change} ${before === after ? `It keeps its number. ${how}` : 'The number does not fit, so some bits are lost.'}`;
  }
  if (growth < 0)
    return `${change} It keeps its top ${counted(target.bits, 'bit')}, and drops the low ${-growth}.`;
  return part.copies[0] === undefined
    ? `${change} Its bits go to the top, with ${counted(growth, 'zero')} below.${target.type.kind === 'float' ? '' : ' So the largest value falls short of the new largest.'}`
    : `${change} Its bits go to the top, and repeat to fill the ${growth} below. So 0 stays 0, and the largest value becomes the new largest.`;
}

export function conversionParts(from: Format, to: Format, conversion: Conversion, whole: bigint): ViewParts {
  const result = converted(conversion, whole);
  const sourceHues = fieldHues(from);
  const hues = conversion.fields.map(({ source }) => sourceHues[source ?? -1]);
  const count = from.fields.length;
  const boxes = boxesOf(to, result, segmentsInRows(to, wordBitsOf(to))).map((box) =>
    box.field === undefined
      ? box
      : { ...box, field: box.field + count, bitsAt: box.field + 1, textAt: box.field + 1 },
  );
  const steps = conversion.fields.map(
    (part): FormatStep => ({
      sentence: sentenceOf(from, to, part, whole, result),
      field: count + part.target,
      flights: flightsOf(from, to, conversion, part, whole),
    }),
  );
  const dropped = from.fields.filter((_, index) => !conversion.fields.some(({ source }) => source === index));
  const drops =
    dropped.length > 0
      ? ` ${listed(
          dropped.map(({ name }) => name),
          4,
        )} ${dropped.length === 1 ? 'has' : 'have'} no place in the second format.`
      : '';
  const captionOf = (word: string, format: Format, value: bigint) =>
    `${word} ${format.name ?? ''}${format.bits <= 64 ? ` ${hexOf(value, format.bits)}` : ''}`.replace(
      '  ',
      ' ',
    );
  const outcome =
    Math.max(from.bits, to.bits) <= 64
      ? `${hexOf(whole, from.bits)} becomes ${hexOf(result, to.bits)}.`
      : 'Every field is in its place.';
  const swatch = swatchOf(to, result);
  const perm = conversion.gather.map((bit) => (bit === ZERO ? 'z' : bit)).join(',');
  return {
    figure: {
      kind: 'format',
      title: 'One format converted to another',
      fields: [...fieldViews(from, whole), ...fieldViews(to, result, hues)],
      blocks: [
        wordBlock(from, whole, { caption: captionOf('From', from, whole) }),
        wordBlock(to, result, {
          caption: captionOf('To', to, result),
          boxes,
          swatch: swatch && { ...swatch, shownAt: steps.length },
        }),
      ],
      steps: [
        {
          sentence:
            'Each field of the second format takes its bits from the field of the same name. Press Play.',
        },
        ...steps,
        { sentence: `${outcome}${drops}`, flights: steps.flatMap(({ flights = [] }) => flights) },
      ],
      tables: [fieldTable(from, whole, 'From'), fieldTable(to, result, 'To')],
      isToScale: true,
      editable: { block: 0, format: from, canDrag: false },
    },
    opensAt: steps.length + 1,
    links:
      Math.max(from.bits, to.bits) > MAX_COMPILED_BITS
        ? []
        : [
            {
              label: 'Open in the Compiler',
              page: 'compiler',
              state: { perm, kind: 'mapping', view: 'code', inputBits: from.bits, name: 'convert' },
            },
          ],
  };
}
