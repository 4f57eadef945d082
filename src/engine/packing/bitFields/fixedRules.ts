import { ones } from '../../bits/word.ts';
import { WIDTH } from '../../dialects/bsx/fields.ts';
import { ALU, type Named, type Node, type Operand } from '../../dialects/bsx/nodes.ts';
import { type Binding, type Block, bindingOf, type Item, itemOf } from './block.ts';

/** Rules 1 and 2 of Li (2006): bit fields whose places are known. */

export interface Rewritten {
  rule: number;
  nodes: Node[];
  why: string;
}

type BitField = Operand & { kind: 'bitField' };

export const plain = (register: Named): Operand => ({ kind: 'register', register });
export const registerIn = (operand?: Operand) =>
  operand?.kind === 'register' ? operand.register : undefined;
export const isUnconditional = (item: Item | undefined, name: string): item is Item =>
  item?.node.name === name && item.node.suffix === undefined && item.node.operands[0].kind === 'register';
const bitsOf = ({ register, start, length }: BitField) =>
  `bits ${start + length - 1} to ${start} of ${register.name}`;

/** An instruction that reads `register`, in the form that takes a bit field instead. */
function withBitField(
  reader: Item,
  register: string,
  bitField: BitField,
  binding: Binding,
): Item | undefined {
  const { name, suffix, operands } = reader.node;
  const isIt = (operand: Operand) => registerIn(operand)?.name === register;
  const sources = operands.slice(name === 'cmp' ? 0 : 1);
  const isAlu = ALU.some((own) => own === name);
  if (
    suffix ||
    !(isAlu || name === 'mov' || name === 'cmp') ||
    !operands.every(({ kind }) => kind === 'register') ||
    sources.filter(isIt).length !== 1
  )
    return undefined;
  const isLast = isIt(sources[sources.length - 1]);
  if (!isLast && name === 'cmp') return undefined;
  const others = sources.filter((operand) => !isIt(operand));
  const swapped = isLast ? name : ({ sub: 'rsb', rsb: 'sub' }[name] ?? name);
  const reads = [...reader.reads].filter(([own]) => own !== register);
  return itemOf(
    swapped,
    [...(name === 'cmp' ? [] : [operands[0]]), ...others, bitField],
    [...reads, binding],
    reader.writes,
  );
}

/** The changes that point some readers of a register at a bit field. Nothing, if one has no such form. */
function pointedAt(
  readers: Item[],
  register: string,
  bitField: BitField,
  binding: Binding,
): [Item, Item[]][] | undefined {
  const changed = readers.map((reader) => withBitField(reader, register, bitField, binding));
  return changed.every((item) => item !== undefined)
    ? readers.map((reader, index) => [reader, [changed[index]]])
    : undefined;
}

export function unpackFixed(block: Block, item: Item): Rewritten | undefined {
  const [target, source, mask] = item.node.operands;
  const register = registerIn(source);
  if (!isUnconditional(item, 'and') || !register || mask.kind !== 'number') return undefined;
  const length = mask.value.toString(2).length;
  if (mask.value !== ones(length)) return undefined;
  const move = (reader: Item, bitField: BitField) =>
    itemOf('mov', [target, bitField], [bindingOf(reader, bitField.register)], item.writes);

  const shift = block.producer(item, register);
  const shifted = isUnconditional(shift, 'mov') ? shift.node.operands[1] : undefined;
  if (
    shift &&
    shifted?.kind === 'shifted' &&
    shifted.shift !== 'lsl' &&
    typeof shifted.by === 'number' &&
    shifted.by + length <= WIDTH
  ) {
    const bitField: BitField = { kind: 'bitField', register: shifted.register, start: shifted.by, length };
    const nodes = block.replacing(
      new Map([
        [shift, []],
        [item, [move(shift, bitField)]],
      ]),
    );
    if (nodes) return { rule: 1, nodes, why: `A shift and a mask only pick ${bitsOf(bitField)}` };
  }
  const bitField: BitField = { kind: 'bitField', register, start: 0, length };
  const nodes = block.replacing(new Map([[item, [move(item, bitField)]]]));
  return nodes && { rule: 1, nodes, why: `A mask only picks ${bitsOf(bitField)}` };
}

