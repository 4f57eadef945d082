import { range } from '../../bits/word.ts';
import { spelt } from '../../lanes/arithmetic.ts';
import { choiceField, inBits } from '../../sheets/fields.ts';
import type { BitRow, Sheet } from '../../sheets/types.ts';
import { packed, valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import { SOFT_WIDTH } from '../soft/format.ts';
import {
  DOUBLING_MODES,
  type Mode,
  NEIGHBOURING_MODES,
  type Packing,
  packer,
  packerControls,
  packingControls,
  sourceOf,
  startsOf,
} from '../soft/packer.ts';
import type { Choices, Unit } from '../unit.ts';
import { portRow } from '../view/rows.ts';
import type { Run } from '../view/run.ts';
import { SOFT } from './soft.ts';

/** In integers: widening keeps a value, and narrowing keeps its top bits. */
const repacked = (value: bigint, { from, to }: Mode) => value >> BigInt(Math.max(0, from - to));

function packingIn({ setup, size }: Choices, modes: readonly Mode[]): Packing & { sizes: number[] } {
  const sizes = modes.filter(({ from }) => from === size).map(({ to }) => to);
  const mode = { from: size, to: sizes.includes(setup.to) ? setup.to : sizes[sizes.length - 1] };
  return {
    ...mode,
    sizes,
    start: startsOf(mode).includes(setup.start) ? setup.start : 0,
    swaps: setup.first === 'r3',
  };
}

function wiresSheet(run: Run, packing: Packing): Sheet {
  const { from, to, start, swaps } = packing;
  const [r2, r3, result] = ['a', 'b', 'y'].map((name) => portRow(run, name));
  const [first, second] = swaps ? [r3, r2] : [r2, r3];
  const taken = SOFT_WIDTH / from;
  const lanes = range(SOFT_WIDTH / to);
  const hueOf = (lane: number) => (lane >= 0 && lane < lanes.length ? lane / lanes.length : undefined);
  const tinted = (row: BitRow, name: string, firstLane: number): BitRow => ({
    ...row,
    name,
    frames: row.frames.map((frame) => ({
      ...frame,
      lanes: frame.lanes.map((lane, index) => ({ ...lane, hue: hueOf(firstLane + index - start) })),
    })),
  });
  const wires = range(SOFT_WIDTH).map((bit) => {
    const [source, lane] = [sourceOf(packing, bit), Math.floor(bit / to)];
    return {
      from: [source < SOFT_WIDTH ? 0 : 2, source % SOFT_WIDTH] as [number, number],
      to: [1, bit] as [number, number],
      hue: hueOf(lane),
      time: lane + 1,
    };
  });
  const [firstName, secondName] = swaps ? ['R3', 'R2'] : ['R2', 'R3'];
  const rows = [
    tinted(first, firstName, 0),
    { ...result, isApart: true, times: range(SOFT_WIDTH).map((bit) => Math.floor(bit / to) + 1) },
    { ...tinted(second, secondName, taken), isApart: true },
  ];
  const how =
    from === to ? 'copied' : from < to ? 'with its sign repeated' : `with its low ${from - to} bits dropped`;
  const sentences = lanes.map((lane) => {
    const [row, name, index] =
      start + lane < taken ? [first, firstName, start + lane] : [second, secondName, start + lane - taken];
    return `Lane ${lane} takes ${row.frames[0].lanes[index].text} from lane ${index} of ${name}, ${how}: ${result.frames[0].lanes[lane].text}.`;
  });
  const opening = `Going from ${from} to ${to} bits has ${spelt(startsOf(packing).length)} starting lanes, so that many inputs are wired to each output bit for it.`;
  return {
    panels: [[{ kind: 'bits', title: 'The packer’s wires', columns: SOFT_WIDTH, rows, wires }]],
    steps: [opening, ...sentences].map((sentence, time) => ({ sentence, frame: 0, time })),
    hint: 'Click a bit of R2 or R3 to flip it.',
  };
}

const packerWith = (modes: readonly Mode[]): Unit => ({
  id: `soft-packer${modes === NEIGHBOURING_MODES ? '' : `-${modes.length}`}`,
  title: 'Packer',
  summary: 'Takes lanes from two registers, and makes them wider or narrower.',
  variant: `${modes.length} modes`,
  format: SOFT,
  usualSize: 12,
  signs: ['signed'],
  operands: [
    { name: 'a', label: 'R2', usual: '0x8007FF123FFF' },
    { name: 'b', label: 'R3', usual: '0x456ABC001F00' },
  ],
  rivals: ['soft-packer', 'soft-packer-29'],
  examples: [
    { title: 'Across both registers', edit: { start: 3 } },
    { title: 'Narrowing', edit: { to: 8, start: 2 } },
  ],
  moreFields(choices) {
    const packing = packingIn(choices, modes);
    return [
      choiceField('to', 'New size', packing.to, packing.sizes, inBits),
      choiceField('start', 'First lane taken', packing.start, startsOf(packing)),
      choiceField('first', 'First register', choices.setup.first, ['r2', 'r3'], (name: string) =>
        name.toUpperCase(),
      ),
    ];
  },
  make(c) {
    const controls = packerControls(c);
    const [r2, r3] = ['a', 'b'].map((name) => c.input(name, SOFT_WIDTH, controls.readsIn));
    c.output('y', packer(c, r2, r3, controls, modes), controls.readsOut);
  },
  beats(task) {
    const { a, b, lanes } = task;
    const packing = packingIn(task, modes);
    const values = (packing.swaps ? [b, a] : [a, b])
      .flatMap((word) => valuesIn(word, lanes, true))
      .slice(packing.start);
    const y = packed(
      values.map((value) => repacked(value, packing)),
      lanesOf(SOFT_WIDTH, packing.to),
    );
    return [{ inputs: { a, b, ...packingControls(packing) }, expected: { y } }];
  },
  picture: (run) => wiresSheet(run, packingIn(run.task, modes)),
});

export const PACKERS = [packerWith(NEIGHBOURING_MODES), packerWith(DOUBLING_MODES)];
