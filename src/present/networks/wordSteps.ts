import { range } from '../../engine/bits/word.ts';
import type { StageShape } from '../../engine/networks/stage.ts';
import { stateOf, switchesEntered } from '../../engine/networks/topology.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { Diagram, Message, StageSection } from '../../figures/network/data.ts';
import { controlWord } from '../../figures/network/describe.ts';
import { AFTER_EVERY_STEP } from '../../figures/network/states.ts';
import type { StagesDiagram } from './diagram.ts';
import { rowsOf } from './diagram.ts';
import type { Naming } from './naming.ts';
import { leading } from './naming.ts';
import type { Narrator } from './playSteps.ts';

/** Sentences about a whole word in a register, in the terms of the papers on bit permutation. */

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

function wiringPhrase({ wiring, distance }: StageShape): string {
  if (wiring === 'exchange') return distance === 1 ? 'pairs neighbours' : `pairs bits ${distance} apart`;
  if (wiring === 'omega') return 'shuffles, then pairs neighbours';
  if (wiring === 'flip') return 'pairs neighbours, then unshuffles';
  const blocks = `within blocks of ${2 * distance}`;
  if (distance === 1) return 'pairs neighbours';
  return wiring === 'baseline'
    ? `pairs neighbours, then unshuffles ${blocks}`
    : `shuffles ${blocks}, then pairs neighbours`;
}

function swappedPairs(stage: StageSection, before: number[], naming: Naming): string[] {
  const pairs = stage.switches
    .filter((each) => stateOf(each, stage.setting) === 'cross')
    .map(({ inputs }) => inputs.map((lane) => naming.subwordName(before[lane])))
    .map(([low, high]) => `${low} with ${high}`);
  return [...new Set(pairs)];
}

function stageSentence(stage: StageSection, before: number[], after: number[], naming: Naming): string {
  const shape = stage.shape as StageShape;
  const title = `Stage ${stage.number}`;
  const moves = shape.wiring === 'exchange' ? 'nothing moves' : 'only its fixed wiring moves the bits';
  if (stage.idle === 'subword') return `${title} is idle: it pairs bits inside a subword, so ${moves}.`;
  if (stage.idle) return `${title} is idle: every switch passes, so ${moves}.`;
  const controls =
    stage.switches.length <= 32
      ? `Controls ${controlWord(stage, before.length, AFTER_EVERY_STEP, 8)}`
      : 'Its controls';
  const pairs = listed(swappedPairs(stage, before, naming), 3);
  const steering =
    naming.labels === 'tags' && stage.tagDigit !== undefined ? ` and reads tag bit ${stage.tagDigit}` : '';
  return `${title} ${wiringPhrase(shape)}${steering}. ${controls} swap ${pairs}${giving(naming, after)}.`;
}

/** What one section does to the followed bit. */
export function followSentence(diagram: Diagram, section: number, bit: number, naming: Naming): string {
  const stage = diagram.sections[section] as StageSection;
  const { name, track, tag } = diagram.messages.find(({ source }) => source === bit) as Message;
  const index = switchesEntered(stage)[track[section]];
  const [from, to] = [track[section], track[section + 1]].map((lane) => lane % diagram.width);
  const isSameSubword = naming.position(from) === naming.position(to);
  const move = isSameSubword
    ? `stays at position ${naming.position(to)}`
    : `moves from position ${naming.position(from)} to ${naming.position(to)}`;
  if (stage.switches[index].isWire) return `Stage ${stage.number}: ${name} meets no switch, and ${move}.`;

  const steering =
    stage.tagDigit !== undefined && tag ? ` reads bit ${stage.tagDigit} of the tag ${tag} and` : '';
  const action = stateOf(stage.switches[index], stage.setting) === 'cross' ? 'swaps' : 'passes';
  const which = naming.countsFromBitZero ? `switch ${index % (diagram.width / 2)}` : 'the switch';
  return `Stage ${stage.number}: ${which}${steering} ${action}, so ${name} ${move}.`;
}

function wordOpening(diagram: StagesDiagram, naming: Naming, follow: number): string {
  const stages = counted(diagram.sections.length, 'stage');
  if (follow >= 0) {
    const destination = naming.position(diagram.outputs.indexOf(follow));
    const enters = naming.labels === 'value' ? '' : ` enters at ${naming.position(follow)} and`;
    return `${leading(diagram.bits[follow].name)}${enters} has ${stages} to reach output ${destination}.`;
  }
  const [input, output] = [range(diagram.width), diagram.outputs].map((row) => shortWord(naming, row));
  if (input && output && naming.labels !== 'tags')
    return `The word ${input} enters. It has ${stages} in which to become ${output}.`;
  const { position, name } = diagram.firstPosition;
  const source = naming.position(diagram.outputs[position]);
  const isFull = diagram.sections.every(({ switches }) => !switches.some(({ isWire }) => isWire));
  return `${diagram.width} bits enter ${stages} of ${isFull ? '' : 'up to '}${counted(diagram.width / 2, 'switch', 'switches')}. Output ${name} is waiting for input ${source}.`;
}

export function wordNarrator(diagram: StagesDiagram, naming: Naming, follow: number): Narrator {
  const rows = rowsOf(diagram);
  return {
    opening: wordOpening(diagram, naming, follow),
    stage: (section) =>
      follow >= 0
        ? followSentence(diagram, section, follow, naming)
        : stageSentence(diagram.sections[section], rows[section], rows[section + 1], naming),
  };
}
