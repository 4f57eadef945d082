import { parseWord } from '../../engine/bits/literal.ts';
import { field, formatWord, ones, range } from '../../engine/bits/word.ts';
import { type EncodedField, encodingOf, wordOf } from '../../engine/dialects/bsx/encoding.ts';
import { nodeOf } from '../../engine/dialects/bsx/nodes.ts';
import { inField } from '../../engine/errors.ts';
import { finished } from '../../engine/programs/run.ts';
import type { BitRow, BitsPanel } from '../../figures/bits/data.ts';
import type { Sliding } from '../../figures/data.ts';
import type { ListingPanel } from '../../figures/listing/data.ts';
import type { Edit } from '../../ui/form/data.ts';
import { choiceField } from '../topics/fields.ts';
import { runOf } from '../topics/panels.ts';
import { CHOICES, type PackingSetup } from './setup.ts';
import { chartField, chosenChart, digitsOf, slider, type Topic, textField } from './topic.ts';

const WIDTH = 32;
const [SOURCE_HUE, TARGET_HUE, LENGTH_HUE] = [0.6, 0.1, 0.35];
const hex = (word: bigint) => formatWord(word, WIDTH, 'hex').replaceAll('_', '');

function programsFor({ op, from, to, length }: PackingSetup) {
  const setup = `setup r3, #${to}, #${from}, #${length % WIDTH}`;
  const working = op === 'mov' ? [] : [`mov r3, r0, lsr #${to}`, `${op} r2, r3, r2`];
  return {
    arm: [
      `mov r2, r1, lsr #${from}`,
      ...working,
      `and r2, r2, #${hex(ones(length))}`,
      `bic r0, r0, #${hex(ones(length) << BigInt(to))}`,
      `orr r0, r0, r2, lsl #${to}`,
    ],
    fixed: [`${op} r0[#${to},#${length}], r1[#${from},#${length}]`],
    described:
      op === 'mov'
        ? [setup, 'mov r0[r3], r1[r3]']
        : [`mov r3, #${hex(BigInt(to) << 15n)}`, setup, `${op} r0[r3], r0[r3], r1[r3]`],
  };
}

function sliding(
  label: string,
  now: number,
  min: number,
  max: number,
  editAt: (place: number) => Edit,
): Sliding {
  return { label, now, min, edits: range(max - min + 1).map((index) => editAt(min + index)) };
}

function bitFieldRow(
  name: string,
  word: bigint,
  from: number,
  bits: number,
  hue: number,
  more?: Partial<BitRow>,
): BitRow {
  return {
    name,
    showsValues: true,
    frames: [
      { digits: digitsOf(word, WIDTH), lanes: [{ from, bits, hue, text: String(field(word, from, bits)) }] },
    ],
    ...more,
  };
}

/** `fields` run from bit 31 down. */
function fieldsRow(name: string, fields: EncodedField[]): BitRow {
  const hues: Record<string, number> = { 'Rm start': SOURCE_HUE, 'Rd start': TARGET_HUE, length: LENGTH_HUE };
  let from = WIDTH;
  const lanes = fields.map(({ name: own, bits }) => {
    from -= bits;
    return { from, bits, text: /^[01]*$/.test(own) ? '' : own, hue: hues[own] };
  });
  return { name, showsValues: true, frames: [{ digits: digitsOf(wordOf(fields), WIDTH), lanes }] };
}

function descriptorFields(word: bigint, bitFields: number): EncodedField[] {
  const names = [...range(bitFields - 1).map(() => 'Rd start'), 'Rm start', 'length'];
  const used = names.map((name, index) => ({
    name,
    bits: 5,
    value: Number(field(word, 5 * (bitFields - index), 5)),
  }));
  return [{ name: '', bits: WIDTH - 5 * names.length, value: 0 }, ...used];
}

