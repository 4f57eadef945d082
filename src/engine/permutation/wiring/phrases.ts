import { range } from '../../bits/word.ts';
import { DONT_CARE, ZERO } from '../mapping.ts';
import { isClosing, isOpening, type Lexeme, mistake, numberOf, type Span, spanOf } from './lexemes.ts';
import { checkExpansion, type Port, sizeOf } from './links.ts';
import { usualRoleOf } from './roles.ts';
import type { Context } from './types.ts';

/** Cuts a line such as "connect P2 to M5, M6" into ports, and the marks and words that join them. */

export interface NamedPort extends Port {
  /** The `P` of `P2`, the `in` of `in[2]`, or the "input" of "input 2". */
  name: string;
}

export type Way = 'forward' | 'backward' | 'both' | 'dash' | 'equals' | 'colon';

export type Item = Span &
  (
    | { kind: 'ports'; ports: NamedPort[] }
    | { kind: 'joint'; way: Way }
    | { kind: 'stop' | 'comma' | 'other' }
  );

const WAYS: [RegExp, Way][] = [
  [/^(?:<-+>|<=>|↔|swaps?|exchanges?)$/i, 'both'],
  [/^(?:[-=~]*>|→|to|into|onto|becomes|drives|feeds|reaches|accesses|requests|wants)$/i, 'forward'],
  [/^(?:<-+|←|from|takes|gets|receives)$/i, 'backward'],
  [/^(?:-|with)$/i, 'dash'],
  [/^(?:=|:=|<=)$/, 'equals'],
  [/^:$/, 'colon'],
];
const NOUN = /^(?:bits?|ports?|pins?|nodes?|lines?|positions?|wires?|lanes?|bytes?|terminals?)$/i;
const NO_INPUT: [RegExp, number][] = [
  [/^(?:z|zero|gnd)$/i, ZERO],
  [/^(?:x|\?|idle|none|nc|unused)$/i, DONT_CARE],
];

export function noInputValue(text: string): number | undefined {
  return NO_INPUT.find(([pattern]) => pattern.test(text))?.[1];
}

/** The fields are spelt out, since spreading an object was most of the time taken to read a long text. */
export function unnamedPort(number: Span): NamedPort {
  return { text: number.text, offset: number.offset, name: '', value: numberOf(number) };
}

/** `P2`, `in_2` or `D02`. */
export function numberedName(span: Span): NamedPort | undefined {
  const [, name, digits] = /^([\p{L}_]{1,40}?)_?(\d+)$/u.exec(span.text) ?? [];
  return digits ? { ...span, name, value: Number(digits) } : undefined;
}

export const isPortWord = (word: string) =>
  NOUN.test(word) || (usualRoleOf(word) !== undefined && !WAYS.some(([pattern]) => pattern.test(word)));

