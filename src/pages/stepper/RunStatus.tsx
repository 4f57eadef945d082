import type { Problem } from '../../engine/errors.ts';
import type { PerformedView, RunStatus as Status } from '../../engine/machine/view/types.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import { useResults, useSetup } from './store.ts';

function Performed({ performed: { sentence, link } }: { performed: PerformedView }) {
  return (
    <p className="advice">
      {sentence}{' '}
      {link && (
        <a className="link" href={`#/networks?perm=${link.perm}&subword=${link.subword}`}>
          See it on Networks
        </a>
      )}
    </p>
  );
}

interface RunStatusProps {
  status: Status;
  /** The first mistake in the text, or the fault that stopped the run. */
  problem?: Problem;
  onSelect: (problem: Problem) => void;
}

export function RunStatus({ status, problem, onSelect }: RunStatusProps) {
  const running = useResults((results) => results.running);
  const mistakes = useResults((results) => results.problems.length);
  const { maxSteps } = useSetup('maxSteps');
  const skipped = status.skipped > 0 ? ` (${withCommas(status.skipped)} under a false predicate)` : '';
  const counts = `${counted(status.instructions, 'instruction')}${skipped} in ${counted(status.cycles, 'cycle')}`;
  const totals = {
    halted: `The run takes ${counts}.`,
    open: `Paused after ${counts}. Run goes on.`,
    stopped: `Stopped after ${counts}.`,
  };

  if (running !== undefined) {
    return (
      <div className="run-status">
        <p>Running: step {withCommas(running)}</p>
        <progress aria-label="Steps run, out of the limit" value={running} max={maxSteps} />
      </div>
    );
  }
  return (
    <div className="run-status">
      {mistakes === 0 && <p>{totals[status.end]}</p>}
      {problem && (
        <p className="problem" role="alert">
          {problem.line !== undefined && (
            <button type="button" className="link" onClick={() => onSelect(problem)}>
              Line {problem.line}:
            </button>
          )}{' '}
          {problem.message} {mistakes > 1 && `(${counted(mistakes - 1, 'more mistake')} underlined.)`}
        </p>
      )}
      {mistakes === 0 && status.unset.length > 0 && (
        <p className="advice">
          Read as registers that hold 0, since nothing sets them: {listed(status.unset)}.
        </p>
      )}
      {mistakes === 0 && status.performed && <Performed performed={status.performed} />}
    </div>
  );
}
