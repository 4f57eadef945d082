import { type Instruction, instruction } from '../../assembler/dialect.ts';
import { using } from '../../assembler/fields.ts';
import { ones } from '../../bits/word.ts';
import {
  type Action,
  assign,
  literal,
  type Register,
  type Source,
  sideEffect,
  type Target,
  together,
} from '../../machine/operation.ts';
import { WORD, type WordOperation, withValue } from '../../semantics/wholeWord.ts';
import { destination, operand, SCALAR_DESTINATION, scalarPair } from './operands.ts';

/** Arithmetic on the general registers, and the flags that it leaves. */

export const FLAGS = ['cf', 'zf', 'sf', 'of'] as const;
type Flag = (typeof FLAGS)[number];
type FlagRules = Partial<Record<Flag, (a: bigint, b: bigint) => boolean>>;

const flags = using(...FLAGS);
const INPUTS = 'al = 200\nbl = 175';

function flagRules({ at }: WordOperation, width: number): Required<FlagRules> {
  const { compute, flow } = at(width);
  const signed = (value: bigint) => BigInt.asIntN(width, value);
  return {
    zf: (a, b) => (compute(a, b) & ones(width)) === 0n,
    sf: (a, b) => signed(compute(a, b)) < 0n,
    cf: (a, b) => flow !== 'bitwise' && compute(a, b) >> BigInt(width) !== 0n,
    of: (a, b) => compute(signed(a), signed(b)) !== signed(compute(a, b)),
  };
}

/** `description` is for an instruction that writes nothing else. */
function setting(
  registers: Register[],
  rules: FlagRules,
  sources: Source[],
  description?: (...names: string[]) => string,
): Action {
  const assignments = registers.flatMap((target, index) => {
    const rule = rules[FLAGS[index]];
    if (!rule) return [];
    const compute = (a: bigint, b: bigint) => (rule(a, b) ? 1n : 0n);
    return assign(
      target,
      {
        compute,
        flow: 'whole',
        describe: (...formatted) =>
          description && target.name === 'zf' ? description(...formatted.map(withValue)) : '',
      },
      ...sources,
    ).assignments;
  });
  return sideEffect({ assignments });
}

function withFlags(
  operation: WordOperation,
  target: Target,
  sources: Source[],
  registers: Register[],
  changes: FlagRules = {},
): Action {
  const rules = { ...flagRules(operation, target.width), ...changes };
  return together(assign(target, operation.at(target.width), ...sources), setting(registers, rules, sources));
}

function binary(name: string, operation: WordOperation, flagNote: string): Instruction {
  return instruction({
    name,
    summary: `${operation.summary} ${flagNote}`,
    fields: [scalarPair(), flags],
    example: { fields: ['al, bl', ''], inputs: INPUTS },
    build: ([[target, source], registers]) => withFlags(operation, target, [target, source], registers),
  });
}

function unary(
  name: string,
  summary: string,
  build: (target: Target, registers: Register[]) => Action,
): Instruction {
  return instruction({
    name,
    summary,
    fields: [SCALAR_DESTINATION, flags],
    example: { fields: ['al', ''], inputs: INPUTS },
    build: ([target, registers]) => build(target, registers),
  });
}

const byOne = (operation: WordOperation) => (target: Target, registers: Register[]) =>
  withFlags(operation, target, [target, literal(1, target.width)], registers, { cf: undefined });

const SETS_ALL = 'It sets all four flags.';
const CLEARS_TWO = 'It sets ZF and SF, and clears CF and OF.';

export const SCALAR_INSTRUCTIONS: Instruction[] = [
  binary('add', WORD.add, SETS_ALL),
  binary('sub', WORD.subtract, SETS_ALL),
  instruction({
    name: 'cmp',
    summary: 'Sets the flags as sub would, and writes nothing else.',
    fields: [scalarPair(), flags],
    example: { fields: ['al, bl', ''], inputs: INPUTS },
    build: ([operands, registers]) =>
      setting(
        registers,
        flagRules(WORD.subtract, operands[0].width),
        operands,
        (a, b) => `compares ${a} with ${b}`,
      ),
  }),
  unary('neg', `Takes the operand from 0. ${SETS_ALL}`, (target, registers) =>
    withFlags(WORD.subtract, target, [literal(0, target.width), target], registers),
  ),
  unary('inc', 'Adds 1, and keeps CF.', byOne(WORD.add)),
  unary('dec', 'Subtracts 1, and keeps CF.', byOne(WORD.subtract)),
  binary('and', WORD.and, CLEARS_TWO),
  binary('or', WORD.or, CLEARS_TWO),
  binary('xor', WORD.xor, CLEARS_TWO),
  instruction({
    name: 'imul',
    summary: 'Multiplies, keeping the low 32 bits. CF and OF are set if the signed product does not fit.',
    note: 'Our choice: ZF and SF are kept, where the architecture leaves them undefined.',
    fields: [destination('r32'), operand('r32/m32'), flags],
    example: { fields: ['eax', 'ebx', ''], inputs: INPUTS },
    build: ([target, source, registers]) =>
      withFlags(WORD.multiply, target, [target, source], registers, {
        cf: flagRules(WORD.multiply, 32).of,
        zf: undefined,
        sf: undefined,
      }),
  }),
];
