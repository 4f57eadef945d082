import { BitloomError, type Place } from '../errors.ts';
import { quoted } from '../text/phrases.ts';

export interface Token {
  kind: 'name' | 'number' | 'string' | 'character' | 'symbol' | 'stray' | 'end';
  text: string;
  /** For a token that a macro gave, the macro's use. */
  place: Place;
  startsLine: boolean;
  followsSpace: boolean;
  /** The macros that gave it, which it cannot call again. */
  hidden?: ReadonlySet<string>;
  /** The `#pragma pack` that is in force here. */
  pack?: number;
}

const PATTERNS: [Token['kind'] | 'space', RegExp][] = [
  ['space', /\s+|\\[ \t]*(?:\r\n?|\n)|\/\/(?:\\\r?\n|[^\r\n])*|\/\*[\s\S]*?\*\//y],
  ['string', /(?:u8|[LuU])?"(?:[^"\\\r\n]|\\\r?[\s\S])*"/y],
  ['character', /[LuU]?'(?:[^'\\\r\n]|\\.)+'/y],
  ['name', /[A-Za-z_]\w*/y],
  ['number', /\.?\d(?:[eEpP][-+]|'\w|[\w.])*/y],
  [
    'symbol',
    /\.\.\.|<<=?|>>=?|\+\+|--|->|&&|\|\||##|::|[-+*/%&|^<>=!]=|(?!\/\*)[-+*/%&|^<>=!~?:;,.(){}[\]#]/y,
  ],
  ['stray', /\/\*[\s\S]*|./suy],
];

/** A stray character is a token too, since it is no mistake in lines that `#if` leaves out. The last token is the end. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let [offset, line, lineStart, startsLine, followsSpace] = [0, 1, 0, true, false];
  const placeOf = (length: number) => ({ line, column: offset - lineStart + 1, offset, length });
  while (offset < source.length) {
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = offset;
      if (!pattern.test(source)) continue;
      const text = source.slice(offset, pattern.lastIndex);
      if (kind !== 'space')
        tokens.push({ kind, text, place: placeOf(text.length), startsLine, followsSpace });
      followsSpace = kind === 'space';
      startsLine = followsSpace && (startsLine || /^\s*[\r\n]/.test(text));
      if (kind === 'space' || kind === 'string')
        for (const found of text.matchAll(/\r\n?|\n/g))
          [line, lineStart] = [line + 1, offset + found.index + found[0].length];
      offset += text.length;
      break;
    }
  }
  return [...tokens, { kind: 'end', text: '', place: placeOf(0), startsLine: true, followsSpace }];
}

export function strayError({ text, place }: Token): BitloomError {
  if (text.startsWith('/*')) return new BitloomError('This comment has no end.', { ...place, length: 2 });
  if (text === '"' || text === "'") return new BitloomError('This quotation mark has no partner.', place);
  return new BitloomError(`The character ${quoted(text)} has no meaning in C.`, place);
}

/** From the start of one place to the end of another. */
export function spanning(first: Place, last: Place): Place {
  return { ...first, length: Math.max(first.length, last.offset + last.length - first.offset) };
}

export function spellingOf(tokens: Token[]): string {
  return tokens
    .map(({ text, followsSpace }, index) => (followsSpace && index > 0 ? ` ${text}` : text))
    .join('');
}
