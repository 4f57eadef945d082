import { BitloomError } from '../../engine/errors.ts';
import { MAX_TEXT_LENGTH, MAX_WORKSPACE_BYTES } from '../../engine/limits.ts';
import { decodeText } from '../../files/decodeText.ts';
import { download } from '../../files/download.ts';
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
  if (file.size > MAX_WORKSPACE_BYTES)
    throw new BitloomError(`${file.name} is larger than the limit of 4 MB.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new BitloomError(`${file.name} could not be read.`);
  });
  const text = decodeText(new Uint8Array(bytes), file.name);
  if (file.name.endsWith('.bitloom.json') || /"format"\s*:\s*"bitloom"/.test(text))
    return restoreJson(text, file.name);
  if (text.length > MAX_TEXT_LENGTH)
    throw new BitloomError(`${file.name} holds more text than the limit of 1 MB.`);
  if (page.withText) return { page, state: page.withText(state, text) };
  if (!page.takeFile) throw new BitloomError(`${file.name} is not a saved workspace.`);
  await page.takeFile(file);
  return undefined;
}
