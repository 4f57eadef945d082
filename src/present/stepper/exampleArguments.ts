import { max } from 'd3-array';
import { STACK_TOP } from '../../engine/assembler/listing/addressSpace.ts';
import { ones, range } from '../../engine/bits/word.ts';
import { memoizeLast } from '../../engine/cache.ts';
import type { Convention } from '../../engine/dialects/conventions.ts';
import { type DataFlow, flowOf, isSweep, type Value } from '../../engine/machine/dataFlow.ts';
import { History } from '../../engine/machine/history.ts';
import { parseInputs } from '../../engine/machine/inputs.ts';
import { LaneFormats } from '../../engine/machine/laneFormats.ts';
import type { Executed, Resolved } from '../../engine/machine/machine.ts';
import { addressName } from '../../engine/machine/memory.ts';
import type { Program } from '../../engine/machine/program.ts';
import { feedsOf, isControl, isPlainCopy, unitMovedBy } from '../../engine/machine/provenance.ts';
import { type LaneFormat, typeOfFormat } from '../../engine/machine/typedValues.ts';

/** A listing has no types. Trial runs show which arguments a function reads, and which of them are arrays, counts or masks. */

const TRIAL_STEPS = 600;
const SHORT_TRIAL_STEPS = 200;
/** A multiple of every vector's length, and of any alignment that a stand-in for a pointer may need. */
const COUNT = 32;
const FIRST_ARRAY = 0x4000;
const ARRAY_ROOM = 0x800;
const STACK_ARGUMENTS = 4;
const MAX_ELEMENTS_GIVEN = 128;
const SMALL_NUMBERS = [12, 5, 7, 3];
const PATTERNS = ['0x9ABCDEF0_12345678', '0x0F1E2D3C_4B5A6978'];
const PIXELS = [200, 17, 96, 250, 3, 128, 64, 181, 42, 233, 9, 150, 77, 219, 31];

/** A function that looks for the end of a text would stop at once in empty memory, before it had read its other arguments. */
const STAND_INS = [COUNT, ...range(16).map((index) => FIRST_ARRAY + index * ARRAY_ROOM)].map(
  (address) => `[${address}] = u8: 65..72`,
);

const isNear = (place: Resolved, address: number) =>
  place.kind === 'bytes' && place.address >= address && place.address < address + ARRAY_ROOM;

export class Trial {
  private readonly history: History;
  private readonly program: Program;
  readonly flow: () => DataFlow;

  constructor(program: Program, values: Map<string, string | number>, steps = TRIAL_STEPS) {
    const entries = [...values].map(
      ([name, value]) => `${name} = ${name.startsWith('[') ? `u${program.settings.width}: ` : ''}${value}`,
    );
    this.history = new History(program, parseInputs([...entries, ...STAND_INS].join('\n'), program), steps);
    this.history.extend(steps);
    this.program = program;
    this.flow = memoizeLast(() => flowOf(this.history, 0, steps));
  }

  get runsOn(): boolean {
    return this.history.end !== 'halted' && this.history.totals.steps === TRIAL_STEPS;
  }

  get hasWarned(): boolean {
    return this.history.warnings.length > 0;
  }

  get isStopped(): boolean {
    return this.history.end !== 'halted' && !this.runsOn;
  }

  touches(address: number): boolean {
    return range(this.history.totals.steps).some((index) =>
      this.history
        .record(index + 1)
        .executed.some(({ target, sources }) => [target, ...sources].some((place) => isNear(place, address))),
    );
  }

  /** What the function read of an argument, before it wrote there. */
  inputsAt(name: string): Value[] {
    const index = this.program.registers.find(name)?.index;
    return this.flow().values.filter(
      ({ made, place, readers }) =>
        !made &&
        !(readers.length > 0 && readers.every(({ value }) => isSweep(value))) &&
        (place.kind === 'register' ? place.index === index : `[${addressName(place.address)}]` === name),
    );
  }

  accessesNear(address: number): Value[] {
    return this.flow().values.filter(({ place }) => isNear(place, address));
  }
}

