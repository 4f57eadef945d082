import { stepsOf } from '../../sheets/panels.ts';
import type { Sheet, TreeFrame } from '../../sheets/types.ts';
import { counted, withCommas } from '../../text/phrases.ts';
import { type Compiled, nodeName, type Sectioned, type Trial } from '../compile.ts';
import type { Attempt } from '../matcher.ts';
import { nodesOf, type Tree, typeText } from '../trees.ts';
import { passesOf } from './passes.ts';

const MOST_STEPS_SHOWN = 600;

interface Moment {
  sentence: string;
  tree: TreeFrame;
  /** Where in the description its pattern is. */
  offset?: number;
  lines: readonly string[];
  marked: number[];
}

export function planOf({ width, sections, remainder, obstacle }: Sectioned): string {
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
  const memo = remembered > 0 ? ` The memo gave ${counted(remembered, 'choice')}.` : '';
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

function momentsOf({ kind, lanes, trees, unmatched }: Trial, statement: string): Moment[] {
  const moments = trees.flatMap(({ root, attempts, ranOut }, index): Moment[] => {
    const caption = `${root.args[0].note}, as ${typeText(root.args[0].type ?? { base: '', lanes })}`;
    const openings = {
      whole: `First “${statement}” is tried as one operation on the whole array.`,
      sections: `Now it is tried on a section of ${lanes} elements, at the place that esi holds.`,
      remainder: 'What is left over takes one element at a time.',
    };
    const hues = new Map<Tree, number>();
    const opening = {
      sentence: index === 0 ? openings[kind] : `Next comes the tree for ${root.args[0].note}.`,
      tree: frameOf(root, caption, hues),
      lines: attempts[0]?.lines.slice(0, attempts[0].lines.length - attempts[0].emitted) ?? [],
      marked: [],
    };
    let skipped = 0;
    const steps = attempts.flatMap((attempt, place) => {
      const { failure, lines, emitted, covered, assignment, pattern } = attempt;
      if (isRepeat(attempts, place)) {
        skipped++;
        return [];
      }
      // A failure takes back whatever was matched beneath it.
      for (const node of failure ? nodesOf(assignment) : []) hues.delete(node);
      for (const node of failure ? [] : covered)
        if (!hues.has(node)) hues.set(node, (0.6 + 0.382 * lines.length) % 1);
      const sentence = `${skipped > 0 ? `After ${skipped} more fail, ` : ''}${sentenceOf(attempt)}`;
      skipped = 0;
      return {
        sentence,
        tree: frameOf(root, caption, hues, attempt),
        offset: pattern.offset,
        lines,
        marked: [...lines.keys()].slice(lines.length - emitted),
      };
    });
    const spill = {
      ...(steps.at(-1) ?? opening),
      sentence: 'The registers ran out. The deepest operator on a right side goes into a temporary first.',
    };
    return [opening, ...steps, ...(ranOut ? [spill] : [])];
  });
  return unmatched
    ? [
        ...moments,
        {
          ...moments[moments.length - 1],
          sentence: `No pattern does ${nodeName(unmatched)}, so this try is given up.`,
        },
      ]
    : moments;
}

export function matchingSheet({ statements, lines }: Compiled, description: string, verdict: string): Sheet {
  const all = statements.flatMap((own): Moment[] => [
    ...passesOf(own).map((pass) => ({ ...pass, lines: [], marked: [] })),
    ...own.trials.flatMap((trial) => momentsOf(trial, own.statement.text)),
  ]);
  const last = statements[statements.length - 1];
  const finished = momentsOf(
    last.trials.find((trial) => trial.kind !== 'whole' && trial.lines) as Trial,
    '',
  ).at(-1) as Moment;
  const moments = [
    ...all.slice(0, MOST_STEPS_SHOWN),
    { ...finished, lines, marked: [], sentence: `${planOf(last)} ${verdict}` },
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
    steps: stepsOf(moments.map(({ sentence }) => sentence)),
    hint: 'Step through the patterns. A match colours the nodes that it covers, and a failure turns one red.',
  };
}
