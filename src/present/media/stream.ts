import { range, toLanes } from '../../engine/bits/word.ts';
import { SAD_UNIT_CYCLES } from '../../engine/dialects/csi/streamed.ts';
import type { Bytes, Executed, Machine } from '../../engine/machine/machine.ts';
import { addressName } from '../../engine/machine/memory.ts';
import { memoryEntry } from '../../engine/machine/memoryEntry.ts';
import { FRAMES, halfwordsEntry } from '../../engine/media/csi/kernels.ts';
import { variant } from '../../engine/programs/listing.ts';
import { machineFor } from '../../engine/programs/run.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import type { BoardFrame, CellAt } from '../../figures/boards/data.ts';
import type { GridPanel } from '../../figures/grid/data.ts';
import type { SpansPanel, TimeSpan } from '../../figures/spans/data.ts';
import { choiceField } from '../topics/fields.ts';
import { extra, runOf, stepsOf } from '../topics/panels.ts';
import type { Analysis } from '../topics/types.ts';
import type { MediaSetup } from './setup.ts';
import { TABLES } from './setup.ts';
import { transformed } from './streamedDct.ts';
import { blank, board, numberCell, pixelsAt, slider, type Topic } from './topic.ts';

const SIDE = 16;
const [CELL_WIDTH, FEWEST_ROWS] = [1.6, 4];
const [UNIT_PAIRS, MAX_ACTIONS] = [16, 32];
const REGISTERS = ['SGR1', 'SGR2', 'SGR3', 'CRL2', 'SSR'];

/** What SGR1, SGR2 and SGR3 point at. The last is the target, or the sum. */
const OPERANDS = {
  's-SAD': ['This frame', 'Reference'],
  's-SADD': ['Residual', 'Prediction', 'Result'],
  's-SUB': ['This frame', 'Prediction', 'Residual'],
};
type Streamed = keyof typeof OPERANDS;

const framePixels = (index: number) => pixelsAt(40 + 2 * index, 170 + index, SIDE, SIDE, 3);
const RESIDUAL = range(SIDE * SIDE).map((at) => 12 * (at % 23) - 100);

function programFor({ op, across, down, perRow, length, section, read }: MediaSetup) {
  const names = OPERANDS[op as Streamed];
  const lines = [
    `.section ${section}`,
    `.read ${read}`,
    `LD CRU0, 0x${[across, down].map((stride) => String(stride).padStart(4, '0')).join('')}   # s1 and s2`,
    `LD CRU1, ${perRow}   # w1`,
    `LD CRL2, ${length}   # N`,
    `LD CRL3, ${SIDE}   # w2`,
    ...names.map((_, index) => `LD SGR${index + 1}, ${addressName(FRAMES[index])}`),
    `${op} SGR3, SGR1, SGR2, CRU0, CRL2`,
  ];
  const data = [0, 1].map((index) =>
    names[index] === 'Residual'
      ? halfwordsEntry(FRAMES[index], RESIDUAL)
      : memoryEntry({ address: FRAMES[index], bytes: framePixels(index) }),
  );
  return variant('', lines, ...data);
}

/** The elements of each stream that a section touched, by their cells. */
function elementsOf({ sources, values, target, result }: Executed, names: string[]) {
  return names.map((name, index) => {
    const [{ address, spread = [], width }, word] =
      index < 2 ? [sources[index] as Bytes, values[index]] : [target as Bytes, result];
    const size = name === 'Residual' ? 2 : 1;
    const lanes = toLanes(word, width, 8 * size).reverse();
    return lanes.map((lane, element) => ({
      cell: (address + spread[size * element] - FRAMES[index]) / size,
      value: Number(size === 2 ? BigInt.asIntN(16, lane) : lane),
    }));
  });
}

function sectionsOf(machine: Machine, names: string[]) {
  // The first registers, one for each stream, hold addresses.
  const registers = () =>
    REGISTERS.map((name, index) => ({
      text: (index < names.length ? addressName : String)(Number(machine.readNamed(name))),
    }));
  while (machine.next < machine.program.packets.length - 1) machine.step();
  const [before, start] = [registers(), machine.cycles];
  const sections = [];
  while (!machine.isHalted) {
    const { packet, executed } = machine.stepRecorded();
    const [work] = executed;
    sections.push({
      remark: packet.remark,
      work,
      elements: work.isSideEffect ? [] : elementsOf(work, names),
      registers: registers(),
      ends: machine.cycles - start,
    });
  }
  return { before, sections };
}
type Sections = ReturnType<typeof sectionsOf>['sections'];

function timelineOf(sections: Sections, { op, read }: MediaSetup): SpansPanel {
  const working = sections.filter(({ elements }) => elements.length > 0);
  const spanOf = (from: number, to: number, index: number): TimeSpan => ({
    from,
    to,
    text: String(index + 1),
    hue: index / working.length,
  });
  const period = Math.max(read, SAD_UNIT_CYCLES);
  const units = working.map(({ elements }, index): TimeSpan => {
    const [a, b] = elements.map((own) =>
      own
        .slice(0, UNIT_PAIRS)
        .map(({ value }) => value)
        .join(' '),
    );
    const action = {
      label: `Open ${elements[0].length > UNIT_PAIRS ? `the first ${UNIT_PAIRS} pairs of ` : ''}section ${index + 1} in the SAD unit`,
      page: 'operators',
      edit: { unit: 'csi-sad', a, b },
    };
    const from = read + index * period;
    return {
      ...spanOf(from, from + SAD_UNIT_CYCLES, index),
      action: working.length <= MAX_ACTIONS ? action : undefined,
    };
  });
  // Each fetch but the first starts as the section before it enters the unit.
  const fetches = units
    .map((_, index) => units[index - 1]?.from ?? 0)
    .map((from, index) => spanOf(from, from + read, index));
  const rows =
    op === 's-SAD'
      ? [
          { name: 'Fetch', spans: fetches },
          { name: 'SAD unit', spans: units },
        ]
      : [
          {
            name: 'Share',
            spans: working.map(({ ends }, index) => spanOf(sections[index - 1]?.ends ?? 0, ends, index)),
          },
        ];
  const times = [0, ...sections.map(({ ends }) => ends)];
  return {
    kind: 'spans',
    title: 'Section by section',
    across: 'cycles',
    length: times[times.length - 1],
    rows,
    times,
    isShort: true,
  };
}

