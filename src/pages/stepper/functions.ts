import { wereGuessed } from '../../browser/storage/broughtWork.ts';
import { conventionOf, hasFunctions } from '../../engine/dialects/conventions.ts';
import { entriesOf, partedInputs } from '../../engine/machine/inputText.ts';
import { AUTOMATIC_LANES } from '../../engine/samples/sample.ts';
import { resultOf } from '../../worker/turns.ts';
import { askEngine, change, clock, currentSetup, fail, setupOf, useResults } from './store.ts';

/** Choosing a listing's instruction set and function, and giving that function some arguments. */

export function hasOnlyExampleInputs(): boolean {
  const inputs = currentSetup().inputs.trim();
  return inputs === '' || inputs === useResults.getState().exampleInputs || wereGuessed(inputs);
}

export function useAreExamples(inputs: string): boolean {
  const wereOffered = useResults(({ exampleInputs }) => exampleInputs === inputs);
  return inputs !== '' && (wereOffered || wereGuessed(inputs));
}

function keepRemoved(entries: string, why: string): void {
  useResults.setState({ removedInputs: { entries, why } });
}

/** The user's inputs stay where the new code has a parameter of their name, and the others get examples. */
function fitToParameters(own: string, examples: string, merge?: string): void {
  const [given, wanted] = [own, examples].map(entriesOf);
  const isAmong = (entries: typeof given) => (entry: (typeof given)[number]) =>
    entries.some(({ name }) => name === entry.name);
  const { kept, removed } = partedInputs(own, (entry) => !isAmong(wanted)(entry));
  const added = wanted.filter((entry) => !isAmong(given)(entry)).map(({ text }) => text);
  if (removed !== '') keepRemoved(removed, 'The new code has other inputs.');
  change({ inputs: [kept, ...added].join('\n').trim() }, merge);
}

async function fillIn(merge?: string, keepsOwn = false): Promise<void> {
  const asked = currentSetup();
  const isCurrent = () =>
    ['source', 'isa', 'entry', 'inputs'].every(
      (name) => Reflect.get(currentSetup(), name) === Reflect.get(asked, name),
    );
  const examples = await resultOf(
    () => askEngine('exampleArguments', { ...setupOf(asked), inputs: '' }),
    isCurrent,
  );
  if (examples === undefined || !isCurrent()) return;
  if (keepsOwn) {
    fitToParameters(asked.inputs, examples, merge);
    return;
  }
  if (!hasOnlyExampleInputs() && examples !== asked.inputs)
    keepRemoved(asked.inputs, 'Your inputs were replaced by examples.');
  change({ inputs: examples }, merge);
  useResults.setState({ exampleInputs: examples });
}

export function replaceWithExamples(): void {
  fillIn().catch(fail);
}

/** A function that has just come into view gets example arguments, unless the user has given some. */
export function offerArguments(merge?: string): void {
  if (hasFunctions(currentSetup().isa) && hasOnlyExampleInputs()) fillIn(merge).catch(fail);
}

/** For new code. In C, an input belongs to a parameter's name, and not to a register that any listing has. */
export function fitArguments(merge?: string): void {
  if (currentSetup().isa === 'c' && !hasOnlyExampleInputs()) fillIn(merge, true).catch(fail);
  else offerArguments(merge);
}

/** Each function of a listing keeps its arguments while another is in view, for as long as the page is open. */
const argumentsOf = new Map<string, string>();

export function chooseFunction(entry: string): void {
  const { isa, inputs } = currentSetup();
  const before = useResults.getState().view?.status.functions?.entry;
  if (!hasOnlyExampleInputs()) argumentsOf.set(`${isa} ${before}`, inputs);
  useResults.setState({ removedInputs: undefined });
  change({ entry, inputs: argumentsOf.get(`${isa} ${entry}`) ?? '' }, 'function');
  clock.getState().rewind();
  offerArguments('function');
}

/** The text stays. Inputs name another machine's registers, so they go, but can be put back. */
export function switchTo(isa: string, width = currentSetup().width): void {
  const before = currentSetup();
  const isListing = hasFunctions(isa);
  const dropsInputs =
    isListing &&
    isa !== before.isa &&
    (before.sample !== '' || hasOnlyExampleInputs() || namesNoRegisterOf(isa));
  useResults.setState({ removedInputs: undefined });
  if (dropsInputs && !hasOnlyExampleInputs())
    keepRemoved(before.inputs, 'This is another machine, so the inputs were removed.');
  const display =
    isListing && !hasFunctions(before.isa) ? ({ shownAs: 'letters', lane: AUTOMATIC_LANES } as const) : {};
  change({ isa, width, sample: '', inputs: dropsInputs ? '' : before.inputs, ...display }, 'isa');
  offerArguments('isa');
}

function namesNoRegisterOf(isa: string): boolean {
  const { arguments: general = [], vectorArguments = [] } = conventionOf(isa) ?? {};
  return !entriesOf(currentSetup().inputs).some(({ name = '' }) =>
    [...general, ...vectorArguments].includes(name),
  );
}
