import { fromLanes } from '../bits/word.ts';
import type { History } from '../machine/history.ts';
import type { Machine } from '../machine/machine.ts';
import type { LaneType } from '../semantics/resizing.ts';
import type { KeyedPicture, PictureCache } from './cache.ts';
import type { KernelSetup, MachineId } from './options.ts';
import { BLUE, type Box, GREEN, isGrey, type Picture, RED, writeBox } from './picture.ts';

/**
 * A kernel is a short program that makes one tile of a picture from bytes in memory. It is run once for each
 * tile and channel. Copying tiles in and out, and looping over them, is the host's work and is not counted.
 */

export interface Routine {
  isa: string;
  lines: string[];
  /** Registers that are set once, and that the program leaves alone. */
  constants?: Record<string, bigint>;
}

export interface Program extends Routine {
  /** The pictures that it makes. A step is on the way to the result. */
  makes: { title: string; isStep?: boolean }[];
  /** `tile` is the place in `pictures`. */
  collect: (
    machine: Machine,
    memory: Uint8Array,
    pictures: Picture[],
    tile: Box,
    channels: readonly number[],
  ) => void;
}

/** A sorting network, and the value on each wire after each step. */
export interface SortingTrace {
  comparators: number[][];
  medianWire: number;
  frames: { wires: (number | undefined)[]; comparator?: number; wire?: number }[];
}

export interface Plan {
  before: { title: string; picture: KeyedPicture }[];
  width: number;
  height: number;
  tile: { width: number; height: number };
  /** For each run on a tile, the channels that it fills. It reads the first of them. */
  passes: readonly (readonly number[])[];
  /** The results take this picture's transparency; with none, they start opaque. */
  alpha?: Picture;
  /** How many bytes from address 0 `fill` may write. */
  inputBytes: number;
  fill: (memory: Uint8Array, tile: Box, channel: number) => void;
  programs: Program[];
  /** The first program's work on a plain 64-bit RISC, from the same memory to the same memory. */
  scalar: Routine;
  /** The numbers that its registers hold. */
  lanes: LaneType;
  /** `run` gives the memory that the first program leaves for a tile. */
  remark?: (run: (x: number, y: number) => Uint8Array) => string;
  network?: (history: History, lane: number) => SortingTrace;
}

export interface Kernel {
  summary: string;
  /** The first is the default. */
  machines: MachineId[];
  /** For a machine on which it uses more than the usual instructions. */
  machineNames?: Partial<Record<MachineId, string>>;
  plan: (setup: KernelSetup, cache: PictureCache) => Plan;
}

export const MACHINES: Record<MachineId, { name: string; isa: string; width: number }> = {
  x86: { name: 'MMX', isa: 'x86', width: 64 },
  plx: { name: 'PLX, 64 bits', isa: 'plx', width: 64 },
  'plx-32': { name: 'PLX, 32 bits', isa: 'plx', width: 32 },
  'plx-128': { name: 'PLX, 128 bits', isa: 'plx', width: 128 },
  oh: { name: 'SPARC extension', isa: 'oh', width: 64 },
  max2: { name: 'MAX-2', isa: 'max2', width: 64 },
};

export const ALL_PLX: MachineId[] = ['plx', 'plx-32', 'plx-128'];

export const ALL_COLOURS = [RED, GREEN, BLUE];

/** Grey pictures need only one run for a tile. */
export function colourPasses(...pictures: Picture[]): number[][] {
  return pictures.every(isGrey) ? [ALL_COLOURS] : ALL_COLOURS.map((channel) => [channel]);
}

export function inEveryByte(value: number, width: number): bigint {
  return fromLanes(new Array(width / 8).fill(BigInt(value)), 8);
}

export function onPlx(machine: MachineId, lines: string[]): Routine {
  return { isa: 'plx', lines: [`.width ${MACHINES[machine].width}`, ...lines] };
}

export function plain(lines: string[], constants?: Routine['constants']): Routine {
  return { isa: 'perm', lines, constants };
}

/** For a program that leaves its one result as bytes, from `address` on. */
export function bytesFrom(address: number): Program['collect'] {
  return (_, memory, [after], tile, channels) => writeBox(after, channels, tile, memory, address);
}
