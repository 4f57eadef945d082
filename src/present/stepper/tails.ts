import { range } from '../../engine/bits/word.ts';
import type { Executed } from '../../engine/machine/machine.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { InstructionView } from '../../figures/instruction/data.ts';

/**
 * RISC-V's vector instructions keep the lanes past `vl`, and those under a mask's zeros. To the machine that is a copy from the
 * old register. The picture shows those lanes as idle instead.
 */
export function markTails(view: InstructionView, executed: Executed[], rowsOf: number[][]): void {
  let idleLanes = 0;
  for (const [result, { sources, target }] of executed.entries()) {
    const old = rowsOf[result][sources.lastIndexOf(target)];
    const { cells } = view.results[result];
    const wiresInto = (cell: number) =>
      view.wires.filter((wire) => wire.result === result && wire.to === cell);
    const isKept = (cell: number) =>
      wiresInto(cell).length === 1 &&
      wiresInto(cell).every(({ source, from }) => source === old && from === cell);
    // A copy of a register to itself would have no other lanes.
    const idle = range(cells.length).filter(isKept);
    if (idle.length === cells.length) continue;
    view.results[result].idle = idle;
    view.wires = view.wires.filter((wire) => wire.result !== result || !idle.includes(wire.to));
    idleLanes += idle.length;
  }
  if (idleLanes === 0) return;

  for (const [row, word] of view.sources.entries()) {
    const own = view.wires.filter(({ source }) => source === row);
    word.isHidden = own.length === 0 && !word.isControl;
    if (!word.isControl)
      word.idle = range(word.cells.length).filter((cell) => !own.some(({ from }) => from === cell));
  }
  view.sentence += ` It leaves ${counted(idleLanes, 'lane')} unchanged, which are drawn dashed.`;
}
