import * as v from 'valibot';
import type { SavedState } from '../../browser/savedPage.ts';
import { BitloomError } from '../../engine/errors.ts';
import { FORMAT_VERSION } from '../../engine/format.ts';
import { counted, quoted, withCommas } from '../../engine/text/phrases.ts';
import { PAGES, type Page } from '../../pages/pages.ts';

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
  if (issue.input === undefined) return `it lacks ${field}`;
  if (issue.expected === 'never') return `it has an unknown setting, ${field}`;
  if (issue.type === 'max_length') {
    const unit = Array.isArray(issue.input) ? 'item' : 'character';
    return `${field} has ${counted(Number(issue.received), unit)}, and the limit is ${withCommas(Number(issue.requirement))}`;
  }
  const choices =
    issue.type === 'picklist'
      ? ` (it can be ${issue.expected?.replace(/[()"]/g, '').replaceAll(' |', ',')})`
      : '';
  const input = typeof issue.input === 'object' ? JSON.stringify(issue.input) : String(issue.input);
  return `${quoted(input)} is not a value for ${field}${choices}`;
}

function checked({ page: id, state: fields }: { page: string; state: object }, what: string): Workspace {
  const page = pageById(id, what);
  const state = v.safeParse(page.schema, { ...page.defaults, ...fields });
  if (state.success) return { page, state: state.output };
  const [issue] = state.issues;
  throw new BitloomError(
    `${what} is ${issue.type === 'max_length' ? 'too large' : 'damaged'}: ${describeIssue(issue)}.`,
  );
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

/** Format 1 left out fields whose defaults have changed since, or that did not exist. A deck's slides did so too. */
function fromFormat1<Saved extends { page: string; state: Record<string, unknown> }>(saved: Saved): Saved {
  const page = PAGES.find(({ id }) => id === saved.page);
  return { ...saved, state: { ...page?.format1Defaults, ...saved.state } };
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
  const isFormat1 = envelope.output.version === 1;
  const workspace = checked(isFormat1 ? fromFormat1(envelope.output) : envelope.output, what);
  for (const [index, inner] of (workspace.page.statesIn?.(workspace.state) ?? []).entries()) {
    // The check has made a copy, so this changes nothing of the caller's.
    if (isFormat1) inner.state = fromFormat1(inner).state;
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
