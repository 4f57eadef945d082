import type { Place } from '../../errors.ts';
import type { Abi } from '../../subwords/format.ts';
import { didYouMean } from '../../text/nearest.ts';
import { quoted } from '../../text/phrases.ts';
import { fail, MAX_NESTING, Mistakes, outsideSubset, tooDeep } from '../errors.ts';
import type { IntrinsicFinder } from '../intrinsic.ts';
import { spanning, spellingOf, strayError, type Token } from '../lexer.ts';
import { typeNamed } from '../namedTypes.ts';
import type { CFunction, Span, StatementOf, Variable } from '../tree.ts';
import { type Aggregate, INT, type Type } from '../types.ts';

export type Meaning =
  | { kind: 'type'; type: Type }
  | { kind: 'enumerator'; value: bigint; type: Type }
  | { kind: 'variable'; variable: Variable }
  | { kind: 'function'; function: CFunction };

/** The function whose body is being read. */
export interface Body {
  function: CFunction;
  returns: StatementOf<'return'>[];
  switches: StatementOf<'switch'>[];
  /** The branches and loops that the next statement is inside. */
  branches: number;
  /** For loose statements: makes a variable of a name that was never declared. */
  freeVariable?: (name: Token) => Variable;
}

const UNSUPPORTED: Record<string, string> = Object.fromEntries([
  ...['asm', '__asm', '__asm__'].map((word) => [word, 'Inline assembly']),
  ...[
    '_Generic',
    '_Complex',
    '_Atomic',
    '_Thread_local',
    '__thread',
    '_BitInt',
    '_Float16',
    '__float128',
    'va_list',
    '__m512',
    '__m512i',
    '__m512d',
    'FILE',
  ].map((word) => [word, word]),
  ...[
    'template',
    'namespace',
    'class',
    'using',
    'constexpr',
    'static_cast',
    'reinterpret_cast',
    'std',
    '::',
  ].map((word) => [word, `C++, with its ${word},`]),
]);

const KEYWORDS = new Set(
  'break case char const continue default do double else enum extern float for goto if inline int long register return short signed sizeof static struct switch typedef union unsigned void volatile while'.split(
    ' ',
  ),
);

const MAX_SPELT_TOKENS = 40;

/** The tokens that are still to read, and the names that are in scope. */
export class Parser {
  readonly source: string;
  readonly tokens: Token[];
  readonly mistakes = new Mistakes();
  readonly statics: Variable[] = [];
  /** Tags are kept under names such as `struct pixel`. The first scope is the file's. */
  readonly scopes = [new Map<string, Meaning>()];
  /** Each struct and union that has been defined, an inner one before the one around it. */
  readonly aggregates: Aggregate[] = [];
  /** The rules for a struct that names none. */
  abi: Abi = 'sysv';
  at = 0;
  body?: Body;
  intrinsicNamed?: IntrinsicFinder;
  private depth = 0;

  constructor(source: string, tokens: Token[]) {
    this.source = source;
    this.tokens = tokens;
  }

  get next(): Token {
    return this.tokens[this.at];
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  sees(text: string): boolean {
    return this.next.text === text;
  }

  take(): Token {
    const { next } = this;
    if (next.kind !== 'end') this.at++;
    return next;
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at++;
    return true;
  }

  expect(text: string): Token {
    return this.sees(text) ? this.take() : this.unexpected(quoted(text));
  }

  /** The last of some loose statements needs no semicolon. */
  endStatement(): void {
    if (this.next.kind !== 'end') this.expect(';');
  }

  get seesName(): boolean {
    return this.next.kind === 'name' && !KEYWORDS.has(this.next.text);
  }

  name(): Token {
    return this.seesName ? this.take() : this.unexpected('a name');
  }

  refuseUnsupported({ text, place }: Token): void {
    if (Object.hasOwn(UNSUPPORTED, text) && !this.find(text)) outsideSubset(UNSUPPORTED[text], place);
  }

  unexpected(wanted: string): never {
    const { next } = this;
    if (next.kind === 'stray') throw strayError(next);
    this.refuseUnsupported(next);
    const last = this.tokens[this.at - 1] ?? next;
    if (next.kind === 'end') fail(`The text ends where ${wanted} should come.`, last.place);
    if (wanted === quoted(';') && next.place.line > last.place.line)
      fail('A semicolon is missing after this.', last.place);
    fail(`Expected ${wanted} here, not ${quoted(next.text)}.`, next.place);
  }

  /** From token number `start` to the last one taken. */
  spanFrom(start: number): Span {
    const [first, last] = [this.tokens[start], this.tokens[Math.max(start, this.at - 1)]];
    const isInMacro = first.place === last.place && first.hidden;
    const spelling =
      isInMacro && spellingOf(this.tokens.slice(start, Math.min(this.at, start + MAX_SPELT_TOKENS)));
    return { place: spanning(first.place, last.place), spelling: spelling || undefined };
  }

  placeFrom(start: number): Place {
    return this.spanFrom(start).place;
  }

  nested<Result>(read: () => Result): Result {
    if (this.depth >= MAX_NESTING) tooDeep(MAX_NESTING, this.next.place);
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  scoped<Result>(read: () => Result): Result {
    this.scopes.push(new Map());
    try {
      return read();
    } finally {
      this.scopes.pop();
    }
  }

  get scope(): Map<string, Meaning> {
    return this.scopes[this.scopes.length - 1];
  }

  find(name: string): Meaning | undefined {
    const found = this.scopes.findLast((scope) => scope.has(name))?.get(name);
    if (found) return found;
    if (name === 'true' || name === 'false')
      return { kind: 'enumerator', value: BigInt(name === 'true'), type: INT };
    const type = typeNamed(name);
    return type && { kind: 'type', type };
  }

  undeclared({ text, place }: Token, what = 'declared'): never {
    const names = this.scopes.flatMap((scope) => [...scope.keys()]);
    const advice = what === 'a known type' ? ' Paste its typedef or its #define above.' : '';
    fail(`${quoted(text)} is not ${what}.${didYouMean(text, names) || advice}`, place);
  }

  /** After a mistake in the statement that starts at token `start`, moves on to the next one. */
  recovering(read: () => void): void {
    const start = this.at;
    if (this.mistakes.attempt(read)) return;
    const failedAt = this.at;
    let [braces, brackets] = [0, 0];
    for (this.at = start; this.next.kind !== 'end'; ) {
      if (this.sees('}') && braces === 0 && this.at > start) return;
      const { text } = this.take();
      braces += Number(text === '{') - Number(text === '}');
      brackets += Number(text === '(') - Number(text === ')');
      const isInFor = brackets > 0 && this.tokens[start].text === 'for';
      const ends = text === '}' || (text === ';' && !isInFor);
      if (ends && braces <= 0 && this.at >= failedAt && !this.sees('else')) return;
    }
  }
}
