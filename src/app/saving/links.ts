import { BitloomError } from '../../engine/errors.ts';
import { MAX_WORKSPACE_BYTES } from '../../engine/limits.ts';
import { PAGES, type Page } from '../pages.ts';
import { pack, unpack } from './packing.ts';
import {
  changesIn,
  FORMAT_VERSION,
  pageById,
  restore,
  restoreJson,
  toSaved,
  type Workspace,
} from './workspace.ts';

const LONGEST_READABLE_QUERY = 600;
const WHAT = 'This link';

/** A made link starts with its version and ends with `end`, so a cut anywhere shows. A typed one needs neither. */
export function toLink(workspace: Workspace): string {
  const changed = Object.entries(changesIn(workspace));
  const fields = [['v', FORMAT_VERSION], ...changed].map(([field, value]) => [String(field), String(value)]);
  const readable = `${new URLSearchParams(fields).toString().replaceAll('%2C', ',')}&end`;
  const isReadable =
    readable.length <= LONGEST_READABLE_QUERY && changed.every(([, value]) => typeof value !== 'object');
  return `#/${workspace.page.id}?${isReadable ? readable : `z=${pack(JSON.stringify(toSaved(workspace)))}`}`;
}

const EMBED = /^#\/embed\/(\w+)(?:\/(\d{1,9}))?/;

/** `#/embed/networks/3?…` is the picture of `#/networks?…`, at step 3. */
export function toEmbedLink(workspace: Workspace, step: number): string {
  const { id } = workspace.page;
  return toLink(workspace).replace(`#/${id}`, `#/embed/${id}${step > 0 ? `/${step}` : ''}`);
}

/** Undefined for an ordinary address. */
export function embeddedIn(hash: string): { link: string; step: number } | undefined {
  const match = EMBED.exec(hash);
  return match ? { link: hash.replace(EMBED, '#/$1'), step: Number(match[2] ?? 0) } : undefined;
}

function readFields(page: Page, query: string): Workspace {
  const { v: version, end, z: packed, ...fields } = Object.fromEntries(new URLSearchParams(query));
  if (packed !== undefined) return restoreJson(unpack(packed), WHAT);
  if (version !== undefined && end === undefined)
    throw new BitloomError(`${WHAT} is cut off: its end is missing.`);
  const state = Object.entries(fields).map(([field, text]) => {
    const isNumber = typeof page.defaults[field] === 'number' && /^-?\d+$/.test(text);
    return [field, isNumber ? Number(text) : text];
  });
  const saved = { ...toSaved({ page, state: Object.fromEntries(state) }), version: Number(version ?? 1) };
  return restore(saved, WHAT);
}

/** The page that an address names, and the state that it carries, if any. */
export function fromLink(hash: string): { page: Page; state?: Workspace['state'] } {
  if (hash.length > MAX_WORKSPACE_BYTES) throw new BitloomError(`${WHAT} is longer than the limit of 4 MB.`);
  const [, path, query] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const page = path === '' ? PAGES[0] : pageById(path.replace(/\/$/, ''), WHAT);
  // Mail and chat often take a sentence's punctuation into a link.
  const bare = query.slice(0, -3) + query.slice(-3).replace(/[.,;:!?)\]]+$/, '');
  // A packed link may be megabytes long, and is refused sooner without being parsed as a query.
  if (/^z=[\w-]+$/.test(bare)) return restoreJson(unpack(bare.slice(2)), WHAT);
  return query === '' ? { page } : readFields(page, bare.endsWith('&end') ? bare : query);
}