function streamed(setup: MediaSetup): Analysis {
  const names = OPERANDS[setup.op as Streamed];
  const program = programFor(setup);
  const { before, sections } = sectionsOf(machineFor('csi', program), names);
  const isShown = ({ cell }: { cell: number }) => cell < SIDE * SIDE;
  const frames = sections.map(({ elements }, index): BoardFrame => {
    const changes = elements.flatMap((own, which) =>
      own.flatMap((element, place) => {
        const isMade = which === 2 && isShown(elements[1][place]);
        const from: CellAt | undefined = isMade ? [1, elements[1][place].cell] : undefined;
        return isShown(element)
          ? {
              at: [which, element.cell] as CellAt,
              cell: numberCell(element.value, index / sections.length),
              from,
            }
          : [];
      }),
    );
    return { changes, ringed: changes.map(({ at }) => at) };
  });
  const lastCell = Math.max(0, ...frames.flatMap(({ changes }) => changes.map(({ at }) => at[1])));
  const rows = Math.max(names.length > 2 ? FEWEST_ROWS : SIDE, Math.floor(lastCell / SIDE) + 1);
  const boards = names.map((name, index) => {
    const given =
      name === 'Residual'
        ? RESIDUAL.map((value) => numberCell(value))
        : Array.from(framePixels(index), (shade) => ({ shade }));
    // Three frames side by side would leave no room for their numbers.
    const place: [number, number] = [
      (SIDE * CELL_WIDTH + 1) * (index % 2),
      (rows + 1.4) * Math.floor(index / 2),
    ];
    const cells = index < 2 ? given : blank(SIDE * SIDE);
    const part = rows < SIDE ? ` (${rows} of ${SIDE} rows)` : '';
    return board(`${name}, at SGR${index + 1}${part}`, place, SIDE, cells.slice(0, rows * SIDE), {
      cellWidth: CELL_WIDTH,
    });
  });
  const sentences = sections.map(({ remark, work, elements, ends }, index) => {
    const made = elements[2]?.slice(0, 4).map(({ value }) => formatNumber(value));
    const result = made
      ? `, and its results begin ${made.join(' ')}`
      : `, and the sum grows to ${withCommas(Number(work.result))}`;
    const detail = elements.length > 0 ? result : '';
    const ending =
      index === sections.length - 1 ? ` That was one instruction, of ${counted(ends, 'cycle')}.` : '';
    return `Section ${index + 1} ${remark}${detail}.${ending}`;
  });
  const registers: GridPanel = {
    kind: 'grid',
    title: '',
    headings: [
      'SGR1, a stream',
      'SGR2, a stream',
      'SGR3, the result',
      'CRL2, elements left',
      'SSR, 1 when done',
    ],
    frames: [before, ...sections.map((section) => section.registers)].map((cells) => [
      { name: 'Registers', cells },
    ]),
  };
  return {
    figure: {
      panels: [
        [
          {
            kind: 'boards',
            title: `${setup.op} SGR3, SGR1, SGR2, CRU0, CRL2`,
            boards,
            frames: [{ changes: [] }, ...frames],
          },
        ],
        [timelineOf(sections, setup)],
        [extra(registers)],
      ],
      steps: stepsOf([
        `The registers describe a stream of ${counted(setup.length, 'element')}, ${setup.perRow} to a row.`,
        ...sentences,
      ]),
      hint:
        setup.op === 's-SAD'
          ? 'Click a section in the lower row to open it in the SAD unit.'
          : 'Play to watch the sections sweep.',
      warning: sections.some(({ elements }) => !elements.flat().every(isShown))
        ? 'The stream runs on below these frames, where memory holds zeros.'
        : undefined,
    },
    runs: [runOf('Open in the Stepper', 'csi', program)],
  };
}

export const STREAM: Topic = {
  title: 'One instruction, one stream',
  summary: `One instruction works through a whole stream of N elements, a section at a time, and computes its own addresses. A row of the frame has ${SIDE} bytes.`,
  fields: (setup) => [
    choiceField('op', 'Instruction', setup.op, TABLES.choices.op),
    ...(setup.op in OPERANDS
      ? [
          slider(setup, 'length', 'Length, N'),
          slider(setup, 'perRow', 'Per row, w1'),
          slider(setup, 'across', 'Column stride, s1'),
          slider(setup, 'down', 'Row stride, s2'),
          slider(setup, 'section', 'Section size'),
        ]
      : []),
    ...(setup.op === 's-SAD' ? [slider(setup, 'read', 'Fetch time, R')] : []),
  ],
  examples: {
    'A whole macroblock': { perRow: 16, length: 256 },
    'The paper’s strides': { across: 3, down: 2, perRow: 4, length: 12, section: 4 },
    'Slow memory': { perRow: 16, length: 256, read: 8 },
    'Add a prediction': { op: 's-SADD', perRow: 8, length: 64 },
  },
  analyse: (setup) => (setup.op in OPERANDS ? streamed(setup) : transformed(setup)),
};
