import type { Builder } from '../../circuits/builder.ts';
import { LOW } from '../../circuits/circuit.ts';
import { ADD_OR_SUBTRACT, defaultOperands, oneVector, sumClause, sumsIn } from '../lanewise.ts';
import { CLASSICAL, type Format, LOSSLESS, lanesOf, MULTIMEDIA, NARROW, Sizes } from '../sizes.ts';
import type { Unit } from '../unit.ts';
import { type AdderDesign, addLanes, addLosslessly, namedCarryGates } from './gates.ts';

const DESIGNS: Record<
  AdderDesign,
  { suffix: string; title: string; summary: string; quoted: Record<number, Unit['quoted']> }
> = {
  ripple: {
    suffix: '',
    title: 'Ripple-carry adder',
    summary:
      'A subword-parallel (SWP) adder: a full adder for each bit, and a carry gate at each possible lane boundary.',
    quoted: { 16: [123, 1.05], 40: [345, 4.31] },
  },
  lookahead: {
    suffix: '-lookahead',
    title: 'Carry-lookahead adder',
    summary:
      'A subword-parallel (SWP) adder that computes all its carries in parallel, from generate and propagate signals.',
    quoted: { 16: [218, 0.87] },
  },
  select: {
    suffix: '-select',
    title: 'Carry-select adder',
    summary:
      'A subword-parallel (SWP) adder. Each group of bits is added for a carry of 0 and of 1, and a multiplexer selects one sum. Khan (2010) calls it group look-ahead.',
    quoted: { 16: [165, 0.86], 40: [444, 1.92] },
  },
};

const idOf = (design: AdderDesign, { width }: Format) =>
  `khan-adder${width === 40 ? '' : `-${width}`}${DESIGNS[design].suffix}`;
const idsAt = (format: Format) =>
  (['ripple', 'lookahead', 'select'] as const).map((design) => idOf(design, format));
export const WIDE_ADDERS = [...idsAt(MULTIMEDIA), 'borrow-save-adder'];

function makeAdder(c: Builder, format: Format, design: AdderDesign, isLossless = false): void {
  const sizes = new Sizes(c, format);
  const sub = c.control('sub');
  const isSigned = isLossless ? c.control('is_signed') : LOW;
  const [a, b] = c.operands(format.width, sizes.reading(NARROW, isSigned));
  const addition = { a, b, sub, design, passes: namedCarryGates(c, sizes) };
  const { sum, carries } = isLossless
    ? addLosslessly(c, sizes, addition, isSigned)
    : addLanes(c, sizes, addition);
  c.rows.push({ name: 'carry', bits: carries, role: 'carries', reading: sizes.reading() });
  if (isLossless) {
    const isResultSigned = c.controlBlock('Sign', () => c.or(isSigned, sub));
    c.output('y', sum, sizes.reading(LOSSLESS, isResultSigned));
  } else c.result('Clear spare bits', sizes.reading(), () => sizes.withoutSpare(sum));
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
    operands: defaultOperands(format),
    comparedWith: format === MULTIMEDIA ? WIDE_ADDERS : idsAt(format),
    quoted: quoted[format.width],
    clause: sumClause,
    make: (c) => makeAdder(c, format, design),
    testVectors: (task) => oneVector(format, task, sumsIn(task)),
  };
}

const LOSSLESS_ADDER: Unit = {
  ...adder('select', MULTIMEDIA),
  id: 'khan-adder-lossless',
  title: 'Widening adder',
  summary:
    'A subword-parallel (SWP) adder that cannot overflow: each lane keeps its carry out as one more bit, so 40 bits become 45.',
  variant: undefined,
  comparedWith: undefined,
  quoted: undefined,
  make: (c) => makeAdder(c, MULTIMEDIA, 'select', true),
  testVectors: (task) =>
    oneVector(MULTIMEDIA, task, sumsIn(task), lanesOf(MULTIMEDIA.width, task.size, LOSSLESS)),
};

export const ADDERS: Unit[][] = [
  ...(['ripple', 'lookahead', 'select'] as const).map((design) => [
    adder(design, MULTIMEDIA),
    adder(design, CLASSICAL),
  ]),
  [LOSSLESS_ADDER],
];
