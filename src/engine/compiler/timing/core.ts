import { field, onesIn, range, rotateLeft } from '../../bits/word.ts';

/** Small models of processors: how long each class of instruction takes, which ports can run it, and what constants cost. */

export type InstructionClass =
  | 'logic'
  | 'shift'
  | 'multiply'
  /** `pext` and `pdep`. */
  | 'deposit'
  | 'load'
  | 'store'
  | 'vectorLogic'
  | 'vectorShift'
  | 'shuffle'
  /** A shuffle that crosses the whole vector. */
  | 'permute'
  | 'affine'
  | 'pickBits'
  | 'toVector'
  | 'fromVector';

/** A port starts one instruction in each cycle. Each letter names one. */
export type Cost = [latency: number, ports: string];

export interface Core {
  name: string;
  /** Whether `npm run bench` has held the model against a real processor. */
  isMeasured: boolean;
  /** Instructions started in a cycle, on all ports together. */
  width: number;
  costs: Partial<Record<InstructionClass, Cost>>;
  /** The instructions that put a constant in a register. There are none if it fits in the instruction that uses it. */
  constant: (value: bigint, word: number, isMask: boolean) => InstructionClass[];
  /** How many constants a loop can keep in general registers, and in vector registers. */
  spareRegisters: number;
  spareVectors: number;
  /** The narrowest word that it rotates in one instruction. */
  narrowestRotation: number;
  /** AArch64 shifts one operand of a logical instruction for nothing, and moves a bit field in one instruction. */
  fusesShifts?: boolean;
  /** The share of a loop's time for which its busiest ports are at work. */
  utilisation: number;
  /** The cycles that each instruction adds to a latency, since a real scheduler does not always pick the best port. */
  contention: number;
}

const fitsSigned = (value: bigint, word: number, bits: number) =>
  BigInt.asIntN(word, value) === BigInt.asIntN(bits, value);

function x86Constant(value: bigint, word: number, isMask: boolean): InstructionClass[] {
  return word < 64 || fitsSigned(value, 64, 32) || (isMask && value >> 32n === 0n) ? [] : ['logic'];
}

/** A run of ones, rotated, and repeated through the word. */
function isLogicalImmediate(value: bigint, word: number): boolean {
  const edges = onesIn(value ^ rotateLeft(value, 1, word)).length;
  const period = (2 * word) / edges;
  return Number.isInteger(period) && rotateLeft(value, period % word, word) === value;
}

function armConstant(value: bigint, word: number, isMask: boolean): InstructionClass[] {
  if (isLogicalImmediate(value, Math.max(32, word))) return isMask ? [] : ['logic'];
  return range(4).flatMap((quarter) => (field(value, 16 * quarter, 16) === 0n ? [] : 'logic'));
}

function riscvConstant(value: bigint, word: number, isMask: boolean): InstructionClass[] {
  if (fitsSigned(value, 64, 12)) return isMask ? [] : ['logic'];
  return word < 64 || fitsSigned(value, 64, 32) ? ['logic', 'logic'] : ['logic', 'load'];
}

export const ZEN_3: Core = {
  name: 'AMD Zen 3',
  isMeasured: true,
  width: 6,
  costs: {
    logic: [1, 'adcb'],
    shift: [1, 'cb'],
    multiply: [3, 'b'],
    deposit: [3, 'b'],
    load: [5, 'lmn'],
    store: [1, 's'],
    vectorLogic: [1, 'wzxy'],
    vectorShift: [1, 'xy'],
    shuffle: [1, 'xy'],
    permute: [4, 'xy'],
    toVector: [5, 's'],
    fromVector: [5, 'y'],
  },
  constant: x86Constant,
  spareRegisters: 8,
  spareVectors: 8,
  narrowestRotation: 8,
  utilisation: 0.72,
  contention: 0.08,
};

export const ZEN_5: Core = {
  name: 'AMD Zen 5',
  isMeasured: true,
  width: 8,
  costs: {
    logic: [1, 'defabc'],
    shift: [1, 'def'],
    multiply: [3, 'abc'],
    load: [4, 'lm'],
    store: [1, 's'],
    vectorLogic: [2, 'wzyx'],
    vectorShift: [2, 'zy'],
    shuffle: [2, 'xy'],
    permute: [5, 'xy'],
    affine: [3, 'xy'],
    pickBits: [5, 'xy'],
    toVector: [6, 'v'],
    fromVector: [4, 'tu'],
  },
  constant: x86Constant,
  spareRegisters: 8,
  spareVectors: 24,
  narrowestRotation: 8,
  utilisation: 0.88,
  contention: 0.04,
};

export const NEOVERSE: Core = {
  name: 'Arm Neoverse N2',
  isMeasured: false,
  width: 5,
  costs: {
    logic: [1, 'abcd'],
    shift: [1, 'abcd'],
    multiply: [2, 'cd'],
    load: [4, 'lmn'],
    store: [1, 'lm'],
    vectorLogic: [2, 'vw'],
    vectorShift: [2, 'w'],
    shuffle: [2, 'vw'],
    toVector: [3, 'c'],
    fromVector: [2, 'w'],
  },
  constant: armConstant,
  spareRegisters: 20,
  spareVectors: 20,
  narrowestRotation: 32,
  fusesShifts: true,
  utilisation: 0.72,
  contention: 0.08,
};

export const DUAL_ISSUE: Core = {
  name: 'a RISC-V core that issues two instructions a cycle',
  isMeasured: false,
  width: 2,
  costs: { logic: [1, 'ab'], shift: [1, 'ab'], multiply: [3, 'b'], load: [3, 'a'], store: [1, 'a'] },
  constant: riscvConstant,
  spareRegisters: 20,
  spareVectors: 0,
  narrowestRotation: 32,
  utilisation: 1,
  contention: 0,
};
