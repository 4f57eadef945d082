import { MAX_NESTING, tooDeep } from '../../c/errors.ts';
import { BitloomError, type Place } from '../../errors.ts';
import { counted, quoted } from '../../text/phrases.ts';

/** The tokens of SystemVerilog, with its simple macros and conditions applied. */

export interface SvToken {
  text: string;
  place: Place;
}

const TOKEN =
  /(\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|\(\*[^)*][^*]{0,200}\*\)|```.*)|"[^"\n]*"|(?:\d[\d_]* ?)?'s?[bodh] *[\da-fxz?_]+|'[01]|\d[\d_]*|[`$]?[a-z_][\w$]*|::|\*\*|<<<?|>>>?|[<>=!]=|&&|\|\||[\s\S]/giu;
const MAX_TOKENS = 100_000;

function tokensOf(source: string): SvToken[] {
  const tokens: SvToken[] = [];
  let [line, lineStart] = [1, 0];
  for (const { 0: text, 1: space, index: offset } of source.matchAll(TOKEN)) {
    if (!space)
      tokens.push({ text, place: { line, column: offset - lineStart + 1, offset, length: text.length } });
    for (const end of text.matchAll(/\n/g)) [line, lineStart] = [line + 1, offset + end.index + 1];
  }
  return tokens;
}

/** A macro with arguments is not expanded, so it is a mistake only where it is needed. */
export function svTokensOf(source: string, notes: Set<string>): SvToken[] {
  const [written, tokens] = [tokensOf(source), [] as SvToken[]];
  const macros = new Map<string, SvToken[]>();
  const open: { isActive: boolean; isSettled: boolean }[] = [];
  let spent = 0;

  function add(token: SvToken, depth: number): void {
    if (depth > MAX_NESTING) tooDeep(MAX_NESTING, token.place);
    if (++spent > MAX_TOKENS)
      throw new BitloomError(
        `This macro grows past the limit of ${counted(MAX_TOKENS, 'token')}.`,
        token.place,
      );
    const body = token.text.startsWith('`') && macros.get(token.text.slice(1));
    if (!body) tokens.push(token);
    else for (const { text } of body) add({ text, place: token.place }, depth + 1);
  }

  for (let at = 0; at < written.length; at++) {
    const { text, place } = written[at];
    const last = open.at(-1);
    const isActive = last?.isActive ?? true;
    const name = written[at + 1]?.text ?? '';
    if (text === '`ifdef' || text === '`ifndef') {
      const holds = isActive && macros.has(name) === (text === '`ifdef');
      if (isActive && text === '`ifdef' && !holds)
        notes.add(`The macro ${quoted(name)} is taken as not defined.`);
      open.push({ isActive: holds, isSettled: holds || !isActive });
      at++;
    } else if (last && (text === '`else' || text === '`elsif')) {
      last.isActive = !last.isSettled && (text === '`else' || macros.has(name));
      last.isSettled ||= last.isActive;
      at += Number(text === '`elsif');
    } else if (text === '`endif') open.pop();
    else if (text === '`define') {
      const start = at + 2;
      while (written[at + 1]?.place.line === place.line) at++;
      if (isActive) macros.set(name, written.slice(start, at + 1));
    } else if (isActive && text === '`undef') macros.delete(name);
    else if (isActive) add(written[at], 0);
  }
  return tokens;
}

export class SvCursor {
  at = 0;
  private depth = 0;
  private readonly tokens: SvToken[];

  constructor(tokens: SvToken[]) {
    this.tokens = tokens;
  }

  /** Past the end, a token has no text. */
  peek(ahead = 0): SvToken {
    const place = this.tokens.at(-1)?.place ?? { line: 1, column: 1, offset: 0, length: 0 };
    return this.tokens[this.at + ahead] ?? { text: '', place };
  }

  take(): SvToken {
    this.at++;
    return this.peek(-1);
  }

  accept(...texts: string[]): string | undefined {
    return texts.includes(this.peek().text) ? this.take().text : undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.unexpected(quoted(text));
  }

  get seesName(): boolean {
    return /^[a-z_]/i.test(this.peek().text);
  }

  name(): SvToken {
    return this.seesName ? this.take() : this.unexpected('a name');
  }

  unexpected(wanted: string): never {
    const { text, place } = this.peek();
    const message = text
      ? `Expected ${wanted} here, not ${quoted(text)}.`
      : `The text ends where ${wanted} should come.`;
    throw new BitloomError(message, place);
  }

  nested<Result>(read: () => Result): Result {
    if (this.depth >= MAX_NESTING) tooDeep(MAX_NESTING, this.peek().place);
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }
}
