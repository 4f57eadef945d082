import { range } from '../../bits/word.ts';
import { boothCell, boothDigit } from '../../circuits/booth.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber, eachBit, extended, gated, prefixSum, shifted, zeros } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net, type Reading } from '../../circuits/circuit.ts';
import { lastTwo, reduceRows } from '../../circuits/counters.ts';
import type { Span } from '../../subwords/layout.ts';
import { total } from '../lanewise.ts';
import { type Factors, sumOf } from './matrices.ts';

/** The DSP block of Wang et al. (2023). Bit 0 of `mode` chooses two products of 8 bits, and bit 1 two of 4. */

export const [OPERAND_BITS, PRODUCT_BITS, ACCUMULATOR_BITS] = [18, 36, 44];
/** Where the high lane starts, in an operand and in the tree. */
export const HIGH_LANE = 10;

const [ROWS, ROW_BITS] = [10, 20];
/** It makes up for inverting the top bits of rows 0 to 7, in place of extending their signs. */
export const SIGN_CONSTANT = BigInt.asUintN(
  PRODUCT_BITS,
  -total(range(8).map((row) => 1n << BigInt(ROW_BITS - 1 + 2 * row))),
);

export const sizeIn = (mode: Bus, probe: (net: Net) => number) =>
  probe(mode[0]) ? 8 : probe(mode[1]) ? 4 : OPERAND_BITS;

export function operandLanes(size: number): Span[] {
  return (size === OPERAND_BITS ? [0] : [0, HIGH_LANE]).map((from) => ({ from, bits: size }));
}

/** In a double mode, each product has a bit to spare, and the guard bits lie between them. */
export function productLanes(size: number): Span[] {
  const bits = 2 * size + 1;
  return size === OPERAND_BITS
    ? [{ from: 0, bits: PRODUCT_BITS }]
    : [
        { from: 0, bits },
        { from: PRODUCT_BITS - bits, bits },
      ];
}

/** One of three words, for 18, 8 and 4 bits. */
function byMode(c: Builder, [isEight, isFour]: Bus, [whole, eight, four]: Bus[]): Bus {
  return eachBit(c, whole.length, (bit) => c.mux(isFour, c.mux(isEight, whole[bit], eight[bit]), four[bit]));
}

function boothRows(c: Builder, { a, b, sa, sb }: Factors, mode: Bus, isShown: boolean): Bus[] {
  const multiplicands = [0, HIGH_LANE].map((from, lane) =>
    c.unit(`Multiplicand ${lane + 1}`, asNumber(ROW_BITS, HIGH), () =>
      byMode(
        c,
        mode,
        [a, a.slice(from, from + 8), a.slice(from, from + 4)].map((bus) => extended(c, bus, ROW_BITS, sa)),
      ),
    ),
  );
  return c.block('Booth rows', () => {
    const multiplier = extended(c, b, ROW_BITS, sb);
    // There is no room to extend the low lane of b, so row 4 is dropped for a signed one.
    const needsRow4 = c.not(c.and(mode[0], sb));
    const keepsRow4 = isShown
      ? c.step('Row 4', 'add the extra Booth row that an unsigned low lane needs', needsRow4)
      : needsRow4;
    let completes = LOW;
    return range(ROWS).map((row) =>
      c.block(`Row ${row}`, () => {
        const below =
          row === 4 ? c.and(b[7], c.or(keepsRow4, c.not(mode[0]))) : (multiplier[2 * row - 1] ?? LOW);
        const digit = boothDigit(c, [below, ...multiplier.slice(2 * row, 2 * row + 2)]);
        c.label('one, two, minus', [digit.completes, digit.isTwo, digit.isOne]);
        const own = multiplicands[Number(row >= ROWS / 2)];
        const cells = eachBit(c, ROW_BITS, (bit) =>
          c.xor(
            boothCell(c, digit, own[bit], own[bit - 1] ?? LOW),
            bit === ROW_BITS - 1 && row < 8 ? HIGH : LOW,
          ),
        );
        const placed = shifted(cells, 2 * row, PRODUCT_BITS);
        if (row > 0) placed[2 * row - 2] = completes;
        ({ completes } = digit);
        return placed;
      }),
    );
  });
}

/** Each group of rows becomes two, with one counter after another. */
function compressed(c: Builder, name: string, groups: Bus[][]): Bus[][] {
  const names = groups.length > 1 ? ['Low lane', 'High lane'] : ['Both lanes'];
  return c.block(name, () =>
    groups.map((rows, lane) =>
      c.block(names[lane], () => lastTwo(reduceRows(c, rows, undefined, { atOnce: 1 }))),
    ),
  );
}

