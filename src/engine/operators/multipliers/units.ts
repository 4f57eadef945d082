import { HIGH } from '../../circuits/circuit.ts';
import { defaultOperands, lanewise, oneVector } from '../lanewise.ts';
import { valuesIn } from '../operands.ts';
import { CLASSICAL, DOUBLE, type Format, lanesOf, MULTIMEDIA, NARROW, Sizes } from '../sizes.ts';
import type { Choices, Unit, UnitFields } from '../unit.ts';
import { type MultiplierDesign, multiplyLanes } from './gates.ts';

export function multiplier(
  fields: UnitFields,
  format: Format,
  design: MultiplierDesign = 'shared',
  accumulates = false,
): Unit {
  const productLanes = ({ size }: Choices) => lanesOf(format.width, size, DOUBLE);
  const addend = {
    name: 'c',
    defaultValue: '0x00010002FFFFFFF10000',
    width: 2 * format.width,
    lanes: productLanes,
  } as const;
  return {
    format,
    signs: design === 'booth' ? ['signed'] : undefined,
    operands: [...defaultOperands(format), ...(accumulates ? [addend] : [])],
    clause: (_, a, b, c) => `${a} × ${b}${accumulates ? ` + ${c}` : ''}`,
    make(c) {
      const sizes = new Sizes(c, format);
      const isSigned = design === 'booth' ? HIGH : c.control('is_signed');
      const [a, b] = c.operands(format.width, sizes.reading(NARROW, isSigned));
      const wide = sizes.reading(DOUBLE, isSigned);
      const third = accumulates ? c.input('c', addend.width, wide) : undefined;
      c.output('y', multiplyLanes(c, sizes, { a, b, isSigned, addend: third, design }), wide);
    },
    testVectors(task) {
      const addends = valuesIn(task.c, productLanes(task), task.isSigned);
      const values = lanewise(task, (a, b, lane) => a * b + addends[lane]);
      return oneVector(format, task, values, productLanes(task));
    },
    ...fields,
  };
}

/** Table 2.8 of Khan (2010), but for its last row, which is the main design. */
const CONFIGURATIONS = [
  [16, 8],
  [16, 8, 10],
  [16, 8, 12],
  [24, 8, 10],
  [24, 8, 12],
  [30, 8, 12],
  [30, 10, 12],
  [32, 8, 10, 12],
  [32, 8, 10, 16],
  [36, 8, 10],
  [36, 8, 12],
  [36, 8, 10, 16],
  [36, 8, 12, 16],
  [40, 8, 10, 12],
];

const SHARED = {
  title: 'Shared-array multiplier',
  summary:
    'A subword-parallel (SWP) multiplier. One array of partial products serves every lane width: each lane uses a square on its diagonal.',
};
const DEDICATED = {
  title: 'Dedicated multipliers',
  summary:
    'A subword-parallel (SWP) multiplier with separate arrays for each lane width. A multiplexer selects one set.',
};
const BOOTH = {
  title: 'Booth multiplier',
  summary:
    'A subword-parallel (SWP) multiplier for signed lanes. Booth recoding takes two bits of b for each partial product, which halves their number.',
};
const MAC = {
  title: 'Multiply-accumulate',
  summary:
    'A subword-parallel (SWP) MAC: one more row in the adder tree adds c. A lane can now overflow, so it needs carry gates.',
  comparedWith: ['khan-mac', 'khan-mac-booth'],
};

const idsWith = (suffix: string) =>
  ['', '-dedicated', '-booth'].map((design) => `khan-multiplier${design}${suffix}`);
export const WIDE_MULTIPLIERS = [...idsWith(''), 'borrow-save-multiplier'];
const wide = { variant: '40 bits: 8, 10, 12, 16', comparedWith: WIDE_MULTIPLIERS };
const classical = { variant: '16 bits: 4, 8', comparedWith: idsWith('-16') };

const idFor = (configuration: number[]) => `khan-multiplier-${configuration.join('-')}`;

function configured(configuration: number[]): Unit {
  const [width, ...sizes] = configuration;
  const comparedWith = CONFIGURATIONS.filter(([own]) => own === width).map(idFor);
  const fields = {
    ...SHARED,
    id: idFor(configuration),
    variant: `${width} bits: ${sizes.join(', ')}`,
    comparedWith: comparedWith.length > 1 ? comparedWith : [...comparedWith, 'khan-multiplier'],
  };
  return multiplier(fields, { width, sizes: [...sizes, width] });
}

export const MULTIPLIERS: Unit[][] = [
  [
    multiplier({ id: 'khan-multiplier', ...SHARED, ...wide, quoted: [15099, 7.38] }, MULTIMEDIA),
    multiplier({ id: 'khan-multiplier-16', ...SHARED, ...classical, quoted: [2485, 2.83] }, CLASSICAL),
    ...CONFIGURATIONS.map(configured),
  ],
  [
    multiplier({ id: 'khan-multiplier-dedicated', ...DEDICATED, ...wide }, MULTIMEDIA, 'dedicated'),
    multiplier(
      { id: 'khan-multiplier-dedicated-16', ...DEDICATED, ...classical, quoted: [4400, 2.63] },
      CLASSICAL,
      'dedicated',
    ),
  ],
  [
    multiplier({ id: 'khan-multiplier-booth', ...BOOTH, ...wide }, MULTIMEDIA, 'booth'),
    multiplier(
      { id: 'khan-multiplier-booth-16', ...BOOTH, ...classical, quoted: [2950, 4.03] },
      CLASSICAL,
      'booth',
    ),
  ],
  [
    multiplier({ id: 'khan-mac', ...MAC, variant: 'Shared array' }, MULTIMEDIA, 'shared', true),
    multiplier({ id: 'khan-mac-booth', ...MAC, variant: 'Booth' }, MULTIMEDIA, 'booth', true),
  ],
];
