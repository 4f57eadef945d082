import { packed, valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import type { Choices, Unit } from '../unit.ts';
import { SOFT_WIDTH } from './format.ts';
import {
  DOUBLING_MODES,
  type Mode,
  NEIGHBOURING_MODES,
  type Packing,
  packer,
  packerControls,
  packingControls,
  startsOf,
} from './packer.ts';
import { SOFT } from './units.ts';

/** In integers: widening keeps a value, and narrowing keeps its top bits. */
const repacked = (value: bigint, { from, to }: Mode) => value >> BigInt(Math.max(0, from - to));

export function packingIn(
  { settings, size }: Choices,
  modes: readonly Mode[],
): Packing & { sizes: number[] } {
  const sizes = modes.filter(({ from }) => from === size).map(({ to }) => to);
  const mode = { from: size, to: sizes.includes(settings.to) ? settings.to : sizes[sizes.length - 1] };
  return {
    ...mode,
    sizes,
    start: startsOf(mode).includes(settings.start) ? settings.start : 0,
    swaps: settings.first === 'r3',
  };
}

const packerWith = (modes: readonly Mode[]): Unit => ({
  id: `soft-packer${modes === NEIGHBOURING_MODES ? '' : `-${modes.length}`}`,
  title: 'Packer',
  summary: 'It takes lanes from two registers, R2 and R3, and sign-extends or truncates them to a new width.',
  variant: `${modes.length} modes`,
  format: SOFT,
  defaultSize: 12,
  signs: ['signed'],
  operands: [
    { name: 'a', label: 'R2', defaultValue: '0x8007FF123FFF' },
    { name: 'b', label: 'R3', defaultValue: '0x456ABC001F00' },
  ],
  comparedWith: ['soft-packer', 'soft-packer-29'],
  parameters(choices) {
    const packing = packingIn(choices, modes);
    return [
      { name: 'to', value: packing.to, values: packing.sizes },
      { name: 'start', value: packing.start, values: startsOf(packing) },
      { name: 'first', values: ['r2', 'r3'] },
    ];
  },
  make(c) {
    const controls = packerControls(c);
    const [r2, r3] = c.operands(SOFT_WIDTH, controls.readsIn);
    c.output('y', packer(c, r2, r3, controls, modes), controls.readsOut);
  },
  testVectors(task) {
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
});

export const PACKERS = [packerWith(NEIGHBOURING_MODES), packerWith(DOUBLING_MODES)];
