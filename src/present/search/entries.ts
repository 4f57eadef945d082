import { TOPOLOGIES } from '../../engine/networks/options.ts';
import { CATALOGUE } from '../../engine/operators/catalogue.ts';
import { titleOf } from '../../engine/operators/unit.ts';
import { SAMPLES } from '../../engine/samples/samples.ts';
import { OPERATION_FACTS } from '../lanes/operations.ts';
import { IDIOM_TITLES, KERNELS } from '../lanes/titles.ts';
import { TOPICS as MEDIA_TOPICS } from '../media/view.ts';
import { TOPICS as PACKING_TOPICS } from '../packing/view.ts';
import { library } from '../stepper/library.ts';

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

function instructions(): SearchEntry[] {
  return library().dialects.flatMap(({ id: isa, forms }) =>
    forms
      .filter(({ name }, index) => forms.findIndex((form) => form.name === name) === index)
      .map(({ name, aliases = [], summary, key, example }) => ({
        kind: `${isa} instruction`,
        title: name,
        names: aliases,
        about: summary,
        page: 'stepper',
        state: { isa, ...example, view: 'reference', form: key },
      })),
  );
}

function samples(): SearchEntry[] {
  return SAMPLES.map(({ id, isa, title, summary }) => ({
    kind: `${isa} sample`,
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
  return [...networks(), ...samples(), ...units(), ...panels(), ...onLanes(), ...instructions()];
}
