import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import type { Target } from '../../drawing/target.ts';
import type { Request, SwitchPlace } from '../../engine/networks/topology.ts';
import type { StageSection } from '../network/data.ts';
import type { Layout } from '../network/layout.ts';
import { inputTargets, switchTargets } from '../network/targets.ts';

export interface NetworkExerciseHandlers {
  onPressSwitch: (stage: number, index: number) => void;
  /** `request` is its place in the exercise's list. */
  onPressRequest: (request: number) => void;
}

/** The switches as buttons, of which some may be chosen. */
export function switchChoice(layout: Layout, handlers: NetworkExerciseHandlers, chosen: SwitchPlace[] = []) {
  const perStage = (layout.diagram.sections[0] as StageSection).switches.length;
  const targets = switchTargets(layout, handlers.onPressSwitch).map((target, rank) => ({
    ...target,
    'aria-pressed': chosen.some(({ stage, index }) => rank === stage * perStage + index),
  }));
  return <TargetGrid label="Switches" targets={targets} />;
}

/** A button on each request's source, which reaches left as far as `left`. `states` say what each request has been given. */
export function sourceButtons(
  layout: Layout,
  handlers: NetworkExerciseHandlers,
  requests: Request[],
  states: string[],
  left = Infinity,
) {
  const inputs = inputTargets(layout, -1, () => undefined);
  const targets = requests.map(([source, destination], request): Target => {
    const { centre, width, height } = inputs[source];
    const start = Math.min(left, centre.x - width / 2);
    const end = centre.x + width / 2;
    return {
      centre: { x: (start + end) / 2, y: centre.y },
      width: end - start,
      height,
      'aria-label': `Source ${source}, to ${destination}: ${states[request]}`,
      onClick: () => handlers.onPressRequest(request),
    };
  });
  return <TargetGrid label="Sources" targets={targets} />;
}
