import { ones } from '../bits/word.ts';
import { attempt } from '../errors.ts';
import { MAX_HEIGHT, tooDeep } from './errors.ts';
import { truthOf } from './operators.ts';
import type { CFunction, Expression, Variable } from './tree.ts';
import { numberAs, sizeOf, widthOf } from './types.ts';

/** Where a variable or a function lies, if that is known before the program runs. */
export type Linker = (named: Variable | CFunction) => number | undefined;

const UNLINKED: Linker = () => undefined;

function addressOf(node: Expression, linker: Linker, height: number): bigint | undefined {
  if (height > MAX_HEIGHT) tooDeep(MAX_HEIGHT, node.place);
  if (node.kind === 'variable' || node.kind === 'function') {
    const address = linker(node.kind === 'variable' ? node.variable : node.function);
    return address === undefined ? undefined : BigInt(address);
  }
  if (node.kind === 'member') {
    const whole = addressOf(node.of, linker, height + 1);
    return whole === undefined ? undefined : whole + BigInt(Math.floor(node.member.bitOffset / 8));
  }
  if (node.kind !== 'element') return undefined;
  const base = constantValue(node.base, linker, height + 1);
  if (base === undefined || !node.index) return base;
  const index = constantValue(node.index, linker, height + 1);
  if (index === undefined) return undefined;
  return BigInt.asUintN(64, base + numberAs(node.index.type, index) * BigInt(sizeOf(node.type)));
}

/** The bits of a constant expression. As in gcc, one with undefined behaviour, such as 1 << 31, still has a value. */
export function constantValue(node: Expression, linker = UNLINKED, height = 0): bigint | undefined {
  if (height > MAX_HEIGHT) tooDeep(MAX_HEIGHT, node.place);
  const inner = (part: Expression) => constantValue(part, linker, height + 1);
  const truth = (part: Expression) => {
    const value = inner(part);
    return value === undefined ? undefined : truthOf(part.type)(value);
  };
  switch (node.kind) {
    case 'constant':
      return node.value;
    case 'retyped':
      return inner(node.of);
    case 'address':
      return addressOf(node.of, linker, height + 1);
    case 'operation': {
      const values = node.operands.map(inner);
      if (!values.every((value) => value !== undefined)) return undefined;
      return attempt('source', () => node.operator.operation.compute(...values) & ones(widthOf(node.type)))
        .value;
    }
    case 'logical': {
      const left = truth(node.left);
      const result = left === node.isAnd ? truth(node.right) : left;
      return result === undefined ? undefined : BigInt(result);
    }
    case 'conditional': {
      const test = truth(node.test);
      return test === undefined ? undefined : inner(test ? node.ifTrue : node.ifFalse);
    }
    default:
      return undefined;
  }
}
