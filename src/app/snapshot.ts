import { stepAt } from '../browser/clock.ts';
import { BitloomError } from '../engine/errors.ts';
import { useCurrentPage } from './navigation.ts';
import { borrowedPage } from './saving/borrowing.ts';
import { canBeShown, type Workspace } from './saving/workspace.ts';

/** The picture on the screen, whichever page it is shown on. */
export async function shownPicture(): Promise<Workspace & { step: number; last: number }> {
  const page = borrowedPage() ?? useCurrentPage.getState().page;
  if (!canBeShown(page)) throw new BitloomError('There is no picture on this page. Open one first.');
  const { time = 0, last = 0 } = (await page.load()).clock?.getState() ?? {};
  return { page, state: page.document.getState().value, step: stepAt(time), last };
}
