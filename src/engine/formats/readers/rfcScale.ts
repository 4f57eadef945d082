import { max } from 'd3-array';
import { BitloomError } from '../../errors.ts';
import { counted } from '../../text/phrases.ts';
import { type Cell, type Grid, isBitRuler } from './rfcGrid.ts';

/** How many bits a box of a diagram stands for. */

export interface Scale {
  rowBits: number;
  bitsOf: (cell: Cell) => number;
}

/** The characters that one bit takes, if the diagram is drawn to scale. */
function pitchOf({ ruler, rules }: Grid, width: number): number | undefined {
  if (rules.some((rule) => /\+[-=]\+[-=]\+/.test(rule)) && !(isBitRuler(ruler) && width / ruler.length > 2.5))
    return 2;
  if (isBitRuler(ruler, 4) && width / ruler.length <= 8) return Math.max(2, Math.round(width / ruler.length));
  // A ruler may number only the edges, as in "0  7 8  15".
  const highest = Math.max(ruler[0] ?? 0, ruler.at(-1) ?? 0);
  if (ruler.length > 1 && highest >= 7 && [0, 7].includes(highest % 8))
    return width / (8 * Math.ceil(highest / 8));
  const ticks = rules[0].match(/[-=]+/g) ?? [];
  const [tick = ''] = ticks;
  if (ticks.length >= 8 && tick.length < 6 && ticks.every((each) => each === tick)) return tick.length + 1;
  return [16, 32, 48, 64, 128].includes(width) || rules.some((rule) => /\+[-=]\+/.test(rule)) ? 2 : undefined;
}

function byPitch(pitch: number, width: number, notes: string[]): Scale {
  function bitAt(column: number, { place }: Cell): number {
    const bit = column / pitch;
    if (Math.abs(bit - Math.round(bit)) < 0.01) return Math.round(bit);
    // Some published diagrams have an edge that is one character from the end of a byte.
    const byteEnd = 8 * Math.round(bit / 8);
    if (byteEnd > 0 && Math.abs(byteEnd * pitch - column) <= 1) {
      const note = `On line ${place().line}, an edge that is one character out is taken to end a byte.`;
      if (!notes.includes(note)) notes.push(note);
      return byteEnd;
    }
    const hint = 'Move its edge, or state each width, as in Length (16 bits).';
    throw new BitloomError(
      `This box does not end between two bits, which take ${+pitch.toFixed(2)} characters each here. ${hint}`,
      place(),
    );
  }
  function bitsOf(cell: Cell): number {
    const bits = bitAt(cell.right, cell) - bitAt(cell.left, cell);
    if (bits < 1) throw new BitloomError('This box is narrower than one bit.', cell.place());
    return bits;
  }
  return { rowBits: Math.round(width / pitch), bitsOf };
}

/** A datasheet draws one row, not to scale, with the first and last bit of each box above it. */
function byEnds({ rows, ruler, rulerColumns }: Grid): Scale | undefined {
  if (rows.length !== 1 || ruler.length < 2 || isBitRuler(ruler) || ruler.length > 400) return undefined;
  const [{ cells }] = rows;
  // A short ruler that numbers every bit is drawn to scale.
  if (Math.abs(ruler[0] - ruler[ruler.length - 1]) === ruler.length - 1) return undefined;
  const step = ruler[0] < ruler[1] ? 1 : -1;
  const above = cells.map(({ left, right }) =>
    ruler.filter((_, index) => rulerColumns[index] > left && rulerColumns[index] <= right),
  );
  const inPairs = cells.map((_, index) => ruler.slice(2 * index, 2 * index + 2));
  const isWhole = (ends: number[][]) =>
    ends.flat().length === ruler.length &&
    ends.every(([first, last = first, extra], index) => {
      const follows = index === 0 || first - step === ends[index - 1].at(-1);
      return follows && extra === undefined && (last - first) * step >= 0;
    });
  const ends = [above, ...(ruler.length === 2 * cells.length ? [inPairs] : [])].find(isWhole);
  if (!ends) return undefined;
  const widths = ends.map(([first, last = first]) => Math.abs(first - last) + 1);
  return {
    rowBits: Math.abs(ruler[0] - ruler[ruler.length - 1]) + 1,
    bitsOf: (cell) => widths[cells.indexOf(cell)],
  };
}

export function scaleOf(grid: Grid, notes: string[]): Scale | undefined {
  const numbered = byEnds(grid);
  if (numbered) return numbered;
  const width = max(grid.rows, ({ cells }) => cells.at(-1)?.right) ?? 0;
  const pitch = pitchOf(grid, width);
  const scale = pitch === undefined ? undefined : byPitch(pitch, width, notes);
  if (!scale) notes.push('The diagram has no scale, so the number after each name is taken as its width.');
  else if (!isBitRuler(grid.ruler, 4) && !grid.rules[0].includes('+-+'))
    notes.push(`A full row is taken as ${counted(scale.rowBits, 'bit')}.`);
  return scale;
}
