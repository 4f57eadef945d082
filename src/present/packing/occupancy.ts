import { range } from '../../engine/bits/word.ts';
import { guestIn, hostIn } from '../../engine/dialects/bsx/pairs.ts';
import { ALONE, pairOf } from '../../engine/dialects/bsx/registers.ts';
import type { Machine } from '../../engine/machine/machine.ts';
import type { Variable } from '../../engine/packing/registers/interference.ts';
import type { GuestPlacement } from '../../engine/packing/registers/schemes.ts';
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
  private readonly hosts: (Variable | undefined)[];
  private readonly guests: (Variable | undefined)[] = [];
  private readonly listing: Emitted[];
  private readonly placement: GuestPlacement;
  private readonly hueOf: (variable: Variable) => number;

  constructor(variables: Variable[], count: number, listing: Emitted[], placement: GuestPlacement) {
    this.hosts = range(count).map((colour) =>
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
      ldr: `${name} comes from memory`,
      str: `${name} goes to memory`,
      ssw: `${name} goes to memory, in case it is evicted`,
      movlh: `${name} moves in upstairs`,
      smv: isInRegister ? `${name} moves in upstairs` : `${name} or its host is too wide to share`,
      movhl: `${name} comes down, with no load`,
      emv: isInRegister ? `${name} is still upstairs` : `${name} is not upstairs`,
      sld: isSkipped ? 'the load is skipped' : `${name} must come from memory`,
    };
    return effects[text.replace(/^(\S+: )*/, '').split(' ')[0]];
  }

  /** For each register, its variables as they are now. */
  registersIn(machine: Machine): LaneBox[][] {
    return this.hosts.map((host, index) => {
      const register = machine.program.registers.all[index];
      const [word, pair] = [machine.read(register), machine.read(pairOf(register))];
      if (pair === ALONE) return [this.boxOf(host, word, 0, 2 * HALF)];
      return [
        this.boxOf(host, hostIn(word, pair), 0, HALF),
        this.boxOf(this.guests[index], guestIn(word), HALF, HALF),
      ];
    });
  }

  /** It follows the whole run, and keeps a moment for each of the first steps. */
  readonly watch = (machine: Machine, line: number, isSkipped: boolean): void => {
    const emitted = this.listing[line];
    const { spill, defines, text } = emitted;
    const hostRegister = spill && this.placement.hosts.get(spill.variable);
    for (const variable of defines) this.hosts[variable.colour ?? 0] = variable;
    if (hostRegister !== undefined && !spill?.isReload && !text.includes('ssw '))
      this.guests[hostRegister] = spill?.variable;
    let evicted: string | undefined;
    for (const [index, guest] of this.guests.entries()) {
      if (!guest || machine.read(pairOf(machine.program.registers.all[index])) !== ALONE) continue;
      if (!spill)
        evicted = `${this.hosts[index]?.name} takes the whole of r${index}, and evicts ${guest.name}`;
      this.guests[index] = undefined;
    }
    if (this.moments.length >= STEPS_SHOWN) return;
    const registers = this.registersIn(machine);
    const effect =
      evicted ??
      this.describeSpill(
        emitted,
        isSkipped,
        hostRegister !== undefined && registers[hostRegister].length > 1,
      );
    this.moments.push({
      line,
      registers,
      isEviction: evicted !== undefined,
      sentence: effect
        ? `“${text}”: ${effect}.`
        : `“${text}” moves no guest. The registers hold ${listed(registers.flat().map((box) => box.text))}.`,
    });
  };
}
