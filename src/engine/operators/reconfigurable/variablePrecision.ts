import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { extended, gated, muxBus, oneHot, shifted } from '../../circuits/cells.ts';
import { type BlockOptions, type Bus, HIGH, LOW, type Net, type Reading } from '../../circuits/circuit.ts';
import { lastTwo, reduceRows } from '../../circuits/counters.ts';
import { baughWooleyTerms, byRow, type Factors, sumOf, wholeOf } from './matrices.ts';

/** The variable-precision multipliers of Perri et al. (2004). `prec` counts through these. */
export const PRECISIONS = ['32x32', '32x16', '16x16', '8x8'] as const;

export const CONTROLS = [
  'sa 16',
  'sa 8',
  'sb1',
  'sb2',
  'sb3',
  'sb4',
  'SAM12',
  'SAM34',
  'able1',
  'able2',
  's1',
  's2',
  's3',
  's4',
  's5',
  's6',
] as const;
/** Table I, with a row for each precision. An X is driven as 0. */
export const CONTROL_TABLE = [
  'X X SB 0 0 0 SA SA 1 1 X 0 0 X 0 0',
  'X X X X SB 0 X SA 0 1 X 0 X X 1 0',
  'SA X SB 0 SB 0 SA SA 1 1 0 1 1 1 X 1',
  'X SA SB SB SB SB SA SA 1 1 1 1 1 0 X 1',
].map((row) => row.split(' '));

export interface Operation extends Factors {
  prec: Bus;
}

type Stage = (bus: Bus) => Bus;
const unstaged: Stage = (bus) => bus;
export const byte = (bus: Bus, index: number) => bus.slice(8 * index, 8 * index + 8);
export const half = (bus: Bus, index: number) => bus.slice(16 * index, 16 * index + 16);

export const part = (c: Builder, name: string, make: () => Bus, options?: BlockOptions) =>
  c.unit(name, undefined, () => c.through(make()), options);

/** A fixed multiplier, whose second operand is signed. A deep pipeline cuts it with three rows of registers. */
export function macro(c: Builder, first: Bus, isSigned: Net, b: Bus, cut = unstaged): Bus {
  const factors = {
    a: c.block('Extender', () => extended(c, first, first.length + 1, isSigned)),
    b,
    sa: HIGH,
    sb: HIGH,
  };
  const rows = c.block('Partial products', () =>
    byRow(baughWooleyTerms(c, factors, wholeOf(factors)), first.length + b.length - 1).map(cut),
  );
  const middle = c.block('Upper counters', () =>
    [rows.slice(0, 6), rows.slice(6)].flatMap((some) => lastTwo(reduceRows(c, some))).map(cut),
  );
  return sumOf(
    c,
    c.block('Lower counters', () => lastTwo(reduceRows(c, middle)).map(cut)),
  );
}

export function registered<Buses extends Bus[]>(
  c: Builder,
  name: string,
  buses: Buses,
  isControl = false,
): Buses {
  return c.block(name, () => buses.map((bus) => (isControl ? c.delayed(bus) : c.label('', c.delayed(bus)))), {
    isControl,
  }) as Buses;
}

type Depth = 'none' | 'two stages' | 'deep';

