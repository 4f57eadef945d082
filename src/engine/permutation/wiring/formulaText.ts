import { blankOut } from '../../text/plain.ts';
import { isFunctionName, isOperator } from './arithmetic.ts';
import { contentOf, overwrite } from './context.ts';
import { inOneLine, type Lexeme, lex, type Span } from './lexemes.ts';
import type { Link } from './links.ts';
import { firstRoleOf, roleOf } from './roles.ts';
import type { Context } from './types.ts';

/** Finds the formula in `i -> i xor 5`, `f(i) = 3i mod 8, 0 <= i < 8`, `out[i] = in[7 - i]` and the like. */

export interface FormulaText {
  variable: string;
  /** The formulas for the two ends of a request. One of them is usually the variable alone. */
  from: Lexeme[];
  to: Lexeme[];
  /** `P[i] = …` only fills a table, and `y = …` may be about a whole word. */
  kind: 'stated' | 'table' | 'assignment';
  /** The values that the variable runs through, if the text says. An end may be `N`. */
  range?: { first: number; count?: number };
  /** Single requests beside the formula, as in `P(63) = 63`. */
  exceptions: Link[];
}

const MAX_FORMULA_LENGTH = 400;
export const SIZE_NAMES = ['N', 'n'];

const LAST = String.raw`(?<last>\d+|[Nn] ?- ?1)`;
const END = String.raw`(?<end>\d+|[Nn])\b`;
const RANGES = [
  String.raw`\bfor ?\( ?(?:\w+ )?\w+ ?= ?(?<first>\d+) ?; ?\w+ ?(?:<= ?${LAST}|< ?${END}) ?;[^)]{1,20}\)(?: ?begin(?: ?: ?\w+)?)?`,
  String.raw`\bfor \w+ in range ?\( ?(?:(?<first>\d+) ?, ?)?${END} ?\):?`,
  String.raw`(?<first>\d+) ?(?:<=|≤) ?[a-z] ?(?:(?:<=|≤) ?${LAST}|< ?${END})`,
  String.raw`\b[a-z] ?(?:=|in|∈|from) ?[[{]?(?<first>\d+)(?: ?, ?\d+){0,3} ?,? ?(?:\.{2,3}|…|to) ?,? ?${LAST}[\]}]?(?: (?:loop|generate)\b)?`,
  `(?<=for |if |, )[a-z] ?< ?${END}`,
].map((pattern) => new RegExp(pattern));
const EXCEPTION = /(?:\p{L}+ ?\( ?(\d+) ?\) ?=|\b(\d+) ?(?:->|→)) ?(\d+)\b/dgu;
const FILLER =
  /\b(?:for (?:all|each|every) [a-z](?= *\.? *$)|for(?: (?:all|each|every))?|where|with|if|on|otherwise|and(?= *$)|assign|end(?: (?:loop|generate))?|connect|send|each|every)\b|[,;.](?!\.)/gim;
const NOUN = /\b(?:input|output|source|destination|processor|memory|module|node|port|bit|position|PE)\b/gi;
const GOES_TO = /\b(?:(?:goes|maps|sends|moves|connects|is (?:\w+ed|sent))(?: a message| its data)? )?to\b/gi;
const COMES_FROM = /\b(?:takes|gets|(?:comes |receives )?from)\b/gi;

/** Writes `i²` and `i // 4` in a way that lasts through plain text and the removal of comments. */
function contentFor({ text }: Context): string {
  const divided = text.replace(/(?<=[\w)] ?)\/\/(?= ?(?:\d+|\() *(?:[-+*)\]%|^]|$|for|\w[-+]))/gm, '/ ');
  return contentOf(divided.replace(/[²³]/g, '§'));
}

