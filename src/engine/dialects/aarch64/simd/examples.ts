import type { FormExample } from '../../../assembler/listing/instructionSet.ts';
import { ones, range } from '../../../bits/word.ts';
import type { Operation } from '../../../machine/operation.ts';
import {
  asArray,
  bitPattern,
  floatValues,
  indexLanes,
  integerLanes,
  type Lanes,
  letterLanes,
  shiftCounts,
  structureLanes,
} from '../../../semantics/exampleLanes.ts';
import type { LaneParameters } from '../../../subwords/meaning.ts';
import type { Family } from './family.ts';
import { BITS_OF_LETTER, type Shape, widthOf } from './shapes.ts';

/** An example of each shape of a family, written from the types of its operands. */

interface Written {
  text: string;
  /** The registers that it names, with the lanes of each. */
  registers?: { name: string; lanes: Lanes; isGeneral?: boolean }[];
  number?: number;
}

const FIXED_TEXTS: Record<string, string> = {
  '[x]': '[x0]',
  '#0': '#0',
  '#0.0': '#0.0',
  '#float': '#1.5',
  '#byte': '#0x5A',
  '#mask': '#0xFF00FF0000FFFF00',
  cond: 'ne',
};

/** A type without a count, such as that of one lane, stands for a whole vector of such lanes. */
function vectorNumbered(number: number, type: string) {
  const bits = BITS_OF_LETTER[type.slice(-1)];
  return { name: `v${number}`, lanes: { bits, count: Number(type.slice(0, -1) || 128 / bits) } };
}

/** `first` is the number of its first register. */
function written(type: string, first: number, wanted?: LaneParameters): Written {
  if (type in FIXED_TEXTS) return { text: FIXED_TEXTS[type] };
  if (/^[wx]$/.test(type)) {
    const lanes = { bits: type === 'w' ? 32 : 64, count: 1 };
    return { text: type + first, registers: [{ name: type + first, lanes, isGeneral: true }] };
  }
  if (/^[bhsd]$/.test(type)) return { text: type + first, registers: [vectorNumbered(first, `1${type}`)] };
  if (/^\d+[bhsdq]$/.test(type))
    return { text: `v${first}.${type}`, registers: [vectorNumbered(first, type)] };
  const [, element] = /^(\w+)\[\]$/.exec(type) ?? [];
  if (element)
    return {
      text: `v${first}.${element}[1]`,
      registers: [vectorNumbered(first, element.slice(-1))],
      number: 1,
    };
  const [, length, member, lane] = /^\{(\d) (\w+)\}(\[\])?$/.exec(type) ?? [];
  if (member) {
    const registers = range(Number(length)).map((rank) => vectorNumbered(first + rank, member));
    const list = registers.map(({ name }) => `${name}.${member}`).join(', ');
    return { text: `{${list}}${lane ? '[1]' : ''}`, registers };
  }
  const [, min, max] = /^#(\d+)\.\.(\d+)$/.exec(type) ?? [];
  if (min) {
    const number = wanted?.amount ?? Math.max(Number(min), Math.min(3, Number(max)));
    return { text: `#${number}`, number };
  }
  // What remains may be left out: the step of an address, and the shift of a byte.
  return { text: type.includes('lsl 8') ? 'lsl #8' : '' };
}

function operandsOf({ slots }: Family, shape: Shape, wanted?: LaneParameters): Written[] {
  let next = 0;
  return slots.map((slot) => {
    const operand = written(slot(shape), next, wanted);
    next += operand.registers?.length ?? 0;
    return operand;
  });
}

/** The address points at as many structures as the instruction transfers. */
function transferInputs(name: string, shape: Shape, list: Written): string[] {
  const registers = list.registers ?? [];
  const isLoad = name.startsWith('ld');
  const isOneLane = list.text.endsWith(']');
  const letters = registers.map(
    (register, turn) => `${register.name} = ${letterLanes(register.lanes, turn + Number(isLoad))}`,
  );
  const count = isOneLane || name.endsWith('r') ? 1 : shape.count;
  const fields = Number(name[2]);
  const structures = { bits: shape.bits, count: (count * registers.length) / fields };
  if (!isLoad) return [...letters, `x0 = u${shape.bits}[${count * registers.length}]:`];
  return [`x0 = ${asArray(structureLanes(structures, fields))}`, ...(isOneLane ? letters : [])];
}

function valuesFor(family: Family, shape: Shape, operation: Operation | undefined, sources: number) {
  const { name, readsTarget } = { readsTarget: false, ...family };
  return ({ lanes, isGeneral }: { lanes: Lanes; isGeneral?: boolean }, source: number): string => {
    const isLast = source === sources - 1;
    // A destination that is also a source takes the last turn.
    const turn = readsTarget ? (source + sources - 1) % sources : source;
    if (name.startsWith('f') && !isGeneral) return floatValues(lanes, turn);
    if (/^tb[lx]$/.test(name) && isLast) return indexLanes(lanes, 16 * shape.extra);
    if (/^[su]q?r?shl$/.test(name) && source === 1) return shiftCounts(lanes, true);
    const isOnBits =
      !operation || operation.flow === 'bitwise' || /^(?:b(?:sl|it|if)|rbit|s[lr]i)$/.test(name);
    if (isOnBits) return bitPattern(lanes.bits * lanes.count, turn);
    if (!operation.showLane) return letterLanes(isGeneral ? { bits: shape.bits, count: 1 } : lanes, turn);
    const isSigned = operation.showLane(ones(lanes.bits), source).startsWith('−');
    return integerLanes(lanes, isSigned ? 'signed' : 'unsigned', turn);
  };
}

function inputsOf(family: Family, shape: Shape, operands: Written[]): string[] {
  if (/^(?:ld|st)\d/.test(family.name)) return transferInputs(family.name, shape, operands[0]);
  const numbers = operands.flatMap(({ number }) => number ?? []);
  const operation = 'operation' in family ? family.operation(shape, ...numbers) : undefined;
  const readsFirst = 'operation' in family ? family.readsTarget : /^(?:fc?cmp|orr|bic)/.test(family.name);
  const sources = operands.slice(readsFirst ? 0 : 1).flatMap(({ registers }) => registers ?? []);
  const valueFor = valuesFor(family, shape, operation, sources.length);
  return sources.map((register, source) => `${register.name} = ${valueFor(register, source)}`);
}

/** Vectors of 128 bits come first. */
export function familyExamples(family: Family, shapes: Shape[], wanted?: LaneParameters): FormExample[] {
  return shapes
    .toSorted((one, other) => Number(widthOf(other) === 128) - Number(widthOf(one) === 128))
    .map((shape) => {
      const operands = operandsOf(family, shape, wanted);
      const texts = operands.map(({ text }) => text).filter(Boolean);
      return {
        source: `${family.name} ${texts.join(', ')}\n`,
        // A search through the forms reads only the sources, which are far quicker to write.
        get inputs() {
          return inputsOf(family, shape, operands).join('\n');
        },
      };
    });
}
