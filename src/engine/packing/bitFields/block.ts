import {
  isConditional,
  type Named,
  type Node,
  type Operand,
  readBy,
  writtenBy,
} from '../../dialects/bsx/nodes.ts';

/**
 * A basic block in which each value has a name of its own. A rule proposes new instructions, and says which value each
 * should find in each register. It is accepted only if every instruction, and the block's exit, still finds its own.
 */

export type ValueName = string;

export interface Item {
  node: Node;
  reads: Map<string, ValueName>;
  writes: Map<string, ValueName>;
}

const atEntry = (register: string) => `${register} at entry`;

export class Block {
  readonly items: Item[];
  private readonly atExit: Map<string, ValueName>;

  constructor(nodes: readonly Node[], liveAtExit: Iterable<string>) {
    const held = new Map<string, ValueName>();
    const valuesIn = (registers: Iterable<string>) =>
      new Map(Array.from(registers, (register) => [register, held.get(register) ?? atEntry(register)]));
    this.items = nodes.map((node, index) => {
      const item = {
        node,
        reads: valuesIn(readBy(node)),
        writes: new Map(writtenBy(node).map((register) => [register, `${register} from ${index}`])),
      };
      for (const [register, value] of item.writes) held.set(register, value);
      return item;
    });
    this.atExit = valuesIn(liveAtExit);
  }

  /** The instruction that always makes the value that `reader` finds in a register. */
  producer(reader: Item, { name }: Named): Item | undefined {
    const found = this.items.find(({ writes }) => writes.get(name) === reader.reads.get(name));
    return found && !isConditional(found.node) ? found : undefined;
  }

  readers(producer: Item): Item[] {
    return this.items.filter(({ reads }) =>
      [...producer.writes].some(([register, value]) => reads.get(register) === value),
    );
  }

  /** The block with some instructions replaced, or nothing if that would change what it computes. */
  replacing(changes: ReadonlyMap<Item, Item[]>): Node[] | undefined {
    const items = this.items.flatMap((item) => changes.get(item) ?? item);
    const held = new Map<string, ValueName>();
    const finds = (needed: Map<string, ValueName>) =>
      [...needed].every(([register, value]) => (held.get(register) ?? atEntry(register)) === value);
    for (const { reads, writes } of items) {
      if (!finds(reads)) return undefined;
      for (const [register, value] of writes) held.set(register, value);
    }
    return finds(this.atExit) ? items.map(({ node }) => node) : undefined;
  }
}

/** A register, with the value that an instruction finds in it. */
export type Binding = [register: string, value: ValueName];

export const bindingOf = ({ reads }: Item, { name }: Named): Binding => [name, reads.get(name) as ValueName];

/** One that would need two values in one register can never be accepted. */
export function itemOf(
  name: string,
  operands: Operand[],
  reads: Binding[],
  writes: Iterable<Binding>,
  suffix?: string,
): Item {
  const clashes = reads.some(([register, value]) =>
    reads.some((other) => other[0] === register && other[1] !== value),
  );
  return {
    node: { name, suffix, operands },
    reads: new Map(clashes ? [[reads[0][0], 'two values']] : reads),
    writes: new Map(writes),
  };
}