export const BIT_FIELDS: Topic = {
  title: 'Bit fields',
  summary:
    'In BSX, an operand can be a bit field of a register, so it needs no shifts or masks. This panel builds one such instruction from the values below.',
  defaults: () => ({}),
  fields: (setup) => [
    chartField(setup, { main: 'The registers', code: 'Encoding and descriptor' }),
    textField('operandWord', 'r1, the source'),
    textField('target', 'r0, the target'),
    choiceField('op', 'Operation', setup.op, CHOICES.op),
    slider(setup, 'length', 'Length'),
    slider(setup, 'from', 'Start in r1'),
    slider(setup, 'to', 'Start in r0'),
  ],
  examples: {
    'Add to the green of RGB565': {
      op: 'add',
      from: 0,
      to: 5,
      length: 6,
      target: '0x07E0',
      operandWord: '3',
    },
  },
  analyse(requested) {
    const { op, from, to } = requested;
    const length = Math.min(requested.length, WIDTH - Math.max(from, to));
    const [target, source] = (['target', 'operandWord'] as const).map((name) =>
      inField(name, () => parseWord(requested[name], WIDTH)),
    );
    const inputs = `r0 = ${hex(target)}\nr1 = ${hex(source)}`;
    const { arm, fixed, described } = programsFor({ ...requested, length });
    const machines = [arm, fixed, described].map((lines) =>
      finished('bsx', { source: lines.join('\n'), inputs }),
    );
    const [byMasks, result, byDescriptor] = machines.map(({ registers }) => registers[0]);
    const encoding = encodingOf(nodeOf(machines[1].program.packets[0].statements[0])) ?? [];
    const end = from + length;
    const sourceHandles = [
      sliding('The source’s low end', from, Math.max(0, end - WIDTH + to), end - 1, (place) => ({
        from: place,
        length: end - place,
      })),
      sliding('The source’s high end', end, from + 1, WIDTH - Math.max(0, to - from), (place) => ({
        length: place - from,
      })),
    ];
    const rows = [
      bitFieldRow('r1', source, from, length, SOURCE_HUE, { handles: sourceHandles }),
      bitFieldRow('r0, after', result, to, length, SOURCE_HUE, {
        isApart: true,
        showsValues: false,
        times: range(WIDTH).map((bit) => Number(bit >= to && bit < to + length)),
      }),
      bitFieldRow('r0, before', target, to, length, TARGET_HUE, {
        showsValues: false,
        handles: [sliding('The target’s start', to, 0, WIDTH - length, (place) => ({ to: place, length }))],
      }),
    ];
    const encoded: BitsPanel = {
      kind: 'bits',
      title: 'The encoding and the descriptor',
      columns: WIDTH,
      rows: [
        fieldsRow('Encoding', encoding),
        fieldsRow('Descriptor', descriptorFields(machines[2].registers[3], op === 'mov' ? 2 : 3)),
      ],
    };
    const words: BitsPanel = {
      kind: 'bits',
      title: 'The registers',
      columns: WIDTH,
      rows,
      wires: range(length).map((bit) => ({
        from: [0, from + bit],
        to: [1, to + bit],
        hue: SOURCE_HUE,
        time: 1,
      })),
    };
    const listing = (title: string, lines: string[]): ListingPanel => ({
      kind: 'listing',
      title,
      frames: [{ lines, marked: [] }],
      rows: lines.length,
    });
    const agreement =
      byMasks === result && byDescriptor === result
        ? 'Masks, a bit field and a descriptor all leave'
        : 'Masks, a bit field and a descriptor differ. The bit field leaves';
    const cut = length < requested.length ? ` The length is cut to ${length}, where the word ends.` : '';
    return {
      figure: {
        ...chosenChart(requested, {
          main: {
            panels: [[words], [listing('ARM', arm), listing('BSX', fixed)]],
            hint: 'Drag the ends of a bit field.',
          },
          code: {
            panels: [[encoded], [listing('BSX', fixed), listing('BSX, with a descriptor', described)]],
            hint: 'Rd is the target register and Rm the source. A descriptor gives the starts and the length at run time.',
          },
        }),
        steps: [
          {
            sentence: `The bit fields are bits ${end - 1} to ${from} of r1, and bits ${to + length - 1} to ${to} of r0.`,
            frame: 0,
            time: 0,
          },
          {
            sentence: `${agreement} ${hex(result)} in r0. ARM takes ${arm.length} instructions, and BSX one, which is encoded as ${hex(wordOf(encoding))}.${cut}`,
            frame: 0,
            time: 1,
          },
        ],
      },
      runs: [
        runOf('Step the ARM', 'bsx', { source: arm.join('\n'), inputs }, 32),
        runOf('Step the descriptor', 'bsx', { source: described.join('\n'), inputs }, 32),
      ].map((link) => ({ ...link, run: { ...link.run, shownAs: 'hex' } })),
    };
  },
};
