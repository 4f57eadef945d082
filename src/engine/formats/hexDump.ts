import { BitloomError, placeIn } from '../errors.ts';
import { counted, quoted } from '../text/phrases.ts';
import { blankOut, toPlainText } from '../text/plain.ts';

/** Finds the groups of hex digits in pasted text, and leaves out a dump's addresses and its column of characters. */

export interface Group {
  digits: string;
  hasPrefix: boolean;
  offset: number;
  length: number;
}

export interface Dump {
  groups: Group[];
  hasAddresses: boolean;
  /** `hexdump`, `od -x` and `xxd -e` print groups of bytes as little-endian numbers. */
  isSwapped: boolean;
  /** Lines of a dump that have no address, such as tcpdump's summary. */
  skipped: number;
}

const MAX_DUMP_BYTES = 1 << 18;
/** An address ends in a colon, or is longer than the groups after it. */
const WITH_COLON = /^\s*(?:0x)?([\da-f]+)h?(?: <[^>]*>)?:(?=\s|$)/i;
const BARE = /^\s*([\da-f]{4,}) +(?=[\da-f]{2}(?: |$))|^([\da-f]{7}) +(?=(?:[\da-f]{4}){1,4}(?: |$))/i;
const TOKEN = /\\x[\da-f]{2}|[^\s,;:{}[\]()'"\\-]+/gi;

/** Whether a dump's column of characters shows these bytes, with each group as it stands or with each reversed. */
function spells(column: string, groups: Group[], isSwapped: boolean): boolean {
  const pairs = groups.flatMap(({ digits }) => {
    const own: string[] = digits.match(/../g) ?? [];
    return isSwapped ? own.reverse() : own;
  });
  const codes = pairs.map((pair) => Number.parseInt(pair, 16)).filter((code) => code > 32 && code < 127);
  return column.replace(/[.\s]/g, '') === String.fromCharCode(...codes).replaceAll('.', '');
}

/** `isSwapped` is set if the line's characters show that each group is reversed. */
function readLine(
  original: string,
  line: string,
  start: number,
  isDump: boolean,
): Pick<Dump, 'groups' | 'isSwapped'> {
  const groups: Group[] = [];
  let end = 0;
  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    const match = /^(0x|\\x|\$)?([\da-f_]+?)(h|u?l{0,2})$/i.exec(token);
    if (isDump && groups.length > 0 && groups.length <= 64 && line.startsWith('  ', end)) {
      // The characters may look like digits, so they are known by matching the bytes before them.
      if (spells(line.slice(end), groups, false)) break;
      if (spells(line.slice(end), groups, true)) return { groups, isSwapped: true };
      if (!match) break;
    }
    if (!match) {
      const message = `${quoted(token)} is not in hex. Paste bytes such as 45 00 3C, a hex dump, or a number such as 0xF81F.`;
      throw new BitloomError(message, placeIn(original, start + index, token.length));
    }
    const digits = match[2].replaceAll('_', '');
    groups.push({ digits, hasPrefix: Boolean(match[1]), offset: start + index, length: token.length });
    end = index + token.length;
  }
  return { groups, isSwapped: false };
}

/** What surrounds the bytes of an array in C, or of a string of bytes in Python. */
const SURROUNDINGS = /\/\*[^*]*\*\/|(?:\/\/|#).*|^[^={\n]*=|\bb(?=['"])/gm;
/** `xxd -i` declares the array's length after it. */
const LENGTH_AFTER = /(?<=\};\s{0,9})[\w ]{1,200}= *\d+ *;/g;

export function readDump(original: string): Dump {
  const plain = toPlainText(original);
  const addressIn = (line: string) => WITH_COLON.exec(line) ?? BARE.exec(line);
  const hasAddresses = plain.split('\n').some(addressIn);
  const dump: Dump = { groups: [], hasAddresses, isSwapped: false, skipped: 0 };
  let [first, byteCount, isRepeating] = ['', 0, false];
  let last: Group[] = [];

  function add(groups: Group[]): void {
    for (const group of groups) {
      dump.groups.push(group);
      byteCount += Math.ceil(group.digits.length / 2);
    }
    last = groups;
  }
  /** A star stands for copies of the line before it. `od` counts in octal. */
  function reach(address: string, offset: number, isLast: boolean): void {
    first ||= address;
    const distances = (address.length === 7 ? [16, 8] : [16, 10]).map((base) =>
      Number(
        base === 16
          ? BigInt(`0x${address}`) - BigInt(`0x${first}`)
          : Number.parseInt(address, base) - Number.parseInt(first, base),
      ),
    );
    const target = distances.find((distance) => distance >= byteCount && distance <= MAX_DUMP_BYTES) ?? 0;
    while (isRepeating && last.length > 0 && byteCount < target) add(last);
    isRepeating = false;
    if (isLast || distances.includes(byteCount)) return;
    const message = `The address ${address} does not follow from the ${counted(byteCount, 'byte')} before it.`;
    throw new BitloomError(message, placeIn(original, offset, address.length));
  }

  const text = hasAddresses ? plain : [LENGTH_AFTER, SURROUNDINGS].reduce(blankOut, plain);
  for (const { 0: line, index } of text.matchAll(/^.*\S.*$/gm)) {
    const address = hasAddresses ? addressIn(line) : undefined;
    if (!hasAddresses) add(readLine(original, line, index, false).groups);
    else if (address) {
      const digits = address[1] ?? address[2];
      reach(digits, index + line.indexOf(digits), false);
      const bytes = blankOut(line.slice(address[0].length), / [|>].*/);
      const { groups, isSwapped } = readLine(original, bytes, index + address[0].length, true);
      dump.isSwapped ||= isSwapped || address[2] !== undefined;
      add(groups);
    } else if (line.trim() === '*') isRepeating = true;
    else if (/^[\da-f]+$/i.test(line.trim()) && line.trim().length === first.length)
      reach(line.trim(), index, true);
    else dump.skipped++;
  }
  return dump;
}
