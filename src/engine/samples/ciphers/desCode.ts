import { range } from '../../bits/word.ts';
import { benesControls, byCross, byGrp, byOmflip, byTable } from '../../compiler/methods.ts';
import type { Block } from '../../machine/program.ts';
import type { Mapping } from '../../permutation/mapping.ts';

/** Straight-line code for any core of `perm` or `momr`, with any way to permute a word. */

export const BFLY_CORES = ['ldstate', 'pair', 'long', 'bundle', 'superscalar', 'vliw'] as const;

export interface Target {
  isa: 'perm' | 'momr';
  core: (typeof BFLY_CORES)[number] | 'plain' | 'method1' | 'method2';
  issue?: number;
  /** `perm` is the chain of six PERM in `momr`. */
  method: 'tables' | 'grp' | 'omflip' | 'cross' | 'bfly' | 'perm';
}

export interface Permuter {
  /** Its input must be in this register, which it may overwrite. */
  source: string;
  into: (target: string) => void;
}

interface Line {
  text: string;
  reads: string[];
  writes?: string;
  /** Set for a BFLY with its .ctl, which fill a long word. */
  isPair?: boolean;
}

const BY_STAGES = { grp: byGrp, omflip: byOmflip, cross: byCross };
const [FIRST_CONTROL, REGISTERS_EACH] = [24, 8];
const [FIRST_TABLE, TABLE_BYTES] = [0x2000, 0x4000];
const partRegister = (index: number) => `r${11 + index}`;

/** A network cannot drop bits, so the unwanted ones go to the places that nothing reads. */
export function completed(mapping: Mapping): number[] {
  const unwanted = range(64).filter((input) => !mapping.includes(input));
  return range(64).map((output) =>
    (mapping[output] ?? -1) < 0 ? (unwanted.pop() as number) : mapping[output],
  );
}

export class CipherCode {
  readonly registers: Record<string, bigint> = {};
  readonly memory: Block[] = [];
  readonly target: Target;
  private readonly lines: Line[] = [];
  private permuters = 0;
  /** On the LdState core: the first control register of the permutation that the unit holds. */
  private held?: string;

  constructor(target: Target) {
    this.target = target;
  }

  put(name: string, target: string, ...sources: (string | number)[]): string {
    const operands = this.target.isa === 'momr' ? [...sources, target] : [target, ...sources];
    const reads = [...(sources.join().match(/r\d+/g) ?? []), ...(name === 'dep' ? [target] : [])];
    this.lines.push({ text: `${name} ${operands.join(', ')}`, reads, writes: target });
    return target;
  }

  store(source: string, address: number): void {
    this.lines.push({ text: `st ${source}, ${address}(r0)`, reads: [source] });
  }

  /** Each field of `source` picks a word of its table, and the words are ORed. */
  lookUp(target: string, source: string, bits: number, tables: number[]): void {
    const parts = tables.map((_, byte) => this.put('extr', partRegister(byte), source, 8 * byte, bits));
    for (const [byte, part] of parts.entries()) this.put('ld', part, `${tables[byte]}(${part}*8)`);
    for (let gap = 1; gap < parts.length; gap *= 2)
      for (let index = 0; index + gap < parts.length; index += 2 * gap)
        this.put('or', 2 * gap >= parts.length ? target : parts[index], parts[index], parts[index + gap]);
  }

  /** Each gets registers of its own, in the order that the register-pair core needs. */
  permuter(mapping: Mapping): Permuter {
    const index = this.permuters++;
    const names = range(REGISTERS_EACH).map(
      (offset) => `r${FIRST_CONTROL + REGISTERS_EACH * index + offset}`,
    );
    const [source, c3, between, c6, c1, c2, c4, c5] = names;
    const controls = [c1, c2, c3, c4, c5, c6];
    const { method } = this.target;
    if (method === 'tables')
      return { source, into: this.byTables(mapping, source, FIRST_TABLE + TABLE_BYTES * index) };
    const gather = completed(mapping);
    const staged = method === 'bfly' || method === 'perm' ? undefined : BY_STAGES[method](gather);
    const words = staged ? Object.values(staged.constants) : benesControls(gather).flat();
    for (const [place, word] of words.entries()) this.registers[controls[place]] = word;
    if (method === 'bfly')
      return { source, into: (target) => this.byButterflies([source, between, target], controls) };
    if (this.target.core === 'method2')
      return { source, into: (target) => this.byGroups(source, target, controls) };
    const mnemonics = staged?.lines.map((line) => line.split(' ')[0]) ?? controls.map(() => 'PERM');
    return {
      source,
      into: (target) => {
        for (const [link, name] of mnemonics.entries())
          this.put(name, target, link === 0 ? source : target, controls[link]);
      },
    };
  }

  private byTables(mapping: Mapping, source: string, address: number): Permuter['into'] {
    const [{ bytes }] = byTable(mapping).memory as Block[];
    const oneTable = TABLE_BYTES / 8;
    this.memory.push({ address, bytes });
    const tables = range(bytes.length / oneTable).map((byte) => address + oneTable * byte);
    return (target) => this.lookUp(target, source, 8, tables);
  }

  private byGroups(source: string, target: string, controls: string[]): void {
    for (const first of [0, 3]) {
      this.put('PERM,gs', target, first === 0 ? source : target, controls[first]);
      this.put('PERM,gc', target, controls[first + 1], controls[first + 2]);
    }
  }

  /** `words` are the registers before, between and after the two networks. */
  private byButterflies(words: string[], controls: string[]): void {
    const { core } = this.target;
    for (const [half, name] of ['bfly', 'ibfly'].entries()) {
      const [[from, to], [first, second, third]] = [words.slice(half), controls.slice(3 * half)];
      if (core === 'long') this.put(name, to, from, first, second, third);
      else if (core === 'pair') this.put(name, to, from, first);
      else if (core === 'ldstate') {
        if (this.held !== controls[0])
          this.lines.push({ text: `ldstate.${name} ${first}, ${second}`, reads: [] });
        this.put(name, to, from, third);
      } else {
        const text = `${name}.ctl ${first}, ${second}${core === 'vliw' ? ' || ' : '\n'}${name} ${to}, ${from}, ${third}`;
        this.lines.push({ text, reads: [from], writes: to, isPair: true });
      }
    }
    this.held = controls[0];
  }

  /** Two neighbours share a long word if the second does not need the first. */
  private longWords(): string[] {
    const words: Line[][] = [];
    for (const line of this.lines) {
      const last = words.at(-1);
      const [{ writes = '', isPair }] = last ?? [line];
      const fits =
        last?.length === 1 &&
        !isPair &&
        !line.isPair &&
        writes !== line.writes &&
        !line.reads.includes(writes);
      if (fits) last.push(line);
      else words.push([line]);
    }
    return words.map((word) => word.map(({ text }) => text).join(' || '));
  }

  get source(): string {
    const { core, issue } = this.target;
    const body = core === 'vliw' ? this.longWords() : this.lines.map(({ text }) => text);
    return [`.core ${core}`, ...(issue ? [`.issue ${issue}`] : []), ...body].join('\n');
  }
}
