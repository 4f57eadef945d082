import { type ParsedStatement, packetOf } from '../../assembler/dialect.ts';
import { assign, type Operation, type Register, together } from '../../machine/operation.ts';
import type { Packet } from '../../machine/packet.ts';
import type { Settings } from '../../machine/program.ts';
import { butterfly } from '../../semantics/operations.ts';
import { type Operands, operandsOf, WIDTH } from './instructions.ts';

/** The groups of Lee, Yang and Shi (2004), Table 3. Each function gives a packet, or the rule that is broken. */

export type Grouping = Packet | string;

export interface Member {
  statement: ParsedStatement;
  name: string;
  rs1: Register;
  rs2: Register;
  rd: Register;
}

export function memberOf(statement: ParsedStatement): Member {
  const [, rs1, rs2, rd] = operandsOf(statement) as Operands;
  return { statement, name: statement.instruction.name.replace('cont', ''), rs1, rs2, rd };
}

function grouped(
  members: Member[],
  unit: string,
  latency: number,
  parts: Pick<Packet, 'assignments'>,
): Packet {
  const statements = members.map((member) => member.statement);
  return { ...parts, statements, count: members.length, slots: members.length, latency, units: [unit] };
}

/** `isChained` allows the one dependence that a serial chain must have. */
function hazardIn(members: Member[], isChained = false): string | undefined {
  for (const [index, { rd }] of members.entries()) {
    const reads = members.slice(index + 1).flatMap(({ rs1, rs2 }) => (isChained ? [rs2] : [rs1, rs2]));
    if (reads.includes(rd)) return `no RAW hazard: ${rd.name} is written and then read inside the group`;
  }
  return undefined;
}

function sharedDestinationIn(members: Member[]): string | undefined {
  const isShared = new Set(members.map(({ rd }) => rd)).size < members.length;
  return isShared ? 'different destinations: two of its results go to one register' : undefined;
}

function differentSources(one: Member, other: Member): string | undefined {
  if (one.rs1 === other.rs1 && one.rs2 === other.rs2) return undefined;
  return `same sources: ${one.name} and ${other.name} must read the same two registers, in the same order`;
}

/** `link` is the place in its chain of the first of the three links. */
function permutationUnit(members: Member[], link: number, controls: Register[]): Grouping {
  if (link % 3 !== 0)
    return `whole networks: a group is links 1 to 3 or 4 to 6 of a chain, but this starts at link ${link + 1}`;
  const [{ rs1: data, rd }] = members;
  if (members.some((member) => member.rd !== rd))
    return 'one result: the unit writes one register, so all its instructions must name it';
  const action = assign(rd, butterfly(link === 3, WIDTH), data, ...controls);
  return { ...grouped(members, link === 3 ? 'inverse butterfly' : 'butterfly', 1, action), slots: 2 };
}

/** Method 1: three chained PERMs become two instructions that carry the same four operands. */
export function chainOfThree(members: Member[], link: number): Grouping {
  const [first, second, third] = members;
  if (first.rd !== second.rs1 || second.rd !== third.rs1)
    return 'serial dependency: each PERM must take the result of the one before';
  const packet =
    hazardIn(members, true) ?? permutationUnit(members, link, [first.rs2, second.rs2, third.rs2]);
  if (typeof packet === 'string') return packet;
  const rewritten = [
    `PERM,c ${first.rs1.name},${first.rs2.name},${first.rd.name}`,
    `PERMcont ${second.rs2.name},${third.rs2.name},${third.rd.name}`,
  ];
  return { ...packet, rewritten };
}

export function markedPermutation(members: Member[], link: number): Grouping {
  const [first, second] = members;
  return hazardIn(members) ?? permutationUnit(members, link, [first.rs2, second.rs1, second.rs2]);
}

/** MUL,L with MUL,H, or PMIN with PMAX: two results from one pass through a unit. */
export function twoResults(members: Member[], settings: Settings): Grouping {
  const broken =
    differentSources(members[0], members[1]) ?? sharedDestinationIn(members) ?? hazardIn(members);
  if (broken) return broken;
  const parts = members.map(({ statement }) => packetOf(statement, settings));
  return grouped(
    members,
    members[0].name === 'PMIN' ? '(2,2) comparator' : '(2,2) multiplier',
    parts[0].latency,
    together(...parts),
  );
}

const WIDE_LATENCY = 5;

/** Word `index` of the 256-bit product of a2:a1 and b2:b1. */
function wideProduct(index: number): Operation {
  const join = (low: bigint, high: bigint) => (high << BigInt(WIDTH)) | low;
  return {
    compute: (a1, b1, a2, b2) => (join(a1, a2) * join(b1, b2)) >> BigInt(WIDTH * index),
    flow: 'whole',
    describe: (a1, b1, a2, b2) =>
      `multiplies the 128-bit numbers ${a2.name}:${a1.name} and ${b2.name}:${b1.name}`,
  };
}

/** Two MUL,L or two MUL,H on a (4,2) multiplier, or all four on a (4,4) one. */
export function wideMultiply(members: Member[]): Grouping {
  const [low, high, ...rest] = members;
  const mismatch =
    rest.length > 0 ? (differentSources(low, rest[0]) ?? differentSources(high, rest[1])) : undefined;
  const broken = mismatch ?? sharedDestinationIn(members) ?? hazardIn(members);
  if (broken) return broken;
  const words = members.map(({ name, rd }, index) =>
    assign(rd, wideProduct((name === 'MUL,H' ? 2 : 0) + (index % 2)), low.rs1, low.rs2, high.rs1, high.rs2),
  );
  return grouped(members, `(4,${members.length}) multiplier`, WIDE_LATENCY, together(...words));
}