function takeRange(content: string): { rest: string; range?: FormulaText['range'] } {
  const match = RANGES.map((pattern) => pattern.exec(content)).find(Boolean);
  if (!match?.groups) return { rest: content };
  const { first = '0', last, end } = match.groups;
  const count = (last ? Number(last) + 1 : Number(end)) - Number(first);
  return {
    rest: content.replace(match[0], ' '.repeat(match[0].length)),
    range: { first: Number(first), count: Number.isNaN(count) ? undefined : count },
  };
}

function exceptionsIn(content: string): Link[] {
  return Array.from(content.matchAll(EXCEPTION), (match) => {
    const [from, to] = [match[1] ? 1 : 2, 3].map((group) => ({
      text: match[group],
      offset: match.indices?.[group]?.[0] ?? 0,
      value: Number(match[group]),
    }));
    return { from, to };
  });
}

function lexemesOf(context: Context, content: string): Lexeme[] {
  const arrows = overwrite(
    overwrite(content, GOES_TO, () => '→'),
    COMES_FROM,
    () => '←',
  );
  const bare = [FILLER, NOUN].reduce((rest, pattern) => overwrite(rest, pattern, () => ''), arrows);
  return inOneLine(lex(bare, context.maxBits)).flatMap((lexeme): Lexeme[] => {
    if (lexeme.text !== '§') return [lexeme];
    const exponent = context.text[lexeme.offset] === '²' ? '2' : '3';
    return [
      { ...lexeme, text: '**' },
      { ...lexeme, kind: 'number', text: exponent },
    ];
  });
}

/** Takes off the brackets of a comprehension or of a loop's body. */
function unwrapped(lexemes: Lexeme[]): { inside: Lexeme[]; isList: boolean } {
  const start = lexemes[1]?.text === '=' && lexemes[2]?.text === '[' ? 2 : 0;
  const ends = `${lexemes[start]?.text}${lexemes.at(-1)?.text}`;
  const isWrapped = ends === '[]' || ends === '{}';
  return { inside: isWrapped ? lexemes.slice(start + 1, -1) : lexemes, isList: ends === '[]' };
}

/** The name and the index of `f(i)` or `out[7 - i]`. */
function indexed(side: Lexeme[]): { name: string; index: Lexeme[]; bracket: string } | undefined {
  const [name, open] = side;
  const isIndexed = name?.kind === 'word' && !isFunctionName(name) && /^[[(]$/.test(open?.text ?? '');
  return isIndexed && side.length > 3 && /^[\])]$/.test(side[side.length - 1].text)
    ? { name: name.text, index: side.slice(2, -1), bracket: open.text }
    : undefined;
}

type Ends = Pick<FormulaText, 'from' | 'to' | 'kind'>;

function endsOf(left: Lexeme[], joint: string, right: Lexeme[], alone: (side: Lexeme[]) => Lexeme[]): Ends {
  const [target, source] = [indexed(left), indexed(right)];
  const isAssigned = /^(?:[:<]?=|≡)$/.test(joint);
  if (!isAssigned) {
    const [first, second] = [target?.index ?? left, source?.index ?? right];
    const isForward = /[>→:]/.test(joint);
    return { from: isForward ? first : second, to: isForward ? second : first, kind: 'stated' };
  }
  if (target && source) return { from: source.index, to: target.index, kind: 'stated' };
  const name = target?.name ?? left[0].text;
  const own = target?.index ?? alone(right);
  const isSource =
    roleOf(name) === 'source' || firstRoleOf(name, own[0]?.text ?? '') === 'source' || name === 's';
  if (isSource) return { from: right, to: own, kind: 'stated' };
  if (target)
    return { from: own, to: right, kind: target.bracket === '[' && !roleOf(name) ? 'table' : 'stated' };
  return { from: own, to: right, kind: /^(?:d|j|dest\w*|dst)$/i.test(name) ? 'stated' : 'assignment' };
}

function variablesIn(lexemes: Lexeme[]): Lexeme[] {
  const isVariable = (lexeme: Lexeme) =>
    lexeme.kind === 'word' && !isOperator(lexeme) && !isFunctionName(lexeme);
  const words = lexemes.filter(isVariable);
  const others = words.filter(({ text }) => !SIZE_NAMES.includes(text));
  return others.length > 0 ? others : words.filter(({ text }) => text === 'n');
}

