import { warn } from './notices.ts';
export const LOAD_FAILURE =
  'A part of Bitloom could not be loaded. The site may have been updated, or the network may be down.';

/** Each browser words it differently. */
export function isLoadFailure(error: unknown): boolean {
  return /dynamically imported module|module script failed|preload CSS/i.test(String(error));
}

/** For a failure in a dialog or a menu item, which need not stop the page. */
export function reportFailure(error: unknown): void {
  const cause = isLoadFailure(error) ? LOAD_FAILURE : `That did not work: ${(error as Error).message}.`;
  warn(`${cause} Reloading keeps your work.`, { label: 'Reload', run: () => location.reload() });
}
