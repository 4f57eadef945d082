import type { Builder } from '../../circuits/builder.ts';
import { asNumber, gated } from '../../circuits/cells.ts';
import { type Bus, LOW } from '../../circuits/circuit.ts';
import { flag } from '../lanewise.ts';
import type { Task, Unit, UnitFields } from '../unit.ts';
import { boothArray, finalSum, moduleNetwork, treeBlocks } from './expandable.ts';
import { flexibleProduct } from './flexible.ts';
import {
  BLOCK_BITS,
  baughWooleyTerms,
  blockName,
  boothTerms,
  type Factors,
  recoded,
  tilesOf,
} from './matrices.ts';
import { PartialProducts } from './partialProducts.ts';
import { reduceBy, STRATEGIES, type Strategy } from './reductions.ts';
import {
  factor,
  factorPorts,
  productsIn,
  readingOf,
  signInputs,
  signsIn,
  unsized,
  wholeLane,
  withOwnSigns,
} from './signed.ts';

export const WIDTH = 16;
const OPERANDS = [factor('a', '0xB5C3'), factor('b', '0xD36A')];

function multiplier(
  fields: UnitFields,
  multiply: (partials: PartialProducts, factors: Factors) => Bus,
  ports = factorPorts,
): Unit {
  return {
    ...withOwnSigns(WIDTH),
    operands: OPERANDS,
    make(c) {
      const [partials, factors] = [new PartialProducts(c, 2 * WIDTH), ports(c, WIDTH)];
      const reading = readingOf(() => wholeLane(2 * WIDTH), factors.sa, factors.sb);
      c.output('y', multiply(partials, factors), reading);
      partials.show();
    },
    testVectors: (task) => [
      {
        inputs: { a: task.a, b: task.b, ...signInputs(task) },
        expected: { y: BigInt.asUintN(2 * WIDTH, productsIn(task, task.lanes)[0]) },
      },
    ],
    ...fields,
  };
}

const MATRICES = { unsigned: 'unsigned', 'baugh-wooley': 'Baugh-Wooley', booth: 'Booth' };

/** One whole matrix, with each bit marked with the block that it would belong to. */
export function reducedMatrix(
  partials: PartialProducts,
  factors: Factors,
  strategy: Strategy,
  isBooth = false,
) {
  const c = partials.builder;
  const booth = isBooth ? recoded(c, factors) : undefined;
  const terms = c.block('Partial products', () =>
    tilesOf(factors).flatMap((tile) =>
      c.block(blockName(tile), () =>
        booth ? boothTerms(c, factors, booth, tile) : baughWooleyTerms(c, factors, tile),
      ),
    ),
  );
  for (const term of terms) partials.take(term);
  return c.block('Counters', () => reduceBy(strategy, partials, terms));
}

function reduction(matrix: keyof typeof MATRICES, strategy: Strategy): Unit {
  const idFor = (own: string) => `reduction-${own}-${matrix}`;
  const fields = {
    id: idFor(strategy),
    title: 'Partial-product reduction',
    summary:
      'Full adders reduce the partial products to two rows. A Wallace tree adds as early as possible, a Dadda tree as late as possible, and a linear array one row at a time.',
    variant: `${STRATEGIES[strategy]}, ${MATRICES[matrix]}`,
    comparedWith: Object.keys(STRATEGIES).map(idFor),
  };
  const multiply = (partials: PartialProducts, factors: Factors) =>
    finalSum(partials, reducedMatrix(partials, factors, strategy, matrix === 'booth'));
  if (matrix !== 'unsigned') return multiplier(fields, multiply);
  const plainPorts = (c: Builder) => ({
    a: c.input('a', WIDTH, asNumber(WIDTH)),
    b: c.input('b', WIDTH, asNumber(WIDTH)),
    sa: LOW,
    sb: LOW,
  });
  const testVectors = ({ a, b }: Task) => [{ inputs: { a, b }, expected: { y: a * b } }];
  return multiplier(
    { ...fields, ...unsized(WIDTH), parameters: undefined, testVectors },
    multiply,
    plainPorts,
  );
}

export const REDUCTIONS = (Object.keys(MATRICES) as (keyof typeof MATRICES)[]).flatMap((matrix) =>
  (['dadda', 'reduced-area', 'wallace', 'linear'] as const).map((strategy) => reduction(matrix, strategy)),
);

export const BLOCK_DESIGNS: [
  name: string,
  variant: string,
  multiply: (partials: PartialProducts, factors: Factors) => Bus,
][] = [
  ['booth-array', 'Booth array', (partials, factors) => boothArray(partials, factors, []).product],
  ['booth-tree', 'Booth tree', (partials, factors) => treeBlocks(partials, factors, true).product],
  [
    'baugh-wooley-array',
    'Baugh-Wooley array',
    (partials, factors) => flexibleProduct(partials, factors, BLOCK_BITS),
  ],
  [
    'baugh-wooley-tree',
    'Baugh-Wooley tree',
    (partials, factors) => treeBlocks(partials, factors, false).product,
  ],
  ['modules', 'Network of modules', (partials, factors) => moduleNetwork(partials, factors).product],
];
const BLOCKS = {
  title: 'Expandable multiplier blocks',
  summary:
    'Four blocks of 8 × 8 make one multiplier. They pass on their sums in carry-save form. In a network of modules, each module has its own carry-propagate adder.',
  comparedWith: BLOCK_DESIGNS.map(([name]) => `haynes-${name}`),
};

export const EXPANDABLE = BLOCK_DESIGNS.map(([name, variant, multiply]) =>
  multiplier({ ...BLOCKS, id: `haynes-${name}`, variant }, multiply),
);

export const addsAll = (task: Task) => task.op === 'whole' && signsIn(task).b;

export const BOOTH_MAC: Unit = {
  ...withOwnSigns(WIDTH),
  id: 'haynes-booth-mac',
  title: 'Booth array with accumulation',
  summary:
    'It computes a × b + c with no extra adder. Unused inputs of the top row take the low half of c. If b is signed, the bottom row is free for the high half.',
  ops: [
    { value: 'whole', label: 'Add all of c' },
    { value: 'low', label: 'Add its low half' },
  ],
  operands: [
    ...OPERANDS,
    { name: 'c', defaultValue: '0x12345678', width: 2 * WIDTH, lanes: () => wholeLane(2 * WIDTH) },
  ],
  clause: (task, a, b, c) => `${a} × ${b} + ${addsAll(task) ? c : BigInt.asUintN(WIDTH, task.c)}`,
  ports: 'The high half of c is added only if whole and sb are both 1.',
  make(c) {
    const [partials, factors] = [new PartialProducts(c, 2 * WIDTH), factorPorts(c, WIDTH)];
    const reading = readingOf(() => wholeLane(2 * WIDTH), factors.sa, factors.sb);
    const [addend, isWhole] = [c.input('c', 2 * WIDTH, reading), c.control('whole')];
    const high = c.unit('High half of c', undefined, () => gated(c, addend.slice(WIDTH), isWhole));
    c.output('y', boothArray(partials, factors, [...addend.slice(0, WIDTH), ...high]).product, reading);
    partials.show();
  },
  testVectors(task) {
    const { a, b, c } = task;
    const y = productsIn(task, task.lanes)[0] + (addsAll(task) ? c : BigInt.asUintN(WIDTH, c));
    return [
      {
        inputs: { a, b, c, whole: flag(task.op === 'whole'), ...signInputs(task) },
        expected: { y: BigInt.asUintN(2 * WIDTH, y) },
      },
    ];
  },
};
