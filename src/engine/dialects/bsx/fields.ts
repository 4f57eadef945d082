import type { Cursor } from '../../assembler/cursor.ts';
import type { Field } from '../../assembler/dialect.ts';
import { integer, label, readRegister, startsNumber, word } from '../../assembler/fields.ts';
import type { Register } from '../../machine/operation.ts';
import { quoted } from '../../text/phrases.ts';
import { CONDITIONS } from './flags.ts';
import type { Operand, Shift } from './nodes.ts';

export const WIDTH = 32;
export const GENERAL_REGISTERS = 15;

type OperandField = Field<Operand<Register>>;
const SHIFTS: Record<string, Shift> = { lsl: 'lsl', asl: 'lsl', lsr: 'lsr', asr: 'asr' };

/** `sp` and `lr` become r13 and r14. */
function readWord(cursor: Cursor, name: string): Register {
  const register = cursor.registers.all[readRegister(cursor, name).index];
  if (register.width !== WIDTH)
    cursor.refuse(`${register.name} is not a register that an instruction can name.`, true);
  return register;
}

function expect(cursor: Cursor, text: string, form: string): void {
  if (cursor.take(`The ${text}`).text !== text) cursor.refuse(`This should look like ${form}.`, text === ']');
}

/** The lexer parts a condition from its mnemonic. One after a space is an operand, such as a variable called `hi`. */
export const CONDITION: Field<string | undefined> = {
  name: 'cond',
  isSuffix: true,
  isOptional: true,
  read(cursor) {
    const [mnemonic, next] = [cursor.peek(-1), cursor.peek()];
    const isAttached = mnemonic && next?.offset === mnemonic.offset + mnemonic.length;
    if (next?.isJoined && next.text.toLowerCase() === 'sx')
      cursor.refuse('Only an instruction with a source bit field takes .sx.');
    return isAttached ? CONDITIONS.find((condition) => cursor.skip(condition)) : undefined;
  },
};

export const NO_SUFFIX: Field<undefined> = {
  name: '',
  isSuffix: true,
  read(cursor) {
    if (CONDITION.read(cursor)) cursor.refuse('Only ARM’s own instructions take a condition.');
    return undefined;
  },
};

export const register = (name: string): OperandField => ({
  name,
  read: (cursor) => ({ kind: 'register', register: readWord(cursor, name) }),
});

/** One that has a bit B. */
export function pairable(name: string): OperandField {
  function read(cursor: Cursor): Operand<Register> {
    const found = readWord(cursor, name);
    if (found.index >= GENERAL_REGISTERS)
      cursor.refuse(`Only r0 to r14 can hold a second value, and not ${quoted(found.name)}.`, true);
    return { kind: 'register', register: found };
  }
  return { name, read };
}

export function constant(name: string, min: number, max: (cursor: Cursor) => number): OperandField {
  return {
    name: `#${name}`,
    read: (cursor) => ({ kind: 'number', value: BigInt(integer(name, min, max).read(cursor)) }),
  };
}

function readFlexible(cursor: Cursor): Operand<Register> {
  if (startsNumber(cursor)) return { kind: 'number', value: word('op2').read(cursor).value };
  const found = readWord(cursor, 'op2');
  const spelling = Object.keys(SHIFTS).find((name) => cursor.skip(name));
  if (!spelling) return { kind: 'register', register: found };
  const by = startsNumber(cursor)
    ? integer('The count', 0, () => WIDTH).read(cursor)
    : readWord(cursor, 'rs');
  return { kind: 'shifted', register: found, shift: SHIFTS[spelling], by };
}

export const FLEXIBLE: OperandField = { name: 'op2', read: readFlexible };

export const ADDRESS: OperandField = {
  name: '[rn, op2]',
  read(cursor) {
    const form = '[r1], [r1, #4] or [r1], #4';
    expect(cursor, '[', form);
    const base = readWord(cursor, 'rn');
    const offset = cursor.peek()?.text === ']' ? undefined : readFlexible(cursor);
    expect(cursor, ']', form);
    return {
      kind: 'address',
      register: base,
      offset,
      step: !offset && startsNumber(cursor) ? word('step').read(cursor).value : undefined,
    };
  },
};

export const LABEL: OperandField = {
  name: 'label',
  read: (cursor) => ({ kind: 'label', label: label('label').read(cursor) }),
};

const earlier = (cursor: Cursor) => cursor.values.slice(1) as Operand<Register>[];

export function bitField(name: string, start = 's', hasLength = true): OperandField {
  function read(cursor: Cursor): Operand<Register> {
    const [found, form] = [readWord(cursor, name), hasLength ? 'r1[#4,#8]' : 'r1[#4]'];
    expect(cursor, '[', form);
    const from = integer('The start', 0, () => WIDTH - 1).read(cursor);
    const length = hasLength ? integer('The length', 1, () => WIDTH - from).read(cursor) : 0;
    if (earlier(cursor).some((other) => other.kind === 'bitField' && other.length !== length))
      cursor.refuse('The bit fields of one instruction have one length.', true);
    expect(cursor, ']', form);
    return { kind: 'bitField', register: found, start: from, length };
  }
  return { name: `${name}[#${start}${hasLength ? ',#l' : ''}]`, read };
}

export const SHARED_LENGTH = constant(
  'l',
  1,
  (cursor) => WIDTH - Math.max(...earlier(cursor).map((own) => (own.kind === 'bitField' ? own.start : 0))),
);

export function described(name: string): OperandField {
  function read(cursor: Cursor): Operand<Register> {
    const found = readWord(cursor, name);
    expect(cursor, '[', 'r1[r4]');
    const by = readWord(cursor, 'rb');
    if (earlier(cursor).some((other) => other.kind === 'described' && other.by !== by))
      cursor.refuse('The bit fields of one instruction have one descriptor.', true);
    expect(cursor, ']', 'r1[r4]');
    return { kind: 'described', register: found, by };
  }
  return { name: `${name}[rb]`, read };
}

export function setupField(name: string, maySkip = false): OperandField {
  function read(cursor: Cursor): Operand<Register> {
    if (maySkip && cursor.skip('_')) return { kind: 'skipped' };
    return (startsNumber(cursor) ? constant(name, 0, () => WIDTH) : register(name)).read(cursor);
  }
  return { name, read };
}
