import { notify, warn } from './notices.ts';

/** For text that is also in a field on the page. `what` names it, with a capital. */
export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`${what} is copied.`);
  } catch {
    warn('This browser would not copy it. Select the text and copy it yourself.');
  }
}
