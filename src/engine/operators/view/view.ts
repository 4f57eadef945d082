import type { Problem } from '../../errors.ts';
import type { Sheet } from '../../sheets/types.ts';
import { quoted, withCommas } from '../../text/phrases.ts';
import { FAMILIES } from '../catalogue.ts';
import { DEFAULT_OPERATORS, type OperatorsSetup } from '../setup.ts';
import { choicesIn, fieldsOf, readTask, taskFor } from '../task.ts';
import { circuitOf, isUnit, type Study, type Task, type Unit } from '../unit.ts';
import { factsOf } from './facts.ts';
import { rivalsSheet } from './rivals.ts';
import { runOf } from './run.ts';
import { blocksSheet, pictureOf } from './sheets.ts';
import type { Card, ExhibitView } from './types.ts';

const SHEETS = { picture: pictureOf, blocks: blocksSheet, rivals: rivalsSheet };

function cardOf({ subject, forms: [{ id, title, summary }] }: (typeof FAMILIES)[number]): Card {
  return { id, title, summary, subject };
}

export function cards(): Card[] {
  return FAMILIES.map(cardOf);
}

function viewsOf(exhibit: Unit | Study): OperatorsSetup['view'][] {
  if (!isUnit(exhibit)) return ['picture'];
  return exhibit.rivals ? ['picture', 'blocks', 'rivals'] : ['picture', 'blocks'];
}

function sheetOf(exhibit: Unit | Study, task: Task): Sheet {
  if (!isUnit(exhibit)) return exhibit.sheet(task);
  const { view } = task.setup;
  const sheet = SHEETS[viewsOf(exhibit).includes(view) ? view : 'picture'](runOf(exhibit, task));
  return { ...sheet, warning: sheet.warning ?? exhibit.refusal?.(task) };
}

/** A unit that does not exist is reported, and the first stands in for it. */
export function exhibitView(setup: OperatorsSetup): ExhibitView {
  const found = FAMILIES.find(({ forms }) => forms.some(({ id }) => id === setup.unit));
  const family = found ?? FAMILIES[0];
  const exhibit = family.forms.find(({ id }) => id === setup.unit) ?? family.forms[0];
  const problems: Problem[] = found
    ? []
    : [{ field: 'unit', message: `This Bitloom has no unit called ${quoted(setup.unit)}.` }];
  const task = readTask(exhibit, setup, problems);
  const sheet = task && sheetOf(exhibit, task);
  const unit = isUnit(exhibit) ? exhibit : undefined;
  return {
    id: exhibit.id,
    card: cardOf(family),
    variants: family.forms.flatMap(({ id, variant }) =>
      variant ? { id, label: variant, keepsOperands: unit?.rivals?.includes(id) ?? false } : [],
    ),
    views: viewsOf(exhibit),
    fields: fieldsOf(exhibit, choicesIn(exhibit, setup)),
    examples: exhibit.examples ?? [],
    switches: unit
      ? circuitOf(unit).named.flatMap(({ name, step }) => (step ? { name, does: step } : []))
      : [],
    facts: unit && factsOf(unit, task ? setup : DEFAULT_OPERATORS),
    quoted:
      unit?.quoted &&
      `${withCommas(unit.quoted[0])} NAND gates and ${unit.quoted[1]} ns at 90 nm, quoted from Khan (2010).`,
    problems: task?.warnings ?? problems,
    sheet,
  };
}

/** What a card opens with. */
export function usualSheet(id: string, isCover = false): Sheet {
  const exhibit = FAMILIES.flatMap(({ forms }) => forms).find((own) => own.id === id) ?? FAMILIES[0].forms[0];
  return sheetOf(exhibit, taskFor(exhibit, { ...DEFAULT_OPERATORS, ...(isCover && exhibit.cover) }));
}
