import { newId } from '../../browser/storage/database.ts';
import { findDocument, makeCurrent, readCurrent, writeDocument } from '../../browser/storage/documents.ts';
import { attempt } from '../../engine/errors.ts';
import { restoreJson, toSaved, type Workspace } from './workspace.ts';

/**
 * Work in `localStorage`. The first release kept drafts and progress there. It is also the one storage that can be
 * written while a tab closes, so an edit that had yet to reach the database waits there for the next visit.
 */

const DRAFT = 'bitloom:draft:';
const PROGRESS = 'bitloom:progress:';

function entriesUnder(prefix: string): [key: string, value: string][] {
  try {
    return Object.entries(localStorage).filter(([key]) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

export function writeLocalDrafts(workspaces: Workspace[]): void {
  try {
    for (const workspace of workspaces)
      localStorage.setItem(DRAFT + newId(), JSON.stringify({ ...toSaved(workspace), savedAt: Date.now() }));
  } catch {
    // The user has been warned of storage that is full or blocked.
  }
}

/** Oldest first. A draft that cannot be read, perhaps from a newer release, is left where it is. */
export function readLocalDrafts(): (Workspace & { key: string; savedAt: number })[] {
  const drafts = entriesUnder(DRAFT).flatMap(([key, json]) => {
    const { ok, value } = attempt('draft', () => restoreJson(json, 'This draft'));
    return ok ? [{ ...value, key, savedAt: Number(JSON.parse(json).savedAt) || 0 }] : [];
  });
  return drafts.sort((one, other) => one.savedAt - other.savedAt);
}

/** Each is removed only once the database has it. */
export async function moveLocalDrafts(): Promise<void> {
  for (const { key, savedAt, page, state } of readLocalDrafts()) {
    const json = JSON.stringify(toSaved({ page, state }));
    const draft = {
      id: newId(),
      page: page.id,
      name: '',
      summary: page.describe(state),
      savedAt,
      revision: 0,
      json,
    };
    const { id } = (await findDocument(page.id, json)) ?? (await writeDocument(draft));
    const current = await readCurrent(page.id);
    if (!current || current.savedAt <= savedAt) await makeCurrent(page.id, id);
    localStorage.removeItem(key);
  }
}

export async function moveLocalProgress(): Promise<void> {
  const entries = entriesUnder(PROGRESS);
  if (entries.length === 0) return;
  const { importProgress } = await import('../../browser/progressFiles.ts');
  const progress = Object.fromEntries(entries.map(([key, value]) => [key.slice(PROGRESS.length), value]));
  const { isStored } = await importProgress(progress, 'an earlier version');
  if (isStored) for (const [key] of entries) localStorage.removeItem(key);
}

export function clearLocalWork(): void {
  for (const [key] of [...entriesUnder(DRAFT), ...entriesUnder(PROGRESS)]) localStorage.removeItem(key);
}
