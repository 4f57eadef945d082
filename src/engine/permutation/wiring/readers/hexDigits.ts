import { counted } from '../../../text/phrases.ts';
import { entriesToGather } from '../../convention.ts';
import { isPermutation } from '../../mapping.ts';
import { readingOf } from '../readings.ts';
import type { Reader } from '../types.ts';

/** One hex digit for each entry, run together or in groups: `3c70 e951 a2f6 48bd` or `0x76543210`. */

const PREFIX = /\b0x|\$|\b\d*'h/gi;
const MAX_LENGTH = 300;
const FEWEST_DIGITS = 4;

export const readHexDigits: Reader = ({ content, direction, order }) => {
  if (content.length > MAX_LENGTH) return undefined;
  const written = content
    .replace(/^[\s\S]*[:=]|^\s*#define \w+/, '')
    .replace(/(?<=[\da-f])(?:u?l{0,2}|u64|n)[\s;]*$/i, '');
  const groups = written
    .replace(PREFIX, ' ')
    .split(/[\s_,'"{}[\]-]+/)
    .filter(Boolean);
  const digits = groups.join('');
  const isGrouped = groups.every(({ length }) => length > 1 && length === groups[0].length);
  // One run of decimal digits is a plain list.
  if (
    !isGrouped ||
    !/^[\da-f]+$/i.test(digits) ||
    digits.length < FEWEST_DIGITS ||
    /^\s*\d+\s*$/.test(written)
  )
    return undefined;
  const entries = Array.from(digits, (digit) => Number.parseInt(digit, 16));
  const origin = entries.includes(0) ? 0 : 1;
  if (!isPermutation(entries.map((entry) => entry - origin))) return undefined;

  const what = `${counted(digits.length, 'hex digit')} as a ${direction}`;
  const facts = { origin, usesDirection: true } as const;
  const asNumber = readingOf(
    {
      id: 'high-first',
      notation: 'table',
      label: 'A number: the last digit is entry 0',
      what: `${what}, the last digit first`,
    },
    { ...facts, gather: entriesToGather(entries.toReversed(), { direction, order: 'lsb', origin }) },
  );
  const asList = readingOf(
    { id: 'list', notation: 'list', label: 'A list: the first digit is entry 0', what },
    { ...facts, order, usesOrder: true, gather: entriesToGather(entries, { direction, order, origin }) },
  );
  return [asNumber, asList];
};
