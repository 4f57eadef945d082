import { range } from '../../../bits/word.ts';
import type { Builder } from '../../../circuits/builder.ts';
import { asNumber, gated } from '../../../circuits/cells.ts';
import { type Bus, LOW } from '../../../circuits/circuit.ts';
import type { GridPanel, Sheet } from '../../../sheets/types.ts';
import { flag } from '../../lanewise.ts';
import { boothArray, finalSum, moduleNetwork, treeBlocks } from '../../reconfigurable/expandable.ts';
import { flexibleProduct } from '../../reconfigurable/flexible.ts';
import { Heap } from '../../reconfigurable/heap.ts';
import {
  BLOCK_BITS,
  baughWooleyTerms,
  blockName,
  boothTerms,
  type Factors,
  patchesOf,
  recoded,
} from '../../reconfigurable/matrices.ts';
import { reduceBy, STRATEGIES, type Strategy } from '../../reconfigurable/reductions.ts';
import type { Task, Unit } from '../../unit.ts';
import type { Run } from '../../view/run.ts';
import { dotsSheet } from '../../view/sheets.ts';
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

const WIDTH = 16;
const OPERANDS = [factor('a', '0xB5C3'), factor('b', '0xD36A')];
type Naming = Pick<Unit, 'id' | 'title' | 'summary'> & Partial<Unit>;

function multiplier(
  naming: Naming,
  multiply: (heap: Heap, factors: Factors) => Bus,
  ports = factorPorts,
): Unit {
  return {
    ...withOwnSigns(WIDTH),
    operands: OPERANDS,
    make(c) {
      const [heap, factors] = [new Heap(c, 2 * WIDTH), ports(c, WIDTH)];
      c.output(
        'y',
        multiply(heap, factors),
        readingOf(() => wholeLane(2 * WIDTH), factors.sa, factors.sb),
      );
      heap.show();
    },
    beats: (task) => [
      {
        inputs: { a: task.a, b: task.b, ...signInputs(task) },
        expected: { y: BigInt.asUintN(2 * WIDTH, productsIn(task, task.lanes)[0]) },
      },
    ],
    ...naming,
  };
}

const MATRICES = { unsigned: 'unsigned', 'baugh-wooley': 'Baugh-Wooley', booth: 'Booth' };

/** One whole matrix, with each bit in the hue of the block that it would belong to. */
export function reducedMatrix(heap: Heap, factors: Factors, strategy: Strategy, isBooth = false) {
  const c = heap.builder;
  const booth = isBooth ? recoded(c, factors) : undefined;
  const terms = c.block('Partial products', () =>
    patchesOf(factors).flatMap((patch) =>
      c.block(blockName(patch), () =>
        booth ? boothTerms(c, factors, booth, patch) : baughWooleyTerms(c, factors, patch),
      ),
    ),
  );
  for (const term of terms) heap.take(term);
  return c.block('Counters', () => reduceBy(strategy, heap, terms));
}

function reduction(matrix: keyof typeof MATRICES, strategy: Strategy): Unit {
  const idFor = (own: string) => `reduction-${own}-${matrix}`;
  const naming = {
    id: idFor(strategy),
    title: 'Four ways to reduce',
    summary:
      'The same heap of bits, brought down to two rows: one row at a time, as soon as can be, or as late.',
    variant: `${STRATEGIES[strategy]}, ${MATRICES[matrix]}`,
    rivals: Object.keys(STRATEGIES).map(idFor),
  };
  const multiply = (heap: Heap, factors: Factors) =>
    finalSum(heap, reducedMatrix(heap, factors, strategy, matrix === 'booth'));
  if (matrix !== 'unsigned') return multiplier(naming, multiply);
  const plainPorts = (c: Builder) => ({
    a: c.input('a', WIDTH, asNumber(WIDTH)),
    b: c.input('b', WIDTH, asNumber(WIDTH)),
    sa: LOW,
    sb: LOW,
  });
  const beats = ({ a, b }: Task) => [{ inputs: { a, b }, expected: { y: a * b } }];
  return multiplier({ ...naming, ...unsized(WIDTH), moreFields: undefined, beats }, multiply, plainPorts);
}

export const REDUCTIONS = (Object.keys(MATRICES) as (keyof typeof MATRICES)[]).flatMap((matrix) =>
  (['dadda', 'reduced-area', 'wallace', 'linear'] as const).map((strategy) => reduction(matrix, strategy)),
);

const BLOCKS = {
  title: 'Expandable blocks',
  summary:
    'Four blocks of 8 × 8 make one multiplier. They pass their sums on unfinished, where a network of modules finishes each.',
  rivals: ['booth-array', 'booth-tree', 'baugh-wooley-array', 'baugh-wooley-tree', 'modules'].map(
    (design) => `haynes-${design}`,
  ),
};

