import { listed } from '../../engine/text/phrases.ts';
import type { VectorisedStatement } from '../../engine/vectoriser/compile.ts';
import type { Assignment } from '../../engine/vectoriser/lowering.ts';
import type { Expression } from '../../engine/vectoriser/source.ts';
import type { TreeFrame } from '../../figures/tree/data.ts';

/** The steps before any pattern is tried: the statement as it was read, and each pass that changes it. */

type Node = TreeFrame['root'];

function nodeOf(expression: Expression): Node {
  if (expression.kind === 'operator')
    return { text: expression.operator, children: [nodeOf(expression.left), nodeOf(expression.right)] };
  return {
    text: expression.kind === 'literal' ? String(expression.value) : expression.variable.name,
    children: [],
  };
}

function textOf({ text, children: [left, right] }: Node, isInner = false): string {
  if (!left) return text;
  const joined = `${textOf(left, true)} ${text} ${textOf(right, text !== ':=')}`;
  return isInner ? `(${joined})` : joined;
}

const assignmentNode = ({ target, expression }: Assignment): Node => ({
  text: ':=',
  children: [{ text: target.name, children: [] }, nodeOf(expression)],
});

export function passesOf({
  statement,
  folded,
  body,
}: VectorisedStatement): { sentence: string; tree: TreeFrame }[] {
  const [written, simpler, parts] = [
    assignmentNode(statement),
    assignmentNode(folded),
    body.map(assignmentNode),
  ];
  const steps = [
    {
      sentence: `“${statement.text}” is read as a tree.`,
      tree: { caption: 'the statement as written', root: written },
    },
  ];
  if (textOf(simpler) !== textOf(written))
    steps.push({
      sentence: `Its constants are folded, which leaves ${textOf(simpler)}.`,
      tree: { caption: 'the folded statement', root: simpler },
    });
  if (parts.length > 1)
    steps.push({
      sentence: `A common subexpression is computed once in each iteration: ${listed(parts.map((part) => textOf(part)))}.`,
      tree: { caption: 'the statement and its shared parts', root: { text: ';', children: parts } },
    });
  return steps;
}
