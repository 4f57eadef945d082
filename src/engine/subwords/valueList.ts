import { BitloomError, placeIn } from '../errors.ts';
import { quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import { NAME_PATTERN, nameAsText, unquoted } from './formatList.ts';

/** The text that gives values to a format's fields: `r = 31, g = 0x20`. */

export interface Assignment {
  name: string;
  value: string;
  offset: number;
  length: number;
}

const BETWEEN = /(?:[\s,;{}]|(?:#|\/\/).*)*/y;
/** A name may have spaces without quotes here, since the equals sign ends it. */
const NAME = new RegExp(String.raw`(${NAME_PATTERN}|[^\s=:,;"][^\n=:,;"]{0,100}?) *[=:] *`, 'uy');
const VALUE = /"(?:[^"\n]|"")+"|[^\s,;{}]*/y;

export function assignmentsIn(original: string): Assignment[] {
  const text = toPlainText(original);
  let at = 0;
  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return undefined;
    const taken = original.slice(at, at + (match[1] ?? match[0]).length);
    at = pattern.lastIndex;
    return unquoted(taken);
  }
  const assignments: Assignment[] = [];
  for (take(BETWEEN); at < text.length; take(BETWEEN)) {
    const offset = at;
    const name = take(NAME);
    if (name === undefined) {
      const [word] = /^\S*/.exec(original.slice(at)) as string[];
      const message = `${quoted(word)} needs a name and a value. Write each like r = 31.`;
      throw new BitloomError(message, placeIn(original, at, word.length));
    }
    assignments.push({ name, value: take(VALUE) ?? '', offset, length: at - offset });
  }
  return assignments;
}

export function valuesAsText(values: readonly { name: string; value: string }[]): string {
  const written = (value: string) =>
    /[\s,;{}"#]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value.replace('−', '-');
  return values.map(({ name, value }) => `${nameAsText(name)} = ${written(value)}`).join('\n');
}
