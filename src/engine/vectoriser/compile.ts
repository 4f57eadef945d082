import { memoizeLast } from '../cache.ts';
import { BitloomError, errorIn, inField, placeIn } from '../errors.ts';
import { counted, quoted, withCommas } from '../text/phrases.ts';
import { mapWork, reporting, type Work } from '../turns.ts';
import { type Description, parseDescription } from './description.ts';
import { ELEMENTS } from './elements.ts';
import { describesLoops, isForLoops, loopsBy, X86_LOOPS } from './loops.ts';
import { type Assignment, Frame, folded, shared, spilled, treeOf } from './lowering.ts';
import { type Attempt, EndlessError, Matcher } from './matcher.ts';
import { FRAME, parseSource, type Source, type Statement } from './source.ts';
import { nodesOf, type Tree, typeText } from './trees.ts';

/** Cuts each array statement into sections that the machine can do at once, and a remainder. */

/** One try at a loop's body, for some number of elements at a time. */
export interface Trial {
  kind: 'whole' | 'sections' | 'remainder';
  lanes: number;
  /** Each tree that was matched, with the patterns that were laid over it. One that ran out of registers was given up. */
  trees: { root: Tree; attempts: Attempt[]; ranOut: boolean }[];
  lines?: string[];
  unmatched?: Tree;
}

export interface VectorisedStatement {
  statement: Statement;
  /** What it is once constants are folded, and once repeated subtrees are shared. */
  folded: Assignment;
  body: Assignment[];
  trials: Trial[];
  /** W, q and r: the elements in a section, the sections, and the elements left over. */
  width: number;
  sections: number;
  remainder: number;
  /** What kept it from sections. */
  obstacle?: string;
}

export interface Compiled {
  source: Source;
  statements: VectorisedStatement[];
  lines: string[];
}

export function nodeName({ head, type }: Tree): string {
  return `${head === '^' ? 'a move' : head} on ${type ? typeText(type) : 'this'}`;
}

function* tryBody(
  body: Assignment[],
  kind: Trial['kind'],
  lanes: number,
  description: Description,
  frame: Frame,
  label: string,
): Work<Trial> {
  const trial: Trial = { kind, lanes, trees: [] };
  const [waiting, lines] = [[...body], [] as string[]];
  for (let next = waiting.shift(); next; next = waiting.shift()) {
    const [root, matcher] = [
      treeOf(next, lanes, kind !== 'whole', frame),
      new Matcher(description, `${label}_${trial.trees.length}`),
    ];
    yield { task: 'Matching patterns', done: trial.trees.length, unit: 'tree' };
    const isMatch = matcher.assigns(root);
    const parts = !isMatch && matcher.ranOut ? spilled(next, frame) : undefined;
    // Most attempts fail and share their lines, so each list is copied only once.
    const afterEarlier = memoizeLast((own: readonly string[]) => [...lines, ...own]);
    trial.trees.push({
      root,
      attempts: matcher.attempts.map((attempt) => ({ ...attempt, lines: afterEarlier(attempt.lines) })),
      ranOut: parts !== undefined,
    });
    if (!isMatch && !parts) return { ...trial, unmatched: matcher.unmatched };
    lines.push(...matcher.lines);
    waiting.unshift(...(parts ?? []));
  }
  return { ...trial, lines };
}

