import { database, STORES } from '../../browser/storage/database.ts';
import {
  deleteDocument,
  makeCurrent,
  readDocument,
  renameDocument,
  type StoredDocument,
} from '../../browser/storage/documents.ts';
import { deletePicture } from '../../browser/storage/picture.ts';
import { notifyTabs } from '../../browser/storage/tabs.ts';
import { BitloomError } from '../../engine/errors.ts';
import { PAGES, type Page } from '../../pages/pages.ts';
import { openWorkspace } from '../navigation.ts';
import { catchUp, flush, inOrder, nameDocument } from '../saving/autosave.ts';
import { ownStateOf } from '../saving/borrowing.ts';
import { clearLocalWork } from '../saving/localDrafts.ts';
import { documentOn, newDocument, restoreDocument, setDocument } from '../saving/openDocuments.ts';
import { startAfresh } from '../saving/start.ts';

/** What the Documents dialog does to saved work. */

function pagesShowing(id: string): Page[] {
  return PAGES.filter((page) => documentOn(page).id === id);
}

/** Throws a BitloomError if it cannot be opened. */
export async function openStored(id: string): Promise<void> {
  await flush();
  const stored = await readDocument(id);
  if (!stored) throw new BitloomError('That document has been deleted in another tab.');
  const [page] = pagesShowing(id);
  openWorkspace(
    page && documentOn(page).revision === stored.revision
      ? { page, state: ownStateOf(page) }
      : restoreDocument(stored),
  );
  await makeCurrent(stored.page, id);
}

export async function rename(id: string, name: string): Promise<void> {
  await inOrder(() => renameDocument(id, name));
  await Promise.all(pagesShowing(id).map(catchUp));
}

/** The page goes on showing its work, as a new draft. Gives what was deleted, so that it can be put back. */
export async function remove(id: string): Promise<StoredDocument | undefined> {
  await flush();
  const stored = await readDocument(id);
  await deleteDocument(id);
  for (const page of pagesShowing(id)) setDocument(ownStateOf(page), newDocument());
  return stored;
}

/** Leaves the named document as it is. Further edits go to a draft. */
export async function continueAsDraft(page: Page): Promise<void> {
  await flush();
  // Opening the state again would not do: an opened deck is matched with the saved one that it equals.
  setDocument(ownStateOf(page), newDocument());
  await nameDocument(page, '');
}

/** For a shared computer. Every tab starts again, so that none saves the work back. */
export async function clearEverything(): Promise<void> {
  await flush();
  const stored = await database();
  await Promise.all([...STORES.map((store) => stored.clear(store)), deletePicture()]);
  clearLocalWork();
  notifyTabs({ kind: 'cleared' });
  startAfresh();
}
