import { startProgress } from '../../browser/progress.ts';
import { readCurrent } from '../../browser/storage/documents.ts';
import { onTabMessage, withLock } from '../../browser/storage/tabs.ts';
import { attempt } from '../../engine/errors.ts';
import { PAGES, type Page } from '../../pages/pages.ts';
import { reloadBare } from '../address.ts';
import { offerInput } from '../sharedInput.ts';
import { catchUp, flush, forgetUnsavedWork, unsavedWork } from './autosave.ts';
import { isBorrowed } from './borrowing.ts';
import { moveLocalDrafts, moveLocalProgress, readLocalDrafts, writeLocalDrafts } from './localDrafts.ts';
import { documentOn, restoreDocument } from './openDocuments.ts';
import type { Workspace } from './workspace.ts';

function startFrom({ page, state }: Workspace): void {
  // Storage may be so slow that the user has begun without it.
  if (page.document.getState().past.length === 0 && !isBorrowed(page))
    page.document.setState({ value: state });
}

/** Each page starts from its current document. They are taken oldest first, so the newest permutation is the shared one. */
async function restorePages(): Promise<void> {
  await withLock('moving', moveLocalDrafts).catch(() => undefined);
  const stored = await Promise.all(PAGES.map(({ id }) => readCurrent(id).catch(() => undefined)));
  const documents = stored
    .filter((document) => document !== undefined)
    .sort((one, other) => one.savedAt - other.savedAt);
  const restored = documents.flatMap(
    (document) => attempt('document', () => restoreDocument(document)).value ?? [],
  );
  // Local drafts are left only if the database is full or blocked, and they are then the newer work.
  for (const workspace of [...restored, ...readLocalDrafts()]) {
    startFrom(workspace);
    offerInput(workspace.page, workspace.state);
  }
}

/** Slides are added to the deck that was last used in any tab, unless this tab is showing one of its own. */
export async function followOtherTabs(page: Page, isInView: boolean): Promise<void> {
  await flush();
  const own = documentOn(page);
  const current =
    page.isShared && (!isInView || own.revision === 0)
      ? await readCurrent(page.id).catch(() => undefined)
      : undefined;
  const other = current && current.id !== own.id && attempt('document', () => restoreDocument(current)).value;
  if (other && own === documentOn(page)) page.document.getState().open(other.state);
  else await catchUp(page);
}

export function startAfresh(): void {
  forgetUnsavedWork();
  reloadBare();
}

export async function startSaving(pageInView: () => Page): Promise<void> {
  onTabMessage((message) => {
    if (message.kind === 'cleared') startAfresh();
    const page = message.kind === 'document' && PAGES.find(({ id }) => id === message.page);
    if (page) void followOtherTabs(page, page === pageInView());
  });
  // A tab in the background may be frozen, and miss messages.
  window.addEventListener('focus', () => void catchUp(pageInView()));
  window.addEventListener('pagehide', () => writeLocalDrafts(unsavedWork()));
  await Promise.all([
    restorePages(),
    startProgress().then(() => withLock('moving-progress', moveLocalProgress)),
  ]).catch(() => undefined);
}
