import { counted, quoted } from '../../../text/phrases.ts';
import { blankOut } from '../../../text/plain.ts';
import { ZERO } from '../../mapping.ts';
import { fromAddresses } from '../addresses.ts';
import { linesIn, mistake, numberOf, type Span, spansIn } from '../lexemes.ts';
import { type Link, type Port, reversed } from '../links.ts';
import { noInputValue } from '../phrases.ts';
import { skippedNotes, thoseThatHold } from '../readings.ts';
import { roleOf } from '../roles.ts';
import type { Context, Reader } from '../types.ts';

/** One value at a time. A function, `π(0) = 6`, sends 0 to 6. A table, `tab[0] = 6`, does not say which way. */

const NUMBER = String.raw`(?:\d{0,3}'[bdh]|0[xb])[\da-f]{1,20}|\d{1,20}`;
const VALUE = new RegExp(
  String.raw`(?<![\p{L}\d_])(?<name>\p{L}[\p{L}\d_]{0,40})(?<inverse> ?\^? ?[({]?[-−]1[)}]?)? ?(?<bracket>[[(]) {0,9}(?<index>${NUMBER}) {0,9}[\])][ &]{0,40}(?:[:<]?=|->|<-|→|←|:)[ &]{0,40}(?<value>${NUMBER}|-1|[zx?])(?![\p{L}\d_([])`,
  'dgiu',
);
const FUNCTION_NAME = /^(?:[fgh\p{Script=Greek}]\d?|pi|sigma|tau|rho|phi)$/u;

function portIn(match: RegExpExecArray, group: string): Port {
  const span = { text: match.groups?.[group] ?? '', offset: match.indices?.groups?.[group]?.[0] ?? 0 };
  return { ...span, value: span.text === '-1' ? ZERO : (noInputValue(span.text) ?? numberOf(span)) };
}

/** What is left may be a title or a declaration, but not an entry that could not be read. */
function skippedLines(context: Context, name: string): string[] {
  const rest = blankOut(context.body.content, VALUE);
  const lines = linesIn(rest).filter(({ text }) =>
    /[\p{L}\d]/u.test(text.replace(/\b(?:and|assign)\b/g, '')),
  );
  const hasEntry = ({ text, offset }: Span) =>
    text !== context.body.content.slice(offset, offset + text.length);
  for (const line of lines) {
    const [unread] = spansIn(line, /(?<![\p{L}\d_])[\p{L}\d_]{1,40} ?[[(][^\])]{0,20}[\])] {0,9}=/gu).filter(
      ({ text }) => text.startsWith(name),
    );
    const [number] = hasEntry(line)
      ? spansIn({ ...line, text: blankOut(line.text, /\[\d+\]|^[^:]{0,40}:/g) }, /\b\d+/g)
      : [];
    const stray = unread ?? number;
    if (stray)
      throw mistake(
        context,
        stray,
        `${quoted(stray.text)} is not read. Give each entry one whole number, as in ${name}(0) = 3.`,
      );
  }
  return lines.filter((line) => !hasEntry(line)).map(({ text }) => text);
}

export const readFunctionValues: Reader = (context) => {
  const matches = [...context.body.content.matchAll(VALUE)];
  const numbers = context.lexemes.filter(({ kind }) => kind === 'number').length;
  // `IP[64] = 58, 50, …` is the start of a list.
  if (matches.length === 0 || 4 * matches.length < numbers) return undefined;
  const { name = '', bracket } = matches[0].groups ?? {};
  const other = matches.find(({ groups }) => groups?.name !== name);
  if (other) {
    const at = { text: other.groups?.name ?? '', offset: other.index };
    throw mistake(context, at, `A second table, ${quoted(at.text)}, starts here. Keep only one.`);
  }
  const links = matches.map((match): Link => {
    const [from, to] = [portIn(match, 'index'), portIn(match, 'value')];
    return match.groups?.inverse ? { from: to, to: from } : { from, to };
  });
  const notes = skippedNotes(skippedLines(context, name));
  const read = (id: string, label: string, isGather: boolean, usesDirection: boolean) => () => {
    const what = `${counted(links.length, 'value')} of ${name} as ${isGather ? 'sources' : 'destinations'}`;
    const own = isGather ? reversed(links) : links.filter(({ to }) => to.value >= 0);
    return fromAddresses(context, own, { id, notation: 'table', label, what, notes }, { usesDirection });
  };
  const role = roleOf(name);
  // In `out[0] = 3`, the value is what the output takes. In `dest[0] = 3`, it is the destination.
  const isGather = role === 'source' || /^(?:d?out|gather)/i.test(name);
  if (role && !/^in/i.test(name)) return read('function', 'A function', isGather, false)();
  const asFunction = read('function', 'A function, from source to destination', false, false);
  const asTable = read(
    'table',
    `A table of ${context.direction === 'gather' ? 'sources' : 'destinations'}`,
    context.direction === 'gather',
    true,
  );
  if (bracket === '[') return asTable();
  // MATLAB, Fortran and VHDL index their arrays with round brackets.
  const mayBeArray =
    !FUNCTION_NAME.test(name) &&
    (context.content.trimEnd().endsWith(';') || /tab|arr|lut|ord|idx/i.test(name));
  return mayBeArray ? thoseThatHold(asTable, asFunction) : asFunction();
};
