import { JOB_FACTS } from './lanes/jobs.ts';
import { KERNELS, TRICK_TITLES } from './lanes/titles.ts';
import { library } from './machine/view/library.ts';
import { TOPICS as MEDIA_TOPICS } from './media/view/view.ts';
import { NETWORKS } from './networks/networks.ts';
import { EXHIBITS } from './operators/catalogue.ts';
import { titleOf } from './operators/unit.ts';
import { TOPICS as PACKING_TOPICS } from './packing/view/view.ts';
import { SAMPLES } from './samples/samples.ts';

/** Something that the search box can open. */
export interface Findable {
  kind: string;
  title: string;
  /** Other names that it answers to. */
  names?: string[];
  about: string;
  page: string;
  state?: Record<string, string | number>;
}

function instructions(): Findable[] {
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

function samples(): Findable[] {
  return SAMPLES.map(({ id, isa, title, summary }) => ({
    kind: `${isa} sample`,
    title,
    about: summary,
    page: 'stepper',
    state: { sample: id },
  }));
}

function units(): Findable[] {
  return EXHIBITS.map((unit) => ({
    kind: 'Unit',
    title: titleOf(unit),
    names: [unit.id],
    about: unit.summary,
    page: 'operators',
    state: { unit: unit.id },
  }));
}

function panels(): Findable[] {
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

function onLanes(): Findable[] {
  const entry = (kind: string, title: string, state: Findable['state']) => ({
    kind,
    title,
    about: 'On the Lanes page.',
    page: 'lanes',
    state,
  });
  return [
    ...Object.entries(JOB_FACTS).map(([job, { name }]) => entry('Lane operation', name, { job })),
    ...Object.entries(KERNELS).map(([kernel, { label, ...pictures }]) =>
      entry('Picture kernel', label, { view: 'pictures', kernel, ...pictures }),
    ),
    ...Object.entries(TRICK_TITLES).map(([trick, title]) => entry('Trick', title, { view: 'tricks', trick })),
    entry('Trick', 'PLX: the triangle clip test', { view: 'triangle' }),
  ];
}

function networks(): Findable[] {
  return Object.entries(NETWORKS).map(([network, { name }]) => ({
    kind: 'Network',
    title: name,
    about: 'On the Networks page.',
    page: 'networks',
    state: { network },
  }));
}

export function findables(): Findable[] {
  return [...networks(), ...samples(), ...units(), ...panels(), ...onLanes(), ...instructions()];
}
