import {
  alternating,
  comparing,
  dotProduct,
  FORMULAS,
  type FormulaFor,
  fused,
  inFloatLanes,
  inLowLane,
  rounding,
} from './floatOperations.ts';
import { neighbours } from './halves.ts';
import { PREDICATE_NAMES } from './predicates.ts';
import { BINARY, type Encoding, forFloats, type Row, row, SSE, UNARY, VEX, XMM, XMM_YMM } from './row.ts';

interface Family {
  stem: string;
  /** It has `%` where the lanes are named. */
  summary: string;
  sources: number;
  formula: (immediate: number) => FormulaFor;
  encodings?: Encoding[];
  takesImmediate?: boolean;
}

/** The packed and scalar forms, for singles and doubles. */
function family({ stem, summary, sources, formula, encodings = XMM_YMM, takesImmediate }: Family): Row[] {
  const last = takesImmediate ? ', imm8' : '';
  const scalarEncodings = encodings.filter(({ width }) => width === 128);
  return forFloats((letter, bits, float) =>
    [
      row(
        `${stem}p${letter}`,
        summary.replace('%', `each ${float}`),
        encodings,
        (sources === 1 ? UNARY : BINARY) + last,
        (width, immediate) => inFloatLanes(formula(immediate), sources, bits, width / bits),
      ),
      row(
        `${stem}s${letter}`,
        summary.replace('%', `the lowest ${float}`),
        scalarEncodings,
        `V, (V), V/m${bits}${last}`,
        (_, immediate) => inLowLane(formula(immediate), sources, bits),
      ),
    ].map((made) => ({ ...made, readsTarget: sources === 3 })),
  );
}

function arithmetic(stem: keyof typeof FORMULAS, sources: number, summary: string): Row[] {
  return family({ stem, summary, sources, formula: () => FORMULAS[stem] });
}

const forSingles = (rows: Row[]) => rows.filter(({ name }) => name.endsWith('s'));

/** The first predicate of each relation also goes by the relation's name alone. SSE has only the first eight of those. */
const NAMED_COMPARISONS = PREDICATE_NAMES.flatMap((full, predicate) => {
  const [short] = full.split('_');
  const named = (name: string, encodings: Encoding[]) =>
    family({
      stem: `cmp${name}`,
      summary: `Fills % with ones where the sources meet the predicate ${full.toUpperCase()}, and with zeros where not.`,
      sources: 2,
      formula: () => comparing(predicate),
      encodings,
    });
  const isFirst = PREDICATE_NAMES.findIndex((name) => name.startsWith(`${short}_`)) === predicate;
  return [...named(full, VEX), ...(isFirst ? named(short, predicate < 8 ? XMM_YMM : VEX) : [])];
});

function numberedComparisons(encodings: Encoding[], predicates: number): Row[] {
  return family({
    stem: 'cmp',
    summary:
      'Fills % with ones where the sources meet the predicate that the number names, and with zeros where not.',
    sources: 2,
    formula: (immediate) => comparing(immediate % predicates),
    encodings,
    takesImmediate: true,
  });
}

function alternate(stem: string, summary: string, sources: number, even: FormulaFor, odd: FormulaFor): Row[] {
  return forFloats((letter, bits, float) => ({
    ...row(
      `${stem}p${letter}`,
      summary.replace('%', float),
      sources === 3 ? VEX : XMM_YMM,
      BINARY,
      (width) => {
        const [evens, odds] = [even, odd].map((formula) =>
          inFloatLanes(formula, sources, bits, width / bits),
        );
        return alternating(evens, odds, bits, width / bits);
      },
    ),
    readsTarget: sources === 3,
  }));
}

const FUSED = ['132', '213', '231'].flatMap((order) => {
  const [a, b, c] = Array.from(order, (digit) => `operand ${digit}`);
  const [adding, subtracting] = [fused(order, false, false), fused(order, false, true)];
  const inTurn = (first: string, second: string) =>
    `Multiplies ${a} by ${b}, and ${first} ${c} in the even %s and ${second} it in the odd, with one rounding.`;
  return [
    ...['madd', 'msub', 'nmadd', 'nmsub'].flatMap((kind) => {
      const [negates, subtracts] = [kind.startsWith('n'), kind.endsWith('sub')];
      return family({
        stem: `f${kind}${order}`,
        summary: `Finds ${negates ? '−' : ''}(${a} × ${b}) ${subtracts ? '−' : '+'} ${c} in %, with one rounding.`,
        sources: 3,
        formula: () => fused(order, negates, subtracts),
        encodings: VEX,
      });
    }),
    ...alternate(`fmaddsub${order}`, inTurn('subtracts', 'adds'), 3, subtracting, adding),
    ...alternate(`fmsubadd${order}`, inTurn('adds', 'subtracts'), 3, adding, subtracting),
  ];
});

function horizontal(stem: 'add' | 'sub', does: string): Row[] {
  return forFloats((letter, bits, float) =>
    row(`h${stem}p${letter}`, `${does} neighbouring ${float}s of each source.`, XMM_YMM, BINARY, (width) =>
      inFloatLanes(FORMULAS[stem], 2, bits, width / bits, neighbours(width, bits)),
    ),
  );
}

export const FLOAT_ROWS: Row[] = [
  ...arithmetic('add', 2, 'Adds in %.'),
  ...arithmetic('sub', 2, 'Subtracts in %.'),
  ...arithmetic('mul', 2, 'Multiplies in %.'),
  ...arithmetic('div', 2, 'Divides in %.'),
  ...arithmetic('min', 2, 'Keeps the smaller in %, or the second source if either is a NaN.'),
  ...arithmetic('max', 2, 'Keeps the larger in %, or the second source if either is a NaN.'),
  ...arithmetic('sqrt', 1, 'Takes the square root of %.'),
  ...forSingles(
    arithmetic('rcp', 1, 'Takes the reciprocal of %, which a processor gives to only about 12 bits.'),
  ),
  ...forSingles(
    arithmetic(
      'rsqrt',
      1,
      'Takes the reciprocal of the square root of %, which a processor gives to only about 12 bits.',
    ),
  ),
  ...family({
    stem: 'round',
    summary: 'Rounds % to a whole number, in the way that the number names.',
    sources: 1,
    formula: rounding,
    takesImmediate: true,
  }),
  ...numberedComparisons(SSE, 8),
  ...numberedComparisons(VEX, 32),
  ...NAMED_COMPARISONS,
  ...alternate('addsub', 'Subtracts in the even %s, and adds in the odd.', 2, FORMULAS.sub, FORMULAS.add),
  ...horizontal('add', 'Adds'),
  ...horizontal('sub', 'Subtracts'),
  ...forFloats((letter, bits, float) =>
    row(
      `dpp${letter}`,
      `Sums the products of the ${float}s that the number’s high four bits choose, into the lanes that its low four choose.`,
      bits === 32 ? XMM_YMM : XMM,
      `${BINARY}, imm8`,
      (width, immediate) => dotProduct(width, bits, immediate),
    ),
  ),
  ...FUSED,
];
