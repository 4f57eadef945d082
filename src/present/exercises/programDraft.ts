import { conventionOf } from '../../engine/dialects/conventions.ts';
import { attempt } from '../../engine/errors.ts';
import { usedIn } from '../../engine/exercises/own/counting.ts';
import type { OwnExercise } from '../../engine/exercises/own/options.ts';
import { specificationOf } from '../../engine/exercises/own/program.ts';
import { compiled, Harness, inputName, RESULT, registerName } from '../../engine/exercises/own/running.ts';
import { History } from '../../engine/machine/history.ts';
import { withoutMidRunEdits } from '../../engine/machine/inputText.ts';
import type { Register } from '../../engine/machine/operation.ts';
import type { RunSetup } from '../stepper/setup.ts';

const STEPS_WATCHED = 5000;

/** The register that the run wrote last, leaving flags aside. A function's is the one that it returns in. */
function resultRegisterOf({ program, inputs }: Harness, isa: string): Register | undefined {
  const history = new History(program, inputs, STEPS_WATCHED);
  history.extend(STEPS_WATCHED);
  const convention = conventionOf(isa);
  const returned =
    convention &&
    [convention.result, convention.vectorResult].map((name) => program.registers.find(name)?.index);
  const written: Register[] = [];
  for (let step = 1; step <= history.totals.steps; step++) {
    for (const { target, isSideEffect } of history.record(step).executed)
      if (target.kind === 'register' && target.width > 1 && !isSideEffect) written.push(target);
  }
  const last = written.findLast(({ index }) => returned?.includes(index)) ?? written.at(-1);
  // The low byte may be written last, though the whole register is the result.
  return last && last.width < 32 ? program.registers.all[last.index] : last;
}

/** The arrays that the run changes, and then the result. */
function outputsOf(harness: Harness, isa: string): string[] {
  const { program, inputs, given } = harness;
  const arrays = given
    .filter((input) => 'address' in input)
    .map((input) => harness.shapeOf(inputName(input)));
  const end = attempt('source', () => harness.run(inputs, STEPS_WATCHED)).value;
  const before = harness.valuesAtStart(arrays);
  const changed = arrays
    .filter((shape, at) => end && String(harness.read(end, shape)) !== String(before[at]))
    .map(({ name }) => name);
  if (program.source) return [...changed, ...(program.source.entry.result ? [RESULT] : [])];
  const register = changed.length > 0 ? undefined : resultRegisterOf(harness, isa);
  return register ? [registerName(register)] : changed;
}

/** What an answer must share with the solution: a function's head, or the directives that set the machine up. */
function starterOf({ program }: Harness, source: string): string {
  const { name, parameters = [], result } = program.source?.entry ?? {};
  if (name) {
    const list = parameters
      .map(({ type, name: own }) => `${type}${type.endsWith('*') ? '' : ' '}${own}`)
      .join(', ');
    return `${result?.type ?? 'void'} ${name}(${list || 'void'}) {\n  \n}`;
  }
  if (program.source) return '';
  const directives = source.match(/^[ \t]*\.(?:width|core|intel_syntax)\b.*\n/gm) ?? [];
  return directives.join('');
}

/** The inputs that can take any value. With other values of an address or a count, the solution fails or is too slow. */
function freeInputsOf(harness: Harness, fields: OwnExercise): string[] {
  const parameters = harness.program.source?.entry.parameters.filter(({ type }) => !type.includes('*')) ?? [];
  const names = [...new Set([...harness.given.map(inputName), ...parameters.map(({ name }) => name)])];
  const works = (free: string) => attempt('free', () => specificationOf({ ...fields, free })).ok;
  return works(names.join(' ')) ? names : names.filter(works);
}

export function programDraft(setup: RunSetup, task?: 'predict' | 'program'): OwnExercise {
  const { isa, source, entry = '', width = 64, vlen = 128, types = '' } = setup;
  const inputs = withoutMidRunEdits(setup.inputs);
  const machine: OwnExercise = conventionOf(isa)
    ? {
        isa,
        entry,
        ...(width !== 64 && { width: String(width) }),
        ...(vlen !== 128 && { vlen: String(vlen) }),
      }
    : { isa, ...(isa === 'c' && { types }) };
  const chosen = { ...machine, entry };
  // The Stepper keeps the choice of a function that was made for another program.
  const settings =
    isa === 'c' && entry && attempt('entry', () => compiled(chosen, source)).ok ? chosen : machine;
  const harness = new Harness(compiled(settings, source), inputs);
  const [used, outputs] = [usedIn(harness), outputsOf(harness, isa)];
  const fields = {
    ...settings,
    task: 'program',
    program: source,
    solution: source,
    inputs,
    outputs: outputs.join(', '),
  };
  const free = freeInputsOf(harness, fields);
  // Letters mark the data, so the other inputs are controls, such as a mask.
  const lettered = harness.given.filter(({ letters }) => letters).map(inputName);
  const data = free.filter((name) => lettered.includes(name));
  return {
    ...fields,
    task: task ?? (free.length > 0 ? 'program' : 'predict'),
    free: (data.length > 0 ? data : free).join(', '),
    ask: outputs.at(-1) ?? '',
    allowed: [...new Set(used.map(({ name }) => name))].sort().join(' '),
    budget: String(used.length),
    starter: starterOf(harness, source),
  };
}
