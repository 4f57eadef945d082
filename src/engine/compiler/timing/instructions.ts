import { onesIn } from '../../bits/word.ts';
import { allNodes, type Code, type Expression, operandsOf, type VectorNode } from '../code/ir.ts';
import type { Core, InstructionClass } from './core.ts';

/** The instructions that a compiler would make of some code, as far as the model needs to know them. */

export interface Instruction {
  name: string;
  kind: InstructionClass;
  /** The earlier instructions whose results it reads. */
  reads: number[];
  /** The index of the code's line. */
  line: number;
}

/** A constant needs no input, so it is ready early. It costs only its turn at a port. */
export interface Constant {
  isVector: boolean;
  kinds: InstructionClass[];
}

const CLASSES: Partial<Record<Expression['op'], InstructionClass>> = {
  and: 'logic',
  or: 'logic',
  xor: 'logic',
  mul: 'multiply',
  pext: 'deposit',
  pdep: 'deposit',
  lookup: 'load',
};

const MAX_MADE_CONSTANTS = 6;

const isShift = (node: Expression): node is Expression & { by: number; of: Expression } =>
  node.op === 'shl' || node.op === 'shr' || node.op === 'rotl';

/** A shift and then a mask of adjacent ones, which starts where the shifted bits do. */
function isFieldMove({ of, constant }: { of: Expression; constant: bigint }): boolean {
  if (of.op !== 'shl' && of.op !== 'shr') return false;
  const mask = of.op === 'shl' ? constant >> BigInt(of.by) : constant;
  return (mask & (mask + 1n)) === 0n;
}

/** The same code, but if many of its constants cost an instruction to make, it loads them instead. */
export function withLoadedConstants(code: Code, core: Core): Code {
  const nodes = allNodes(code).filter((node) => 'constant' in node);
  const costly = nodes.filter(
    ({ op, constant }) => core.constant(constant, code.word, op === 'and').length > 0,
  );
  if (code.word < 64 || new Set(costly.map(({ constant }) => constant)).size <= MAX_MADE_CONSTANTS)
    return code;
  // A compiler that sees a multiplier may put a longer chain of shifts and additions in its place.
  const hidden = nodes.filter((node) => node.op === 'mul' || costly.includes(node));
  return { ...code, loaded: [...new Set(hidden.map(({ constant }) => constant))] };
}

export function instructionsOf(
  code: Code,
  core: Core,
): { instructions: Instruction[]; constants: Constant[] } {
  const instructions: Instruction[] = [];
  const constants = new Map<string, Constant>();
  const variables = new Map<string, number[]>();
  let line = 0;
  const emit = (name: string, kind: InstructionClass, reads: number[]) => [
    instructions.push({ name, kind, reads, line }) - 1,
  ];

  function vector(node: VectorNode): number[] {
    if (node.bytes) constants.set(String(node.bytes), { isVector: true, kinds: ['load'] });
    const steps = node.unit.instructions[node.kind]?.steps ?? [];
    let reads = operandsOf(node).flatMap(lower);
    // Each further word goes in by a move and a shuffle of its own.
    if (node.kind === 'fill' && node.others.length > 0)
      for (const _ of node.others) reads = emit('insert', 'permute', reads);
    for (const [name, kind] of steps) reads = emit(name, kind, reads);
    return reads;
  }

  function lower(node: Expression): number[] {
    if (node.op === 'variable') return variables.get(node.name) ?? [];
    if (!('of' in node)) return [];
    if (node.op === 'vector') return vector(node);
    if (core.fusesShifts && node.op === 'and' && isFieldMove(node))
      return emit('field', 'shift', operandsOf(node.of).flatMap(lower));
    // Compilers multiply by a constant with two ones through a shift and an addition.
    if (node.op === 'mul' && !code.loaded && onesIn(node.constant).length === 2) {
      const reads = lower(node.of);
      const copies = onesIn(node.constant).flatMap((by) => (by > 0 ? emit('shl', 'shift', reads) : reads));
      return emit('add', 'logic', copies);
    }
    if ('constant' in node) {
      const kinds: InstructionClass[] = code.loaded?.includes(node.constant)
        ? ['load']
        : core.constant(node.constant, code.word, node.op === 'and');
      // These have no form with an immediate.
      const needsRegister = node.op !== 'and' && node.op !== 'mul' && kinds.length === 0;
      if (needsRegister || kinds.length > 0)
        constants.set(String(node.constant), { isVector: false, kinds: needsRegister ? ['logic'] : kinds });
    }
    const operands = operandsOf(node);
    const fused = core.fusesShifts && CLASSES[node.op] === 'logic' ? operands.find(isShift) : undefined;
    const reads = operands.flatMap((operand) => lower(operand === fused ? fused.of : operand));
    if (node.op === 'rotl' && code.word < core.narrowestRotation)
      return emit('or', 'logic', [...emit('shl', 'shift', reads), ...emit('shr', 'shift', reads)]);
    const name = node.op === 'lookup' ? 'load' : node.op;
    return emit(fused ? `${name}+shift` : name, CLASSES[node.op] ?? 'shift', reads);
  }

  for (const [index, { name, value }] of code.lines.entries()) {
    line = index;
    variables.set(name, lower(value));
  }
  for (const output of code.outputs) lower(output);
  return { instructions, constants: [...constants.values()] };
}
