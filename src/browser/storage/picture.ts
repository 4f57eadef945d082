import { openDB } from 'idb';

/** The user's own picture has a database to itself. The first release chose these names. */
const [DATABASE, STORE, KEY] = ['keyval-store', 'keyval', 'bitloom:picture'];

let opened: ReturnType<typeof openDB> | undefined;

async function pictures() {
  opened ??= openDB(DATABASE, 1, { upgrade: (created) => created.createObjectStore(STORE) });
  return opened;
}

export const readPicture = async (): Promise<File | undefined> => (await pictures()).get(STORE, KEY);
export const writePicture = async (file: File) => (await pictures()).put(STORE, file, KEY);
export const deletePicture = async () => (await pictures()).delete(STORE, KEY);