export const EXPANDABLE: Unit[] = [
  multiplier(
    { ...BLOCKS, id: 'haynes-booth-array', variant: 'Booth array' },
    (heap, factors) => boothArray(heap, factors, []).product,
  ),
  multiplier(
    { ...BLOCKS, id: 'haynes-booth-tree', variant: 'Booth tree' },
    (heap, factors) => treeBlocks(heap, factors, true).product,
  ),
  multiplier({ ...BLOCKS, id: 'haynes-baugh-wooley-array', variant: 'Baugh-Wooley array' }, (heap, factors) =>
    flexibleProduct(heap, factors, BLOCK_BITS),
  ),
  multiplier(
    { ...BLOCKS, id: 'haynes-baugh-wooley-tree', variant: 'Baugh-Wooley tree' },
    (heap, factors) => treeBlocks(heap, factors, false).product,
  ),
  multiplier(
    { ...BLOCKS, id: 'haynes-modules', variant: 'Network of modules' },
    (heap, factors) => moduleNetwork(heap, factors).product,
  ),
];

const addsAll = (task: Task) => task.op === 'whole' && signsIn(task).b;

/** Every block has every part, and its position says which of them are bypassed. */
function partsPanel({ task }: Run): GridPanel {
  const patches = patchesOf({ a: range(WIDTH), b: range(WIDTH) }).sort(
    (one, other) => one.v - other.v || other.u - one.u,
  );
  const extraRow = addsAll(task) ? 'c, high' : signsIn(task).b ? 'free' : 'a';
  const parts: [string, string, (u: number, v: number) => boolean][] = [
    ['Addend', 'c, low', (_, v) => v === 0],
    ['4 × 8 cells', 'on', () => true],
    ['4 × 2 more', 'on', (u) => u === 1],
    ['Decoders', 'on', (u) => u === 1],
    ['Extra row', extraRow, (_, v) => v === 1],
  ];
  const rows = parts.map(([name, text, isUsed]) => ({
    name,
    cells: patches.map(({ u, v, hue }) => (isUsed(u, v) ? { text, hue } : { text: 'off' })),
  }));
  return { kind: 'grid', title: 'Block', headings: patches.map(({ u, v }) => `${u},${v}`), frames: [rows] };
}

function accumulatingSheet(run: Run): Sheet {
  const sheet = dotsSheet(run);
  const [operands, dots, result] = sheet.panels;
  return {
    ...sheet,
    panels: [dots, operands, result],
    aside: [{ ...partsPanel(run), isExtra: true }],
    opensAt: 0,
  };
}

export const BOOTH_MAC: Unit = {
  ...multiplier(
    {
      id: 'haynes-booth-mac',
      title: 'Accumulating for free',
      summary:
        'The Booth array’s top row has spare inputs for the low half of c. A signed b frees its bottom row for the high half.',
    },
    () => [],
  ),
  ops: [
    { value: 'whole', label: 'Add all of c' },
    { value: 'low', label: 'Add c, low' },
  ],
  operands: [
    ...OPERANDS,
    { name: 'c', usual: '0x12345678', width: 2 * WIDTH, lanes: () => wholeLane(2 * WIDTH) },
  ],
  clause: (task, a, b, c) => `${a} × ${b} + ${addsAll(task) ? c : BigInt.asUintN(WIDTH, task.c)}`,
  refusal: (task) =>
    task.op === 'whole' && !addsAll(task)
      ? 'An unsigned b needs the extra row for itself, so all of c cannot be added. Only its low half is.'
      : undefined,
  ports: 'The high half of c is added only if whole and sb are both 1.',
  examples: [{ title: 'An unsigned b needs the extra row', edit: { signs: 'su' } }],
  make(c) {
    const [heap, factors] = [new Heap(c, 2 * WIDTH), factorPorts(c, WIDTH)];
    const reading = readingOf(() => wholeLane(2 * WIDTH), factors.sa, factors.sb);
    const [addend, isWhole] = [c.input('c', 2 * WIDTH, reading), c.control('whole')];
    const high = c.unit('High half of c', undefined, () => gated(c, addend.slice(WIDTH), isWhole));
    c.output('y', boothArray(heap, factors, [...addend.slice(0, WIDTH), ...high]).product, reading);
    heap.show();
  },
  beats(task) {
    const { a, b, c } = task;
    const y = productsIn(task, task.lanes)[0] + (addsAll(task) ? c : BigInt.asUintN(WIDTH, c));
    return [
      {
        inputs: { a, b, c, whole: flag(task.op === 'whole'), ...signInputs(task) },
        expected: { y: BigInt.asUintN(2 * WIDTH, y) },
      },
    ];
  },
  picture: accumulatingSheet,
};
