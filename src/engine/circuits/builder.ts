import { range } from '../bits/word.ts';
import {
  AND,
  type Block,
  type BlockOptions,
  type Bus,
  type Circuit,
  type DotLevel,
  HIGH,
  INPUT,
  LOW,
  MUX,
  type NamedGate,
  type Net,
  NOT,
  netsOf,
  ONE,
  OR,
  type Port,
  REGISTER,
  type Reading,
  type Row,
  reachBack,
  sourcesOf,
  WIRE,
  type Word,
  XOR,
  ZERO,
} from './circuit.ts';

/** Makes a circuit, gate by gate. A gate whose result is plain from a constant input is never made. */
export class Builder {
  readonly rows: Row[] = [];
  readonly levels: DotLevel[] = [];
  private readonly kinds: number[] = [ZERO, ONE];
  private readonly sources: number[] = [0, 0, 0, 0, 0, 0];
  private readonly inputs: Port[] = [];
  private readonly outputs: Port[] = [];
  private readonly namedGates: NamedGate[] = [];
  private readonly top: Block = { name: '', from: 2, to: 2, children: [], signals: [] };
  private current = this.top;

  private cell(kind: number, first = LOW, second = LOW, third = LOW): Net {
    this.sources.push(first, second, third);
    return this.kinds.push(kind) - 1;
  }

  not(net: Net): Net {
    if (net <= HIGH) return HIGH - net;
    return this.kinds[net] === NOT ? this.sources[3 * net] : this.cell(NOT, net);
  }

  and(one: Net, other: Net): Net {
    if (one === LOW || other === LOW) return LOW;
    if (one === HIGH || one === other) return other;
    return other === HIGH ? one : this.cell(AND, one, other);
  }

  or(one: Net, other: Net): Net {
    if (one === HIGH || other === HIGH) return HIGH;
    if (one === LOW || one === other) return other;
    return other === LOW ? one : this.cell(OR, one, other);
  }

  xor(one: Net, other: Net): Net {
    if (one === other) return LOW;
    if (one <= HIGH) return one === LOW ? other : this.not(other);
    return other <= HIGH ? this.xor(other, one) : this.cell(XOR, one, other);
  }

  mux(select: Net, ifLow: Net, ifHigh: Net): Net {
    if (select === LOW || ifLow === ifHigh) return ifLow;
    if (select === HIGH) return ifHigh;
    if (ifLow === LOW) return this.and(select, ifHigh);
    return ifHigh === HIGH ? this.or(select, ifLow) : this.cell(MUX, select, ifLow, ifHigh);
  }

  all(nets: readonly Net[]): Net {
    return balanced(
      nets.filter((net) => net !== HIGH),
      HIGH,
      (one, other) => this.and(one, other),
    );
  }

  any(nets: readonly Net[]): Net {
    return balanced(
      nets.filter((net) => net !== LOW),
      LOW,
      (one, other) => this.or(one, other),
    );
  }

  /** Links name it, so its name must not change. */
  named(name: string, source: Net, facts?: Pick<NamedGate, 'step' | 'cut'>): Net {
    const net = this.cell(WIRE, source);
    this.namedGates.push({ name, net, ...facts });
    return net;
  }

  /** A signal that a step of the design depends on, and that a user may turn off to see what it was for. */
  step(name: string, does: string, source = HIGH): Net {
    return source === LOW ? LOW : this.named(name, source, { step: does });
  }

  input(name: string, width: number, reading?: Reading): Bus {
    const bits = range(width).map(() => this.cell(INPUT));
    this.inputs.push({ name, bits, reading });
    return bits;
  }

  /** The inputs `a` and `b`. */
  operands(width: number, reading?: Reading): Bus[] {
    return ['a', 'b'].map((name) => this.input(name, width, reading));
  }

  /** Outside, it is two ports: `name`, and `name_minus`. */
  digitsInput(name: string, width: number, reading?: Reading): Required<Word> {
    const [bits, minus] = range(2).map(() => range(width).map(() => this.cell(INPUT)));
    this.inputs.push({ name, bits, minus, reading });
    return { bits, minus };
  }

