import { group } from 'd3-array';
import { range } from '../../engine/bits/word.ts';
import type { SwitchPlace } from '../../engine/networks/topology.ts';
import { listed } from '../../engine/text/phrases.ts';
import type { Step } from '../../figures/network/data.ts';
import { STATE_NAMES } from '../../figures/network/describe.ts';
import { shownStates } from '../../figures/network/states.ts';
import { addConflictSteps, conflictSentence } from './conflictSteps.ts';
import { portName, requestName } from './messageSteps.ts';
import type { Naming } from './naming.ts';
import { addressOf } from './naming.ts';
import type { RequestDiagram } from './requestDiagram.ts';

const WORD_OPENING =
  'Each bit carries its destination in binary, as a tag. A stage reads one bit of it: 0 asks for the less significant wire, 1 for the other.';
const OTHER_COUNTING =
  ' Unlike the positions shown, tags count single bits from 0 at the less significant end.';

interface Telling {
  naming: Naming;
  /** Whether the messages are the bits of a word in a register. */
  isWord: boolean;
  isXor: boolean;
}

function opening(
  { sections, messages, requests, width }: RequestDiagram,
  { naming, isWord, isXor }: Telling,
): string {
  if (isWord) return WORD_OPENING;
  const radix = sections[0].switches[0].outputs.length;
  if (!isXor) {
    const rule =
      radix === 2
        ? '0 takes the upper output, and 1 the lower'
        : 'that digit is the output to take, counted from 0 at the top';
    return `A message’s tag is its destination in ${radix === 2 ? 'binary' : `base ${radix}`}. Each stage reads one digit: ${rule}.`;
  }
  const [source, destination] = requests[0];
  // The tag's digit for a stage sets the source's digit that picked the input against the destination's that picks the output.
  const met = sections.reduce(
    (digits, { sourceDigit = 0, tagDigit = 0 }) => digits | (((source >> sourceDigit) & 1) << tagDigit),
    0,
  );
  const isReordered = sections.some(({ sourceDigit, tagDigit }) => sourceDigit !== tagDigit);
  const what = isReordered
    ? 'its source, with the digits in the order that these stages meet them,'
    : 'its source';
  const example = `${addressOf(met, width)} ⊕ ${addressOf(destination, width)} = ${messages[0].tag}`;
  return `A message’s tag is ${what} XOR its destination: for ${requestName(requests[0], naming)}, ${example}. A 1 sets the switch to cross, and a 0 to straight.`;
}

function switchSentence(
  diagram: RequestDiagram,
  { stage: section, index }: SwitchPlace,
  met: number[],
  { naming, isWord, isXor }: Telling,
): string {
  const stage = diagram.sections[section];
  const { tagDigit = 0, switches, number } = stage;
  const state = shownStates(stage)[index];
  const readings = met.slice(0, 3).map((each) => {
    const { tag = '', track } = diagram.messages[each];
    const digit = tag.at(-1 - tagDigit);
    if (isWord) return `tag ${tag} has ${digit}`;
    const name = requestName(diagram.requests[each], naming);
    if (track.length <= section + 1) return `${name} is cut off, as the switch is faulty`;
    const way = isXor
      ? digit === '1'
        ? 'cross'
        : 'straight'
      : portName(switches[index].outputs, track[section + 1], 'output');
    return `${name} has ${digit} in ${tag}, for ${way}`;
  });
  const more = met.length > 3 ? [`${met.length - 3} more follow`] : [];
  if (isWord) {
    const which = naming.countsFromBitZero ? `switch ${index}` : 'their switch';
    const action =
      state === 'blocked' ? 'could not be set in one pass' : state === 'cross' ? 'swaps' : 'passes';
    return `Stage ${number} reads tag bit ${tagDigit}: ${listed([...readings, ...more])}, so ${which} ${action}.`;
  }
  const setting =
    state === 'idle' || state === 'blocked' || isXor ? '' : ` The setting is ${STATE_NAMES[state]}.`;
  return `Stage ${number}, switch ${index}, reads digit ${tagDigit}: ${[...readings, ...more].join('; ')}.${setting}`;
}

function crossingSentence(
  { sections, conflicts, messages }: RequestDiagram,
  section: number,
  { naming, isWord }: Telling,
): string {
  const { number, tagDigit } = sections[section];
  const subject = isWord
    ? 'The bits cross'
    : messages.length === 1
      ? 'The message crosses'
      : 'The messages cross';
  if (conflicts.some(({ stage }) => stage <= section))
    return `To find every conflict, each message goes on through stage ${number} as if it were alone.`;
  if (section < sections.length - 1)
    return `${subject} stage ${number}. ${isWord ? `Bit ${tagDigit} of every tag is now settled` : `The next stage reads digit ${sections[section + 1].tagDigit}`}.`;
  if (messages.some(({ track }) => track.length <= sections.length))
    return `${subject} stage ${number}, but for what a faulty switch has cut off.`;
  const goal = isWord && naming.tagsArePositions ? 'the position that its tag names' : 'its destination';
  return `${subject} stage ${number}, and ${messages.length === 1 ? '' : 'each '}stands at ${goal}.`;
}

/** Routing by tags, a switch at a time. Records in the diagram the step that sets each switch. */
export function tagSteps(diagram: RequestDiagram, telling: Telling): Step[] {
  const { messages, conflicts } = diagram;
  const { naming, isWord } = telling;
  const steps: Step[] = [
    {
      sentence: opening(diagram, telling) + (naming.tagsArePositions ? '' : OTHER_COUNTING),
      front: 0,
      settled: 0,
    },
  ];

  for (const [section, stage] of diagram.sections.entries()) {
    const inLane = group(range(messages.length), (index) => messages[index].track[section]);
    for (const [index, { inputs }] of stage.switches.entries()) {
      const met = inputs.flatMap((lane) => inLane.get(lane) ?? []);
      if (met.length === 0) continue;
      const place = { stage: section, index };
      const moment = { front: section, settled: steps.length };
      stage.setAt[index] = steps.length;
      const here = conflicts.filter((conflict) => conflict.stage === section && conflict.switch === index);
      addConflictSteps(
        steps,
        diagram,
        here,
        (conflict) => conflictSentence(diagram, conflict, naming, isWord),
        moment,
      );
      if (here.length === 0)
        steps.push({
          ...moment,
          sentence: switchSentence(diagram, place, met, telling),
          section,
          switches: [place],
          messages: met,
        });
    }
    const { settled } = steps[steps.length - 1];
    steps.push({
      sentence: crossingSentence(diagram, section, telling),
      front: section + 1,
      section,
      settled,
    });
  }
  return steps;
}
