import { BitloomError } from '../errors.ts';
import { parseValue } from '../subwords/fieldValues.ts';
import { type FormatField, writeField } from '../subwords/format.ts';
import { listed, quoted } from '../text/phrases.ts';

/** The bits of a struct, from `{1, 2, 3}` or `{r: 1, g: 2}`. As in C, members that are left out are 0. */
export function parseStruct(text: string, members: FormatField[]): bigint {
  const names = members.map(({ name }) => name);
  const entries = text
    .replace(/[{}]/g, ' ')
    .split(',')
    .filter((entry) => entry.trim());
  let [whole, next] = [0n, 0];
  for (const entry of entries) {
    const [, name, value] = /^\s*(?:\.?([\w.]+)\s*[:=])?(.*)$/s.exec(entry) as string[];
    const index = name === undefined ? next : names.indexOf(name);
    if (!members[index]) {
      const cause = name === undefined ? 'There are too many values' : `There is no member ${quoted(name)}`;
      throw new BitloomError(`${cause}. The struct has ${listed(names)}.`);
    }
    whole = writeField(whole, members[index], parseValue(members[index], value));
    next = index + 1;
  }
  return whole;
}
