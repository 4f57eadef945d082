import type { RequestRouting } from '../../engine/networks/routers/routeOn.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { Step, TracedConflict } from '../../figures/network/data.ts';
import { destinationOf } from './diagram.ts';
import { portName, requestName } from './messageSteps.ts';
import type { Naming } from './naming.ts';
import { addressOf, leading } from './naming.ts';
import type { RequestDiagram } from './requestDiagram.ts';

export function conflictSentence(
  diagram: RequestDiagram,
  conflict: TracedConflict,
  naming: Naming,
  isWord: boolean,
): string {
  const { stage, messages: indices, link } = conflict;
  const { tagDigit = 0, switches } = diagram.sections[stage];
  const messages = indices.map((index) => diagram.messages[index]);
  const isFirstMeeting = messages.some(({ track }) => track[stage] !== messages[0].track[stage]);
  const radix = switches[0].outputs.length;
  const tags = messages.map((message) => addressOf(destinationOf(message), diagram.width, radix));
  const digit = `${indices.length === 2 ? 'both' : 'all'} have ${tags[0].at(-1 - tagDigit)} in ${radix === 2 ? 'bit' : 'digit'} ${tagDigit}`;
  if (isWord) {
    const areTags = messages[0].name === tags[0];
    const names = listed(
      messages.map(({ name }, index) => (index === 0 ? leading(name) : name)),
      4,
    );
    const reason = `their destination tags${areTags ? '' : `, ${listed(tags, 4)},`} ${digit}`;
    return `${areTags ? 'The bits tagged ' : ''}${names} ${isFirstMeeting ? 'meet' : 'are still together'} in stage ${stage + 1} and need the same wire: ${reason}.`;
  }
  const names = listed(
    indices.map((index) => requestName(diagram.requests[index], naming)),
    4,
  );
  const exit = portName(switches[conflict.switch].outputs, link, 'output');
  return `In stage ${stage + 1}, ${names} ${isFirstMeeting ? '' : 'again '}need ${exit} of switch ${conflict.switch}: their destinations, ${listed(tags, 4)}, ${digit}.`;
}

/** One step for each of some conflicts, which then know their steps. The messages wait at `front`. */
export function addConflictSteps(
  steps: Step[],
  diagram: RequestDiagram,
  conflicts: TracedConflict[],
  sentenceOf: (conflict: TracedConflict) => string,
  { front, settled }: Pick<Step, 'front' | 'settled'>,
): void {
  const total = diagram.conflicts.length;
  for (const conflict of conflicts) {
    const count = total > 1 ? `Conflict ${diagram.conflicts.indexOf(conflict) + 1} of ${total}.` : 'Blocked.';
    conflict.step = steps.length;
    const { stage: section, messages } = conflict;
    steps.push({
      sentence: `${count} ${sentenceOf(conflict)}`,
      front,
      section,
      messages,
      showsPaths: true,
      settled,
    });
  }
}

/** How many passes the requests take, claiming no more than was proved. */
export function passesPhrase({ passes, isMinimal, lowerBound }: RequestRouting): string {
  if (isMinimal) return `${counted(passes.length, 'pass', 'passes')}, which is the fewest possible`;
  return `${counted(passes.length, 'pass', 'passes')} as found here; at least ${lowerBound} ${lowerBound === 1 ? 'is' : 'are'} needed, and the fewest is not proved`;
}
