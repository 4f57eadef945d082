import { range } from '../../bits/word.ts';
import { guestIn, hostIn } from '../../dialects/bsx/pairs.ts';
import { ALONE, pairOf } from '../../dialects/bsx/registers.ts';
import { spelt } from '../../lanes/arithmetic.ts';
import type { Machine } from '../../machine/machine.ts';
import type { LaneBox } from '../../sheets/types.ts';
import { listed } from '../../text/phrases.ts';
import type { Variable } from '../li/interference.ts';
import type { Lodging } from '../li/schemes.ts';
import type { Emitted } from '../li/spilling.ts';

const STEPS_SHOWN = 400;
const HALF = 16;

export interface Moment {
  line: number;
  sentence: string;
  /** For each register, who is in it. */
  registers: LaneBox[][];
  isEviction: boolean;
}

/** Follows who lives in each register's two halves, as allocated code runs. */
export class Storeys {
  readonly moments: Moment[] = [];
  private readonly hosts: (Variable | undefined)[];
  private readonly guests: (Variable | undefined)[] = [];
  private readonly listing: Emitted[];
  private readonly lodging: Lodging;
  private readonly hueOf: (variable: Variable) => number;

  constructor(variables: Variable[], count: number, listing: Emitted[], lodging: Lodging) {
    this.hosts = range(count).map((colour) =>
      variables.find((variable) => variable.isLiveAtEntry && variable.colour === colour),
    );
    this.listing = listing;
    this.lodging = lodging;
    this.hueOf = (variable) => variables.indexOf(variable) / variables.length;
  }

  private boxOf(variable: Variable | undefined, value: bigint, from: number, bits: number): LaneBox {
    return {
      from,
      bits,
      text: variable ? `${variable.name} = ${spelt(BigInt.asIntN(2 * HALF, value))}` : 'free',
      hue: variable && this.hueOf(variable),
    };
  }

  private deedOf({ text, spill }: Emitted, isSkipped: boolean, isLodged: boolean): string {
    if (!spill) return '';
    const { name } = spill.variable;
    const deeds: Record<string, string> = {
      ldr: `${name} comes from memory`,
      str: `${name} goes to memory`,
      ssw: `${name} goes to memory, in case it is evicted`,
      movlh: `${name} moves in upstairs`,
      smv: isLodged ? `${name} moves in upstairs` : `${name} or its host is too wide to share`,
      movhl: `${name} comes down, with no load`,
      emv: isLodged ? `${name} is still upstairs` : `${name} is not upstairs`,
      sld: isSkipped ? 'the load is skipped' : `${name} must come from memory`,
    };
    return deeds[text.replace(/^(\S+: )*/, '').split(' ')[0]];
  }

  readonly watch = (machine: Machine, line: number, isSkipped: boolean): void => {
    if (this.moments.length >= STEPS_SHOWN) return;
    const emitted = this.listing[line];
    const { spill, defines, text } = emitted;
    const home = spill && this.lodging.hosts.get(spill.variable);
    for (const variable of defines) this.hosts[variable.colour ?? 0] = variable;
    if (home !== undefined && !spill?.isReload && !text.includes('ssw ')) this.guests[home] = spill?.variable;
    let evicted: string | undefined;
    const registers = this.hosts.map((host, index) => {
      const register = machine.program.registers.all[index];
      const [word, pair] = [machine.read(register), machine.read(pairOf(register))];
      const guest = this.guests[index];
      if (pair !== ALONE)
        return [this.boxOf(host, hostIn(word, pair), 0, HALF), this.boxOf(guest, guestIn(word), HALF, HALF)];
      if (guest && !spill) evicted = `${host?.name} takes the whole of r${index}, and evicts ${guest.name}`;
      this.guests[index] = undefined;
      return [this.boxOf(host, word, 0, 2 * HALF)];
    });
    const deed = evicted ?? this.deedOf(emitted, isSkipped, home !== undefined && registers[home].length > 1);
    this.moments.push({
      line,
      registers,
      isEviction: evicted !== undefined,
      sentence: deed
        ? `“${text}”: ${deed}.`
        : `“${text}” moves no guest. The registers hold ${listed(registers.flat().map((box) => box.text))}.`,
    });
  };
}
