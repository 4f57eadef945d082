import { range } from '../../engine/bits/word.ts';
import { EACH_LINE, readEntries } from '../../engine/entries.ts';
import { BitloomError, inField } from '../../engine/errors.ts';
import {
  FRACTION_BITS,
  floatSaving,
  fractionOf,
  fractionWidthOf,
} from '../../engine/packing/operations/gating.ts';
import { counted } from '../../engine/text/phrases.ts';
import { toPlainText } from '../../engine/text/plain.ts';
import type { BitRow } from '../../figures/bits/data.ts';
import { inPercent, stepsOf, titleOfFirst, whereStepsStop } from '../topics/panels.ts';
import { codeField, digitsOf, shareOf, slider, type Topic } from './topic.ts';

const PAIRS_SHOWN = 80;
const ROW_NAMES = ['A', 'B'];
const FLOAT_PAIRS =
  '0.5 × 12\n1.25 × 3\n3.14159 × 2\n0.1 × 0.7\n255 × 0.75\n1.5 × 1.5\n6 × 0.375\n1000 × 1.125';

function parsePairs(text: string): number[][] {
  const pairs = readEntries(text, EACH_LINE, (line) => {
    const pair = toPlainText(line)
      .trim()
      .split(/[\s,*×]+/)
      .map((word) => (word === '' ? Number.NaN : Number(word)));
    if (pair.length === 2 && pair.every(Number.isFinite)) return pair;
    throw new BitloomError('Write two numbers on each line, like 1.5 × 3.');
  });
  if (pairs.length === 0) throw new BitloomError('There is no product here. Write one like 1.5 × 3.');
  return pairs;
}

export const FLOATS: Topic = {
  title: 'Floating-point gating',
  summary:
    'The 52-bit fraction of a double is narrow when it ends in zeros. If both fractions are narrow, the rest of the multiplier is clock-gated.',
  defaults: () => ({ floats: FLOAT_PAIRS }),
  fields: (setup) => [
    codeField(
      'floats',
      'Products',
      12,
      'Write two numbers on each line. This panel reads no program, since the traced programs have only integers.',
    ),
    { ...slider(setup, 'fraction', 'Boundary, in bits'), isShort: false },
  ],
  examples: {
    'One in ten is narrow': {
      floats: ['1.5 × 3', ...range(9).map((index) => `0.${index + 1}1 × 7`)].join('\n'),
    },
  },
  analyse({ floats, fraction }) {
    const pairs = inField('floats', () => parsePairs(floats));
    const widths = pairs.map((pair) => Math.max(...pair.map(fractionWidthOf)));
    const shown = pairs.slice(0, PAIRS_SHOWN);
    const rows = ROW_NAMES.map(
      (name, side): BitRow => ({
        name,
        showsValues: true,
        frames: shown.map((pair, index) => {
          const bits = widths[index] <= fraction ? fraction : FRACTION_BITS;
          const from = FRACTION_BITS - bits;
          return {
            digits: digitsOf(fractionOf(pair[side]), FRACTION_BITS, (bit) => bit >= from),
            lanes: [{ from, bits, text: String(pair[side]), hue: [0.6, 0.1][side] }],
          };
        }),
      }),
    );
    const gated = widths.filter((width) => width <= fraction).length;
    const saving = inPercent(floatSaving(widths, fraction));
    const bins = widths.map((width) => Math.max(1, width));
    const sentences = shown.map(
      ([one, other], index) =>
        `${one} × ${other} needs ${counted(widths[index], 'bit')} of fraction, so ${widths[index] <= fraction ? `it uses ${counted(fraction, 'bit')} of the multiplier, and the rest is clock-gated` : 'it takes the whole multiplier'}.`,
    );
    return {
      figure: {
        panels: [
          [
            {
              kind: 'bits',
              title: titleOfFirst('The fractions', shown.length, pairs.length, 'product'),
              columns: FRACTION_BITS,
              rows,
            },
          ],
          [
            {
              kind: 'histogram',
              title: `Products of each width. Power saved: ${saving}`,
              underBits: { names: ROW_NAMES, startsAt: 'left' },
              across: 'Bits of fraction, with 0 counted as 1',
              counts: range(FRACTION_BITS).map((index) => bins.filter((bin) => bin === index + 1).length),
              boundaries: [
                {
                  label: 'The boundary',
                  now: fraction,
                  min: 1,
                  edits: range(FRACTION_BITS).map((index) => ({ fraction: index + 1 })),
                },
              ],
              current: bins.slice(0, PAIRS_SHOWN),
            },
          ],
        ],
        steps: stepsOf([
          ...sentences,
          `${gated} of ${counted(pairs.length, 'product')} (${inPercent(shareOf(gated, pairs.length))}) can be gated at ${counted(fraction, 'bit')}, which saves ${saving} of the multiplier’s power.${whereStepsStop(shown.length, pairs.length, 'product')}`,
        ]),
        opensAt: 0,
        hint: 'Drag the boundary. A wider one gates more products, and saves less on each.',
      },
    };
  },
};
