import { isPowerOfTwo, lg, ones, range } from '../../bits/word.ts';
import { route } from '../../networks/route.ts';
import { passStages, type Stage } from '../../networks/stage.ts';
import { DONT_CARE } from '../../permutation/mapping.ts';
import type { CodeMethod, WordSize } from '../options.ts';
import { lowsOf } from '../stageSearch.ts';
import { type Code, type Expression, type Line, variable } from './ir.ts';
import { groupedBy, type Move, maskOf, type Task } from './plan.ts';
import { inputNames, type Shape } from './request.ts';
import type { Found } from './searchWord.ts';
import { completed } from './swaps.ts';
import { writePlan } from './writer.ts';

/** A way to split a mapping into tasks of one word each, and to join their code. */
export interface Split {
  tasks: Task[];
  join: (found: Found[]) => Code;
  /** The default is the method of the one task. */
  method?: CodeMethod;
  /** 1 for a full search of each task. */
  effort: number;
}

const ZERO_WORD: Expression = { op: 'zero' };

const write = ({ plan, style }: Found, task: Task, source: string, name: string) =>
  writePlan(plan, task, source, name, style);

/** In a register that is wider than the word, the bits above the word start as zeros and may end as anything. */
function inOneWord({ mapping, moves, word, target, goal }: Shape, register: WordSize, effort: number): Split {
  const idle = maskOf(range(mapping.length).filter((output) => mapping[output] === DONT_CARE));
  const argumentBits = register > word ? word : undefined;
  const task = {
    word: register,
    argumentBits,
    target,
    goal,
    moves,
    free: idle | (ones(register) ^ ones(word)),
  };
  function join([found]: Found[]): Code {
    const { lines, result } = write(found, task, 'x', 'x');
    return { word: register, argumentBits, inputs: ['x'], lines, outputs: [result] };
  }
  return { tasks: [task], join, effort };
}

const withinWord =
  (word: number) =>
  ({ from, to }: Move) => ({ from: from % word, to: to % word });

/** Each result word is the OR of what each input word gives it. Best when few words feed each. */
function byPairs({ moves, word, target, goal, inputWords, outputWords }: Shape): Omit<Split, 'effort'> {
  const wordOf = (position: number) => Math.floor(position / word);
  const groups = groupedBy(moves, ({ from, to }) => wordOf(to) * inputWords + wordOf(from));
  const tasks = groups.map((group) => ({ word, target, goal, moves: group.map(withinWord(word)), free: 0n }));
  function join(found: Found[]): Code {
    const lines: Line[] = [];
    const outputs = range(outputWords).map(() => ZERO_WORD);
    groups.forEach(([{ from, to }], index) => {
      const name = `z${wordOf(to)}`;
      const written = write(found[index], tasks[index], `x${wordOf(from)}`, 'part');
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
  return { tasks, join, method: 'word-pairs' };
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
function byOuterNetwork({
  moves,
  word,
  target,
  goal,
  inputWords,
  outputWords,
}: Shape): Omit<Split, 'effort'> | undefined {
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
    goal,
    moves: innerMoves.filter(({ to }) => Math.floor(to / word) === index).map(withinWord(word)),
    free: 0n,
  }));
  function join(found: Found[]): Code {
    const names = inputNames(padded);
    const middle = names.flatMap((name, index) => {
      const { lines, result } = write(found[index], tasks[index], name, name);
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
  return { tasks, join, method: 'word-swaps' };
}

/** The ways to try, the likeliest first. */
export function splitsOf(shape: Shape): Split[] {
  const { moves, word, register, inputWords, outputWords } = shape;
  if (inputWords === 1 && outputWords === 1)
    return [inOneWord(shape, word, 1), ...(register > word ? [inOneWord(shape, register, 0.5)] : [])];
  const splits = [byOuterNetwork(shape) ?? [], byPairs(shape)].flat();
  // The effort of one full word is shared out among the tasks.
  const isAlone = splits.length === 1 && splits[0].tasks.length === 1;
  return splits.map((split) => ({ ...split, effort: isAlone ? 1 : Math.min(0.5, 48 / moves.length) }));
}
