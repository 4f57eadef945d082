import { BitloomError, placeIn } from '../../errors.ts';
import { counted, quoted } from '../../text/phrases.ts';
import { blankOut, toPlainText } from '../../text/plain.ts';

export interface Token {
  kind: 'number' | 'word' | 'open' | 'close' | 'arrow' | 'equals' | 'colon' | 'comma' | 'newline';
  text: string;
  offset: number;
  /** For a number; `text` keeps the spelling, since a list may turn out to be hex. */
  value: number;
}

/** The user's text and its tokens. Separators with no meaning of their own leave no token. */
export interface Source {
  text: string;
  /** The text in plain characters, with its comments and markup blanked out. Offsets are the same. */
  content: string;
  tokens: Token[];
  /** LaTeX uses brackets for layout, so they say nothing about where the list is. */
  isLatex: boolean;
}

export function errorAt(source: Source, token: Token, message: string): BitloomError {
  return new BitloomError(message, placeIn(source.text, token.offset, token.text.length));
}

/** For a mark that has no token. */
export function errorAtOffset(source: Source, offset: number, message: string, length = 1): BitloomError {
  return new BitloomError(message, placeIn(source.text, offset, length));
}

export function endOf(token: Token): number {
  return token.offset + token.text.length;
}

export function notANumber(source: Source, token: Token): BitloomError {
  const isRange = /^\d+(?:-|\.{2,3}|…)\d+$/.test(token.text);
  const advice = isRange
    ? 'Write out each entry of a range.'
    : 'Each entry is a whole number, such as 12 or 0x0C.';
  return errorAt(source, token, `${quoted(token.text)} is not a number. ${advice}`);
}

// A `#` directly before a separator heads a spreadsheet's index column, and `#REF!` is its error: neither is a comment.
const COMMENTS =
  /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|(?<!\\)%.*|#(?! *[,;|]|N\/A|[A-Z/0]+[!?]).*|```.*|<\/?(?:table|thead|tbody|t[rdh]|br|b|i)\/?>/gi;
const MARKDOWN_RULES = /^[ |:+=_-]+$/gm;

const ARGUMENT = String.raw`\{(?:[^{}]|\{[^{}]{0,200}\}){0,400}\}`;
const LATEX_LAYOUT = new RegExp(
  [
    String.raw`\\begin\{(?:tabular[x*]?|array|longtable)\}(?:\[\w*\])?(?:${ARGUMENT}){0,2}`,
    String.raw`\\(?:begin|end|caption|label|cline|cmidrule(?:\(\w*\))?|[hv]space)${ARGUMENT}(?:\[[\w!]*\])?`,
    String.raw`\\(?:multicolumn|multirow|renewcommand|setlength)(?:${ARGUMENT}){2}`,
    String.raw`(?<=\\\\)\[[^\]]{0,20}\]`,
    String.raw`[_^]\{[^{}]{0,20}\}`,
  ].join('|'),
  'g',
);

function withoutLatex(text: string): string {
  const content = blankOut(text, LATEX_LAYOUT)
    .replaceAll('\\\\', ' \n')
    .replace(/\\(?:to|mapsto|(?:long)?rightarrow)\b/gi, (arrow) => '→'.padEnd(arrow.length));
  return blankOut(content, /\\[a-z]+|\\.|[{}~]/gi);
}

/** Reads `3-0-1-2`. A dash among other separators could be a range or a sign, and is left to be refused. */
function withoutDashSeparators(text: string): string {
  return text.replace(/^ *\d+(?: ?- ?\d+){2,} *$/gm, (line) =>
    // In a mapping, −1 and −2 are entries.
    /^ *\d+(?: -[12])+ *$/.test(line) ? line : line.replaceAll('-', ' '),
  );
}

const NUMBER_FORMS: [pattern: RegExp, radix: number][] = [
  [/^\+?(-0*[1-9]\d*|\d+)(?:\.0*|[ul]{1,3}|n|_?[ui](?:8|16|32|64|size))?$/i, 10],
  [/^0x([\da-f]+)(?:[ul]{1,3}|n|_?[ui](?:8|16|32|64|size))?$/i, 16],
  [/^0b([01]+)$/, 2],
  [/^(\d[\da-f]*)h$/i, 16],
  [/^\d*'d(\d+)$/i, 10],
  [/^\d*'h([\da-f]+)$/i, 16],
];

function numberIn(word: string): number {
  for (const [pattern, radix] of NUMBER_FORMS) {
    const digits = pattern.exec(word)?.[1];
    if (digits !== undefined) return Number.parseInt(digits, radix);
  }
  return Number.NaN;
}

const PUNCTUATION: Record<string, Token['kind']> = {
  '(': 'open',
  '[': 'open',
  '{': 'open',
  ')': 'close',
  ']': 'close',
  '}': 'close',
  '=': 'equals',
  ':': 'colon',
  ',': 'comma',
  '\n': 'newline',
};

const TOKEN =
  /(→|-{1,2}>|={1,2}>)|([()[\]{}=:,\n])|#?n\/a\b|(?:\d+'[dh])?(?:(?!-{1,2}>)[^\s()[\]{}=:,;|&/\\"'`*$→])+/gi;

function toToken(match: RegExpExecArray): Token {
  const [text, arrow, punctuation] = match;
  const value = arrow || punctuation ? Number.NaN : numberIn(text);
  let kind: Token['kind'] = Number.isNaN(value) ? 'word' : 'number';
  if (arrow) kind = 'arrow';
  if (punctuation) kind = PUNCTUATION[punctuation];
  return { kind, text, offset: match.index, value };
}

/** Generous room for indices, punctuation and prose, so that only hopeless text is refused unread. */
const MAX_TOKENS_FOR_A_BIT = 80;

export function tokenise(text: string, maxBits: number): Source {
  const uncommented = blankOut(toPlainText(text), COMMENTS);
  const isLatex = /\\[a-z]{2}|\\[\\,;]/i.test(uncommented);
  const content = withoutDashSeparators(
    blankOut(isLatex ? withoutLatex(uncommented) : uncommented, MARKDOWN_RULES),
  );
  const tokens: Token[] = [];
  for (const match of content.matchAll(TOKEN)) {
    // A full stop or a lone dash ends a sentence or fills an empty cell.
    if (!/^(?:\.|-+)$/.test(match[0])) tokens.push(toToken(match));
    if (tokens.length > MAX_TOKENS_FOR_A_BIT * maxBits) {
      throw new BitloomError(`The text holds far more entries than the limit of ${counted(maxBits, 'bit')}.`);
    }
  }
  return { text, content, tokens, isLatex };
}

/** The lines that hold any token. */
export function linesOf(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === 'newline') lines.push([]);
    else lines[lines.length - 1].push(token);
  }
  return lines.filter((line) => line.length > 0);
}

export function isCell(token: Token): boolean {
  return token.kind === 'number' || token.kind === 'word';
}

/** The user's own text from the first of these tokens to the last. */
export function textOf(source: Source, tokens: readonly Token[]): string {
  return source.text.slice(tokens[0].offset, endOf(tokens[tokens.length - 1]));
}
