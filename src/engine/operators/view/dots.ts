import { type DotLevel, LOW, netsOf, type Word } from '../../circuits/circuit.ts';
import { VARIES } from '../../circuits/influence.ts';
import type { DotsPanel } from '../../sheets/types.ts';
import { counted, withCommas } from '../../text/phrases.ts';
import { digitAt, markOf } from './rows.ts';
import type { Run } from './run.ts';

function levelOf(run: Run, { name, rows, inverted, hues }: DotLevel): DotsPanel['levels'][number] {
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
    hues,
    rows: rows.map((row, index) => row.bits.map((_, column) => cellOf(row, index, column)).join('')),
    marked: run.trace || run.before ? rows.map(marksOf) : undefined,
  };
}

export function dotsPanel(run: Run): DotsPanel {
  const { levels, outputs } = run.circuit;
  return {
    kind: 'dots',
    title: 'The rows to be added',
    columns: outputs[0].bits.length,
    laneBits: 2 * run.task.size,
    levels: levels.map((level) => levelOf(run, level)),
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
    const { tells, rows } = circuit.levels.find(({ name }) => name === level.name) as DotLevel;
    const time = rows.flatMap(netsOf).reduce((latest, net) => Math.max(latest, times[net]), 0);
    const ones = counted(cellsLike(level, /[1iCT]/g), 'non-zero cell');
    if (tells) return { time, sentence: tells };
    if (index > 0)
      return {
        time,
        sentence: `${level.name} turns ${levels[index - 1].rows.length} rows into ${level.rows.length} with the same total, after ${time} gate delays. That leaves ${ones}.`,
      };
    const [inverted, constants] = [cellsLike(level, /[oi]/g), cellsLike(level, /C/g)];
    const signs =
      inverted > 0
        ? ` ${withCommas(inverted)} of them are inverted, and there ${constants === 1 ? 'is' : 'are'} ${counted(constants, 'correction one')}.`
        : '';
    return {
      time,
      sentence: `At this setting ${withCommas(cellsLike(level, /[01oiT]/g))} cells are live, in ${level.rows.length} rows.${signs}`,
    };
  });
}
