import type { Dialect, Instruction } from '../../engine/assembler/dialect.ts';
import { DIRECTIVES } from '../../engine/assembler/directives.ts';
import { exampleSource, syntaxOf } from '../../engine/assembler/forms.ts';
import { syntaxIn } from '../../engine/assembler/syntax.ts';
import { DIALECTS } from '../../engine/dialects/dialects.ts';
import { exampleInputs } from '../../engine/machine/inputs.ts';
import { Registers } from '../../engine/machine/registers.ts';
import { runToEnd } from '../../engine/programs/run.ts';
import { tileVariants } from '../../engine/samples/blocks.ts';
import { SAMPLE_GROUPS, SAMPLES } from '../../engine/samples/samples.ts';
import type { DialectView, FormView } from '../../ui/editor/data.ts';
import { chartView } from './chart.ts';
import { differenceOf } from './difference.ts';
import type { Library, SampleView } from './types.ts';

const ROWS_COMPARED = 48;

function formView(instruction: Instruction): FormView {
  const { name, aliases, summary, note, encoding, cores, widths, latency = 1, example } = instruction;
  const program = { source: exampleSource(instruction), inputs: example.inputs };
  return {
    name,
    aliases,
    summary,
    note,
    encoding,
    cores,
    widths,
    latency,
    key: [syntaxOf(instruction), ...(cores ?? [])].join(' '),
    syntax: syntaxOf(instruction),
    example: program,
  };
}

function dialectView(dialect: Dialect): DialectView {
  const { id, name, summary, widths, cores, quoted, instructions, registerFiles, parameters = {} } = dialect;
  const files = registerFiles({ width: widths[0], core: cores[0], issue: 1, fetch: 1 });
  return {
    id,
    name,
    summary,
    widths,
    cores,
    quoted,
    syntax: syntaxIn(dialect),
    directives: Object.fromEntries(
      Object.entries(parameters).map(([directive, own]) => [directive, own.summary]),
    ),
    registers: files.flatMap(({ names, parts = [] }) => [...names, ...parts.map((part) => part.name)]),
    exampleInputs: exampleInputs(new Registers(files)),
    forms: instructions.map(formView),
  };
}

/** The reference, the editor's help and the menus, all read off the definitions. */
export function library(): Library {
  return {
    dialects: DIALECTS.map(dialectView),
    directives: DIRECTIVES,
    sampleGroups: Object.entries(SAMPLE_GROUPS).map(([title, samples]) => ({
      title,
      samples: samples.map((sample) => ({ id: sample.id, isa: sample.isa, title: sample.title })),
    })),
  };
}

/** A sample with each of its variants run and counted. `tile` is the arrangement for the sample of that name. */
export function sampleView(id: string, tile: string): SampleView | undefined {
  const sample = SAMPLES.find((candidate) => candidate.id === id);
  if (!sample) return undefined;
  const programs = id === 'tile' ? tileVariants(tile) : sample.variants();
  const variants = programs.map((variant) => {
    const history = runToEnd(sample.isa, variant);
    const { instructions, cycles } = history.totals;
    const corrected = programs.find(({ name }) => name === variant.misprint?.of);
    const failure = corrected && differenceOf(history, runToEnd(sample.isa, corrected), sample);
    return { ...variant, instructions, cycles, failure, chart: chartView(history, 1, ROWS_COMPARED) };
  });
  return { ...sample, variants };
}
