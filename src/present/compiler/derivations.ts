import type { CellView } from '../../drawing/data.ts';
import { formatWord, range } from '../../engine/bits/word.ts';
import type { WordRecipe } from '../../engine/compiler/bex.ts';
import { maskOf } from '../../engine/compiler/code/plan.ts';
import { type Compiled, runNumbers } from '../../engine/compiler/methods.ts';
import { inputWidthOf, type Mapping } from '../../engine/permutation/mapping.ts';
import { type Gather, invert } from '../../engine/permutation/permutation.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { InstructionView } from '../../figures/instruction/data.ts';
import type { NetworkTrace } from '../../figures/network/data.ts';
import type { Naming } from '../networks/naming.ts';
import { traceStages } from '../networks/stagesTrace.ts';
import { controlWord, frameOf, groupHue, inputCells, wire, wordOf } from './frames.ts';
import type { Walkthrough } from './types.ts';

type Description = Omit<Walkthrough, 'listing'>;

const MAX_NAMED = 64;
const EMPTY: CellView = { text: '·' };

/** The stages that a program performs, boxed by instruction. */
export function pairedStages(
  title: string,
  { lines, stages, constants }: Compiled,
  naming: Naming,
  subword: number,
): NetworkTrace {
  const { all, each } = stages as NonNullable<Compiled['stages']>;
  const trace = traceStages(title, all, naming, subword);
  const instructions = lines.map((line, index) => ({
    first: index * each,
    last: Math.min(all.length, (index + 1) * each) - 1,
    text: line,
  }));
  const steps = trace.steps.map((step) => {
    if (step.section === undefined) {
      const packing = `An instruction performs ${counted(each, 'stage')}, so that takes ${lines.length}.`;
      return { ...step, sentence: `${step.sentence} ${packing}` };
    }
    const { first, last, text } = instructions[Math.floor(step.section / each)];
    if (step.section < last) return step;
    const register = text.split(' ').at(-1) as string;
    const value = formatWord(constants[register], naming.bits.length, 'hex');
    const controls = each === 2 && naming.bits.length <= 64 ? `, with ${register} = ${value}` : '';
    const closing = last - first + 1 < each ? 'It has no partner, and is alone in' : 'That completes';
    return { ...step, sentence: `${step.sentence} ${closing} ${text.split(' ')[0]}${controls}.` };
  });
  return { ...trace, steps, diagram: { ...trace.diagram, instructions } };
}

/** Shi and Lee (2000) work back from the result: each merge halves the runs, and one GRP undoes it. */
export function mergingRuns(gather: Gather, { constants }: Compiled, naming: Naming): Description {
  const runAt = runNumbers(gather);
  const runOf = invert(gather).map((output) => runAt[output]);
  const runs = runAt[runAt.length - 1] + 1;
  const names = inputCells(naming);
  const masks = Object.entries(constants);
  const arrangement = (groups: number) => {
    const bits = range(gather.length).sort((one, other) => (runOf[one] % groups) - (runOf[other] % groups));
    const cells = bits.map((bit) => ({ text: names[bit].text, hue: groupHue(runOf[bit] % groups) }));
    return { bits, word: wordOf(counted(Math.min(groups, runs), 'run'), cells) };
  };
  const frames = masks.map(([register, mask], pass) => {
    const half = 2 ** pass;
    const [split, merged] = [arrangement(2 * half), arrangement(half)];
    const pairs =
      half === 1
        ? 'The last two runs merge into the input'
        : `Each run merges with the one ${half} further left, leaving ${half}`;
    return frameOf({
      title: `Merge ${masks.length - pass} of ${masks.length} gives ${register}`,
      sentence: `${pairs}. ${register} has a 1 under each bit that came from the right-hand run of its pair, so a grp by ${register} splits them again.`,
      lines: [pass],
      sources: [split.word],
      results: [merged.word, controlWord(register, mask, gather.length)],
      wires: split.bits.map((bit, from) => wire(from, merged.bits.indexOf(bit))),
    });
  });
  return {
    opening: `The wanted word has ${counted(runs, 'run')} of bits that are still in their input order, each in its own colour. Merging runs in pairs finds the program, last instruction first.`,
    frames: frames.reverse(),
  };
}