/** With `isShown`, its stages are recorded, and row 4 can be switched off. */
export function doubleMultiplier(c: Builder, factors: Factors, mode: Bus, isShown = false): Bus {
  const rows = boothRows(c, factors, mode, isShown);
  const constant = range(PRODUCT_BITS).map((bit) => Number((SIGN_CONSTANT >> BigInt(bit)) & 1n));
  const first = compressed(c, 'Stage 1', [rows.slice(0, 3), rows.slice(5, 8)]);
  const waiting = [
    [...first[0], ...rows.slice(3, 5)],
    [...first[1], ...rows.slice(8)],
  ];
  const second = compressed(c, 'Stage 2', waiting);
  const [third] = compressed(c, 'Stage 3', [[...second.flat(), constant]]);
  function apart([low, high]: Bus[][], word: number, size: number): Bus {
    const [{ bits }, { from }] = productLanes(size);
    return [
      ...low[word].slice(0, bits),
      ...zeros(from - bits),
      ...high[word].slice(HIGH_LANE, HIGH_LANE + bits),
    ];
  }
  const [sums, carries] = c.block('Exits', () =>
    range(2).map((word) =>
      c.unit(['Sums', 'Carries'][word], undefined, () =>
        byMode(c, mode, [third[word], apart(second, word, 8), apart(first, word, 4)]),
      ),
    ),
  );
  const level = (name: string, lanes: Bus[][], description?: string) => ({
    name,
    description,
    rows: lanes.flat().map((bits) => ({ bits })),
    groups: lanes.flatMap((own, lane) =>
      own.map((bits) => bits.map(() => (lanes.length > 1 && lane < 2 ? lane : undefined))),
    ),
  });
  if (isShown) {
    c.levels.push(
      level('Booth rows', [rows.slice(0, 5), rows.slice(5), [constant]]),
      level(
        'Stage 1',
        [...waiting, [constant]],
        'Stage 1 adds the first three rows of each lane. Products of 4 bits leave here.',
      ),
      level(
        'Stage 2',
        [...second, [constant]],
        'Stage 2 adds each lane’s other two rows. Products of 8 bits leave here.',
      ),
      level(
        'Stage 3',
        [third],
        'Stage 3 adds the two lanes to each other, with the constant that replaces sign extension.',
      ),
      level(
        'Into the adder',
        [[sums, carries]],
        'Two rows go into the adder. Where there are two lanes, zeros keep them apart.',
      ),
    );
  }
  return c.unit('Kogge-Stone adder', undefined, () => prefixSum(c, sums, carries));
}

interface HalfBlock {
  /** Four operands each. */
  a: Bus;
  b: Bus;
  sa: Net;
  sb: Net;
  mode: Bus;
  clears: Net;
  /** The neighbouring half's result. */
  chain?: Bus;
  /** Whether its inputs pass through registers. */
  isRegistered?: boolean;
}

/** The sum of all its products so far, two cycles after the last of them. */
export function halfBlock(c: Builder, { chain, isRegistered, ...ports }: HalfBlock): Bus {
  const entering = (bus: Bus) => (isRegistered ? c.delayed(bus) : bus);
  const [a, b] = c.block('Input registers', () => [ports.a, ports.b].map(entering));
  const { sa, sb, mode, isSigned, later } = c.controlBlock('Controls', () => {
    const [signOfA, signOfB, clears, ...size] = entering([ports.sa, ports.sb, ports.clears, ...ports.mode]);
    const either = c.or(signOfA, signOfB);
    return {
      sa: signOfA,
      sb: signOfB,
      mode: size,
      isSigned: either,
      later: c.delayed([either, c.not(clears), ...size]),
    };
  });
  const readingAt =
    (size: Bus, sign: Net, spare = 0): Reading =>
    (probe) => ({
      lanes: productLanes(sizeIn(size, probe)).map((lane) =>
        lane.bits === PRODUCT_BITS ? { from: 0, bits: PRODUCT_BITS + spare } : lane,
      ),
      isSigned: probe(sign) === 1,
    });
  const products = range(4).map((index) => {
    const [first, second] = [a, b].map((bus) => bus.slice(index * OPERAND_BITS, (index + 1) * OPERAND_BITS));
    return c.unit(`Multiplier ${index + 1}`, readingAt(mode, isSigned), () =>
      doubleMultiplier(c, { a: first, b: second, sa, sb }, mode),
    );
  });
  const [wasSigned, keeps, ...wasMode] = later;
  const pairs = range(2).map((pair) => {
    const sum = c.unit(`Adder ${pair + 1}`, readingAt(mode, isSigned, 1), () =>
      sumOf(
        c,
        products
          .slice(2 * pair, 2 * pair + 2)
          .map((product) => extended(c, product, PRODUCT_BITS + 1, isSigned)),
      ),
    );
    c.rows.push({ name: `Adder ${pair + 1}`, bits: sum, reading: readingAt(mode, isSigned, 1) });
    return c.unit(`Register ${pair + 1}`, readingAt(wasMode, wasSigned, 1), () => c.delayed(sum));
  });
  const accumulated = c.unit('Accumulator', asNumber(ACCUMULATOR_BITS, HIGH), () => {
    const register = c.register(ACCUMULATOR_BITS);
    const laneOf = (sum: Bus, lane: number, size: number) => {
      const span = size === OPERAND_BITS ? [{ from: 0, bits: sum.length }][lane] : productLanes(size)[lane];
      return span
        ? extended(c, sum.slice(span.from, span.from + span.bits), ACCUMULATOR_BITS, wasSigned)
        : zeros(ACCUMULATOR_BITS);
    };
    const values = pairs.flatMap((sum, pair) =>
      range(2).map((lane) =>
        c.unit(`Lane ${lane} of sum ${pair + 1}`, asNumber(ACCUMULATOR_BITS, HIGH), () =>
          byMode(
            c,
            wasMode,
            [OPERAND_BITS, 8, 4].map((size) => laneOf(sum, lane, size)),
          ),
        ),
      ),
    );
    c.feed(register, sumOf(c, [...values, c.block('Clear', () => gated(c, register, keeps))]));
    return register;
  });
  return chain
    ? c.unit('Chain adder', asNumber(ACCUMULATOR_BITS, HIGH), () => sumOf(c, [accumulated, chain]))
    : accumulated;
}