/** Some values, and all that are made from them by copying, as far as a spill to the stack and back. */
function withCopies(values: Value[]): Value[] {
  const all = new Set(values);
  for (const { readers } of all)
    for (const { value } of readers) if (value.made && isPlainCopy(value.made.executed)) all.add(value);
  return [...all];
}

const usesOf = (values: Value[]) =>
  withCopies(values).flatMap(({ readers }) =>
    readers.flatMap(({ value, source }) => (value.made ? { value, source, ...value.made } : [])),
  );

/** An instruction that keeps the lanes which it does not write has no use for them. */
const feedsLaneZero = ({ executed, source }: { executed: Executed; source: number }) =>
  isControl(executed, source) ||
  feedsOf(executed, ones(Math.min(8, executed.target.width)))[source] !== 0n ||
  executed.sources[source] !== executed.target;

/** Some values, and all that depend on them. */
function withResults(values: Value[]): Value[] {
  const all = new Set(values);
  for (const { readers } of all) for (const { value } of readers) all.add(value);
  return [...all];
}

const reachesBranch = (values: Value[]) => withResults(values).some(({ isTested }) => isTested);

/** Letters show where lanes go, but they make poor numbers to compute with. */
const isOnlyMoved = (values: Value[]) =>
  withResults(values).every(
    ({ made }) =>
      !made || made.executed.operation.flow === 'move' || made.executed.operation.flow === 'bitwise',
  );

export function elementsFor({ bits, kind }: LaneFormat, count: number, seed: number): string {
  const elements = range(count).map((index) => {
    const pixel = PIXELS[(index + 4 * seed) % PIXELS.length];
    if (kind === 'float') return (index + 1 + seed) / 2;
    return bits === 8 && kind !== 'signed' ? pixel : (pixel % 23) - (kind === 'signed' ? 6 : 0);
  });
  return elements.join(' ');
}

export const lettersFor = (count: number, seed: number) =>
  range(count)
    .map((lane) => `${'abcdefghijklmnop'[seed % 16]}${lane}`)
    .join(' ');

function arrayFor(
  accesses: Value[],
  address: number,
  formats: LaneFormats,
  seed: number,
  hasCount: boolean,
): string {
  const reads = accesses.filter(({ made }) => !made);
  const laned = [...reads, ...accesses]
    .map((value) => formats.of(value))
    .find((format) => format && typeOfFormat(format));
  const bits =
    laned?.bits ??
    accesses.map((value) => formats.of(value)?.bits).find(Boolean) ??
    Math.min(...accesses.map(({ place }) => place.width));
  const isUntyped = !laned && accesses[0].place.width > 64;
  const format: LaneFormat = laned ?? {
    bits: bits > 64 ? 8 : bits,
    kind: bits === 8 || isUntyped ? 'unsigned' : 'signed',
  };
  if (format.bits === 8 && !laned && !hasCount && reachesBranch(reads)) return '"Hello, lanes"';

  const end =
    max(accesses, ({ place }) => (place.kind === 'bytes' ? place.address + place.width / 8 : 0)) ?? address;
  const count = Math.max(hasCount ? COUNT : 1, Math.ceil((8 * (end - address)) / format.bits));
  const type = typeOfFormat(format);
  if (reads.length === 0) return `${type}[${count}]:`;
  if (isUntyped && count <= COUNT && isOnlyMoved(reads)) return `${type}[]: ${lettersFor(count, seed)}`;
  return `${type}[${count > MAX_ELEMENTS_GIVEN ? count : ''}]: ${elementsFor(format, Math.min(count, MAX_ELEMENTS_GIVEN), seed)}`;
}

function vectorFor(inputs: Value[], formats: LaneFormats, seed: number): string {
  const width = max(inputs, ({ place }) => place.width) ?? 0;
  const format = inputs.map((value) => formats.of(value)).find(Boolean) ?? { bits: 8, kind: 'bits' };
  const type = typeOfFormat(format);
  const isOneFloat = usesOf(inputs).every(({ record }) =>
    /s[sd](?:2|$)|^v?mov/.test(record.packet.statements[0].instruction.name),
  );
  const count = format.kind === 'float' && isOneFloat ? 1 : width / format.bits;
  return type
    ? `${type}: ${elementsFor(format, count, 2 * seed + 2)}`
    : `u${format.bits}: ${lettersFor(count, seed)}`;
}

