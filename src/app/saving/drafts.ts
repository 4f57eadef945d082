import { attempt } from '../../engine/errors.ts';
import { restoreJson, toSaved, type Workspace } from './workspace.ts';

export const MOST_DRAFTS = 100;
const PREFIX = 'bitloom:draft:';

/** Each draft has a storage key of its own, so that two tabs never write to the same place. */
export interface Draft extends Workspace {
  key: string;
  savedAt: number;
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}

/** Newest first. A draft that cannot be read, perhaps from a newer release, is left in storage. */
export function listDrafts(): Draft[] {
  const drafts = storedKeys().flatMap((key) => {
    const json = localStorage.getItem(key) ?? '';
    const restored = attempt('draft', () => restoreJson(json, 'This draft'));
    return restored.ok ? [{ ...restored.value, key, savedAt: Number(JSON.parse(json).savedAt) || 0 }] : [];
  });
  return drafts.sort((first, second) => second.savedAt - first.savedAt);
}

export function deleteDraft(key: string): void {
  localStorage.removeItem(key);
}

/** The key for a new draft. Makes room by dropping exact copies first, then the oldest, but never a page's newest. */
export function startDraft(): string {
  const seen = new Set<string>();
  const drafts = listDrafts();
  for (const draft of drafts) {
    const isNewest = draft === drafts.find(({ page }) => page === draft.page);
    const contents = JSON.stringify(toSaved(draft));
    if (seen.has(contents) || (seen.size >= MOST_DRAFTS - 1 && !isNewest)) deleteDraft(draft.key);
    else seen.add(contents);
  }
  return PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
}

/** False if storage is full or blocked. */
export function saveDraft(key: string, workspace: Workspace): boolean {
  try {
    localStorage.setItem(key, JSON.stringify({ ...toSaved(workspace), savedAt: Date.now() }));
    return true;
  } catch {
    return false;
  }
}