const isJoint = ({ text }: Span) => /^(?:[-=]+>|→|<-+|←|[:<]?=|≡)$/.test(text);

function findEnds(lexemes: Lexeme[]): Ends | undefined {
  const { inside, isList } = unwrapped(lexemes);
  const alone = (side: Lexeme[]) => variablesIn(side).slice(0, 1);
  const lambda = inside.findIndex(({ text }) => text === 'lambda');
  if (lambda >= 0)
    return { from: inside.slice(lambda + 1, lambda + 2), to: inside.slice(lambda + 3), kind: 'stated' };
  const joint = inside.findLastIndex(isJoint);
  // What comes before a colon, or before the last of several equals signs, is only a name.
  const start =
    inside.findLastIndex(
      (lexeme, at) => (joint < 0 || at < joint) && (lexeme.text === ':' || isJoint(lexeme)),
    ) + 1;
  if (joint < 0) {
    const to = inside.slice(start);
    return { from: alone(to), to, kind: isList ? 'table' : 'assignment' };
  }
  const [left, right] = [inside.slice(start, joint), inside.slice(joint + 1)];
  const isNamed = left.length === 1 || indexed(left) !== undefined;
  if (!isNamed || inside.slice(0, start).some((lexeme) => isOperator(lexeme))) return undefined;
  return endsOf(left, inside[joint].text, right, alone);
}

/** Arithmetic on one variable that both ends share, with no two numbers side by side as in a list. */
function isArithmetic({ from, to, kind }: Ends, variable: string, hasRange: boolean): boolean {
  const sides = [from, to];
  const isShared = sides.every((side) => side.some(({ text }) => text === variable));
  const isRow = sides.some((side) =>
    side.some(({ kind }, at) => kind === 'number' && side[at + 1]?.kind === 'number'),
  );
  const calculates = sides.flat().some(isOperator) || (hasRange && sides.flat().length === 2);
  const hasPlainEnd = kind === 'stated' || sides.some(({ length }) => length === 1);
  return isShared && !isRow && calculates && hasPlainEnd && !/\d/.test(variable);
}

const ROW_OF_A_MAPPING = /\bz\b|(?:^|\d) *[|&] *(?:\d+|x) *(?:[|&]|$)|\d +x\b|\bx +\d/im;
const OTHER_CODE = /[,;[]|<\/|\p{L}\(\d+\)/u;

/** With no arrow and no function's name, `| 3 | x | 0 |` or `d(1) & d(0)` could pass for arithmetic. */
function isSurelyFormula({ to }: Ends, variable: string, written: string): boolean {
  const isPlain = variablesIn(to).every(({ text }) => text === variable) && !OTHER_CODE.test(written);
  const isBare = !/[=>→←:]|\bto\b/.test(written);
  if (isBare) return isPlain && !ROW_OF_A_MAPPING.test(written);
  return isPlain || to.some(({ text }) => /^(?:mod|xor)$/i.test(text));
}

export function findFormula(context: Context): FormulaText | undefined {
  if (context.text.length > MAX_FORMULA_LENGTH) return undefined;
  const { content, body } = context;
  // A statement such as `N = 16` is blank in the body, and must be here too.
  const own = contentFor(context).replace(/./g, (character, at) =>
    body.content[at] === content[at] ? character : ' ',
  );
  const { rest, range } = takeRange(own);
  const ends = findEnds(lexemesOf(context, blankOut(rest, EXCEPTION)));
  const variable = ends && variablesIn(ends.from)[0]?.text;
  if (!ends || !variable || !isArithmetic(ends, variable, range !== undefined)) return undefined;
  if (ends.kind === 'assignment' && !isSurelyFormula(ends, variable, rest)) return undefined;
  return { ...ends, variable, range, exceptions: exceptionsIn(rest) };
}
