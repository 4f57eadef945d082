import { Rng } from '../bits/rng.ts';
import { fromBits, range, toLanes } from '../bits/word.ts';
import { build } from '../circuits/builder.ts';
import { evaluateAll } from '../circuits/simulate.ts';
import { fixedWidthProduct } from '../operators/reconfigurable/fixedWidth.ts';
import { errorMap, MIN_OPERAND, statisticsOf, VALUES } from '../operators/reconfigurable/fixedWidthErrors.ts';
import { MODES } from '../operators/reconfigurable/fixedWidthUnits.ts';
import { resultHex, running } from './operating.ts';
import { type Check, check, derived } from './papers.ts';

const figure = (label: string, printed: string, compute: () => string | number) =>
  check('venkateswara-2022', label, printed, compute);
const UNIT = 'fixed-width-multiplier';

const resultsOf = (pair: string, modes = MODES) =>
  modes.map((op) => resultHex(UNIT, { op, a: `0x${pair.slice(0, 2)}`, b: `0x${pair.slice(3)}` })).join(' ');
const errorsWith = (forced: string, mode = 0) => errorMap(running(UNIT, { forced }).circuit, mode);
const productAt = (pair: number) =>
  ((pair % VALUES) + MIN_OPERAND) * (Math.floor(pair / VALUES) + MIN_OPERAND);
const fromFullProduct = (bias: number) =>
  Int16Array.from(
    { length: VALUES * VALUES },
    (_, pair) => 256 * Math.floor((productAt(pair) + bias) / 256) - productAt(pair),
  );

/** A result is the rounded product where its error is at most half of its last bit, with halves going up. */
function summary(errors: Int16Array, lastBit = 256, repeats = 1): string {
  const { min, max, sum, absolute, squares } = statisticsOf(errors);
  const rounded = errors.filter((error) => error > -lastBit / 2 && error <= lastBit / 2).length;
  return [min, max, ...[sum, absolute, squares, rounded].map((total) => total / repeats)].join(', ');
}

/** Builds the design for n bits, and counts the seeded products that it gets right in the two modes that are exact. */
function exactAt(width: number): string {
  const circuit = build((c) =>
    c.output('y', fixedWidthProduct(c, c.input('a', width), c.input('b', width), c.controls('op', 2))),
  );
  const rng = new Rng(width);
  const cases = range(256).map((index) => ({
    a: fromBits(rng.bits(width)),
    b: fromBits(rng.bits(width)),
    op: BigInt(2 + (index % 2)),
  }));
  const partsOf = (word: bigint, count: number) =>
    toLanes(word, width, width / count).map((part) => BigInt.asIntN(width / count, part));
  const right = evaluateAll(circuit, cases).filter(({ y }, index) => {
    const products = index % 2 === 0 ? 1 : 2;
    const [a, b] = [cases[index].a, cases[index].b].map((word) =>
      partsOf(word, 2 * products).slice(products),
    );
    return partsOf(y, products).every((product, lane) => product === a[lane] * b[lane]);
  });
  return String(right.length);
}

export const FIXED_WIDTH_CHECKS: Check[] = [
  figure('The waveform: AA by 55 in CM3 and CM4', 'E2 EE', () => resultsOf('AA 55', MODES.slice(2))),
  figure('E0 by 50 in CM4', 'FE', () => resultsOf('E0 50', MODES.slice(3))),
  ...[
    figure(
      'Six pairs in the four modes',
      'E3 EE E2 EE, F6 00 F6 FE, 40 00 40 40, 3F 00 31 11, 00 00 01 11, F0 D1 EE FE',
      () => ['AA 55', 'E0 50', '80 80', '7F 7F', 'FF FF', '6B D9'].map((pair) => resultsOf(pair)).join(', '),
    ),
    figure(
      'CM1 on all pairs: least and most error, the sums of errors, sizes and squares, and results that are the rounded product',
      '-237, 199, -1010176, 4531764, 448492544, 58686',
      () => summary(errorsWith('')),
    ),
    figure('With no compensation', '-897, 0, -16777216, 16777216, 5436751872, 10828', () =>
      summary(errorsWith('Compensation=0')),
    ),
    figure('With no extra column either', '-1793, -1, -37765120, 37765120, 25319849984, 316', () =>
      summary(errorsWith('Extra column=0')),
    ),
    figure('A whole product, floored', '-255, 0, -8224768, 8224768, 1393901568, 32896', () =>
      summary(fromFullProduct(0)),
    ),
    figure('A whole product, rounded', '-127, 128, 131072, 4177920, 357908480, 65536', () =>
      summary(fromFullProduct(128)),
    ),
    figure('One lane of CM2, on its 256 pairs', '-9, 8, 224, 964, 5504, 254', () =>
      summary(errorsWith('', 1), 16, 256),
    ),
    figure(
      'Percent of the mean error that both steps remove, as Van and Yang (2005) also found',
      '88.0',
      () =>
        (
          100 *
          (1 - statisticsOf(errorsWith('')).absolute / statisticsOf(errorsWith('Extra column=0')).absolute)
        ).toFixed(1),
    ),
    figure(
      'Percent of CM4’s upper products that are wrong without the carry cut',
      '75',
      () => (100 * errorsWith('Carry cut=0', 3).filter(Boolean).length) / VALUES ** 2,
    ),
    figure(
      'The same design at 16, 24 and 32 bits: exact results in CM3 and CM4, of 256 seeded pairs',
      '256, 256, 256',
      () => [16, 24, 32].map(exactAt).join(', '),
    ),
  ].map(derived),
];
