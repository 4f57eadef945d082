/** A set of short names, as a link holds it. */

export const listIn = (text: string) => text.split(',').filter(Boolean);

export function withToggled(list: string, item: string): string {
  const items = new Set(listIn(list));
  if (!items.delete(item)) items.add(item);
  return [...items].join(',');
}
