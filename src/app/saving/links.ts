import type { SavedState } from '../../browser/savedPage.ts';
import { memoizeLast } from '../../engine/cache.ts';
import { BitloomError } from '../../engine/errors.ts';
import { FORMAT_VERSION } from '../../engine/format.ts';
import { MAX_WORKSPACE_BYTES } from '../../engine/limits.ts';
import { quoted } from '../../engine/text/phrases.ts';
import { PAGES, type Page } from '../../pages/pages.ts';
import { pack, unpack } from './packing.ts';
import { changesIn, pageById, restore, restoreJson, toSaved, type Workspace } from './workspace.ts';

const LONGEST_READABLE_QUERY = 600;
const WHAT = 'This link';

/** Stepping changes only the step, and a long program is slow to pack. */
const packLast = memoizeLast((page: Page, state: SavedState) =>
  pack(JSON.stringify(toSaved({ page, state }))),
);

/** A made link starts with its version and ends with `end`, so a cut anywhere shows. A typed one needs neither. */
export function toLink({ page, state }: Workspace, step?: number): string {
  const changed = Object.entries(changesIn({ page, state }));
  const stepField = step === undefined ? '' : `&step=${step}`;
  const fields = [['v', FORMAT_VERSION], ...changed].map(([field, value]) => [String(field), String(value)]);
  const readable = `${new URLSearchParams(fields).toString().replaceAll('%2C', ',')}${stepField}&end`;
  const isReadable =
    readable.length <= LONGEST_READABLE_QUERY && changed.every(([, value]) => typeof value !== 'object');
  const start = stepField && `v=${FORMAT_VERSION}${stepField}&`;
  return `#/${page.id}?${isReadable ? readable : `${start}z=${packLast(page, state)}`}`;
}

/** The frame in which thumbnails are drawn. */
export const STILLS_ADDRESS = '#/embed/stills';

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

function readStep(text?: string): { step?: number } {
  if (text === undefined) return {};
  if (!/^\d{1,9}$/.test(text))
    throw new BitloomError(`${WHAT} is damaged: ${quoted(text)} is not a value for “step”.`);
  return { step: Number(text) };
}

/** Text stands for a number where the page keeps one. */
export function typedFields({ defaults }: Page, fields: Record<string, string>): SavedState {
  const typed = Object.entries(fields).map(([field, text]) => {
    const isNumber = typeof defaults[field] === 'number' && /^-?\d+$/.test(text);
    return [field, isNumber ? Number(text) : text];
  });
  return Object.fromEntries(typed);
}

function readFields(page: Page, query: string): Linked {
  const { v: version, end, z: packed, step, ...fields } = Object.fromEntries(new URLSearchParams(query));
  if (packed !== undefined) return { ...restoreJson(unpack(packed), WHAT), ...readStep(step) };
  if (version !== undefined && end === undefined)
    throw new BitloomError(`${WHAT} is cut off: its end is missing.`);
  const saved = { ...toSaved({ page, state: typedFields(page, fields) }), version: Number(version ?? 1) };
  return { ...restore(saved, WHAT), ...readStep(step) };
}

/** The page that an address names, and the state and step that it carries, if any. */
export interface Linked {
  page: Page;
  state?: SavedState;
  step?: number;
}

export function splitLink(hash: string): { page: Page; query: string } {
  const [, path, query] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  // Fields with no page are those of Networks, which released links could leave unnamed.
  const unnamed = query === '' ? PAGES[0].id : 'networks';
  return { page: pageById(path === '' ? unnamed : path.replace(/\/$/, ''), WHAT), query };
}

export function fromLink(hash: string): Linked {
  if (hash.length > MAX_WORKSPACE_BYTES) throw new BitloomError(`${WHAT} is longer than the limit of 4 MB.`);
  const { page, query } = splitLink(hash);
  // Mail and chat often take a sentence's punctuation into a link.
  const bare = query.slice(0, -3) + query.slice(-3).replace(/[.,;:!?)\]]+$/, '');
  // A packed link may be megabytes long, and is refused sooner without being parsed as a query.
  if (/^z=[\w-]+$/.test(bare)) return restoreJson(unpack(bare.slice(2)), WHAT);
  return query === '' ? { page } : readFields(page, bare.endsWith('&end') ? bare : query);
}
