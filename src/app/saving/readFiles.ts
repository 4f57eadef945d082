import { PROGRESS_FORMAT } from '../../browser/progress.ts';
import { readText } from '../../browser/readText.ts';
import { BitloomError } from '../../engine/errors.ts';
import { MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import { PAGES } from '../../pages/pages.ts';
import { restoreJson, type Workspace } from './workspace.ts';

async function looksLikeJson(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 16)
    .text()
    .catch(() => '');
  return file.name.endsWith('.json') || /^[\s\0\ufffd]*\{/.test(start);
}

/** It is found by a search, so that a file which is cut off is still known for what it is. */
function formatOf(file: File, text: string): string | undefined {
  return (
    /"format"\s*:\s*"(bitloom[\w-]*)"/.exec(text)?.[1] ??
    (file.name.endsWith('.bitloom.json') ? 'bitloom' : undefined)
  );
}

async function readOne(
  file: File,
  text: string,
  { page, state }: Workspace,
  format?: string,
): Promise<Workspace | undefined> {
  if (format === 'bitloom') return restoreJson(text, file.name);
  if (format === PROGRESS_FORMAT) {
    const { openProgress, parseProgress } = await import('../../browser/progressFiles.ts');
    await openProgress(parseProgress(text, file.name), file.name);
    return undefined;
  }
  if (format) throw new BitloomError(`${file.name} was made by a newer Bitloom. Update Bitloom to open it.`);
  if (text.length > MAX_TEXT_LENGTH)
    throw new BitloomError(`${file.name} holds more text than the limit of 1 MB.`);
  if (!page.withText)
    throw new BitloomError(`${file.name} is not one of Bitloom’s files, or is damaged or cut off.`);
  return { page, state: page.withText(state, text) };
}

/** One of Bitloom's own files opens on its own page. Any other goes to the current one. Gives the state to show, if that changes. */
export async function readFiles(files: File[], current: Workspace): Promise<Workspace | undefined> {
  const [file] = files;
  const byName = PAGES.find(({ fileNames }) => fileNames?.test(file.name));
  if (byName && files.length === 1)
    return readOne(file, await readText(file), { page: byName, state: byName.defaults });
  const takeFile = (await looksLikeJson(file)) ? undefined : current.page.takeFile;
  const text = takeFile ? '' : await readText(file);
  const format = formatOf(file, text);
  const page = format && [current.page, ...PAGES].find(({ ownFiles }) => ownFiles?.format === format);
  if (page) {
    const state = await page.ownFiles?.open(files, page === current.page);
    return state && { page, state };
  }
  if (files.length > 1) throw new BitloomError(`That is ${files.length} files. Open one at a time.`);
  if (!takeFile) return readOne(file, text, current, format);
  await takeFile(file);
  return undefined;
}
