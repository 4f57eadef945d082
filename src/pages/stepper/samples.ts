import { shallow } from 'zustand/shallow';
import { latestWins } from '../../browser/latestWins.ts';
import { warn } from '../../browser/notices.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { Library, SampleView, VariantView } from '../../present/stepper/types.ts';
import { setDirective } from './edits.ts';
import { switchTo } from './functions.ts';
import { type StepperState, stepperDocument } from './saved.ts';
import { askEngine, clock, currentSetup, fail, useResults } from './store.ts';

const DEFAULT_DISPLAY: Display = { shownAs: 'letters', lane: 8 };

function programOf({ isa, id }: SampleView, { source, inputs }: VariantView): Partial<StepperState> {
  return {
    isa,
    sample: id,
    source,
    inputs,
    breakpoints: '',
    traced: '',
    entry: '',
    types: '',
    comparedWith: '',
    width: 64,
    vlen: 128,
  };
}

export function openVariant(sample: SampleView, variant: VariantView): void {
  stepperDocument.getState().open({ ...currentSetup(), ...programOf(sample, variant) });
}

export async function openSample(id: string): Promise<void> {
  const sample = await askEngine('sampleView', id, currentSetup().tile);
  if (!sample) return;
  const view = id === 'tile' ? 'tile' : currentSetup().view === 'flow' ? 'flow' : 'instruction';
  const display = sample.display ?? DEFAULT_DISPLAY;
  stepperDocument.getState().open({
    ...currentSetup(),
    ...programOf(sample, sample.variants[0]),
    ...display,
    laneChoice: 'usual',
    view,
  });
}

export function openEmpty(): void {
  stepperDocument
    .getState()
    .open({ ...currentSetup(), source: '', inputs: '', entry: '', breakpoints: '', traced: '', sample: '' });
}

function isUntouched(): boolean {
  return (
    useResults.getState().sample?.variants.some(({ source }) => source === currentSetup().source) ?? false
  );
}

/** The user's own text stays. A sample would only be full of errors, so it gives way to one in the new set. */
export function chooseInstructionSet(isa: string): void {
  const samples = (useResults.getState().library as Library).sampleGroups.flatMap((group) => group.samples);
  const own = samples.filter((sample) => sample.isa === isa);
  // The same job on the other machine is the most telling.
  const first = own.find(({ title }) => title === useResults.getState().sample?.title) ?? own[0];
  if (first && isUntouched()) openSample(first.id).catch(fail);
  else switchTo(isa);
}

/** Cores spell an instruction differently, so a sample's own program for that core is opened if it has one. */
export function chooseCore(id: string): void {
  const { sample } = useResults.getState();
  const variant = isUntouched() && sample?.variants.find(({ chart }) => chart.core.id === id);
  if (sample && variant) openVariant(sample, variant);
  else setDirective('core', id);
}

/** The tile's instructions replace the program, which is then shown finished. */
export async function swapPixels(first: number, second: number): Promise<void> {
  const pixels = [...currentSetup().tile];
  [pixels[first], pixels[second]] = [pixels[second], pixels[first]];
  const tile = pixels.join('');
  const sample = (await askEngine('sampleView', 'tile', tile)) as SampleView;
  const [variant] = sample.variants;
  // Text of the user's own is kept as a draft, as when a sample is opened.
  const { open, edit } = stepperDocument.getState();
  (isUntouched() ? edit : open)({ ...currentSetup(), ...programOf(sample, variant), tile });
  clock.getState().setLast(variant.instructions);
  clock.getState().seek(variant.instructions);
}

const loadSample = latestWins({
  ask: async (state: StepperState) => ({
    state,
    sample: await askEngine('sampleView', state.sample, state.tile),
  }),
  onAnswer({ state, sample }) {
    useResults.setState({ sample });
    if (!sample && state.sample !== '') {
      warn('This link names a sample that this Bitloom does not have.');
      stepperDocument.setState({ value: { ...currentSetup(), sample: '' } });
    }
    // A link may name a sample in place of carrying its text.
    if (sample && state.source === '' && state === currentSetup()) {
      const display = shallow({ shownAs: state.shownAs, lane: state.lane }, DEFAULT_DISPLAY)
        ? sample.display
        : undefined;
      stepperDocument.setState({
        value: {
          ...state,
          ...display,
          ...programOf(sample, sample.variants[0]),
          traced: state.traced,
          vlen: state.vlen,
          comparedWith: state.comparedWith,
        },
        cause: 'open',
      });
    }
  },
  onFailure: fail,
});

loadSample(currentSetup());
stepperDocument.subscribe(({ value, cause }, { value: before }) => {
  if (
    value.sample !== before.sample ||
    value.tile !== before.tile ||
    (cause === 'open' && value.source === '')
  )
    loadSample(value);
});
