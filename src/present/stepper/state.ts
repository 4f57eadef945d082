import { field, range } from '../../engine/bits/word.ts';
import { MEMORY_BYTES } from '../../engine/limits.ts';
import type { History } from '../../engine/machine/history.ts';
import type { Input } from '../../engine/machine/inputs.ts';
import type { Bytes, Location, Machine, StepRecord } from '../../engine/machine/machine.ts';
import { addressRegisters, placesIn, type Register } from '../../engine/machine/operation.ts';
import type { Formatter } from './formatter.ts';
import type { LaneView, MemoryView, RegisterView } from './types.ts';

const ROW_BYTES = 16;
const ROWS = 8;

function covers(outer: Register, inner: Register): boolean {
  const [start, innerStart] = [outer, inner].map(({ part }) => part?.shift ?? 0);
  return (
    outer.index === inner.index && start <= innerStart && start + outer.width >= innerStart + inner.width
  );
}

/** The registers that the program or its inputs mention, each by the narrowest name that covers its uses. */
export function registersInUse({ program }: Machine, inputs: readonly Input[]): Register[] {
  const { all, parts } = program.registers;
  const used = new Set(inputs.flatMap((input) => ('register' in input ? input.register : [])));
  for (const packet of program.packets) {
    if (packet.guard) used.add(packet.guard);
    for (const place of placesIn(packet)) {
      for (const register of place.kind === 'register' ? [place] : addressRegisters(place))
        used.add(register);
    }
  }
  const names = [...parts, ...all].sort((one, other) => one.width - other.width);
  return all.flatMap(({ index }) => {
    const uses = [...used].filter((register) => register.index === index);
    if (uses.length <= 1) return uses;
    return names.find((name) => uses.every((use) => covers(name, use))) ?? [];
  });
}

/** Names of the user's own that are read but never given a value: most likely slips for a register or a number. */
export function unsetNames({ program }: Machine, used: Register[], inputs: readonly Input[]): string[] {
  const set = new Set([
    ...program.packets.flatMap(({ assignments }) => assignments.map(({ target }) => target)),
    ...inputs.flatMap((input) => ('register' in input ? input.register : [])),
  ]);
  return used
    .filter((register) => program.registers.isInvented(register) && !set.has(register))
    .map(({ name }) => name);
}

/** The first address that the inputs or the program's data fill. */
export function firstAddress({ program }: Machine, inputs: readonly Input[]): number {
  return [...inputs.filter((input) => 'address' in input), ...program.data][0]?.address ?? 0;
}

export function accessedAddress({ executed }: StepRecord): number | undefined {
  const places = executed.flatMap(({ target, sources }) => [target, ...sources]);
  return places.find((place) => place.kind === 'bytes')?.address;
}

/** Registers and a page of memory after `step` steps, with the lanes that the last of them changed. */
export function stateView(
  history: History,
  step: number,
  registers: Register[],
  address: number,
  formatter: Formatter,
) {
  const laneBits = Math.max(8, formatter.display.lane);
  const start = Math.min(address - (address % (2 * ROW_BYTES)), MEMORY_BYTES - ROWS * ROW_BYTES);
  const memoryLanes = range((8 * ROWS * ROW_BYTES) / laneBits).map(
    (index): Bytes => ({ kind: 'bytes', address: start + (index * laneBits) / 8, width: laneBits }),
  );
  const places: Location[] = [...registers, ...memoryLanes];
  const valuesAt = (when: number) => places.map((place) => history.at(when).read(place));
  const [before, after] = [valuesAt(Math.max(0, step - 1)), valuesAt(step)];

  function lanesOf(index: number): LaneView[] {
    const place = places[index];
    const word = formatter.word(place, after[index], step);
    const bits = place.kind === 'bytes' ? place.width : formatter.laneBits(word);
    const earlier = formatter.cells(formatter.word(place, before[index], Math.max(0, step - 1)), bits);
    return formatter.cells(word, bits).map((cell, lane) => ({
      ...cell,
      isChanged:
        cell.text !== earlier[lane].text || field(before[index] ^ after[index], lane * bits, bits) !== 0n,
    }));
  }

  const lanesInRow = memoryLanes.length / ROWS;
  const memory: MemoryView = {
    laneBits,
    byteOrder: history.machine.program.byteOrder,
    rows: range(ROWS).map((row) => ({
      address: start + row * ROW_BYTES,
      lanes: range(lanesInRow).flatMap((lane) => lanesOf(registers.length + row * lanesInRow + lane)),
    })),
  };
  const registerViews = registers.map(({ name, width }, index): RegisterView => {
    const lanes = lanesOf(index);
    return { name, width, lanes, isChanged: lanes.some((lane) => lane.isChanged) };
  });
  return { registers: registerViews, memory };
}
