import { counted } from '../../../text/phrases.ts';
import { inOneLine, type Lexeme, spanOf } from '../lexemes.ts';
import { skippedNotes } from '../readings.ts';
import { type Bit, bitsOf, type Scope, selected } from '../signals.ts';
import { scopeOf, withDottedNames } from '../statements.ts';
import type { Context, Reader } from '../types.ts';
import { fromWires, wiresTo } from '../wires.ts';

/** Fields side by side, the most significant first: `imm[12|10:5]`, `{x[3:0], x[7:4]}`, `d(0) & d(1)` or `7:4 | 0`. */

/** These patterns are matched against the first lexemes, with a space between each two. */
const MAX_MATCHED_LEXEMES = 2000;
const NAME = String.raw`\p{L}[\p{L}\d_]*`;
const RANGE = String.raw`\d+ (?::|\.\.|downto) \d+`;
const NAMED_FIELDS = [
  String.raw`${NAME} [[(] (?:\d+ , ){0,64}${RANGE}`,
  String.raw`${NAME} [[(] \d+ (?:\||to|[-+]:)`,
  String.raw`${NAME} [[(] \d+ [\])] (?:&|\|\|)`,
  String.raw`^\{.*${NAME} \[`,
].map((pattern) => new RegExp(pattern, 'iu'));
const HOLDS_A_LIST = /(?:\d , ){3}\d+ [\]})]|^(?:\S+ ){2,}\{ \d+ ,/;

/** Leaves out a title on a line of its own, a label, and a last semicolon. */
function expressionOf(context: Context): { lexemes: Lexeme[]; skipped: string[] } {
  const all = withDottedNames(context.lexemes);
  const first = all.findIndex(({ kind, text }) => kind === 'number' || /^[[({]$/.test(text));
  const start = all.slice(0, Math.max(0, first)).findLastIndex(({ text }) => /^[\n:=]$/.test(text)) + 1;
  const [title, lexemes] = [inOneLine(all.slice(0, start)), inOneLine(all.slice(start))];
  return {
    lexemes: /^[;.]$/.test(lexemes.at(-1)?.text ?? '') ? lexemes.slice(0, -1) : lexemes,
    skipped: title.length > 0 ? [spanOf(context, title).text] : [],
  };
}

function areNamedFields(written: string): boolean {
  const joinsPorts = /=|\b(?:to|from)\b/.test(written.replace(/\( \d+ to \d+ \)/g, ''));
  return !joinsPorts && !HOLDS_A_LIST.test(written) && NAMED_FIELDS.some((pattern) => pattern.test(written));
}

/** `3: 1, 2: 0` is a dictionary, so ranges with no name must count down, and not overlap. */
function areNamelessFields(written: string): boolean {
  const shape = written.replace(/^bits? /i, '').replace(/\d+(?: (?::|\.\.) \d+)?/g, '#');
  if (!/^(?:\[ )?#(?:(?: [,|] | \] \[ )#)*(?: \])?$/.test(shape)) return false;
  const ranges = Array.from(written.matchAll(/(\d+) (?::|\.\.) (\d+)/g), (match) => ({
    high: Number(match[1]),
    low: Number(match[2]),
  }));
  ranges.sort((one, other) => one.low - other.low);
  return (
    ranges.length > 0 && ranges.every(({ high, low }, at) => high > low && low > (ranges[at - 1]?.high ?? -1))
  );
}

function namedBits(scope: Scope, lexemes: Lexeme[]): Bit[] {
  // Between two fields, a datasheet's bar is only a rule.
  const isRule = ({ text }: Lexeme, at: number) =>
    text === '|' && (at === 0 || lexemes[at - 1].text === ']' || lexemes[at + 1]?.kind === 'word');
  return bitsOf(
    scope,
    lexemes.filter((lexeme, at) => !isRule(lexeme, at)),
  );
}

function namelessBits(scope: Scope, lexemes: Lexeme[]): Bit[] {
  const fields = lexemes
    .filter(
      ({ kind, text }, at) => kind !== 'word' && text !== '[' && !(text === ']' && at === lexemes.length - 1),
    )
    .map((lexeme) => (lexeme.text === ']' ? { ...lexeme, text: '|' } : lexeme));
  return selected(scope, { text: ' ', offset: lexemes[0].offset }, fields);
}

export const readBitRanges: Reader = (context) => {
  if (!/[:|&{]|\.\.|to\b/i.test(context.content) || /[>→←]/.test(context.content)) return undefined;
  const { lexemes, skipped } = expressionOf(context);
  const written = lexemes
    .slice(0, MAX_MATCHED_LEXEMES)
    .map(({ text }) => text)
    .join(' ');
  const isNamed = areNamedFields(written);
  if (!isNamed && !areNamelessFields(written)) return undefined;
  const scope = scopeOf(context);
  const bits = (isNamed ? namedBits : namelessBits)(scope, lexemes);
  if (bits.length === 0) return undefined;
  const what = `${counted(bits.length, 'bit')} side by side, the most significant first`;
  const description = {
    id: 'ranges',
    notation: 'code',
    label: 'Fields side by side',
    what,
    notes: skippedNotes(skipped),
  } as const;
  return fromWires(scope, wiresTo('', bits), description, false);
};
