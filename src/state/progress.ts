import * as v from 'valibot';
import { create } from 'zustand';
import { BitloomError } from '../engine/errors.ts';
import { download } from '../files/download.ts';
import { tell, warn } from './notices.ts';

/** What a learner has done: answers, hints and places in lessons. Each entry is stored alone, so tabs do not clash. */

export const PROGRESS_FORMAT = 'bitloom-progress';
const VERSION = 1;
const PREFIX = 'bitloom:progress:';

export type Progress = Record<string, string | undefined>;

function storedEntries(): Progress {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return Object.fromEntries(keys.map((key) => [key.slice(PREFIX.length), localStorage.getItem(key) ?? '']));
  } catch {
    return {};
  }
}

export const useProgress = create<Progress>(storedEntries);

globalThis.addEventListener?.('storage', ({ key, newValue }) => {
  if (key?.startsWith(PREFIX)) useProgress.setState({ [key.slice(PREFIX.length)]: newValue ?? undefined });
});

export function downloadProgress(): void {
  const saved = { format: PROGRESS_FORMAT, version: VERSION, entries: useProgress.getState() };
  download('bitloom-progress.json', `${JSON.stringify(saved, undefined, 2)}\n`, 'application/json');
}

/** False if storage is full or blocked. The entry then lasts as long as the page. */
export function recordQuietly(key: string, value: string): boolean {
  useProgress.setState({ [key]: value });
  try {
    localStorage.setItem(PREFIX + key, value);
    return true;
  } catch {
    return false;
  }
}

let wasStored = true;

export function record(key: string, value: string): void {
  const isStored = recordQuietly(key, value);
  if (wasStored && !isStored)
    warn('This browser’s storage is full or blocked, so your progress is not being saved.', {
      label: 'Download my progress',
      run: downloadProgress,
    });
  wasStored = isStored;
}

const SavedProgress = v.object({
  format: v.literal(PROGRESS_FORMAT),
  version: v.number(),
  entries: v.record(v.string(), v.string()),
});

/** Adds a file's entries to those already here. */
export function restoreProgress(json: string, what: string): void {
  const read = v.safeParse(v.pipe(v.string(), v.parseJson(), SavedProgress), json);
  if (!read.success) throw new BitloomError(`${what} is damaged or cut off.`);
  if (read.output.version > VERSION)
    throw new BitloomError(`${what} was made by a newer Bitloom. Update Bitloom to open it.`);
  tell('Your progress is restored.');
  for (const [key, value] of Object.entries(read.output.entries)) record(key, value);
}
