import { offer } from '../state/notices.ts';

export const IS_SINGLE_FILE = import.meta.env.MODE === 'single-file';
/** Fetching the rest of the site must not hold up the first picture. */
const DELAY_MS = 1500;
const UPDATE_CHECK_MS = 60 * 60 * 1000;

/**
 * Keeps the whole site in the browser. A new version waits until the user reloads for it, or closes every tab, and
 * the old one is served until then. Work is in the address, the drafts and the progress, which a reload keeps.
 */
export function startOffline(): void {
  if (IS_SINGLE_FILE || import.meta.env.DEV) return;
  setTimeout(async () => {
    const { registerSW } = await import('virtual:pwa-register');
    const update = registerSW({
      immediate: true,
      onNeedRefresh: () =>
        offer('A new version of Bitloom is ready. Your work is kept.', {
          label: 'Reload',
          run: () => void update(),
        }),
      onRegisteredSW: (_, registration) =>
        setInterval(() => registration?.update().catch(() => undefined), UPDATE_CHECK_MS),
    });
  }, DELAY_MS);
}
