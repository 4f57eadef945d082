import { sum } from 'd3-array';
import { assemble } from '../assembler/assemble.ts';
import { PERM } from '../dialects/perm/perm.ts';
import { BitloomError, checkChoice, checkOptions } from '../errors.ts';
import { DEFAULT_MAX_STEPS } from '../limits.ts';
import { History } from '../machine/history.ts';
import { CONSTANT, Origins } from '../machine/origins.ts';
import { ISSUE_WIDTHS } from '../machine/program.ts';
import {
  checkedMapping,
  DONT_CARE,
  isPermutation,
  type Mapping,
  widthOf,
  ZERO,
} from '../permutation/mapping.ts';
import { paddedWidth, resize } from '../permutation/permutation.ts';
import { toEnd } from '../turns.ts';
import { byBex, type CompiledWords } from './bex.ts';
import {
  byBfly,
  byCross,
  byGrp,
  byOmflip,
  byPperm,
  byShifts,
  bySwperm,
  byTable,
  type Compiled,
} from './methods.ts';
import { METHOD_IDS, type MethodId, WORDS } from './options.ts';
import { byShortestCross } from './shortestCross.ts';

const WIDEST_REGISTER = 128;
const MAX_WORDS = 8;

export interface CompileOptions {
  /** Issue slots in a cycle: 1 (the default), 2, 4 or 8. */
  issue?: number;
  /** For `bex`, the bits in a word: 32 unless that would take more than 8 words. */
  word?: number;
}

export interface CompiledProgram {
  isa: 'perm';
  width: number;
  source: string;
  /** The constants that the program needs at its start. */
  registers: Record<string, bigint>;
  memory: { address: number; bytes: Uint8Array }[];
  /** The data registers, the least significant word first. */
  inputs: string[];
  outputs: string[];
  instructions: number;
  cycles: number;
  controlBits: number;
  tableBytes: number;
  /** Set only where it is proved that no shorter program of this kind exists. */
  minimal?: string;
}

export type Generated = Compiled & Partial<CompiledWords> & { minimal?: string };

interface Method {
  /** What it can do beyond a permutation. */
  handles?: 'repeats' | 'anything';
  /** The one width at which its instructions exist. */
  only?: number;
  generate: (mapping: Mapping, width: number) => Generated;
}

const METHODS: Record<MethodId, Method> = {
  bfly: { generate: (gather) => byBfly(gather) },
  cross: { generate: byShortestCross },
  'cross-paper': { generate: byCross },
  omflip: { generate: byOmflip },
  grp: { generate: byGrp },
  pperm: { handles: 'repeats', only: 64, generate: byPperm },
  swperm: { handles: 'repeats', only: 64, generate: bySwperm },
  table: { handles: 'anything', generate: byTable },
  shifts: { handles: 'anything', generate: (mapping) => byShifts(mapping) },
  bex: { generate: byBex },
};

/** The register width that a method works at, or an error that says why it does not apply. */
function widthFor(mapping: Mapping, id: MethodId, word?: number): number {
  const { handles, only } = METHODS[id];
  const bits = widthOf(mapping);
  if (!handles && !isPermutation(mapping))
    throw new BitloomError('This method can only permute: it cannot repeat, drop or clear bits.');
  if (handles === 'repeats' && mapping.includes(ZERO))
    throw new BitloomError('This method takes every bit from the source, so it cannot make a zero bit.');
  if (id === 'bex') {
    const width = word ?? (bits <= 32 * MAX_WORDS ? Math.min(32, Math.max(8, paddedWidth(bits))) : 64);
    if (bits > MAX_WORDS * width)
      throw new BitloomError(
        `This method goes up to ${MAX_WORDS} words, and ${bits} bits need more of ${width} bits.`,
      );
    return width;
  }
  const max = only ?? WIDEST_REGISTER;
  if (bits > max)
    throw new BitloomError(
      `This method works within one register of ${only ? '' : 'up to '}${max} bits, and this is ${bits}.`,
    );
  return only ?? Math.max(8, paddedWidth(bits));
}

/** Runs the program on labelled bits, which settles it for all inputs. Returns its counts. */
function prove(program: Omit<CompiledProgram, 'instructions' | 'cycles'>, mapping: Mapping) {
  const assembled = assemble(program.source, PERM);
  const named = (name: string) => assembled.registers.named(name);
  const constants = Object.entries(program.registers).map(([name, value]) => ({
    step: 0,
    register: named(name),
    value,
  }));
  const history = new History(
    assembled,
    [...constants, ...program.memory.map((block) => ({ ...block, step: 0 }))],
    DEFAULT_MAX_STEPS,
  );
  history.extend(DEFAULT_MAX_STEPS);
  const { steps, instructions, cycles } = history.totals;
  const origins = toEnd(Origins.of(history, program.inputs.map(named)));
  const result = program.outputs.flatMap((name) => origins.at(named(name), steps));
  // The run had all its data at 0, so a constant bit's value can be read off it.
  const values = program.outputs.map((name) => history.at(steps).read(named(name)));
  const isZero = (output: number) =>
    result[output] === CONSTANT &&
    ((values[Math.floor(output / program.width)] >> BigInt(output % program.width)) & 1n) === 0n;
  const holds = mapping.every(
    (source, output) =>
      source === DONT_CARE || (source === ZERO ? isZero(output) : result[output] === source),
  );
  if (!holds || origins.pathDependsOnData) throw new Error('A generated program failed its proof.');
  return { instructions, cycles };
}

/** The program, with what its derivation is drawn from. */
export function compileInFull(mapping: Mapping, id: MethodId, { issue = 1, word }: CompileOptions) {
  checkChoice('method', id, METHOD_IDS);
  checkChoice('issue width', issue, ISSUE_WIDTHS);
  if (word !== undefined) checkChoice('word', word, WORDS);
  const width = widthFor(mapping, id, word);
  const padded = METHODS[id].handles ? mapping : resize(mapping, width * Math.ceil(mapping.length / width));
  const generated = METHODS[id].generate(padded, width);
  const { lines, constants, memory = [], inputs = ['r1'], outputs = ['r1'], minimal } = generated;
  const masks = lines.filter((line) => line.startsWith('and ')).length;
  const directives = [`.width ${width}`, ...(issue > 1 ? [`.issue ${issue}`] : [])];
  const program = {
    isa: 'perm' as const,
    width,
    source: `${[...directives, '', ...lines].join('\n')}\n`,
    registers: constants,
    memory,
    inputs,
    outputs,
    controlBits: (Object.keys(constants).length + masks) * width,
    tableBytes: sum(memory, ({ bytes }) => bytes.length),
    minimal,
  };
  return { program: { ...program, ...prove(program, mapping) }, generated, padded };
}

/** A `perm` program that performs the mapping, proved for all inputs. A method that does not apply throws, saying why. */
export function compile(
  gather: ArrayLike<number | null>,
  method: MethodId,
  options: CompileOptions = {},
): CompiledProgram {
  const mapping = checkedMapping(gather);
  checkOptions(options);
  return compileInFull(mapping, method, options).program;
}
