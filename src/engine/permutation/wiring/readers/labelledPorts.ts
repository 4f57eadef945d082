import { range } from '../../../bits/word.ts';
import { counted } from '../../../text/phrases.ts';
import { blankOut } from '../../../text/plain.ts';
import { fromAddresses } from '../addresses.ts';
import { linesIn } from '../lexemes.ts';
import { skippedNotes } from '../readings.ts';
import { usualRoleOf } from '../roles.ts';
import type { Reader } from '../types.ts';

/** Ports that each carry their role, with no arrow: `S = 5, D = 2`, `P0 M6` or `{"src": 0, "dst": 3}`. */

const PORT =
  /(?<![\p{L}\d_])(\p{L}{1,12})(?: (?:node|port|address|bit|tag)(?: [SD])?)?["']? {0,3}[=:]? {0,3}(\d+)(?![\p{L}\d])/dgiu;

export const readLabelledPorts: Reader = (context) => {
  const { content } = context.body;
  // An arrow or an assignment between two ports says more than their names do.
  if (/[>→←↔]|<-|\d {0,9}[:<]?= {0,9}(?![MP]\d)\p{L}/u.test(content)) return undefined;
  const ports = Array.from(content.matchAll(PORT), ({ 1: name, 2: text, indices }) => ({
    ...{ text, offset: indices?.[2]?.[0] ?? 0, value: Number(text) },
    role: usualRoleOf(name),
  }));
  const rest = blankOut(content, PORT);
  const alternates = ports.every(({ role }, at) => role !== undefined && role !== ports[at ^ 1]?.role);
  const isProse = /\b(?:to|from|not|except)\b/i.test(rest);
  if (ports.length === 0 || ports.length % 2 === 1 || !alternates || isProse || /\d/.test(rest))
    return undefined;
  const links = range(ports.length / 2).map((pair) => {
    const [first, second] = ports.slice(2 * pair, 2 * pair + 2);
    return first.role === 'source' ? { from: first, to: second } : { from: second, to: first };
  });
  const titles = linesIn(content).filter(({ text }) => /\p{L}/u.test(text) && !/\d/.test(text));
  return fromAddresses(context, links, {
    id: 'arrows',
    notation: 'arrows',
    label: 'Source to destination',
    what: counted(links.length, 'request'),
    notes: skippedNotes(titles.map(({ text }) => text)),
  });
};
