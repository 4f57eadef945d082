import type { Expression, Variable } from './tree.ts';

/** Finds a variable that one expression changes twice, or changes and reads, in no fixed order. */

interface Effects {
  named: ReadonlySet<Variable>;
  changed: ReadonlySet<Variable>;
}

const NONE: Effects = { named: new Set(), changed: new Set() };
const known = new WeakMap<Expression, Effects>();

function partsOf(node: Expression): Expression[] {
  if (node.kind === 'operation') return node.operands;
  if (node.kind === 'retyped' || node.kind === 'member') return [node.of];
  if (node.kind === 'element') return node.index ? [node.base, node.index] : [node.base];
  if (node.kind === 'assign') return [node.target, node.value];
  // Calls, commas and choices fix an order of their own, or may not run at all.
  return [];
}

function union(sets: ReadonlySet<Variable>[]): ReadonlySet<Variable> {
  const filled = sets.filter(({ size }) => size > 0);
  return filled.length <= 1 ? (filled[0] ?? NONE.named) : new Set(filled.flatMap((set) => [...set]));
}

/** Deeper expressions are refused when they are lowered. */
const MAX_DEPTH = 700;

function effectsOf(node: Expression, depth = 0): Effects {
  if (depth > MAX_DEPTH) return NONE;
  if (node.kind === 'variable') return { ...NONE, named: new Set([node.variable]) };
  if (!known.has(node)) {
    const parts = partsOf(node).map((part) => effectsOf(part, depth + 1));
    const own = node.kind === 'assign' && node.target.kind === 'variable' ? [parts[0].named] : [];
    known.set(node, {
      named: union(parts.map(({ named }) => named)),
      changed: union([...own, ...parts.map(({ changed }) => changed)]),
    });
  }
  return known.get(node) as Effects;
}

/** What is undefined about the order of an operator's or an assignment's two sides, if anything. */
export function unsequencedIn(node: Expression): string | undefined {
  const [left, right] = partsOf(node).map((part) => effectsOf(part));
  if (!right) return undefined;
  const clash =
    [...left.changed].find((each) => right.named.has(each)) ??
    [...right.changed].find((each) => left.named.has(each));
  return (
    clash && `${clash.name} is changed on one side and used on the other, and C fixes no order between them.`
  );
}
