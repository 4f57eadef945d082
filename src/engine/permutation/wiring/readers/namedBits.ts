import { max } from 'd3-array';
import { counted } from '../../../text/phrases.ts';
import { blankOut } from '../../../text/plain.ts';
import { DONT_CARE, ZERO } from '../../mapping.ts';
import { withEllipsesFilled } from '../ellipses.ts';
import { linesIn, type Span, spansIn } from '../lexemes.ts';
import { checkSize, fromLinks, reversed } from '../links.ts';
import type { NamedPort } from '../phrases.ts';
import { mappingNotes } from '../plainList.ts';
import { readingOf, skippedNotes, thoseThatHold } from '../readings.ts';
import type { Context, Reader, WiringReading } from '../types.ts';

/** Numbered names with no arrow: `D3 D7 D1 …`, `[x[3], x[0], …]`, or two signals side by side, as in `Q0 D3`. */

const NAME =
  /(?<![\p{L}_])(?:bit \d+|[\p{L}_]{1,20}(?:\[\d+\]|\(\d+\)|\.?\d+))|\.{3}|[^\s,;|&()[\]{}"'/.]+/giu;
const LABEL = /^(?:[^:=]{0,80}[:=]|\s*\w{1,20}(?=\(\p{L}))/u;

function portOf(span: Span): NamedPort | undefined {
  if (/^(?:0|z|gnd)$/i.test(span.text)) return { ...span, name: '', value: ZERO };
  if (/^(?:x|-+|\?|nc)$/i.test(span.text)) return { ...span, name: '', value: DONT_CARE };
  const [, name, digits] = /^([\p{L}_]+)[ .[(]?(\d+)[\])]?$/u.exec(span.text) ?? [];
  return name ? { ...span, name: name.toLowerCase(), value: Number(digits) } : undefined;
}

function asRow(context: Context, ports: NamedPort[], notes: string[]): WiringReading[] {
  const values = new Set(ports.map(({ value }) => value).filter((value) => value >= 0));
  const largest = max(values) as number;
  const origin = !values.has(0) && largest === values.size && largest === ports.length ? 1 : 0;
  checkSize(context, ports[0], Math.max(largest + 1 - origin, ports.length));
  const sources = ports.map(({ value }) => (value < 0 ? value : value - origin));
  const read = (id: string, end: string, gather: number[]) => {
    const what = `${counted(ports.length, 'name')}, with the ${end} significant output first`;
    const own = [...mappingNotes(gather, largest + 1 - origin, (input) => input + origin), ...notes];
    return readingOf(
      {
        id,
        notation: 'table',
        label: `${end === 'most' ? 'Highest' : 'Lowest'} output first`,
        what,
        notes: own,
      },
      { gather, origin },
    );
  };
  const readings = [read('high-first', 'most', sources.toReversed()), read('low-first', 'least', sources)];
  const ends = context.content
    .match(/\b[lm]sb\b/gi)
    ?.join(' ')
    .toLowerCase();
  if (ends === 'msb lsb' || ends === 'lsb msb') return [readings[ends === 'msb lsb' ? 0 : 1]];
  // An array or a column starts at its lowest entry, and a word is written from its top bit.
  const isArray =
    /(?:^|=) {0,9}\[|\] {0,9}=/.test(context.content.trim()) ||
    linesIn(context.content).length >= ports.length;
  return isArray ? readings.reverse() : readings;
}

function asTwoSignals(context: Context, first: NamedPort[], second: NamedPort[], notes: string[]) {
  const links = first.map((from, at) => ({ from, to: second[at] }));
  const read = (id: string, own: typeof links) => () => {
    const label = `From ${own[0].from.name.toUpperCase()} to ${own[0].to.name.toUpperCase()}`;
    return fromLinks(context, own, {
      id,
      notation: 'table',
      label,
      what: `${counted(own.length, 'pair')} of names`,
      notes,
    });
  };
  const readings = [read('first-to-second', links), read('second-to-first', reversed(links) as typeof links)];
  return thoseThatHold(...(/^[qyo]/.test(first[0].name) ? readings.reverse() : readings));
}

export const readNamedBits: Reader = (context) => {
  if (!/\p{L}/u.test(context.content)) return undefined;
  const lines = linesIn(context.content).filter(({ text }) => /[\p{L}\d]/u.test(text));
  const rows = lines.map(({ text, offset }) => {
    const start = LABEL.exec(text)?.[0].length ?? 0;
    const bare = blankOut(text.slice(start), /(?<=\d)-(?=\p{L})|\b[lm]sb\b/giu);
    return withEllipsesFilled(spansIn({ text: bare, offset: offset + start }, NAME), true).map(portOf);
  });
  const isRead = (row: (NamedPort | undefined)[]) => row.every((port) => port !== undefined);
  const start = rows.findIndex((row) => row.length > 0 && isRead(row));
  const titles = lines.slice(0, Math.max(0, start)).map(({ text }) => text);
  if (start < 0 || !rows.slice(start).every(isRead) || titles.join(' ').split(/\d+/).length > 3)
    return undefined;
  const ports = rows.slice(start).flat() as NamedPort[];
  const named = ports.filter(({ name }) => name !== '');
  const names = [...new Set(named.map(({ name }) => name))];
  if (named.length < 2) return undefined;
  if (names.length === 1) return asRow(context, ports, skippedNotes(titles));
  const [first, second] = names.slice(0, 2).map((name) => named.filter((port) => port.name === name));
  const isPaired =
    names.length === 2 &&
    first.length === second.length &&
    named.length === ports.length &&
    rows.length - start > 1;
  return isPaired ? asTwoSignals(context, first, second, skippedNotes(titles)) : undefined;
};