export function numberFor(inputs: Value[], seed: number): string {
  const uses = usesOf(inputs);
  const cutsBits = uses.some(({ executed, source }) => {
    const { flow } = executed.operation;
    if (flow === 'move')
      return !isControl(executed, source) && executed.sources.length > 1 && unitMovedBy(executed, 8) < 8;
    return flow === 'bitwise' && executed.target.width > 1;
  });
  if (!cutsBits) return String(SMALL_NUMBERS[seed % SMALL_NUMBERS.length]);
  const pattern = PATTERNS[seed % PATTERNS.length];
  return inputs.some(({ place }) => place.width === 64) ? pattern : `0x${pattern.slice(-8)}`;
}

/** Inputs that give the function something to work on. They are a guess, and the page says so. */
export function exampleArguments(program: Program, convention: Convention): string {
  const { width } = program.settings;
  const stack = range(STACK_ARGUMENTS).map((slot) => `[${addressName(STACK_TOP + (slot * width) / 8)}]`);
  const candidates = [...convention.arguments, ...stack];
  const addressOf = (name: string) => FIRST_ARRAY + ARRAY_ROOM * candidates.indexOf(name);
  const trialWith = (pointers: string[], number = COUNT, steps?: number) =>
    new Trial(
      program,
      new Map(candidates.map((name) => [name, pointers.includes(name) ? addressOf(name) : number])),
      steps,
    );

  // Other numbers take other paths, which may read other arguments.
  const paths = [
    trialWith([], COUNT, SHORT_TRIAL_STEPS),
    trialWith([], 1, SHORT_TRIAL_STEPS),
    trialWith([], 0, SHORT_TRIAL_STEPS),
  ];
  const last = candidates.findLastIndex((name) => paths.some((path) => path.inputsAt(name).length > 0));
  const used = candidates.slice(0, last + 1);
  const pointers = used.filter((name) => trialWith([name]).touches(addressOf(name)));
  const trial = trialWith(pointers);
  const formats = new LaneFormats(trial.flow(), []);
  const isCharacter = (name: string) =>
    pointers.length > 0 &&
    usesOf(trial.inputsAt(name)).some(
      ({ value, executed, source }) => value.place.width === 1 && executed.sources[source].width === 8,
    );
  const counts = used.filter(
    (name) =>
      pointers.length > 0 &&
      !pointers.includes(name) &&
      !isCharacter(name) &&
      reachesBranch(trial.inputsAt(name)),
  );

  const values = new Map<string, string>();
  for (const [seed, name] of used.entries()) {
    const accesses = pointers.includes(name) ? trial.accessesNear(addressOf(name)) : [];
    if (accesses.length > 0)
      values.set(name, arrayFor(accesses, addressOf(name), formats, seed, counts.length > 0));
    else if (isCharacter(name)) values.set(name, "'l'");
    else if (pointers.includes(name)) values.set(name, `u8[${COUNT}]:`);
    else
      values.set(
        name,
        counts.includes(name) ? String(COUNT) : numberFor(trial.isStopped ? [] : trial.inputsAt(name), seed),
      );
  }
  // A large number may be a loop's count after all.
  if (pointers.length === 0 && new Trial(program, values).runsOn)
    for (const [seed, name] of used.entries()) values.set(name, numberFor([], seed));

  for (const [seed, name] of convention.vectorArguments.entries()) {
    const inputs = trial.inputsAt(name).filter((value) => usesOf([value]).some(feedsLaneZero));
    const whole = program.registers.all[program.registers.named(name).index];
    const isWider = inputs.some(({ place }) => place.width > program.registers.named(name).width);
    if (inputs.length > 0) values.set(isWider ? whole.name : name, vectorFor(inputs, formats, seed));
  }
  const isBareOnStack = (name: string, value: string) => name.startsWith('[') && !/[:"]/.test(value);
  return [...values]
    .map(([name, value]) => `${name} = ${isBareOnStack(name, value) ? `i${width}: ` : ''}${value}`)
    .join('\n');
}
