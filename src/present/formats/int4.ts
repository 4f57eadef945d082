import { binaryDigits, field as bitsAt, range, toBits } from '../../engine/bits/word.ts';
import { arrayFormat, INT4_SOURCE, int4Stages } from '../../engine/formats/arrays.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { packFields } from '../../engine/subwords/format.ts';
import { listed } from '../../engine/text/phrases.ts';
import type { Flight, FormatStep, WorkRow } from '../../figures/format/data.ts';
import { itemsOf } from './arrays.ts';
import { fieldTable, fieldViews, hexOf, wordBlock } from './blocks.ts';
import type { ViewParts } from './types.ts';

/** Eight int4 weights become signed bytes, four at a time. */

const WIDTH = 32;

function halfSteps(word: bigint, isOdd: boolean): FormatStep[] {
  const { shifted, nibbles, signs, spread, bytes } = int4Stages(word, isOdd);
  const fieldIn = (byte: number) => 2 * byte + Number(isOdd);
  const runs = (offset: number, bits: number) =>
    range(4).map((byte) => ({ offset: 8 * byte + offset, bits, field: fieldIn(byte) }));
  const row = (label: string, value: bigint, offset: number, bits: number): WorkRow => ({
    label,
    value,
    runs: runs(offset, bits),
    note: hexOf(value, WIDTH),
  });
  const rows = [
    row(isOdd ? 'word >> 4' : 'word', shifted, 0, 4),
    row('& 0x0F0F0F0F', nibbles, 0, 4),
    row('& 0x08080808', signs, 3, 1),
    row('* 0x1E', spread, 4, 4),
    row('| nibbles', bytes, 0, 8),
  ];
  /** The same bits of every byte. Row −1 is the packed word. */
  const flights = (fromRow: number, fromBit: number, toRow: number, toBit: number, bits: number): Flight[] =>
    range(4).map((byte) => ({
      from:
        fromRow < 0
          ? { block: 0, bit: 8 * byte + fromBit }
          : { block: 1, bit: fromRow * WIDTH + 8 * byte + fromBit },
      to: { block: 1, bit: toRow * WIDTH + 8 * byte + toBit },
      ...{ bits, field: fieldIn(byte) },
      text: binaryDigits(toBits(bitsAt(rows[toRow].value, 8 * byte + toBit, bits), bits)),
    }));
  const results = range(4).map(
    (byte) => `v${fieldIn(byte)} = ${formatNumber(BigInt.asIntN(8, bitsAt(bytes, 8 * byte, 8)))}`,
  );
  const parts: [string, Flight[]][] = [
    [
      isOdd
        ? 'A shift right by 4 brings the odd weights into the low halves of the bytes.'
        : 'The even weights already lie in the low halves of the bytes.',
      flights(-1, isOdd ? 4 : 0, 0, 0, 4),
    ],
    [
      'One AND clears the upper half of all four bytes. Unsigned weights would now be done.',
      flights(0, 0, 1, 0, 4),
    ],
    ['Another AND keeps each weight’s sign, which is its bit 3.', flights(1, 3, 2, 3, 1)],
    [
      '8 × 0x1E = 0xF0, so one multiplication copies each sign into the upper half of its byte. No carry leaves a byte.',
      range(4).flatMap((bit) => flights(2, 3, 3, 4 + bit, 1)),
    ],
    [
      `An OR joins the halves. As signed bytes, ${listed(results)}.`,
      [...flights(1, 0, 4, 0, 4), ...flights(3, 4, 4, 4, 4)],
    ],
  ];
  return parts.map(([sentence, own], index) => ({
    sentence,
    rows: rows.slice(0, index + 1),
    newFrom: index,
    flights: own,
  }));
}

export function int4Parts(items: string): ViewParts {
  const format = arrayFormat({ scheme: 'dense', count: 8, bits: 4, wordBits: WIDTH, isSigned: true });
  const word = packFields(format, itemsOf(format.fields, items));
  return {
    figure: {
      kind: 'format',
      title: 'Unpacking int4 weights by SWAR',
      fields: fieldViews(format, word),
      blocks: [
        wordBlock(format, word, { caption: `word = ${hexOf(word, WIDTH)}` }),
        { kind: 'work', width: WIDTH, rows: 5 },
      ],
      steps: [
        {
          sentence:
            'A word holds eight signed weights of 4 bits. SWAR (SIMD within a register) widens four of them at once, with ordinary operators.',
        },
        ...halfSteps(word, false),
        ...halfSteps(word, true),
      ],
      tables: [fieldTable(format, word, 'Weights')],
    },
    opensAt: 5,
    links: [
      {
        label: 'Step the C',
        page: 'stepper',
        state: { isa: 'c', source: INT4_SOURCE, inputs: `word = ${hexOf(word, WIDTH)}` },
      },
    ],
  };
}
