import { formatWord, fromBits, fromLanes, lg, range, toLanes } from '../bits/word.ts';
import { route } from '../networks/route.ts';
import type { Stage } from '../networks/stage.ts';
import { inputWidthOf, type Mapping } from '../permutation/mapping.ts';
import { type Gather, invert } from '../permutation/permutation.ts';
import { controlWordsOf } from '../semantics/operations.ts';
import { groupedBy, maskOf } from './code/plan.ts';
import { isBusy } from './stageSearch.ts';

/** The papers' ways to permute one word, as `perm` programs that take it from r1 and leave it there. */
export interface Compiled {
  lines: string[];
  /** The registers that must hold control words at the start. */
  constants: Record<string, bigint>;
  memory?: { address: number; bytes: Uint8Array }[];
  /** For a network method: its stages, and how many of them each instruction takes. */
  stages?: { all: Stage[]; each: number };
  /** For a method that builds its result in pieces: the outputs that each piece fills, and the lines that make it. */
  pieces?: { outputs: number[]; lines: number[]; how: string }[];
}

const FIRST_CONTROL = 11;
const FIRST_PART = 31;

export function controlRegisters(words: bigint[], first = FIRST_CONTROL): Record<string, bigint> {
  return Object.fromEntries(words.map((word, index) => [`r${first + index}`, word]));
}

const control = (index: number) => `r${FIRST_CONTROL + index}`;
const part = (index: number) => `r${FIRST_PART + index}`;

function stagePairs(stages: Stage[], mnemonic: (first: Stage, second: Stage) => string): Compiled {
  const words = controlWordsOf(stages);
  // An odd stage out is paired with itself, under controls that are all 0.
  const lines = words.map(
    (_, index) =>
      `${mnemonic(stages[2 * index], stages[2 * index + 1] ?? stages[2 * index])} r1, r1, ${control(index)}`,
  );
  return { lines, constants: controlRegisters(words), stages: { all: stages, each: 2 } };
}

export function crossOf(stages: Stage[]): Compiled {
  return stagePairs(stages, (first, second) => `cross,${lg(first.distance)},${lg(second.distance)}`);
}

/** The method of Yang, Vachharajani and Lee (2000): a Beneš network without its idle stages. */
export function byCross(gather: Gather): Compiled {
  return crossOf(route(gather).stages.filter(isBusy));
}

export function byOmflip(gather: Gather): Compiled {
  const digit = (stage: Stage) => (stage.wiring === 'omega' ? 0 : 1);
  return stagePairs(
    route(gather, 'omega-flip').stages,
    (first, second) => `omflip,${digit(first)}${digit(second)}`,
  );
}

/** A radix sort. Bits of one rising run are already in order, so the run's number is the whole key. */
export function grpMasks(gather: Gather): bigint[] {
  const runOf = runNumbers(gather);
  let keys = invert(gather).map((output) => runOf[output]);
  return range(lg(runOf[runOf.length - 1] + 1)).map((digit) => {
    const goesRight = (key: number) => ((key >> digit) & 1) === 0;
    const mask = fromBits(keys.map((key) => Number(goesRight(key))));
    keys = [...keys.filter(goesRight), ...keys.filter((key) => !goesRight(key))];
    return mask;
  });
}

/** For each entry, the rising run that it is in. */
export function runNumbers(gather: Gather): number[] {
  let run = 0;
  return gather.map((source, output) => (source < gather[output - 1] ? ++run : run));
}

export function byGrp(gather: Gather): Compiled {
  const masks = grpMasks(gather);
  return {
    lines: masks.map((_, index) => `grp r1, r1, ${control(index)}`),
    constants: controlRegisters(masks),
  };
}

/** The butterfly's control words, and the inverse butterfly's. */
export function benesControls(gather: Gather): [bigint[], bigint[]] {
  return controlsOfHalves(route(gather).stages);
}

function controlsOfHalves(stages: Stage[]): [bigint[], bigint[]] {
  return [
    controlWordsOf(stages.slice(0, stages.length / 2)),
    controlWordsOf(stages.slice(stages.length / 2)),
  ];
}

export function byBfly(
  gather: Gather,
  { target = 'r1', source = 'r1', first = FIRST_CONTROL } = {},
): Compiled {
  const { stages } = route(gather);
  const constants = controlRegisters(controlsOfHalves(stages).flat(), first);
  const names = Object.keys(constants);
  const half = names.length / 2;
  const lines = [
    `bfly ${target}, ${source}, ${names.slice(0, half).join(', ')}`,
    `ibfly ${target}, ${target}, ${names.slice(half).join(', ')}`,
  ];
  return { lines, constants, stages: { all: stages, each: stages.length / 2 } };
}

/** A balanced tree, so that a wide core can do each level at once. */
export function joinParts(parts: string[], target: string): string[] {
  const lines: string[] = [];
  for (let gap = 1; gap < parts.length; gap *= 2) {
    for (let index = 0; index + gap < parts.length; index += 2 * gap) {
      lines.push(
        `or ${2 * gap >= parts.length ? target : parts[index]}, ${parts[index]}, ${parts[index + gap]}`,
      );
    }
  }
  return lines;
}

