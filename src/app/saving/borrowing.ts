import type { DocumentState } from '../../browser/document.ts';
import type { SavedState } from '../../browser/savedPage.ts';
import type { Page } from '../../pages/pages.ts';

/**
 * A lesson, a slide or an embed shows a page by borrowing its document. The user's own work there, with its undo
 * history, is put aside until it is given back, and nothing done meanwhile is saved.
 */
let loan: { page: Page; own: DocumentState<SavedState> } | undefined;

export function borrowedPage(): Page | undefined {
  return loan?.page;
}

export function isBorrowed(page: Page): boolean {
  return loan?.page === page;
}

export function ownStateOf(page: Page): SavedState {
  return (loan?.page === page ? loan.own : page.document.getState()).value;
}

function show(
  { document }: Page,
  contents: Pick<DocumentState<SavedState>, 'value' | 'past' | 'future'>,
): void {
  document.setState(({ openings }) => ({ ...contents, cause: 'open', openings: openings + 1 }));
}

export function borrow(page: Page, state: SavedState): void {
  if (!isBorrowed(page)) giveBack();
  loan ??= { page, own: page.document.getState() };
  show(page, { value: { ...page.defaults, ...state }, past: [], future: [] });
}

export function giveBack(): void {
  if (loan) show(loan.page, loan.own);
  loan = undefined;
}
