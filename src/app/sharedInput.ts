import { shallow } from 'zustand/shallow';
import type { SavedState, SharedInput } from '../browser/savedPage.ts';
import type { Page } from '../pages/pages.ts';
import { isBorrowed } from './saving/borrowing.ts';

/** The permutation last entered on any page, and the pages that have seen it. */
let latest: { input: SharedInput; seenBy: Set<Page> } | undefined;

export function offerInput(page: Page, state: SavedState): void {
  const input = page.sharing?.read(state);
  if (page.sharing) latest = input && { input, seenBy: new Set([page]) };
}

export function watchInput(page: Page): void {
  page.document.subscribe(({ value, cause }, previous) => {
    if (isBorrowed(page)) return;
    const isChanged = !shallow(page.sharing?.read(value), page.sharing?.read(previous.value));
    if (isChanged || cause === 'open') offerInput(page, value);
  });
}

/** It is opened like a link, so what the page held stays in its draft, and Undo leads back to it. */
export function takeInput(page: Page): void {
  if (!latest || !page.sharing || latest.seenBy.has(page)) return;
  const { input, seenBy } = latest;
  const { value, open } = page.document.getState();
  if (!shallow(page.sharing.read(value), input)) open(page.sharing.write(value, input));
  latest = { input, seenBy: seenBy.add(page) };
}
