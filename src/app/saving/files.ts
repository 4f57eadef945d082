import { BitloomError } from '../../engine/errors.ts';
import { MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import { download } from '../../files/download.ts';
import { readText } from '../../files/readText.ts';
import { PROGRESS_FORMAT, restoreProgress } from '../../state/progress.ts';
import { restoreJson, toSaved, type Workspace } from './workspace.ts';

export function saveFile(workspace: Workspace): void {
  const json = JSON.stringify(toSaved(workspace), undefined, 2);
  download(`${workspace.page.id}.bitloom.json`, `${json}\n`, 'application/json');
}

async function looksLikeJson(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 16)
    .text()
    .catch(() => '');
  return file.name.endsWith('.json') || /^[\s\0\ufffd]*\{/.test(start);
}

/** A saved workspace opens whole. Any other file goes to the current page, which may take it without a new state. */
export async function readFile(file: File, current: Workspace): Promise<Workspace | undefined> {
  const { page, state } = current;
  if (page.takeFile && !(await looksLikeJson(file))) {
    await page.takeFile(file);
    return undefined;
  }
  const text = await readText(file);
  if (file.name.endsWith('.bitloom.json') || /"format"\s*:\s*"bitloom"/.test(text))
    return restoreJson(text, file.name);
  if (text.includes(`"${PROGRESS_FORMAT}"`)) {
    restoreProgress(text, file.name);
    return undefined;
  }
  if (text.length > MAX_TEXT_LENGTH)
    throw new BitloomError(`${file.name} holds more text than the limit of 1 MB.`);
  if (page.withText) return { page, state: page.withText(state, text) };
  if (!page.takeFile) throw new BitloomError(`${file.name} is not a saved workspace.`);
  await page.takeFile(file);
  return undefined;
}
