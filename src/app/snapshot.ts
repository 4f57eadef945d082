import { stepAt } from '../browser/clock.ts';
import { BitloomError } from '../engine/errors.ts';
import { useCurrentPage } from './navigation.ts';
import { borrowedPage } from './saving/borrowing.ts';
import { canBeShown, type Workspace } from './saving/workspace.ts';

/** The picture on the screen, whichever page it is shown on. */
export async function shownPicture(): Promise<
  Workspace & { step: number; last: number; opensAt: number; caption: string }
> {
  const page = borrowedPage() ?? useCurrentPage.getState().page;
  if (!canBeShown(page)) throw new BitloomError('There is no picture on this page. Open one first.');
  const { clock, caption } = await page.load();
  const { time = 0, last = 0, opensAt = 0 } = clock?.getState() ?? {};
  const state = page.document.getState().value;
  return { page, state, step: stepAt(time), last, opensAt, caption: caption?.() ?? page.describe(state) };
}
