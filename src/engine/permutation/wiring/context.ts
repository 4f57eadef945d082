import { blankOut, toPlainText } from '../../text/plain.ts';
import { checkNesting, lex, mistake } from './lexemes.ts';
import type { Context, WiringOptions } from './types.ts';

/** Two dashes may also join two ports or rule a table. */
export const DASH_COMMENT = /(?<=^|[ ,;)])--(?![->|:+])(?! {0,9}[a-z]{0,3}\d+ {0,9}(?:[,;]|$)).*/gim;
const COMMENTS = [
  /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|```.*/g,
  // These two marks also number a port, head a column, start a spreadsheet's #REF! and take a remainder.
  /#(?!define\b|N\/A|[A-Z/0]{1,9}[!?]|[\d(]| {0,9}[,;|]| {1,9}(?:from|to|source|dest\w*) *$).*/gim,
  /^ *%.*|(?<!\\)%(?= ?[a-z]{2}).*/gim,
  DASH_COMMENT,
];

const LATEX_SYMBOLS: [RegExp, string][] = [
  [/\\\\(?:\[\w{1,9}\])?|\\cr\b/g, '\n'],
  [/\\(?:long)?leftrightarrow\b/gi, '↔'],
  [/\\(?:to|(?:long)?(?:mapsto|rightarrow))(?![a-z])/gi, '→'],
  [/\\(?:gets|(?:long)?leftarrow)(?![a-z])/gi, '←'],
  [/\\(?:bar|overline|neg|lnot)(?![a-z])/g, '~'],
  [/\\[lc]?dots[bc]?(?![a-z])/g, '...'],
  [/\\oplus(?![a-z])/g, '⊕'],
  [/\\(?:cdot|times)(?![a-z])/g, '*'],
  [/\\[bp]?mod(?![a-z])/g, ' mod'],
  [/\\leq?(?![a-z])/g, '<='],
  [/\\lfloor/g, '⌊'],
  [/\\rfloor/g, '⌋'],
];
const LATEX_LAYOUT =
  /\\begin\{(?:array|tabular)\}\{[^{}]{0,200}\}|\\(?:begin|end|caption|label)\{[^{}]{0,200}\}|\\(?:left|right|[bB]igg?[lr]?|q?quad|hline|centering|(?:top|mid|bottom)rule)(?![a-z])|\\[,;:! ()[\]]|\$/g;

/** Replaces every match with a text that is no longer, so that offsets stay as they are. */
export function overwrite(text: string, pattern: RegExp, by: (...groups: string[]) => string): string {
  return text.replace(pattern, (...groups) => by(...groups).padEnd(groups[0].length));
}

function withoutLatex(text: string): string {
  const isLatex = /\\[a-z]{2}|\\[\\,;]|[\d)]\$(?!\w)|_\{/i.test(text);
  if (!isLatex) return text;
  const symbols = LATEX_SYMBOLS.reduce((rest, [pattern, by]) => overwrite(rest, pattern, () => by), text);
  const unstyled = overwrite(
    blankOut(symbols, LATEX_LAYOUT),
    /\\(?:text|math|operatorname)[a-z]{0,4}\{([^{}]{0,200})\}/g,
    (all, inside) => inside.padStart(all.length - 1),
  );
  return overwrite(unstyled, /_\{(\d{1,9})\}/g, (_, index) => `_${index}`).replaceAll('\\', ' ');
}

export function contentOf(text: string): string {
  const plain = toPlainText(text)
    .replace(/[⟼⇨➝➞⮕⭢]/g, '→')
    .replace(/[⟵⇐⟸↤]/g, '←')
    .replace(/[⟷⇔⟺⇄⇆]/g, '↔')
    // The middle dot multiplies, although it only rules the table of a list.
    .replace(/\|/g, (bar, offset) => (text[offset] === '·' ? '*' : bar));
  return withoutLatex(COMMENTS.reduce(blankOut, plain));
}

const PORTS = '(?:port|input|node|processor|terminal|PE)';
/** In each pattern, `first` and `last` number the ports, and `size` counts them. */
const STATEMENTS = [
  String.raw`\b${PORTS}s (?<first>[01]) ?(?:to|-|\.{2,3}|…) ?(?<last>\d{1,9}) ?(?::|$)`,
  String.raw`\b(?:N|size|width|ports) ?= ?(?<size>\d{1,9})\b(?! ?[-+*^,] ?\d+\b(?! ?(?:[-=]{1,2}>|→|to\b)))`,
  String.raw`(?<![>→\w] ?(?=\d+ ${PORTS}s \d))\b(?<size>\d{1,9})(?:-${PORTS}\b| ${PORTS}s\b)`,
  String.raw`\b(?<size>\d{1,9}) ?(?:[x×*]|-?by-?) ?\k<size>\b(?= [a-z]{3})(?! (?:switch|box|for|mod|xor))`,
  String.raw`\b2 ?[x×*] ?2 (?:switch|box)`,
  String.raw`\b(?:count|number|index)(?:ed|ing) from (?<first>[01])\b`,
  String.raw`\b(?<first>[01])-(?:based|indexed)\b`,
].map((pattern) => new RegExp(pattern, 'gim'));

function withoutStatements(content: string): { stated: Context['stated']; rest: string } {
  const stated: Context['stated'] = {};
  let rest = content;
  for (const pattern of STATEMENTS) {
    for (const { groups: { first, last, size } = {} } of rest.matchAll(pattern)) {
      if (first) stated.origin ??= first === '1' ? 1 : 0;
      if (size || last) stated.size ??= size ? Number(size) : Number(last) + 1 - Number(first);
    }
    rest = blankOut(rest, pattern);
  }
  return { stated, rest };
}

/** Room for the zeros of a word of 512 letters. */
const MAX_DIGITS = 600;

function checkDigits(text: string, content: string): void {
  const offset = content.search(new RegExp(String.raw`(?<!\d)\d{${MAX_DIGITS + 1}}`));
  if (offset >= 0)
    throw mistake({ text }, { text: '0', offset }, `This number is past the limit of ${MAX_DIGITS} digits.`);
}

/** As in "3.7 Consider…", or "2) [10 points] Route…". */
const PROBLEM_NUMBER =
  /^\s{0,9}\d{1,2}(?:(?:\.\d{1,2}){1,2}[.)]?|[.)])(?: [[(]\d{1,3} (?:points?|pts|marks?)[\])])?(?= {1,9}\p{Lu}\p{Ll}* \S)/gu;

/** A numbered list has such a number on its other lines too, and its reader needs them all. */
function withoutProblemNumber(text: string): string {
  return /\n {0,9}\d{1,2}[.)] /.test(text) ? text : blankOut(text, PROBLEM_NUMBER);
}

export function contextOf(written: string, options: WiringOptions, maxBits: number): Context {
  const text = withoutProblemNumber(written);
  const { direction = 'gather', order = 'lsb', width, first, inputBits } = options;
  const content = contentOf(text);
  checkDigits(text, content);
  const lexemes = lex(content, maxBits);
  checkNesting({ text }, lexemes);
  const { stated, rest } = withoutStatements(content);
  const body = { content: rest, lexemes: rest === content ? lexemes : lex(rest, maxBits) };
  return {
    text,
    content,
    lexemes,
    direction,
    order,
    width,
    first,
    inputBits,
    maxBits,
    stated,
    body,
    expanded: { bits: 0 },
  };
}
