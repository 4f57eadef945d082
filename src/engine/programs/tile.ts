import { MIX2D } from '../dialects/mix2d/mix2d.ts';
import { BitloomError } from '../errors.ts';
import { quoted } from '../text/phrases.ts';
import { historyOf } from './history.ts';

/** A 2 × 2 block is written row by row. It starts as `abAB`: a and b in R1, over A and B in R2. */
export const TILE_INPUTS = 'r1 = abcdefgh\nr2 = ABCDEFGH';

const CANDIDATES = [
  'mov R1',
  'mov R2',
  'exchange,8 R1',
  'exchange,8 R2',
  ...['mixL', 'mixR', 'check', 'excheck'].flatMap((name) => [`${name},8 R1,R2`, `${name},8 R2,R1`]),
];

/** The leftmost block's row that an instruction makes. Letters run as their character codes. */
function rowMadeBy(candidate: string): string {
  const r3 = historyOf(MIX2D, { source: `${candidate},R3`, inputs: TILE_INPUTS })
    .at(1)
    .readNamed('r3');
  return String.fromCharCode(Number(r3 >> 56n), Number((r3 >> 48n) & 0xffn));
}

/** Tries every instruction of the alphabet, and returns one for each row of the arrangement. */
export function findTileProgram(arrangement: string): string[] {
  if ([...arrangement].sort().join('') !== 'ABab')
    throw new BitloomError(`${quoted(arrangement)} is not an arrangement of a, b, A and B.`);
  const made = CANDIDATES.map(rowMadeBy);
  return [arrangement.slice(0, 2), arrangement.slice(2)].flatMap((row, index) => {
    const candidate = CANDIDATES[made.indexOf(row)];
    return candidate ? `${candidate},R${3 + index}` : [];
  });
}
