import { BitloomError } from '../errors.ts';
import { quoted } from '../text/phrases.ts';

/** The inside of a lesson's block: `name: value` on each line. Lines that are indented go on with the value above them. */

export interface Field {
  name: string;
  value: string;
  line: number;
  /** The line on which its value starts. */
  valueLine: number;
}

const INDENT = '  ';

function withoutIndent(lines: string[]): string[] {
  const filled = lines.filter((line) => line.trim() !== '');
  const indent = filled.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines.map((line) => line.slice(indent));
}

export function readFields(text: string, firstLine: number): Field[] {
  const found: { name: string; first: string; rest: string[]; line: number }[] = [];
  for (const [index, content] of text.split(/\r\n?|\n/).entries()) {
    const [line, last] = [firstLine + index, found.at(-1)];
    const [, name, first] =
      (last && /^\s/.test(content) ? [] : /^\s*([A-Za-z]\w*) ?:(.*)$/.exec(content)) ?? [];
    if (name) found.push({ name, first: first.trim(), rest: [], line });
    else if (content.trim() === '' || (last && /^\s/.test(content))) last?.rest.push(content);
    else
      throw new BitloomError(
        `${quoted(content.trim())} is not a field. Write “name: value”, and indent the further lines of a long value.`,
        { line },
      );
  }
  return found.map(({ name, first, rest, line }) => ({
    ...{ name, line, valueLine: line + Number(first === '' && rest.length > 0) },
    value: [...(first ? [first] : []), ...withoutIndent(rest)].join('\n').trimEnd(),
  }));
}

/** A whole block. Its fence is longer than any run of backticks inside it. */
export function writeBlock(kind: string, fields: [name: string, value: string][]): string {
  const lines = fields.flatMap(([name, value]) => {
    const own = value.trimEnd().split(/\r\n?|\n/);
    return own.length === 1
      ? `${name}: ${own[0].trim()}`.trimEnd()
      : [`${name}:`, ...own.map((line) => line && INDENT + line)];
  });
  const body = lines.join('\n');
  const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${kind}\n${body}\n${fence}`;
}
