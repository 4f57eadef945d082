import { counted, quoted } from '../../../text/phrases.ts';
import { DONT_CARE, ZERO } from '../../mapping.ts';
import { constantOf } from '../arithmetic.ts';
import { type Call, eachCall, findCalls } from '../calls.ts';
import { mistake, spansIn } from '../lexemes.ts';
import type { Port } from '../links.ts';
import { readingOf } from '../readings.ts';
import type { Context, Reader, WiringReading } from '../types.ts';

/** The control of a vector shuffle: `_mm_set_epi8` and `_MM_SHUFFLE` start at the top, and `_mm_setr_epi8` at 0. */

const SET = /^_mm(256|512)?_set(r?)_(e?)p[iu](8|16|32|64)x?$/;
const NAME = new RegExp(`${SET.source}|^_MM_SHUFFLE2?$|^__builtin_shufflevector$`);
const BYTES_IN_A_LANE = 16;

/** The entries, lane 0 first. Wide entries that are no indices hold one index in each byte. */
function entriesOf(context: Context, { name, args }: Call): { entries: Port[]; areBytes: boolean } {
  const [isSet, vector, reverse, extended, size] = SET.exec(name.text) ?? [];
  const isBuiltin = name.text.startsWith('__');
  const count = isSet
    ? Number(vector ?? (extended ? 128 : 64)) / Number(size)
    : name.text.endsWith('2')
      ? 2
      : 4;
  if (!isBuiltin && args.length !== count)
    throw mistake(context, name, `${quoted(name.text)} takes ${count} arguments, but has ${args.length}.`);
  const lowFirst = isBuiltin ? args.slice(2) : reverse ? args : args.toReversed();
  const digitsOf = ([only, more]: Call['args'][number]) =>
    more ? undefined : /^0x([\da-f]+)/i.exec(only?.text ?? '')?.[1];
  const isPacked =
    Number(size) > 8 &&
    lowFirst.every(digitsOf) &&
    lowFirst.some((entry) => Number(`0x${digitsOf(entry)}`) > 0xff);
  const entries = lowFirst.flatMap((entry): Port[] => {
    if (!isPacked) return [{ ...(entry[0] ?? name), value: constantOf(context, entry, name) }];
    const digits = (digitsOf(entry) ?? '').padStart(Number(size) / 4, '0').slice(-Number(size) / 4);
    return spansIn({ text: digits, offset: 0 }, /../g)
      .map(({ text }) => ({ ...entry[0], value: Number.parseInt(text, 16) }))
      .reverse();
  });
  if (entries.length === 0) throw mistake(context, name, `${quoted(name.text)} has no indices.`);
  return { entries, areBytes: isPacked || size === '8' };
}

function readCall(context: Context, call: Call): WiringReading[] {
  const { entries, areBytes } = entriesOf(context, call);
  const name = call.name.text;
  const sources = entries.map((entry) => {
    const { value } = entry;
    if (value >= 0 && value < entries.length) return value;
    // A byte shuffle clears each byte whose control has its top bit set.
    if (areBytes && value >= -0x80 && value <= 0xff && value & 0x80) return ZERO;
    if (value === -1 && name.startsWith('__')) return DONT_CARE;
    throw mistake(
      context,
      entry,
      `Index ${value} is out of range: the ${entries.length} elements run from 0 to ${entries.length - 1}.`,
    );
  });
  const read = (id: string, label: string, gather: number[], ...notes: string[]) => {
    const what = `${name} as the sources of ${counted(gather.length, areBytes ? 'byte' : 'element')}`;
    const zeros = gather.includes(ZERO) ? ['An index with its top bit set gives a zero.'] : [];
    return readingOf(
      { id, notation: 'code', label, what, notes: [...zeros, ...notes] },
      { gather, inputs: gather.length },
    );
  };
  const across = read('shuffle', 'Indices into the whole vector', sources);
  if (!areBytes || entries.length <= BYTES_IN_A_LANE || /permute/.test(context.content)) return [across];
  const inLanes = sources.map((source, at) =>
    source < 0 ? source : at - (at % BYTES_IN_A_LANE) + (source % BYTES_IN_A_LANE),
  );
  const within = read(
    'shuffle-lanes',
    'Indices into each 16 bytes',
    inLanes,
    'As in vpshufb, each index counts within its own 16 bytes.',
  );
  if (/shuffle_epi8|pshufb/.test(context.text)) return [within];
  return sources.every((source) => source < BYTES_IN_A_LANE) ? [within, across] : [across];
}

export const readIntrinsics: Reader = (context) =>
  eachCall(findCalls(context, NAME), (call) => readCall(context, call));