export function addingPieces(
  mapping: Mapping,
  { pieces = [], lines }: Compiled,
  naming: Naming,
): Description {
  const names = inputCells(naming);
  const source = wordOf(
    'in',
    names.slice(0, Math.max(inputWidthOf(mapping), names.findLastIndex(({ hue }) => hue !== undefined) + 1)),
  );
  const filledBy = (count: number) => pieces.slice(0, count).flatMap(({ outputs }) => outputs);
  const joining = range(lines.length).filter((line) => !pieces.some((piece) => piece.lines.includes(line)));
  const frames = pieces.map((piece, index) => {
    const filled = new Set(filledBy(index + 1));
    const cells = mapping.map((bit, output) => (filled.has(output) ? names[bit] : EMPTY));
    const joins = index === pieces.length - 1 && joining.length > 0;
    return frameOf({
      title: `Piece ${index + 1} of ${pieces.length}: ${counted(piece.outputs.length, 'bit')}`,
      sentence: `${piece.how}.${joins ? ` Joining the pieces takes ${counted(joining.length, 'OR')}.` : ''}`,
      lines: joins ? [...piece.lines, ...joining] : piece.lines,
      sources: [source],
      results: [wordOf('out', cells, filledBy(index))],
      wires: piece.outputs.map((output) => wire(mapping[output], output)),
    });
  });
  return {
    opening: `The result is made in ${counted(pieces.length, 'piece')}, each taken straight from the input.`,
    frames,
  };
}

/** Dai et al. (2017): first get every bit into the right word, then put each word in order. */
export function sortingIntoWords(gather: Gather, recipes: WordRecipe[], naming: Naming): Description {
  const word = gather.length / recipes.length;
  const wordAt = (position: number) => Math.floor(position / word);
  const destinations = invert(gather);
  const cells = inputCells(naming).map(({ text }, bit) => ({
    text,
    hue: groupHue(wordAt(destinations[bit])),
  }));
  const cellsOf = (bits: readonly number[]) => bits.map((bit) => cells[bit]);

  function framesFor(
    { collected, collectingLines, sortingLines }: WordRecipe,
    index: number,
  ): InstructionView[] {
    const result = `r${11 + index}`;
    const givers = [...new Set(collected.map(wordAt))];
    const collecting = givers.map((giver, part) => {
      const taken = collected.filter((bit) => wordAt(bit) === giver);
      const start = collected.indexOf(taken[0]);
      const placing =
        part === 0
          ? 'bex packs them at the right'
          : `bex-rot packs them and rotates them past the ${start} already there`;
      const soFar = collected.map((bit) => (wordAt(bit) <= giver ? cells[bit] : EMPTY));
      const joining = part === givers.length - 1 ? collectingLines.slice(givers.length) : [];
      return frameOf({
        title: `Collect ${result} from r${1 + giver}`,
        sentence: `r${1 + giver} holds ${counted(taken.length, 'bit')} of result word ${index}. The mask marks them, and ${placing}.`,
        lines: [collectingLines[part], ...joining],
        sources: [
          wordOf(`r${1 + giver}`, cells.slice(giver * word, (giver + 1) * word)),
          controlWord('mask', maskOf(taken.map((bit) => bit % word)), word),
        ],
        results: [wordOf(result, soFar, range(start))],
        wires: taken.map((bit, offset) => wire(bit % word, start + offset)),
      });
    });
    if (sortingLines.length === 0) return collecting;
    const expected = gather.slice(index * word, (index + 1) * word);
    const sorting = frameOf({
      title: `Put ${result} in order`,
      sentence: `Result word ${index} has all its bits, still in their input order. Sorting them takes ${counted(sortingLines.length, 'grp instruction')}.`,
      lines: sortingLines,
      sources: [wordOf(result, cellsOf(collected))],
      results: [wordOf(result, cellsOf(expected))],
      wires: expected.map((bit, to) => wire(collected.indexOf(bit), to)),
    });
    return [...collecting, sorting];
  }

  const grouped = recipes.flatMap(({ collected }) => collected);
  // Across several words there is no room for names, and the colours say it all.
  const overview = gather.length > MAX_NAMED ? cells.map(({ hue }) => ({ text: '', hue })) : cells;
  const plan = frameOf({
    title: `The plan: ${counted(recipes.length, 'word')} of ${word} bits`,
    sentence: 'First every bit goes to its own word, keeping its order. Then each word is sorted by itself.',
    lines: [],
    sources: [wordOf('in', overview)],
    results: [
      wordOf(
        'words',
        grouped.map((bit) => overview[bit]),
      ),
    ],
    wires: grouped.map((bit, to) => wire(bit, to)),
  });
  return {
    opening: 'Each bit has the colour of the result word that it belongs in.',
    frames: [...(recipes.length > 1 ? [plan] : []), ...recipes.flatMap(framesFor)],
  };
}
