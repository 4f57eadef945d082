import type { Instruction } from '../../assembler/dialect.ts';
import { field, range } from '../../bits/word.ts';
import { assign, type Operation, together } from '../../machine/operation.ts';
import { unalignedAccess } from '../../semantics/access.ts';
import {
  allLanes,
  inLine,
  type LaneType,
  type Resizing,
  resizing,
  signed,
  unsigned,
} from '../../semantics/resizing.ts';
import { load } from '../../semantics/wholeWord.ts';
import type { Overflow } from '../../subwords/meaning.ts';
import { binary, computing, form, PIXELS, WIDTH } from './form.ts';

/** The operations that the TM3270 adds for video. */

export const PIXELS_AND_TAPS = [unsigned(8), signed(8), unsigned(8), signed(8)];
const HALVES = new Array<LaneType>(4).fill(signed(16));

const pairsOf = <Item>(items: Item[]) =>
  range(items.length / 2).map((pair) => items.slice(2 * pair, 2 * pair + 2));

/** The sum of the products of neighbouring numbers, rounded to `places` fewer bits. */
export function products(places = 0): Pick<Resizing, 'exact' | 'write'> {
  const half = places > 0 ? 2 ** (places - 1) : 0;
  return {
    exact: (...numbers) =>
      pairsOf(numbers).reduce((sum, [a, b]) => sum + a * b, BigInt(half)) >> BigInt(places),
    write(...numbers) {
      const sum = pairsOf(numbers)
        .map(([a, b]) => `${a} × ${b}`)
        .join(' + ');
      return places > 0 ? `(${sum} + ${half}) >> ${places}` : sum;
    },
  };
}

function inHalves(
  sources: LaneType[],
  work: Pick<Resizing, 'exact' | 'write'>,
  overflow?: Overflow,
): Operation {
  return resizing({ sources, result: signed(16), count: 2, from: inLine(sources.length), ...work, overflow });
}

/** Each result byte lies between the bytes at `step` × i and the next. Source 1 gives the fraction. */
function interpolating(step: number, bytes: number): Operation {
  const at = (fraction: bigint) =>
    resizing({
      sources: [unsigned(8)],
      result: unsigned(8),
      count: 4,
      from: (lane) => [0, 1].map((next) => [0, bytes - 1 - step * (3 - lane) - next]),
      exact: (here, next) => (here * (16n - fraction) + next * fraction + 8n) >> 4n,
      write: (here, next) => `(${here} × ${16n - fraction} + ${next} × ${fraction} + 8) >> 4`,
    });
  const byFraction = range(16).map((fraction) => at(BigInt(fraction)));
  const chosen = (control: bigint) => byFraction[Number(field(control, 0, 4))];
  return {
    ...byFraction[0],
    controls: [1],
    compute: (pixels, control) => chosen(control).compute(pixels),
    describe: (pixels, control) => chosen(control.value).describe(pixels),
  };
}

function collapsedLoad(name: string, summary: string, step: number): Instruction {
  const bytes = 3 * step + 2;
  const operation = interpolating(step, bytes);
  return form({
    name,
    summary: `${summary} The low four bits of b say how far between, in sixteenths.`,
    sources: 2,
    inputs: PIXELS,
    build: ([address, fraction], [target]) =>
      assign(target, operation, unalignedAccess([address], 0, bytes), fraction),
  });
}

function filterBytes(result: LaneType, count: number, places = 0): Operation {
  const from = count === 1 ? allLanes(4, 4) : inLine(4);
  const overflow = places > 0 ? 'saturate' : 'wrap';
  return resizing({ sources: PIXELS_AND_TAPS, result, count, from, ...products(places), overflow });
}

const mixOfHalves = (lane: number) =>
  resizing({ sources: HALVES, result: signed(WIDTH), count: 1, from: () => inLine(4)(lane), ...products() });
const signOf = (value: bigint) => BigInt(Math.sign(Number(value)));
const UI = 'a and c are unsigned, and b and d are signed.';

export const NEW_OPERATIONS = [
  form({
    name: 'SUPER_LD32R',
    summary: 'Loads the two words at a + b, aligned or not.',
    note: 'The paper lists the third and fourth sources, but addresses by the first. The sum of two is our reading.',
    sources: 2,
    targets: 2,
    inputs: PIXELS,
    build: (bases, targets) =>
      together(
        ...targets.map((target, index) =>
          assign(target, load('a word'), unalignedAccess(bases, 4 * index, 4)),
        ),
      ),
  }),
  collapsedLoad('LD_FRAC8', 'Loads five bytes at a, and gives the four points between neighbours.', 1),
  collapsedLoad('LD_PACKFRAC8', 'Loads eight bytes at a, and gives a point inside each pair.', 2),
  computing(
    'SUPER_QUADUSCALEMIXUI',
    `(a × b + c × d + 32) >> 6 in each byte, saturated to 0 to 255. ${UI}`,
    4,
    filterBytes(unsigned(8), 4, 6),
  ),
  computing(
    'SUPER_IFIR8UI',
    `An eight-tap filter: the sum of a × b + c × d over the four bytes. ${UI}`,
    4,
    filterBytes(signed(WIDTH), 1),
  ),
  computing(
    'SUPER_USCALEFIR8UI',
    `The same sum, plus 32, shifted down by 6 and saturated to 0 to 255. ${UI}`,
    4,
    filterBytes(unsigned(8), 1, 6),
  ),
  computing(
    'SUPER_DUALISCALEMIX',
    '(a × b + c × d + 0x2000) >> 14 in each signed half, with saturation.',
    4,
    inHalves(HALVES, products(14), 'saturate'),
  ),
  computing(
    'SUPER_DUALIMIX',
    'a × b + c × d as a whole word: x from the high halves, and y from the low.',
    4,
    mixOfHalves(1),
    mixOfHalves(0),
  ),
  binary(
    'DUALISCALEUI_RZ',
    'a × b / 16384 in each half, rounded toward zero, with saturation. a is unsigned, and b is signed.',
    inHalves(
      [unsigned(16), signed(16)],
      { exact: (a, b) => (a * b) / 16384n, write: (a, b) => `trunc(${a} × ${b} / 16384)` },
      'saturate',
    ),
  ),
  binary(
    'DUALADDSUB',
    'In each half, adds b to a positive a and takes it from a negative one. A zero stays zero.',
    inHalves(HALVES.slice(2), {
      exact: (a, b) => a + signOf(a) * b,
      write: (a, b) => `${a} + sign(${a}) × ${b}`,
    }),
  ),
  computing(
    'SUPER_DUALIMEDIAN',
    'The median of three signed numbers in each half. With two bounds, it clips a motion vector.',
    3,
    inHalves(HALVES.slice(1), {
      exact: (...three) => three.sort((one, other) => Number(one - other))[1],
      write: (...three) => `median(${three.join(', ')})`,
    }),
  ),
];
