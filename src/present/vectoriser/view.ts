import { attemptWork } from '../../engine/errors.ts';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import { asTask, mapWork, type Work } from '../../engine/turns.ts';
import { compileArrays } from '../../engine/vectoriser/compile.ts';
import { TARGETS, type Target } from '../../engine/vectoriser/options.ts';
import {
  inputsFor,
  isPicture,
  programFor,
  runCompiled,
  startingArrays,
} from '../../engine/vectoriser/running.ts';
import { evaluate } from '../../engine/vectoriser/source.ts';
import { DESCRIPTIONS } from '../../engine/vectoriser/targets.ts';
import type { BarsPanel } from '../../figures/bars/data.ts';
import type { Field } from '../../ui/form/data.ts';
import { choiceField } from '../topics/fields.ts';
import { bars, countBar } from '../topics/panels.ts';
import { withAnalysis } from '../topics/topics.ts';
import type { Analysis, TopicWork } from '../topics/types.ts';
import { arraysFigure } from './arrays.ts';
import { matchingFigure } from './matching.ts';
import {
  isEdited,
  MAX_DESCRIPTION_LENGTH,
  MAX_SOURCE_LENGTH,
  type VectoriserSetup,
  withTarget,
} from './setup.ts';

const NAMES: Record<Target, string> = { 486: '486', mmx: 'MMX', sse: 'SSE', '3dnow': '3DNow!' };
const DEFAULT_SOURCE = programFor('v1 + v2', 21, 'byte');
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

const descriptionIn = ({ description, target }: VectoriserSetup) =>
  description === USE_DEFAULT ? DESCRIPTIONS[target] : description;
const nameIn = (setup: VectoriserSetup, target: Target) =>
  `${NAMES[target]}${isEdited(withTarget(setup, target)) ? ', edited' : ''}`;

function fieldsFor(setup: VectoriserSetup): Field[] {
  const { target, data } = setup;
  return [
    {
      kind: 'text',
      name: 'source',
      label: 'Program',
      defaultValue: DEFAULT_SOURCE,
      limit: MAX_SOURCE_LENGTH,
      rows: 7,
      isCode: true,
      hint: '+ − * wrap, and +: −: saturate. There are also and, or, xor, and / for reals.',
    },
    choiceField('target', 'Target', target, TARGETS, (own) => nameIn(setup, own)),
    choiceField(
      'data',
      'Arrays hold',
      data,
      ['seeded', 'pictures'],
      (own) => ({ seeded: 'Seeded values', pictures: 'Pictures' })[own],
    ),
    { kind: 'text', name: 'off', label: 'Patterns switched off', defaultValue: '', limit: MAX_SOURCE_LENGTH },
    {
      kind: 'text',
      name: 'description',
      label: 'The machine, in the description language ILCG',
      defaultValue: DESCRIPTIONS[target],
      limit: MAX_DESCRIPTION_LENGTH,
      rows: 10,
      isCode: true,
    },
  ];
}

/** The same statements on another machine. */
function* stepsOn(setup: VectoriserSetup, source: string): Work<number> {
  const compiled = yield* compileArrays(source, descriptionIn(setup), setup.off);
  const { machine } = yield* runCompiled(
    compiled,
    startingArrays(compiled.source, setup.data === 'pictures'),
  );
  return machine.steps;
}

function* countBars(setup: VectoriserSetup, source: string, ourSteps: number): Work<BarsPanel> {
  function* countFor(target: Target) {
    const [name, isOurs] = [nameIn(setup, target), target === setup.target];
    const counting = asTask(`Comparing with ${NAMES[target]}`, stepsOn(withTarget(setup, target), source));
    const steps = isOurs ? ourSteps : (yield* attemptWork('source', counting)).value;
    return countBar(name, steps ?? 0, {
      isOurs,
      text: steps === undefined ? 'cannot' : withCommas(steps),
      action: isOurs ? undefined : { label: `Compile for ${NAMES[target]}`, edit: { target } },
    });
  }
  return bars('Instructions run', yield* mapWork(['486', 'mmx', 'sse', '3dnow'] as const, countFor));
}

function* analysisFor(setup: VectoriserSetup): Work<Analysis> {
  const source = setup.source === USE_DEFAULT ? DEFAULT_SOURCE : setup.source;
  const description = descriptionIn(setup);
  const compiled = yield* compileArrays(source, description, setup.off);
  const hasPictures = setup.data === 'pictures';
  const start = startingArrays(compiled.source, hasPictures);
  const { arrays, machine } = yield* runCompiled(compiled, start);
  const differences = [...evaluate(compiled.source.statements, start)].flatMap(([variable, values]) => {
    const element = values.findIndex((value, index) => !Object.is(value, arrays.get(variable)?.[index]));
    return element < 0
      ? []
      : `The code leaves ${arrays.get(variable)?.[element]} in element ${element} of ${variable.name}, where the statement means ${values[element]}. A pattern does not do what it says.`;
  });
  const verdict = `It runs in ${counted(machine.steps, 'instruction')}${differences.length === 0 ? ', and agrees with plain arithmetic' : ''}.`;
  const lacksPictures = hasPictures && !compiled.source.variables.some(isPicture);
  const figure =
    setup.view === 'matching'
      ? matchingFigure(compiled, source, description, verdict)
      : arraysFigure(
          compiled,
          start,
          arrays,
          yield* countBars(setup, source, machine.steps),
          verdict,
          hasPictures,
        );
  return {
    figure: { ...figure, warning: differences[0] ?? (lacksPictures ? NO_PICTURES : undefined) },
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

export function vectoriserView(setup: VectoriserSetup): TopicWork {
  const view = {
    subject: setup.view,
    title: 'The vectoriser',
    summary:
      'It turns statements on whole arrays into SIMD code, by matching their trees against a description of the machine. After Cockshott (2000).',
    fields: fieldsFor(setup),
    examples: Object.entries(EXAMPLES).map(([title, edit]) => ({ title, edit })),
  };
  return withAnalysis(view, analysisFor(setup));
}
