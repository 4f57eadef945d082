import type { Place } from '../errors.ts';
import { counted, quoted, withCommas } from '../text/phrases.ts';
import { fail, MAX_NESTING, tooDeep } from './errors.ts';
import { PREDEFINED } from './headers.ts';
import { spanning, spellingOf, type Token, tokensOf } from './lexer.ts';

interface Macro {
  parameters?: string[];
  isVariadic: boolean;
  body: Token[];
}

const MAX_EXPANDED_TOKENS = 500_000;

/** From the tokens after `#define`. */
function macroOf([name, ...rest]: Token[]): Macro {
  if (rest[0]?.text !== '(' || rest[0].followsSpace) return { isVariadic: false, body: rest };
  const close = rest.findIndex(({ text }) => text === ')');
  const list = rest.slice(1, close).map(({ text }) => text);
  if (close < 0 || !/^(?:(?:[a-z_]\w* , )*(?:[a-z_]\w*(?: \.\.\.)?|\.\.\.))?$/i.test(list.join(' ')))
    fail(`The parameters of ${quoted(name.text)} must be names with commas between them.`, name.place);
  const parameters = list.filter((text) => text !== ',' && text !== '...');
  const isVariadic = list.at(-1) === '...';
  if (isVariadic && (list.at(-2) ?? ',') === ',') parameters.push('__VA_ARGS__');
  return { parameters, isVariadic, body: rest.slice(close + 1) };
}

function pasted(left: Token, right: Token, place: Place): Token {
  const text = left.text + right.text;
  if (text.length > 4096) fail('## makes a token that is past the limit of 4,096 characters.', place);
  const [token, next] = tokensOf(text);
  if (next?.kind !== 'end') fail(`## makes ${quoted(text)}, which is not one token.`, place);
  return { ...left, kind: token.kind, text };
}

/** The macros that are defined so far, and their expansion. */
export class Macros {
  /** Null marks a name that is known to be no macro. */
  private readonly byName = new Map<string, Macro | null>();
  private expandedTokens = 0;

  define(tokens: Token[]): void {
    this.byName.set(tokens[0].text, macroOf(tokens));
  }

  undefine(name: string): void {
    this.byName.set(name, null);
  }

  find(name: string): Macro | undefined {
    if (!this.byName.has(name)) {
      const text = PREDEFINED.get(name);
      this.byName.set(name, text ? macroOf(tokensOf(text).slice(0, -1)) : null);
    }
    return this.byName.get(name) ?? undefined;
  }

  private spend(tokens: number, place: Place): void {
    this.expandedTokens += tokens;
    if (this.expandedTokens > MAX_EXPANDED_TOKENS)
      fail(`This macro grows past the limit of ${withCommas(MAX_EXPANDED_TOKENS)} tokens.`, place);
  }

  /** Takes the arguments and their brackets off `pending`, whose last token comes first. */
  private takeArguments(name: Token, { parameters = [], isVariadic }: Macro, pending: Token[]) {
    const values: Token[][] = [[]];
    pending.pop();
    for (let depth = 0; ; ) {
      const token =
        pending.pop() ?? fail(`The call of ${quoted(name.text)} has no closing bracket.`, name.place);
      this.spend(1, name.place);
      if (token.text === ')' && depth === 0) {
        if (parameters.length === 0 && values[0].length === 0) values.shift();
        if (isVariadic && values.length === parameters.length - 1) values.push([]);
        if (values.length === parameters.length) return { values, close: token };
        const wanted = counted(parameters.length, 'argument');
        fail(`The macro ${quoted(name.text)} takes ${wanted}, not ${values.length}.`, name.place);
      }
      depth += Number(token.text === '(') - Number(token.text === ')');
      const isInRest = isVariadic && values.length === parameters.length;
      if (token.text === ',' && depth === 0 && !isInRest) values.push([]);
      else values[values.length - 1].push(token);
    }
  }

  private substituted(
    { body, parameters = [] }: Macro,
    values: Token[][],
    place: Place,
    depth: number,
  ): Token[] {
    const result: Token[] = [];
    const expanded = new Map<Token[], Token[]>();
    const valueAt = (index: number): Token[] | undefined => values[parameters.indexOf(body[index]?.text)];
    let isLeftEmpty = true;
    for (let index = 0; index < body.length; index++) {
      const token = body[index];
      if (token.text === '##') continue;
      const [value, isPasted] = [valueAt(index), body[index - 1]?.text === '##'];
      let tokens = value ?? [token];
      if (token.text === '#' && valueAt(index + 1)) {
        tokens = [{ ...token, kind: 'string', text: JSON.stringify(spellingOf(valueAt(++index) ?? [])) }];
        this.spend(tokens[0].text.length, place);
      } else if (value && !isPasted && body[index + 1]?.text !== '##') {
        tokens = expanded.get(value) ?? this.expand(value, depth + 1);
        expanded.set(value, tokens);
      }
      this.spend(tokens.length + 1, place);
      // In `, ## __VA_ARGS__`, gcc drops the comma before no arguments.
      const followsComma = isPasted && body[index - 2]?.text === ',';
      if (followsComma && tokens.length === 0) result.pop();
      for (const [at, next] of tokens.entries()) {
        if (at > 0) result.push(next);
        else if (isPasted && !isLeftEmpty && !followsComma)
          result.push(pasted(result.pop() as Token, next, place));
        else result.push({ ...next, followsSpace: token.followsSpace });
      }
      isLeftEmpty = tokens.length === 0 && (!isPasted || isLeftEmpty || followsComma);
    }
    return result;
  }

  expand(tokens: Token[], depth = 0): Token[] {
    const [pending, result] = [tokens.toReversed(), [] as Token[]];
    for (let token = pending.pop(); token; token = pending.pop()) {
      const macro =
        token.kind === 'name' && !token.hidden?.has(token.text) ? this.find(token.text) : undefined;
      if (!macro || (macro.parameters && pending.at(-1)?.text !== '(')) {
        result.push(
          token.text === '__LINE__' ? { ...token, kind: 'number', text: `${token.place.line}` } : token,
        );
        continue;
      }
      const { values, close } = macro.parameters
        ? this.takeArguments(token, macro, pending)
        : { values: [], close: token };
      const place = close.place === token.place ? token.place : spanning(token.place, close.place);
      const hidden = new Set([...(token.hidden ?? [])].filter((name) => close.hidden?.has(name))).add(
        token.text,
      );
      if (Math.max(depth, hidden.size) > MAX_NESTING) tooDeep(MAX_NESTING, place);
      const body = this.substituted(macro, values, place, depth);
      for (let index = body.length - 1; index >= 0; index--) {
        const made = body[index];
        // Only a macro's name needs to remember the macros of its argument.
        const isOwn = made.hidden?.has(made.text);
        pending.push({
          ...made,
          place,
          followsSpace: index === 0 ? token.followsSpace : made.followsSpace,
          hidden: isOwn ? new Set(hidden).add(made.text) : hidden,
        });
      }
    }
    return result;
  }
}
