import { embeddedIn } from './saving/links.ts';

/** Changing the address keeps the browser busy for a frame, so it waits for a pause in the edits. */
const PAUSE_MS = 250;
const UNWRITTEN_KEY = 'bitloom:unwritten-address';

let waiting: { timer: number; getLink: () => string } | undefined;
/** A reload that was already under way when the address was last written asks for this one. */
let replaced: string | undefined;

export function cancelAddress(): void {
  clearTimeout(waiting?.timer);
  waiting = undefined;
}

export function writeAddress(link: string): void {
  cancelAddress();
  replaced = location.hash;
  history.replaceState(null, '', link);
}

export function writeAddressSoon(getLink: () => string): void {
  cancelAddress();
  waiting = { getLink, timer: window.setTimeout(() => writeAddress(getLink()), PAUSE_MS) };
}

/** The link to start from. A reload during the pause asks for the old address, but means the new one. */
export function startingLink(): string {
  try {
    const storage = sessionStorage;
    window.addEventListener('pagehide', () => {
      const addresses = [waiting?.getLink() ?? location.hash, location.hash, replaced];
      if (waiting || replaced !== undefined) storage.setItem(UNWRITTEN_KEY, JSON.stringify(addresses));
    });
    const [meant, ...asked] = JSON.parse(storage.getItem(UNWRITTEN_KEY) ?? '[]');
    storage.removeItem(UNWRITTEN_KEY);
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    if (asked.includes(location.hash) && !embeddedIn(meant) && navigation?.type === 'reload')
      writeAddress(meant);
  } catch {
    // With storage blocked, the address is all there is.
  }
  return location.hash;
}