/** Four 32 × 9 macros. `readingFor` is given the controls as they are when the result leaves. */
export function fourMacros(
  c: Builder,
  { a, b, sa, sb, prec }: Operation,
  depth: Depth,
  readingFor: (prec: Bus, isSigned: Net) => Reading,
): { y: Bus; reading: Reading } {
  const levels: Record<string, Net> = { SA: sa, SB: sb, 1: HIGH };
  const first = c.controlBlock('Control unit', () => {
    const modes = oneHot(c, prec);
    const table = CONTROLS.map((name, column) =>
      c.named(name, c.any(modes.map((mode, row) => c.and(mode, levels[CONTROL_TABLE[row][column]] ?? LOW)))),
    );
    const extending = c.step('Sign flags', 'extend a partial sum with zeros when it is unsigned');
    const always = c.not(extending);
    return [...table, ...prec, c.or(sa, sb), c.or(sa, always), c.any([sa, c.and(sb, modes[1]), always])];
  });
  const history = [first];
  function after(cycles: number) {
    while (history.length <= cycles)
      history.push(registered(c, `Controls ${history.length}`, [history[history.length - 1]], true)[0]);
    const [low, high, isSigned, extendsProduct, extendsSum] = history[cycles].slice(CONTROLS.length);
    const named = Object.fromEntries(
      CONTROLS.map((name, column) => [name, history[cycles][column]]),
    ) as Record<(typeof CONTROLS)[number], Net>;
    return { ...named, prec: [low, high], isSigned, extendsProduct, extendsSum };
  }
  const isDeep = depth === 'deep';
  const atProducts = { none: 0, 'two stages': 1, deep: 5 }[depth];
  const [atSums, atTotal] = isDeep ? [6, 7] : [atProducts, atProducts];
  after(isDeep ? 8 : atProducts);
  const now = after(0);
  const cut: Stage = isDeep ? (bus) => c.delayed(bus) : unstaged;

  const subwords = c.block(
    'MUX1',
    () =>
      range(4).map((index) =>
        c.block(`For M${index + 1}`, () =>
          c.through(
            muxBus(
              c,
              now.s1,
              extended(c, half(a, 1 - (index >> 1)), 32, now['sa 16']),
              extended(c, byte(a, 3 - index), 32, now['sa 8']),
            ),
          ),
        ),
      ),
    { enable: now.s2 },
  );
  const firsts = [now.s3, now.s2].flatMap((select, pair) =>
    c.block(`MUX${3 - pair}`, () =>
      range(2).map((own) =>
        c.label(
          '',
          c.block(`For M${2 * pair + own + 1}`, () =>
            c.through(muxBus(c, select, a, subwords[2 * pair + own])),
          ),
        ),
      ),
    ),
  );
  const seconds = c.block('S9E', () =>
    [now.sb1, now.sb2, now.sb3, now.sb4].map((isSigned, index) =>
      c.through(extended(c, byte(b, 3 - index), 9, isSigned)),
    ),
  );
  c.rows.push({ name: 'b, extended', bits: seconds.toReversed().flat() });
  const able = (cycles: number, index: number) => after(cycles)[index < 2 ? 'able1' : 'able2'];
  const made = range(4).map((index) =>
    part(
      c,
      `M${index + 1}`,
      () => {
        const product = macro(
          c,
          cut(firsts[index]),
          after(Number(isDeep))[index < 2 ? 'SAM12' : 'SAM34'],
          cut(seconds[index]),
          cut,
        );
        return c.block('Enable', () => gated(c, product, able(isDeep ? 4 : 0, index)));
      },
      { enable: able(0, index) },
    ),
  );
  const products =
    depth === 'none' ? made : made.map((bus, index) => registered(c, `PR${index + 1}`, [bus])[0]);

  const second = after(atProducts);
  const needsSums = c.controlBlock('Use of the adders', () => c.or(c.not(second.s6), second.s4));
  const sums = range(2).map((pair) =>
    part(
      c,
      `CPA${pair + 1}`,
      () =>
        cut(
          sumOf(c, [
            shifted(products[2 * pair], 8, 48),
            extended(c, products[2 * pair + 1], 48, second.extendsProduct),
          ]),
        ),
      { enable: needsSums },
    ),
  );
  const third = after(atSums);
  const [isWide, isWhole] = c.controlBlock('Use of CPA3', () => [
    c.not(third.s6),
    c.not(c.or(third.s5, third.s6)),
  ]);
  const low = part(c, 'S64E', () => extended(c, sums[1], 64, third.extendsSum), { enable: isWide });
  const total = part(c, 'CPA3', () => sumOf(c, [shifted(sums[0], 16, 64), low]), {
    enable: isWhole,
  });
  const wide = part(c, 'MUX5', () => cut(muxBus(c, third.s5, total, low)), { enable: isWide });
  const [halves, bytes] = [
    sums.toReversed().flatMap((sum) => sum.slice(0, 32)),
    products.toReversed().flatMap((product) => product.slice(0, 16)),
  ];
  if (!isDeep) {
    const narrow = part(c, 'MUX4', () => muxBus(c, second.s4, bytes, halves), {
      enable: second.s6,
    });
    const reading = readingFor(second.prec, second.isSigned);
    return { y: c.unit('OUT', reading, () => c.through(muxBus(c, second.s6, wide, narrow))), reading };
  }
  // Each precision leaves as soon as it is finished. An idle cycle is a product of zeros, which adds nothing here.
  const y = part(c, 'OUT', () => {
    const exits = [
      gated(c, bytes, c.and(second.s6, c.not(second.s4))),
      gated(c, halves, c.and(third.s6, third.s4)),
      gated(c, wide, c.not(after(atTotal).s6)),
    ];
    return c.delayed(range(64).map((bit) => c.any(exits.map((exit) => exit[bit]))));
  });
  const leaving = [after(6), after(7), after(8)];
  const reading: Reading = (probe) => {
    const controls =
      leaving.find((own, place) => probe(own.s6) === 1 && probe(own.s4) === place) ?? leaving[2];
    return readingFor(controls.prec, controls.isSigned)(probe);
  };
  return { y, reading };
}
