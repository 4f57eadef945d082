import { create } from 'zustand';
import { during } from '../browser/activity.ts';
import { reportFailure } from '../browser/loadFailure.ts';
import { localWarning } from '../browser/localAddress.ts';
import { dismissNotice, notify, warn, warnOfBadInput } from '../browser/notices.ts';
import type { SavedState } from '../browser/savedPage.ts';
import { readDocument } from '../browser/storage/documents.ts';
import { attempt } from '../engine/errors.ts';
import { PAGES, type Page } from '../pages/pages.ts';
import {
  type Address,
  cancelAddress,
  isReload,
  shownAddress,
  startingAddress,
  writeAddress,
  writeAddressSoon,
} from './address.ts';
import { holdStep, watchStep } from './linkedStep.ts';
import { autosave, catchUp, flush } from './saving/autosave.ts';
import { giveBack, isBorrowed, ownStateOf } from './saving/borrowing.ts';
import { embeddedIn, fromLink, type Linked, splitLink, toLink } from './saving/links.ts';
import {
  documentOn,
  isShared,
  knownDocumentOf,
  lastStateOf,
  onDocumentChange,
  restoreDocument,
  setDocument,
} from './saving/openDocuments.ts';
import { startSaving } from './saving/start.ts';
import type { Workspace } from './saving/workspace.ts';
import { takeInput, watchInput } from './sharedInput.ts';

/** Storage that takes longer than this to answer does not hold up the page. */
const STORAGE_WAIT_MS = 3000;

export const useCurrentPage = create<{ page: Page }>(() => ({ page: PAGES[0] }));
const pageInView = () => useCurrentPage.getState().page;

let step: number | undefined;
let releaseStep: (() => void) | undefined;
/** Set while an address is being opened, which is no new step for the Back button. */
let isFollowingAddress = false;
/** Until the user changes something, the address stays as it was typed, even if it is a bad one. */
let hasChanged = false;
let latestOpening = 0;

export function currentWorkspace(): Workspace {
  const page = pageInView();
  return { page, state: page.document.getState().value };
}

function addressOf({ page, state }: Workspace): Address {
  return { link: toLink({ page, state }, step), document: knownDocumentOf(state)?.id };
}

const currentAddress = () => addressOf(currentWorkspace());

function updateAddress(): void {
  hasChanged = true;
  writeAddressSoon(currentAddress);
}

/** Where the clock of each page stood when the user left it, with the page that was left last at the end. */
export const leftAt = new Map<Page, number | undefined>();

function showPage(page: Page): void {
  leftAt.delete(pageInView());
  leftAt.set(pageInView(), step);
  releaseStep?.();
  if (page !== pageInView()) giveBack();
  useCurrentPage.setState({ page });
}

/** `isFromAddress` is set if the browser has already made an entry in its history for this. */
export function openWorkspace({ page, state }: Linked, isFromAddress = false): void {
  const isNewEntry = !isFromAddress && page !== pageInView();
  if (isNewEntry) writeAddress(currentAddress());
  showPage(page);
  isFollowingAddress = isFromAddress || isNewEntry;
  if (state) page.document.getState().open(state);
  else takeInput(page);
  isFollowingAddress = false;
  // A saved document may hold just what the page already shows, and then nothing is opened.
  const saved = state && knownDocumentOf(state);
  if (saved) setDocument(ownStateOf(page), saved);
  if (isNewEntry) writeAddress(currentAddress(), 'pushState');
  void catchUp(page);
}

export function openFiles(files: File[]): Promise<void> {
  return warnOfBadInput(async () => {
    dismissNotice();
    const current = currentWorkspace();
    const reading = import('./saving/readFiles.ts').then(({ readFiles }) => readFiles(files, current));
    const workspace = await during('working', reading);
    if (workspace) openWorkspace(workspace);
  }).catch(reportFailure);
}

export async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(new URL(currentAddress().link, location.href).href);
    notify(`Link copied.${localWarning()}`);
  } catch {
    writeAddress(currentAddress());
    warn('This browser would not copy the link. The address bar holds the same one.');
  }
}

