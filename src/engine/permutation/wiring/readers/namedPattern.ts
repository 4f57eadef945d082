import { isPowerOfTwo } from '../../../bits/word.ts';
import { counted, quoted } from '../../../text/phrases.ts';
import { PATTERNS, type Pattern, patternGather } from '../../catalogue.ts';
import { invert } from '../../permutation.ts';
import { mistake } from '../lexemes.ts';
import { checkSize, sizeOf } from '../links.ts';
import { readingOf } from '../readings.ts';
import type { Context, Reader, WiringReading, WiringRequest } from '../types.ts';
import { USUAL_PORTS } from './formula.ts';

/** A permutation that books know by name, such as "perfect shuffle". */

const NAMES: [written: RegExp, pattern: string][] = [
  [/^identity$/, 'identity'],
  [/^(?:perfect )?shuffle$/, 'shuffle'],
  [/^(?:(?:perfect )?unshuffle|inverse (?:perfect )?shuffle)$/, 'unshuffle'],
  [/^(?:matrix )?transpose$/, 'transpose'],
  [/^(?:fft )?index reversal$/, 'bit-reversal'],
  [/^reversal$/, 'reverse'],
];

function readPattern(context: Context, id: string, label: string): WiringReading {
  const pattern = PATTERNS.find((candidate) => candidate.id === id) as Pattern;
  const size = sizeOf(context) ?? USUAL_PORTS;
  const at = { text: context.body.content.trim(), offset: context.body.content.search(/\S/) };
  checkSize(context, at, size);
  if (!isPowerOfTwo(size) || size < pattern.smallest)
    throw mistake(
      context,
      at,
      `This permutation needs a power of 2 of ports, from ${pattern.smallest}, and here are ${size}.`,
    );
  const gather = patternGather(pattern, size);
  const requests = invert(gather).map((to, from): WiringRequest => [from, to]);
  const what = `${quoted(at.text)} on ${counted(size, 'port')}`;
  return readingOf(
    { id, notation: 'formula', label, what },
    { gather, requests, isSized: context.stated.size !== undefined },
  );
}

export const readNamedPattern: Reader = (context) => {
  if (context.content.length > 80) return undefined;
  const words = context.body.content
    .toLowerCase()
    .replace(/[-_\s]+/g, ' ')
    .replace(/^\W*(?:the )?| ?(?:permutation)?\W*$/g, '');
  // To a course it is the reversal of a port's address, and to a programmer that of a word.
  if (/^bit revers(?:al|e)$/.test(words))
    return [
      readPattern(context, 'bit-reversal', 'The digits of each address are reversed'),
      readPattern(context, 'reverse', 'The word is reversed'),
    ];
  const [, id] = NAMES.find(([written]) => written.test(words)) ?? [];
  return id ? [readPattern(context, id, 'A permutation by name')] : undefined;
};
