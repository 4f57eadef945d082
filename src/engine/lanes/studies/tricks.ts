import { field, range } from '../../bits/word.ts';
import type { History } from '../../machine/history.ts';
import { formatLanes } from '../../machine/inputText.ts';
import { chartView } from '../../machine/view/chart.ts';
import { CONSTANTS, timesConstant } from '../../routines/dct.ts';
import { TRANSPOSE_4 } from '../../samples/max2.ts';
import { packed, variant } from '../../samples/sample.ts';
import { variantsOf } from '../../samples/samples.ts';
import { counted, listed } from '../../text/phrases.ts';
import { numbersIn, type TrickSetup } from '../setup.ts';
import type { Study, TileView } from '../types.ts';
import { walkThrough } from '../walk.ts';
import { countsView } from './counts.ts';
import { saturationStudy } from './saturation.ts';

const HEX = { shownAs: 'hex', lane: 16 } as const;

/** Here a step is a cycle, so the walk has a step for each, and marks the line of its last instruction. */
function tileStudy({ issue }: TrickSetup): Study {
  // In hex, each element spells its own name.
  const rows = range(4).map((row) => [
    `R${row + 1}`,
    packed(16, ...range(4).map((column) => 0xa1 + 0x10 * column + row)),
  ]);
  const program = variant('', [`.issue ${issue}`, ...TRANSPOSE_4], Object.fromEntries(rows));
  const opening = ({ totals }: History) =>
    `Eight mixes transpose the tile. With ${counted(issue, 'unit')}, they take ${counted(totals.cycles, 'cycle')}.`;
  const { walk, history } = walkThrough('max2', program, HEX, opening);
  const gridAt = (step: number, prefix: string): TileView['grids'][number] =>
    range(4).map((row) => {
      const machine = history.at(step);
      const name = `${prefix}${row + 1}`;
      const lanes = formatLanes(machine.read(machine.program.registers.named(name)), 64, 16, 'hex');
      return { name, cells: lanes.reverse().map((digits) => digits.slice(2).toLowerCase()) };
    });
  const mixes = chartView(history, 1, TRANSPOSE_4.length).rows.map(({ texts, issues }, index) => ({
    text: texts[0],
    grid: 1 + (index >> 2),
    row: index % 4,
    cycle: issues,
  }));
  const grids = [gridAt(0, 'R'), gridAt(4, 't'), gridAt(8, 'R')];
  const cycles = range(history.totals.cycles).map((index) => {
    const own = mixes.filter(({ cycle }) => cycle === index + 1);
    const made = own.map(({ grid, row }) => `${grids[grid][row].name} = ${grids[grid][row].cells.join(' ')}`);
    return {
      sentence: `Cycle ${index + 1} makes ${listed(made)}.`,
      line: 1 + mixes.indexOf(own[own.length - 1]),
    };
  });
  return { walk: { ...walk, steps: [walk.steps[0], ...cycles] }, figure: { kind: 'tile', grids, mixes } };
}

/** Large enough that no shift loses a bit, and small enough that nothing saturates. */
const ONE = 4096;

function constantStudy({ constant }: TrickSetup): Study {
  const { value, formula } = CONSTANTS[constant];
  const lines = timesConstant(constant);
  const opening = () =>
    `${constant} is ${value.toFixed(5)}. ${counted(lines.length, 'shift and add', 'shifts and adds')} multiply by nearly that, with no multiplier.`;
  const program = variant('', lines, { R1: packed(16, 256, 1000, -1000, ONE) });
  const { walk, history } = walkThrough('plx', program, { shownAs: 'signed', lane: 16 }, opening);
  const frames = lines.map((text, index) => ({
    text,
    register: text.split(/[ ,]/)[1],
    factor: Number(field(history.record(index + 1).executed[0].result, 0, 16)) / ONE,
  }));
  return { walk, figure: { kind: 'constants', formula, target: value, frames } };
}

const WINDOW_AT_REST = 7;

function windowStudy({ shift, values }: TrickSetup): Study {
  const halfwords = numbersIn(values).map((value) => value & 0xffff);
  const program = variant('', ['mpackhb r1,r2,r3'], { r1: packed(16, ...halfwords) }, `r2 = ${shift}`);
  const lowest = WINDOW_AT_REST - shift;
  const zeros = lowest < 0 ? `, and ${counted(-lowest, 'zero')} after them` : '';
  const opening = () =>
    `With a shift of ${shift}, the window takes bits ${lowest + 7} to ${Math.max(0, lowest)} of each halfword${zeros}.`;
  const { walk, history } = walkThrough(
    'oh',
    program,
    HEX,
    lowest + 7 < 0
      ? () => 'With a shift of 15, the window has slid right off: only zeros are left.'
      : opening,
  );
  const { result } = history.record(1).executed[0];
  return {
    walk,
    figure: {
      kind: 'window',
      halfwords,
      lowest,
      bytes: range(4).map((at) => Number(field(result, 8 * (3 - at), 8))),
    },
  };
}

function countsStudy({ size }: TrickSetup): Study {
  const opening = () =>
    `Instructions for ${size} × ${size} bytes that are already in registers. The extension’s are counted from its listings; the others are quoted.`;
  const { walk } = walkThrough('oh', variantsOf('oh-chroma')[0], { shownAs: 'hex', lane: 8 }, opening);
  return { walk: { ...walk, steps: walk.steps.slice(0, 1) }, figure: countsView(size) };
}

export function trickStudy(setup: TrickSetup): Study {
  switch (setup.trick) {
    case 'tile':
      return tileStudy(setup);
    case 'constants':
      return constantStudy(setup);
    case 'window':
      return windowStudy(setup);
    case 'counts':
      return countsStudy(setup);
    default:
      return saturationStudy(setup.trick, setup);
  }
}
