import { allInstructions, type Dialect, type Instruction } from '../../engine/assembler/dialect.ts';
import { exampleSource, syntaxOf } from '../../engine/assembler/forms.ts';
import { readsListings } from '../../engine/assembler/isa.ts';
import { CORE } from '../../engine/assembler/listing/assembleListing.ts';
import {
  type Form,
  type FormExample,
  formText,
  type InstructionSet,
} from '../../engine/assembler/listing/instructionSet.ts';
import { syntaxIn } from '../../engine/assembler/syntax.ts';
import { conventionOf } from '../../engine/dialects/conventions.ts';
import { exampleInputs } from '../../engine/machine/inputs.ts';
import type { RegisterFile } from '../../engine/machine/program.ts';
import { Registers } from '../../engine/machine/registers.ts';
import { type Compiled, isCompiled, type Language } from '../../engine/programs/languages.ts';
import type { DialectView, FormView } from '../../ui/editor/data.ts';

/** The reference and the editor's help, all read off the definitions. */

const keyOf = (instruction: Instruction) => [syntaxOf(instruction), ...(instruction.cores ?? [])].join(' ');

function instructionView(instruction: Instruction): FormView {
  const { name, aliases, summary, note, encoding, cores, widths, latency = 1 } = instruction;
  return {
    name,
    aliases,
    summary,
    note,
    encoding,
    cores,
    widths,
    latency,
    key: keyOf(instruction),
    syntax: syntaxOf(instruction),
  };
}

const registerNames = (files: RegisterFile[]) =>
  files.flatMap(({ names, parts = [] }) => [...names, ...parts.map((part) => part.name)]);

function paperView(dialect: Dialect): DialectView {
  const { id, name, summary, widths, cores, quoted, registerFiles, parameters = {} } = dialect;
  const files = registerFiles({ width: widths[0], core: cores[0], issue: 1, fetch: 1 });
  return {
    ...{ id, name, summary, widths, cores, quoted },
    syntax: syntaxIn(dialect),
    directives: Object.fromEntries(
      Object.entries(parameters).map(([directive, own]) => [directive, own.summary]),
    ),
    registers: registerNames(files),
    exampleInputs: exampleInputs(new Registers(files)),
    forms: allInstructions(dialect).map(instructionView),
  };
}

/** Of forms that are written alike, the first is the one that a listing gets. */
function formsByKey({ forms, widths }: InstructionSet): Map<string, Form> {
  const byKey = new Map<string, Form>();
  for (const form of forms) {
    const exists = form.widths?.some((width) => widths.includes(width)) ?? true;
    if (exists && !byKey.has(formText(form))) byKey.set(formText(form), form);
  }
  return byKey;
}

function listingView(set: InstructionSet): DialectView {
  const { id, name, widths, syntax, parameters } = set;
  const [first, second] = conventionOf(id)?.arguments ?? [];
  const forms = Array.from(formsByKey(set), ([key, form]): FormView => {
    const note =
      form.widths && widths.length > 1 ? `It needs registers of ${form.widths[0]} bits.` : undefined;
    return { name: form.name, summary: form.summary, note, key, syntax: key };
  });
  return {
    ...{ id, name, widths, cores: [CORE], quoted: [], directives: {} },
    summary: 'The destination comes first. Lane 0 is on the right.',
    // The editor colours a line at a time, so it takes the comments of all the set's syntaxes.
    syntax: syntaxIn({ syntax: { comment: (typeof syntax === 'function' ? syntax('') : syntax).comment } }),
    registers: registerNames(set.registerFiles({ width: widths[0], core: CORE, issue: 1, fetch: 1 })),
    exampleInputs: `${first} = u8[]: 1 2 3, ${second} = 3`,
    forms: forms.sort((one, other) => (one.name < other.name ? -1 : Number(one.name > other.name))),
    listing: { vectorLengths: parameters?.vlen },
  };
}

function compiledView({ id, name }: Compiled): DialectView {
  const empty = { widths: [64], cores: [CORE], quoted: [], directives: {}, registers: [], forms: [] };
  return {
    id,
    name,
    ...empty,
    summary: '',
    syntax: syntaxIn({ syntax: { comment: /\/\// } }),
    exampleInputs: 'x = 0xFF, p = u8[]: 1 2 3',
    isC: true,
  };
}

export function dialectView(language: Language): DialectView {
  if (isCompiled(language)) return compiledView(language);
  return readsListings(language) ? listingView(language) : paperView(language);
}

/** A short program that ends with the form of this key. */
export function exampleOf(isa: Language, key: string): FormExample | undefined {
  if (isCompiled(isa)) return undefined;
  if (readsListings(isa)) {
    const form = formsByKey(isa).get(key);
    return form && isa.examplesOf(form)[0];
  }
  const instruction = allInstructions(isa).find((candidate) => keyOf(candidate) === key);
  return instruction && { source: exampleSource(instruction), inputs: instruction.example.inputs };
}
