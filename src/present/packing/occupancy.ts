import { range } from '../../engine/bits/word.ts';
import { lowerValueIn, upperValueIn } from '../../engine/dialects/bsx/pairs.ts';
import { ALONE, pairOf } from '../../engine/dialects/bsx/registers.ts';
import type { Machine } from '../../engine/machine/machine.ts';
import type { Variable } from '../../engine/packing/registers/interference.ts';
import type { Placement } from '../../engine/packing/registers/schemes.ts';
import type { Emitted } from '../../engine/packing/registers/spilling.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { listed } from '../../engine/text/phrases.ts';
import type { LaneBox } from '../../figures/bits/data.ts';

const STEPS_SHOWN = 400;
const HALF = 16;

export interface Moment {
  line: number;
  sentence: string;
  /** For each register, its variables. */
  registers: LaneBox[][];
  isEviction: boolean;
}

/** Follows which variables are in each register's two halves, as allocated code runs. */
export class Occupancy {
  readonly moments: Moment[] = [];
  private readonly lower: (Variable | undefined)[];
  private readonly upper: (Variable | undefined)[] = [];
  private readonly listing: Emitted[];
  private readonly placement: Placement;
  private readonly hueOf: (variable: Variable) => number;

  constructor(variables: Variable[], count: number, listing: Emitted[], placement: Placement) {
    this.lower = range(count).map((colour) =>
      variables.find((variable) => variable.isLiveAtEntry && variable.colour === colour),
    );
    this.listing = listing;
    this.placement = placement;
    this.hueOf = (variable) => variables.indexOf(variable) / variables.length;
  }

  private boxOf(variable: Variable | undefined, value: bigint, from: number, bits: number): LaneBox {
    return {
      from,
      bits,
      text: variable ? `${variable.name} = ${formatNumber(BigInt.asIntN(2 * HALF, value))}` : 'free',
      hue: variable && this.hueOf(variable),
    };
  }

  private describeSpill({ text, spill }: Emitted, isSkipped: boolean, isInRegister: boolean): string {
    if (!spill) return '';
    const { name } = spill.variable;
    const effects: Record<string, string> = {
      ldr: `${name} is loaded from memory`,
      str: `${name} is stored in memory`,
      ssw: `${name} is stored in memory, in case it is evicted`,
      movlh: `${name} is packed in the upper half`,
      smv: isInRegister
        ? `${name} is packed in the upper half`
        : `${name} is not packed, since it or the value in the lower half is too wide`,
      movhl: `${name} is read from the upper half, with no load`,
      emv: isInRegister ? `${name} is still in the upper half` : `${name} is not in the upper half`,
      sld: isSkipped ? 'the load is skipped' : `${name} must be loaded from memory`,
    };
    return effects[text.replace(/^(\S+: )*/, '').split(' ')[0]];
  }

  /** For each register, its variables as they are now. */
  registersIn(machine: Machine): LaneBox[][] {
    return this.lower.map((variable, index) => {
      const register = machine.program.registers.all[index];
      const [word, pair] = [machine.read(register), machine.read(pairOf(register))];
      if (pair === ALONE) return [this.boxOf(variable, word, 0, 2 * HALF)];
      return [
        this.boxOf(variable, lowerValueIn(word, pair), 0, HALF),
        this.boxOf(this.upper[index], upperValueIn(word), HALF, HALF),
      ];
    });
  }

  /** It follows the whole run, and keeps a moment for each of the first steps. */
  readonly watch = (machine: Machine, line: number, isSkipped: boolean): void => {
    const emitted = this.listing[line];
    const { spill, defines, text } = emitted;
    const sharedRegister = spill && this.placement.upperHalves.get(spill.variable);
    for (const variable of defines) this.lower[variable.colour ?? 0] = variable;
    if (sharedRegister !== undefined && !spill?.isReload && !text.includes('ssw '))
      this.upper[sharedRegister] = spill?.variable;
    let evicted: string | undefined;
    for (const [index, packed] of this.upper.entries()) {
      if (!packed || machine.read(pairOf(machine.program.registers.all[index])) !== ALONE) continue;
      if (!spill)
        evicted = `${this.lower[index]?.name} now needs all of r${index}, and evicts ${packed.name}`;
      this.upper[index] = undefined;
    }
    if (this.moments.length >= STEPS_SHOWN) return;
    const registers = this.registersIn(machine);
    const effect =
      evicted ??
      this.describeSpill(
        emitted,
        isSkipped,
        sharedRegister !== undefined && registers[sharedRegister].length > 1,
      );
    this.moments.push({
      line,
      registers,
      isEviction: evicted !== undefined,
      sentence: effect
        ? `“${text}”: ${effect}.`
        : `After “${text}”, the registers hold ${listed(registers.flat().map((box) => box.text))}.`,
    });
  };
}
