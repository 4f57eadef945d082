import { least } from 'd3-array';
import { range } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { Machine } from '../machine/machine.ts';
import type { Address, Branch, Operation, Register, Source } from '../machine/operation.ts';
import { type Packet, resolvedPacket } from '../machine/packet.ts';
import type { Program } from '../machine/program.ts';
import { quoted } from '../text/phrases.ts';
import type { Work } from '../turns.ts';
import { type Bit, type Diagrams, FALSE, TRUE, Unproved } from './diagrams.ts';
import { applied } from './operations.ts';
import { bitsOf, chosen, fewCasesOf, overCases, type Word, wordOf } from './words.ts';

/**
 * Runs a program for all values of some registers at once. At a branch that depends on them the run splits. The part that is
 * earliest in the program goes first, so the parts meet again, and are joined.
 */

const MAX_STEPS = 20_000;
const MAX_PARTS = 64;
const STEPS_BETWEEN_REPORTS = 16;

/** The machine, for the inputs for which `condition` holds. */
interface Part {
  next: number;
  condition: Bit;
  registers: Word[];
  /** The bytes that have been written. */
  memory: Map<number, Word>;
}

const tests = new WeakMap<Branch['isTaken'], Operation>();

function testOf({ isTaken }: Branch): Operation {
  if (!tests.has(isTaken))
    tests.set(isTaken, {
      compute: (...values) => BigInt(isTaken(...values)),
      flow: 'whole',
      describe: () => '',
    });
  return tests.get(isTaken) as Operation;
}

class SymbolicMachine {
  /** It holds the memory at the start, and knows how addresses are formed. */
  readonly concrete: Machine;
  private readonly diagrams: Diagrams;

  constructor(program: Program, diagrams: Diagrams) {
    this.concrete = new Machine(program, []);
    this.diagrams = diagrams;
  }

  private byteAt({ memory }: Part, address: number): Word {
    return memory.get(address) ?? this.concrete.memory.read(address, 1);
  }

  /** Each place where an access may fall: its bytes' addresses, the least significant first. */
  private placesOf(part: Part, place: Address) {
    const { concrete } = this;
    const registers = place.terms.map(({ register }) => register);
    const cases = fewCasesOf(
      this.diagrams,
      registers.map((register) => this.read(part, register)),
      part.condition,
      'an address',
    );
    return cases.map((one) => {
      for (const [index, register] of registers.entries()) concrete.write(register, one.values[index]);
      const [address, length] = [concrete.addressOf(place), place.width / 8];
      const byteAt = (index: number) =>
        place.spread
          ? address + place.spread[length - 1 - index]
          : concrete.memory.byteAddress(address, length, index);
      return { ...one, addresses: range(length).map(byteAt) };
    });
  }

  read(part: Part, place: Source): Word {
    if (place.kind === 'literal') return place.value;
    if (place.kind === 'register') {
      const [whole, shift] = [part.registers[place.index], place.part?.shift ?? 0];
      return place.part ? wordOf(bitsOf(whole, shift + place.width).slice(shift)) : whole;
    }
    const cases = this.placesOf(part, place);
    return overCases(this.diagrams, cases, place.width, (one) =>
      wordOf(
        (one as (typeof cases)[number]).addresses.flatMap((address) => bitsOf(this.byteAt(part, address), 8)),
      ),
    );
  }

  write(part: Part, { index, part: within, width }: Register, word: Word): void {
    const whole = this.concrete.program.registers.all[index];
    const old = bitsOf(within && !within.clearsRest ? part.registers[index] : 0n, within ? whole.width : 0);
    part.registers[index] = within
      ? wordOf(old.toSpliced(within.shift, width, ...bitsOf(word, width)))
      : word;
  }

  private store(part: Part, cases: ReturnType<SymbolicMachine['placesOf']>, word: Word): void {
    for (const { addresses, condition } of cases) {
      const bits = bitsOf(word, 8 * addresses.length);
      for (const [index, address] of addresses.entries()) {
        const byte = wordOf(bits.slice(8 * index, 8 * index + 8));
        part.memory.set(
          address,
          cases.length === 1 ? byte : chosen(this.diagrams, condition, byte, this.byteAt(part, address), 8),
        );
      }
    }
  }

  private apply(
    part: Part,
    operation: Operation,
    sources: Source[],
    width: number,
    { statements }: Packet,
  ): Word {
    const words = sources.map((source) => this.read(part, source));
    return applied(
      this.diagrams,
      { operation, words, widths: sources.map((source) => source.width), width },
      part.condition,
      quoted(statements[0].text),
    );
  }

