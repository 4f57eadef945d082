import { binaryDigits, field as bitsAt, toBits } from '../../engine/bits/word.ts';
import { BitloomError, errorIn, placeIn } from '../../engine/errors.ts';
import { arrayFormat, type PackedArray, wastedBits, wordsNeeded } from '../../engine/formats/arrays.ts';
import { SCHEMES, type Scheme } from '../../engine/formats/options.ts';
import { parseValue, valueText } from '../../engine/subwords/fieldValues.ts';
import { cutAtWords, type FormatField, packFields } from '../../engine/subwords/format.ts';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import type { FormatStep } from '../../figures/format/data.ts';
import { boxesOf, fieldTable, fieldViews, segmentsInRows, wordBlock } from './blocks.ts';
import { exampleValues } from './exampleValues.ts';
import { type FormatsSetup, SCHEME_NAMES } from './setup.ts';
import type { ViewParts } from './types.ts';

/** An array's values going into words, one at a time. */

const SHOWN_WORDS = 6;

/** The values that were typed, and then examples. */
export function itemsOf(fields: FormatField[], items: string): bigint[] {
  const values = exampleValues(fields);
  for (const [index, { 0: item, index: offset }] of [...items.matchAll(/[^\s,;{}[\]]+/g)].entries()) {
    try {
      const value = parseValue({ ...fields[0], name: `v${index}` }, item);
      if (index < fields.length) values[index] = value;
    } catch (error) {
      throw error instanceof BitloomError
        ? errorIn('items', error.message, placeIn(items, offset, item.length))
        : error;
    }
  }
  return values;
}

function shownCount({ scheme, count, bits, wordBits }: PackedArray): number {
  if (scheme === 'planes') return Math.min(count, wordBits);
  return Math.min(
    count,
    scheme === 'dense'
      ? Math.floor((SHOWN_WORDS * wordBits) / bits)
      : SHOWN_WORDS * Math.floor(wordBits / bits),
  );
}

function placeSentence(
  { scheme, bits, wordBits }: PackedArray,
  { offset }: FormatField,
  index: number,
): string {
  if (scheme === 'planes')
    return `Its bit 0 goes to plane 0${bits > 1 ? ', its bit 1 to plane 1, and so on' : ''}, always in column ${index}.`;
  const [word, bit] = [Math.floor(offset / wordBits), offset % wordBits];
  const perWord = Math.floor(wordBits / bits);
  if (scheme === 'padded')
    return `A word holds ${perWord}, so it goes to word ${index} / ${perWord} = ${word}, at bit (${index} mod ${perWord}) × ${bits} = ${bit}.`;
  const over = bit + bits - wordBits;
  const crosses =
    over > 0
      ? ` Its top ${counted(over, 'bit')} ${over === 1 ? 'goes' : 'go'} on in word ${word + 1}, so reading it takes two loads.`
      : '';
  return `It starts at bit ${index} × ${bits} = ${offset} of the array, which is bit ${bit} of word ${word}.${crosses}`;
}

const PRICES: Record<Scheme, string> = {
  dense: 'Only the last word has waste, but a value may lie in two words.',
  padded: 'No value crosses a word, so one load reads it.',
  planes:
    'One bitwise operation works on a bit of many values at once, but reading one value takes a load for each bit.',
};

export function arrayParts(setup: FormatsSetup, scheme: Scheme): ViewParts {
  const { count, valueBits: bits, wordBits } = setup;
  if (bits > wordBits)
    throw errorIn('valueBits', `A value of ${bits} bits does not fit in a word of ${wordBits}.`);
  const array: PackedArray = { scheme, count, bits, wordBits, isSigned: setup.sign === 'signed' };
  const shown = shownCount(array);
  const format = arrayFormat({ ...array, count: shown });
  const values = itemsOf(format.fields, setup.items);
  const whole = packFields(format, values);
  const segments = segmentsInRows(format, wordBits);
  const boxes = boxesOf(format, whole, segments).map((box, at) => {
    const { field, from, bits: own } = segments[at];
    if (field === undefined)
      return { ...box, label: shown < count && scheme === 'dense' ? 'next value' : 'wasted' };
    const isPlane = scheme === 'planes';
    const plain = isPlane && { label: String(bitsAt(values[field], from, own)), text: undefined };
    return { ...box, bitsAt: field + 1, textAt: field + 1, ...plain };
  });
  const steps = format.fields.map(
    (field, index): FormatStep => ({
      sentence: `${field.name} = ${valueText(field, values[index])}. ${placeSentence(array, field, index)}`,
      field: index,
      rows: [
        {
          label: field.name,
          value: values[index],
          runs: [{ offset: 0, bits, field: index }],
          note: valueText(field, values[index]),
        },
      ],
      flights: field.pieces
        .flatMap((piece) => cutAtWords(piece, wordBits))
        .map(({ offset, bits: own, from }) => ({
          ...{ from: { block: 0, bit: from }, to: { block: 1, bit: offset }, bits: own, field: index },
          text: binaryDigits(toBits(bitsAt(values[index], from, own), own)),
        })),
    }),
  );
  const percentOf = (each: PackedArray) =>
    `${((100 * wastedBits(each)) / (wordsNeeded(each) * wordBits)).toFixed(1)}%`;
  const total = `${counted(count, 'value')} of ${counted(bits, 'bit')} ${count === 1 ? 'takes' : 'take'} ${counted(wordsNeeded(array), 'word')}, with ${counted(wastedBits(array), 'bit')} wasted (${percentOf(array)}).`;
  const caption =
    shown < count ? `The first ${shown} of ${withCommas(count)} values` : counted(count, 'value');
  return {
    figure: {
      kind: 'format',
      title: 'A packed array',
      fields: fieldViews(format, whole),
      blocks: [
        { kind: 'work', width: wordBits, rows: 1 },
        wordBlock(format, whole, {
          caption,
          boxes,
          rowBits: wordBits,
          isTopFirst: false,
          startsAtZero: true,
          hasNoValue: scheme === 'planes',
          rowNames: scheme === 'planes' ? 'plane' : 'word',
        }),
      ],
      steps: [
        { sentence: `${total} Press Play to pack them.`, rows: steps[0].rows },
        ...steps,
        { sentence: `${total} ${PRICES[scheme]}`, rows: steps.at(-1)?.rows },
      ],
      tables: [fieldTable(format, whole, caption)],
    },
    opensAt: steps.length + 1,
    bars: SCHEMES.map((own) => {
      const each = { ...array, scheme: own };
      const words = wordsNeeded(each);
      return {
        name: SCHEME_NAMES[own],
        value: words,
        text: `${words === 1 ? 'word' : 'words'}, ${percentOf(each)} wasted`,
        isOurs: own === scheme,
      };
    }),
  };
}
