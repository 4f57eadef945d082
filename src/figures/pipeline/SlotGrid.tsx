import './pipeline.css';
import { range } from '../../engine/bits/word.ts';
import type { ChartView, Issue } from './data.ts';

interface Occupant {
  cycle: number;
  slot: number;
  span: number;
  text: string;
}

/** What a packet puts in each of its slots. On one slot, a pair's first half is fetched a cycle early. */
function occupants({ texts, spans, rewritten, issues, slot, slots }: Issue): Occupant[] {
  const parts = rewritten ?? texts;
  const lead = Math.ceil(parts.length / slots) - 1;
  let taken = 0;
  return parts.map((text, index) => {
    const [before, span] = [taken, spans[index] ?? 1];
    taken += span;
    return { cycle: issues - lead + Math.floor(before / slots), slot: slot + (before % slots), span, text };
  });
}

/** Cycles across, and issue slots down. An empty cell is a wasted slot. */
export function SlotGrid({
  chart,
  maxCycles,
  minCycles = 1,
  caption,
}: {
  chart: ChartView;
  maxCycles: number;
  /** Grids that stand side by side need the same scale. */
  minCycles?: number;
  caption: string;
}) {
  const filled = chart.rows.flatMap(occupants);
  const first = Math.min(...filled.map(({ cycle }) => cycle));
  const span = Math.max(...filled.map(({ cycle }) => cycle)) - first + 1;
  const cycles = range(Math.min(maxCycles, Math.max(minCycles, span))).map((index) => first + index);
  return (
    <table className="slot-grid">
      <caption className="hint">{span > maxCycles ? `${caption}, for ${maxCycles} cycles` : caption}</caption>
      <thead>
        <tr>
          {cycles.map((cycle) => (
            <th key={cycle} scope="col">
              {cycle}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {range(chart.issueWidth + chart.memorySlots).map((slot) => (
          <tr key={slot}>
            {cycles.map((cycle) => {
              const part = filled.find(
                (own) => own.cycle === cycle && own.slot <= slot && slot < own.slot + own.span,
              );
              if (part && part.slot < slot) return null;
              return (
                <td key={cycle} rowSpan={part?.span} title={part?.text} className={part && 'is-filled'}>
                  {part?.text.replace(/^if \w+ /i, '').split(/[ (]|[,.]\d/)[0]}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
