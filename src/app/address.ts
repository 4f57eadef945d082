import { embeddedIn } from './saving/links.ts';

/** Changing the address keeps the browser busy for a frame, so it waits for a pause in the edits. */
const PAUSE_MS = 250;
const UNWRITTEN_KEY = 'bitloom:unwritten-address';

/** An entry of the browser's history: a link, and the id of the saved document that it shows. */
export interface Address {
  link: string;
  document?: string;
}

let timer: number | undefined;
let isAbandoned = false;
/** A reload that was already under way when the address was last written asks for this one. */
let replaced: string | undefined;

export const shownAddress = (): Address => ({ link: location.hash, document: history.state?.document });

export function isReload(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload';
}

export function cancelAddress(): void {
  clearTimeout(timer);
}

/** Reloads at the site's own address, with no link. */
export function reloadBare(): void {
  isAbandoned = true;
  cancelAddress();
  history.replaceState(null, '', location.pathname + location.search);
  location.reload();
}

export function writeAddress(
  { link, document }: Address,
  method: 'replaceState' | 'pushState' = 'replaceState',
): void {
  cancelAddress();
  if (isAbandoned) return;
  if (link !== location.hash) replaced = location.hash;
  history[method]({ document }, '', link || undefined);
}

export function writeAddressSoon(getAddress: () => Address): void {
  cancelAddress();
  timer = window.setTimeout(() => writeAddress(getAddress()), PAUSE_MS);
}

/**
 * The address to start from. A reload during the pause, or during an animation, asks for the old address but means
 * the new one. `getUnwritten` gives that, if there is one, as the tab closes.
 */
export function startingAddress(getUnwritten: () => Address | undefined): Address {
  try {
    const storage = sessionStorage;
    window.addEventListener('pagehide', () => {
      const meant = !isAbandoned && getUnwritten();
      if (meant) storage.setItem(UNWRITTEN_KEY, JSON.stringify([meant, location.hash, replaced]));
    });
    const [meant, ...asked] = JSON.parse(storage.getItem(UNWRITTEN_KEY) ?? '[]');
    storage.removeItem(UNWRITTEN_KEY);
    if (meant?.link && asked.includes(location.hash) && !embeddedIn(location.hash) && isReload())
      writeAddress(meant);
  } catch {
    // With storage blocked, the address is all there is.
  }
  return shownAddress();
}
