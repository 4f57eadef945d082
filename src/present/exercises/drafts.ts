import { parseMask } from '../../engine/bits/literal.ts';
import { formatWord } from '../../engine/bits/word.ts';
import { attempt, BitloomError } from '../../engine/errors.ts';
import type { OwnExercise } from '../../engine/exercises/own/options.ts';
import { ownExercise } from '../../engine/exercises/own/own.ts';
import { valueText } from '../../engine/subwords/fieldValues.ts';
import { readField } from '../../engine/subwords/format.ts';
import { valuesAsText } from '../../engine/subwords/valueList.ts';
import type { FormatsSetup } from '../formats/setup.ts';
import { formatsView } from '../formats/view.ts';
import type { LanesSetup } from '../lanes/setup.ts';
import { routeSetup } from '../networks/configure.ts';
import { playedValue } from '../networks/playedValue.ts';
import type { NetworkSetup } from '../networks/setup.ts';
import { programDraft } from './programDraft.ts';

/** The exercise that a page's state suggests. It has the fields of that page's other tasks too, so the teacher can change the task. */

const asTexts = (fields: object): OwnExercise =>
  Object.fromEntries(Object.entries(fields).map(([field, value]) => [field, String(value)]));

const MASK_INSTRUCTIONS = { pex: 'pex.v', pdep: 'pdep.v', grp: 'grp', 'bex-rot': 'bex-rot' };

function maskDraft(setup: NetworkSetup): OwnExercise {
  const { op, mask, maskWidth: width, rotate } = setup;
  const [data, control] = [playedValue(setup, width), parseMask(mask, width)].map((word) =>
    formatWord(word, width, 'hex'),
  );
  const source = `.width ${width}\n${MASK_INSTRUCTIONS[op]} r3, r1, r2${op === 'bex-rot' ? `, ${rotate}` : ''}`;
  return programDraft(
    { isa: 'perm', source, inputs: `r1 = ${data}\nr2 = ${control}`, maxSteps: 1 },
    'predict',
  );
}

function networkDraft(setup: NetworkSetup): OwnExercise {
  if (setup.mode === 'mask') return maskDraft(setup);
  const { requests, spec, faults } = routeSetup(setup);
  if (requests.length === 0) throw new BitloomError('Enter a permutation or some requests first.');
  if (faults.length > 0)
    throw new BitloomError('An exercise cannot have faulty switches. Repair them first.');
  const { network, pairing, radix, firstShuffle, middleSwitches, switchInputs, drawing } = setup;
  const value = attempt('value', () => playedValue(setup, spec.width)).value ?? 0n;
  const fields = asTexts({
    ...{ network, pairing, radix, firstShuffle, middleSwitches, switchInputs, drawing, ports: spec.width },
    requests: requests
      .toSorted(([one], [other]) => one - other)
      .map(([from, to]) => `${from}->${to}`)
      .join(', '),
    value: formatWord(value, spec.width, 'hex'),
  });
  const works = (task: string) => attempt('task', () => ownExercise({ ...fields, task })).ok;
  return { ...fields, task: ['switches', 'conflicts'].find(works) ?? 'output' };
}

function lanesDraft({
  view,
  lanes,
  a,
  b,
  job,
  way,
  sign,
  overflow,
  amount,
  pattern,
  open,
}: LanesSetup): OwnExercise {
  if (view !== 'word')
    throw new BitloomError(
      'Make the exercise from the word view, or open this program in the Stepper and make it there.',
    );
  return asTexts({ task: 'lanes', lanes, a, b, job, way, sign, overflow, amount, pattern, open });
}

function formatDraft(setup: FormatsSetup): OwnExercise {
  const { view, format: text, abi, byteOrder, numbering } = setup;
  if (view === 'arrays')
    throw new BitloomError('An array has no fields to ask for. Choose another view first.');
  const { ok, value: shown, problems } = formatsView(setup);
  if (!ok) throw new BitloomError(problems[0].message);
  const { format, whole, data } = shown;
  const values = format.fields.map((field) => ({
    name: field.name,
    value: valueText(field, readField(whole, field)),
  }));
  const isUnpacking = view === 'unpack';
  return {
    ...{ task: isUnpacking ? 'unpack' : 'pack', format: text, abi, byteOrder, numbering },
    ...(shown.structs.includes(setup.struct) && { struct: setup.struct }),
    values: data?.values ?? valuesAsText(values),
    packed: isUnpacking || format.bits > 64 ? 'bytes' : 'word',
  };
}

const DRAFTS = { networks: networkDraft, stepper: programDraft, lanes: lanesDraft, formats: formatDraft };

export const draftFrom = (page: keyof typeof DRAFTS, state: object) =>
  attempt('task', () => DRAFTS[page](state as never));
