import { formatBits, range } from '../../bits/word.ts';
import { counted, listed } from '../../text/phrases.ts';
import { switchEntered, switchInputs } from '../stage.ts';
import { type PermutationDiagram, rowsOf } from './diagram.ts';
import { type Naming, tagOf } from './naming.ts';
import type { Diagram, StageSection, Step } from './types.ts';

const LONGEST_WORD_IN_A_SENTENCE = 34;

/** Undefined when the word is too long to read in a sentence. */
function shortWord(naming: Naming, row: readonly number[]): string | undefined {
  const word = naming.word(row);
  return word.length <= LONGEST_WORD_IN_A_SENTENCE ? word : undefined;
}

export function giving(naming: Naming, row: readonly number[]): string {
  const word = shortWord(naming, row);
  return word ? `, giving ${word}` : '';
}

function wiringPhrase({ wiring, distance }: StageSection): string {
  if (wiring === 'omega') return 'shuffles, then pairs neighbours';
  if (wiring === 'flip') return 'pairs neighbours, then unshuffles';
  return distance === 1 ? 'pairs neighbours' : `pairs bits ${distance} apart`;
}

function swappedPairs(stage: StageSection, before: number[], naming: Naming): string[] {
  const pairs = range(stage.swaps.length)
    .filter((index) => stage.swaps[index] === 1)
    .map((index) => switchInputs(stage, before.length, index).map((lane) => naming.subwordName(before[lane])))
    .map(([low, high]) => `${low} with ${high}`);
  return [...new Set(pairs)];
}

function stageSentence(stage: StageSection, before: number[], after: number[], naming: Naming): string {
  const title = `Stage ${stage.number}`;
  const moves = stage.wiring === 'exchange' ? 'nothing moves' : 'only its fixed wiring moves the bits';
  if (stage.idle === 'subword') return `${title} is idle: it pairs bits inside a subword, so ${moves}.`;
  if (stage.idle) return `${title} is idle: every switch passes, so ${moves}.`;
  const controls = stage.swaps.length <= 32 ? `Controls ${formatBits(stage.swaps, 8)}` : 'Its controls';
  const pairs = listed(swappedPairs(stage, before, naming), 3);
  const steering =
    naming.labels === 'tags' && stage.tagBit !== undefined ? ` and reads tag bit ${stage.tagBit}` : '';
  return `${title} ${wiringPhrase(stage)}${steering}. ${controls} swap ${pairs}${giving(naming, after)}.`;
}

/** What one section does to the followed bit. */
export function followSentence(diagram: Diagram, section: number, bit: number, naming: Naming): string {
  const stage = diagram.sections[section] as StageSection;
  const { name, track } = diagram.bits[bit];
  const index = switchEntered(stage, diagram.lanes[section], track[section]);
  const [from, to] = [track[section], track[section + 1]].map((lane) => lane % diagram.width);
  const isSameSubword = naming.position(from) === naming.position(to);
  const move = isSameSubword
    ? `stays at position ${naming.position(to)}`
    : `moves from position ${naming.position(from)} to ${naming.position(to)}`;
  if (!stage.present[index]) return `Stage ${stage.number}: ${name} meets no switch, and ${move}.`;

  const destination = diagram.outputs.indexOf(bit);
  const isSteered = stage.tagBit !== undefined && naming.labels === 'tags';
  const steering = isSteered
    ? ` reads bit ${stage.tagBit} of the tag ${tagOf(destination, diagram.width)} and`
    : '';
  const action = stage.swaps[index] ? 'swaps' : 'passes';
  return `Stage ${stage.number}: switch ${index % (diagram.width / 2)}${steering} ${action}, so ${name} ${move}.`;
}

function openingSentence(diagram: PermutationDiagram, naming: Naming, follow: number): string {
  const stages = counted(diagram.sections.length, 'stage');
  if (follow >= 0) {
    const destination = naming.position(diagram.outputs.indexOf(follow));
    return `${diagram.bits[follow].name} enters at ${naming.position(follow)} and has ${stages} to reach output ${destination}.`;
  }
  const [input, output] = [range(diagram.width), diagram.outputs].map((row) => shortWord(naming, row));
  if (input && output) return `The word ${input} enters. It has ${stages} in which to become ${output}.`;
  const { position, name } = diagram.firstPosition;
  const source = naming.position(diagram.outputs[position]);
  return `${diagram.width} bits enter ${stages} of ${diagram.width / 2} switches. Output ${name} is waiting for input ${source}.`;
}

/** The bits cross one stage in each step, until they are out or two collide. */
export function playSteps(diagram: PermutationDiagram, naming: Naming, follow: number): Step[] {
  const rows = rowsOf(diagram);
  const steps: Step[] = [{ sentence: openingSentence(diagram, naming, follow), front: 0, settled: 0 }];
  for (let section = 0; section < rows.length - 1; section++) {
    const sentence =
      follow >= 0
        ? followSentence(diagram, section, follow, naming)
        : stageSentence(diagram.sections[section], rows[section], rows[section + 1], naming);
    steps.push({ sentence, front: section + 1, section, settled: 0 });
  }
  if (diagram.conflict) steps.push(conflictStep(diagram.conflict, 0));
  return steps;
}

/** The bits wait in front of the stage that two of them cannot pass. */
export function conflictStep(conflict: NonNullable<Diagram['conflict']>, settled: number): Step {
  const { stage, sentence } = conflict;
  return { sentence: `Blocked. ${sentence}`, front: stage, section: stage, bits: conflict.inputs, settled };
}
