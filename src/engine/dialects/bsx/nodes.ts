import type { Label } from '../../machine/operation.ts';
import type { Statement } from '../../machine/packet.ts';

/** An instruction as a tree, which the machine builds from and the compiler's passes rewrite. */

export interface Named {
  name: string;
}

export type Shift = 'lsl' | 'lsr' | 'asr';

export type Operand<Register extends Named = Named> =
  | { kind: 'register'; register: Register }
  | { kind: 'number'; value: bigint }
  | { kind: 'shifted'; register: Register; shift: Shift; by: Register | number }
  | { kind: 'bitField'; register: Register; start: number; length: number }
  | { kind: 'described'; register: Register; by: Register }
  | { kind: 'address'; register: Register; offset?: Operand<Register>; step?: bigint }
  | { kind: 'label'; label: Label }
  | { kind: 'skipped' };

export interface Node<Register extends Named = Named> {
  name: string;
  /** A condition, or `sx`. */
  suffix?: string;
  operands: Operand<Register>[];
}

export const ALU = ['add', 'sub', 'rsb', 'and', 'orr', 'eor'] as const;
export const LOADS = ['ldr', 'ldrh', 'ldrb', 'ldrsh', 'ldrsb'] as const;
export const STORES = ['str', 'strh', 'strb'] as const;

export const isConditional = ({ suffix }: Node) => suffix !== undefined && suffix !== 'sx';

/** `values` are an instruction's fields: its suffix, and then its operands. */
export function nodeFrom<Register extends Named>(name: string, values: unknown[]): Node<Register> {
  const [suffix, ...operands] = values as [string | undefined, ...Operand<Register>[]];
  const length = operands.at(-1);
  // One spelling gives two bit fields' length once, after them.
  const isShared = operands[0]?.kind === 'bitField' && operands.length === 3 && length?.kind === 'number';
  if (!isShared) return { name, suffix, operands };
  return {
    name,
    suffix,
    operands: operands.slice(0, 2).map((bitField) => ({ ...bitField, length: Number(length.value) })),
  };
}

export const nodeOf = ({ instruction, values }: Statement): Node => nodeFrom(instruction.name, values);

export function registersIn<Register extends Named>(operand: Operand<Register>): Register[] {
  if (!('register' in operand)) return [];
  if (operand.kind === 'address')
    return [operand.register, ...(operand.offset ? registersIn(operand.offset) : [])];
  return 'by' in operand && typeof operand.by !== 'number'
    ? [operand.register, operand.by]
    : [operand.register];
}

const WRITES_NO_REGISTER = new Set<string>(['cmp', 'b', 'ssw', ...STORES]);
/** These leave some or all of their destination as it was. */
const KEEPS_DESTINATION = new Set(['setup', 'movlh', 'smv', 'emv', 'sld', 'clrb']);

const hasDestination = ({ name }: Node) => !WRITES_NO_REGISTER.has(name);

export function writtenBy(node: Node): string[] {
  const stepped = node.operands.flatMap((operand) =>
    operand.kind === 'address' && operand.step !== undefined ? operand.register : [],
  );
  const destination = hasDestination(node) ? registersIn(node.operands[0]).slice(0, 1) : [];
  return [...new Set([...destination, ...stepped].map(({ name }) => name))];
}

export function readBy(node: Node): string[] {
  const replacesWhole =
    hasDestination(node) &&
    node.operands[0].kind === 'register' &&
    !isConditional(node) &&
    !KEEPS_DESTINATION.has(node.name);
  return [
    ...new Set(
      node.operands
        .slice(replacesWhole ? 1 : 0)
        .flatMap(registersIn)
        .map(({ name }) => name),
    ),
  ];
}

function numberText(value: bigint): string {
  const signed = BigInt.asIntN(32, value);
  return signed >= -4096n && signed <= 4096n
    ? `#${signed}`
    : `#0x${BigInt.asUintN(32, value).toString(16).toUpperCase()}`;
}

function operandText(operand: Operand, nameOf = (register: Named) => register.name): string {
  switch (operand.kind) {
    case 'register':
      return nameOf(operand.register);
    case 'number':
      return numberText(operand.value);
    case 'shifted':
      return `${nameOf(operand.register)}, ${operand.shift} ${typeof operand.by === 'number' ? `#${operand.by}` : nameOf(operand.by)}`;
    case 'bitField':
      return `${nameOf(operand.register)}[#${operand.start},#${operand.length}]`;
    case 'described':
      return `${nameOf(operand.register)}[${nameOf(operand.by)}]`;
    case 'label':
      return operand.label.name;
    case 'skipped':
      return '_';
    case 'address': {
      const inside = [
        nameOf(operand.register),
        ...(operand.offset ? [operandText(operand.offset, nameOf)] : []),
      ].join(', ');
      return operand.step === undefined ? `[${inside}]` : `[${inside}], ${numberText(operand.step)}`;
    }
  }
}

export function nodeText(
  { name, suffix = '', operands }: Node,
  nameOf?: (register: Named) => string,
): string {
  return `${name}${suffix === 'sx' ? '.sx' : suffix} ${operands.map((operand) => operandText(operand, nameOf)).join(', ')}`;
}
