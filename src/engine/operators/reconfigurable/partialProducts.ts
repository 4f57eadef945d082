import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { fullAdder } from '../../circuits/cells.ts';
import { type Bus, type DotLevel, LOW, type Net } from '../../circuits/circuit.ts';
import { counted } from '../../text/phrases.ts';

/** A bit that is to be added. */
export interface Term {
  net: Net;
  column: number;
  /** The block or module that it belongs to. */
  group?: number;
  /** 1 where a sign has changed the cell that makes it. */
  inverted?: Net;
}

interface Cell {
  stage: number;
  inputs: Term[];
  outputs: Term[];
}

const keyOf = ({ net, column }: Term) => `${net} ${column}`;

export function inColumns<Item extends Term>(terms: readonly Item[], width: number): Item[][] {
  return range(width).map((column) => terms.filter((term) => term.column === column && term.net !== LOW));
}

/** Each column's terms, pushed together into as few rows as there can be. */
function stacked(terms: readonly Term[], width: number): (Term | undefined)[][] {
  const columns = inColumns(terms, width);
  return range(Math.max(1, ...columns.map(({ length }) => length))).map((row) =>
    columns.map((column) => column[row]),
  );
}

export function rowsOf(terms: readonly Term[], width: number): Bus[] {
  return stacked(terms, width).map((row) => row.map((term) => term?.net ?? LOW));
}

export function levelOf(name: string, rows: (Term | undefined)[][]): DotLevel {
  return {
    name,
    rows: rows.map((row) => ({ bits: row.map((term) => term?.net ?? LOW) })),
    inverted: rows.map((row) => row.map((term) => term?.inverted ?? LOW)),
    groups: rows.map((row) => row.map((term) => term?.group)),
  };
}

/** Notes the bits of a product and the adders that take them, to count those and to record what is left after each stage. */
export class PartialProducts {
  readonly cells: Cell[] = [];
  readonly builder: Builder;
  readonly width: number;
  private readonly terms: Term[] = [];
  private readonly known = new Map<string, { stage: number; group?: number }>();

  constructor(builder: Builder, width: number) {
    this.builder = builder;
    this.width = width;
  }

  take(term: Term): Net {
    this.terms.push(term);
    this.known.set(keyOf(term), { stage: 0, group: term.group });
    return term.net;
  }

  stageOf(terms: readonly Term[]): number {
    return Math.max(0, ...terms.map((term) => this.known.get(keyOf(term))?.stage ?? 0));
  }

  /** With no `stage`, it follows its latest input. With no `group`, it has its first input's. */
  add(nets: Bus, column: number, place: { stage?: number; group?: number } = {}): { sum: Net; carry: Net } {
    const [x, y = LOW, z = LOW] = nets;
    const made = fullAdder(this.builder, x, y, z, column);
    const inputs = nets.filter((net) => net !== LOW).map((net) => ({ net, column }));
    if (inputs.length < 2) return made;
    const { stage = this.stageOf(inputs) + 1, group = this.known.get(keyOf(inputs[0]))?.group } = place;
    const outputs = [
      { net: made.sum, column, group },
      { net: made.carry, column: column + 1, group },
    ];
    for (const output of outputs) this.known.set(keyOf(output), { stage, group });
    this.cells.push({ stage, inputs, outputs });
    return made;
  }

  /** Up to a stage, or in all. */
  counts(last = Infinity): { stages: number; full: number; half: number } {
    const cells = this.cells.filter(({ stage }) => stage <= last);
    const full = cells.filter(({ inputs }) => inputs.length === 3).length;
    return { stages: Math.max(0, ...cells.map(({ stage }) => stage)), full, half: cells.length - full };
  }

  /** Records its stages among the circuit's levels. */
  show(): void {
    const { levels } = this.builder;
    const left = [...this.terms];
    const { stages } = this.counts();
    const levelNow = (name: string) => levelOf(name, stacked(left, this.width).reverse());
    levels.push(levelNow('Partial products'));
    for (let stage = 1; stage <= stages; stage++) {
      for (const { inputs, outputs } of this.cells.filter((cell) => cell.stage === stage)) {
        for (const input of inputs) {
          // A sign that is extended is taken at columns where it was never put.
          const place = left.findIndex(({ net, column }) => net === input.net && column === input.column);
          if (place >= 0) left.splice(place, 1);
        }
        left.push(...outputs);
      }
      const [level, { full, half }] = [levelNow(`Stage ${stage}`), this.counts(stage)];
      levels.push({
        ...level,
        description: `Stage ${stage} of ${stages} leaves ${counted(level.rows.length, 'bit')} in the tallest column. So far there are ${counted(full, 'full adder')} and ${counted(half, 'half adder')}.`,
      });
    }
  }
}
