import { range } from '../../engine/bits/word.ts';
import {
  EIGHT_POINTS,
  FOUR_POINTS,
  type Graph,
  type Sum,
  valuesThrough,
} from '../../engine/dialects/spu/h264.ts';
import { EXTENSIONS, type Extension, registersFrom } from '../../engine/media/spu/code.ts';
import { DEFAULT_COEFFICIENTS, idctCode, padded, STAGES } from '../../engine/media/spu/idct.ts';
import { finished } from '../../engine/programs/run.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { lanesFromLeft } from '../../engine/subwords/layout.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { BoardsPanel, CellAt } from '../../figures/boards/data.ts';
import { bars, countBar, extra, runOf, stepsOf } from '../topics/panels.ts';
import {
  blank,
  board,
  choice,
  HUES,
  numberCell,
  numbersIn,
  ON_OR_OFF,
  pixelCell,
  slider,
  type Topic,
  textField,
} from './topic.ts';

const GREY = 128;
const NAMES: Record<Extension, string> = {
  idct: 'IDCT',
  butterfly: 'Butterfly',
  sfxsh: 'Sfxsh',
  adds2v: 'Adds2v',
  asp: 'Asp',
};

function flowGraph(graph: Graph, inputs: number[], row: number): BoardsPanel {
  const levels = valuesThrough(graph, inputs);
  const names = [
    inputs.map((_, index) => `x${index}`),
    ...graph.map((level) => level.map(({ name }) => name)),
  ];
  const placeOf = (level: number, name: string): CellAt => [level, names[level].indexOf(name)];
  const cellOf = (value: number) => numberCell(value, value === 0 ? undefined : HUES.work);
  const valueAt = (level: number, name: string) => [inputs, ...levels][level][names[level].indexOf(name)];
  return {
    kind: 'boards',
    title: `Row ${row}: dashed wires subtract, and ½ and ¼ shift`,
    boards: names.map((own, level) =>
      board(
        `${own[0]} to ${own.at(-1)}`,
        [level * 4.4, 0],
        1,
        level === 0 ? inputs.map(cellOf) : blank(own.length),
        { cellWidth: 1.4 },
      ),
    ),
    frames: [
      { changes: [] },
      ...levels.map((values, level) => ({
        changes: values.map((value, at) => ({ at: [level + 1, at] as CellAt, cell: cellOf(value) })),
      })),
    ],
    wires: graph.flatMap((sums, level) =>
      sums.flatMap(({ name, terms }) =>
        terms.map(({ from, isNegative, shift }) => ({
          from: placeOf(level, from),
          to: placeOf(level + 1, name),
          isDashed: isNegative,
          text: ['', '½', '¼'][shift],
          hue: valueAt(level, from) === 0 ? undefined : HUES.work,
        })),
      ),
    ),
  };
}

function equationOf({ name, terms }: Sum, value: number): string {
  const written = terms.map(
    ({ from, isNegative, shift }) =>
      `${isNegative ? '−' : '+'} ${shift > 0 ? `(${from} >> ${shift})` : from}`,
  );
  return `${name} = ${written.join(' ').slice(2)} = ${formatNumber(value)}`;
}

export const IDCT: Topic = {
  title: 'H.264’s inverse transform',
  summary:
    'It only adds and shifts. The SPU works down columns, so the rows need two transposes, unless one instruction can work inside a register.',
  defaults: () => ({ coefficients: DEFAULT_COEFFICIENTS.join(' ') }),
  fields: (setup) => [
    choice(setup, 'block', 'Block', { 8: '8 × 8', 4: '4 × 4' }),
    ...Object.entries(NAMES).map(([name, label]) => choice(setup, name as Extension, label, ON_OR_OFF)),
    textField('coefficients', 'Coefficients, row by row; the rest are 0', 2),
    slider(setup, 'row', 'Row'),
  ],
  examples: {
    'The plain SPU': Object.fromEntries(EXTENSIONS.map((name) => [name, 'off'])),
    'Butterflies in place of idct8': { idct: 'off' },
    'One coefficient': { coefficients: '0 2048' },
    'A 4 × 4 block': { block: '4' },
  },
  analyse(setup) {
    const side = Number(setup.block);
    const graph = side === 8 ? EIGHT_POINTS : FOUR_POINTS;
    const coefficients = padded(
      numbersIn('coefficients', setup.coefficients, side * side, [-32768, 32767]),
      side * side,
    );
    const [plain, chosen] = [[], EXTENSIONS.filter((name) => setup[name] === 'on')].map((uses) => {
      const code = idctCode(coefficients, new Array(side * side).fill(GREY), uses);
      const program = code.finish('');
      return { stages: code.stages, program, machine: finished('spu', program) };
    });
    const pixels = registersFrom(2, (side * side) / 8).flatMap((name) =>
      lanesFromLeft(chosen.machine.readNamed(name) >> 64n, 64, 8),
    );
    const row = Math.min(setup.row, side - 1);
    // The rounding of the final shift is added to the first coefficient alone.
    const inputs = range(side).map(
      (column) => ((coefficients[row * side + column] + (row + column === 0 ? 32 : 0)) << 16) >> 16,
    );
    const sentences = valuesThrough(graph, inputs).map(
      (values, level) =>
        `${[0, 1, 3].map((at) => equationOf(graph[level][at], values[at])).join('; ')}; and so on.`,
    );
    const stageBars = Object.values(STAGES).map((name) =>
      countBar(name, chosen.stages.get(name) ?? 0, {
        isOurs: true,
        text: `${chosen.stages.get(name) ?? 0} of ${plain.stages.get(name)}`,
      }),
    );
    const [before, after] = [plain, chosen].map(
      ({ machine }) => `${counted(machine.instructions, 'instruction')} and ${machine.cycles} cycles`,
    );
    return {
      figure: {
        panels: [
          [
            flowGraph(graph, inputs, row),
            {
              kind: 'boards',
              title: `The block, added to a grey of ${GREY}`,
              boards: [board('', [0, 0], side, pixels.map(pixelCell))],
              frames: [],
              isExtra: true,
            },
          ],
          [
            bars(
              'Instructions in each part, of the plain SPU’s',
              stageBars,
              Math.max(...plain.stages.values()),
            ),
            extra(
              bars('In all', [
                countBar('Plain SPU', plain.machine.instructions),
                countBar('Your extensions', chosen.machine.instructions, { isOurs: true }),
              ]),
            ),
          ],
        ],
        shares: [0.66, 0.34],
        steps: stepsOf([
          `Row ${row} goes in${row === 0 ? ', with 32 added to x0 to round the whole block' : ''}.`,
          ...sentences,
          `The block takes ${after}, where the plain SPU takes ${before}.`,
        ]),
        hint: 'Switch an extension off to see the kernel grow.',
      },
      runs: [runOf('Open in the Stepper', 'spu', chosen.program, 16)],
    };
  },
};
