/** Small pieces of English that messages and narration share. */

export function withCommas(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${withCommas(count)} ${count === 1 ? singular : plural}`;
}

/** "a, b and c", or "a, b and 4 more" past `max` items. */
export function listed(items: readonly (string | number)[], max = 6): string {
  // Naming one last item is no longer than counting it.
  const isCut = items.length > max + 1;
  const shown = items.slice(0, isCut ? max : undefined).map(String);
  if (isCut) shown.push(`${withCommas(items.length - max)} more`);
  const last = shown.pop() ?? '';
  return shown.length === 0 ? last : `${shown.join(', ')} and ${last}`;
}

/** The user's own words inside a message, cut short so that the message stays readable. */
export function quoted(text: string, max = 40): string {
  return `“${text.length > max ? `${text.slice(0, max)}…` : text}”`;
}

/** "a, b or c". */
export function eitherOf(choices: readonly (string | number)[]): string {
  return listed(choices, 16).replace(' and ', ' or ');
}

export function numbersIn(list: string): number[] {
  return list.split(',').filter(Boolean).map(Number);
}

export const capitalised = (word: string) => word[0].toUpperCase() + word.slice(1);

/** Any value, for a message. `String` throws for some objects, and says little of the rest. */
export function printed(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}