export function useBitFieldDirectly(block: Block, item: Item): Rewritten | undefined {
  const [target, bitField] = item.node.operands;
  if (!isUnconditional(item, 'mov') || bitField.kind !== 'bitField') return undefined;
  const { name } = registerIn(target) as Named;
  const changes = pointedAt(block.readers(item), name, bitField, bindingOf(item, bitField.register));
  const nodes = changes?.length ? block.replacing(new Map([[item, []], ...changes])) : undefined;
  return nodes && { rule: 1, nodes, why: `Every use of ${name} can read ${bitsOf(bitField)} itself` };
}

/** Without this, a value that is read twice by each of n instructions would be looked at 2^n times. */
const knownOnes = new WeakMap<Item, bigint>();

/** The bits of a register that may be 1 when `reader` reads it. */
function possibleOnes(block: Block, reader: Item, register: Named): bigint {
  const producer = block.producer(reader, register);
  if (!producer) return ones(WIDTH);
  const possible = knownOnes.get(producer) ?? onesMadeBy(block, producer, register);
  knownOnes.set(producer, possible);
  return possible;
}

function onesMadeBy(block: Block, producer: Item, register: Named): bigint {
  const everything = ones(WIDTH);
  if (producer.node.suffix || producer.node.operands[0].kind === 'described' || producer.writes.size > 1)
    return everything;
  const { name, operands } = producer.node;
  function onesOf(operand: Operand): bigint {
    if (operand.kind === 'number') return operand.value;
    if (operand.kind === 'bitField') return ones(operand.length);
    if (operand.kind === 'register') return possibleOnes(block, producer, operand.register);
    if (operand.kind !== 'shifted' || typeof operand.by !== 'number' || operand.shift === 'asr')
      return everything;
    const before = possibleOnes(block, producer, operand.register);
    return (
      everything & (operand.shift === 'lsl' ? before << BigInt(operand.by) : before >> BigInt(operand.by))
    );
  }
  const [target] = operands;
  if (target.kind === 'bitField')
    return possibleOnes(block, producer, register) | (ones(target.length) << BigInt(target.start));
  if (name === 'mov') return onesOf(operands[1]);
  if (name === 'and') return onesOf(operands[1]) & onesOf(operands[2]);
  if (name === 'orr' || name === 'eor') return onesOf(operands[1]) | onesOf(operands[2]);
  return name === 'ldrb' ? ones(8) : name === 'ldrh' ? ones(16) : everything;
}

/** What a `mov` takes, as something that a bit field can take too, and its length. A shift right leaves a bit field's bits. */
function pieceIn(operand: Operand): [Operand, number] | undefined {
  if (operand.kind === 'bitField') return [operand, operand.length];
  if (operand.kind === 'number')
    return operand.value <= 255n ? [operand, operand.value.toString(2).length] : undefined;
  if (
    operand.kind !== 'shifted' ||
    operand.shift !== 'lsr' ||
    typeof operand.by !== 'number' ||
    operand.by >= WIDTH
  )
    return undefined;
  const length = WIDTH - operand.by;
  return [{ kind: 'bitField', register: operand.register, start: operand.by, length }, length];
}

export function packFixed(block: Block, item: Item): Rewritten | undefined {
  const [target, kept, shifted] = item.node.operands;
  const register = registerIn(target);
  if (!isUnconditional(item, 'orr') || !register || registerIn(kept)?.name !== register.name)
    return undefined;
  if (shifted.kind !== 'shifted' || shifted.shift !== 'lsl' || typeof shifted.by !== 'number')
    return undefined;
  const producer = block.producer(item, shifted.register);
  const [piece, length] = (isUnconditional(producer, 'mov') && pieceIn(producer.node.operands[1])) || [
    undefined,
    0,
  ];
  if (!producer || !piece || shifted.by + length > WIDTH || shifted.register.name === register.name)
    return undefined;
  if (possibleOnes(block, item, register) & (ones(length) << BigInt(shifted.by))) return undefined;

  const bitField: BitField = { kind: 'bitField', register, start: shifted.by, length };
  const direct = itemOf(
    'mov',
    [bitField, piece],
    [bindingOf(item, register), ...producer.reads],
    item.writes,
  );
  const others = pointedAt(
    block.readers(producer).filter((reader) => reader !== item),
    shifted.register.name,
    bitField,
    [...item.writes][0],
  );
  const placed = (early: Item[], late: Item[]) =>
    others && block.replacing(new Map([[producer, early], [item, late], ...others]));
  const nodes = placed([direct], []) ?? placed([], [direct]);
  return (
    nodes && {
      rule: 2,
      nodes,
      why: `The ${bitsOf(bitField)} are known to be 0, so ${shifted.register.name} can be made there`,
    }
  );
}
