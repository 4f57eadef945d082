import { max } from 'd3-array';
import { isPowerOfTwo, range } from '../../bits/word.ts';
import { attempt, BitloomError } from '../../errors.ts';
import { MAX_COMPILED_BITS } from '../../limits.ts';
import { listed } from '../../text/phrases.ts';
import { type Direction, gatherToEntries, type Order, rankOf } from '../convention.ts';
import { DONT_CARE, ZERO } from '../mapping.ts';
import { type ParsedPermutation, parseUpTo } from '../parse.ts';
import { parseMapping, readEntries } from '../parseMapping.ts';
import { invert } from '../permutation.ts';
import { mistake } from './lexemes.ts';
import { fromLinks } from './links.ts';
import { readingOf, requestsOf, thoseThatHold } from './readings.ts';
import type { Context, WiringReading, WiringRequest } from './types.ts';

/** Lists that say nothing of their direction, read by `parsePermutation` or `parseMapping`. */

const exampleIn = (reading: string) => /: ([^.]+)\./.exec(reading)?.[1] ?? '';

export function fromParsed(parsed: ParsedPermutation, direction: Direction, order: Order): WiringReading {
  const { gather, reading, notation, origin, names } = parsed;
  const isPictured = notation === 'letters';
  const destinations = invert(gather);
  const requests = range(gather.length).map((rank): WiringRequest => {
    const position = rankOf(rank, gather.length, order);
    return direction === 'scatter' && !isPictured
      ? [position, destinations[position]]
      : [gather[position], position];
  });
  const entries = gatherToEntries(gather, { direction: 'scatter', order, origin });
  const moved = Math.max(
    0,
    entries.findIndex((entry, rank) => entry !== rank + origin),
  );
  return {
    ...{ gather, requests, reading, notation, origin, order, inputs: gather.length },
    ...(names && { names }),
    id: notation,
    label: isPictured
      ? 'A word before and after'
      : `A list of ${direction === 'gather' ? 'sources' : 'destinations'}`,
    example: `input ${moved + origin} goes to output ${entries[moved]}`,
    usesDirection: !isPictured,
    usesOrder: true,
    isSized: true,
  };
}

/** After a space, the second bracket must hold only numbers, since it could be a remark such as "(4 bits)". */
const CYCLES_IN_A_ROW = /\(\d{1,9}(?:(?:, ?| )\d{1,9}){1,512}\)(?:\(\d| {1,9}\(\d[\d, ]{0,2000}\))/;

/** Cycles that stand alone have had their own reader. */
function unreadCycles(text: string): BitloomError {
  const message =
    'These brackets look like cycles, but the text around them is not understood. Keep only the cycles.';
  return mistake({ text }, { text: '(', offset: Math.max(0, text.indexOf('(')) }, message);
}

export function asPermutation({ text, maxBits, direction, order }: Context): WiringReading {
  const parsed = parseUpTo(maxBits, text, { direction, order });
  if (parsed.notation !== 'cycles') return fromParsed(parsed, direction, order);
  throw unreadCycles(text);
}

/** A slip in a permutation makes a mapping, so the reading names what makes it one. */
export function mappingNotes(gather: number[], inputs: number, nameOf: (input: number) => string | number) {
  const uses = new Array<number>(inputs).fill(0);
  for (const source of gather) if (source >= 0) uses[source]++;
  const facts = [
    [range(inputs).filter((input) => uses[input] > 1), 'repeated'] as const,
    [range(inputs).filter((input) => uses[input] === 0), 'left out'] as const,
  ]
    .filter(([own]) => own.length > 0)
    .map(([own, fact]) => `${listed(own.map(nameOf), 3)} ${own.length === 1 ? 'is' : 'are'} ${fact}`);
  return facts.length > 0 ? [`It is not a permutation: ${facts.join(', and ')}.`] : [];
}

export function asMapping({ text, order, inputBits }: Context, first: 0 | 1): WiringReading {
  const { gather, inputBits: inputs, reading } = parseMapping(text, { order, first, inputBits });
  const requests = requestsOf(gather);
  const notes = mappingNotes(gather, inputs, (input) => rankOf(input, inputs, order) + first);
  return {
    ...readingOf(
      { id: 'mapping', notation: 'mapping', label: `Sources, counted from ${first}`, what: '' },
      { gather },
    ),
    ...{ inputs, order, origin: first, usesOrder: true },
    requests: order === 'msb' ? requests.reverse() : requests,
    reading: [reading, ...notes].join(' '),
    example: exampleIn(reading),
    usesDirection: !gather.includes(ZERO),
  };
}

/** Entry i is the destination of input i, and `x` is an idle input. */
function asDestinations(context: Context, first: 0 | 1): WiringReading {
  const { entries, notes } = readEntries(context.text, first);
  const links = entries
    .map((to, rank) => ({ from: { ...to, text: String(rank + first), value: rank + first }, to }))
    .filter(({ to }) => to.value !== DONT_CARE);
  const size = Math.max(entries.length, (max(entries, ({ value }) => value) ?? 0) + 1 - first);
  const description = {
    id: 'mapping',
    notation: 'mapping',
    label: `Destinations, counted from ${first}`,
    what: `the destinations of ${entries.length} inputs`,
    notes,
  } as const;
  return fromLinks(context, links, description, { origin: first, size, usesDirection: true });
}

/** A mapping need not name its first input, so one with no 0 may count from 0 or from 1. */
function firstNumbers({ first }: Context, values: number[]): (0 | 1)[] {
  if (first !== undefined) return [first];
  const largest = max(values) ?? 0;
  if (values.includes(0) || largest < 2) return [0];
  const used = new Set(values.filter((value) => value > 0));
  if (used.size === largest && largest >= 4) return [1, 0];
  return largest >= 4 && (isPowerOfTwo(largest) || largest % 8 === 0 || largest === values.length)
    ? [0, 1]
    : [0];
}

function asMappings(context: Context): WiringReading[] {
  const { entries } = readEntries(context.text, context.first ?? 0);
  const values = entries.map(({ value }) => value);
  // A zero can only be a source, so a list that has one states its direction.
  const read = context.direction === 'scatter' && !values.includes(ZERO) ? asDestinations : asMapping;
  const firsts = firstNumbers(context, values);
  return thoseThatHold(
    ...firsts.map((first) => () => ({
      ...read(context, first),
      id: first === 1 && firsts.length > 1 ? 'mapping-from-1' : 'mapping',
    })),
  );
}

/** A permutation if the list is one, and otherwise a mapping. */
export function asPlainList(context: Context): WiringReading[] {
  try {
    return [asPermutation(context)];
  } catch (error) {
    if (!(error instanceof BitloomError) || error.message.includes('look like cycles')) throw error;
    // As a mapping, only the first of them would be read.
    if (CYCLES_IN_A_ROW.test(context.content)) throw unreadCycles(context.text);
    const mapping = attempt('text', () => asMappings(context));
    if (mapping.ok) return mapping.value;
    const [{ message, ...place }] = mapping.problems;
    const numbers = context.lexemes.filter(({ kind }) => kind === 'number').length;
    const hasBlanks = context.lexemes.some(({ text }) => /^[zx?]$/i.test(text)) && numbers > 0;
    const isAboutMapping = /is missing (?:before|after)|two sources|inputs run from|Port /.test(message);
    const isMapping = (hasBlanks || isAboutMapping) && numbers <= MAX_COMPILED_BITS;
    throw isMapping ? new BitloomError(message, place) : error;
  }
}
