import type { Outcome, Problem } from '../../engine/errors.ts';
import { CATALOGUE, DESIGNS } from '../../engine/operators/catalogue.ts';
import { factsOf } from '../../engine/operators/measures.ts';
import { type Run, runOf } from '../../engine/operators/run.ts';
import { DEFAULT_SETTINGS } from '../../engine/operators/settings.ts';
import { choicesIn, readTask, taskFor } from '../../engine/operators/task.ts';
import { type CatalogueEntry, circuitOf, isUnit, type Task } from '../../engine/operators/unit.ts';
import { quoted, withCommas } from '../../engine/text/phrases.ts';
import type { Panel, PanelFigure } from '../../figures/panels/data.ts';
import { comparisonFigure } from './comparison.ts';
import { fieldsOf } from './fields.ts';
import { blocksFigure, defaultPicture } from './figures.ts';
import { designsBeside, TOPICS } from './gallery.ts';
import { presentationOf } from './presentations.ts';
import { DEFAULT_OPERATORS, type Edit, type OperatorsSetup } from './setup.ts';
import type { Alternative, CatalogueEntryView } from './types.ts';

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
  const found = DESIGNS.find((variants) => variants.some(({ id }) => id === setup.unit));
  const variants = found ?? DESIGNS[0];
  const [design] = variants;
  const entry = variants.find(({ id }) => id === setup.unit) ?? design;
  const problems: Problem[] = found
    ? []
    : [{ field: 'unit', message: `This Bitloom has no unit called ${quoted(setup.unit)}.` }];
  const { unit: _id, view: _view, path: _path, ...settings } = setup;
  const task = readTask(entry, settings, problems);
  const figure = task && figureOf(entry, task, setup);
  const unit = isUnit(entry) ? entry : undefined;
  const alternative = (id: string, label: string): Alternative => ({
    id,
    label,
    keepsOperands: unit?.comparedWith?.includes(id) ?? false,
  });
  const value = {
    id: entry.id,
    design: { id: design.id, title: design.title, summary: entry.summary },
    designs: designsBeside(design.id).map(({ id, title }) => alternative(id, title)),
    variants: variants.flatMap(({ id, variant }) => (variant ? alternative(id, variant) : [])),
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

/** What a unit opens with. */
export function defaultFigure(id: string, edit: Edit = {}): PanelFigure {
  const entry = CATALOGUE.find((own) => own.id === id) ?? CATALOGUE[0];
  return figureOf(entry, taskFor(entry, edit), DEFAULT_OPERATORS);
}

/** The thumbnail of the card that opens a unit. */
export function coverOf(id: string): Panel {
  const { cover } = TOPICS.find(({ designs }) => designs[0] === id) ?? TOPICS[0];
  if (!('edit' in cover)) return cover;
  const { panels, sidePanels = [] } = defaultFigure(cover.edit.unit ?? id, cover.edit);
  return [...panels.flat(), ...sidePanels].find(({ kind }) => kind === cover.kind) as Panel;
}
