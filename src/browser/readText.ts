import { decodeText } from '../engine/decodeText.ts';
import { BitloomError } from '../engine/errors.ts';
import { MAX_WORKSPACE_BYTES } from '../engine/limits.ts';

export async function readText(file: File): Promise<string> {
  if (file.size > MAX_WORKSPACE_BYTES)
    throw new BitloomError(`${file.name} is larger than the limit of 4 MB.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new BitloomError(`${file.name} could not be read.`);
  });
  return decodeText(new Uint8Array(bytes), file.name);
}