  /** Where a packet leads, and for which inputs. */
  private waysOn(part: Part, packet: Packet): { next: number; condition: Bit }[] {
    const { branch, repeats } = packet;
    const onward = repeats ? part.next : part.next + 1;
    if (!branch) return [{ next: onward, condition: part.condition }];
    const [isTaken] = bitsOf(this.apply(part, testOf(branch), branch.sources, 1, packet), 1);
    const taken = this.diagrams.and(isTaken, part.condition);
    const ways = [{ next: onward, condition: this.diagrams.choose(isTaken, FALSE, part.condition) }];
    const { to } = branch;
    if (typeof to !== 'function') ways.push({ next: to.packet, condition: taken });
    else if (taken !== FALSE) {
      for (const { values, condition } of fewCasesOf(
        this.diagrams,
        branch.sources.map((source) => this.read(part, source)),
        taken,
        'a jump',
      )) {
        const next = this.concrete.program.packetAt.get(to(...values));
        if (next === undefined) throw new BitloomError('This jump does not land on an instruction.');
        ways.push({ next, condition });
      }
    }
    return ways.filter(({ condition }) => condition !== FALSE);
  }

  private execute(part: Part, packet: Packet): Part[] {
    if (packet.guard || packet.prints) throw new Unproved(packet.prints ? 'it prints' : 'it has predicates');
    const results = packet.assignments.map(({ operation, sources, target }) => ({
      target,
      word: this.apply(part, operation, sources, target.width, packet),
      cases: target.kind === 'memory' ? this.placesOf(part, target) : [],
    }));
    const ways = this.waysOn(part, packet);
    for (const { target, word, cases } of results) {
      if (target.kind === 'register') this.write(part, target, word);
      else this.store(part, cases, word);
    }
    return ways.map((way, index) => ({ ...(index === 0 ? part : copyOf(part)), ...way }));
  }

  step(part: Part): Part[] {
    const packet = this.concrete.program.packets[part.next];
    const { dynamic } = packet;
    this.concrete.next = part.next;
    if (!dynamic) return this.execute(part, packet);
    const cases = fewCasesOf(
      this.diagrams,
      dynamic.by.map((register) => this.read(part, register)),
      part.condition,
      `what ${quoted(packet.statements[0].text)} does`,
    );
    return cases.flatMap(({ values, condition }) =>
      this.execute({ ...copyOf(part), condition }, resolvedPacket(packet, dynamic.actionFor(...values))),
    );
  }

  joined(one: Part, other: Part): Part {
    const choose = (yes: Word, no: Word, width: number) =>
      chosen(this.diagrams, one.condition, yes, no, width);
    const addresses = new Set([...one.memory.keys(), ...other.memory.keys()]);
    return {
      next: one.next,
      condition: this.diagrams.or(one.condition, other.condition),
      registers: this.concrete.program.registers.all.map(({ width }, index) =>
        choose(one.registers[index], other.registers[index], width),
      ),
      memory: new Map(
        Array.from(addresses, (address) => [
          address,
          choose(this.byteAt(one, address), this.byteAt(other, address), 8),
        ]),
      ),
    };
  }
}

const copyOf = (part: Part): Part => ({
  ...part,
  registers: [...part.registers],
  memory: new Map(part.memory),
});

/** What a register holds at the end, for all inputs. Throws `Unproved` if that cannot be worked out. */
export function* resultForAll(
  program: Program,
  diagrams: Diagrams,
  inputs: [Register, Word][],
  result: Register,
): Work<Word> {
  const machine = new SymbolicMachine(program, diagrams);
  const start: Part = {
    next: machine.concrete.next,
    condition: TRUE,
    registers: [...machine.concrete.registers],
    memory: new Map(),
  };
  for (const [register, word] of inputs) machine.write(start, register, word);
  const end = program.packets.length;
  const parts = new Map([[start.next, start]]);

  for (let steps = 0; ; steps++) {
    const part = least(parts.values(), ({ next }) => next) as Part;
    if (part.next >= end) return machine.read(part, result);
    if (steps === MAX_STEPS || parts.size > MAX_PARTS)
      throw new Unproved('it takes too many steps for some inputs');
    if (steps % STEPS_BETWEEN_REPORTS === 0)
      yield { task: 'Following all inputs at once', done: steps, unit: 'step' };
    parts.delete(part.next);
    for (const onward of faultsAsUnproved(() => machine.step(part))) {
      const next = Math.min(onward.next, end);
      const waiting = parts.get(next);
      parts.set(next, waiting ? machine.joined(waiting, { ...onward, next }) : { ...onward, next });
    }
  }
}

function faultsAsUnproved(step: () => Part[]): Part[] {
  try {
    return step();
  } catch (error) {
    throw error instanceof BitloomError ? new Unproved('it stops with a fault for some inputs') : error;
  }
}
