import type { Rng } from '../../bits/rng.ts';
import { field, fromBits, range } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import { numberIn } from '../../subwords/arithmetic.ts';
import { parseLaneValue } from '../../subwords/layout.ts';
import { toPlainText } from '../../text/plain.ts';
import { USE_DEFAULT } from '../../text/useDefault.ts';
import { signOf } from '../operands.ts';
import type { Run } from '../run.ts';
import { MAX_WORDS, SIGN_MODES } from '../settings.ts';
import { parseAt } from '../task.ts';
import { type Configuration, configurationOf } from './flexible.ts';

/** The rectangles that the fabric is cut into, as the user writes them. */

export const [SIDE, NIBBLE] = [4, 4];
export const DEFAULT_AREAS =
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
  overlapped?: Area;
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
  const text = saved === USE_DEFAULT ? DEFAULT_AREAS : saved;
  const areas: Area[] = [];
  for (const { 0: line, index } of text.matchAll(/^.*\S.*$/gm)) {
    if (areas.length === MAX_WORDS)
      throw new BitloomError(`There are more than ${MAX_WORDS} lines here, which is the limit.`);
    const area = parseAt(text, index, line, parseArea);
    areas.push({
      ...area,
      overlapped: areas.find((earlier) => !earlier.overlapped && overlaps(earlier, area)),
    });
  }
  return areas;
}

/** With seeded operands. */
export function areaOver(rectangle: Rectangle, signs: string, rng: Rng): Area {
  const [a, b] = [rectangle.across, rectangle.down].map((blocks, place) => {
    const bits = NIBBLE * blocks;
    return numberIn(BigInt(rng.between(0, 2 ** bits - 1)), bits, signOf(signs[place] === 's'));
  });
  return { ...rectangle, signs, a, b };
}

export function randomAreas(rng: Rng): string {
  return range(12)
    .map(() => {
      const [across, down] = range(2).map(() => rng.pick([1, 1, 2, 2, 3, 4]));
      return areaText(
        areaOver(
          { left: rng.between(0, SIDE - across), top: rng.between(0, SIDE - down), across, down },
          rng.pick(SIGN_MODES),
          rng,
        ),
      );
    })
    .join('\n');
}

interface PlacedBlock {
  area?: Area;
  /** Its place in its multiplier. */
  u: number;
  v: number;
  bits: Configuration<boolean>;
}

/** For each block, row by row. One that no rectangle covers multiplies zeros by itself. */
export function blocksUnder(areas: readonly Area[]): PlacedBlock[] {
  return range(SIDE * SIDE).map((index) => {
    const own = { left: index % SIDE, top: Math.floor(index / SIDE), across: 1, down: 1 };
    const area = areas.find((other) => !other.overlapped && overlaps(other, own));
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

export function tiledWith(blocks: number): string {
  const places = range(SIDE / blocks).map((place) => place * blocks);
  return places
    .flatMap((top) =>
      places.map((left) => `${left},${top} ${blocks}x${blocks} ss ${left + top - 7} ${5 - 2 * left - top}`),
    )
    .join('\n');
}

export const placeOf = (index: number) => ({ u: index % SIDE, v: Math.floor(index / SIDE) });

export const gateName = (bit: string, index: number) => `${bit} of ${placeOf(index).u},${placeOf(index).v}`;

/** The low nibbles leave the top of the rectangle, and the high ones its right. */
function productOf({ left, top, across, down, signs }: Area, word: bigint): bigint {
  const nibble = (u: number, v: number, half: number) =>
    field(word, NIBBLE * (2 * (u + SIDE * v) + half), NIBBLE);
  const nibbles = [
    ...range(across).map((u) => nibble(left + u, top, 0)),
    ...range(down).map((v) => nibble(left + across - 1, top + v, 1)),
  ];
  return numberIn(
    nibbles.reduceRight((high, low) => (high << BigInt(NIBBLE)) | low),
    NIBBLE * nibbles.length,
    signOf(signs !== 'uu'),
  );
}

export function fabricProducts({ task, circuit, probes: [probe] }: Run) {
  const word = fromBits(circuit.outputs[0].bits.map(probe));
  return parseAreas(task.settings.words).flatMap((area) =>
    area.overlapped ? [] : { area, actual: productOf(area, word), expected: area.a * area.b },
  );
}
