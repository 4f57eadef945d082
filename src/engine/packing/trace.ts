import type { Machine } from '../machine/machine.ts';
import {
  type Address,
  type Assignment,
  addressRegisters,
  type Register,
  type Source,
} from '../machine/operation.ts';
import type { Packet } from '../machine/packet.ts';
import type { Progress, Work } from '../turns.ts';
import { type Loaded, runThrough } from './programs.ts';
import { FULL_WIDTH, widthOf } from './widths.ts';

const CLASSES = ['add', 'logic', 'shift', 'mul', 'load', 'store', 'branch', 'other'] as const;
const numberOf = (name: (typeof CLASSES)[number]) => CLASSES.indexOf(name);
export const [ADD, SHIFT, MUL] = [numberOf('add'), numberOf('shift'), numberOf('mul')];
export const [LOAD, STORE] = [numberOf('load'), numberOf('store')];

const MEMBERS = [
  ['add', 'sub', 'rsb', 'cmp'],
  ['and', 'or', 'orr', 'xor', 'eor', 'bic', 'not', 'mvn', 'mov', 'li'],
  ['shl', 'shr', 'sar', 'rotl', 'rotr', 'extr', 'dep'],
  ['mul', 'mullo'],
];
const EXECUTIONS_KEPT = 200;

/** A register's place in one instruction, and the widths that it had there. */
export interface Operand {
  register: Register;
  isResult: boolean;
  counts: Uint32Array;
  first: number[];
}

/** What is the same each time an instruction runs. */
export interface Site {
  packet: Packet;
  name: string;
  text: string;
  kind: number;
  main?: Assignment;
  access?: Address;
  /** The places of its two operands, and every register that it waits for or writes. */
  inputs: Source[];
  reads: number[];
  writes: number[];
  operands: Operand[];
}

/** A record for each instruction that was run, field by field. */
export interface Trace {
  sites: Site[];
  length: number;
  /** Of the machine's registers. */
  width: number;
  pcs: Int32Array;
  kinds: Uint8Array;
  /** Its operands, with shifts and bit fields applied, and its result. For an access, the base and the offset. */
  a: BigInt64Array;
  b: BigInt64Array;
  results: BigInt64Array;
  /** Bit 0 is set if `a` came straight from a load, and bit 1 if `b` did. */
  loaded: Uint8Array;
  /** The records that each waits for lie from its `firstProducers` up to the next one's. */
  producers: Int32Array;
  firstProducers: Int32Array;
}

const isRegister = (place: Source): place is Register => place.kind === 'register';

function kindOf(name: string, { branch, assignments }: Packet, access?: Address): number {
  if (branch) return numberOf('branch');
  if (access) return assignments[0].target === access ? STORE : LOAD;
  const arithmetic = MEMBERS.findIndex((names) => names.includes(name));
  return arithmetic >= 0 ? arithmetic : numberOf('other');
}

function siteOf(packet: Packet, isInternal: (register: Register) => boolean): Site {
  const { assignments, branch, guard, statements } = packet;
  const [{ instruction, text }] = statements;
  const { name } = instruction;
  const [main] = assignments as (Assignment | undefined)[];
  const access =
    main && [main.target, ...main.sources].find((place): place is Address => place.kind === 'memory');
  const sources = [...assignments.flatMap((own) => own.sources), ...(branch?.sources ?? [])];
  const read = [...new Set([...sources.filter(isRegister), ...(access ? addressRegisters(access) : [])])];
  const written = assignments.map(({ target }) => target).filter(isRegister);
  const data =
    main?.sources.filter(
      (_, index) => !main.operation.operandsOf || !main.operation.controls?.includes(index),
    ) ?? [];
  const inputs = access ? addressRegisters(access) : data.slice(0, name === 'mov' ? 1 : 2);
  const operandOf = (register: Register, isResult: boolean) =>
    register.width < 8 || register.width > FULL_WIDTH || isInternal(register)
      ? []
      : { register, isResult, counts: new Uint32Array(FULL_WIDTH + 1), first: [] };
  return {
    packet,
    name,
    text,
    kind: kindOf(name, packet, access),
    main,
    access,
    inputs: name === 'rsb' ? inputs.reverse() : inputs,
    reads: [...read, ...(guard ? [guard] : [])].map(({ index }) => index),
    writes: written.map(({ index }) => index),
    operands: [
      ...written.flatMap((own) => operandOf(own, true)),
      ...read.flatMap((own) => operandOf(own, false)),
    ],
  };
}

