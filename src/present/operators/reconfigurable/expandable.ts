import { range } from '../../../engine/bits/word.ts';
import { netNamed } from '../../../engine/circuits/circuit.ts';
import { addsAll, WIDTH } from '../../../engine/operators/reconfigurable/expandableUnits.ts';
import { tilesOf } from '../../../engine/operators/reconfigurable/matrices.ts';
import { signsIn } from '../../../engine/operators/reconfigurable/signed.ts';
import type { Run } from '../../../engine/operators/run.ts';
import type { GridPanel } from '../../../figures/grid/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { defaultPicture, dotsFigure } from '../figures.ts';

/** This netlist has only the parts that each block's position needs. */
function partsPanel({ task }: Run): GridPanel {
  const tiles = tilesOf({ a: range(WIDTH), b: range(WIDTH) }).sort(
    (one, other) => one.v - other.v || other.u - one.u,
  );
  const extraRow = addsAll(task) ? 'c, high' : signsIn(task).b ? 'free' : 'a';
  const parts: [string, string, (u: number, v: number) => boolean][] = [
    ['Addend', 'c, low', (_, v) => v === 0],
    ['4 × 8 cells', 'on', () => true],
    ['4 × 2 more', 'on', (u) => u === 1],
    ['Decoders', 'on', (u) => u === 1],
    ['Extra row', extraRow, (_, v) => v === 1],
  ];
  const rows = parts.map(([name, text, isUsed]) => ({
    name,
    cells: tiles.map(({ u, v, group = 0 }) =>
      isUsed(u, v) ? { text, hue: group / tiles.length } : { text: 'absent' },
    ),
  }));
  return {
    kind: 'grid',
    title: 'Parts of block',
    headings: tiles.map(({ u, v }) => `${u},${v}`),
    frames: [rows],
  };
}

export function accumulatingFigure(run: Run): PanelFigure {
  const figure = dotsFigure(run);
  const [operands, dots, result] = figure.panels;
  return {
    ...figure,
    panels: [dots, operands, result],
    sidePanels: [{ ...partsPanel(run), isExtra: true }],
    opensAt: 0,
  };
}

const PLACE_BITS = {
  msEnd: 'msEnd: uses its two sign cells',
  lsEnd: 'lsEnd: gives low product bits',
  top: 'top: starts from a sum of 0',
  bottom: 'bottom: uses its extra row',
};

/** Each block's configuration bits, as its gates have them. */
export function configuredFigure(run: Run): PanelFigure {
  const blocks = ['1,0', '0,0', '1,1', '0,1'];
  const rows = Object.entries(PLACE_BITS).map(([bit, name]) => ({
    name,
    cells: blocks.map((block, index) =>
      run.probes[0](netNamed(run.circuit, `${bit} of ${block}`))
        ? { text: '1', hue: index / blocks.length }
        : { text: '0' },
    ),
  }));
  const figure = defaultPicture(run);
  return {
    ...figure,
    panels: [[{ kind: 'grid', title: 'Block', headings: blocks, frames: [rows] }], ...figure.panels],
  };
}
