import { range } from '../../../engine/bits/word.ts';
import type { Run } from '../../../engine/operators/run.ts';
import { SOFT_WIDTH } from '../../../engine/operators/softSimd/format.ts';
import { type Packing, sourceOf, startsOf } from '../../../engine/operators/softSimd/packer.ts';
import { formatNumber } from '../../../engine/subwords/arithmetic.ts';
import type { BitRow } from '../../../figures/bits/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { portRow } from '../rows.ts';

export function wiresFigure(run: Run, packing: Packing): PanelFigure {
  const { from, to, start, swaps } = packing;
  const [r2, r3, result] = ['a', 'b', 'y'].map((name) => portRow(run, name));
  const [first, second] = swaps ? [r3, r2] : [r2, r3];
  const taken = SOFT_WIDTH / from;
  const lanes = range(SOFT_WIDTH / to);
  const hueOf = (lane: number) => (lane >= 0 && lane < lanes.length ? lane / lanes.length : undefined);
  const tinted = (row: BitRow, name: string, firstLane: number): BitRow => ({
    ...row,
    name,
    frames: row.frames.map((frame) => ({
      ...frame,
      lanes: frame.lanes.map((lane, index) => ({ ...lane, hue: hueOf(firstLane + index - start) })),
    })),
  });
  const wires = range(SOFT_WIDTH).map((bit) => {
    const [source, lane] = [sourceOf(packing, bit), Math.floor(bit / to)];
    return {
      from: [source < SOFT_WIDTH ? 0 : 2, source % SOFT_WIDTH] as [number, number],
      to: [1, bit] as [number, number],
      hue: hueOf(lane),
      time: lane + 1,
    };
  });
  const [firstName, secondName] = swaps ? ['R3', 'R2'] : ['R2', 'R3'];
  const rows = [
    tinted(first, firstName, 0),
    { ...result, isApart: true, times: range(SOFT_WIDTH).map((bit) => Math.floor(bit / to) + 1) },
    { ...tinted(second, secondName, taken), isApart: true },
  ];
  const how = from === to ? 'copied' : from < to ? 'sign-extended' : `with its low ${from - to} bits dropped`;
  const sentences = lanes.map((lane) => {
    const [row, name, index] =
      start + lane < taken ? [first, firstName, start + lane] : [second, secondName, start + lane - taken];
    return `Lane ${lane} takes ${row.frames[0].lanes[index].text} from lane ${index} of ${name}, ${how}: ${result.frames[0].lanes[lane].text}.`;
  });
  const opening = `Going from ${from} to ${to} bits has ${formatNumber(startsOf(packing).length)} starting lanes, so that many inputs are wired to each output bit for it.`;
  return {
    panels: [[{ kind: 'bits', title: 'The packer’s wires', columns: SOFT_WIDTH, rows, wires }]],
    steps: [opening, ...sentences].map((sentence, time) => ({ sentence, frame: 0, time })),
    hint: 'Click a bit of R2 or R3 to flip it.',
  };
}