function grown<List extends Int32Array | Uint8Array | BigInt64Array>(list: List): List {
  const larger = new (list.constructor as new (length: number) => List)(2 * list.length);
  larger.set(list as never);
  return larger;
}

class Recorder {
  readonly trace: Trace;
  private readonly writers: Int32Array;
  private readonly storers = new Map<number, number>();
  private edges = 0;

  constructor({ program }: Loaded) {
    const room = 1024;
    const [pcs, producers, firstProducers] = [0, 1, 2].map(() => new Int32Array(room));
    const [a, b, results] = [0, 1, 2].map(() => new BigInt64Array(room));
    this.trace = {
      sites: program.packets.map((packet) =>
        siteOf(packet, ({ index }) => program.source?.registers[index].role === 'internal'),
      ),
      length: 0,
      width: Math.min(FULL_WIDTH, program.settings.width),
      pcs,
      kinds: new Uint8Array(room),
      a,
      b,
      results,
      loaded: new Uint8Array(room),
      producers,
      firstProducers,
    };
    this.writers = new Int32Array(program.registers.all.length).fill(-1);
  }

  private waitFor(producer = -1): void {
    const { trace } = this;
    if (producer < 0) return;
    if (this.edges === trace.producers.length) trace.producers = grown(trace.producers);
    trace.producers[this.edges++] = producer;
  }

  private profile(machine: Machine, { operands }: Site, isResult: boolean): void {
    for (const operand of operands) {
      if (operand.isResult !== isResult) continue;
      const width = widthOf(
        BigInt.asIntN(Math.min(this.trace.width, operand.register.width), machine.read(operand.register)),
      );
      operand.counts[width]++;
      if (operand.first.length < EXECUTIONS_KEPT) operand.first.push(width);
    }
  }

  private operandsOf(machine: Machine, { main, access, kind }: Site): bigint[] {
    if (!access) {
      const values = main?.sources.map((source) => machine.read(source)) ?? [];
      return main?.operation.operandsOf?.(values) ?? values;
    }
    const [address, index] = [machine.addressOf(access), this.trace.length];
    for (let word = address >> 2; word <= (address + access.width / 8 - 1) >> 2; word++) {
      if (kind === STORE) this.storers.set(word, index);
      else this.waitFor(this.storers.get(word));
    }
    const base = access.terms.length > 0 ? machine.read(access.terms[0].register) : 0n;
    return [base, BigInt(address) - base];
  }

  step(machine: Machine): void {
    const { trace, writers } = this;
    const { width } = trace;
    const index = trace.length;
    if (index + 1 === trace.pcs.length) {
      for (const field of ['pcs', 'kinds', 'a', 'b', 'results', 'loaded', 'firstProducers'] as const)
        Object.assign(trace, { [field]: grown(trace[field]) });
    }
    const site = trace.sites[machine.next];
    const isSkipped = machine.skips(site.packet);
    trace.pcs[index] = machine.next;
    trace.kinds[index] = isSkipped ? numberOf('other') : site.kind;
    for (const register of site.reads) this.waitFor(writers[register]);
    if (!isSkipped) {
      const [a = 0n, b = 0n] = machine.faulting(() => this.operandsOf(machine, site));
      trace.a[index] = BigInt.asIntN(width, a);
      trace.b[index] = BigInt.asIntN(width, b);
      for (const [place, input] of site.inputs.entries())
        if (isRegister(input) && trace.kinds[writers[input.index]] === LOAD)
          trace.loaded[index] |= 1 << place;
      this.profile(machine, site, false);
    }
    machine.step();
    if (!isSkipped) {
      const { main, kind, name } = site;
      const sum = name === 'add' ? trace.a[index] + trace.b[index] : trace.a[index] - trace.b[index];
      // A comparison's result is no register's, and a bit field's is only part of one.
      trace.results[index] = BigInt.asIntN(
        width,
        kind === ADD ? sum : main?.target.kind === 'register' ? machine.read(main.target) : 0n,
      );
      this.profile(machine, site, true);
      for (const register of site.writes) writers[register] = index;
    }
    trace.firstProducers[++trace.length] = this.edges;
  }
}

export function* traceOf(loaded: Loaded): Work<Trace> {
  const recorder = new Recorder(loaded);
  yield* runThrough(loaded, (machine) => recorder.step(machine));
  return recorder.trace;
}

export const siteAt = ({ sites, pcs }: Trace, record: number) => sites[pcs[record]];

/** For a pass over a trace that has reached record `done`. */
export const passProgress = (task: string, { length }: Trace, done: number): Progress => ({
  task,
  done,
  unit: 'instruction',
  total: length,
});
