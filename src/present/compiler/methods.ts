import { formatWord, range } from '../../engine/bits/word.ts';
import { type CompiledProgram, compileInFull } from '../../engine/compiler/compile.ts';
import { METHOD_IDS, METHOD_NAMES, type MethodId } from '../../engine/compiler/options.ts';
import { attempt } from '../../engine/errors.ts';
import { memoryEntry } from '../../engine/machine/memoryEntry.ts';
import { isLaneName } from '../../engine/machine/typedValues.ts';
import { letterName, spell } from '../../engine/permutation/format.ts';
import { addingPieces, mergingRuns, pairedStages, sortingIntoWords } from './derivations.ts';
import type { Input } from './input.ts';
import type { CompilerSetup } from './setup.ts';
import type { DerivationView, MethodView, ProgramView } from './types.ts';

/** The user's own letters where they have some, and further ones for the rest of the registers. */
function letteredInputs({ width, inputs }: CompiledProgram, input: Input): string[] {
  const laneBits = inputs.length === 1 ? Math.min(input.subword, width) : 1;
  const lanes = width / laneBits;
  const naming = input.naming(width * inputs.length);
  const isOwn = naming.labels === 'letters' && laneBits === input.subword;
  const everyLane = range(lanes * inputs.length);
  const own = everyLane
    .map((lane) => naming.subwordName(lane * laneBits))
    .filter((name) => isOwn && isLaneName(name));
  const names = [...new Set([...own, ...everyLane.map(letterName)])];
  return inputs.map(
    (register, index) => `${register} = ${spell(names.slice(index * lanes, (index + 1) * lanes))}`,
  );
}

function programView(program: CompiledProgram, input: Input): ProgramView {
  const { width, source, registers, memory, instructions, cycles, controlBits, tableBytes, minimal } =
    program;
  const constants = Object.entries(registers).map(
    ([name, value]) => `${name} = ${formatWord(value, width, 'hex')}`,
  );
  const inputs = [...letteredInputs(program, input), ...constants, ...memory.map(memoryEntry)].join('\n');
  return { width, instructions, cycles, controlBits, tableBytes, minimal, run: { source, inputs } };
}

function tryMethod(id: MethodId, input: Input, { issue, bexWord }: CompilerSetup) {
  const outcome = attempt(id, () => compileInFull(input.mapping, id, { issue, word: bexWord || undefined }));
  const named = { id, name: METHOD_NAMES[id] };
  const view: MethodView = outcome.ok
    ? { ...named, program: programView(outcome.value.program, input) }
    : { ...named, whyNot: outcome.problems[0].message };
  return { view, compiled: outcome.ok ? outcome.value : undefined };
}

export function compareMethods(input: Input, setup: CompilerSetup): MethodView[] {
  const all = METHOD_IDS.map((id) => tryMethod(id, input, setup).view);
  return [...all.filter(({ program }) => program), ...all.filter(({ whyNot }) => whyNot)];
}

export function derive(input: Input, setup: CompilerSetup): DerivationView {
  const { view, compiled } = tryMethod(setup.method, input, setup);
  if (!compiled || compiled.generated.lines.length === 0) return view;
  const { program, generated, padded } = compiled;
  const { lines, constants, stages, recipes, pieces } = generated;
  const width = program.width * program.inputs.length;
  if (stages) {
    const title = `${view.name}, ${width} bits`;
    return { ...view, network: pairedStages(title, generated, input.naming(width), input.subword) };
  }

  function description() {
    if (recipes) return sortingIntoWords(padded, recipes, input.naming(width));
    if (pieces) return addingPieces(padded, generated, input.naming(width));
    // Runs are easier to see in numbers than in letters.
    return mergingRuns(padded, generated, input.naming(width, 'numbers'));
  }
  const longest = Math.max(...lines.map((line) => line.length));
  const listing = lines.map((line) => {
    const control = line.split(/[ ,]+/).find((operand) => Object.hasOwn(constants, operand));
    return control
      ? `${line.padEnd(longest)}  ; ${control} = ${formatWord(constants[control], program.width, 'hex')}`
      : line;
  });
  return { ...view, walkthrough: { ...description(), listing } };
}
