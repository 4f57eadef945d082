import { lg } from '../../engine/bits/word.ts';
import type { ConflictAttempt, SwitchesAttempt } from '../../engine/exercises/types.ts';
import { NETWORKS, type NetworkId } from '../../engine/networks/networks.ts';
import { TOPOLOGIES } from '../../engine/networks/options.ts';
import type { Stage } from '../../engine/networks/stage.ts';
import { invert } from '../../engine/permutation/permutation.ts';
import type { DrawingStyle, NetworkTrace, StageSection } from '../../figures/network/data.ts';
import type { NetworkExerciseFigure } from '../../figures/networkExercise/data.ts';
import { addressOf, nameBits } from '../networks/naming.ts';
import { traceStages } from '../networks/stagesTrace.ts';

function traceOf(
  network: NetworkId,
  stages: Stage[],
  gather: number[],
  drawing: DrawingStyle,
  labels: 'auto' | 'tags',
): NetworkTrace {
  const width = gather.length;
  const convention = { direction: 'gather', order: 'lsb', origin: 0 } as const;
  const naming = nameBits({
    labels,
    prefersNumbers: drawing === 'textbook',
    base: 'hex',
    subword: 1,
    width,
    count: width,
    convention,
    tags: invert(gather).map((destination) => addressOf(destination, width)),
  });
  const title = `${TOPOLOGIES[network].name}, ${width} ${drawing === 'textbook' ? 'ports' : 'bits'}`;
  return traceStages(title, stages, naming, 1, gather);
}

/** The network with no switch set, and every message waiting at its source. */
export function withSwitchesUnset(trace: NetworkTrace): NetworkTrace {
  const { diagram, steps, words } = trace;
  const sections = (diagram.sections as StageSection[]).map((stage) => ({
    ...stage,
    idle: undefined,
    blocked: undefined,
    setAt: stage.setAt.map(() => Infinity),
  }));
  const messages = diagram.messages.map((message) => ({ ...message, track: [message.source] }));
  return {
    ...trace,
    steps: steps.slice(0, 1),
    words: words.slice(0, 1),
    diagram: { ...diagram, sections, messages, conflicts: [] },
  };
}

export function switchesFigure(
  { network, stages, gather, stray }: SwitchesAttempt,
  drawing: DrawingStyle,
): NetworkExerciseFigure {
  const trace = traceOf(network, stages, gather, drawing, 'auto');
  return { kind: 'networkExercise', task: 'switches', drawing, trace, stray };
}

/** Every bit waits with its tag. */
export function conflictFigure(
  { network, gather, chosen, paths }: ConflictAttempt,
  drawing: DrawingStyle,
): NetworkExerciseFigure {
  const stages = NETWORKS[network]
    .shapes(gather.length)
    .map((shape) => ({ ...shape, swaps: new Uint8Array(gather.length / 2) }));
  const unset = withSwitchesUnset(traceOf(network, stages, gather, drawing, 'tags'));
  const sections = unset.diagram.sections.map((stage, index) => ({
    ...stage,
    tagDigit: lg(stages[index].distance),
  }));
  const messages = unset.diagram.messages.map((message) => ({ ...message, tag: message.name }));
  const trace = { ...unset, diagram: { ...unset.diagram, sections, messages } };
  return { kind: 'networkExercise', task: 'conflict', drawing, trace, chosen: chosen && [chosen], paths };
}