/** Goes to the link's place in a document, and leaves the rest of that document as this tab last had it. */
function returnTo({ page, state }: Linked, lastState: SavedState): void {
  openWorkspace({ page, state: lastState }, true);
  if (!state || !page.places) return;
  isFollowingAddress = true;
  page.document.getState().edit(Object.fromEntries(page.places.map((field) => [field, state[field]])));
  isFollowingAddress = false;
}

/** The saved document that an entry of the history showed, if that is what the entry should show again. */
async function savedFor({ page, state }: Linked, id: string): Promise<Workspace | undefined> {
  await flush();
  const stored = await readDocument(id).catch(() => undefined);
  const saved =
    stored?.page === page.id ? attempt('document', () => restoreDocument(stored)).value : undefined;
  if (!stored || !saved) return undefined;
  return isShared(page, stored) || JSON.stringify(saved.state) === JSON.stringify(state) ? saved : undefined;
}

/** Back and Forward never take back an edit: an entry for a document that this tab has had open only says where to be in it. */
async function openAddress({ link, document: id }: Address, isStart = false): Promise<void> {
  const opening = ++latestOpening;
  cancelAddress();
  hasChanged = false;
  const linked = fromLink(link);
  const { page, state } = linked;
  const lastState = id && state && !isStart && !page.isOnlyRead && lastStateOf(id);
  if (!isStart) dismissNotice();
  if (lastState) returnTo(linked, lastState);
  else {
    const saved = id && state ? await savedFor(linked, id) : undefined;
    if (opening !== latestOpening) return;
    openWorkspace(saved ?? linked, true);
    // After a reload, a tab goes on with its own draft.
    if (saved && isStart && isReload()) documentOn(page).isCopiedOnEdit = false;
  }
  history.replaceState({ document: documentOn(page).id }, '');
  if (linked.step === undefined) return;
  step = linked.step;
  releaseStep = holdStep(page, step);
}

/** A damaged link still leads to the page that it names, where the user's own draft is. */
async function openFirstAddress(address: Address): Promise<void> {
  try {
    await openAddress(address, true);
  } catch (error) {
    showPage(attempt('link', () => splitLink(address.link).page).value ?? pageInView());
    throw error;
  }
}

function watchPage(page: Page): void {
  page.document.subscribe(({ value, cause }, { value: before }) => {
    if (page !== pageInView() || isBorrowed(page)) return;
    const isNewPlace = page.places?.some((field) => value[field] !== before[field]);
    if (isNewPlace && !isFollowingAddress && (cause === 'open' || cause === 'edit')) {
      writeAddress(addressOf({ page, state: before }));
      writeAddress(currentAddress(), 'pushState');
    }
    updateAddress();
  });
}

function followClock(page: Page): () => void {
  return watchStep(page, (now, isPlaying) => {
    const hasMoved = now !== step;
    step = now;
    hasChanged ||= hasMoved;
    // Writing the address would cost an animation a frame.
    if (hasChanged && !isPlaying) updateAddress();
  });
}

/** Each page starts from its current document. A link opens on top of that, so Undo leads back to it. */
export async function startNavigation(): Promise<void> {
  await Promise.race([
    startSaving(pageInView),
    new Promise((resolve) => setTimeout(resolve, STORAGE_WAIT_MS)),
  ]);
  for (const page of PAGES) {
    autosave(page);
    watchInput(page);
  }
  const address = startingAddress(() => (hasChanged ? currentAddress() : undefined));
  await warnOfBadInput(() => openFirstAddress(address));
  for (const page of PAGES) watchPage(page);
  onDocumentChange(() => hasChanged && updateAddress());

  let stopFollowing = followClock(pageInView());
  useCurrentPage.subscribe(({ page }, before) => {
    if (page === before.page) return;
    stopFollowing();
    step = undefined;
    stopFollowing = followClock(page);
  });
  window.addEventListener('hashchange', ({ newURL }) => {
    const link = newURL.replace(/^[^#]*/, '');
    // The page that is being left may have written its own address over the new entry, with the id of its document.
    const shown = shownAddress();
    const address = shown.link === link ? shown : { link };
    if (embeddedIn(link)) location.reload();
    else
      void during(
        'working',
        warnOfBadInput(() => openAddress(address)),
      );
  });
}
