import { formatWord, fromLanes, range } from '../bits/word.ts';
import {
  bestIn,
  countByWidth,
  estimatePower,
  floatSaving,
  fractionWidthOf,
  sweep,
  UNIT_POWER,
} from '../packing/operations/gating.ts';
import { narrowResults } from '../packing/operations/narrowAlu.ts';
import { PAPER_CORE, schedule } from '../packing/operations/scheduler.ts';
import { type Detection, tagsOf } from '../packing/operations/tags.ts';
import { load } from '../packing/programs.ts';
import { EIGHT_OPERATIONS } from '../packing/samples.ts';
import { traceOf } from '../packing/trace.ts';
import { toEnd } from '../turns.ts';
import { arithmetic, type Check, figuresOf } from './papers.ts';

const { figure, derived } = figuresOf('brooks-2000');

function eight(replay: Detection['replay'] = 'off') {
  const trace = toEnd(traceOf(load('perm', EIGHT_OPERATIONS.source, EIGHT_OPERATIONS.inputs)));
  const tags = toEnd(tagsOf(trace, { detect: 'both', loads: 'tagged', replay }));
  return { trace, tags, widthCounts: countByWidth(trace, tags) };
}

function scheduled(lanes: number, replay?: Detection['replay']) {
  const { trace, tags } = eight(replay);
  return toEnd(schedule(trace, tags, { ...PAPER_CORE, alus: 1, decode: 8, lanes }, 2));
}

const costAt = (boundaries: number[], replay?: Detection['replay']) =>
  estimatePower(eight(replay).widthCounts, boundaries).cost.toFixed(3);
const firstGroup = (replay?: Detection['replay']) => scheduled(4, replay).first[1].groups[0];

export const BROOKS_CHECKS: Check[] = [
  derived('Figure 17: the low 32 bits of the ALU that two adds share', '0x00180013', () =>
    formatWord(fromLanes(narrowResults(eight().trace, firstGroup()), 16), 32, 'hex').replaceAll('_', ''),
  ),
  arithmetic(
    figure('Table V: the adder at 32 and 48 bits in mW, scaled from 64', '105, 158', () =>
      [32, 48].map((bits) => Math.round((UNIT_POWER[0] * bits) / 64)).join(', '),
    ),
  ),
  arithmetic(
    figure('Percent saved when a tenth of the multiplies are gated at 4 bits', '9', () =>
      Math.round(floatSaving([1.5, ...range(9).map(() => 0.1)].map(fractionWidthOf), 4)),
    ),
  ),

  derived('The widths of eight operations, with those of Figure 17', '5, 29, 5, 33, 33, 8, 41, 9', () =>
    eight().tags.widths.join(', '),
  ),
  derived('Their cost with no gating', '3371.7', () =>
    estimatePower(eight().widthCounts, []).baseline.toFixed(1),
  ),
  derived('Gated at 16, at 33, and at both', '1519.325, 1896.252, 1223.769', () =>
    [[16], [33], [16, 33]].map((own) => costAt(own)).join(', '),
  ),
  derived('At both, with replay', '1263.800', () => costAt([16, 33], 'always')),
  derived('At 8, 16, 24 and 33', '1169.806', () => costAt([8, 16, 24, 33])),
  derived('The best boundary alone, and beside 33, with their costs', '9: 1242.420, 9: 946.864', () =>
    [[], [33]]
      .map((beside) => {
        const best = bestIn(sweep(eight().widthCounts, beside));
        return `${best}: ${costAt([best, ...beside])}`;
      })
      .join(', '),
  ),
  derived('Their cycles on one ALU: plain, packed, and with replay', '9, 8, 7', () =>
    [scheduled(1), scheduled(4), scheduled(4, 'always')].map(({ cycles }) => cycles).join(', '),
  ),
  derived('Those that share the ALU with replay', '1, 3, 4, 5', () =>
    firstGroup('always')
      .map((record) => record + 1)
      .join(', '),
  ),
];
