import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber, resized } from '../../circuits/cells.ts';
import { LOW, type Net } from '../../circuits/circuit.ts';
import { type AdderDesign, addWhole } from '../adders/gates.ts';
import { digitsIn, planesOf } from '../operands.ts';
import type { Unit } from '../unit.ts';
import { addDigits, digitsOf, extraDigits } from './adders.ts';
import { byTable } from './additionTable.ts';

/** The two multipliers that Khan (2010) compares in Section 5.5.1: one lane, a tree of adders, and no converters. */

const TREE_WIDTH = 40;

/** Row j starts at place j. `add` takes two rows of one length, and gives one more digit. */
function addInTree<Digit>(
  rows: Digit[][],
  zero: Digit,
  add: (lower: Digit[], upper: Digit[], name: string) => Digit[],
): Digit[] {
  let level = rows;
  for (let offset = 1; level.length > 1; offset *= 2) {
    const before = level;
    level = range(Math.ceil(before.length / 2)).map((pair) => {
      const [lower, upper] = before.slice(2 * pair);
      if (!upper) return lower;
      const length = Math.max(lower.length - offset, upper.length);
      const [x, y] = [lower.slice(offset), upper].map((row) =>
        range(length).map((place) => row[place] ?? zero),
      );
      const first = 2 * pair * offset;
      const name = `Rows ${first} to ${Math.min(first + 2 * offset, rows.length) - 1}`;
      // The places below the upper row have nothing added to them.
      return [...lower.slice(0, offset), ...add(x, y, name)];
    });
  }
  return level[0];
}

const COMMON = {
  title: 'Adder-tree multiplier',
  summary:
    'The partial products are added in pairs. Each binary adder has a carry chain. A borrow-save adder has none, so its product stays in the digits 1, 0 and −1 (written T).',
  format: { width: TREE_WIDTH, sizes: [] },
  defaultSize: TREE_WIDTH,
  signs: ['unsigned'],
  comparedWith: ['adder-tree-borrow-save', 'adder-tree-ripple', 'adder-tree-select'],
  clause: (_, a, b) => `${a} × ${b}`,
} satisfies Partial<Unit>;

const operands = (isDigits: boolean): Unit['operands'] => [
  { name: 'a', defaultValue: '0xB5C3D36A9F', isDigits },
  { name: 'b', defaultValue: '0xE7A95BD3C6', isDigits },
];

function partialProducts<Digit>(c: Builder, cellAt: (i: number, j: number) => Digit): Digit[][] {
  const row = (j: number) =>
    range(TREE_WIDTH).map((i) => c.block(`Place ${i}`, () => cellAt(i, j), { column: i }));
  return c.block('Partial products', () => range(TREE_WIDTH).map((j) => c.block(`Row ${j}`, () => row(j))));
}

function binary(design: AdderDesign, variant: string): Unit {
  return {
    ...COMMON,
    id: `adder-tree-${design}`,
    variant,
    operands: operands(false),
    quoted: design === 'ripple' ? [14518, 6.1] : undefined,
    make(c) {
      const [a, b] = c.operands(TREE_WIDTH, asNumber(TREE_WIDTH));
      const rows = partialProducts(c, (i, j) => c.and(a[i], b[j]));
      const add = (x: Net[], y: Net[], name: string) =>
        c.block(name, () => {
          const { sum, carriesOut } = addWhole(c, x, y, LOW, design);
          return [...sum, carriesOut[sum.length - 1]];
        });
      c.result('Adder tree', asNumber(2 * TREE_WIDTH), () =>
        resized(addInTree(rows, LOW, add), 2 * TREE_WIDTH),
      );
    },
    testVectors: ({ a, b }) => [{ inputs: { a, b }, expected: { y: a * b } }],
  };
}

const BORROW_SAVE_TREE: Unit = {
  ...COMMON,
  id: 'adder-tree-borrow-save',
  variant: 'Borrow-save adders',
  operands: operands(true),
  quoted: [31268, 2.5],
  make(c) {
    const [a, b] = ['a', 'b'].map((name) => c.digitsInput(name, TREE_WIDTH, asNumber(TREE_WIDTH)));
    const rows = partialProducts(c, (i, j) => {
      const bit = c.and(a.bits[i], b.bits[j]);
      return { bit, minus: c.and(bit, c.xor(a.minus[i], b.minus[j])) };
    });
    const add = (x: (typeof rows)[number], y: typeof x, name: string) =>
      c.block(name, () => {
        const { sum, transfers } = addDigits(c, digitsOf(x), digitsOf(y));
        return [sum, extraDigits(c, transfers.slice(-1))].flatMap(({ bits, minus }) =>
          bits.map((bit, place) => ({ bit, minus: minus[place] })),
        );
      });
    const product = c.block('Adder tree', () => addInTree(rows, { bit: LOW, minus: LOW }, add));
    c.output('y', digitsOf(product), asNumber(product.length));
  },
  testVectors({ a, b, minus }) {
    const [x, y] = [digitsIn(a, minus.a ?? 0n, TREE_WIDTH), digitsIn(b, minus.b ?? 0n, TREE_WIDTH)];
    const rows = y.map((digit) => x.map((own) => own * digit));
    const product = planesOf(addInTree(rows, 0, byTable));
    return [
      {
        inputs: { a, b, a_minus: minus.a, b_minus: minus.b },
        expected: { y: product.bits, y_minus: product.minus },
      },
    ];
  },
};

export const TREE_MULTIPLIERS = [
  BORROW_SAVE_TREE,
  binary('ripple', 'Ripple-carry adders'),
  binary('select', 'Carry-select adders'),
];
