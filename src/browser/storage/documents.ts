import { type DocumentEntry, database, newId } from './database.ts';
import { notifyTabs } from './tabs.ts';
export interface StoredDocument extends DocumentEntry {
  json: string;
}

/** The documents that are not named, newest first, follow those that are. */
export async function listDocuments(): Promise<DocumentEntry[]> {
  const entries = await (await database()).getAll('documents');
  return entries.sort(
    (one, other) => Number(other.name !== '') - Number(one.name !== '') || other.savedAt - one.savedAt,
  );
}

export async function readDocument(id: string): Promise<StoredDocument | undefined> {
  const reading = (await database()).transaction(['documents', 'contents']);
  const [entry, json] = await Promise.all([
    reading.objectStore('documents').get(id),
    reading.objectStore('contents').get(id),
  ]);
  return entry && json !== undefined ? { ...entry, json } : undefined;
}

export async function findDocument(page: string, json: string): Promise<StoredDocument | undefined> {
  for (const entry of await listDocuments()) {
    const found =
      entry.page === page && entry.size === json.length ? await readDocument(entry.id) : undefined;
    if (found?.json === json) return found;
  }
  return undefined;
}

/** The document that a visit to the page starts from. */
export async function readCurrent(page: string): Promise<StoredDocument | undefined> {
  const id = await (await database()).get('settings', `current:${page}`);
  return id === undefined ? undefined : readDocument(id);
}

export async function makeCurrent(page: string, id: string): Promise<void> {
  await (await database()).put('settings', id, `current:${page}`);
  notifyTabs({ kind: 'document', page, id });
}

/**
 * Saves on top of `revision`, which is 0 for a new document. If another tab has saved that document since, nothing is
 * overwritten: this is saved as a new draft, and the entry that is returned has another id.
 */
export async function writeDocument({ json, ...own }: Omit<StoredDocument, 'size'>): Promise<DocumentEntry> {
  const writing = (await database()).transaction(['documents', 'contents'], 'readwrite');
  // A failure reaches the caller through whichever request meets it first.
  writing.done.catch(() => undefined);
  const stored = await writing.objectStore('documents').get(own.id);
  const hasClashed = stored !== undefined && stored.revision !== own.revision;
  const identity = hasClashed ? { id: newId(), name: '' } : { name: stored?.name ?? own.name };
  const entry = { ...own, ...identity, size: json.length, revision: own.revision + 1 };
  await writing.objectStore('contents').put(json, entry.id);
  await writing.objectStore('documents').put(entry);
  await writing.done;
  return entry;
}

export async function renameDocument(id: string, name: string): Promise<void> {
  const writing = (await database()).transaction('documents', 'readwrite');
  const entry = await writing.store.get(id);
  if (entry) await writing.store.put({ ...entry, name });
  await writing.done;
  if (entry) notifyTabs({ kind: 'document', page: entry.page, id });
}

export async function deleteDocument(id: string): Promise<void> {
  const writing = (await database()).transaction(['documents', 'contents'], 'readwrite');
  await Promise.all([
    writing.objectStore('documents').delete(id),
    writing.objectStore('contents').delete(id),
    writing.done,
  ]);
}
