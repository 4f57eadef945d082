import { readEntries } from '../../entries.ts';
import { BitloomError, placeIn } from '../../errors.ts';
import { addressName } from '../../machine/memory.ts';
import { quoted } from '../../text/phrases.ts';
import { toPlainText } from '../../text/plain.ts';
import { isReportDue, type Work } from '../../turns.ts';
import { isAccess } from '../operations/tags.ts';
import { passProgress, siteAt, type Trace } from '../trace.ts';
import { type Edge, type Graph, graphOf, type Node, WORD_BITS } from './graph.ts';

const MAX_VARIABLES = 16;

export interface Statement {
  target: string;
  terms: { name: string; isSubtracted: boolean }[];
  /** Where it is in the text. */
  offset: number;
  length: number;
}

/** The accesses in order, or for a typed graph only its edges. */
export interface Accesses {
  names: string[];
  sequence: string[];
  statements: Statement[];
  edges: [one: string, other: string, weight: number][];
  widths?: Map<string, number>;
}

const NAME = '[a-z_]\\w{0,11}';
const STATEMENT = new RegExp(`^(${NAME})\\s*=\\s*(${NAME}(?:\\s*[-+]\\s*${NAME})*)$`, 'i');
const EDGE = new RegExp(`^(${NAME})\\s*-\\s*(${NAME})[\\s:]+(\\d{1,7})$`, 'i');

export function parseAccesses(text: string): Accesses {
  const [statements, edges]: [Statement[], Accesses['edges']] = [[], []];
  for (const { 0: entry, index: offset } of toPlainText(text).matchAll(/[^;,\s](?:[^;,\r\n]*[^;,\s])?/g)) {
    const [statement, edge] = [STATEMENT.exec(entry), EDGE.exec(entry)];
    const errorHere = (message: string) => new BitloomError(message, placeIn(text, offset, entry.length));
    if (!statement && !edge)
      throw errorHere('Write a statement like c = a + b, or an edge and its weight like a-b 6.');
    if (edge) edges.push([edge[1], edge[2], Number(edge[3])]);
    if (statement) {
      const terms = Array.from(statement[2].matchAll(/(-\s*)?(\w+)/g), ([, minus, name]) => ({
        name,
        isSubtracted: minus !== undefined,
      }));
      statements.push({ target: statement[1], terms, offset, length: entry.length });
    }
    if (edges.length > 0 && statements.length > 0)
      throw errorHere('Write statements or edges, and not both.');
  }
  const sequence = statements.flatMap(({ target, terms }) => [...terms.map(({ name }) => name), target]);
  const names = [...new Set([...sequence, ...edges.flatMap((edge) => [edge[0], edge[1]])])];
  if (names.length === 0) throw new BitloomError('There is no statement here. Write one like c = a + b.');
  if (names.length > MAX_VARIABLES)
    throw new BitloomError(`There are ${names.length} variables here, past the limit of ${MAX_VARIABLES}.`);
  return { names, sequence, statements, edges };
}

/** Each address is a variable. For `size`, an instruction counts once, however often it runs. */
export function* accessesIn(trace: Trace, aim: 'size' | 'speed'): Work<Accesses> {
  const names = new Map<number, string>();
  const [widths, firsts, sequence] = [new Map<string, number>(), new Map<number, string>(), [] as string[]];
  for (let record = 0; record < trace.length && widths.size <= MAX_VARIABLES; record++) {
    if (isReportDue(record)) yield passProgress('Listing the accesses', trace, record);
    if (!isAccess(trace.kinds[record])) continue;
    const address = Number(trace.a[record] + trace.b[record]);
    const name = names.get(address) ?? addressName(address);
    names.set(address, name);
    widths.set(
      name,
      Math.min(WORD_BITS, Math.max(widths.get(name) ?? 0, siteAt(trace, record).access?.width ?? 0)),
    );
    if (!firsts.has(trace.pcs[record])) firsts.set(trace.pcs[record], name);
    sequence.push(name);
  }
  if (widths.size === 0)
    throw new BitloomError('This program’s trace has no load or store, so there is nothing to lay out.');
  if (widths.size > MAX_VARIABLES)
    throw new BitloomError(
      `This program reaches more than ${MAX_VARIABLES} addresses, which is the limit here.`,
    );
  const inText = [...firsts].sort(([one], [other]) => one - other).map(([, name]) => name);
  return {
    names: [...widths.keys()],
    sequence: aim === 'size' ? inText : sequence,
    statements: [],
    edges: [],
    widths,
  };
}

/** Such as `a 16, d 16`. A variable that is left out takes a whole word. */
export function parseWidths(text: string): Map<string, number> {
  const entries = readEntries(toPlainText(text), /[^;,\s][^;,\r\n]*/g, (entry) => {
    const [, name, digits] = /^(\w+)[\s:=]+(\d+)\s*$/.exec(entry) ?? [];

    if (!name || Number(digits) < 1) throw new BitloomError('Write a variable and its bits, like a 16.');
    if (Number(digits) > WORD_BITS)
      throw new BitloomError(
        `${quoted(name)} has ${digits.slice(0, 12)} bits, and is wider than a word of ${WORD_BITS}.`,
      );
    return [name, Number(digits)] as const;
  });
  return new Map(entries);
}

/** The variables in `second` have an address register of their own, and each register follows only its own accesses. */
export function accessGraph(
  { names, sequence, edges }: Accesses,
  widths: Map<string, number>,
  second: readonly string[] = [],
): Graph {
  const nodes = new Map(
    names.map((name) => [
      name,
      { members: [name], width: widths.get(name) ?? WORD_BITS, side: Number(second.includes(name)) },
    ]),
  );
  // A trace has millions of accesses, so a pair is looked up by number.
  const numbers = new Map(names.map((name, index) => [name, index]));
  const counted = new Map<number, Accesses['edges'][number]>();
  const latest: (number | undefined)[] = [];
  for (const name of sequence) {
    const { side } = nodes.get(name) as Node;
    const [before, now] = [latest[side], numbers.get(name) as number];
    latest[side] = now;
    if (before === undefined) continue;
    const pair = before * names.length + now;
    const edge = counted.get(pair);
    if (edge) edge[2]++;
    else counted.set(pair, [names[before], name, 1]);
  }
  const all = [...edges, ...counted.values()];
  const made = all.map(([one, other, weight]) => ({
    ends: [nodes.get(one), nodes.get(other)] as Edge['ends'],
    weight,
    isCovered: false,
  }));
  return graphOf(
    [...nodes.values()],
    made.filter(({ ends }) => ends[0].side === ends[1].side),
  );
}
