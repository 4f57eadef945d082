import { range } from '../bits/word.ts';
import { attempt, BitloomError, checkChoice, checkOptions, checkString } from '../errors.ts';
import { MAX_ROUTED_BITS, MAX_TEXT_LENGTH } from '../limits.ts';
import { counted, withCommas } from '../text/phrases.ts';
import {
  DIRECTIONS,
  FORMAT_1_READING,
  MAPPING_READING,
  ORDERS,
  rankOf,
  splitMappingSettings,
} from './convention.ts';
import { parseUpTo } from './parse.ts';
import { isSame } from './permutation.ts';
import { contextOf } from './wiring/context.ts';
import { checkNothingLeftOut } from './wiring/ellipses.ts';
import { mistake, numberOf } from './wiring/lexemes.ts';
import { asMapping, fromParsed } from './wiring/plainList.ts';
import { READERS } from './wiring/readers.ts';
import { renamed, thoseThatHold } from './wiring/readings.ts';
import type { Context, WiringOptions, WiringReading, WiringReadings } from './wiring/types.ts';

export type {
  WiringOptions,
  WiringReading,
  WiringReadings,
  WiringRequest,
} from './wiring/types.ts';

function checkInput(text: string, options: WiringOptions): void {
  const { direction = 'gather', order = 'lsb', first = 0, width = 1 } = options;
  checkChoice('direction', direction, DIRECTIONS);
  checkChoice('order', order, ORDERS);
  checkChoice('first number', first, [0, 1]);
  if (!Number.isInteger(width) || width < 1 || width > MAX_ROUTED_BITS)
    throw new BitloomError(`The width is a whole number of ports, from 1 to ${withCommas(MAX_ROUTED_BITS)}.`);
  if (text.length > MAX_TEXT_LENGTH)
    throw new BitloomError(`The text has ${withCommas(text.length)} characters, past the limit of 1 MB.`);
}

/** Readers of requests check each port themselves. This is for lists, letters and code. */
function checkFits(context: Context, reading: WiringReading): WiringReading {
  const { width = Infinity, lexemes } = context;
  const size = Math.max(reading.gather.length, reading.inputs);
  if (size <= width) return reading;
  const last = width - 1 + reading.origin;
  const stray = lexemes.findLast(
    (lexeme) => lexeme.kind === 'number' && numberOf(lexeme) === size - 1 + reading.origin,
  );
  const message = `Port ${size - 1 + reading.origin} is out of range: the ${counted(width, 'port')} run from ${reading.origin} to ${last}.`;
  throw mistake(context, stray ?? lexemes[0], message);
}

function distinct(readings: WiringReading[]): WiringReading[] {
  return readings.filter(
    ({ gather }, index) => readings.findIndex((other) => isSame(other.gather, gather)) === index,
  );
}

/** Requests on ports 1 to 4 of a network of 8 may count from 1, but more often they leave port 0 idle. */
function withBothOrigins(context: Context, readings: WiringReading[]): WiringReading[] {
  const [first] = readings;
  const isOfPorts = ['arrows', 'cycles', 'pairs', 'table'].includes(first.notation);
  const isOpen =
    context.width !== undefined &&
    context.stated.origin === undefined &&
    readings.every(({ origin }) => origin === 1);
  if (!isOfPorts || !isOpen) return readings;
  const [fromZero] =
    attempt('text', () => firstReadings({ ...context, stated: { ...context.stated, origin: 0 } })).value ??
    [];
  if (fromZero?.origin !== 0) return readings;
  return [
    renamed(fromZero, `${first.id}-from-0`, 'The first port is 0'),
    renamed(first, first.id, 'The first port is 1'),
    ...readings.slice(1),
  ];
}

