import './machine.css';
import { range } from '../../engine/bits/word.ts';
import type { ChartView, Issue } from '../../engine/machine/view/types.ts';

/** What a packet puts in each of its slots. On one slot, a pair's first half is fetched a cycle early. */
function occupants({
  texts,
  rewritten,
  issues,
  slot,
  slots,
}: Issue): { cycle: number; slot: number; text: string }[] {
  const parts = rewritten ?? texts;
  const lead = Math.ceil(parts.length / slots) - 1;
  return parts.map((text, index) => ({
    cycle: issues - lead + Math.floor(index / slots),
    slot: slot + (index % slots),
    text,
  }));
}

/** Cycles across, and issue slots down. An empty cell is a wasted slot. */
export function SlotGrid({
  chart,
  mostCycles,
  leastCycles = 1,
  caption,
}: {
  chart: ChartView;
  mostCycles: number;
  /** Grids that stand side by side need the same scale. */
  leastCycles?: number;
  caption: string;
}) {
  const filled = chart.rows.flatMap(occupants);
  const first = Math.min(...filled.map(({ cycle }) => cycle));
  const span = Math.max(...filled.map(({ cycle }) => cycle)) - first + 1;
  const cycles = range(Math.min(mostCycles, Math.max(leastCycles, span))).map((index) => first + index);
  return (
    <table className="slot-grid">
      <caption className="hint">
        {span > mostCycles ? `${caption}, for ${mostCycles} cycles` : caption}
      </caption>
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
              const text = filled.find((part) => part.cycle === cycle && part.slot === slot)?.text;
              return (
                <td key={cycle} title={text} className={text && 'is-filled'}>
                  {text?.split(/ |[,.]\d/)[0]}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
