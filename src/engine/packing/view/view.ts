import { FieldError } from '../../errors.ts';
import { USUAL } from '../../sheets/fields.ts';
import type { SheetView } from '../../sheets/types.ts';
import type { PackingSetup, PanelId } from '../setup.ts';
import { ALLOCATION } from './allocation.ts';
import { FLOATS } from './floats.ts';
import { BOUNDARIES, GATING } from './gating.ts';
import { LAYOUT } from './layout.ts';
import { REWRITING } from './rewriting.ts';
import { SECTIONS } from './sections.ts';
import { SHARING } from './sharing.ts';
import { KEYS, TIMELINE } from './streams.ts';
import type { Topic } from './topic.ts';
import { OPERATIONS, PROFILE } from './widths.ts';

const TOPICS: Record<PanelId, Topic> = {
  profile: PROFILE,
  operations: OPERATIONS,
  gating: GATING,
  boundaries: BOUNDARIES,
  floats: FLOATS,
  packing: SHARING,
  sections: SECTIONS,
  rewriting: REWRITING,
  allocation: ALLOCATION,
  layout: LAYOUT,
  timeline: TIMELINE,
  keys: KEYS,
};

export function packingView(saved: PackingSetup): SheetView {
  const { title, summary, usual, fields, examples, analyse } = TOPICS[saved.panel];
  const texts = usual(saved);
  const setup = {
    ...saved,
    ...Object.fromEntries(Object.entries(texts).filter(([name]) => Reflect.get(saved, name) === USUAL)),
  };
  const view = {
    subject: saved.panel,
    title,
    summary,
    fields: fields(setup).map((field) =>
      field.kind === 'text' ? { ...field, usual: Reflect.get(texts, field.name) ?? USUAL } : field,
    ),
    examples: Object.entries(examples).map(([name, edit]) => ({ title: name, edit })),
  };
  try {
    const findings = analyse(setup);
    return { ...view, ...findings, fields: [...view.fields, ...(findings.fields ?? [])] };
  } catch (error) {
    if (error instanceof FieldError) return { ...view, problem: error.problem };
    throw error;
  }
}