function* sectioned(
  statement: Statement,
  description: Description,
  frame: Frame,
  label: string,
): Work<VectorisedStatement & { bodies: (string[] | undefined)[] }> {
  const { target, expression } = statement;
  const { length, element } = target;
  const simpler = { target, expression: folded(expression, element) };
  const body = shared(simpler, frame);
  const trials: Trial[] = [];
  function* trying(kind: Trial['kind'], lanes: number): Work<string[] | undefined> {
    const trial = yield* tryBody(body, kind, lanes, description, frame, `${label}${kind[0]}`);
    trials.push(trial);
    return trial.lines;
  }
  // A slot has 16 bytes, so a wider vector could not read a literal or a temporary.
  const hasSlots = nodesOf(treeOf(body[0], 1, true, frame)).some(
    ({ head, args }) => head === 'mem' && args[0].args[1].head === 'const',
  );
  const fitsSlots = (lanes: number) => !hasSlots || lanes * ELEMENTS[element].bytes <= 16;
  const mentioned = description.vectors
    .filter(({ base, lanes }) => base === element && lanes <= length)
    .map(({ lanes }) => lanes);
  const isWhole = length > 1 && (yield* trying('whole', length)) !== undefined;
  const widths = [...new Set(isWhole ? [length, ...mentioned] : mentioned)]
    .filter(fitsSlots)
    .sort((one, other) => other - one);
  let width = 1;
  for (const lanes of widths) {
    if (!(yield* trying('sections', lanes))) continue;
    width = lanes;
    break;
  }
  const vector = trials.at(-1);
  const [sections, remainder] = width > 1 ? [Math.floor(length / width), length % width] : [0, length];
  const scalar = remainder > 0 ? yield* trying('remainder', 1) : undefined;
  const blocker = vector?.kind === 'sections' && vector.unmatched;
  const obstacle = blocker
    ? `No pattern does ${nodeName(blocker)}.`
    : `The machine has no vector of ${element}${description.vectors.some(({ base }) => base === element) ? ' that is so short' : ''}.`;
  return {
    statement,
    folded: simpler,
    body,
    trials,
    width,
    sections,
    remainder,
    obstacle: width > 1 ? undefined : obstacle,
    bodies: [width > 1 ? vector?.lines : undefined, scalar],
  };
}

function withoutPatterns(description: Description, off: string): Description {
  const names = off
    .toUpperCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const unknownName = names.find(
    (name) => !description.instructions.some((own) => own.name.toUpperCase() === name),
  );
  if (unknownName)
    throw new BitloomError(`This machine has no instruction pattern called ${quoted(unknownName)}.`);
  return {
    ...description,
    instructions: description.instructions.filter(({ name }) => !names.includes(name.toUpperCase())),
  };
}

/** An error names its field: `source`, `description` or `off`. */
export function* compileArrays(sourceText: string, descriptionText: string, off = ''): Work<Compiled> {
  const source = inField('source', () => parseSource(sourceText));
  const whole = inField('description', () => parseDescription(descriptionText));
  const offered = inField('off', () => withoutPatterns(whole, off));
  const keeping = (forLoops: boolean) => ({
    ...offered,
    instructions: offered.instructions.filter((pattern) => isForLoops(pattern, whole) === forLoops),
  });
  const description = keeping(false);
  const writer = describesLoops(whole) ? loopsBy(keeping(true)) : X86_LOOPS;
  const frame = new Frame(source.variables);
  const loops: string[] = [];
  function* compileStatement(statement: Statement, index: number): Work<VectorisedStatement> {
    const { bodies, ...made } = yield* reporting(
      sectioned(statement, description, frame, `s${index + 1}`),
      ({ task }) => ({ task, done: index, unit: 'statement', total: source.statements.length }),
    );
    const { unmatched } = made.trials[made.trials.length - 1];
    const place = placeIn(sourceText, statement.offset, statement.text.length);
    if (unmatched)
      throw errorIn(
        'source',
        `No pattern of this machine does ${nodeName(unmatched)}.${statement.target.element === 'ieee32' ? ' Reals need sse, or 3dnow, which cannot divide.' : ''}`,
        place,
      );
    if (frame.bottom > FRAME)
      throw errorIn(
        'source',
        `With its literals and temporaries, the frame needs ${counted(frame.bottom, 'byte')}, and has ${withCommas(FRAME)}.`,
        place,
      );
    loops.push(...writer.start());
    for (const [part, body] of bodies.entries()) {
      const [trips, lanes] = part === 0 ? [made.sections, made.width] : [made.remainder, 1];
      const step = lanes * ELEMENTS[statement.target.element].bytes;
      if (body) loops.push(...writer.loop({ label: `l${2 * index + part + 1}`, trips, step, body }));
    }
    return made;
  }
  try {
    const statements = yield* mapWork(source.statements, compileStatement);
    return {
      source,
      statements,
      lines: [...frame.setup, ...loops, ...(loops.some((line) => /\bmm\d/.test(line)) ? ['emms'] : [])],
    };
  } catch (error) {
    if (!(error instanceof EndlessError)) throw error;
    const { message, pattern } = error;
    throw errorIn(
      'description',
      message,
      pattern && placeIn(descriptionText, pattern.offset, pattern.name.length),
    );
  }
}
