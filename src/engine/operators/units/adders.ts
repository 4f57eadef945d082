import type { Builder } from '../../circuits/builder.ts';
import { LOW } from '../../circuits/circuit.ts';
import { type AdderDesign, addLanes, addLosslessly, namedCarryGates } from '../khan/adders.ts';
import {
  ADD_OR_SUBTRACT,
  lanewise,
  oneBeat,
  sumClause,
  sumOrDifference,
  usualOperands,
} from '../lanewise.ts';
import { CLASSICAL, type Format, LOSSLESS, lanesOf, MULTIMEDIA, NARROW, Sizes } from '../sizes.ts';
import type { Unit } from '../unit.ts';

const DESIGNS: Record<
  AdderDesign,
  { suffix: string; title: string; summary: string; quoted: Record<number, Unit['quoted']> }
> = {
  ripple: {
    suffix: '',
    title: 'Ripple-carry adder',
    summary: 'A full adder for each bit, and a gate wherever a lane might end.',
    quoted: { 16: [123, 1.05], 40: [345, 4.31] },
  },
  lookahead: {
    suffix: '-lookahead',
    title: 'Look-ahead adder',
    summary: 'Every carry is worked out at once, straight from the bits below it.',
    quoted: { 16: [218, 0.87] },
  },
  select: {
    suffix: '-select',
    title: 'Carry-select adder',
    summary: 'Each group adds both ways, and the carry picks one. The thesis calls it group look-ahead.',
    quoted: { 16: [165, 0.86], 40: [444, 1.92] },
  },
};

const idOf = (design: AdderDesign, { width }: Format) =>
  `khan-adder${width === 40 ? '' : `-${width}`}${DESIGNS[design].suffix}`;
const rivalsAt = (format: Format) =>
  (['ripple', 'lookahead', 'select'] as const).map((design) => idOf(design, format));
export const WIDE_ADDERS = [...rivalsAt(MULTIMEDIA), 'borrow-save-adder'];

export const LONGEST_CARRY = { size: 40, a: '0xFFFFFFFFFF', b: '0x0000000001' };
const EXAMPLES: Unit['examples'] = [
  { title: 'A carry gets through', edit: { forced: 'Ctrl0=1' } },
  { title: 'The longest carry', edit: LONGEST_CARRY },
  { title: 'Three pixels of 12 bits', edit: { size: 12, a: '4000 2047 100', b: '200 1 3996' } },
  { title: 'Signed subtraction', edit: { op: 'sub', sign: 'signed' } },
];

function makeAdder(c: Builder, format: Format, design: AdderDesign, isLossless = false): void {
  const sizes = new Sizes(c, format);
  const sub = c.control('sub');
  const isSigned = isLossless ? c.control('is_signed') : LOW;
  const [a, b] = ['a', 'b'].map((name) => c.input(name, format.width, sizes.reading(NARROW, isSigned)));
  const addition = { a, b, sub, design, passes: namedCarryGates(c, sizes) };
  const { sum, carries } = isLossless
    ? addLosslessly(c, sizes, addition, isSigned)
    : addLanes(c, sizes, addition);
  c.rows.push({ name: 'carry', bits: carries, look: 'carries', reading: sizes.reading() });
  if (isLossless)
    c.output(
      'y',
      sum,
      sizes.reading(
        LOSSLESS,
        c.block('Sign', () => c.or(isSigned, sub), { isControl: true }),
      ),
    );
  else
    c.output(
      'y',
      c.unit('Clear spare bits', sizes.reading(), () => sizes.withoutSpare(sum)),
      sizes.reading(),
    );
}

function adder(design: AdderDesign, format: Format): Unit {
  const { title, summary, quoted } = DESIGNS[design];
  return {
    id: idOf(design, format),
    title,
    summary,
    variant: `${format.width} bits`,
    format,
    ops: ADD_OR_SUBTRACT,
    operands: usualOperands(format),
    examples: format === MULTIMEDIA ? EXAMPLES : EXAMPLES?.slice(0, 1),
    rivals: format === MULTIMEDIA ? WIDE_ADDERS : rivalsAt(format),
    quoted: quoted[format.width],
    clause: sumClause,
    make: (c) => makeAdder(c, format, design),
    beats: (task) =>
      oneBeat(
        format,
        task,
        lanewise(task, (a, b) => sumOrDifference(task, a, b)),
      ),
  };
}

const LOSSLESS_ADDER: Unit = {
  ...adder('select', MULTIMEDIA),
  id: 'khan-adder-lossless',
  title: 'Lossless adder',
  summary: 'Each lane keeps its last carry as one more bit, so 40 bits become 45.',
  variant: undefined,
  rivals: undefined,
  quoted: undefined,
  make: (c) => makeAdder(c, MULTIMEDIA, 'select', true),
  beats: (task) =>
    oneBeat(
      MULTIMEDIA,
      task,
      lanewise(task, (a, b) => sumOrDifference(task, a, b)),
      lanesOf(MULTIMEDIA.width, task.size, LOSSLESS),
    ),
};

export const ADDERS: Unit[][] = [
  ...(['ripple', 'lookahead', 'select'] as const).map((design) => [
    adder(design, MULTIMEDIA),
    adder(design, CLASSICAL),
  ]),
  [LOSSLESS_ADDER],
];
