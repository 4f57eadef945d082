import { byLine, type ParsedStatement, packetOf } from '../../assembler/dialect.ts';
import { BitloomError } from '../../errors.ts';
import { together } from '../../machine/operation.ts';
import type { Packet } from '../../machine/packet.ts';
import type { Settings } from '../../machine/program.ts';
import { PAIRED_CORES } from './butterflies.ts';

function pairUp(statements: ParsedStatement[], settings: Settings): Packet[] {
  return statements.flatMap((statement, index) => {
    const { name } = statement.instruction;
    if (name.endsWith('.ctl')) {
      const partner = name.replace('.ctl', '');
      if (statements[index + 1]?.instruction.name === partner) return [];
      throw new BitloomError(`${name} must be followed directly by its ${partner}.`, statement.place);
    }
    if (!name.endsWith('bfly')) return packetOf(statement, settings);
    const control = statements[index - 1];
    if (control?.instruction.name !== `${name}.ctl`) {
      throw new BitloomError(
        `On this core, ${name} comes directly after a ${name}.ctl that carries its other controls.`,
        statement.place,
      );
    }
    const packet = packetOf({ ...statement, values: [...statement.values, ...control.values] }, settings);
    return { ...packet, statements: [control, statement], count: 2, slots: 2 };
  });
}

function longWord(parts: Packet[], { issue }: Settings): Packet {
  const statements = parts.flatMap((part) => part.statements);
  const refuse = (message: string) => new BitloomError(message, statements[statements.length - 1].place);
  const isRepeated = <Item>(items: Item[]) => new Set(items).size < items.length;
  const word = together(...parts);
  const units = parts.flatMap((part) => part.units);
  if (statements.length > issue)
    throw refuse(`A long word holds ${issue} here, not ${statements.length}. Raise that with .issue.`);
  if (isRepeated(word.assignments.map(({ target }) => target)))
    throw refuse('A long word cannot write one register twice.');
  if (isRepeated(units)) throw refuse('A long word cannot use one permutation unit twice.');
  if (parts.filter((part) => part.branch).length > 1) throw refuse('A long word can hold only one branch.');
  return {
    ...word,
    statements,
    units,
    count: 1,
    slots: statements.length,
    latency: Math.max(...parts.map((part) => part.latency)),
  };
}

export function packForCore(statements: ParsedStatement[], settings: Settings): Packet[] {
  if (!PAIRED_CORES.includes(settings.core.id))
    return statements.map((statement) => packetOf(statement, settings));
  const packets = pairUp(statements, settings);
  if (settings.core.id !== 'vliw') return packets;
  return byLine(packets).map((parts) => longWord(parts, settings));
}
