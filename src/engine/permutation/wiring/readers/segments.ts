import { max, min } from 'd3-array';
import { DONT_CARE } from '../../mapping.ts';
import { linesIn, mistake, type Span, spansIn } from '../lexemes.ts';
import { checkSize, distinctLinks, type Port } from '../links.ts';
import { readingOf } from '../readings.ts';
import type { Reader } from '../types.ts';

/** Which output pin drives each segment of a seven-segment display. The input has a bit for each segment. */

const SEGMENT = /(?<![\p{L}\d_'])(?:seg(?:ment)?_?)?(?:dp|dot|[a-h])(?![\p{L}\d_])/giu;
const PIN = /(?<![\p{L}\d_])(?:Q[A-H]|[\p{L}_]{0,8}\d+)(?![\p{L}\d_])/gu;
const TITLE = /(?:7|seven).?seg|\b74[a-z]{0,3}\d{2,3}|\b(?:table|figure) \d/i;
const SEGMENTS = 'abcdefg';
const MAX_LENGTH = 4000;

function segmentOf(span: Span): Port {
  const name = span.text.toLowerCase().replace(/^seg(?:ment)?_?/, '');
  return { ...span, value: name.length === 1 && name !== 'h' ? SEGMENTS.indexOf(name) : SEGMENTS.length };
}

function pinOf(span: Span): Port {
  const digits = /\d+$/.exec(span.text)?.[0];
  return { ...span, value: digits ? Number(digits) : 'ABCDEFGH'.indexOf(span.text[1]) };
}

export const readSegments: Reader = (context) => {
  if (context.text.length > MAX_LENGTH) return undefined;
  const lines = linesIn(context.content).filter(({ text }) => !TITLE.test(text));
  const segments = lines.flatMap((line) => spansIn(line, SEGMENT)).map(segmentOf);
  const values = new Set(segments.map(({ value }) => value));
  if (values.size < segments.length || values.size < SEGMENTS.length || max(values) !== values.size - 1)
    return undefined;
  // `1 << 3` is the mask of pin 3.
  const unmasked = lines.map(({ text, offset }) => ({
    text: text.replace(/1u? ?<</gi, (mask) => ' '.repeat(mask.length)),
    offset,
  }));
  const numbers = unmasked.flatMap((line) => spansIn(line, PIN)).map(pinOf);
  const named = numbers.filter(({ text }) => /^\D/.test(text));
  const written = named.length === segments.length ? named : numbers;
  const isDisplay = /seg|\bdp\b/i.test(context.text);
  if (written.length === 0 ? !isDisplay : written.length !== segments.length && !isDisplay) return undefined;
  if (written.length > 0 && written.length !== segments.length)
    throw mistake(
      context,
      written[0],
      `There are ${segments.length} segments and ${written.length} pins. Give each segment one pin.`,
    );

  const read = (id: string, label: string, pins: Port[], bitOf: (segment: number) => number) => {
    const links = distinctLinks(
      context,
      segments.map((from, at) => ({ from, to: pins[at] })),
    );
    const [low, high] = [
      min(pins, ({ value }) => value) as number,
      max(pins, ({ value }) => value) as number,
    ];
    // Pins that follow each other are the outputs from the first, whatever its number.
    const first =
      high - low + 1 === pins.length &&
      (pins.length > SEGMENTS.length || high > SEGMENTS.length || named.length === 0)
        ? low
        : 0;
    checkSize(context, pins[0], high + 1 - first);
    const gather = new Array<number>(high + 1 - first).fill(DONT_CARE);
    for (const { from, to } of links) gather[to.value - first] = bitOf(from.value);
    const pinOfA = pins[segments.findIndex(({ value }) => value === 0)];
    const example = `segment a is input ${bitOf(0)}, and goes to output ${pinOfA.value - first}`;
    const notes = first > 0 ? [`Pin ${first} is output 0.`] : [];
    return readingOf(
      { id, notation: 'table', label, what: `the pins of ${segments.length} segments`, notes },
      { gather, example },
    );
  };
  const upward = (segment: number) => segment;
  if (written.length === 0) {
    const pins = segments.map((segment, value) => ({ ...segment, value }));
    return [
      read('segments-high-first', 'Highest output first', pins.toReversed(), upward),
      read('segments', 'Lowest output first', pins, upward),
    ];
  }
  return [
    read('segments', 'Segment a is the lowest input', written, upward),
    read(
      'segments-a-high',
      'Segment a is the highest input',
      written,
      (segment) => segments.length - 1 - segment,
    ),
  ];
};
