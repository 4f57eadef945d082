import { cellCentre } from '../../drawing/bitRow.ts';
import { across, rectangle, stroked, text } from '../../drawing/marks.ts';
import { CHARACTER_WIDTH, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import type { SlicePlace } from './layout.ts';

const OVERHANG = 9;
const MARGIN = 3;

/** Memory is a strip that goes on at both ends, with an address at as many cells as have room for one. */
export function memoryShapes({
  word: { addresses },
  cells,
  bits,
  firstCell,
  cellCount,
  addressY,
}: SlicePlace): Shape[] {
  if (!addresses || addressY === undefined) return [];
  const [left, right] = [cells.right - cells.pitch * cellCount - OVERHANG, cells.right + OVERHANG];
  const top = Math.min(cells.middle - cells.height / 2, bits.middle - bits.height / 2) - MARGIN;
  const bottom = Math.max(cells.middle + cells.height / 2, bits.middle + bits.height / 2) + MARGIN;
  const own = addresses.slice(firstCell, firstCell + cellCount);
  const longest = Math.max(...own.map((address) => address?.length ?? 0));
  const stride =
    2 ** Math.max(0, Math.ceil(Math.log2(((longest + 1) * CHARACTER_WIDTH * READABLE_TEXT) / cells.pitch)));
  const first = own.findIndex(Boolean);
  const labels = own.flatMap((address, cell) =>
    address && (cell - first) % stride === 0 && cells.height >= READABLE_TEXT
      ? text(cellCentre(cells, cell).x, addressY, address, READABLE_TEXT, { fill: 'muted', isMono: true })
      : [],
  );
  return [
    rectangle(left, top, right, bottom, { fill: 'sunken' }),
    stroked([across(top, left, right), across(bottom, left, right)], 'edge'),
    ...labels,
  ];
}
