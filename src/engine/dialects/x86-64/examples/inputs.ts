import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { ones } from '../../../bits/word.ts';
import type { Executed } from '../../../machine/machine.ts';
import type { Action, Address, Assignment, Register, Source } from '../../../machine/operation.ts';
import { addressRegisters, placesIn } from '../../../machine/operation.ts';
import { isPlainCopy, unitMovedBy } from '../../../machine/provenance.ts';
import type { LaneParameters } from '../../../subwords/meaning.ts';
import { kindOfRegister } from '../registers.ts';
import {
  bytesText,
  controlValue,
  countingBytes,
  floatBitsOf,
  floats,
  indices,
  laneNumbers,
  letters,
  numberText,
  scalarNumber,
} from './values.ts';

/** Chooses an example's inputs from what its instruction reads, and from how it uses each source. */

/** Where each pointer starts, by the end of its name. */
const POINTERS: Record<string, number> = { si: 0x100, di: 0x140, bp: 0x1e0, sp: 0x1c0 };

/** vzeroupper writes every register, and a few are enough to see that. */
const MOST_SHOWN = 3;

const startOf = ({ name }: Register) => POINTERS[name.slice(-2)];
const isGeneral = ({ name }: Register) => kindOfRegister(name)?.startsWith('r');

const isMask = (place: Source) => place.kind === 'register' && /^k\d$/.test(place.name);

/** However few the lanes, it chooses some and leaves out some. */
const MASK = 0xb6db_6db6_db6d_b6ddn;

class Inputs {
  /** The first value that a place is given stays. */
  readonly lines = new Map<string, string>();
  private turn = 0;
  private readonly name: string;
  private readonly wanted?: LaneParameters;

  constructor(name: string, wanted?: LaneParameters) {
    this.name = name;
    this.wanted = wanted;
  }

  private nameOf(place: Register | Address): string {
    if (place.kind === 'register') return place.name;
    return `[0x${(startOf(place.terms[0].register) + place.offset).toString(16).toUpperCase()}]`;
  }

  give(place: Source, value: bigint | string, isDecimal?: boolean): void {
    if (place.kind === 'literal' || this.lines.has(this.nameOf(place))) return;
    const written = (number: bigint) =>
      place.kind === 'memory' ? bytesText(number, place.width) : numberText(number, place.width, isDecimal);
    this.lines.set(this.nameOf(place), typeof value === 'string' ? value : written(value));
  }

  controlFor(source: Source): bigint {
    return isMask(source) ? MASK & ones(source.width) : controlValue(this.name, source.width, this.wanted);
  }

  /** The size of the lanes that it moves whole, if that is all that it does. */
  private letterBits({ operation, sources, target }: Assignment): number | undefined {
    if (operation.flow !== 'move' || target.width < 8) return undefined;
    const values = sources.map((source) =>
      source.kind === 'literal' ? source.value : this.controlFor(source),
    );
    const executed = { operation, sources, target, values } as Executed;
    // These move a whole word, whose bytes are still worth telling apart.
    if (isPlainCopy(executed) || this.name.startsWith('cmov')) return 8;
    const unit = unitMovedBy(executed, 64);
    return unit >= 8 ? unit : undefined;
  }

  giveSources(assignment: Assignment): void {
    const { operation, sources } = assignment;
    const letterBits = this.letterBits(assignment);
    for (const [index, source] of sources.entries()) {
      if (source.kind === 'literal' || source.width === 1 || this.lines.has(this.nameOf(source))) continue;
      const { width } = source;
      if (operation.controls?.includes(index) && this.name !== 'cmpxchg') {
        this.give(source, this.controlFor(source));
        continue;
      }
      const turn = this.turn++;
      const floatBits = floatBitsOf(operation, index);
      const isScalar =
        source.kind === 'register' ? isGeneral(source) : operation.showLane === undefined && width <= 64;
      // The last source has no negative float, for the sake of the square roots.
      if (floatBits) this.give(source, floats(width, floatBits, [1, 0, 2][sources.length - 1 - index]));
      else if (letterBits && source.kind === 'memory') this.give(source, countingBytes(width));
      else if (letterBits) this.give(source, letters(Math.max(1, width / letterBits), turn));
      else if (isScalar)
        this.give(
          source,
          scalarNumber(width, turn),
          width < 64 && operation.flow !== 'bitwise' && operation.flow !== 'move',
        );
      else this.give(source, laneNumbers(width, turn));
    }
  }
}

/** The values that an instruction needs so as not to fault, or to have something to show. */
function giveNeeded(inputs: Inputs, { name, operands }: Form, values: unknown[], action: Action): void {
  const [first] = action.assignments;
  if (/^i?div$/.test(name)) {
    inputs.give(first.sources[0], 0n);
    inputs.give(first.sources[2], 7n);
  }
  if (name === 'lea') inputs.give((values[1] as Address).terms[1].register, 3n);
  if (name.startsWith('rep')) {
    for (const start of ['[0x100]', '[0x140]'].slice(0, /cmps|scas/.test(name) ? 2 : 1))
      inputs.lines.set(start, bytesText(countingBytes(256), 256));
  }
  if (/^v?pcmpeq/.test(name)) {
    const [a, b] = first.sources;
    const half = ones(a.width / 2);
    inputs.give(a, laneNumbers(a.width, 0));
    inputs.give(b, (laneNumbers(a.width, 0) & ~half) | (laneNumbers(a.width, 1) & half));
  }
  if (name === 'syscall') inputs.lines.set('rax', '60');
  if (!name.includes('gather')) return;
  const { index } = values[1] as { index: Register };
  inputs.give(index, indices(index.width, operands[1].name.includes('32') ? 32 : 64));
  inputs.lines.set('[0x100]', bytesText(countingBytes(512), 512));
}

/** With `hasStack`, the stack pointer is set already. */
export function inputsFor(
  form: Form,
  values: unknown[],
  action: Action,
  hasStack: boolean,
  wanted?: LaneParameters,
): string[] {
  const inputs = new Inputs(form.name, wanted);
  giveNeeded(inputs, form, values, action);
  const isOnStack = (place: Source) => hasStack && addressRegisters(place).some(({ name }) => name === 'rsp');
  const places = [...placesIn(action), ...(values as Source[])];
  for (const pointer of places.flatMap(addressRegisters).filter(startOf))
    inputs.give(pointer, `0x${startOf(pointer).toString(16).toUpperCase()}`);
  if (hasStack) inputs.lines.set('rsp', '');

  for (const place of places.filter((place) => isMask(place) && (place as Register).name === 'k1'))
    inputs.give(place, inputs.controlFor(place));
  // GFNI looks at both its sources, but only the last is an example's matrix.
  for (const register of action.dynamic?.by.slice(form.name.includes('gf2p8') ? 1 : 0) ?? [])
    if (register.width > 1) inputs.give(register, inputs.controlFor(register));
  for (const source of action.branch?.sources ?? [])
    if (source.kind === 'register' && /cx$/.test(source.name)) inputs.give(source, 3n);
  // Only the flags are written by a comparison, so they may be the first to read a source.
  for (const assignment of action.assignments
    .slice(0, MOST_SHOWN)
    .filter(({ sources }) => !sources.some(isOnStack))) {
    if (!assignment.isSideEffect || assignment.target.width === 1) inputs.giveSources(assignment);
  }
  return [...inputs.lines].flatMap(([name, value]) => (value === '' ? [] : `${name} = ${value}`));
}
