import { sum } from 'd3-array';
import { placeIn } from '../../engine/errors.ts';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import {
  type Compiled,
  nodeName,
  type Trial,
  type VectorisedStatement,
} from '../../engine/vectoriser/compile.ts';
import type { Attempt } from '../../engine/vectoriser/matcher.ts';
import type { Statement } from '../../engine/vectoriser/source.ts';
import { nodesOf, type Tree, typeText } from '../../engine/vectoriser/trees.ts';
import type { PanelFigure } from '../../figures/panels/data.ts';
import type { TreeFrame } from '../../figures/tree/data.ts';
import { passesOf } from './passes.ts';

const MAX_STEPS_SHOWN = 600;
/** Every step holds a whole tree, so a large tree gets fewer steps. */
const MAX_NODES_IN_ALL = 50_000;

interface Moment {
  sentence: string;
  tree: TreeFrame;
  /** Where in the description its pattern is. */
  offset?: number;
  statement?: Statement;
  lines: readonly string[];
  marked: number[];
}

/** A moment whose tree is yet to be drawn. That must be done before the next is asked for, or not at all. */
type Pending = Omit<Moment, 'tree'> & { draw: () => TreeFrame };

const drawn = ({ draw, ...moment }: Pending): Moment => ({ ...moment, tree: draw() });
const sizeOf = ({ children }: TreeFrame['root']): number => 1 + sum(children, sizeOf);

export function planOf({ width, sections, remainder, obstacle }: VectorisedStatement): string {
  if (obstacle) return `${obstacle} All ${withCommas(remainder)} go through the scalar loop.`;
  return `That is ${counted(sections, 'section')} of ${width}, and ${remainder === 0 ? 'no' : counted(remainder, 'element in the', 'elements in the')} remainder.`;
}

/** `hues` has the nodes that earlier matches cover. */
function frameOf(root: Tree, caption: string, hues: Map<Tree, number>, attempt?: Attempt): TreeFrame {
  const failed = attempt?.failure?.node;
  const blamed = failed && !nodesOf(root).includes(failed) ? attempt.assignment.args[1] : failed;
  const nodeFor = (node: Tree): TreeFrame['root'] => ({
    text: node.head === 'const' ? node.args[0].head : node.head,
    note: node.note,
    hue: hues.get(node),
    look: node === blamed ? 'wrong' : attempt?.covered.includes(node) ? 'tried' : undefined,
    children: node.head === 'const' ? [] : node.args.map(nodeFor),
  });
  return { caption, root: nodeFor(root) };
}

function sentenceOf({ pattern: { name }, assignment, failure, lines, emitted, remembered }: Attempt): string {
  const [{ head, note }, value] = assignment.args;
  const goal = note
    ? `the store to ${note}`
    : `${head.toLowerCase()} := ${value.args[0].note ?? `${value.head}(…)`}`;
  const memo =
    remembered > 0 ? ` ${counted(remembered, 'choice')} came from the table of earlier results.` : '';
  return failure
    ? `${name} fails for ${goal}: ${failure.why}.${memo}`
    : `${name} matches ${goal}, and emits ${lines.slice(lines.length - emitted).join('; ')}.${memo}`;
}

/** Failures in a row at the same node for the same goal are one step, after the first few. */
function isRepeat(attempts: Attempt[], index: number): boolean {
  const isAlike = (other?: Attempt) =>
    other?.failure !== undefined && other.assignment === attempts[index].assignment;
  return [-2, -1, 0, 1].every((offset) => isAlike(attempts[index + offset]));
}

