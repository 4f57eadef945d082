import { Timer } from 'lucide-react';
import { useId } from 'react';
import type { Goal } from '../../engine/compiler/options.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { CandidateView, RankingView } from '../../present/compiler/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { change, downloadTiming, setStopped, useIsStale, useResults, useSetup } from './store.ts';

/** The figure that the goal ranks by comes first. ≈ marks an estimate. */
function figuresOf({ operations, latency, throughput, items }: CandidateView, goal: Goal): string[] {
  const count = counted(operations, 'operation');
  const inArray = `≈ ${counted(throughput, 'cycle')} an item`;
  if (goal === 'throughput') return [inArray, items ? `${items} at a time` : count];
  const inCall = `≈ ${counted(latency, 'cycle')}`;
  return goal === 'latency' ? [inCall, count] : [count, inCall];
}

function CandidateCards({ ranking: { candidates, goal } }: { ranking: RankingView }) {
  const group = useId();
  // A click shows at once, before the worker has answered.
  const { candidate: wanted } = useSetup('candidate');
  const checked = candidates.find(({ id }) => id === wanted) ?? candidates[0];
  return (
    <fieldset className="candidates">
      <legend className="visually-hidden">Candidates, the best first</legend>
      {candidates.map((candidate, rank) => {
        const [main, other] = figuresOf(candidate, goal);
        return (
          <label key={candidate.id}>
            <input
              type="radio"
              name={group}
              checked={candidate === checked}
              onChange={() => change({ candidate: rank === 0 ? '' : candidate.id })}
            />
            <span>
              <strong>{main}</strong> <span>{other}</span>
              <span className="candidate-name">{candidate.name}</span>
            </span>
          </label>
        );
      })}
    </fieldset>
  );
}

function outcome({ candidates, found, word, processor }: RankingView): string {
  const which =
    found > candidates.length
      ? `The best ${candidates.length} of ${found} candidates`
      : counted(found, 'candidate');
  const size = word ? ` This one uses ${word}-bit words.` : '';
  return `${which}, proved for every input.${size} ≈ marks an estimate for ${processor}.`;
}

export function SearchBar({ ranking }: { ranking: RankingView }) {
  const progress = useResults((results) => results.progress);
  const isStopped = useResults((results) => results.isStopped);
  const isStale = useIsStale();
  return (
    <div className="search-bar">
      <CandidateCards ranking={ranking} />
      <div className="search-status">
        <p>
          {outcome(ranking)} {ranking.warning && <em>{ranking.warning}</em>}
        </p>
        {progress < 1 && !isStale && (
          <>
            {isStopped && <span>Stopped early</span>}
            <progress aria-label="Search" value={progress} />
            <Button onClick={() => setStopped(!isStopped)}>{isStopped ? 'Go on' : 'Stop'}</Button>
          </>
        )}
        <Button icon={Timer} disabled={isStale} onClick={downloadTiming}>
          Time it on my machine
        </Button>
      </div>
    </div>
  );
}
