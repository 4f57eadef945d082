import { group } from 'd3-array';
import { allIntrinsics } from '../../engine/c/intrinsics/intrinsics.ts';
import { ISAS, withId } from '../../engine/dialects/catalogue.ts';
import { isaById } from '../../engine/dialects/instructionSets.ts';
import { OPERATION_FACTS } from '../../engine/lanes/operations.ts';
import { TOPOLOGIES } from '../../engine/networks/options.ts';
import { CATALOGUE } from '../../engine/operators/catalogue.ts';
import { titleOf } from '../../engine/operators/unit.ts';
import { LANGUAGES } from '../../engine/programs/languages.ts';
import { SAMPLES } from '../../engine/samples/samples.ts';
import { FORMAT_EXAMPLES } from '../formats/examples.ts';
import { IDIOM_TITLES, KERNELS } from '../lanes/titles.ts';
import { TOPICS as MEDIA_TOPICS } from '../media/view.ts';
import { TOPICS as PACKING_TOPICS } from '../packing/view.ts';
import { dialectView, exampleOf } from '../stepper/reference.ts';

/** Something that the search box can open. */
export interface SearchEntry {
  kind: string;
  title: string;
  /** Other names that it answers to. */
  names?: string[];
  about: string;
  page: string;
  state?: Record<string, string | number>;
}

const shortened = (setName: string) => setName.replace(/,(?! SSE).*| instructions$/, '');

/** Today's instruction sets come first, so that of two instructions with one name, theirs is found first. */
function instructions(): SearchEntry[] {
  return ISAS.flatMap(({ id: isa, name: setName, isCurrent }) => {
    const set = isaById(isa);
    return Array.from(
      group(dialectView(set).forms, ({ name }) => name).values(),
      ([{ name, aliases = [], summary, key }]) => ({
        kind: `${shortened(setName)} instruction`,
        title: name,
        names: aliases,
        about: summary,
        page: 'stepper',
        // The large sets have too many examples to make them all at once, and the reference shows each anyway.
        state: {
          isa,
          ...(isCurrent || isa === 'x86' ? {} : exampleOf(set, key)),
          view: 'reference',
          form: key,
        },
      }),
    );
  });
}

/** An intrinsic opens the reference at its instruction. */
function intrinsics(): SearchEntry[] {
  return allIntrinsics().flatMap(({ name, instruction }) =>
    instruction
      ? {
          kind: 'Intrinsic',
          title: name,
          about: `In C, for the instruction ${instruction.name}.`,
          page: 'stepper',
          state: { isa: instruction.isa, view: 'reference', form: instruction.name },
        }
      : [],
  );
}

function samples(): SearchEntry[] {
  return SAMPLES.map(({ id, isa, title, summary }) => ({
    kind: `${shortened(withId(LANGUAGES, isa).name)} sample`,
    title,
    about: summary,
    page: 'stepper',
    state: { sample: id },
  }));
}

function units(): SearchEntry[] {
  return CATALOGUE.map((unit) => ({
    kind: 'Unit',
    title: titleOf(unit),
    names: [unit.id],
    about: unit.summary,
    page: 'operators',
    state: { unit: unit.id },
  }));
}

function panels(): SearchEntry[] {
  return Object.entries({ packing: PACKING_TOPICS, media: MEDIA_TOPICS }).flatMap(([page, topics]) =>
    Object.entries(topics).map(([panel, { title, summary }]) => ({
      kind: 'Panel',
      title,
      about: summary,
      page,
      state: { panel },
    })),
  );
}

function onLanes(): SearchEntry[] {
  const entry = (kind: string, title: string, state: SearchEntry['state']) => ({
    kind,
    title,
    about: 'On the Lanes page.',
    page: 'lanes',
    state,
  });
  return [
    ...Object.entries(OPERATION_FACTS).map(([job, { name }]) => entry('Lane operation', name, { job })),
    ...Object.entries(KERNELS).map(([kernel, { label, ...pictures }]) =>
      entry('Picture kernel', label, { view: 'pictures', kernel, ...pictures }),
    ),
    ...Object.entries(IDIOM_TITLES).map(([trick, title]) => entry('Trick', title, { view: 'tricks', trick })),
    entry('Trick', 'PLX: the triangle clip test', { view: 'triangle' }),
  ];
}

function formats(): SearchEntry[] {
  return Object.values(FORMAT_EXAMPLES)
    .flat()
    .map(({ title, ...state }) => ({
      kind: 'Format',
      title,
      about: 'On the Formats page.',
      page: 'formats',
      state,
    }));
}

function networks(): SearchEntry[] {
  return Object.entries(TOPOLOGIES).map(([network, { name }]) => ({
    kind: 'Network',
    title: name,
    about: 'On the Networks page.',
    page: 'networks',
    state: { network },
  }));
}

export function searchEntries(): SearchEntry[] {
  return [
    ...networks(),
    ...formats(),
    ...samples(),
    ...units(),
    ...panels(),
    ...onLanes(),
    ...instructions(),
    ...intrinsics(),
  ];
}
