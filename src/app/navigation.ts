import { create } from 'zustand';
import { dismissNotice, tell, warn, warnOfBadInput } from '../state/notices.ts';
import { cancelAddress, startingLink, writeAddress, writeAddressSoon } from './address.ts';
import { giveBack } from './borrowing.ts';
import { PAGES, type Page } from './pages.ts';
import { autosave } from './saving/autosave.ts';
import { listDrafts } from './saving/drafts.ts';
import { readFile } from './saving/files.ts';
import { embeddedIn, fromLink, toLink } from './saving/links.ts';
import type { Workspace } from './saving/workspace.ts';
import { offerInput, takeInput, watchInput } from './sharedInput.ts';

export const useCurrentPage = create<{ page: Page }>(() => ({ page: PAGES[0] }));

export function currentWorkspace(): Workspace {
  const { page } = useCurrentPage.getState();
  return { page, state: page.document.getState().value };
}

export function openWorkspace({ page, state }: { page: Page; state?: Workspace['state'] }): void {
  dismissNotice();
  if (page !== useCurrentPage.getState().page) giveBack();
  useCurrentPage.setState({ page });
  if (state) page.document.getState().open(state);
  else takeInput(page);
}

export function openFile(file: File): Promise<void> {
  return warnOfBadInput(async () => {
    dismissNotice();
    const workspace = await readFile(file, currentWorkspace());
    if (workspace) openWorkspace(workspace);
  });
}

export async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(new URL(currentLink(), location.href).href);
    tell('Link copied.');
  } catch {
    writeAddress(currentLink());
    warn('This browser would not copy the link. The address bar holds the same one.');
  }
}

function currentLink(): string {
  return toLink(currentWorkspace());
}

function openLink(hash: string): void {
  cancelAddress();
  if (embeddedIn(hash)) {
    location.reload();
    return;
  }
  void warnOfBadInput(() => openWorkspace(fromLink(hash)));
}

/** Each page starts from its newest draft. A link opens on top of that, so Undo leads back to the draft. */
export function startNavigation(): void {
  const drafts = listDrafts();
  for (const page of PAGES) {
    const draft = drafts.find((candidate) => candidate.page === page);
    if (draft) page.document.setState({ value: draft.state });
    autosave(page);
    watchInput(page);
  }
  const newest = drafts.find(({ page }) => page.sharing);
  if (newest) offerInput(newest.page, newest.state);
  openLink(startingLink());
  for (const page of PAGES) page.document.subscribe(() => writeAddressSoon(currentLink));
  window.addEventListener('hashchange', (event) => openLink(event.newURL.replace(/^[^#]*/, '')));
}
