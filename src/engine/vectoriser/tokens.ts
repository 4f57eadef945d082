import { BitloomError, placeIn } from '../errors.ts';
import { quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';

export interface Token {
  kind: 'word' | 'number' | 'string' | 'mark' | 'end';
  text: string;
  offset: number;
}

const MAX_NESTED = 40;
const TOKEN =
  /\s+|\/\*[\s\S]*?\*\/|\{[^}]*\}|(?<word>[A-Za-z_]\w*)|(?<number>\d+(?:\.\d+)?)|(?<string>'[^'\n]*')|(?<mark>:=|\.\.|[-+]:|<[=>]|>=|\/\*|[\s\S])/gu;

/** The words of a program or of a machine description, one at a time. Case does not matter in a keyword. */
export class Tokens {
  private readonly source: string;
  private readonly tokens: Token[] = [];
  private index = 0;
  private depth = 0;

  constructor(source: string) {
    this.source = source;
    for (const { 0: text, index: offset, groups = {} } of toPlainText(source)
      .replaceAll('×', '*')
      .matchAll(TOKEN)) {
      const kind = Object.keys(groups).find((name) => groups[name] !== undefined) as
        | Token['kind']
        | undefined;
      if (kind) this.tokens.push({ kind, text, offset });
      // Nothing can be read past a comment that never closes, and each later one would search to the end again.
      if (text === '{' || text === '/*') break;
    }
    this.tokens.push({ kind: 'end', text: '', offset: source.length });
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  isAt(...texts: string[]): boolean {
    return texts.includes(this.peek().text.toLowerCase());
  }

  skips(text: string): boolean {
    const isThere = this.isAt(text);
    if (isThere) this.next();
    return isThere;
  }

  error(message: string, { text, offset }: Pick<Token, 'text' | 'offset'> = this.peek()): BitloomError {
    return new BitloomError(message, placeIn(this.source, offset, Math.max(1, text.length)));
  }

  unexpected(expected: string): BitloomError {
    const { kind, text } = this.peek();
    return this.error(
      `There should be ${expected} here, ${kind === 'end' ? 'but the text ends' : `and not ${quoted(text)}`}.`,
    );
  }

  expect(...texts: string[]): void {
    for (const text of texts) if (!this.skips(text)) throw this.unexpected(`“${text}”`);
  }

  word(expected = 'a name'): Token {
    if (this.peek().kind !== 'word') throw this.unexpected(expected);
    return this.next();
  }

  integer(): number {
    const sign = this.skips('-') ? -1 : 1;
    if (!/^\d{1,10}$/.test(this.peek().text)) throw this.unexpected('a whole number of up to ten digits');
    return sign * Number(this.next().text) + 0;
  }

  separated<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()];
    while (this.skips(separator)) items.push(read());
    return items;
  }

  nested<Item>(read: () => Item): Item {
    if (++this.depth > MAX_NESTED) throw this.error(`Brackets can be nested ${MAX_NESTED} deep at most.`);
    const item = read();
    this.depth--;
    return item;
  }
}
