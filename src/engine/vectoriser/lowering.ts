import { greatest } from 'd3-array';
import { ELEMENTS, type Element, operate, toBytes } from './elements.ts';
import type { Expression, Variable } from './source.ts';
import { type Tree, type Type, tree } from './trees.ts';

/** The passes that know no machine: folding, sharing, spilling, and making every access explicit. */

const SLOT_BYTES = 16;
const ADDRESS: Type = { base: 'int32', lanes: 1 };
type Operator = Expression & { kind: 'operator' };

export interface Assignment {
  target: Variable;
  expression: Expression;
}

/** The slots below the variables, for literals and temporaries. Each is a variable of no length, which is never indexed. */
export class Frame {
  readonly setup: string[] = [];
  bottom: number;
  private readonly literals = new Map<string, Variable>();
  private temporaries = 0;

  constructor(variables: readonly Variable[]) {
    this.bottom = variables[variables.length - 1].offset;
  }

  private slot(name: string, element: Element): Variable {
    this.bottom += SLOT_BYTES;
    return { name, element, length: 0, offset: this.bottom };
  }

  temporary(element: Element): Variable {
    return this.slot(`t${++this.temporaries}`, element);
  }

  literal(element: Element, value: number): Variable {
    const bytes = toBytes(element, new Array(4 / ELEMENTS[element].bytes).fill(value));
    const word = `0x${new DataView(bytes.buffer).getUint32(0, true).toString(16).padStart(8, '0')}`;
    const key = `${element} ${word}`;
    const slot =
      this.literals.get(key) ??
      this.slot(String(Number(value.toPrecision(element === 'ieee32' ? 7 : 10))), element);
    if (!this.literals.has(key))
      this.setup.push(...[0, 4, 8, 12].map((at) => `mov dword [ebp-${slot.offset - at}],${word}`));
    this.literals.set(key, slot);
    return slot;
  }
}

export function folded(expression: Expression, element: Element): Expression {
  if (expression.kind !== 'operator') return expression;
  const [left, right] = [expression.left, expression.right].map((side) => folded(side, element));
  return left.kind === 'literal' && right.kind === 'literal'
    ? { kind: 'literal', value: operate(expression.operator, element, left.value, right.value) }
    : { ...expression, left, right };
}

function keyOf(expression: Expression): string {
  if (expression.kind === 'operator')
    return `(${keyOf(expression.left)} ${expression.operator} ${keyOf(expression.right)})`;
  return expression.kind === 'literal'
    ? `#${Object.is(expression.value, -0) ? '-0' : expression.value}`
    : `@${expression.variable.offset}`;
}

/** Innermost first. */
function operatorsIn(
  expression: Expression,
  depth = 0,
  isRight = false,
): { node: Operator; depth: number; isRight: boolean }[] {
  if (expression.kind !== 'operator') return [];
  return [
    ...operatorsIn(expression.left, depth + 1),
    ...operatorsIn(expression.right, depth + 1, true),
    { node: expression, depth, isRight },
  ];
}

/** The assignment, after one that computes `part` into a temporary. */
function extracting(
  { target, expression }: Assignment,
  part: Operator,
  frame: Frame,
): [Assignment, Assignment] {
  const variable = frame.temporary(target.element);
  const replaced = (own: Expression): Expression => {
    if (keyOf(own) === keyOf(part)) return { kind: 'variable', variable };
    return own.kind === 'operator' ? { ...own, left: replaced(own.left), right: replaced(own.right) } : own;
  };
  return [
    { target: variable, expression: part },
    { target, expression: replaced(expression) },
  ];
}

/** A subtree that comes twice is computed once in each trip. */
export function shared(assignment: Assignment, frame: Frame): Assignment[] {
  const nodes = operatorsIn(assignment.expression).map(({ node }) => node);
  const keys = nodes.map(keyOf);
  const repeated = nodes.find((_, index) => keys.lastIndexOf(keys[index]) > index);
  if (!repeated) return [assignment];
  const [first, rest] = extracting(assignment, repeated, frame);
  return [first, ...shared(rest, frame)];
}

/** Takes out the deepest operator on the right of another, which is what holds a second register. */
export function spilled(assignment: Assignment, frame: Frame): Assignment[] | undefined {
  const rights = operatorsIn(assignment.expression).filter(({ isRight }) => isRight);
  const deepest = greatest(rights, ({ depth }) => depth);
  return deepest && extracting(assignment, deepest.node, frame);
}

/** For `lanes` elements at a time. In a loop, `esi` is added to the address of each array. */
export function treeOf(
  { target, expression }: Assignment,
  lanes: number,
  isInLoop: boolean,
  frame: Frame,
): Tree {
  const type = { base: target.element, lanes };
  const pointer = (name: string) => tree('^', [tree(name, [], ADDRESS)], ADDRESS);
  function placeOf({ name, offset, length }: Variable): Tree {
    const base = tree('+', [pointer('ebp'), tree('const', [tree(String(-offset))], ADDRESS)], ADDRESS);
    return {
      ...tree('mem', [isInLoop && length > 0 ? tree('+', [base, pointer('esi')], ADDRESS) : base], type),
      note: name,
    };
  }
  function valueFor(own: Expression): Tree {
    if (own.kind === 'operator') return tree(own.operator, [valueFor(own.left), valueFor(own.right)], type);
    return tree(
      '^',
      [placeOf(own.kind === 'literal' ? frame.literal(target.element, own.value) : own.variable)],
      type,
    );
  }
  return tree(':=', [placeOf(target), valueFor(expression)]);
}
