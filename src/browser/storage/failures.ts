import { create } from 'zustand';
import { type Notice, type NoticeAction, pin, unpin } from '../notices.ts';

/** The warning for each thing that is not being saved. It stands until that is saved again. */
export const useUnsaved = create<Record<string, Notice | undefined>>(() => ({}));

export function reportUnsaved(key: string, what: string, action: NoticeAction): void {
  if (useUnsaved.getState()[key]) return;
  const notice: Notice = {
    kind: 'warning',
    text: `This browser’s storage is full or blocked, so ${what} is not being saved.`,
    action,
  };
  useUnsaved.setState({ [key]: notice });
  pin(key, notice);
}

export function reportSaved(key: string): void {
  if (!useUnsaved.getState()[key]) return;
  useUnsaved.setState({ [key]: undefined });
  unpin(key);
}
