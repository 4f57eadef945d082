import type { CellView } from '../../drawing/data.ts';
import { hexDigits, range, toBits, toLanes } from '../../engine/bits/word.ts';
import { letterOf } from '../../engine/exercises/letters.ts';
import { unitNameOf } from '../../engine/exercises/program.ts';
import type {
  CAttempt,
  LanesAttempt,
  MaskAttempt,
  PackAttempt,
  PredictAttempt,
  ProductAttempt,
  ProgramAttempt,
} from '../../engine/exercises/types.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import type { RegisterRow, RegistersFigure } from '../../figures/registers/data.ts';

function bitCells(value: bigint, width: number): CellView[] {
  return Array.from(toBits(value, width), (bit) => ({ text: String(bit) }));
}

function letterCells(sources: number[]): CellView[] {
  return sources.map((source) => ({
    text: letterOf(source),
    hue: source < 0 ? undefined : source / sources.length,
  }));
}

export function maskFigure({
  instruction,
  mask,
  expected,
  made,
  wrongBit: marked,
}: MaskAttempt): RegistersFigure {
  const rows: RegisterRow[] = [
    { name: 'mask', cells: bitCells(mask, expected.length), look: 'control', isAnswer: true },
    { name: 'input', cells: letterCells(range(expected.length)), look: 'solid' },
  ];
  if (made) rows.push({ name: 'gives', cells: letterCells(made), look: 'solid', marked });
  rows.push({ name: 'wanted', cells: letterCells(expected), look: 'outline', marked });
  const wires = (made ?? []).flatMap((from, to) => (from < 0 ? [] : { source: 1, from, result: 2, to }));
  return { kind: 'registers', lines: [`${instruction}(input, mask)`], rows, wires };
}

export function packFigure({ lines, variables, words, wrongWord }: PackAttempt): RegistersFigure {
  const cells = variables.map((_, place) =>
    words[place]
      ? { text: words[place].join(''), hue: variables.indexOf(words[place][0]) / variables.length }
      : { text: '' },
  );
  const marked = wrongWord === undefined ? undefined : cells.length - 1 - wrongWord;
  return {
    kind: 'registers',
    lines,
    unit: 'word',
    rows: [{ name: 'Memory', cells: cells.reverse(), look: 'solid', marked }],
    wires: [],
  };
}

export function predictFigure({
  lines,
  width,
  data,
  mask,
  tried,
  wrongBit,
  origin,
}: PredictAttempt): RegistersFigure {
  const masks: RegisterRow[] =
    mask === undefined ? [] : [{ name: 'r2', cells: bitCells(mask, width), look: 'control' }];
  const rows: RegisterRow[] = [
    ...masks,
    { name: 'r1', cells: bitCells(data, width), look: 'solid', marked: origin },
    { name: 'r3', cells: bitCells(tried, width), look: 'control', isAnswer: true, marked: wrongBit },
  ];
  const isWired = origin !== undefined && wrongBit !== undefined;
  const wires = isWired
    ? [{ source: masks.length, from: origin, result: masks.length + 1, to: wrongBit }]
    : [];
  return { kind: 'registers', lines, rows, wires };
}

export function lanesFigure({ instruction, a, b, tried, wrongLane: marked }: LanesAttempt): RegistersFigure {
  const cellsOf = (values?: bigint[]) =>
    a.map((_, lane) => ({ text: values ? formatNumber(values[lane]) : '?', hue: lane / a.length }));
  return {
    kind: 'registers',
    unit: 'lane',
    lines: [`${instruction} R3, R1, R2`],
    rows: [
      { name: 'R1', cells: cellsOf(a), look: 'solid', marked },
      { name: 'R2', cells: cellsOf(b), look: 'solid', marked },
      { name: 'R3', cells: cellsOf(tried), look: 'outline', marked },
    ],
    wires: marked === undefined ? [] : [{ source: 1, from: marked, result: 2, to: marked }],
  };
}

export function productFigure({ width, a, b, addend, tried, wrongBit }: ProductAttempt): RegistersFigure {
  const twoLanes = (name: string, word: bigint, bits: number): RegisterRow => ({
    name,
    cells: bitCells(word, bits).map((cell, bit) => ({ ...cell, hue: Math.floor((2 * bit) / bits) / 2 })),
    look: 'solid',
  });
  const rows = [twoLanes('a', a, width), twoLanes('b', b, width)];
  if (addend !== undefined) rows.push(twoLanes('c', addend, 2 * width));
  rows.push({
    name: 'y',
    cells: bitCells(tried, 2 * width),
    look: 'control',
    isAnswer: true,
    marked: wrongBit,
  });
  return { kind: 'registers', lines: [`y = a × b${addend === undefined ? '' : ' + c'}`], rows, wires: [] };
}

/** The words of one side, a row each, from units listed from the right. */
function rowsOf(
  names: string[],
  cells: RegisterRow['cells'],
  look: RegisterRow['look'],
  marked?: number,
  suffix = '',
): RegisterRow[] {
  const across = cells.length / names.length;
  return names.map((name, row) => {
    const first = (names.length - 1 - row) * across;
    const isHere = marked !== undefined && marked >= first && marked < first + across;
    return {
      name: name + suffix,
      cells: cells.slice(first, first + across),
      look,
      marked: isHere ? marked - first : undefined,
    };
  });
}

export function programFigure({ task, counterExample }: ProgramAttempt): RegistersFigure {
  const { inputs, outputs, gather, names, unit } = task;
  const wiresTo = (units: number[]) =>
    inputs.length > 1 ? [] : units.map((to) => ({ source: 0, from: gather[to], result: 1, to }));
  const frame = { kind: 'registers' as const, unit: unitNameOf(task), lines: [] };
  if (!counterExample) {
    const cell = (at: number) => ({ text: names[at], hue: at / names.length });
    const rows = [
      ...rowsOf(inputs, range(names.length).map(cell), 'solid'),
      ...rowsOf(outputs, gather.map(cell), 'outline'),
    ];
    return { ...frame, rows, wires: wiresTo(range(gather.length)) };
  }
  const { input, made, expected, wrongUnit } = counterExample;
  const cellsOf = (value: bigint) =>
    toLanes(value, unit * gather.length, unit).map((lane) => ({ text: hexDigits(lane, unit) }));
  const rows = [
    ...rowsOf(inputs, cellsOf(input), 'solid', gather[wrongUnit]),
    ...rowsOf(outputs, cellsOf(expected), 'outline', wrongUnit, ' wanted'),
    ...rowsOf(outputs, cellsOf(made), 'solid', wrongUnit, ' yours'),
  ];
  return { ...frame, rows, wires: wiresTo([wrongUnit]) };
}

export function cFigure({ variables, values, expected, made, wrongBit }: CAttempt): RegistersFigure {
  const row = (name: string, value: bigint, look: RegisterRow['look'], marked?: number) => ({
    name,
    cells: bitCells(value, 32),
    look,
    marked,
  });
  const rows = [
    ...variables.map((name, index) => row(name, values[index], 'solid')),
    row('wanted', expected, 'outline', wrongBit),
    ...(made === undefined ? [] : [row('yours', made, 'solid', wrongBit)]),
  ];
  return {
    kind: 'registers',
    lines: [made === undefined ? 'An example' : 'A counter-example'],
    rows,
    wires: [],
  };
}
