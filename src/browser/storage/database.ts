import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

/** What a list shows of a saved document. Its contents are stored apart, since they may be megabytes. */
export interface DocumentEntry {
  id: string;
  page: string;
  /** Empty for a draft. */
  name: string;
  summary: string;
  /** The length of its contents. */
  size: number;
  savedAt: number;
  /** Counts its saves, so that a tab can tell when another has saved it meanwhile. */
  revision: number;
}

interface Schema extends DBSchema {
  documents: { key: string; value: DocumentEntry };
  /** By document: its saved form, as JSON. */
  contents: { key: string; value: string };
  progress: { key: [student: string, key: string]; value: { student: string; key: string; value: string } };
  /** The current student, and each page's current document. */
  settings: { key: string; value: string };
}

export const STORES = ['documents', 'contents', 'progress', 'settings'] as const;

let opened: Promise<IDBPDatabase<Schema>> | undefined;

/** Fails where storage is blocked. A connection that is lost is made again at the next call. */
export async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = () => {
    opened = undefined;
  };
  opened ??= openDB<Schema>('bitloom', 1, {
    upgrade(created) {
      created.createObjectStore('documents', { keyPath: 'id' });
      created.createObjectStore('contents');
      created.createObjectStore('progress', { keyPath: ['student', 'key'] });
      created.createObjectStore('settings');
    },
    // A newer release, in another tab, is waiting to upgrade the database.
    blocking(_version, _newVersion, { target }) {
      (target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  opened.catch(forget);
  return opened;
}

export const newId = () => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** Asks the browser not to clear this site's storage when the disk is short. Some ask the user, so it is done only once. */
export async function askToPersist(): Promise<void> {
  const stored = await database();
  if (await stored.get('settings', 'asked-to-persist')) return;
  await stored.put('settings', 'yes', 'asked-to-persist');
  void navigator.storage?.persist?.();
}
