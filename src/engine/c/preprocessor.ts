import { quoted } from '../text/phrases.ts';
import { isReportDue, type Work } from '../turns.ts';
import { fail, outsideSubset } from './errors.ts';
import { spanning, spellingOf, type Token, tokensOf } from './lexer.ts';
import { Macros } from './macros.ts';
import { Packing } from './packing.ts';
import { constantIn } from './parse/expressions.ts';
import { Parser } from './parse/parser.ts';

/** An `#if` whose `#endif` is still to come. */
interface Conditional {
  start: Token;
  isActive: boolean;
  /** Whether no later branch can be taken. */
  isSettled: boolean;
}

function holds(source: string, directive: Token, tokens: Token[], macros: Macros): boolean {
  const number = (token: Token, value: unknown): Token => ({
    ...token,
    kind: 'number',
    text: value ? '1' : '0',
  });
  const known: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.text === 'defined') {
      const hasBrackets = tokens[at + 1]?.text === '(';
      known.push(number(token, macros.find(tokens[at + (hasBrackets ? 2 : 1)]?.text)));
      at += hasBrackets ? 3 : 1;
    } else if (token.text.startsWith('__has_') && !macros.find(token.text)) {
      known.push(number(token, false));
      while (at < tokens.length && tokens[at].text !== ')') at++;
    } else known.push(token);
  }
  // Here every number is a long, and a name that is left is 0.
  const numbers = macros
    .expand(known)
    .map((token) => (token.kind === 'name' ? number(token, token.text === 'true') : token))
    .map((token) =>
      token.kind === 'number' && !/l/i.test(token.text) ? { ...token, text: `${token.text}L` } : token,
    );
  const parser = new Parser(source, [...numbers, { ...directive, kind: 'end', text: '' }]);
  const value = constantIn(parser, 'The condition of #if');
  if (parser.next.kind !== 'end') parser.unexpected('the end of the line');
  return value !== 0n;
}

/** Returns false if the directive is not one of `#if` and its kin. */
function followConditional(name: Token, open: Conditional[], test: () => boolean): boolean {
  if (/^if(?:n?def)?$/.test(name.text)) {
    const isReached = open.at(-1)?.isActive ?? true;
    const isActive = isReached && test();
    open.push({ start: name, isActive, isSettled: isActive || !isReached });
    return true;
  }
  if (!/^(?:elif(?:n?def)?|else|endif)$/.test(name.text)) return false;
  const last = open.at(-1) ?? fail(`This #${name.text} has no #if.`, name.place);
  if (name.text === 'endif') open.pop();
  else last.isActive = !last.isSettled && (name.text === 'else' || test());
  last.isSettled ||= last.isActive;
  return true;
}

export interface Surroundings {
  /** Macros that are there from the start: what would follow each `#define`. */
  definitions?: readonly string[];
  /** Hears of each file of the user's own that is included. Without it, that is a mistake. */
  onInclude?: (file: string) => void;
}

const joined = (tokens: Token[]) => tokens.map(({ text }) => text).join('');

function followDirective(
  [name, ...rest]: Token[],
  macros: Macros,
  packing: Packing,
  { onInclude }: Surroundings,
): void {
  const place = spanning(name.place, (rest.at(-1) ?? name).place);
  if (name.text === 'define' || name.text === 'undef') {
    if (rest[0]?.kind !== 'name') fail(`#${name.text} needs a name.`, place);
    if (name.text === 'define') macros.define(rest);
    else macros.undefine(rest[0].text);
  } else if (name.text === 'include') {
    const file = joined(rest);
    if (packing.include(file, place) || /^<|^"(?:std\w+|\w+intrin|arm_neon|limits|string)\.h"$/.test(file))
      return;
    if (!onInclude) outsideSubset('Including a file of your own', place);
    onInclude(file);
  } else if (name.text === 'error')
    fail(`The program stops itself: #error ${quoted(spellingOf(rest), 200)}.`, place);
  else if (name.text === 'pragma' && rest[0]?.text === 'pack')
    packing.follow(joined(macros.expand(rest.slice(1))), place);
  else if (name.text === 'pragma' && /^(?:ms_struct|scalar_storage_order)$/.test(rest[0]?.text))
    outsideSubset(`#pragma ${rest[0].text}`, place);
  else if (!['pragma', 'line', 'warning'].includes(name.text) && name.kind !== 'number')
    fail(`There is no directive ${quoted(`#${name.text}`)}.`, place);
}

/** The tokens that the parser reads. */
export function* preprocessing(source: string, surroundings: Surroundings = {}): Work<Token[]> {
  const [tokens, macros, packing] = [tokensOf(source), new Macros(), new Packing()];
  for (const text of surroundings.definitions ?? []) macros.define(tokensOf(text).slice(0, -1));
  const [open, parts]: [Conditional[], Token[][]] = [[], []];
  const isDirective = (at: number) => tokens[at].text === '#' && tokens[at].startsLine;
  const last = tokens.length - 1;
  let lastCall: Token[] = [];
  for (let at = 0, count = 0; at < last; count++) {
    if (isReportDue(count)) yield { task: 'Preprocessing', done: at, unit: 'token', total: last };
    const start = at++;
    const isActive = open.at(-1)?.isActive ?? true;
    if (!isDirective(start)) {
      while (at < last && !isDirective(at)) at++;
      if (isActive) parts.push(packing.marked(macros.expand(tokens.slice(start, at))));
      continue;
    }
    while (!tokens[at].startsLine) at++;
    const [name, ...rest] = tokens.slice(start + 1, at);
    const test = () =>
      name.text.endsWith('def')
        ? Boolean(macros.find(rest[0]?.text)) !== name.text.endsWith('ndef')
        : holds(source, name, rest, macros);
    if (name && !followConditional(name, open, test) && isActive)
      followDirective([name, ...rest], macros, packing, surroundings);
    if (isActive && name?.text === 'define' && macros.find(rest[0].text)?.parameters)
      lastCall = rest.slice(0, rest.findIndex(({ text }) => text === ')') + 1);
  }
  if (open.length > 0) fail(`This #${open[0].start.text} has no #endif.`, open[0].start.place);
  // Macros alone run as a call of the last one, with its parameters for inputs.
  return [...(parts.length > 0 ? parts.flat() : macros.expand(lastCall)), tokens[last]];
}
