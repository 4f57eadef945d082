import { field, range } from '../../../engine/bits/word.ts';
import type { History } from '../../../engine/machine/history.ts';
import { formatLanes } from '../../../engine/machine/inputText.ts';
import { CONSTANTS, timesConstant } from '../../../engine/programs/dct.ts';
import { packed, variant } from '../../../engine/programs/listing.ts';
import { TRANSPOSE_4 } from '../../../engine/samples/max2.ts';
import { variantsOf } from '../../../engine/samples/samples.ts';
import { counted, listed, numbersIn } from '../../../engine/text/phrases.ts';
import type { TileView } from '../../../figures/transpose/data.ts';
import { chartView } from '../../stepper/chart.ts';
import { runAndDescribe } from '../programRun.ts';
import type { IdiomSetup } from '../setup.ts';
import type { Study } from '../types.ts';
import { countsView } from './counts.ts';
import { saturationStudy } from './saturation.ts';

const HEX = { shownAs: 'hex', lane: 16 } as const;

/** Here a step is a cycle, so the walk has a step for each, and marks the line of its last instruction. */
function tileStudy({ issue }: IdiomSetup): Study {
  // In hex, each element spells its own name.
  const rows = range(4).map((row) => [
    `R${row + 1}`,
    packed(16, ...range(4).map((column) => 0xa1 + 0x10 * column + row)),
  ]);
  const listing = variant('', [`.issue ${issue}`, ...TRANSPOSE_4], Object.fromEntries(rows));
  const opening = ({ totals }: History) =>
    `Eight mixes transpose the tile. With ${counted(issue, 'unit')}, they take ${counted(totals.cycles, 'cycle')}.`;
  const { program, history } = runAndDescribe('max2', listing, HEX, opening);
  const gridAt = (step: number, prefix: string): TileView['grids'][number] =>
    range(4).map((row) => {
      const name = `${prefix}${row + 1}`;
      const lanes = formatLanes(history.at(step).readNamed(name), 64, 16, 'hex');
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
  return {
    program: { ...program, steps: [program.steps[0], ...cycles] },
    figure: { kind: 'transpose', grids, mixes },
  };
}

/** Large enough that no shift loses a bit, and small enough that nothing saturates. */
const ONE = 4096;

function constantStudy({ constant }: IdiomSetup): Study {
  const { value, formula } = CONSTANTS[constant];
  const lines = timesConstant(constant);
  const opening = () =>
    `${constant} is ${value.toFixed(5)}. ${counted(lines.length, 'shift and add', 'shifts and adds')} multiply by nearly that, with no multiplier.`;
  const listing = variant('', lines, { R1: packed(16, 256, 1000, -1000, ONE) });
  const { program, history } = runAndDescribe('plx', listing, { shownAs: 'signed', lane: 16 }, opening);
  const frames = lines.map((text, index) => ({
    text,
    register: text.split(/[ ,]/)[1],
    factor: Number(field(history.record(index + 1).executed[0].result, 0, 16)) / ONE,
  }));
  return { program, figure: { kind: 'multiples', formula, target: value, frames } };
}

const WINDOW_AT_REST = 7;

function windowStudy({ shift, values }: IdiomSetup): Study {
  const halfwords = numbersIn(values).map((value) => value & 0xffff);
  const listing = variant('', ['mpackhb r1,r2,r3'], { r1: packed(16, ...halfwords) }, `r2 = ${shift}`);
  const lowest = WINDOW_AT_REST - shift;
  const zeros = lowest < 0 ? `, and ${counted(-lowest, 'zero')} after them` : '';
  const opening = () =>
    `With a shift of ${shift}, the window takes bits ${lowest + 7} to ${Math.max(0, lowest)} of each halfword${zeros}.`;
  const { program, history } = runAndDescribe(
    'oh',
    listing,
    HEX,
    lowest + 7 < 0
      ? () => 'With a shift of 15, the window has slid right off: only zeros are left.'
      : opening,
  );
  const { result } = history.record(1).executed[0];
  return {
    program,
    figure: {
      kind: 'window',
      halfwords,
      lowest,
      bytes: range(4).map((at) => Number(field(result, 8 * (3 - at), 8))),
    },
  };
}

function countsStudy({ size }: IdiomSetup): Study {
  const opening = () =>
    `Instructions for ${size} × ${size} bytes that are already in registers. The extension’s are counted from its listings; the others are quoted.`;
  const { program } = runAndDescribe('oh', variantsOf('oh-chroma')[0], { shownAs: 'hex', lane: 8 }, opening);
  return { program: { ...program, steps: program.steps.slice(0, 1) }, figure: countsView(size) };
}

export function idiomStudy(setup: IdiomSetup): Study {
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