function* momentsOf({ kind, lanes, trees, unmatched }: Trial, statement: string): Generator<Pending> {
  for (const [index, { root, attempts, ranOut }] of trees.entries()) {
    const caption = `${root.args[0].note}, as ${typeText(root.args[0].type ?? { base: '', lanes })}`;
    const openings = {
      whole: `First “${statement}” is tried as one operation on the whole array.`,
      sections: `Now it is tried on a section of ${lanes} elements, at the place that esi holds.`,
      remainder: 'What is left over takes one element at a time.',
    };
    const hues = new Map<Tree, number>();
    let latest: Pending = {
      sentence: index === 0 ? openings[kind] : `Next comes the tree for ${root.args[0].note}.`,
      draw: () => frameOf(root, caption, hues),
      lines: attempts[0]?.lines.slice(0, attempts[0].lines.length - attempts[0].emitted) ?? [],
      marked: [],
    };
    yield latest;
    let skipped = 0;
    for (const [place, attempt] of attempts.entries()) {
      const { failure, lines, emitted, covered, assignment, pattern } = attempt;
      if (isRepeat(attempts, place)) {
        skipped++;
        continue;
      }
      // A failure takes back whatever was matched beneath it.
      for (const node of failure ? nodesOf(assignment) : []) hues.delete(node);
      for (const node of failure ? [] : covered)
        if (!hues.has(node)) hues.set(node, (0.6 + 0.382 * lines.length) % 1);
      const sentence = `${skipped > 0 ? `After ${skipped} more fail, ` : ''}${sentenceOf(attempt)}`;
      skipped = 0;
      latest = {
        sentence,
        draw: () => frameOf(root, caption, hues, attempt),
        offset: pattern.offset,
        lines,
        marked: [...lines.keys()].slice(lines.length - emitted),
      };
      yield latest;
    }
    if (ranOut)
      yield {
        ...latest,
        sentence: 'The registers ran out. The deepest operator on a right side goes into a temporary first.',
      };
    if (unmatched && index === trees.length - 1)
      yield { ...latest, sentence: `No pattern does ${nodeName(unmatched)}, so this try is given up.` };
  }
}

function* allMoments(statements: VectorisedStatement[]): Generator<Pending> {
  for (const own of statements) {
    const { statement } = own;
    for (const { tree, sentence } of passesOf(own))
      yield { sentence, statement, draw: () => tree, lines: [], marked: [] };
    for (const trial of own.trials)
      for (const moment of momentsOf(trial, statement.text)) yield { ...moment, statement };
  }
}

function firstMoments(statements: VectorisedStatement[]): Moment[] {
  const moments: Moment[] = [];
  let nodes = 0;
  for (const moment of allMoments(statements)) {
    if (moments.length === MAX_STEPS_SHOWN || nodes > MAX_NODES_IN_ALL) {
      const sentence = `Only the first ${moments.length} steps of matching are shown. The next step is the finished code.`;
      return [...moments, { ...moments[moments.length - 1], sentence }];
    }
    moments.push(drawn(moment));
    nodes += sizeOf(moments[moments.length - 1].tree.root);
  }
  return moments;
}

export function matchingFigure(
  { statements, lines }: Compiled,
  source: string,
  description: string,
  verdict: string,
): PanelFigure {
  const last = statements[statements.length - 1];
  const winner = last.trials.find((trial) => trial.kind !== 'whole' && trial.lines) as Trial;
  const finished = drawn([...momentsOf({ ...winner, trees: winner.trees.slice(-1) }, '')].at(-1) as Pending);
  const which = statements.length > 1 ? `This is the last of ${statements.length} statements. ` : '';
  const moments = [
    ...firstMoments(statements),
    {
      ...finished,
      statement: last.statement,
      lines,
      marked: [],
      sentence: `${which}${planOf(last)} ${verdict}`,
    },
  ];
  const text = description.split('\n');
  function linesAt(offset = 0): number[] {
    const first = description.slice(0, offset).split('\n').length - 1;
    const end = text.findIndex((line, index) => index >= first && line.includes(';'));
    return offset > 0 ? Array.from({ length: end - first + 1 }, (_, index) => first + index) : [];
  }
  const firstPattern = moments.find(({ offset }) => offset)?.offset;
  return {
    panels: [
      [{ kind: 'tree', title: 'The tree', frames: moments.map(({ tree }) => tree) }],
      [
        {
          kind: 'listing',
          title: 'The description',
          isOneColumn: true,
          isExtra: true,
          frames: moments.map(({ offset }) => ({
            lines: text,
            marked: linesAt(offset),
            around: linesAt(firstPattern)[0],
          })),
        },
        {
          kind: 'listing',
          title: 'The code',
          frames: moments.map((moment) => ({ lines: [...moment.lines], marked: moment.marked })),
        },
      ],
    ],
    steps: moments.map(({ sentence, statement, offset }, frame) => ({
      ...{ sentence, frame, time: 0 },
      lit: {
        source: statement && placeIn(source, statement.offset, statement.text.length),
        description: offset ? placeIn(description, offset, text[linesAt(offset)[0]]?.length ?? 0) : undefined,
      },
    })),
    hint: 'Step through the patterns. A match colours the nodes that it covers, and a failure turns one red.',
  };
}
