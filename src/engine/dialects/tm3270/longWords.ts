import { sum } from 'd3-array';
import { byLine, type ParsedStatement, packetOf } from '../../assembler/dialect.ts';
import { BitloomError } from '../../errors.ts';
import { type Action, type Register, together } from '../../machine/operation.ts';
import type { Packet } from '../../machine/packet.ts';
import type { Settings } from '../../machine/program.ts';
import { listed } from '../../text/phrases.ts';

export const SLOTS = 5;

function check(parts: Packet[]): void {
  const written = new Set<Register>();
  let [slots, jumps] = [0, 0];
  for (const { assignments, branch, slots: own, statements } of parts) {
    const refuse = (message: string) => new BitloomError(message, statements[0].place);
    slots += own;
    jumps += branch ? 1 : 0;
    if (slots > SLOTS)
      throw refuse(
        `A line has ${SLOTS} slots, and this would be slot ${slots}. A SUPER_ operation takes two.`,
      );
    if (jumps > 1) throw refuse('A line can hold only one jump.');
    for (const { target } of assignments) {
      if (target.kind !== 'register') continue;
      if (written.has(target)) throw refuse(`This line writes ${target.name} twice.`);
      written.add(target);
    }
  }
}

function longWord(parts: Packet[]): Packet {
  check(parts);
  const guards = [...new Set(parts.flatMap(({ guard }) => guard ?? []))];
  function actionFor(...values: bigint[]): Action {
    const acts = ({ guard }: Packet) => !guard || (values[guards.indexOf(guard)] & 1n) === 1n;
    const idle = parts.filter((part) => !acts(part));
    const reasons = idle.map(
      ({ statements, guard }) => `${statements[0].instruction.name}, since bit 0 of ${guard?.name} is 0`,
    );
    return {
      ...together(...parts.filter(acts)),
      remark: idle.length > 0 ? `leaves out ${listed(reasons)}` : undefined,
    };
  }
  return {
    ...parts[0],
    ...together(...parts),
    guard: undefined,
    dynamic: guards.length > 0 ? { by: guards, actionFor } : undefined,
    statements: parts.flatMap(({ statements }) => statements),
    slots: sum(parts, ({ slots }) => slots),
  };
}

export function packLongWords(statements: ParsedStatement[], settings: Settings): Packet[] {
  return byLine(statements.map((statement) => packetOf(statement, settings))).map(longWord);
}
