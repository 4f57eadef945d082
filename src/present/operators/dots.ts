import { max } from 'd3-array';
import { range } from '../../engine/bits/word.ts';
import { type Circuit, type DotLevel, LOW, netsOf, type Word } from '../../engine/circuits/circuit.ts';
import { VARIES } from '../../engine/circuits/influence.ts';
import type { Run } from '../../engine/operators/run.ts';
import { digitAt } from '../../engine/operators/run.ts';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import type { DotsPanel } from '../../figures/dots/data.ts';
import { markOf } from './rows.ts';

function drawnLevel(
  run: Run,
  { name, rows, inverted, groups }: DotLevel,
  hues: number[],
): DotsPanel['levels'][number] {
  const {
    fixed,
    probes: [probe],
  } = run;
  function cellOf(row: Word, index: number, column: number): string {
    const net = row.bits[column];
    if (fixed[net] !== VARIES) return net === LOW ? ' ' : fixed[net] === 1 ? 'C' : '.';
    return probe(inverted?.[index]?.[column] ?? LOW) ? 'oi'[probe(net)] : digitAt(row, probe, column);
  }
  const marksOf = ({ bits, minus }: Word) =>
    bits.map((net, column) => (markOf(run, [net, minus?.[column] ?? LOW]) ? '*' : ' ')).join('');
  return {
    name,
    hues: groups?.map((row) => row.map((group) => hues[group ?? -1])),
    rows: rows.map((row, index) => row.bits.map((_, column) => cellOf(row, index, column)).join('')),
    marked: run.trace || run.before ? rows.map(marksOf) : undefined,
  };
}

/** A hue for each group of cells, evenly spaced. */
function groupHues({ levels }: Circuit): number[] {
  const count =
    1 +
    (max(
      levels.flatMap(({ groups = [] }) => groups.flat()),
      (group) => group,
    ) ?? 0);
  return range(count).map((group) => group / count);
}

export function dotsPanel(run: Run, hues = groupHues(run.circuit)): DotsPanel {
  const { levels, outputs } = run.circuit;
  return {
    kind: 'dots',
    title: 'The partial products',
    columns: outputs[0].bits.length,
    laneBits: 2 * run.task.size,
    levels: levels.map((level) => drawnLevel(run, level, hues)),
  };
}

const cellsLike = ({ rows }: DotsPanel['levels'][number], pattern: RegExp) =>
  rows.join('').match(pattern)?.length ?? 0;

/** A sentence for each level, and the time by which all of it has settled. */
export function levelSteps(
  { circuit, times }: Run,
  { levels }: DotsPanel,
): { sentence: string; time: number }[] {
  return levels.map((level, index) => {
    const { description, rows } = circuit.levels.find(({ name }) => name === level.name) as DotLevel;
    const time = max(rows.flatMap(netsOf), (net) => times[net]) ?? 0;
    const ones = counted(cellsLike(level, /[1iCT]/g), 'non-zero bit');
    if (description) return { time, sentence: description };
    if (index > 0)
      return {
        time,
        sentence: `${level.name} reduces ${levels[index - 1].rows.length} rows to ${level.rows.length} with the same sum, after ${time} gate delays. That leaves ${ones}.`,
      };
    const [inverted, constants] = [cellsLike(level, /[oi]/g), cellsLike(level, /C/g)];
    const signs =
      inverted > 0
        ? ` ${withCommas(inverted)} of them are inverted, and there ${constants === 1 ? 'is' : 'are'} ${counted(constants, 'correction bit')}.`
        : '';
    return {
      time,
      sentence: `At this setting ${withCommas(cellsLike(level, /[01oiT]/g))} partial-product bits are in use, in ${level.rows.length} rows.${signs}`,
    };
  });
}
