import { CODE_START, DATA_START, INSTRUCTION_BYTES } from '../../assembler/listing/addressSpace.ts';
import { ones, toLanes } from '../../bits/word.ts';
import type { Label, Register } from '../../machine/operation.ts';
import type { Block } from '../../machine/program.ts';
import { roundUp } from '../../subwords/structLayout.ts';
import { constantValue, type Linker } from '../constants.ts';
import { fail, type Mistakes } from '../errors.ts';
import type { CFunction, Initial, TranslationUnit, Variable } from '../tree.ts';
import { alignmentOf, BOOL, sizeOf, type Type, valueTypeName, widthOf } from '../types.ts';
import { type Emitter, newLabel, POINTER } from './emitter.ts';

/** Where each variable lies: in a register, in its function's frame on the stack, or in the data area. */

/** The stack pointer is always a multiple of this, which suits any vector. */
export const STACK_ALIGNMENT = 32;
/** A function's address lies past that of any packet. */
const FIRST_FUNCTION = CODE_START + 0x10_0000;

export type Home = { register: Register } | { base?: Register; offset: number };

export interface Frame {
  start: Label;
  address: number;
  parameters: Register[];
  result?: Register;
  returnAddress: Register;
  /** Where its variables on the stack start, if it has any, and their size. */
  base?: Register;
  bytes: number;
}

const alignedFor = (offset: number, { type, alignment = 1 }: Variable) =>
  roundUp(offset, Math.max(alignment, alignmentOf(type)));

/** Puts the bits of one value of an initialiser into the bytes of the whole. */
export function deposit(
  bytes: Uint8Array,
  { type, bitOffset, bits = widthOf(type) }: Initial,
  value: bigint,
): void {
  const [first, shift] = [Math.floor(bitOffset / 8), bitOffset % 8];
  const lanesOf = (word: bigint) =>
    toLanes((word & ones(bits)) << BigInt(shift), roundUp(shift + bits, 8), 8);
  const masks = lanesOf(-1n);
  for (const [index, byte] of lanesOf(value).entries())
    bytes[first + index] = (bytes[first + index] & ~Number(masks[index])) | Number(byte);
}

export class Storage {
  readonly homes = new Map<Variable, Home>();
  readonly frames = new Map<CFunction, Frame>();
  readonly stackPointer: Register;
  private readonly emitter: Emitter;
  private readonly unit: TranslationUnit;
  private readonly results = new Map<string, Register>();
  private readonly reachable = new Map<CFunction, Set<CFunction>>();
  private dataEnd = DATA_START;

  constructor(emitter: Emitter, unit: TranslationUnit) {
    [this.emitter, this.unit] = [emitter, unit];
    this.stackPointer = emitter.register('$sp', 'stack pointer', 'internal', POINTER);
    for (const variable of unit.statics) {
      const offset = alignedFor(this.dataEnd, variable);
      this.homes.set(variable, { offset });
      this.dataEnd = offset + sizeOf(variable.type);
      if (this.dataEnd > CODE_START)
        fail('The global and static variables are past the limit of 11 MiB.', variable.place);
    }
    for (const each of unit.functions) this.frames.set(each, this.frameFor(each));
  }

  /** Shared by all functions with this result, so that a call through a pointer knows where to look. */
  resultOf(type: Type): Register | undefined {
    if (type.kind === 'void') return undefined;
    const key = `${type.kind} ${widthOf(type)} ${type.kind === 'integer' && type.isSigned}`;
    if (!this.results.has(key))
      this.results.set(key, this.emitter.register('$result', 'result', 'result', type));
    return this.results.get(key);
  }

  private frameFor(owner: CFunction): Frame {
    const { emitter } = this;
    const internal = (id: string, label: string) =>
      emitter.register(`${owner.name}.$${id}`, label, 'internal', POINTER);
    const own = ({ name, type }: Variable, role: 'variable' | 'temporary') =>
      emitter.register(`${owner.name}.${name}`, name, role, type);
    let [base, bytes]: [Register | undefined, number] = [undefined, 0];
    for (const variable of owner.locals) {
      const { type, name, length } = variable;
      if (!variable.isAddressTaken && type.kind !== 'array' && type.kind !== 'struct') {
        this.homes.set(variable, { register: own(variable, 'variable') });
        continue;
      }
      base ??= internal('frame', 'frame');
      const offset = alignedFor(bytes, variable);
      this.homes.set(variable, length ? { base: internal(name, `&${name}`), offset: 0 } : { base, offset });
      bytes = offset + sizeOf(type);
    }
    if (owner.type.result.kind !== 'void') emitter.checkValue(owner.type.result, owner.place);
    return {
      start: newLabel(owner.name),
      address: FIRST_FUNCTION + this.frames.size * INSTRUCTION_BYTES,
      parameters: owner.parameters.map((parameter) => {
        emitter.checkValue(parameter.type, parameter.place);
        const home = this.homeOf(parameter);
        return 'register' in home ? home.register : own(parameter, 'temporary');
      }),
      result: this.resultOf(owner.type.result),
      returnAddress: internal('return', 'return address'),
      base,
      bytes: roundUp(bytes, STACK_ALIGNMENT),
    };
  }

  homeOf(variable: Variable): Home {
    return this.homes.get(variable) ?? fail(`${variable.name} has no storage here.`, variable.place);
  }

  flagFor(register: Register): Register {
    const flag = this.emitter.register(
      `${register.name}.$set`,
      `${register.label} is set`,
      'internal',
      BOOL,
      1,
    );
    this.emitter.setFlags.set(register, flag);
    return flag;
  }

  readonly linker: Linker = (named) => {
    if ('calls' in named) return this.frames.get(named)?.address;
    const home = this.homes.get(named);
    return home && 'offset' in home && !home.base ? home.offset : undefined;
  };

  /** The functions that a pointer may hold. */
  get pointedAt(): CFunction[] {
    return this.unit.functions.filter(({ isAddressTaken }) => isAddressTaken);
  }

  /** Whether a call of one function may lead into another. */
  reaches(from: CFunction, to: CFunction): boolean {
    if (!this.reachable.has(from)) {
      const found = new Set([from]);
      for (const each of found)
        for (const next of [...each.calls, ...(each.callsByPointer ? this.pointedAt : [])]) found.add(next);
      this.reachable.set(from, found);
    }
    return this.reachable.get(from)?.has(to) === true;
  }

  data(mistakes: Mistakes): Block[] {
    const bytes = new Uint8Array(this.dataEnd - DATA_START);
    for (const variable of this.unit.statics)
      mistakes.attempt(() => {
        const own = bytes.subarray((this.linker(variable) ?? 0) - DATA_START);
        const message = `A global or static ${valueTypeName(variable.type)} must start with a constant value.`;
        for (const initial of variable.initialiser ?? [])
          deposit(
            own,
            initial,
            constantValue(initial.value, this.linker) ?? fail(message, initial.value.place),
          );
      });
    return bytes.length === 0 ? [] : [{ address: DATA_START, bytes }];
  }
}
