import { FieldError } from '../../errors.ts';
import { choiceField, USUAL } from '../../sheets/fields.ts';
import { bars, countBar } from '../../sheets/panels.ts';
import type { Field, Findings, SheetView } from '../../sheets/types.ts';
import { counted, withCommas } from '../../text/phrases.ts';
import { compileArrays } from '../compile.ts';
import { inputsFor, isPicture, programFor, runCompiled, startingArrays } from '../running.ts';
import {
  MAX_DESCRIPTION_LENGTH,
  MAX_SOURCE_LENGTH,
  TARGETS,
  type Target,
  type VectoriserSetup,
} from '../setup.ts';
import { evaluate } from '../source.ts';
import { DESCRIPTIONS } from '../targets.ts';
import { arraysSheet } from './arrays.ts';
import { matchingSheet } from './matching.ts';

const NAMES: Record<Target, string> = { 486: '486', mmx: 'MMX', sse: 'SSE', '3dnow': '3DNow!' };
const USUAL_SOURCE = programFor('v1 + v2', 21, 'byte');
const WORDS = '-32768..32767';

const NO_PICTURES =
  'A picture needs a square number of bytes, from 64 up, such as 4096. These arrays hold seeded values instead.';

const EXAMPLES = {
  'The report’s 6,400 bytes': { source: programFor('v1 + v2', 6400, 'byte') },
  'Two pictures, wrapping': {
    source: programFor('v1 + v2', 4096, 'byte'),
    data: 'pictures',
    view: 'running',
  },
  'Two pictures, saturating': {
    source: programFor('v1 +: v2', 4096, 'byte'),
    data: 'pictures',
    view: 'running',
  },
  'Without PADDUB': { off: 'PADDUB' },
  'MMX has no multiply for bytes': { source: programFor('v1 * v2', 21, 'byte') },
  'A sum that is used twice': { source: programFor('(v1 + v2) * (v1 + v2)', 10, WORDS) },
  'A constant is folded': { source: programFor('v1 +: 4 * 10', 16, 'byte') },
  'The registers run out': { source: programFor('v1 * (v2 * (v1 * v3))', 3, WORDS), target: '486' },
  'Reals, with SSE': { source: programFor('v1 * 0.5 + v2', 10, 'real'), target: 'sse' },
};

function fieldsFor({ target, data }: VectoriserSetup): Field[] {
  return [
    {
      kind: 'text',
      name: 'source',
      label: 'Program',
      usual: USUAL_SOURCE,
      limit: MAX_SOURCE_LENGTH,
      rows: 7,
      hint: '+ − * wrap, and +: −: saturate. There are also and, or, xor, and / for reals.',
    },
    {
      ...choiceField('target', 'Target', target, TARGETS, (own) => NAMES[own]),
      resets: { description: USUAL, off: '' },
    },
    choiceField(
      'data',
      'Arrays hold',
      data,
      ['seeded', 'pictures'],
      (own) => ({ seeded: 'Seeded values', pictures: 'Pictures' })[own],
    ),
    { kind: 'text', name: 'off', label: 'Patterns switched off', usual: '', limit: MAX_SOURCE_LENGTH },
    {
      kind: 'text',
      name: 'description',
      label: 'The machine, in ILCG',
      usual: DESCRIPTIONS[target],
      limit: MAX_DESCRIPTION_LENGTH,
      rows: 8,
    },
  ];
}

/** The same statements on another machine, as it ships. */
function stepsOn(target: Target, source: string, hasPictures: boolean): number | undefined {
  try {
    const compiled = compileArrays(source, DESCRIPTIONS[target]);
    return runCompiled(compiled, startingArrays(compiled.source, hasPictures)).machine.steps;
  } catch (error) {
    if (error instanceof FieldError) return undefined;
    throw error;
  }
}

function findingsFor(setup: VectoriserSetup): Findings {
  const source = setup.source === USUAL ? USUAL_SOURCE : setup.source;
  const description = setup.description === USUAL ? DESCRIPTIONS[setup.target] : setup.description;
  const compiled = compileArrays(source, description, setup.off);
  const hasPictures = setup.data === 'pictures';
  const start = startingArrays(compiled.source, hasPictures);
  const { arrays, machine } = runCompiled(compiled, start);
  const differences = [...evaluate(compiled.source.statements, start)].flatMap(([variable, values]) => {
    const element = values.findIndex((value, index) => !Object.is(value, arrays.get(variable)?.[index]));
    return element < 0
      ? []
      : `The code leaves ${arrays.get(variable)?.[element]} in element ${element} of ${variable.name}, where the statement means ${values[element]}. A pattern does not do what it says.`;
  });
  const verdict = `It runs in ${counted(machine.steps, 'instruction')}${differences.length === 0 ? ', and agrees with plain arithmetic' : ''}.`;
  const countFor = (target: Target) => {
    const isOurs = target === setup.target;
    const steps = isOurs ? machine.steps : stepsOn(target, source, hasPictures);
    return countBar(NAMES[target], steps ?? 0, {
      isOurs,
      text: steps === undefined ? 'cannot' : withCommas(steps),
      press: isOurs
        ? undefined
        : { label: `Compile for ${NAMES[target]}`, edit: { target, description: USUAL, off: '' } },
    });
  };
  const lacksPictures = hasPictures && !compiled.source.variables.some(isPicture);
  const sheet =
    setup.view === 'matching'
      ? matchingSheet(compiled, description, verdict)
      : arraysSheet(
          compiled,
          start,
          arrays,
          bars('Instructions run', (['486', 'mmx', 'sse', '3dnow'] as const).map(countFor)),
          verdict,
          hasPictures,
        );
  return {
    sheet: { ...sheet, warning: differences[0] ?? (lacksPictures ? NO_PICTURES : undefined) },
    runs: [
      {
        label: 'Open in the Stepper',
        run: {
          isa: 'x86',
          source: compiled.lines.join('\n'),
          inputs: inputsFor(start),
          shownAs: 'unsigned',
          lane: 8,
        },
      },
    ],
  };
}

export function vectoriserView(setup: VectoriserSetup): SheetView {
  const view = {
    subject: setup.view,
    title: 'The vectoriser',
    summary: 'It knows no instruction, and reads the machine from a description. After Cockshott (2000).',
    fields: fieldsFor(setup),
    examples: Object.entries(EXAMPLES).map(([title, edit]) => ({ title, edit })),
  };
  try {
    return { ...view, ...findingsFor(setup) };
  } catch (error) {
    if (error instanceof FieldError) return { ...view, problem: error.problem };
    throw error;
  }
}
