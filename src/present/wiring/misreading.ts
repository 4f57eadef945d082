import { cipherTablesListing } from '../../engine/permutation/catalogue.ts';
import { type Convention, entriesToGather, gatherToEntries } from '../../engine/permutation/convention.ts';
import { isSame } from '../../engine/permutation/permutation.ts';
import type { Reading } from '../../engine/permutation/reading.ts';
import type { WiringReading } from '../../engine/permutation/readWiring.ts';
import { isWholePermutation } from '../../engine/permutation/wiring/readings.ts';

type Switches = Omit<Convention, 'origin'>;

export function looksLike(name: string, { direction, order }: Switches): string {
  return `This looks like the ${name}, which is printed as a ${direction} counted from the ${order === 'msb' ? 'left' : 'right'}.`;
}

/** Notices a cipher's table that the two switches read in another convention than its own. */
export function findMisreading(wiring: WiringReading, { direction, order }: Switches): Reading['misreading'] {
  if (wiring.notation !== 'list' || !wiring.usesDirection || !wiring.usesOrder) return undefined;
  if (!isWholePermutation(wiring)) return undefined;
  const matches = cipherTablesListing(gatherToEntries(wiring.gather, { direction, order, origin: 0 }));
  const isReadAsPrinted = matches.some(
    ({ convention }) => direction === convention.direction && order === convention.order,
  );
  if (matches.length === 0 || isReadAsPrinted) return undefined;
  const [{ name, entries, convention: printed }] = matches;
  // DES's initial permutation is its own mirror image.
  const isSameMove = isSame(entriesToGather(entries, printed), wiring.gather);
  const effect = isSameMove
    ? ' The bits move the same way, but only then do their numbers match the table’s.'
    : '';
  return {
    sentence: looksLike(name, printed) + effect,
    fix: { direction: printed.direction, order: printed.order },
  };
}