  controls(name: string, width: number): Bus {
    const bits = range(width).map(() => this.cell(INPUT));
    this.inputs.push({ name, bits, isControl: true });
    return bits;
  }

  control(name: string): Net {
    return this.controls(name, 1)[0];
  }

  output(name: string, value: Bus | Word, reading?: Reading): void {
    this.outputs.push({ name, ...wordOf(value), reading });
  }

  /** Outputs the word of a last block as `y`. */
  result(name: string, reading: Reading, make: () => Bus | Word): void {
    this.output('y', this.unit(name, reading, make), reading);
  }

  block<Made>(name: string, make: () => Made, options?: BlockOptions): Made {
    const parent = this.current;
    const block: Block = { name, from: this.kinds.length, to: 0, children: [], signals: [], ...options };
    this.current = block;
    const made = make();
    block.to = this.kinds.length;
    this.current = parent;
    if (block.to > block.from) parent.children.push(block);
    return made;
  }

  /** A block that chooses what the others do, and carries no operand. */
  controlBlock<Made>(name: string, make: () => Made): Made {
    return this.block(name, make, { isControl: true });
  }

  /** A block that outputs one word, to be read as `reading` says. */
  unit<Made extends Bus | Word>(
    name: string,
    reading: Reading | undefined,
    make: () => Made,
    options?: BlockOptions,
  ): Made {
    return this.block(name, () => this.label('', make(), reading), options);
  }

  /** Gives the current block a wire for each bit that only passes it, so that a diagram draws the word as one bus. */
  through(bus: Bus): Bus {
    const { from } = this.current;
    return this.block('Straight through', () =>
      bus.map((net) => (net > HIGH && net < from ? this.cell(WIRE, net) : net)),
    );
  }

  /** Shows a word on the current block. */
  label<Value extends Bus | Word>(name: string, value: Value, reading?: Reading): Value {
    this.current.signals.push({ name, ...wordOf(value), reading });
    return value;
  }

  /** Records the rows at each level of a tree of adders. `first` says more about the first level. */
  recordLevels(levels: (Bus | Word)[][], first?: Partial<DotLevel>): void {
    for (const [index, rows] of levels.entries())
      this.levels.push({ name: `Level ${index}`, rows: rows.map(wordOf), ...(index === 0 && first) });
  }

  /** Registers start at 0. What they hold next is given later, by `feed`. */
  register(width: number): Bus {
    return range(width).map(() => this.cell(REGISTER));
  }

  feed(register: Bus, next: Bus): void {
    for (const [bit, net] of register.entries()) this.sources[3 * net] = next[bit];
  }

  /** The same bits, a cycle later. */
  delayed(bus: Bus): Bus {
    return bus.map((net) => (net === LOW ? LOW : this.cell(REGISTER, net)));
  }

  finish(): Circuit {
    const { inputs, outputs, top, rows, levels } = this;
    const cells = { kinds: Uint8Array.from(this.kinds), sources: Int32Array.from(this.sources) };
    top.to = cells.kinds.length;
    const isUsed = reachBack(top.to, outputs.flatMap(netsOf), (net) => sourcesOf(cells, net));
    const registers = range(top.to).filter((net) => cells.kinds[net] === REGISTER);
    const named = this.namedGates.filter(({ net }) => isUsed[net]);
    return { ...cells, isUsed, registers, inputs, outputs, top, named, rows, levels };
  }
}

function balanced(nets: readonly Net[], empty: Net, join: (one: Net, other: Net) => Net): Net {
  if (nets.length <= 1) return nets[0] ?? empty;
  const half = nets.length >> 1;
  return join(balanced(nets.slice(0, half), empty, join), balanced(nets.slice(half), empty, join));
}

function wordOf(value: Bus | Word): Word {
  return Array.isArray(value) ? { bits: value } : value;
}

export function build(make: (circuit: Builder) => void): Circuit {
  const builder = new Builder();
  make(builder);
  return builder.finish();
}
