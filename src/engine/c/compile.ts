import { checkSource } from '../assembler/errors.ts';
import { GAP_START, STACK_END, STACK_TOP } from '../assembler/listing/addressSpace.ts';
import { CORE } from '../assembler/listing/assembleListing.ts';
import { range } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import type { Register } from '../machine/operation.ts';
import type { Program } from '../machine/program.ts';
import type { PacketRange, SourceFunction, SourceVariable } from '../machine/sourceInfo.ts';
import type { FieldType, FormatField } from '../subwords/format.ts';
import { listed, quoted } from '../text/phrases.ts';
import type { Work } from '../turns.ts';
import { fail, Mistakes } from './errors.ts';
import { intrinsicNamed } from './intrinsics/intrinsics.ts';
import { membersOf } from './layout.ts';
import { packetAddress, STACK_BYTES, STACK_OVERFLOW } from './lower/calls.ts';
import { Emitter, newLabel } from './lower/emitter.ts';
import { describeVariable, lowerFunction } from './lower/statements.ts';
import { type Frame, Storage } from './lower/storage.ts';
import { parsing } from './parse/unit.ts';
import { preprocessing } from './preprocessor.ts';
import type { CFunction } from './tree.ts';
import { formatOf, isSigned, type Type, typeName, widthOf } from './types.ts';

export interface COptions {
  /** The function to start in. */
  entry?: string;
  /** The types of free variables, as text, by name. */
  types?: Record<string, string>;
}

const STRAYED = {
  from: GAP_START,
  to: STACK_END,
  message: 'This pointer has strayed: nothing lies between 0x10000 and the end of the stack.',
};

/** `main`, or else the loose statements, or else the last function that no other uses. */
function entryOf(functions: CFunction[], name?: string): CFunction {
  const named = (wanted: string) => functions.find((each) => each.name === wanted);
  const used = new Set(
    functions.flatMap((caller) => [...caller.calls].filter((callee) => callee !== caller)),
  );
  const unused = functions.findLast((each) => !used.has(each) && !each.isAddressTaken);
  const entry = name === undefined ? (named('main') ?? named('') ?? unused ?? functions.at(-1)) : named(name);
  if (entry) return entry;
  if (name === undefined)
    fail('There is nothing to run. Write an expression, some statements or a function.', {
      line: 1,
      column: 1,
      offset: 0,
      length: 0,
    });
  const names = functions.flatMap((each) => each.name || []);
  const choices = names.length > 0 ? ` Its functions are ${listed(names, 8)}.` : '';
  throw new BitloomError(`The program has no function ${quoted(name)} to start at.${choices}`);
}

/** In the order in which an initialiser fills them. */
function fieldsOf(type: Type, name = '', offset = 0, bits = widthOf(type)): FormatField[] {
  if (type.kind === 'array')
    return range(type.length ?? 0).flatMap((index) =>
      fieldsOf(type.of, `${name}.${index}`, offset + index * widthOf(type.of)),
    );
  if (type.kind === 'struct')
    return membersOf(type)
      .filter((member) => member.name !== undefined || member.bits === undefined)
      .flatMap((member) =>
        fieldsOf(
          member.type,
          [name, member.name].filter(Boolean).join('.'),
          offset + member.bitOffset,
          member.bits,
        ),
      );
  const float = bits === 32 ? 'float' : 'double';
  const own: FieldType = type.kind === 'float' ? { kind: 'float', float } : { kind: 'integer' };
  return [{ name, offset, bits, isSigned: isSigned(type), type: own, pieces: [{ offset, bits, from: 0 }] }];
}

function describeFunction(
  { name, place, parameters, type }: CFunction,
  frame: Frame,
  packets: PacketRange,
): SourceFunction {
  return {
    ...{ name, place, packets },
    parameters: parameters.map((parameter, index) => ({
      name: parameter.name,
      type: typeName(parameter.type),
      register: frame.parameters[index],
      element: parameter.type.kind === 'pointer' ? formatOf(parameter.type.to) : undefined,
      members: parameter.type.kind === 'struct' ? fieldsOf(parameter.type) : undefined,
      isFree: parameter.isFree === true,
    })),
    result: frame.result && { type: typeName(type.result), register: frame.result },
  };
}

/** Lowers C to the machine's packets, one for each operator. */
export function* compilingC(source: string, options: COptions = {}): Work<Program> {
  checkSource(source);
  const unit = yield* parsing(source, yield* preprocessing(source), intrinsicNamed, options.types);
  const entry = entryOf(unit.functions, options.entry);
  const [emitter, mistakes] = [new Emitter(source), new Mistakes()];
  const { packets, registers } = emitter;
  const storage = new Storage(emitter, unit);
  const [data, globals] = [storage.data(mistakes), new Set(unit.globals)];
  const [functions, variables]: [SourceFunction[], SourceVariable[]] = [[], []];
  let reported = 0;
  for (const [owner, frame] of storage.frames) {
    const from = packets.length;
    if (from - reported > 1024) {
      reported = from;
      yield { task: 'Compiling', done: functions.length, unit: 'function', total: unit.functions.length };
    }
    lowerFunction({
      ...{ emitter, storage, mistakes, globals, variables, frame, function: owner },
      ...{ inScope: [], labels: new Map(), cases: new Map(), end: newLabel('the end'), height: 0 },
    });
    functions.push(describeFunction(owner, frame, { from, to: packets.length }));
  }
  mistakes.throwAny();

  const [frame, described] = [storage.frames.get(entry) as Frame, functions[unit.functions.indexOf(entry)]];
  if (frame.bytes > STACK_BYTES) fail(STACK_OVERFLOW, entry.place);
  for (const { name, register } of described.parameters) registers.alias(name, register);
  const stackPointers = [storage.stackPointer, ...(frame.base ? [frame.base] : [])];
  return {
    byteOrder: 'little',
    settings: { width: 64, core: CORE, issue: 1, fetch: 1 },
    ...{ registers, data, packets },
    packetAt: new Map(range(packets.length + 1).map((index) => [packetAddress(index), index])),
    labels: new Map(functions.flatMap(({ name, packets }) => (name ? [[name, [packets.from]]] : []))),
    entry: described.packets.from,
    startingValues: [
      ...stackPointers.map((register): [Register, bigint] => [register, BigInt(STACK_TOP - frame.bytes)]),
      [frame.returnAddress, BigInt(packetAddress(packets.length))],
    ],
    forbidden: STRAYED,
    source: {
      functions,
      entry: described,
      variables: [
        ...unit.globals.map((each) => describeVariable(each, storage.homeOf(each), 0, packets.length)),
        ...variables,
      ],
      registers: emitter.descriptions,
    },
  };
}
