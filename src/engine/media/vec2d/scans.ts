import { range } from '../../bits/word.ts';
import type { Machine } from '../../machine/machine.ts';
import type { Source } from '../../machine/operation.ts';
import { runToHalt } from '../../machine/running.ts';
import type { Work } from '../../turns.ts';
import type { Burst } from './cache.ts';

/** The orders in which an image is read. */

const FRAME_ROWS = 480;
const BLOCK = 16;
const SEARCH_REACH = 8;
const MAX_STEPS = 200_000;

/** The aligned words that hold these rows of a block. */
function rowsAt(name: string, x: number, y: number, rows: number, pitch: number): Burst {
  const addresses: number[] = [];
  for (let row = y; row < y + rows; row++)
    for (let left = x - (x % 4); left < x + BLOCK; left += 4) addresses.push(row * pitch + left);
  return { name, addresses, stride: pitch };
}

export function blockScan(pitch: number): Burst[] {
  return range(BLOCK).map((row) => rowsAt(`Row ${row} of the block`, 0, row, 1, pitch));
}

export function rasterScan(pitch: number): Burst[] {
  return range(FRAME_ROWS / BLOCK).flatMap((down) =>
    range(pitch / BLOCK).map((across) =>
      rowsAt(`The block at (${BLOCK * across}, ${BLOCK * down})`, BLOCK * across, BLOCK * down, BLOCK, pitch),
    ),
  );
}

/** A full search round the second block of the second row. */
export function searchScan(pitch: number): Burst[] {
  const places = range(2 * SEARCH_REACH + 1).map((step) => BLOCK - SEARCH_REACH + step);
  return places.flatMap((y) =>
    places.map((x) => rowsAt(`The candidate at (${x}, ${y})`, x, y, BLOCK, pitch)),
  );
}

/** A vector access gives its own stride, and a scalar one takes the register ys. */
export function* programScan(machine: Machine): Work<Burst[]> {
  const bursts: Burst[] = [];
  const ys = machine.program.registers.named('ys');
  yield* runToHalt(machine, MAX_STEPS, () => {
    const { packet, executed } = machine.stepRecorded();
    const place = executed
      .flatMap(({ target, sources }) => [target, ...sources])
      .find((own) => own.kind === 'bytes');
    if (!place) return;
    const [{ text, values }] = packet.statements;
    const stride = machine.read(place.spread ? (values[2] as Source) : ys);
    // An unaligned word takes two accesses.
    const ends = place.spread?.filter(
      (distance, byte) => byte % 4 === 0 || (place.address + distance) % 4 === 0,
    ) ?? [0];
    bursts.push({
      name: text,
      addresses: ends.map((distance) => place.address + distance),
      stride: Number(BigInt.asIntN(32, stride)),
    });
  });
  return bursts;
}
