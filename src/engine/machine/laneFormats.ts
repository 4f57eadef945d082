import { greatest } from 'd3-array';
import { ones } from '../bits/word.ts';
import { type DataFlow, dataSourcesOf, type Value } from './dataFlow.ts';
import type { Input } from './inputs.ts';
import type { Executed, Resolved } from './machine.ts';
import { isMapped } from './operation.ts';
import { feedsOf, isControl, isPlainCopy, unitMovedBy } from './provenance.ts';
import type { SourceInfo } from './sourceInfo.ts';
import type { LaneFormat } from './typedValues.ts';

/** Registers have no types, so a word takes its lanes from the instruction that made it, or else from one that reads it. */

export const WIDEST_SCALAR = 64;

function laneBitsOf(
  { operation: { flow, meaning, laneSizes } }: Executed,
  source?: number,
): number | undefined {
  if (typeof flow === 'object')
    return isMapped(flow) && source !== undefined ? flow.sourceBits[source] : flow.laneBits;
  return laneSizes?.(source) ?? (meaning?.job === 'shift' ? meaning.laneBits : undefined);
}

/** A lane of all ones is shown differently in each type. */
function kindShownAs(text: string): LaneFormat['kind'] {
  if (text === 'NaN') return 'float';
  if (text === 'yes') return 'mask';
  return text.startsWith('−') ? 'signed' : 'unsigned';
}

/** One whole number in a general register has no lanes. */
function ifLaned(format: LaneFormat | undefined, width: number): LaneFormat | undefined {
  if (!format || format.bits < 8 || width % format.bits !== 0) return undefined;
  return format.bits < width || format.kind === 'float' ? format : undefined;
}

/** How an instruction reads a source, or with no source writes its result. */
function ownFormatOf(executed: Executed, source?: number): LaneFormat | undefined {
  const { showLane, meaning } = executed.operation;
  const bits = laneBitsOf(executed, source);
  if (bits === undefined || (source !== undefined && isControl(executed, source))) return undefined;
  const shown = showLane && bits <= WIDEST_SCALAR ? kindShownAs(showLane(ones(bits), source)) : undefined;
  const place = source === undefined ? executed.target : executed.sources[source];
  return ifLaned({ bits, kind: shown ?? meaning?.sign ?? 'bits' }, place.width);
}

/** A shuffle knows the size of its lanes, but not their type, and moves smaller lanes as well. */
const ifTyped = (format?: LaneFormat) => (format?.kind === 'bits' ? undefined : format);

/** Wrapping arithmetic, a test for equality and a move are the same for signed and unsigned lanes. */
function ignoresSign({ operation: { flow, meaning } }: Executed): boolean {
  if (meaning) return meaning.sign === undefined;
  return typeof flow === 'object' ? 'carries' in flow && flow.carries : flow === 'move';
}

/** The instruction's own format, or `held` where it can be read as either. */
export function formatReadBy(
  executed: Executed,
  source: number | undefined,
  held?: LaneFormat,
): LaneFormat | undefined {
  const own = ownFormatOf(executed, source);
  if (held && own?.kind === 'bits' && held.bits <= own.bits) return held;
  if (!own || own.bits !== held?.bits) return own ?? held;
  if (executed.operation.flow === 'move' && held.kind !== 'bits') return held;
  const isInteger = ({ kind }: LaneFormat) => kind === 'signed' || kind === 'unsigned';
  const keepsText = held.kind === 'text' && source !== undefined;
  return isInteger(own) && (isInteger(held) || keepsText) && ignoresSign(executed) ? held : own;
}

export class LaneFormats {
  private readonly flow: DataFlow;
  private readonly source?: SourceInfo;
  private readonly typedInputs: Input[];
  private readonly formats = new Map<Value, LaneFormat | undefined>();

  constructor(flow: DataFlow, inputs: readonly Input[], source?: SourceInfo) {
    this.source = source;
    this.flow = flow;
    this.typedInputs = inputs.filter(({ format }) => format);
    const fill = (values: Value[], formatOf: (value: Value) => LaneFormat | undefined) => {
      for (const value of values)
        if (!this.formats.get(value) && !this.typeOf(value.place)) this.formats.set(value, formatOf(value));
    };
    fill(flow.values, (value) => this.fromWriter(value));
    fill(flow.values.toReversed(), (value) => this.fromReaders(value));
    fill(flow.values, (value) => this.fromWriter(value) ?? this.fromShuffle(value));
    fill(flow.values.toReversed(), (value) => this.fromReaders(value));
  }

