import JSON5 from 'json5';
import { BitloomError, isRecord, type Place, placeIn } from '../../errors.ts';
import { blankOut } from '../../text/plain.ts';
import { type Box, draftOfBoxes, labelled } from './boxes.ts';
import { checkTotal, type Draft, type Reader } from './reader.ts';

/** WaveDrom's `reg` JSON, whose entries run from the least significant end. */

interface Entry {
  bits?: unknown;
  name?: unknown;
  attr?: unknown;
  /** Our own addition: the name is neither a piece nor a constant, whatever it looks like. */
  literal?: unknown;
}

/** WaveDrom reads these tags in a name as styles. */
export const MARKUP = /<(\/?(?:o|ins|s|u|b|i|tt|sub|sup)>)/g;
/** It has no width, and after a `<` it keeps a tag as text. */
export const WORD_JOINER = '\u2060';

const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;
const START =
  /\{\s*["']?(?:reg|signal|config|assign)["']?\s*:\s*[[{]|\[\s*\{|\{\s*["']?(?:bits|name)["']?\s*:/;

/** The same text with nothing in it that could hide a bracket. Keys in quotes stay. */
const outlineOf = (text: string) =>
  text.replace(COMMENT_OR_STRING, (found) => (/^["']\w+["']$/.test(found) ? found : blankOut(found, /.+/g)));

/** A word processor's quotes, in a text that has no others. */
const withPlainQuotes = (text: string) =>
  /["']/.test(text) ? text : text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");

/** Where the value that opens at `start` ends, and where each object in its array of fields starts and ends. */
function extentOf(outline: string, start: number): { end: number; entries: [number, number][] } {
  const key = outline[start] === '[' ? undefined : /\breg["']?\s*:\s*\[/.exec(outline.slice(start));
  const array = key ? start + key.index + key[0].length - 1 : start;
  const [open, entries]: [number[], [number, number][]] = [[], []];
  for (let at = start; at < outline.length; at++) {
    if ('[{'.includes(outline[at])) open.push(at);
    else if (']}'.includes(outline[at])) {
      const opened = open.pop() as number;
      if (open.at(-1) === array) entries.push([opened, at + 1]);
      if (open.length === 0) return { end: at + 1, entries };
    }
  }
  return { end: outline.length, entries };
}

function parsed(text: string, start: number, end: number): unknown {
  // The library counts lines by line feeds alone, and warns of these separators on the console.
  const json = text
    .slice(start, end)
    .replace(/\r(?!\n)|[\u2028\u2029]/g, (end) => (end === '\r' ? '\n' : ' '));
  try {
    return JSON5.parse(json);
  } catch (error) {
    const {
      message,
      lineNumber = 1,
      columnNumber = 1,
    } = error as Error & Record<`${'line' | 'column'}Number`, number>;
    const before = json.split('\n').slice(0, lineNumber - 1);
    const offset = start + before.join('').length + before.length + columnNumber - 1;
    const cause = message.replace(/^JSON5: | at \d+:\d+$/g, '');
    throw new BitloomError(`This is not valid JSON: ${cause}.`, placeIn(text, Math.min(offset, end - 1), 1));
  }
}

function boxOf(entry: unknown, place: () => Place): Box {
  const { name, attr, literal, ...rest }: Entry = isRecord(entry) ? (entry as Entry) : {};
  const bits = typeof rest.bits === 'string' ? Number(rest.bits) : rest.bits;
  if (typeof bits !== 'number' || !Number.isInteger(bits) || bits < 1)
    throw new BitloomError(
      'Each entry needs a width of at least 1 bit, as in {name: "r", bits: 5}.',
      place(),
    );
  checkTotal(bits, place);
  const textOf = (label: string) =>
    label
      .replace(MARKUP, '')
      .replaceAll(`<${WORD_JOINER}`, '<')
      .replace(/\p{Cc}+/gu, ' ')
      .normalize();
  if (typeof name === 'number') {
    if (!Number.isSafeInteger(name) || name < 0)
      throw new BitloomError('A constant is a whole number from 0 to 2^53 − 1.', place());
    // Under a constant, `attr` often names it. It may also be an access right, or a count of bits.
    const isNamed =
      typeof attr === 'string' && attr !== '' && (literal || !/^(?:[rw][owc01]*|\d+)$/i.test(attr));
    return { bits, place, constant: BigInt(name), name: isNamed ? textOf(attr) : undefined };
  }
  if (typeof name !== 'string' && name !== undefined && name !== null)
    throw new BitloomError('A name is a string, or a number for a constant.', place());
  const label = textOf(name ?? '');
  if (literal === true && label !== '') return { bits, place, name: label, isLiteral: true };
  return { bits, place, ...labelled(label.trim(), bits) };
}

function read(original: string): Draft {
  const text = withPlainQuotes(original);
  const outline = outlineOf(text);
  const start = outline.search(START);
  const { end, entries } = extentOf(outline, start);
  const value = parsed(text, start, end) as { reg?: unknown; config?: { bits?: unknown } };
  const list = Array.isArray(value) ? value : value.reg;
  const placeOf =
    ([from, to]: number[] = [start, start + 1]) =>
    () =>
      placeIn(text, from, to - from);
  if (!Array.isArray(list) || list.length === 0)
    throw new BitloomError(
      'This has no list of fields. Write it like {reg: [{name: "r", bits: 5}]}.',
      placeOf()(),
    );
  const boxes = list.map((entry, index) =>
    boxOf(entry, placeOf(isRecord(entry) ? entries[index] : undefined)),
  );
  const draft = draftOfBoxes(boxes.reverse());
  const stated = value.config?.bits;
  if (typeof stated === 'number' && stated !== draft.bits) {
    const isPadded = Number.isInteger(stated) && stated > draft.bits;
    if (isPadded) checkTotal(stated, placeOf());
    draft.notes.push(
      `The fields have ${draft.bits} bits, and config has ${stated}. ${isPadded ? 'The rest is padding' : 'Every field is kept'}.`,
    );
    if (isPadded) draft.bits = stated;
  }
  if (START.test(outline.slice(end)))
    draft.notes.push('The text has several diagrams, and the first is read.');
  return { ...draft, fields: draft.fields.reverse() };
}

export const WAVEDROM: Reader = {
  notation: 'wavedrom',
  recognises(text) {
    const outline = outlineOf(withPlainQuotes(text));
    const start = outline.search(START);
    // In a list, a brace follows a width and opens an enum.
    return start >= 0 && !/[:@] *\w+ *$/.test(outline.slice(Math.max(0, start - 40), start));
  },
  read,
};
