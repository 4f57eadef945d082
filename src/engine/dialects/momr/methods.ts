import { type ParsedStatement, packetOf } from '../../assembler/dialect.ts';
import { BitloomError } from '../../errors.ts';
import { assign, type Target } from '../../machine/operation.ts';
import type { Packet } from '../../machine/packet.ts';
import type { Settings } from '../../machine/program.ts';
import {
  chainOfThree,
  type Grouping,
  type Member,
  markedPermutation,
  memberOf,
  twoResults,
  wideMultiply,
} from './groups.ts';
import { CHAIN_LENGTH, operandsOf, permLink } from './instructions.ts';

type Grouper = (members: Member[], link: number, settings: Settings) => Grouping;

const PAIRS: Record<string, Grouper> = {
  'MUL,L MUL,H': (members, _, settings) => twoResults(members, settings),
  'PMIN PMAX': (members, _, settings) => twoResults(members, settings),
};
/** What method 1's detector looks for, and what method 2 lets a program mark. */
const DETECTED: Record<string, Grouper> = { ...PAIRS, 'PERM PERM PERM': chainOfThree };
const MARKED: Record<string, Grouper> = {
  ...PAIRS,
  'PERM PERM': markedPermutation,
  'MUL,L MUL,L': wideMultiply,
  'MUL,H MUL,H': wideMultiply,
  'MUL,L MUL,L MUL,H MUL,H': wideMultiply,
};

const markOf = (statement?: ParsedStatement) => statement && operandsOf(statement)?.[0];
const namesOf = (statements: ParsedStatement[]) =>
  statements.map(({ instruction }) => instruction.name.replace('cont', '')).join(' ');

function marked(statements: ParsedStatement[], start: number, link: number, settings: Settings): Packet {
  const first = statements[start];
  const refuse = (message: string) => new BitloomError(message, first.place);
  if (markOf(first) === 'gc')
    throw refuse('This continues a group, but no instruction with gs starts one before it.');
  let end = start + 1;
  while (markOf(statements[end]) === 'gc') end++;
  const group = statements.slice(start, end);
  if (group.length === 1)
    throw refuse('This group is incomplete: the next instruction must continue it with gc.');
  const grouper = MARKED[namesOf(group)];
  if (!grouper)
    throw refuse(`There is no unit for this group. The legal groups are: ${Object.keys(MARKED).join('; ')}.`);
  const packet = grouper(group.map(memberOf), link, settings);
  if (typeof packet === 'string') throw refuse(`This group breaks the rule of ${packet}.`);
  if (packet.slots > settings.issue)
    throw refuse(`This group needs the buses of a ${packet.slots}-way core. Write .issue ${packet.slots}.`);
  return { ...packet, remark: 'Marked by gs and gc, and legal' };
}

function withMark(statement: ParsedStatement, mark: string): string {
  const { name, rs1, rs2, rd } = memberOf(statement);
  return `${name},${mark} ${rs1.name},${rs2.name},${rd.name}`;
}

/** A packet, or why the instructions that look like a group are not one. */
function detected(
  statements: ParsedStatement[],
  start: number,
  link: number,
  settings: Settings,
): Grouping | undefined {
  const group = [3, 2]
    .map((size) => statements.slice(start, start + size))
    .find((found) => namesOf(found) in DETECTED);
  if (!group) return undefined;
  const blockOf = ({ address }: ParsedStatement) => Math.floor(address / settings.fetch);
  if (settings.issue < 2) return 'enough buses: a group needs a two-way core';
  if (blockOf(group[0]) !== blockOf(group[group.length - 1]))
    return 'one fetch block: the detector keeps no state between blocks';
  if (group.slice(1).some((statement) => statement.isTarget))
    return 'one entry: a branch lands inside the group';
  const packet = DETECTED[namesOf(group)](group.map(memberOf), link, settings);
  if (typeof packet === 'string') return packet;
  return {
    rewritten: [withMark(group[0], 'c'), withMark(group[1], 'gc')],
    ...packet,
    remark: 'Detected in one fetch block',
  };
}

function alone(statement: ParsedStatement, link: number, settings: Settings): Packet {
  const packet = packetOf(statement, settings);
  if (statement.instruction.name !== 'PERM') return packet;
  const { rs1, rs2, rd } = memberOf(statement);
  return { ...packet, ...assign(rd, permLink(link), rs1, rs2) };
}

function unmarked(statements: ParsedStatement[], start: number, link: number, settings: Settings): Packet {
  const found = settings.core.id === 'method1' ? detected(statements, start, link, settings) : undefined;
  if (typeof found === 'object') return found;
  return {
    ...alone(statements[start], link, settings),
    remark: found && `Not grouped, by the rule of ${found}`,
  };
}

export function packGroups(statements: ParsedStatement[], settings: Settings): Packet[] {
  const stray = settings.core.id === 'method2' ? undefined : statements.find(markOf);
  if (stray) throw new BitloomError('The gs and gc bits exist only on .core method2.', stray.place);
  const packets: Packet[] = [];
  /** For a register that a PERM wrote: the link that comes next in its chain. */
  const nextLink = new Map<Target, number>();
  for (let start = 0; start < statements.length; ) {
    const statement = statements[start];
    const isPerm = statement.instruction.name === 'PERM';
    const link = isPerm ? (nextLink.get(memberOf(statement).rs1) ?? 0) : 0;
    const packet = markOf(statement)
      ? marked(statements, start, link, settings)
      : unmarked(statements, start, link, settings);
    for (const { target } of packet.assignments) {
      nextLink.set(target, isPerm ? (link + (packet.slots === 1 ? 1 : 3)) % CHAIN_LENGTH : 0);
    }
    packets.push(packet);
    start += packet.statements.length;
  }
  return packets;
}
