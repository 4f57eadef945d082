import { create } from 'zustand';
import { decodePicture } from '../../browser/decodePicture.ts';
import { notify } from '../../browser/notices.ts';
import { deletePicture, readPicture, writePicture } from '../../browser/storage/picture.ts';
import type { Picture } from '../../engine/images/picture.ts';
import { lanesDocument } from './saved.ts';

/** The user's own picture. It is kept in this browser, and no link, draft or file carries it. */

export interface OwnPicture {
  name: string;
  key: string;
  picture: Picture;
}

export const useOwnPicture = create<{ own?: OwnPicture; isLoading: boolean }>(() => ({ isLoading: true }));

let taken = 0;

async function load(file: File): Promise<void> {
  const picture = await decodePicture(file, file.name);
  useOwnPicture.setState({ own: { name: file.name, key: `own ${++taken}`, picture }, isLoading: false });
}

let queue = restore();

async function restore(): Promise<void> {
  try {
    const file = await readPicture();
    if (file) await load(file);
  } catch {
    // With storage blocked, a picture lasts as long as the page.
  }
  useOwnPicture.setState({ isLoading: false });
}

async function keep(file: File): Promise<void> {
  try {
    await writePicture(file);
  } catch {
    notify('This browser would not store the picture, so it lasts until the page is closed.');
  }
}

/** Files are taken in turn, so that a slow one never replaces a later one. A bad one throws, and the old one stays. */
export function takePicture(file: File): Promise<void> {
  const taking = queue.then(async () => {
    await load(file);
    lanesDocument.getState().edit({ view: 'pictures', picture: 'own', pixel: '', specks: '' });
    await keep(file);
  });
  queue = taking.catch(() => undefined);
  return taking;
}

export async function forgetPicture(): Promise<void> {
  const { value, edit } = lanesDocument.getState();
  edit({
    picture: value.picture === 'own' ? 'sunset' : value.picture,
    second: value.second === 'own' ? 'chart' : value.second,
  });
  useOwnPicture.setState({ own: undefined });
  try {
    await deletePicture();
  } catch {
    // Storage that is blocked holds nothing to forget.
  }
}
