import { create } from 'zustand';
import { BitloomError } from '../engine/errors.ts';

const NEWS_LASTS_MS = 4000;

export interface Notice {
  /** News fades by itself; an offer or a warning stays until it is dismissed. */
  kind: 'news' | 'offer' | 'warning';
  text: string;
  action?: NoticeAction;
}

export interface NoticeAction {
  label: string;
  run: () => void;
}

/** `notice` is about the last thing done, and gives way to the next. A pinned one stays, from page to page. */
export const useNotice = create<{ notice?: Notice; pinned: Record<string, Notice> }>(() => ({ pinned: {} }));

export function pin(key: string, notice: Notice): void {
  useNotice.setState(({ pinned }) => ({ pinned: { ...pinned, [key]: notice } }));
}

export function unpin(key: string): void {
  useNotice.setState(({ pinned: { [key]: _, ...pinned } }) => ({ pinned }));
}

export function dismissNotice(): void {
  useNotice.setState({ notice: undefined });
}

export function notify(text: string): void {
  const notice: Notice = { kind: 'news', text };
  useNotice.setState({ notice });
  setTimeout(() => useNotice.getState().notice === notice && dismissNotice(), NEWS_LASTS_MS);
}

export function warn(text: string, action?: NoticeAction): void {
  useNotice.setState({ notice: { kind: 'warning', text, action } });
}

export function offer(text: string, action?: NoticeAction): void {
  useNotice.setState({ notice: { kind: 'offer', text, action } });
}

/** For input that has no field of its own to show an error, such as a link or a file. */
export async function warnOfBadInput(work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof BitloomError)) throw error;
    warn(`${error.message} Your work is unchanged.`);
  }
}
