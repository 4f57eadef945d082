import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { attempt, BitloomError } from '../engine/errors.ts';
import { MAX_ROUTED_BITS } from '../engine/limits.ts';
import { dependsOnPorts } from '../engine/networks/ports.ts';
import {
  type Direction,
  FORMAT_1_READING,
  MAPPING_READING,
  type Order,
} from '../engine/permutation/convention.ts';
import { parseMapping } from '../engine/permutation/parseMapping.ts';
import { isSame } from '../engine/permutation/permutation.ts';
import { pickWiring, type WiringReading, type WiringReadings } from '../engine/permutation/readWiring.ts';
import { recogniseTable } from '../engine/permutation/recognise.ts';
import { eitherOf, quoted } from '../engine/text/phrases.ts';
import { locating, readText } from './input.ts';

/** The argument and the flags by which a command takes a wiring. */

export interface WiringFlags {
  file?: string;
  /** Absent unless the user gives it. */
  direction?: Direction;
  order: Order;
  reading?: string;
  width?: number;
  mapping?: boolean;
  first?: 0 | 1;
  inputBits?: number;
}

export function withWiringFlags(command: Command): Command {
  return command
    .argument(
      '[wiring]',
      'a permutation, mapping or set of requests, or a file that holds it; standard input if left out',
    )
    .option('--file <path>', 'read the wiring from this file')
    .option('--direction <name>', 'whether a bare list is a gather (the default) or a scatter')
    .option('--order <end>', 'count from the right (lsb) or the left (msb)', 'lsb')
    .option('--reading <id>', 'which reading is meant, if the text has several');
}

/** The argument is a file if there is one of that name, and otherwise the text itself. */
function fileIn(argument: string | undefined, { file }: WiringFlags): string | undefined {
  if (file !== undefined && argument !== undefined)
    throw new BitloomError('Give the wiring or --file, not both.');
  if (argument === undefined) {
    if (file === undefined && process.stdin.isTTY)
      throw new BitloomError('Give a wiring, a file, or text on standard input.');
    return file ?? '-';
  }
  // A mistyped path should be reported as that, not read as a wiring.
  return argument === '-' || existsSync(argument) || /\.[a-z]+$/i.test(argument) ? argument : undefined;
}

const warn = (message: string) => console.error(`bitloom: ${message}`);

function pick(text: string, flags: WiringFlags, id: string): WiringReadings {
  return pickWiring(text, { ...flags, pick: id, maxBits: MAX_ROUTED_BITS });
}

function named(text: string, flags: WiringFlags, id: string): WiringReadings {
  const wiring = pick(text, flags, id);
  if (wiring.id === id) return wiring;
  const ids = eitherOf([wiring, ...wiring.others].map((reading) => reading.id));
  throw new BitloomError(`The text has no reading ${quoted(id)}. Give --reading ${ids}.`);
}

function listReadings(wiring: WiringReadings): WiringReadings {
  if (wiring.others.length === 0) return wiring;
  const readings = [wiring, ...wiring.others];
  warn(`The text has ${readings.length} readings. The first was taken, and --reading picks one:`);
  const column = Math.max(...readings.map(({ id }) => id.length));
  for (const { id, label, example } of readings)
    console.error(`  ${id.padEnd(column)}  ${label} (${example})`);
  return wiring;
}

/** A flag that was released keeps its meaning, and so does a text whose first reading was a fair one. */
function asReleased(text: string, flags: WiringFlags): WiringReadings {
  if (flags.mapping) {
    const wiring = attempt('text', () => pick(text, flags, MAPPING_READING)).value;
    // Of a list that is no mapping, the mapping's own mistake says most.
    if (!wiring || ['list', 'mapping'].includes(wiring.notation)) parseMapping(text, flags);
    return listReadings(wiring ?? pick(text, flags, MAPPING_READING));
  }
  const old = pick(text, flags, FORMAT_1_READING);
  if (old.id !== FORMAT_1_READING) return listReadings(old);
  const { value: today, problems } = attempt('text', () => pick(text, flags, ''));
  if (!today) {
    warn(`Check the reading, since line ${problems[0].line ?? 1} may hold a mistake. ${problems[0].message}`);
    return old;
  }
  const kept = [today, ...today.others].find(({ gather }) => isSame(gather, old.gather));
  if (kept) return listReadings(pick(text, flags, kept.id));
  if (flags.direction === undefined) {
    warn(`The text states its direction, which is believed. With --direction gather, ${old.example}.`);
    return listReadings(today);
  }
  warn(`--direction overrides what the text states. Without it, ${today.example}.`);
  return old;
}

/** A standard's table, read in another convention, gives a result that is proved and yet is not the cipher's. */
function warnOfMisreading(text: string, { mapping }: WiringFlags, wiring?: WiringReading): void {
  const known = recogniseTable(text);
  const isBare = !wiring || wiring.usesOrder;
  if (!known || !isBare || (wiring && isSame(known.gather, wiring.gather))) return;
  const { direction, order, first, inputBits } = known.options;
  const flags = inputBits
    ? `--mapping --order ${order} --first ${first} --input-bits ${inputBits}`
    : `--direction ${direction} --order ${order}${mapping ? ', without --mapping' : ''}`;
  warn(`This looks like the ${known.name}. To read it as it is printed, use ${flags}`);
}

interface ReadingRules {
  /** `bitloom compile` was released with `parsePermutation`. */
  keepsReleasedReadings?: boolean;
  /** The number of ports for a text that does not fix it, if no flag does. */
  widthFor?: (wiring: WiringReading) => number;
}

/** Reads the wiring, and says on standard error if it has other readings. */
export function wiringIn(
  argument: string | undefined,
  flags: WiringFlags,
  { keepsReleasedReadings = false, widthFor }: ReadingRules = {},
): WiringReadings {
  const file = fileIn(argument, flags);
  const text = file === undefined ? (argument as string) : readText(file);
  let wiring: WiringReadings | undefined;
  try {
    wiring = locating(file, () => {
      const first =
        widthFor && flags.width === undefined ? pick(text, flags, flags.reading ?? '') : undefined;
      const sized =
        first && widthFor && dependsOnPorts(first, widthFor(first))
          ? { ...flags, width: widthFor(first) }
          : flags;
      if (flags.reading !== undefined) return named(text, sized, flags.reading);
      return keepsReleasedReadings ? asReleased(text, sized) : listReadings(pick(text, sized, ''));
    });
    return wiring;
  } finally {
    warnOfMisreading(text, flags, wiring);
  }
}
