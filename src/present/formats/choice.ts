import { sum } from 'd3-array';
import { inField } from '../../engine/errors.ts';
import { type Choice, chooseLayout } from '../../engine/formats/choosing.ts';
import { rangesAsText, readRanges, type SizedRange } from '../../engine/formats/ranges.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { cutAtWords, type Format, segmentsOf } from '../../engine/subwords/format.ts';
import { formatAsList } from '../../engine/subwords/formatList.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import type { WordBlock } from '../../figures/format/data.ts';
import { boxesOf, placeText, rowOriginOf, wordBlock } from './blocks.ts';
import { fieldHues } from './colours.ts';
import type { FormatsSetup } from './setup.ts';
import type { PageLink, ViewParts } from './types.ts';

/** The layout with the fewest words, beside the user's own. */

const MAX_STUDIED_FIELDS = 16;

/** What is stored for a value, where that is not the value itself. */
function storedAs({ name, step, bias }: SizedRange): string | undefined {
  const scaled = step ? `${name} / ${step}` : name;
  if (bias === 0n) return step && scaled;
  return `${scaled} ${bias < 0n ? '+' : '−'} ${bias < 0n ? -bias : bias}`;
}

function aboutOf(range: SizedRange): string {
  const { name, min, max, bias, bits, isSigned } = range;
  const stored = storedAs(range);
  const numbers = `${formatNumber(min - bias)} to ${formatNumber(max - bias)}`;
  return `${name} ${stored ? `is stored as ${stored}, which ` : ''}runs from ${numbers}. That needs ${counted(bits, 'bit')}${isSigned ? ', signed' : ''}.`;
}

function linksOf({ ranges }: Choice, { guard }: FormatsSetup): PageLink[] {
  // Li's study takes short names of its own, and a sequence of accesses, for which the fields' order stands in.
  const names = ranges.map(({ name }, index) => (/^[a-z_]\w{0,11}$/i.test(name) ? name : `f${index}`));
  const fits =
    names.length > 1 && names.length <= MAX_STUDIED_FIELDS && ranges.every(({ bits }) => bits <= 32);
  const own = fits && {
    statements: names
      .slice(1)
      .map((name, index) => `${names[index]}-${name} 1`)
      .join('\n'),
    widths: ranges.map(({ bits }, index) => `${names[index]} ${Math.min(32, bits + guard)}`).join(', '),
  };
  return [
    { label: 'Lay out by accesses (Li)', page: 'packing', state: { panel: 'layout', ...own } },
    { label: 'Guard bits in an adder', page: 'operators', state: { unit: 'soft-adder' } },
  ];
}

export function choiceParts(format: Format, setup: FormatsSetup): ViewParts {
  const { wordBits, guard } = setup;
  const text = setup.ranges === USE_DEFAULT ? rangesAsText(format) : setup.ranges;
  const choice = inField('ranges', () =>
    chooseLayout(readRanges(text), { wordBits, mayBias: setup.bias === 1, guardBits: guard }),
  );
  const { ranges, best, words, lowerBound } = choice;
  const indices = new Map(ranges.map(({ name }, index) => [name, index]));
  const isOwn =
    format.fields.length === ranges.length && format.fields.every(({ name }) => indices.has(name));
  const other = isOwn ? format : choice.inOrder;
  const wordsOf = ({ bits }: Format) => Math.ceil(bits / wordBits);

  function blockOf(layout: Format, title: string, isBeside: boolean): WordBlock {
    const boxes = boxesOf(layout, 0n, segmentsOf(layout)).map((box) => {
      if (box.field === undefined) return { ...box, label: 'free' };
      const { name, bits } = layout.fields[box.field];
      return {
        ...box,
        field: indices.get(name),
        isWrong: bits < ranges[indices.get(name) as number].bits,
        text: undefined,
      };
    });
    const rowNames = layout.byteOrder === 'big' ? 'big' : 'word';
    const caption = `${title}: ${counted(wordsOf(layout), 'word')}`;
    return wordBlock(layout, 0n, {
      caption,
      boxes,
      rowBits: wordBits,
      isTopFirst: rowNames === 'big',
      rowNames,
      swatch: undefined,
      hasNoValue: true,
      isBeside,
    });
  }
  const split = other.fields.filter(({ pieces }) =>
    pieces.some((piece) => cutAtWords(piece, wordBits, rowOriginOf(other, wordBits)).length > 1),
  );
  const tooNarrow = other.fields.filter(({ name, bits }) => bits < ranges[indices.get(name) as number].bits);
  const namesOf = (fields: { name: string }[]) =>
    listed(
      fields.map(({ name }) => name),
      3,
    );
  const proof =
    lowerBound === words.length
      ? 'No layout has fewer.'
      : `The search stopped early: no layout has fewer than ${lowerBound}.`;
  const faults = [
    split.length > 0 && `splits ${namesOf(split)}`,
    tooNarrow.length > 0 && `is too narrow for ${namesOf(tooNarrow)}`,
  ].filter(Boolean);
  const yours = `${isOwn ? 'Your format' : 'Keeping their order'} takes ${wordsOf(other)}${faults.map((fault) => `, and ${fault}`).join('')}.`;
  const hues = fieldHues(best);
  const notes = ranges.flatMap((range) =>
    storedAs(range) ? `# ${range.name} holds ${storedAs(range)}` : [],
  );
  const rows = ranges.map((range, index) => [
    range.name,
    storedAs(range) ?? range.name,
    `${formatNumber(range.min - range.bias)} to ${formatNumber(range.max - range.bias)}`,
    String(range.bits),
    placeText(best, best.fields[index]),
  ]);
  const table = {
    caption: 'The chosen layout',
    rows: [['Field', 'Stored as', 'Range', 'Width', 'Place'], ...rows],
    monoFrom: 0,
  };
  return {
    figure: {
      kind: 'format',
      title: 'A layout in the fewest words',
      fields: ranges.map((range, index) => ({ name: range.name, hue: hues[index], about: aboutOf(range) })),
      blocks: [
        blockOf(other, isOwn ? 'Your format' : 'In the order given', false),
        blockOf(best, 'Chosen', wordsOf(other) + words.length > (wordBits > 32 ? 16 : 7)),
        { kind: 'key', rows: table.rows },
      ],
      steps: [
        {
          sentence: `The fields need ${counted(
            sum(ranges, ({ bits }) => bits),
            'bit',
          )}${guard ? ' and a guard bit each' : ''}, and fit in ${counted(words.length, 'word')} with none split. ${proof} ${yours}`,
        },
      ],
      tables: [table],
    },
    choice: [...notes, formatAsList(best)].join('\n'),
    links: linksOf(choice, setup),
  };
}
