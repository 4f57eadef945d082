import type { Outcome, Problem } from '../../engine/errors.ts';
import { CATALOGUE, FAMILIES } from '../../engine/operators/catalogue.ts';
import { factsOf } from '../../engine/operators/measures.ts';
import { type Run, runOf } from '../../engine/operators/run.ts';
import { DEFAULT_SETTINGS } from '../../engine/operators/settings.ts';
import { choicesIn, readTask, taskFor } from '../../engine/operators/task.ts';
import { type CatalogueEntry, circuitOf, isUnit, type Task } from '../../engine/operators/unit.ts';
import { quoted, withCommas } from '../../engine/text/phrases.ts';
import type { PanelFigure } from '../../figures/panels/data.ts';
import { comparisonFigure } from './comparison.ts';
import { fieldsOf } from './fields.ts';
import { blocksFigure, defaultPicture } from './figures.ts';
import { presentationOf } from './presentations.ts';
import { DEFAULT_OPERATORS, type OperatorsSetup } from './setup.ts';
import type { Card, CatalogueEntryView } from './types.ts';

function cardOf({ subject, forms: [{ id, title, summary }] }: (typeof FAMILIES)[number]): Card {
  return { id, title, summary, subject };
}

export function cards(): Card[] {
  return FAMILIES.map(cardOf);
}

function viewsOf(entry: CatalogueEntry): OperatorsSetup['view'][] {
  if (!isUnit(entry)) return ['picture'];
  return entry.comparedWith ? ['picture', 'blocks', 'rivals'] : ['picture', 'blocks'];
}

function figureOf(entry: CatalogueEntry, task: Task, { view, path }: OperatorsSetup): PanelFigure {
  const { picture = defaultPicture, figure: studyFigure, warning } = presentationOf(entry);
  if (!isUnit(entry)) return studyFigure?.(task) as PanelFigure;
  const figures = { picture, blocks: (run: Run) => blocksFigure(run, path), rivals: comparisonFigure };
  const figure = figures[viewsOf(entry).includes(view) ? view : 'picture'](runOf(entry, task));
  return { ...figure, warning: figure.warning ?? warning?.(task) };
}

/** A unit that does not exist is reported, and the first stands in for it. */
export function catalogueEntryView(setup: OperatorsSetup): Outcome<CatalogueEntryView> {
  const found = FAMILIES.find(({ forms }) => forms.some(({ id }) => id === setup.unit));
  const family = found ?? FAMILIES[0];
  const entry = family.forms.find(({ id }) => id === setup.unit) ?? family.forms[0];
  const problems: Problem[] = found
    ? []
    : [{ field: 'unit', message: `This Bitloom has no unit called ${quoted(setup.unit)}.` }];
  const { unit: _id, view: _view, path: _path, ...settings } = setup;
  const task = readTask(entry, settings, problems);
  const figure = task && figureOf(entry, task, setup);
  const unit = isUnit(entry) ? entry : undefined;
  const value = {
    id: entry.id,
    card: cardOf(family),
    variants: family.forms.flatMap(({ id, variant }) =>
      variant ? { id, label: variant, keepsOperands: unit?.comparedWith?.includes(id) ?? false } : [],
    ),
    views: viewsOf(entry),
    fields: fieldsOf(entry, choicesIn(entry, settings)),
    examples: presentationOf(entry).examples ?? [],
    switches: unit
      ? circuitOf(unit).named.flatMap(({ name, step }) => (step ? { name, does: step } : []))
      : [],
    facts: unit && factsOf(unit, task ? settings : DEFAULT_SETTINGS),
    quoted:
      unit?.quoted &&
      `${withCommas(unit.quoted[0])} NAND gates and ${unit.quoted[1]} ns at 90 nm, quoted from Khan (2010).`,
    figure,
  };
  // With a figure, the problems are only warnings.
  return { ok: figure !== undefined, value, problems: task?.warnings ?? problems };
}

/** What a card opens with. */
export function defaultFigure(id: string, isCover = false): PanelFigure {
  const entry = CATALOGUE.find((own) => own.id === id) ?? CATALOGUE[0];
  return figureOf(entry, taskFor(entry, isCover ? presentationOf(entry).cover : {}), DEFAULT_OPERATORS);
}
