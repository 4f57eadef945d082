import { sum } from 'd3-array';
import { isPowerOfTwo, lg, range } from '../../bits/word.ts';
import { route } from '../../networks/route.ts';
import { passStages, type Stage } from '../../networks/stage.ts';
import { DONT_CARE, inputWidthOf, type Mapping } from '../../permutation/mapping.ts';
import type { Target, WordSize } from '../options.ts';
import { lowsOf } from '../stageSearch.ts';
import { type Code, countOperations, type Expression, type Line, variable, variablesIn } from './ir.ts';
import { groupedBy, type Move, maskOf, type Task } from './plan.ts';
import { isProved } from './prove.ts';
import { type Found, searchWord } from './searchWord.ts';
import { completed } from './swaps.ts';
import { writePlan } from './writer.ts';

export interface SearchResult {
  code: Code;
  operations: number;
  method: string;
  /** From 0 to 1. */
  progress: number;
}

/** A way to split a mapping into tasks of one word each, and to join their code. */
interface Split {
  tasks: Task[];
  join: (found: Found[]) => Code;
  method?: string;
}

interface Shape {
  mapping: Mapping;
  moves: Move[];
  word: WordSize;
  target: Target;
  inputWords: number;
  outputWords: number;
}

const ZERO_WORD: Expression = { op: 'zero' };

function inOneWord({ mapping, moves, word, target }: Shape): Split {
  const free = maskOf(range(mapping.length).filter((output) => mapping[output] === DONT_CARE));
  const task = { word, target, moves, free };
  function join([{ plan }]: Found[]): Code {
    const { lines, result } = writePlan(plan, task, 'x', 'x');
    return { word, inputs: ['x'], lines, outputs: [result] };
  }
  return { tasks: [task], join };
}

const inputNames = (count: number) => range(count).map((index) => `x${index}`);
const withinWord =
  (word: number) =>
  ({ from, to }: Move) => ({ from: from % word, to: to % word });

/** Each result word is the OR of what each input word gives it. Best when few words feed each. */
function byPairs({ moves, word, target, inputWords, outputWords }: Shape): Split {
  const wordOf = (position: number) => Math.floor(position / word);
  const groups = groupedBy(moves, ({ from, to }) => wordOf(to) * inputWords + wordOf(from));
  const tasks = groups.map((group) => ({ word, target, moves: group.map(withinWord(word)), free: 0n }));
  function join(found: Found[]): Code {
    const lines: Line[] = [];
    const outputs = range(outputWords).map(() => ZERO_WORD);
    groups.forEach(([{ from, to }], index) => {
      const name = `z${wordOf(to)}`;
      const written = writePlan(found[index].plan, tasks[index], `x${wordOf(from)}`, 'part');
      const earlier = outputs[wordOf(to)];
      const value: Expression =
        earlier === ZERO_WORD ? written.result : { op: 'or', of: earlier, other: written.result };
      lines.push(...written.lines, {
        name,
        value,
        purpose: `what word ${wordOf(from)} gives word ${wordOf(to)}`,
      });
      outputs[wordOf(to)] = variable(name);
    });
    return { word, inputs: inputNames(inputWords), lines, outputs };
  }
  return { tasks, join, method: 'each pair of words in turn' };
}

/** A Beneš stage of a distance of whole words: the same bits change places between two words. */
function swapsBetweenWords(stage: Stage, word: number): Line[] {
  return groupedBy(lowsOf(stage), (low) => Math.floor(low / word)).flatMap((lows): Line[] => {
    const [one, other] = [lows[0], lows[0] + stage.distance].map(
      (position) => `x${Math.floor(position / word)}`,
    );
    const differing: Expression = { op: 'xor', of: variable(one), other: variable(other) };
    const flip = (name: string): Line => ({
      name,
      value: { op: 'xor', of: variable(name), other: variable('t') },
      purpose: `swap them in ${name}`,
    });
    const value: Expression = { op: 'and', of: differing, constant: maskOf(lows.map((low) => low % word)) };
    return [
      { name: 't', value, purpose: `find the bits of ${one} and ${other} to swap` },
      flip(one),
      flip(other),
    ];
  });
}

