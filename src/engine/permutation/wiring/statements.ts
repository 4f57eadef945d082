import { attempt } from '../../errors.ts';
import { closeOf, inOneLine, isClosing, isOpening, type Lexeme, numberOf } from './lexemes.ts';
import { boundsOf, type Scope } from './signals.ts';
import type { Context } from './types.ts';

/** Picks the assignments and the declarations out of a piece of Verilog, VHDL or C. */

export interface Assignment {
  target: Lexeme[];
  operator: Lexeme;
  source: Lexeme[];
}

/** How far a declaration's brackets are looked for. */
const REACH = 40;

function targetBefore(lexemes: Lexeme[], operator: number, floor: number): Lexeme[] {
  let [at, depth] = [operator - 1, 0];
  for (; at > floor; at--) {
    if (isClosing(lexemes[at])) depth++;
    if (isOpening(lexemes[at])) depth--;
    if (depth <= 0) break;
  }
  const hasName = /^[[(]$/.test(lexemes[at]?.text ?? '') && lexemes[at - 1]?.kind === 'word';
  return inOneLine(lexemes.slice(Math.max(0, hasName ? at - 1 : at), operator));
}

/** A line's end also ends the statement, unless an operator carries it on. */
function endOfSource(lexemes: Lexeme[], start: number): number {
  let [depth, last] = [0, lexemes[start - 1]];
  for (let at = start; at < lexemes.length; at++) {
    const { text, kind } = lexemes[at];
    if (isOpening(lexemes[at])) depth++;
    if (isClosing(lexemes[at]) && --depth < 0) return at;
    const goesOn = /^(?:&|[:<]?=)$/.test(last.text) || /^[&\n]$/.test(lexemes[at + 1]?.text ?? '');
    if (text === ';' || (depth === 0 && (text === ',' || (kind === 'newline' && !goesOn)))) return at;
    if (kind !== 'newline') last = lexemes[at];
  }
  return lexemes.length;
}

/** `bus.data` is one name. */
export function withDottedNames(lexemes: Lexeme[]): Lexeme[] {
  const joined: Lexeme[] = [];
  for (const lexeme of lexemes) {
    const [name, dot] = joined.slice(-2);
    const continues =
      name?.kind === 'word' && dot?.text === '.' && name.offset + name.text.length + 1 === lexeme.offset;
    if (continues && lexeme.kind === 'word')
      joined.splice(-2, 2, { ...name, text: `${name.text}.${lexeme.text}` });
    else joined.push(lexeme);
  }
  return joined;
}

export function findAssignments(context: Context): Assignment[] {
  if (!/[=←]|<-/.test(context.content)) return [];
  const lexemes = withDottedNames(context.lexemes);
  const assignments: Assignment[] = [];
  let floor = 0;
  for (let at = 1; at < lexemes.length; at++) {
    if (!/^(?:[:<]?=|←|<-)$/.test(lexemes[at].text)) continue;
    const end = endOfSource(lexemes, at + 1);
    const source = inOneLine(lexemes.slice(at + 1, end));
    assignments.push({ target: targetBefore(lexemes, at, floor), operator: lexemes[at], source });
    [at, floor] = [end, end];
  }
  return assignments;
}

/** `W = 8`, which may then stand in an index. */
export function isParameter({ target, source }: Assignment): boolean {
  return target.length === 1 && source.length === 1 && /^[1-9]\d*$/.test(source[0].text);
}

const VERILOG_TYPE = /^(?:input|output|inout|wire|reg|logic|bit|signed|unsigned)$/;
const VHDL_TYPE = /^(?:std_u?logic_vector|bit_vector|signed|unsigned)$/i;

/** The names of a list such as `a, b, c`, from `start` in steps of `step`. */
function namesFrom(lexemes: Lexeme[], start: number, step: number): string[] {
  const names: string[] = [];
  for (let at = start; lexemes[at]?.kind === 'word' && !VERILOG_TYPE.test(lexemes[at].text); at += 2 * step) {
    names.push(lexemes[at].text);
    if (lexemes[at + step]?.text !== ',') break;
  }
  return names;
}

function declaredNames(lexemes: Lexeme[], type: number, close: number): string[] {
  if (lexemes[type + 1].text === '[')
    return VERILOG_TYPE.test(lexemes[type].text) ? namesFrom(lexemes, close + 1, 1) : [];
  const colon = [type - 1, type - 2].find((at) => lexemes[at]?.text === ':');
  return colon !== undefined && VHDL_TYPE.test(lexemes[type].text) ? namesFrom(lexemes, colon - 1, -1) : [];
}

const MAX_PARAMETERS = 32;

export function scopeOf(context: Context, assignments: Assignment[] = []): Scope {
  const values = assignments
    .filter(isParameter)
    .slice(0, MAX_PARAMETERS)
    .map(({ target, source }) => [target[0].text, numberOf(source[0])]);
  const scope: Scope = {
    context,
    declared: new Map(),
    parameters: Object.fromEntries(values),
    slopes: new Map(),
  };
  const lexemes = inOneLine(context.lexemes);
  lexemes.forEach((type, at) => {
    if (
      !(VERILOG_TYPE.test(type.text) || VHDL_TYPE.test(type.text)) ||
      !/^[[(]$/.test(lexemes[at + 1]?.text ?? '')
    )
      return;
    const close = at + closeOf(lexemes.slice(at, at + REACH), 1);
    const inside = lexemes.slice(at + 2, close);
    const names = close > at && inside.length > 2 ? declaredNames(lexemes, at, close) : [];
    // A width that is not understood is no mistake until it is needed, so no place is worked out for it.
    const local = { ...scope, context: { ...context, text: '' } };
    const bounds =
      names.length > 0 ? attempt('text', () => boundsOf(local, inside, type, type.text)).value : undefined;
    for (const name of bounds ? names : []) scope.declared.set(name, bounds as [number, number]);
  });
  return scope;
}
