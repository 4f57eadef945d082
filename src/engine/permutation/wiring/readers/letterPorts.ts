import type { Lexeme } from '../lexemes.ts';
import { renamed } from '../readings.ts';
import type { Reader } from '../types.ts';
import { readArrows } from './arrows.ts';
import { readCycles } from './cycles.ts';

/** Ports with letters for names, in arrows or cycles: `a->c, b->a` or `(a c)(b d)`. */

const ARROW = /^(?:[-=]+>|→|<-+|←)$/;
const NUMBER_OF_A = 'a'.charCodeAt(0);

function numbered(lexeme: Lexeme): Lexeme {
  if (!/^[a-z]$/i.test(lexeme.text)) return lexeme;
  return { ...lexeme, kind: 'number', text: String(lexeme.text.toLowerCase().charCodeAt(0) - NUMBER_OF_A) };
}

export const readLetterPorts: Reader = (context) => {
  const { lexemes, content } = context.body;
  const names = lexemes.filter(({ kind }) => kind === 'word' || kind === 'number').map(({ text }) => text);
  const areLetters =
    names.every((name) => /^[a-z]$/.test(name)) || names.every((name) => /^[A-Z]$/.test(name));
  const arrows = lexemes.filter(({ text }) => ARROW.test(text)).length;
  const areCycles = arrows === 0 && /^\s*\(/.test(content) && !content.includes(',');
  if (names.length === 0 || !areLetters || (arrows < 2 && !areCycles)) return undefined;
  const own = {
    ...context,
    stated: { ...context.stated, origin: 0 as const },
    body: { content, lexemes: lexemes.map(numbered) },
  };
  const readings = areCycles ? readCycles(own) : readArrows(own);
  return readings
    ?.slice(0, 1)
    .map((reading) =>
      renamed(reading, reading.id, reading.label, 'The letters a, b, c, … are ports 0, 1, 2, ….'),
    );
};
