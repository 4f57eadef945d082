import { group } from 'd3-array';
import { field, range } from '../../engine/bits/word.ts';
import { meaningOfRegister } from '../../engine/dialects/conventions.ts';
import { MEMORY_BYTES } from '../../engine/limits.ts';
import { type DataFlow, isSweep } from '../../engine/machine/dataFlow.ts';
import type { History } from '../../engine/machine/history.ts';
import type { Input } from '../../engine/machine/inputs.ts';
import { formatLanes } from '../../engine/machine/inputText.ts';
import type { Bytes, Location, Machine, StepRecord } from '../../engine/machine/machine.ts';
import { addressRegisters, placesIn, type Register } from '../../engine/machine/operation.ts';
import type { Program } from '../../engine/machine/program.ts';
import { type LaneFormat, typeOfFormat } from '../../engine/machine/typedValues.ts';
import { formatNumber, numberIn } from '../../engine/subwords/arithmetic.ts';
import { elementsAt } from './arrays.ts';
import type { Formatter } from './formatter.ts';
import type { ArrayView, LaneView, MemoryView, RegisterView } from './types.ts';

const ROW_BYTES = 16;
const ROWS = 8;
const MAX_ELEMENTS_SHOWN = 256;

function covers(outer: Register, inner: Register): boolean {
  const [start, innerStart] = [outer, inner].map(({ part }) => part?.shift ?? 0);
  return (
    outer.index === inner.index && start <= innerStart && start + outer.width >= innerStart + inner.width
  );
}

const registersSetBy = (inputs: readonly Input[]) =>
  inputs.flatMap((input) => ('register' in input ? input.register : []));

/** Each register by the narrowest name that covers its uses, and by one of their own names if that will do. */
function byNarrowestName({ registers: { all, parts } }: Program, used: Register[]): Register[] {
  const usesOf = group(used, ({ index }) => index);
  return all.flatMap(({ index }) => {
    const uses = usesOf.get(index) ?? [];
    const names = [...uses, ...parts, ...all].sort((one, other) => one.width - other.width);
    return (uses.length > 0 && names.find((name) => uses.every((use) => covers(name, use)))) || [];
  });
}

/** The registers that the program or its inputs mention. */
export function registersInUse({ program }: Machine, inputs: readonly Input[]): Register[] {
  const used = new Set(registersSetBy(inputs));
  for (const packet of program.packets) {
    if (packet.guard) used.add(packet.guard);
    for (const place of placesIn(packet)) {
      for (const register of place.kind === 'register' ? [place] : addressRegisters(place))
        used.add(register);
    }
  }
  return byNarrowestName(program, [...used]);
}

/** A listing may have many functions, so only the registers that the run has come to are listed, with those `known` before. */
export function registersReached(
  program: Program,
  flow: DataFlow,
  inputs: readonly Input[],
  known: Register[],
): Register[] {
  const reached = flow.values.filter(
    (value) =>
      (value.made && !isSweep(value)) ||
      value.readers.some((reader) => !isSweep(reader.value)) ||
      value.isAddress ||
      value.isTested,
  );
  const registers = reached.flatMap(({ place }) =>
    place.kind === 'register' && place.fixed === undefined ? place : [],
  );
  const byName = new Map(
    [...known, ...registers, ...registersSetBy(inputs)].map((register) => [register.name, register]),
  );
  return byNarrowestName(program, [...byName.values()]);
}

/** Names of the user's own that are read but never given a value: most likely slips for a register or a number. */
export function unsetNames({ program }: Machine, used: Register[], inputs: readonly Input[]): string[] {
  const set = new Set([
    ...program.packets.flatMap(({ assignments }) => assignments.map(({ target }) => target)),
    ...registersSetBy(inputs),
  ]);
  return used
    .filter((register) => program.registers.isInvented(register) && !set.has(register))
    .map(({ name }) => name);
}

export const byteAt = (address: number): Bytes => ({ kind: 'bytes', address, width: 8 });

/** The first byte that the inputs or the program's data fill. */
export function firstFilled({ program }: Machine, inputs: readonly Input[]): Bytes {
  return byteAt([...inputs.filter((input) => 'address' in input), ...program.data][0]?.address ?? 0);
}

export function accessIn({ executed }: StepRecord): Bytes | undefined {
  const places = executed.flatMap(({ target, sources }) => [target, ...sources]);
  return places.find((place) => place.kind === 'bytes');
}

/** Reads places after a step and before it. Winding the run is slow, so it is done once for all of them. */
function laneReader(history: History, step: number, places: Location[], formatter: Formatter) {
  const earlierStep = Math.max(0, step - 1);
  const [before, after] = [earlierStep, step].map(
    (when) => new Map(places.map((place) => [place, history.at(when).read(place)])),
  );
  return (place: Location, format?: LaneFormat) => {
    const [old, value] = [before.get(place) ?? 0n, after.get(place) ?? 0n];
    const word = formatter.word(place, value, step, format);
    const bits = place.kind === 'bytes' ? place.width : formatter.laneBits(word);
    const earlier = formatter.cells(
      { ...formatter.word(place, old, earlierStep, word.format), format: word.format },
      bits,
    );
    const lanes = formatter.cells(word, bits).map(
      (cell, lane): LaneView => ({
        ...cell,
        isChanged: cell.text !== earlier[lane].text || field(old ^ value, lane * bits, bits) !== 0n,
      }),
    );
    return { word, bits, lanes };
  };
}

