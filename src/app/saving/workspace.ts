import * as v from 'valibot';
import { BitloomError } from '../../engine/errors.ts';
import { quoted } from '../../engine/text/phrases.ts';
import type { SavedState } from '../../state/savedPage.ts';
import { PAGES, type Page } from '../pages.ts';

export const FORMAT_VERSION = 1;

/** A page and its state: what a link, a draft or a file holds. */
export interface Workspace {
  page: Page;
  state: SavedState;
}

const Envelope = v.object({
  format: v.literal('bitloom'),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  page: v.string(),
  state: v.record(v.string(), v.unknown()),
});

export function toSaved({ page, state }: Workspace): v.InferOutput<typeof Envelope> {
  return { format: 'bitloom', version: FORMAT_VERSION, page: page.id, state };
}

/** `what` names the thing being opened, such as "This link". */
export function pageById(id: string, what: string): Page {
  const page = PAGES.find((candidate) => candidate.id === id);
  if (!page)
    throw new BitloomError(`${what} is for a page called ${quoted(id)}, which this Bitloom does not have.`);
  return page;
}

function describeIssue(issue: v.BaseIssue<unknown>): string {
  const field = quoted(v.getDotPath(issue) ?? '');
  if (issue.type === 'strict_object') return `it has an unknown setting, ${field}`;
  const choices =
    issue.type === 'picklist'
      ? ` (it can be ${issue.expected?.replace(/[()"]/g, '').replaceAll(' |', ',')})`
      : '';
  return `${quoted(String(issue.input))} is not a value for ${field}${choices}`;
}

function checked({ page: id, state: fields }: { page: string; state: object }, what: string): Workspace {
  const page = pageById(id, what);
  const state = v.safeParse(page.schema, { ...page.defaults, ...fields });
  if (!state.success) throw new BitloomError(`${what} is damaged: ${describeIssue(state.issues[0])}.`);
  return { page, state: state.output };
}

/** Whether a lesson, a slide or an embed can show a page's picture. */
export function canBeShown({ isOnlyRead, statesIn }: Page): boolean {
  return !isOnlyRead && !statesIn;
}

/** The fields that are not at their defaults. */
export function changesIn({ page, state }: Workspace): SavedState {
  const isChanged = ([field, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(page.defaults[field]);
  return Object.fromEntries(Object.entries(state).filter(isChanged));
}

/** The one entrance for saved data. Fields that it leaves out take the page's defaults. */
export function restore(saved: unknown, what: string): Workspace {
  const version = (saved as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new BitloomError(
      `${what} was made by a newer Bitloom (format ${version}). Update Bitloom to open it.`,
    );
  }
  const envelope = v.safeParse(Envelope, saved);
  if (!envelope.success) throw new BitloomError(`${what} is damaged: it does not hold a Bitloom workspace.`);
  const workspace = checked(envelope.output, what);
  for (const [index, inner] of (workspace.page.statesIn?.(workspace.state) ?? []).entries()) {
    const part = `${what} (its item ${index + 1})`;
    if (!canBeShown(checked(inner, part).page))
      throw new BitloomError(`${part} is of a page that has no picture.`);
  }
  return workspace;
}

export function restoreJson(json: string, what: string): Workspace {
  let saved: unknown;
  try {
    saved = JSON.parse(json);
  } catch {
    throw new BitloomError(`${what} is damaged or cut off.`);
  }
  return restore(saved, what);
}
