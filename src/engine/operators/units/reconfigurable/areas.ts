import type { Dice } from '../../../bits/dice.ts';
import { range } from '../../../bits/word.ts';
import { attempt, BitloomError, placeIn } from '../../../errors.ts';
import { numberIn } from '../../../lanes/arithmetic.ts';
import { parseLaneValue } from '../../../lanes/layout.ts';
import { USUAL } from '../../../sheets/fields.ts';
import { toPlainText } from '../../../text/plain.ts';
import { signOf } from '../../operands.ts';
import { type Configuration, configurationOf } from '../../reconfigurable/flexible.ts';
import { MOST_WORDS, SIGN_MODES } from '../../setup.ts';

/** The rectangles that the fabric is cut into, as the user writes them. */

export const [SIDE, NIBBLE] = [4, 4];
export const USUAL_AREAS =
  '0,0 2x3 ss -100 2047\n2,0 2x2 uu 181 211\n2,2 1x1 us 11 -3\n3,2 1x2 su -5 200\n0,3 3x1 ss -1234 7';
const LINE = /^(\d),\s*(\d)\s+(\d)\s*[x×]\s*(\d)\s+([us]{2})\s+(\S+)\s+(\S+)$/i;

export interface Area {
  left: number;
  top: number;
  across: number;
  down: number;
  signs: string;
  a: bigint;
  b: bigint;
  /** The earlier one that it overlaps, which keeps its blocks. */
  clash?: Area;
}

type Rectangle = Pick<Area, 'left' | 'top' | 'across' | 'down'>;

export const overlaps = (one: Rectangle, other: Rectangle) =>
  one.left < other.left + other.across &&
  other.left < one.left + one.across &&
  one.top < other.top + other.down &&
  other.top < one.top + one.down;
export const areaText = ({ left, top, across, down, signs, a, b }: Area) =>
  `${left},${top} ${across}x${down} ${signs} ${a} ${b}`;
export const areaName = ({ left, top, across, down }: Area) =>
  `the ${NIBBLE * across} × ${NIBBLE * down} at ${left},${top}`;

function parseArea(line: string): Area {
  const found = LINE.exec(toPlainText(line).trim());
  if (!found)
    throw new BitloomError(
      'Write a corner, a size in blocks, the signs and two operands, like 0,0 2x3 su -100 2047.',
    );
  const [left, top, across, down] = found.slice(1, 5).map(Number);
  if (across * down === 0 || left + across > SIDE || top + down > SIDE)
    throw new BitloomError(`That does not lie on the grid, whose blocks are numbered 0 to ${SIDE - 1}.`);
  const signs = found[5].toLowerCase();
  const [a, b] = [across, down].map((blocks, place) => {
    const [bits, sign] = [NIBBLE * blocks, signOf(signs[place] === 's')] as const;
    return numberIn(BigInt.asUintN(bits, parseLaneValue(found[6 + place], bits, sign)), bits, sign);
  });
  return { left, top, across, down, signs, a, b };
}

export function parseAreas(saved: string): Area[] {
  const text = saved === USUAL ? USUAL_AREAS : saved;
  const areas: Area[] = [];
  for (const { 0: line, index } of text.matchAll(/^.*\S.*$/gm)) {
    if (areas.length === MOST_WORDS)
      throw new BitloomError(`There are more than ${MOST_WORDS} lines here, which is the limit.`);
    const read = attempt('words', () => parseArea(line));
    if (!read.ok) throw new BitloomError(read.problem.message, placeIn(text, index, line.length));
    areas.push({
      ...read.value,
      clash: areas.find((earlier) => !earlier.clash && overlaps(earlier, read.value)),
    });
  }
  return areas;
}

/** With seeded operands. */
export function areaOver(rectangle: Rectangle, signs: string, dice: Dice): Area {
  const [a, b] = [rectangle.across, rectangle.down].map((blocks, place) => {
    const bits = NIBBLE * blocks;
    return numberIn(BigInt(dice.between(0, 2 ** bits - 1)), bits, signOf(signs[place] === 's'));
  });
  return { ...rectangle, signs, a, b };
}

export function randomAreas(dice: Dice): string {
  return range(12)
    .map(() => {
      const [across, down] = range(2).map(() => dice.pick([1, 1, 2, 2, 3, 4]));
      return areaText(
        areaOver(
          { left: dice.between(0, SIDE - across), top: dice.between(0, SIDE - down), across, down },
          dice.pick(SIGN_MODES),
          dice,
        ),
      );
    })
    .join('\n');
}

export interface Placed {
  area?: Area;
  /** Its place in its multiplier. */
  u: number;
  v: number;
  bits: Configuration<boolean>;
}

/** For each block, row by row. One that no rectangle covers multiplies zeros by itself. */
export function blocksUnder(areas: readonly Area[]): Placed[] {
  return range(SIDE * SIDE).map((index) => {
    const own = { left: index % SIDE, top: Math.floor(index / SIDE), across: 1, down: 1 };
    const area = areas.find((other) => !other.clash && overlaps(other, own));
    const { left, top, across, down } = area ?? own;
    const [u, v] = [own.left - left, own.top - top];
    const bits = configurationOf(u, v, across, down);
    return {
      area,
      u,
      v,
      bits: { ...bits, Ma: bits.Ma && area?.signs[0] === 's', Mb: bits.Mb && area?.signs[1] === 's' },
    };
  });
}
