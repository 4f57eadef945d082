import { range } from '../../engine/bits/word.ts';
import type { Request } from '../../engine/networks/topology.ts';
import { stateOf } from '../../engine/networks/topology.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { StageSection } from '../../figures/network/data.ts';
import type { ShownState } from '../../figures/network/states.ts';
import { reachOf, shownStates, switchName } from '../../figures/network/states.ts';
import { destinationOf, rowsOf, switchTaken } from './diagram.ts';
import type { Naming } from './naming.ts';
import type { Narrator } from './playSteps.ts';
import type { RequestDiagram } from './requestDiagram.ts';
import { giving } from './wordSteps.ts';

/** Sentences about messages from sources to destinations, in the terms of courses on interconnection networks. */

/** So few messages are each told of in every sentence. */
const FEW = 3;

export function requestName([source, destination]: Request, naming: Naming): string {
  return `${naming.port(source)}→${naming.port(destination)}`;
}

export function portName(ports: number[], link: number, end: 'input' | 'output'): string {
  const rank = ports.indexOf(link);
  return ports.length === 2 ? `the ${rank === 0 ? 'upper' : 'lower'} ${end}` : `${end} ${rank}`;
}

export function switchList(indices: number[], max = 5): string {
  return `${indices.length === 1 ? 'switch' : 'switches'} ${listed(indices, max)}`;
}

const STATE_PHRASES: Partial<Record<ShownState, [one: string, several: string]>> = {
  cross: ['is set to cross', 'are set to cross'],
  straight: ['is straight', 'are straight'],
  upper: ['broadcasts its upper input', 'broadcast their upper inputs'],
  lower: ['broadcasts its lower input', 'broadcast their lower inputs'],
  unset: ['is not set yet', 'are not set yet'],
};

/** What one stage does to one message. */
function hop(diagram: RequestDiagram, index: number, section: number, naming: Naming): string {
  const stage = diagram.sections[section];
  const message = diagram.messages[index];
  const name = requestName(diagram.requests[index], naming);
  if (reachOf(message) <= section)
    return `${name} ${message.track.length > section + 1 ? 'waits' : 'is cut off'}`;
  const taken = switchTaken(diagram, message, section);
  const { outputs, isWire } = stage.switches[taken];
  if (isWire) return `${name} takes a plain wire`;
  if (stage.role) return `${name} goes through ${switchName(stage, taken)}`;
  const state = STATE_PHRASES[shownStates(stage)[taken]];
  const exit = portName(outputs, message.track[section + 1], 'output');
  return state
    ? `switch ${taken} ${state[0]}, so ${name} leaves by ${exit}`
    : `${name} leaves switch ${taken} by ${exit}`;
}

function settingsPhrase(stage: StageSection): string {
  const states = shownStates(stage);
  const phrases = Object.entries(STATE_PHRASES).flatMap(([state, [one, several]]) => {
    const indices = range(states.length).filter((index) => states[index] === state);
    if (indices.length > 1 && indices.length === states.length) return `all its switches ${several}`;
    return indices.length === 0 ? [] : `${switchList(indices)} ${indices.length === 1 ? one : several}`;
  });
  return phrases.join('; ');
}

function sortingPhrase({ sections, messages }: RequestDiagram, section: number): string {
  const { switches, setting } = sections[section];
  const keyIn = (lane: number) => {
    const message = messages.find(({ track }) => track[section] === lane);
    return message ? destinationOf(message) : 'an idle input';
  };
  const exchanged = switches
    .filter((each) => stateOf(each, setting) === 'cross')
    .map(({ inputs }) => inputs.map(keyIn).join(' with '));
  const action =
    exchanged.length === 0 ? 'Every pair is in order already' : `It exchanges ${listed(exchanged, 4)}`;
  return `each comparator sends the larger destination the way that its arrow points. ${action}`;
}

function opening(diagram: RequestDiagram, told: number[], naming: Naming): string {
  const { requests, sections, width } = diagram;
  if (requests.length === 0)
    return 'There are no requests yet. Click a source and then a destination, or type one such as 5->2.';
  const stages = counted(sections.length, 'stage');
  if (told.length <= FEW) {
    const names = told.map((index) => requestName(requests[index], naming));
    const others = requests.length - told.length;
    const rest =
      others > 0
        ? ` The ${counted(others, 'other message')} ${others === 1 ? 'is' : 'are'} not followed.`
        : '';
    return `${names.length === 1 ? 'Message' : 'Messages'} ${listed(names)} ${names.length === 1 ? 'has' : 'have'} ${stages} to cross.${rest}`;
  }
  const [source, destination] = requests[0];
  const idle = width - new Set(requests.map(([source]) => source)).size;
  const idlePhrase = idle > 0 ? `, and ${counted(idle, 'source is', 'sources are')} idle` : '';
  return `${requests.length} messages have ${stages} to cross${idlePhrase}. Source ${naming.port(source)} sends to destination ${naming.port(destination)}, for example.`;
}

/** Where it is not a matter of course, whether the messages will arrive. */
function verdict(
  { messages, requests, sections, conflicts, subnetworks }: RequestDiagram,
  naming: Naming,
): string {
  const cutOff = requests.filter((_, index) => messages[index].track.length <= sections.length);
  if (cutOff.length > 0)
    return ` A faulty switch cuts off ${listed(
      cutOff.map((request) => requestName(request, naming)),
      3,
    )}.`;
  const canBlock = !subnetworks && sections[0].tagDigit !== undefined && messages.length > 1;
  return canBlock && conflicts.length === 0 ? ' There is no conflict, so they go in one pass.' : '';
}

export function messageNarrator(diagram: RequestDiagram, naming: Naming, follow: number): Narrator {
  const all = range(diagram.messages.length);
  const followed = all.filter((index) => diagram.messages[index].source === follow);
  const told = followed.length > 0 ? followed : all;
  const rows = naming.labels === 'value' ? rowsOf(diagram) : [];

  function phrase(section: number): string {
    const stage = diagram.sections[section];
    if (told.length === 0) return 'every switch is idle';
    if (told.length > FEW && stage.switches[0].larger !== undefined) return sortingPhrase(diagram, section);
    const isSummed = told.length > FEW && followed.length === 0 && !stage.role;
    const hops = told.slice(0, FEW).map((index) => hop(diagram, index, section, naming));
    return (
      (isSummed && settingsPhrase(stage)) ||
      hops.join('; ') + (told.length > FEW ? `; and so on for ${told.length - FEW} more` : '')
    );
  }

  return {
    opening: opening(diagram, told, naming) + verdict(diagram, naming),
    stage(section) {
      const isLast = section === diagram.sections.length - 1;
      const value = isLast && rows[section + 1] ? giving(naming, rows[section + 1]) : '';
      return `Stage ${section + 1}: ${phrase(section)}${value}.`;
    },
  };
}