/** The outer stages of a Beneš network bring each bit to a word in which one permutation finishes the job. */
function byOuterNetwork({ moves, word, target, inputWords, outputWords }: Shape): Split | undefined {
  const words = Math.max(inputWords, outputWords);
  if (new Set(moves.map(({ from }) => from)).size < moves.length || moves.length === 0) return undefined;
  const padded = isPowerOfTwo(words) ? words : 2 ** lg(words);
  const { stages } = route(completed({ word: word * padded, moves }));
  const outer = lg(padded);
  const inner = passStages(stages.slice(outer, -outer), range(word * padded));
  const entering = passStages(stages.slice(0, outer), range(word * padded));
  const needed = new Set(moves.map(({ from }) => from));
  const innerMoves = inner.map((from, to) => ({ from, to })).filter(({ from }) => needed.has(entering[from]));
  const tasks = range(padded).map((index) => ({
    word,
    target,
    moves: innerMoves.filter(({ to }) => Math.floor(to / word) === index).map(withinWord(word)),
    free: 0n,
  }));
  function join(found: Found[]): Code {
    const names = inputNames(padded);
    const middle = names.flatMap((name, index) => {
      const { lines, result } = writePlan(found[index].plan, tasks[index], name, name);
      return result.op === 'variable'
        ? lines
        : [...lines, { name, value: result, purpose: 'a word with no wanted bits' }];
    });
    const lines = [
      ...names.slice(inputWords).map((name) => ({ name, value: ZERO_WORD, purpose: 'a spare word' })),
      ...stages.slice(0, outer).flatMap((stage) => swapsBetweenWords(stage, word)),
      ...middle,
      ...stages.slice(-outer).flatMap((stage) => swapsBetweenWords(stage, word)),
    ];
    return {
      word,
      inputs: names.slice(0, inputWords),
      lines,
      outputs: names.slice(0, outputWords).map(variable),
    };
  }
  return { tasks, join, method: 'swaps between words, around a permutation of each' };
}

/** Drops the lines whose values nothing reads, which compilers would warn of. */
function withoutDeadLines(code: Code): Code {
  const live = new Set(code.outputs.flatMap(variablesIn));
  const lines = code.lines.toReversed().filter(({ name, value }) => {
    if (!live.delete(name)) return false;
    for (const read of variablesIn(value)) live.add(read);
    return true;
  });
  return { ...code, lines: lines.reverse() };
}

/**
 * Yields ever shorter code for a mapping, the first at once, and its progress in between. Every result is proved
 * before it is given. The same request always yields the same results.
 */
export function* searchCode(mapping: Mapping, word: WordSize, target: Target): Generator<SearchResult> {
  const moves = mapping.flatMap((from, to) => (from >= 0 ? { from, to } : []));
  const [inputWords, outputWords] = [inputWidthOf(mapping), mapping.length].map((bits) =>
    Math.ceil(bits / word),
  );
  const shape = { mapping, moves, word, target, inputWords, outputWords };
  const splits =
    inputWords === 1 && outputWords === 1
      ? [inOneWord(shape)]
      : [byOuterNetwork(shape) ?? [], byPairs(shape)].flat();
  // The effort of one full word is shared out among the tasks.
  const effort = splits.length === 1 && splits[0].tasks.length === 1 ? 1 : Math.min(0.5, 48 / moves.length);
  const allTasks = sum(splits, (split) => split.tasks.length);

  let best: Omit<SearchResult, 'progress'> | undefined;
  function consider(split: Split, found: Found[]): void {
    const code = withoutDeadLines(split.join(found));
    const operations = countOperations(code);
    if (best && operations >= best.operations) return;
    if (!isProved(code, mapping)) throw new Error(`Code found by ${found[0]?.method} failed its proof.`);
    best = { code, operations, method: split.method ?? found[0].method };
  }
  const report = (progress: number) => ({ ...(best as Omit<SearchResult, 'progress'>), progress });

  const running = splits.map((split) => {
    const searches = split.tasks.map((task) => searchWord(task, effort));
    const found = searches.map((search): Found => search.next().value.found);
    consider(split, found);
    return { split, searches, found };
  });
  yield report(0);

  let tasksDone = 0;
  for (const { split, searches, found } of running) {
    for (const [index, search] of searches.entries()) {
      for (const turn of search) {
        const isBetter = turn.found !== found[index];
        found[index] = turn.found;
        if (isBetter && searches.length === 1) consider(split, found);
        yield report((tasksDone + turn.progress) / allTasks);
      }
      tasksDone++;
    }
    consider(split, found);
  }
  yield report(1);
}