/** Memory takes its lanes from the array that it is in, or else from the access. */
function memoryFormatAt(followed: Bytes, step: number, { isAutomatic, display, run }: Formatter): LaneFormat {
  if (!isAutomatic) return { bits: Math.max(8, display.lane), kind: 'bits' };
  const format = run.formats?.().declared(followed, step) ?? run.formats?.().at(followed, step);
  const isNumber = [16, 32, 64].includes(followed.width) && !followed.spread;
  return format && format.kind !== 'mask' ? format : { bits: isNumber ? followed.width : 8, kind: 'bits' };
}

function registerView(
  { name, width, index }: Register,
  { word, bits, lanes }: ReturnType<ReturnType<typeof laneReader>>,
  formatter: Formatter,
): RegisterView {
  const view = { name, width, lanes, isChanged: lanes.some((lane) => lane.isChanged) };
  if (!formatter.showsTypes || width === 1 || formatter.letterSize(word)) return view;
  const meaning =
    formatter.run.program?.entry === undefined ? undefined : meaningOfRegister(name, word.value);
  if (meaning) return { ...view, draft: lanes[0].text, aside: meaning };
  if (!word.format && word.value === 0n)
    return { ...view, lanes: [{ text: '0', isChanged: view.isChanged }], draft: '0' };
  if (!word.format && bits === width) {
    const isCallers = formatter.run.program?.startingValues?.some(([register]) => register.index === index);
    const [{ text }] = lanes;
    return {
      ...view,
      draft: text,
      aside:
        text.startsWith('0x') && !isCallers
          ? formatNumber(numberIn(word.value, width, word.sign ?? 'signed'))
          : undefined,
    };
  }
  const type = word.format && typeOfFormat(word.format);
  return type
    ? { ...view, type }
    : {
        ...view,
        aside: word.format?.kind === 'bits' || !word.format ? 'hex' : undefined,
        draft: formatLanes(word.value, width, bits, 'hex').reverse().join(' '),
      };
}

/** Registers, the inputs' arrays and a page of memory after `step` steps, with the lanes that the last of them changed. */
export function stateView(
  history: History,
  step: number,
  {
    registers,
    unset = [],
    followed,
    inputs,
  }: { registers: Register[]; unset?: Register[]; followed: Bytes; inputs: readonly Input[] },
  formatter: Formatter,
) {
  const format = memoryFormatAt(followed, step, formatter);
  const typeOf = (own: LaneFormat) => (formatter.showsTypes ? typeOfFormat(own) : undefined);
  const start = Math.min(
    followed.address - (followed.address % (2 * ROW_BYTES)),
    MEMORY_BYTES - ROWS * ROW_BYTES,
  );
  const rows = range(ROWS).map((row) =>
    elementsAt(start + row * ROW_BYTES, format.bits, (8 * ROW_BYTES) / format.bits),
  );
  const arrays = inputs.flatMap((input) => {
    if (!('address' in input) || !input.owner || !input.format || input.step > step) return [];
    const length = (8 * input.bytes.length) / input.format.bits;
    return {
      ...input,
      name: input.owner,
      format: input.format,
      length,
      elements: elementsAt(input.address, input.format.bits, Math.min(length, MAX_ELEMENTS_SHOWN)),
    };
  });
  const read = laneReader(
    history,
    step,
    [...registers, ...rows.flat(), ...arrays.flatMap(({ elements }) => elements)],
    formatter,
  );

  const memory: MemoryView = {
    laneBits: format.bits,
    type: typeOf(format),
    byteOrder: history.machine.program.byteOrder,
    rows: rows.map((row) => ({
      address: row[0].address,
      lanes: row.flatMap(
        (place) => read(place, format.kind === 'text' ? { bits: 8, kind: 'bits' } : format).lanes,
      ),
    })),
  };
  return {
    registers: registers.map((register): RegisterView => {
      const declared = history.machine.program.source?.registers[register.index].type;
      const view = { ...registerView(register, read(register), formatter), label: register.label, declared };
      return unset.includes(register)
        ? { ...view, lanes: [{ text: 'not set', isChanged: false }], draft: '0', type: undefined }
        : view;
    }),
    memory,
    arrays: arrays.map(({ name, address, length, format: own, elements }): ArrayView => {
      const lanes = elements.flatMap((place) => read(place, own).lanes);
      return { name, address, length, lanes, laneBits: own.bits, type: typeOf(own) };
    }),
  };
}