function portAt(context: Context, line: Lexeme[], at: number): { port: NamedPort; end: number } | undefined {
  const [first, second, third, fourth] = line.slice(at, at + 4);
  if (first?.kind === 'number') return { port: unnamedPort(first), end: at + 1 };
  if (first?.kind !== 'word') return undefined;
  const isIndexed = second?.offset === first.offset + first.text.length && /^[[(]$/.test(second.text);
  if (isIndexed && third?.kind === 'number' && fourth && isClosing(fourth)) {
    const span = spanOf(context, [first, fourth]);
    return { port: { ...span, name: first.text, value: numberOf(third) }, end: at + 4 };
  }
  const port = numberedName(first);
  return port && { port, end: at + 1 };
}

function rangeOf(context: Context, first: NamedPort, last: NamedPort): NamedPort[] {
  const count = Math.abs(last.value - first.value) + 1;
  checkExpansion(context, last, count);
  return range(count).map((step) => {
    const value = first.value + step * Math.sign(last.value - first.value);
    return { ...first, value, text: String(value) };
  });
}

function everyPort(context: Context, word: Span): NamedPort[] {
  const [size, first] = [sizeOf(context), context.stated.origin ?? 0];
  if (size === undefined) throw mistake(context, word, 'How many ports are there? Add a line such as N = 8.');
  return rangeOf(
    context,
    { ...word, name: '', value: first },
    { ...word, name: '', value: first + size - 1 },
  );
}

/** Where arrows or words join the ports, a dash or a colon between two numbers makes a range. */
function isRangeMark(line: Lexeme[], at: number, hasArrows: boolean): boolean {
  const mark = line[at]?.text ?? '';
  if (/^(?:\.{2,3}|…|through)$/.test(mark)) return true;
  return hasArrows && (mark === '-' || (mark === ':' && line[at - 2]?.text === '['));
}

function wayOf({ text }: Span): Way | undefined {
  return WAYS.find(([pattern]) => pattern.test(text))?.[1];
}

export const isArrow = (way?: Way) => way === 'forward' || way === 'backward' || way === 'both';

/** "output bit 3" is named by its first word, which says more. */
function nameBefore(line: Lexeme[], at: number): string {
  const words = line.slice(Math.max(0, at - 3), at).filter(({ text }) => text !== '#' && text !== '[');
  const run = words.slice(words.findLastIndex(({ kind, text }) => kind !== 'word' || !isPortWord(text)) + 1);
  return run.find(({ text }) => !NOUN.test(text))?.text ?? '';
}

function markItem(lexeme: Lexeme): Item | undefined {
  const way = wayOf(lexeme);
  if (way) return { text: lexeme.text, offset: lexeme.offset, kind: 'joint', way };
  if (/^[;.]$/.test(lexeme.text)) return { ...lexeme, kind: 'stop' };
  if (/^(?:,|and|&)$/i.test(lexeme.text)) return { ...lexeme, kind: 'comma' };
  const isOperator = /^(?:[+/^~!%⊕×]|<<|>>|\.{2,3}|…|not|never|except|cannot|mod|xor|or|all|every)$/i.test(
    lexeme.text,
  );
  return isOperator ? { ...lexeme, kind: 'other' } : undefined;
}

/** `{0, 5, 6}` becomes one item. Other brackets only enclose whole requests, and are dropped. */
function closeSet(items: Item[], start: number): void {
  const inside = items.slice(start).filter(({ kind }) => kind !== 'comma');
  if (inside.length < 2 || !inside.every((item) => item.kind === 'ports')) return;
  items.splice(start, items.length, { ...inside[0], ports: inside.flatMap(({ ports }) => ports) });
}

export function itemsOf(context: Context, line: Lexeme[]): Item[] {
  const hasArrows = line.some((lexeme) => lexeme.kind !== 'number' && isArrow(wayOf(lexeme)));
  const items: Item[] = [];
  const opened: number[] = [];
  for (let at = 0; at < line.length; at++) {
    const lexeme = line[at];
    const found = portAt(context, line, at);
    if (found) {
      const { port } = found;
      port.name ||= nameBefore(line, at);
      const last = isRangeMark(line, found.end, hasArrows) ? portAt(context, line, found.end + 1) : undefined;
      items.push({
        text: port.text,
        offset: port.offset,
        kind: 'ports',
        ports: last ? rangeOf(context, port, last.port) : [port],
      });
      at = (last ?? found).end - 1;
    } else if (/^all$/i.test(lexeme.text) && items.at(-1)?.kind === 'joint' && items.at(-2)?.kind === 'ports')
      items.push({ ...lexeme, kind: 'ports', ports: everyPort(context, lexeme) });
    else if (isOpening(lexeme)) opened.push(items.length);
    else if (isClosing(lexeme)) closeSet(items, opened.pop() ?? items.length);
    else {
      const value = line[at + 1]?.kind === 'number' ? undefined : noInputValue(lexeme.text);
      const isBesideArrow = [line[at - 1], line[at + 1]].some((next) => next && isArrow(wayOf(next)));
      const item: Item | undefined =
        value !== undefined && isBesideArrow && !isOpening(line[at + 1] ?? lexeme)
          ? { ...lexeme, kind: 'ports', ports: [{ ...lexeme, name: '', value }] }
          : markItem(lexeme);
      if (item) items.push(item);
    }
  }
  return items;
}