  of(value: Value): LaneFormat | undefined {
    return ifLaned(this.typeOf(value.place), value.place.width) ?? this.formats.get(value);
  }

  /** In C a register does have a type, unless it is a vector of integers of x86. */
  private typeOf(place: Resolved): LaneFormat | undefined {
    return place.kind === 'register' ? ifTyped(this.source?.registers[place.index]?.format) : undefined;
  }

  /** The format of a place once `step` steps have run. */
  at(place: Resolved, step: number): LaneFormat | undefined {
    if (this.typeOf(place)) return ifLaned(this.typeOf(place), place.width);
    const written = this.flow.piecesAt(place, step).filter(({ value }) => value);
    const { value } = greatest(written, ({ width }) => width) ?? {};
    const isStale = !value && this.flow.start > 0 && place.kind === 'register';
    return ifLaned(value ? this.of(value) : isStale ? undefined : this.declared(place, step), place.width);
  }

  /** The type that the inputs give a register, or an array that holds the place. */
  declared(place: Resolved, step: number): LaneFormat | undefined {
    const covers = (input: Input) =>
      'register' in input
        ? place.kind === 'register' && place.index === input.register.index
        : place.kind === 'bytes' &&
          place.address >= input.address &&
          place.address < input.address + input.bytes.length;
    return this.typedInputs.findLast((input) => input.step <= step && covers(input))?.format;
  }

  private fromWriter(value: Value): LaneFormat | undefined {
    const { place, step, made } = value;
    if (!made)
      return this.flow.start > 0 && place.kind === 'register'
        ? undefined
        : ifLaned(this.declared(place, step), place.width);
    const { executed } = made;
    const held = dataSourcesOf(value)
      .map((source) => this.of(source))
      .filter((format) => format !== undefined);
    // A mask selects among the lanes of the other source.
    const inherited = held.find(({ kind }) => kind !== 'mask') ?? held[0];
    if (ifTyped(ownFormatOf(executed))) return formatReadBy(executed, undefined, inherited);
    return inherited && this.passes(executed, inherited) ? ifLaned(inherited, place.width) : undefined;
  }

  /** Whether lanes of this format come through an instruction as lanes. */
  private passes(executed: Executed, { bits }: LaneFormat): boolean {
    const { flow } = executed.operation;
    if (flow === 'move') return unitMovedBy(executed, bits) === bits;
    return (
      flow === 'bitwise' || (ownFormatOf(executed)?.kind === 'bits' && ownFormatOf(executed)?.bits === bits)
    );
  }

  private fromReaders({ readers, place }: Value): LaneFormat | undefined {
    for (const { value, source } of readers) {
      const { executed } = value.made as NonNullable<Value['made']>;
      const later = this.of(value);
      const passed = later && this.passes(executed, later) ? later : undefined;
      const steers = isControl(executed, source);
      const asControl: LaneFormat | undefined =
        later && executed.target.width === place.width ? { bits: later.bits, kind: 'unsigned' } : undefined;
      const format = ifLaned(
        steers ? asControl : (ifTyped(ownFormatOf(executed, source)) ?? passed),
        place.width,
      );
      // A number that is given to every lane has no lanes of its own.
      const isOneNumber = (own: LaneFormat) =>
        !steers &&
        place.width <= WIDEST_SCALAR &&
        own.kind !== 'float' &&
        feedsOf(executed, ones(executed.target.width))[source] >> BigInt(own.bits) === 0n;
      if (format && !isOneNumber(format)) return format;
    }
    return undefined;
  }

  /** Where no arithmetic is near, a shuffle still tells the size of its lanes. */
  private fromShuffle({ made, place }: Value): LaneFormat | undefined {
    const own = made && ownFormatOf(made.executed);
    if (own || made?.executed.operation.flow !== 'move' || place.width <= WIDEST_SCALAR) return own;
    if (isPlainCopy(made.executed) || made.sources.every((pieces) => pieces.length === 0)) return undefined;
    return ifLaned({ bits: unitMovedBy(made.executed, WIDEST_SCALAR), kind: 'bits' }, place.width);
  }
}
