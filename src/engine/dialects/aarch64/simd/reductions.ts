import type { Operation } from '../../../machine/operation.ts';
import { accumulating, across, formulaOf, laneFormula, pairsOf } from '../../../semantics/laneFormula.ts';
import { ADD, type Arithmetic, MAX, MIN } from '../../../subwords/arithmetic.ts';
import type { Sign } from '../../../subwords/meaning.ts';
import type { Family } from './family.ts';
import { bothSigns } from './family.ts';
import type { Shape, Slot } from './shapes.ts';
import { lanesType, letterOf, SAME, shapes, THREE, UP_TO_WORDS, VECTORS } from './shapes.ts';

/** Instructions that combine the lanes of one vector: in pairs, or all of them. */

const ACROSS = shapes('8b 16b 4h 8h 4s');

function pairwise(name: string, summary: string, list: Shape[], arithmetic: Arithmetic, sign: Sign): Family {
  function operation({ bits, count }: Shape): Operation {
    const lane = { bits, sign };
    const formula = formulaOf(arithmetic, bits);
    return laneFormula({ sources: [lane, lane], result: lane, count, from: pairsOf(count), formula });
  }
  return { name, summary, shapes: list, slots: THREE, operation };
}

function pairwiseLong(name: string, summary: string, sign: Sign, readsTarget: boolean): Family {
  function operation({ bits, count }: Shape): Operation {
    const result = { bits: 2 * bits, sign };
    const [narrow, sum] = [{ bits, sign }, formulaOf(ADD, bits)];
    const common = { result, count: count / 2 };
    if (!readsTarget)
      return laneFormula({ ...common, sources: [narrow], from: pairsOf(count), formula: sum });
    return laneFormula({
      ...common,
      sources: [result, narrow],
      from: (lane) => [
        [0, lane],
        [1, 2 * lane],
        [1, 2 * lane + 1],
      ],
      formula: accumulating(sum),
    });
  }
  const pairs: Slot = ({ bits, count }) => lanesType(2 * bits, count / 2);
  return { name, summary, shapes: UP_TO_WORDS, slots: [pairs, SAME], readsTarget, operation };
}

function reducing(name: string, summary: string, arithmetic: Arithmetic, sign: Sign, growth = 1): Family {
  function write(...lanes: string[]): string {
    const shown = lanes.length > 4 ? [lanes[0], lanes[1], '…', lanes[lanes.length - 1]] : lanes;
    return arithmetic === ADD ? shown.join(' + ') : `${arithmetic.job}(${shown.join(', ')})`;
  }
  const operation = ({ bits, count }: Shape) =>
    laneFormula({
      sources: [{ bits, sign }],
      result: { bits: growth * bits, sign },
      count: 1,
      from: across(count),
      formula: { exact: (...lanes) => lanes.reduce((a, b) => arithmetic.exact(a, b, bits)), write },
    });
  return { name, summary, shapes: ACROSS, slots: [({ bits }) => letterOf(growth * bits), SAME], operation };
}

export const REDUCTION_FAMILIES: Family[] = [
  pairwise('addp', 'Adds each pair of neighbouring lanes in two vectors.', VECTORS, ADD, 'unsigned'),
  { ...reducing('addp', 'Adds the two lanes of a vector.', ADD, 'unsigned'), shapes: shapes('2d') },
  reducing('addv', 'Adds all the lanes, wrapping round.', ADD, 'unsigned'),
  ...bothSigns((s, sign) => [
    pairwise(
      `${s}maxp`,
      `Takes the larger of each pair of neighbouring ${sign} lanes in two vectors.`,
      UP_TO_WORDS,
      MAX,
      sign,
    ),
    pairwise(
      `${s}minp`,
      `Takes the smaller of each pair of neighbouring ${sign} lanes in two vectors.`,
      UP_TO_WORDS,
      MIN,
      sign,
    ),
    pairwiseLong(
      `${s}addlp`,
      `Adds each pair of neighbouring ${sign} lanes, giving lanes twice as wide.`,
      sign,
      false,
    ),
    pairwiseLong(
      `${s}adalp`,
      `Adds each pair of neighbouring ${sign} lanes to a lane twice as wide.`,
      sign,
      true,
    ),
    reducing(`${s}addlv`, `Adds all the ${sign} lanes, giving a sum twice as wide.`, ADD, sign, 2),
    reducing(`${s}maxv`, `Finds the largest ${sign} lane.`, MAX, sign),
    reducing(`${s}minv`, `Finds the smallest ${sign} lane.`, MIN, sign),
  ]),
];
