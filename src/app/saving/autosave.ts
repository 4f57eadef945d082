import { during } from '../../browser/activity.ts';
import { warn } from '../../browser/notices.ts';
import type { SavedState } from '../../browser/savedPage.ts';
import { takeOwnWork } from '../../browser/storage/broughtWork.ts';
import { askToPersist, newId } from '../../browser/storage/database.ts';
import {
  findDocument,
  makeCurrent,
  readDocument,
  renameDocument,
  writeDocument,
} from '../../browser/storage/documents.ts';
import { reportSaved, reportUnsaved } from '../../browser/storage/failures.ts';
import type { Page } from '../../pages/pages.ts';
import { isBorrowed, ownStateOf } from './borrowing.ts';
import {
  announceChange,
  documentOn,
  isShared,
  knownDocumentOf,
  newDocument,
  type OpenDocument,
  setDocument,
} from './openDocuments.ts';
import { saveFile } from './saveFile.ts';
import { restoreJson, toSaved, type Workspace } from './workspace.ts';

/** States that are not yet in the database. One that fails stays here, and is tried again with the next. */
const unsaved = new Map<OpenDocument, Workspace>();
let queue = Promise.resolve();

/** This tab's reads and writes of documents run one at a time, in order. */
export function inOrder(work: () => Promise<void>): Promise<void> {
  const done = queue.then(work);
  queue = done.catch(() => undefined);
  return during('working', done);
}

const jsonOf = (workspace: Workspace) => JSON.stringify(toSaved(workspace));

function changeId(document: OpenDocument, id: string): void {
  if (id !== document.id) document.formerIds.push(document.id);
  document.id = id;
}

async function write(document: OpenDocument, workspace: Workspace): Promise<void> {
  const { page, state } = workspace;

  const { id, name, revision } = document;
  const summary = page.describe(state);
  const entry = await writeDocument({
    id,
    name,
    revision,
    page: page.id,
    summary,
    savedAt: Date.now(),
    json: jsonOf(workspace),
  });
  // A copy was started while this was being written.
  if (document.id !== id) return;
  if (entry.id !== id && isShared(page, document))
    warn(
      `Another tab changed “${name || summary}” at the same moment. Both versions are kept, under File, in “Documents and drafts”.`,
    );
  changeId(document, entry.id);
  Object.assign(document, { name: entry.name, revision: entry.revision });
  announceChange();
  await makeCurrent(page.id, entry.id);
}

async function writeUnsaved(): Promise<void> {
  for (const [document, workspace] of [...unsaved]) {
    const { page } = workspace;
    try {
      await write(document, workspace);
    } catch {
      const run = () => saveFile({ page, state: ownStateOf(page) });
      reportUnsaved(page.id, `your work on the ${page.title} page`, { label: 'Download my work', run });
      continue;
    }
    if (unsaved.get(document) === workspace) unsaved.delete(document);
    reportSaved(page.id);
    await askToPersist().catch(() => undefined);
  }
}

/** Resolves once every edit so far is saved, or has failed to be. */
export const flush = () => inOrder(writeUnsaved);

function save(page: Page): Promise<void> {
  unsaved.set(documentOn(page), { page, state: ownStateOf(page) });
  return flush();
}

/** What is opened twice is saved once. */
async function saveOpened(document: OpenDocument, workspace: Workspace): Promise<void> {
  const found = await findDocument(workspace.page.id, jsonOf(workspace));
  if (!found) return write(document, workspace);
  changeId(document, found.id);
  Object.assign(document, { name: found.name, revision: found.revision, isCopiedOnEdit: true });
  announceChange();
  await makeCurrent(found.page, found.id);
}

/** Brings in what another tab has saved to the page's document, if that is a shared one. */
export function catchUp(page: Page): Promise<void> {
  return inOrder(async () => {
    const document = documentOn(page);
    const stored = await readDocument(document.id);
    if (!stored || document !== documentOn(page)) return;
    document.name = stored.name;
    announceChange();
    // An edit of this tab's that is still to be saved will clash, and so become a copy.
    if (
      !isShared(page, document) ||
      stored.revision === document.revision ||
      unsaved.has(document) ||
      isBorrowed(page)
    )
      return;
    document.revision = stored.revision;
    page.document.getState().receive(restoreJson(stored.json, 'This document').state);
  }).catch(() => undefined);
}

/** The page's work gets a name, or with an empty one becomes a draft again. */
export async function nameDocument(page: Page, name: string): Promise<void> {
  const document = documentOn(page);
  await flush();
  document.name = name;
  announceChange();
  await (document.revision === 0 ? save(page) : inOrder(() => renameDocument(document.id, name)));
}

/** Turning to another exercise is not worth a new draft. */
function isOnlyAMove({ places = [] }: Page, before: SavedState, after: SavedState): boolean {
  return Object.keys(after).every((field) => places.includes(field) || after[field] === before[field]);
}

function startCopy(page: Page, document: OpenDocument): void {
  document.isCopiedOnEdit = false;
  if (isShared(page, document)) return;
  changeId(document, newId());
  document.revision = 0;
}

/** Saves each edit. Whatever is opened has a document of its own, so no link, example or file overwrites earlier work. */
export function autosave(page: Page): void {
  setDocument(ownStateOf(page), documentOn(page));
  page.document.subscribe(({ value, cause }, { value: before }) => {
    if (page.isOnlyRead || isBorrowed(page) || value === before) return;
    const isOwnWork = takeOwnWork();
    const previous = knownDocumentOf(before);
    const document = knownDocumentOf(value) ?? (cause === 'open' ? undefined : previous) ?? newDocument();
    setDocument(value, document);
    if (document === previous) {
      if (cause === 'other-tab') return;
      if (document.isCopiedOnEdit && !isOnlyAMove(page, before, value)) startCopy(page, document);
      void save(page);
    } else if (document.revision > 0) {
      inOrder(() => makeCurrent(page.id, document.id)).catch(() => undefined);
      void catchUp(page);
    } else if (isOwnWork || page.savesWhenOpened?.(value)) {
      // If this fails, the user still has the link or the file that it came from.
      inOrder(() => saveOpened(document, { page, state: value })).catch(() => undefined);
    }
  });
}

export const unsavedWork = () => [...unsaved.values()];
export const forgetUnsavedWork = () => unsaved.clear();
