import type { Place } from '../../errors.ts';
import {
  type Action,
  addressRegisters,
  assign,
  COPY,
  type Label,
  literal,
  type Operation,
  type Register,
  type Source,
  sideEffect,
} from '../../machine/operation.ts';
import { type Packet, packetFor, type Statement } from '../../machine/packet.ts';
import { Registers } from '../../machine/registers.ts';
import type { SourceInfo } from '../../machine/sourceInfo.ts';
import { jumpTo } from '../../semantics/wholeWord.ts';
import { withCommas } from '../../text/phrases.ts';
import { fail } from '../errors.ts';
import type { Span } from '../tree.ts';
import { formatOf, pointerTo, type Type, typeName, VOID, widthOf } from '../types.ts';

const MAX_OPERATORS = 20_000;
const MAX_VALUE_BYTES = 1024;
const MAX_LABEL_LENGTH = 24;
const MAX_TEXT_LENGTH = 2000;

export const POINTER = pointerTo(VOID);

/** A copy that a sentence does not mention. */
export const SILENT: Operation = { ...COPY, describe: () => '' };

export const newLabel = (name: string): Label => ({ name, packet: -1 });

type Role = SourceInfo['registers'][number]['role'];

/** The packets and registers of a program, as they are made. */
export class Emitter {
  readonly packets: Packet[] = [];
  readonly registers = new Registers([], true);
  readonly descriptions: SourceInfo['registers'] = [];
  /** For a variable that was declared with no value, the flag that says whether it has one. */
  readonly setFlags = new Map<Register, Register>();
  /** The variables and temporaries that may still be read, which a recursive call must save. */
  readonly live: Register[] = [];
  /** The statement that the next packet starts. */
  starting?: Place;
  private readonly source: string;
  private readonly nameCounts = new Map<string, number>();
  private lastLabelled = 0;

  constructor(source: string) {
    this.source = source;
  }

  textOf({ place: { offset, length } }: Span): string {
    return this.source.slice(offset, offset + Math.min(length, MAX_TEXT_LENGTH)).replace(/\s+/g, ' ');
  }

  labelOf(span: Span): string {
    const text = span.spelling ?? this.textOf(span);
    const half = MAX_LABEL_LENGTH / 2;
    return text.length <= MAX_LABEL_LENGTH
      ? text
      : `${text.slice(0, half).trimEnd()}…${text.slice(1 - half).trimStart()}`;
  }

  register(id: string, label: string, role: Role, type: Type, width = widthOf(type)): Register {
    const stem = id.toLowerCase();
    const count = (this.nameCounts.get(stem) ?? 0) + 1;
    this.nameCounts.set(stem, count);
    this.descriptions.push({
      role,
      type: typeName(type),
      format: { ...formatOf(type), bits: Math.min(width, formatOf(type).bits) },
    });
    return this.registers.declare(count === 1 ? stem : `${stem}.${count}`, width, label);
  }

  checkValue(type: Type, place: Place): void {
    const bytes = widthOf(type) / 8;
    if (bytes === 0) fail(`A value of type ${typeName(type)} has no bytes.`, place);
    if (bytes > MAX_VALUE_BYTES)
      fail(
        `A struct of ${bytes} bytes is past the limit of 1,024 for a value. Use a pointer or memcpy.`,
        place,
      );
  }

  temporary(span: Span, type: Type, label = this.labelOf(span)): Register {
    this.checkValue(type, span.place);
    const register = this.register('$t', label, 'temporary', type);
    this.live.push(register);
    return register;
  }

  /** Adds to an action the check of each variable that it reads, and the flag of each that it sets. */
  private watchingUnset(action: Action, alsoReads: Source[]): Action {
    const main = action.assignments.filter(({ isSideEffect }) => !isSideEffect);
    const sources = [
      ...main.flatMap((each) => each.sources),
      ...(action.branch?.sources ?? []),
      ...alsoReads,
    ];
    const targets = main.map(({ target }) => target);
    const flagged = (places: Source[]) =>
      places.flatMap((place) => {
        const flag = place.kind === 'register' && this.setFlags.get(place);
        return flag ? [{ flag, name: place.label }] : [];
      });
    const read = flagged([...sources, ...[...sources, ...targets].flatMap(addressRegisters)]);
    const flags = flagged(targets).flatMap(
      ({ flag }) => sideEffect(assign(flag, SILENT, literal(1, 1))).assignments,
    );
    const warns: Action['warns'] = (valueAt) => {
      const unset = read.find(({ flag }) => valueAt(flag) === 0n);
      return unset ? `${unset.name} is read before it has been given a value.` : action.warns?.(valueAt);
    };
    return {
      ...action,
      assignments: [...action.assignments, ...flags],
      warns: read.length > 0 ? warns : action.warns,
    };
  }

  emit(span: Span, instruction: Statement['instruction'], action: Action, alsoReads: Source[] = []): void {
    const [{ packets }, { place }] = [this, span];
    if (packets.length >= MAX_OPERATORS)
      fail(`The program is past the limit of ${withCommas(MAX_OPERATORS)} operators.`, place);
    const statement = { instruction, values: [], address: packets.length, text: this.textOf(span), place };
    const watched = this.setFlags.size > 0 ? this.watchingUnset(action, alsoReads) : action;
    packets.push(Object.assign(packetFor(statement, watched), { startsStatement: this.starting }));
    this.starting = undefined;
  }

  mark(label: Label): void {
    label.packet = this.packets.length;
    this.lastLabelled = label.packet;
  }

  /** A jump that the user did not write takes no step of its own, if the packet before it can make it. */
  goOn(to: Label, span: Span): void {
    const last = this.packets.at(-1);
    const isLabelled = this.lastLabelled === this.packets.length;
    if (last && !isLabelled && !last.branch && !last.dynamic) last.branch = jumpTo(to).branch;
    else if (isLabelled || !last?.branch || last.branch.sources.length > 0)
      this.emit(span, { name: 'jump', summary: 'Goes on at another place.' }, jumpTo(to));
  }
}
