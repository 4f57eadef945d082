import { attempt } from '../../errors.ts';
import { quoted } from '../../text/phrases.ts';
import { spansIn } from './lexemes.ts';
import { asPermutation } from './plainList.ts';
import { renamed } from './readings.ts';
import type { Context, WiringReading } from './types.ts';

const MAX_TABLES = 8;
const SMALLEST_TABLE = 3;

interface Block {
  start: number;
  end: number;
  title: string;
  hasNumbers: boolean;
}

/** A block starts at a title, at a label or after a blank line. */
function blocksOf({ content }: Context): Block[] {
  const blocks: Block[] = [];
  for (const { text, offset } of spansIn({ text: content, offset: 0 }, /^.*$/gm)) {
    const last = blocks.at(-1);
    const title = /^[^[(={:]{0,80}?(\p{L}[\p{L}\d_ ⁻−^-]{0,60}?) *(?:[[(={:]|$|(?<= )\d+[ ,]+\d)/u.exec(
      text.replace(/0x[\da-f]+/gi, '0'),
    )?.[1];
    const hasNumbers = /\d[ ,;|&]{1,40}\d/.test(text) || /^ {0,40}\d+ {0,40}$/.test(text);
    const startsBlock = !last || (last.hasNumbers && (title !== undefined || text.trim() === ''));
    if (startsBlock) blocks.push({ start: offset, end: offset, title: '', hasNumbers: false });
    const block = blocks[blocks.length - 1];
    block.end = offset + text.length;
    block.title ||= (text.includes('=') ? title?.split(' ').at(-1) : title) ?? '';
    block.hasNumbers ||= hasNumbers;
    if (blocks.length > MAX_TABLES + 1) return [];
  }
  return blocks.filter(({ hasNumbers }) => hasNumbers);
}

/** A table and its inverse, say, pasted together. Each is a reading. */
export function severalTables(context: Context): WiringReading[] {
  const blocks = blocksOf(context);
  if (blocks.length < 2) return [];
  const readings = blocks.flatMap(({ start, end, title }, index) => {
    const { value } = attempt('text', () =>
      asPermutation({ ...context, text: context.text.slice(start, end) }),
    );
    if (!value || value.gather.length < SMALLEST_TABLE) return [];
    const label = `Table ${index + 1}${title && `, ${quoted(title, 24)}`}`;
    return [renamed(value, `table-${index + 1}`, label, `This is table ${index + 1} of ${blocks.length}.`)];
  });
  if (readings.length !== blocks.length) return [];
  // A first row that only counts is the heading of the others.
  return readings[0].gather.every((source, output) => source === output) && readings.length > 2
    ? readings.slice(1)
    : readings;
}