/** Where the readings' own examples are alike, each gets one at the first input on which they differ. */
function withTellingExamples(readings: WiringReading[]): WiringReading[] {
  const [{ origin, order, inputs, gather }] = readings;
  const isComparable = readings.every(
    (other) => other.origin === origin && other.order === order && other.gather.length === gather.length,
  );
  if (!isComparable || new Set(readings.map(({ example }) => example)).size === readings.length)
    return readings;
  const destinations = readings.map(({ requests }) => new Map(requests));
  const input = range(inputs).find(
    (each) => new Set(destinations.map((of) => of.get(each))).size === readings.length,
  );
  if (input === undefined) return readings;
  return readings.map((reading, index) => {
    const output = destinations[index].get(input);
    const goes =
      output === undefined ? 'is idle' : `goes to output ${rankOf(output, gather.length, order) + origin}`;
    return { ...reading, example: `input ${rankOf(input, inputs, order) + origin} ${goes}` };
  });
}

/** Every fair reading, the likeliest first. */
function readingsOf(text: string, options: WiringOptions, maxBits: number): WiringReading[] {
  const context = contextOf(text, options, maxBits);
  const readings = firstReadings(context);
  if (readings[0].notation !== 'formula') checkNothingLeftOut(context);
  return withTellingExamples(withBothOrigins(context, readings));
}

/** Those of the first reader that knows the notation. */
function firstReadings(context: Context): WiringReading[] {
  for (const read of READERS) {
    const readings = read(context) ?? [];
    if (readings.length > 0)
      return distinct(thoseThatHold(...readings.map((reading) => () => checkFits(context, reading))));
  }
  throw new Error('The last reader takes any text.');
}

/** Reads any permutation, mapping or set of requests. A text that states its direction is believed. */
export function readWiring(text: string, options: WiringOptions = {}): WiringReadings {
  checkString('text', text);
  checkOptions(options);
  checkInput(text, options);
  const [likeliest, ...others] = readingsOf(text, options, MAX_ROUTED_BITS);
  return { ...likeliest, others };
}

function inFormat1(text: string, options: WiringOptions, maxBits: number): WiringReadings | undefined {
  const { direction = 'gather', order = 'lsb' } = options;
  const parsed = attempt('text', () => parseUpTo(maxBits, text, { direction, order }));
  if (!parsed.ok) return undefined;
  const old = renamed(fromParsed(parsed.value, direction, order), FORMAT_1_READING, 'As it was saved');
  const today = attempt('text', () => readingsOf(text, options, maxBits)).value ?? [];
  const isUnchanged = today.length === 0 || isSame(today[0].gather, old.gather);
  return { ...old, others: isUnchanged ? [] : today.filter(({ gather }) => !isSame(gather, old.gather)) };
}

function asOnlyMapping(text: string, options: WiringOptions, maxBits: number): WiringReadings | undefined {
  const { value } = attempt('text', () => asMapping(contextOf(text, options, maxBits), options.first ?? 0));
  return value && { ...value, id: MAPPING_READING, usesDirection: false, others: [] };
}

/**
 * The reading with the id `pick`, or else the likeliest. `FORMAT_1_READING` picks that of `parsePermutation`, and
 * `MAPPING_READING` that of `parseMapping`. Gives up early on text that is plainly for more than `maxBits`. The caller
 * checks the exact size.
 */
export function pickWiring(
  text: string,
  given: WiringOptions & { pick: string; maxBits: number },
): WiringReadings {
  const { id, first, inputBits } = splitMappingSettings(given.pick);
  const options = { ...given, first: first || given.first, inputBits: inputBits || given.inputBits };
  checkInput(text, options);
  const { maxBits } = options;
  const readAsBefore = { [FORMAT_1_READING]: inFormat1, [MAPPING_READING]: asOnlyMapping };
  const old =
    id === FORMAT_1_READING || id === MAPPING_READING ? readAsBefore[id](text, options, maxBits) : undefined;
  if (old) return old;
  const readings = readingsOf(text, options, maxBits);
  const picked = readings.find((reading) => reading.id === id) ?? readings[0];
  return { ...picked, others: readings.filter((reading) => reading !== picked) };
}
