import { type Field, type Instruction, instruction } from '../../assembler/dialect.ts';
import { oneOf, readRegister, suffix } from '../../assembler/fields.ts';
import type { Register } from '../../machine/operation.ts';
import { counted, quoted } from '../../text/phrases.ts';

const isPredicate = (name: string) => /^p[0-7]$/i.test(name);

function general(name: string): Field<Register> {
  return {
    name,
    read(cursor) {
      const register = readRegister(cursor, name);
      return isPredicate(register.name)
        ? cursor.refuse(`${name} is a whole word, and ${register.name} is a predicate.`, true)
        : register;
    },
  };
}

export function predicate(name: string): Field<Register> {
  return {
    name,
    read(cursor) {
      const { text } = cursor.take(`The predicate ${name}`);
      if (!isPredicate(text)) cursor.refuse(`${quoted(text)} is not a predicate: they run from P0 to P7.`);
      return cursor.registers.named(text);
    },
  };
}

export const [rd, ra, rb, rs] = ['Rd', 'Ra', 'Rb', 'Rs'].map(general);

/** Written in bytes, and read as bits. The word must hold `minLanes` of them. */
export function size(minLanes = 1, choices = [1, 2, 4, 8]): Field<number> {
  const bytes = suffix(oneOf('size', choices));
  return {
    ...bytes,
    read(cursor) {
      const bits = 8 * bytes.read(cursor);
      const { width } = cursor.settings;
      if (bits * minLanes <= width) return bits;
      return cursor.refuse(
        `A ${width}-bit word does not hold ${counted(minLanes, 'lane')} of ${counted(bits / 8, 'byte')}.`,
        true,
      );
    },
  };
}

export const side = suffix(oneOf('side', ['left', 'right']));

/** PLX joins its modifiers with full stops. */
export function dotted<Values extends unknown[]>(definition: Instruction<Values>): Instruction {
  return instruction({ ...definition, joiner: '.' });
}
