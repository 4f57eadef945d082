import { hasFunctions } from '../../engine/dialects/conventions.ts';
import type { RunView } from '../../present/stepper/types.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { type StepperState, VIEWS } from './saved.ts';
import { change, useSetup } from './store.ts';

export interface ScreenProps {
  run: RunView;
}

/** Compare needs a sample, Tile needs the sample of that name, and Cycles a machine that is timed. */
function useScreens(): StepperState['view'][] {
  const { sample, isa } = useSetup('sample', 'isa');
  const isLacked = {
    compare: sample === '',
    tile: sample !== 'tile',
    cycles: hasFunctions(isa),
    meaning: isa !== 'c',
    reference: isa === 'c',
  };
  return VIEWS.filter((view) => !Reflect.get(isLacked, view));
}

export function useScreen(): StepperState['view'] {
  const { view } = useSetup('view');
  return useScreens().includes(view) ? view : 'instruction';
}

const VIEW_NAMES: Partial<Record<StepperState['view'], string>> = {
  flow: 'Data flow',
  meaning: 'What it does',
};

export function ViewChoice() {
  const names = { ...VIEW_NAMES, ...(useSetup('isa').isa === 'c' && { instruction: 'Operator' }) };
  return (
    <Segmented
      label="View"
      hidesLabel
      options={namedOptions(useScreens()).map((option) => ({
        ...option,
        label: names[option.value] ?? option.label,
      }))}
      value={useScreen()}
      onChange={(view) => change({ view })}
    />
  );
}

/** The sentence for the step that the run is at. */
export function stepSentence({ step, instruction, status, isEditedHere }: RunView): string {
  if (!instruction) return status.fault?.message ?? 'The program has no instructions yet.';
  if (step === 0)
    return `Nothing has run yet. The first ${status.functions?.parameters ? 'step' : 'instruction'} is ${instruction.title}.`;
  const fault =
    step === status.steps && status.fault
      ? ` Then the run stops at line ${status.fault.line}: ${status.fault.message}`
      : '';
  return instruction.sentence + (isEditedHere ? ' Then your own edit takes effect.' : '') + fault;
}
