import { warn } from '../../state/notices.ts';
import { isBorrowed, ownStateOf } from '../borrowing.ts';
import type { Page } from '../pages.ts';
import { saveDraft, startDraft } from './drafts.ts';
import { saveFile } from './files.ts';

/**
 * Saves each edit. The first edit after loading or opening something starts a new draft, so no link, example,
 * file or other tab ever overwrites earlier work.
 */
export function autosave(page: Page): void {
  let key: string | undefined;
  let wasSaved = true;
  page.document.subscribe(({ value, cause }) => {
    if (page.isOnlyRead || isBorrowed(page)) return;
    if (cause === 'open') key = undefined;
    // Undo can step back past an opening, into work that has a draft of its own already.
    if (cause === 'open' || (cause === 'history' && !key)) return;
    key ??= startDraft();
    const isSaved = saveDraft(key, { page, state: value });
    if (wasSaved && !isSaved) {
      const action = { label: 'Download my work', run: () => saveFile({ page, state: ownStateOf(page) }) };
      warn('This browser’s storage is full or blocked, so drafts are not being saved.', action);
    }
    wasSaved = isSaved;
  });
}
