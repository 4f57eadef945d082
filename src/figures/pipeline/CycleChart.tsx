import './pipeline.css';
import { range } from '../../engine/bits/word.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import { TableView } from '../../ui/controls/TableView.tsx';
import { useKeepInView } from '../../ui/controls/useKeepInView.ts';
import type { ChartView, Issue } from './data.ts';
import { SlotGrid } from './SlotGrid.tsx';

const MAX_CYCLES = 48;

type Phase = 'waiting' | 'ready' | 'issuing' | 'executing';
const MARKS: Record<Phase, string> = { waiting: 'z', ready: 'r', issuing: '▶', executing: '─' };

function phaseOf({ arrives, ready, issues, latency }: Issue, cycle: number): Phase | undefined {
  if (cycle < arrives || cycle >= issues + latency) return undefined;
  if (cycle >= issues) return cycle === issues ? 'issuing' : 'executing';
  return cycle < ready ? 'waiting' : 'ready';
}

/** A core with a window has its own words for the same phases. */
function legendOf({ core }: ChartView): Record<Phase, string> {
  if (core.window)
    return {
      waiting: 'asleep in the window',
      ready: 'awake, not selected',
      issuing: 'selected',
      executing: 'executing',
    };
  return {
    waiting: 'stalled on an operand',
    ready: 'stalled on a slot or unit',
    issuing: 'issued',
    executing: 'executing',
  };
}

export function issueSentence(
  { texts, issues, slot, slots, latency, stall, forwards = [] }: Issue,
  { core, issueWidth }: ChartView,
): string {
  const own = slot < issueWidth ? `slot ${slot + 1}` : `memory slot ${slot + 1 - issueWidth}`;
  const where = slots > 1 ? `, in slots ${slot + 1} to ${slot + slots}` : `, in ${own}`;
  const verb = core.window ? 'is selected' : 'issues';
  const subject = texts.length > 1 ? `The group from ${texts[0]}` : texts[0];
  const wait = stall ? ` ${stall}. It` : '';
  if (core.pipeline) {
    const { stages, executes } = core.pipeline;
    const taken = forwards.map(({ register, stage }) => `${register} from ${stages[stage]}`);
    return `${subject}${wait} executes in cycle ${issues + executes}${taken.length > 0 ? `, and is forwarded ${listed(taken)}` : ''}.`;
  }
  return `${subject}${wait} ${verb} in cycle ${issues}${issueWidth > 1 ? where : ''}, and takes ${counted(latency, 'cycle')}.`;
}

function Lines({ texts }: { texts: string[] }) {
  return <span className="lines">{texts.join('\n')}</span>;
}

export function CycleChart({
  chart,
  step,
  onSeek,
}: {
  chart: ChartView;
  step: number;
  onSeek: (step: number) => void;
}) {
  const { rows, core, issueWidth } = chart;
  const area = useKeepInView('[aria-current=true] th', step);
  if (rows.length === 0) return <TableView label="Cycle chart">Nothing has been issued.</TableView>;
  const first = Math.min(...rows.map((row) => row.arrives));
  const last = Math.max(...rows.map((row) => row.issues + row.latency - 1));
  const cycles = range(Math.min(MAX_CYCLES, last - first + 1)).map((index) => first + index);
  const rewrites = rows.some((row) => row.rewritten);
  const legend = legendOf(chart);

  return (
    <TableView ref={area} label="Cycle chart" className="cycle-chart">
      <p>
        <strong>
          {core.name}, {counted(issueWidth, 'slot')}.
        </strong>{' '}
        {core.summary} Cycles {withCommas(first)} to {withCommas(cycles[cycles.length - 1])} run across.
      </p>
      <p className="legend">
        {Object.entries(legend).map(([phase, words]) => (
          <span key={phase}>
            <span className={`phase ${phase}`} aria-hidden>
              {MARKS[phase as Phase]}
            </span>
            {words}
          </span>
        ))}
      </p>
      <table className="data-table">
        <thead>
          <tr>
            <th scope="col">{rewrites ? 'Fetched' : 'Instruction'}</th>
            {rewrites && <th scope="col">Rewritten, with its C-bit</th>}
            {cycles.map((cycle) => (
              <th key={cycle} scope="col" className="cycle">
                {last < 100 ? cycle : String(cycle).slice(-2)}
              </th>
            ))}
            <th scope="col" className="why">
              Why
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.step} aria-current={row.step === step}>
              <th scope="row">
                <button type="button" className="row-button mono" onClick={() => onSeek(row.step)}>
                  <Lines texts={row.texts} />
                </button>
              </th>
              {rewrites && (
                <td className="mono">
                  <Lines texts={row.rewritten ?? []} />
                </td>
              )}
              {cycles.map((cycle) => {
                const phase = phaseOf(row, cycle);
                return (
                  <td key={cycle} className="cycle">
                    {phase && (
                      <span className={`phase ${phase}`} role="img" aria-label={legend[phase]}>
                        {MARKS[phase]}
                      </span>
                    )}
                  </td>
                );
              })}
              <td className="why">{[row.remark, row.stall].filter(Boolean).join('; ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {issueWidth + chart.memorySlots > 1 && (
        <SlotGrid
          chart={chart}
          maxCycles={16}
          caption={`The issue slots that these instructions fill${chart.memorySlots > 0 ? ', with the memory slots last' : ''}`}
        />
      )}
    </TableView>
  );
}