/** A lone piece goes straight to the result. */
const partsFor = (count: number) => (count === 1 ? ['r1'] : range(count).map(part));
const outputsWhere = (mapping: Mapping, isIn: (source: number, output: number) => boolean) =>
  range(mapping.length).filter((output) => mapping[output] >= 0 && isIn(mapping[output], output));

/** For a bit that nothing is asked of, any source will do. */
const orAny = (mapping: Mapping, width: number) =>
  range(width).map((output) => BigInt(Math.max(0, mapping[output] ?? 0)));

export function byPperm(mapping: Mapping): Compiled {
  const parts = partsFor(Math.ceil(mapping.length / 8));
  const sources = orAny(mapping, 64);
  const words = parts.map((_, byte) => fromLanes(sources.slice(8 * byte, 8 * byte + 8), 8));
  const lines = parts.map((target, byte) => `pperm,${byte} ${target}, r1, ${control(byte)}`);
  const pieces = parts.map((_, byte) => ({
    outputs: outputsWhere(mapping, (_source, output) => output >> 3 === byte),
    lines: [byte],
    how: `One pperm fills byte ${byte}: its control word lists the eight sources`,
  }));
  return { lines: [...lines, ...joinParts(parts, 'r1')], constants: controlRegisters(words), pieces };
}

/** For each of a nibble's four places: fetch the nibbles that hold its bits, then sieve those bits out. */
export function bySwperm(mapping: Mapping): Compiled {
  const parts = partsFor(4);
  const sources = parts.map((_, place) =>
    orAny(mapping, 64).filter((_source, output) => output % 4 === place),
  );
  const nibbles = sources.map((list) =>
    fromLanes(
      list.map((source) => source >> 2n),
      4,
    ),
  );
  const choices = [0, 2].map((place) => fromLanes([...sources[place], ...sources[place + 1]], 2));
  const lines = [
    ...parts.map((target, place) => `swperm ${target}, r1, ${control(place)}`),
    ...parts.map(
      (target, place) => `sieve,${place % 2},${place} ${target}, ${target}, ${control(4 + (place >> 1))}`,
    ),
  ];
  const pieces = parts.map((_, place) => ({
    outputs: outputsWhere(mapping, (_source, output) => output % 4 === place),
    lines: [place, 4 + place],
    how: `For bit ${place} of every nibble, swperm fetches the nibble that holds its source, and sieve picks the bit out`,
  }));
  return {
    lines: [...lines, ...joinParts(parts, 'r1')],
    constants: controlRegisters([...nibbles, ...choices]),
    pieces,
  };
}

/** A table for each byte of the input gives that byte's bits in their final places. */
export function byTable(mapping: Mapping, width = 64): Compiled {
  const parts = partsFor(Math.ceil(inputWidthOf(mapping) / 8));
  const entryBytes = width / 8;
  const pieces = parts.map((_, byte) => ({
    outputs: outputsWhere(mapping, (source) => source >> 3 === byte),
    lines: [byte, parts.length + byte],
    how: `Input byte ${byte} picks one of 256 table entries, which holds its bits in their final places`,
  }));
  const entries = pieces.flatMap(({ outputs }) =>
    range(256).map((index) => maskOf(outputs.filter((output) => (index >> (mapping[output] % 8)) & 1))),
  );
  const bytes = Uint8Array.from(entries.flatMap((entry) => toLanes(entry, width, 8).map(Number)));
  const lines = [
    ...parts.map((target, byte) => `extr ${target}, r1, ${8 * byte}, 8`),
    ...parts.map((target, byte) => `ld ${target}, ${256 * entryBytes * byte}(${target}*${entryBytes})`),
  ];
  return {
    lines: [...lines, ...joinParts(parts, 'r1')],
    constants: {},
    memory: [{ address: 0, bytes }],
    pieces,
  };
}

/** Bits that travel the same distance share a mask and a shift. */
export function byShifts(mapping: Mapping, { target = 'r1', source = 'r1' } = {}): Compiled {
  const groups = groupedBy(
    outputsWhere(mapping, () => true),
    (output) => output - mapping[output],
  );
  const lines: string[] = [];
  const pieces = groups.map((outputs, index) => {
    const distance = outputs[0] - mapping[outputs[0]];
    const sum = index === groups.length - 1 ? target : 'sum';
    const moved = index === 0 ? sum : 't';
    const start = lines.length;
    lines.push(
      `and ${moved}, ${source}, ${formatWord(maskOf(outputs.map((output) => mapping[output])), 4, 'hex')}`,
    );
    if (distance !== 0)
      lines.push(`${distance > 0 ? 'shl' : 'shr'} ${moved}, ${moved}, ${Math.abs(distance)}`);
    if (index > 0) lines.push(`or ${sum}, sum, t`);
    const way =
      distance === 0 ? 'stay where they are' : `go ${Math.abs(distance)} ${distance > 0 ? 'left' : 'right'}`;
    return {
      outputs,
      lines: range(lines.length).slice(start),
      how: `One mask takes all the bits that ${way}`,
    };
  });
  return { lines: groups.length === 0 ? [`li ${target}, 0`] : lines, constants: {}, pieces };
}
