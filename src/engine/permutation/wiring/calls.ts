import { closeOf, inOneLine, type Lexeme, mistake, splitAt } from './lexemes.ts';
import { renamed } from './readings.ts';
import type { Context, WiringReading } from './types.ts';

export interface Call {
  name: Lexeme;
  /** What stands in the angle brackets of `bitswap<8>`. */
  template: Lexeme[];
  /** Each without its cast. */
  args: Lexeme[][];
}

const MAX_CALLS = 8;
const MAX_TEMPLATE_LEXEMES = 8;

function withoutCast(argument: Lexeme[]): Lexeme[] {
  const close = argument[0]?.text === '(' ? closeOf(argument, 0) : -1;
  const isCast =
    close > 1 && close < argument.length - 1 && argument.slice(1, close).every(({ kind }) => kind === 'word');
  const value = isCast ? argument.slice(close + 1) : argument;
  // Rust writes `0x80u8 as i8`.
  const suffix = value.findIndex(({ text }) => /^(?:as|_?[ui](?:8|16|32|64))$/.test(text));
  return suffix > 0 ? value.slice(0, suffix) : value;
}

/** The calls of the functions whose names match. */
export function findCalls(context: Context, name: RegExp): Call[] {
  if (!context.lexemes.some(({ kind, text }) => kind === 'word' && name.test(text))) return [];
  const lexemes = inOneLine(context.lexemes).filter(({ text }) => text !== '\\');
  const calls: Call[] = [];
  for (const [at, lexeme] of lexemes.entries()) {
    if (!name.test(lexeme.text)) continue;
    const head = lexemes.slice(at + 1, at + MAX_TEMPLATE_LEXEMES);
    const length = head[0]?.text === '<' ? head.findIndex(({ text }) => text === '>') + 1 : 0;
    const open = at + 1 + length;
    if (lexemes[open]?.text !== '(') continue;
    const close = closeOf(lexemes, open);
    if (close < 0) throw mistake(context, lexemes[open], 'This “(” is never closed. Is the text cut off?');
    if (calls.length === MAX_CALLS)
      throw mistake(context, lexeme, `The text has more than ${MAX_CALLS} calls. Keep only one.`);
    const inside = lexemes.slice(open + 1, lexemes[close - 1].text === ',' ? close - 1 : close);
    calls.push({
      name: lexeme,
      template: head.slice(1, Math.max(1, length - 1)),
      args: splitAt(inside, ',').map(withoutCast),
    });
  }
  return calls;
}

/** Where a text has several calls, each is a reading. */
export function eachCall(calls: Call[], read: (call: Call) => WiringReading[]): WiringReading[] {
  if (calls.length === 1) return read(calls[0]);
  return calls.flatMap((call, index) =>
    read(call).map((reading) =>
      renamed(
        reading,
        `${reading.id}-${index + 1}`,
        `Call ${index + 1}: ${reading.label}`,
        `This is call ${index + 1} of ${calls.length}.`,
      ),
    ),
  );
}
