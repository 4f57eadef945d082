import { download } from '../browser/download.ts';
import { pin, warn } from '../browser/notices.ts';

export const IS_SINGLE_FILE = import.meta.env.MODE === 'single-file';
const SINGLE_FILE = 'bitloom.html';
/** Fetching the rest of the site must not hold up the first picture. */
const DELAY_MS = 1500;
const UPDATE_CHECK_MS = 60 * 60 * 1000;

/**
 * Keeps the whole site in the browser. A new version waits until the user reloads for it, or closes every tab, and
 * the old one is served until then. Work is in the address and the database, which a reload keeps.
 */
export function startOffline(): void {
  if (IS_SINGLE_FILE || import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  // If it cannot start, the site still works while there is a network.
  setTimeout(() => register().catch(() => undefined), DELAY_MS);
}

async function register(): Promise<void> {
  const { registerSW } = await import('virtual:pwa-register');
  const activate = registerSW({
    immediate: true,
    onNeedRefresh: () =>
      pin('update', {
        kind: 'offer',
        text: 'A new version of Bitloom is ready. Your work is kept.',
        action: { label: 'Reload', run: () => void reload() },
      }),
    onRegisteredSW: (_, registration) =>
      setInterval(() => registration?.update().catch(() => undefined), UPDATE_CHECK_MS),
  });

  /** The plugin reloads only a tab that had a service worker when it was opened, which a first visit does not. */
  async function reload(): Promise<void> {
    const { waiting } = (await navigator.serviceWorker.getRegistration()) ?? {};
    if (!waiting) return location.reload();
    waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
    await activate();
  }
}

/** Its scripts and styles, before the page adds any. */
const OWN_HEAD = [...document.head.children];

/** A page that is opened as a file may not fetch itself, but it still has all its parts. */
function thisFile(): string {
  const head = OWN_HEAD.map((element) =>
    element.tagName === 'TITLE' ? '<title>Bitloom</title>' : element.outerHTML,
  );
  const body = '<div id="root"></div><noscript>Bitloom needs JavaScript.</noscript>';
  return `<!doctype html>\n<html lang="en"><head>${head.join('')}</head><body>${body}</body></html>\n`;
}

/** The single file is too large to keep for every visitor, so it needs the network. Without one, the user is told. */
export async function singleFile(): Promise<string | undefined> {
  if (IS_SINGLE_FILE) return thisFile();
  const html = await fetch(SINGLE_FILE)
    .then((response) => (response.ok ? response.text() : undefined))
    .catch(() => undefined);
  if (!html)
    warn(`${SINGLE_FILE} could not be fetched from this site. Downloading it needs a network connection.`);
  return html;
}

export async function downloadSingleFile(): Promise<void> {
  const html = await singleFile();
  if (html) download(SINGLE_FILE, html, 'text/html');
}
