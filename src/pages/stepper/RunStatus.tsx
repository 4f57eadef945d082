import type { Problem } from '../../engine/errors.ts';
import { MAX_LETTERED_STEPS } from '../../engine/limits.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import type { PerformedView, RunView } from '../../present/stepper/types.ts';
import { Advice } from '../../ui/page/PageLayout.tsx';
import { offerArguments } from './functions.ts';
import { missingRoutine, withRoutine } from './routines.ts';
import { goTo } from './running.ts';
import { change, useResults, useSetup } from './store.ts';

function PerformedPermutation({ performed: { sentence, link } }: { performed: PerformedView }) {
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

function RoutineOffer({ fault }: { fault: string }) {
  const { isa, source } = useSetup('isa', 'source');
  const name = missingRoutine(isa, fault);
  if (!name) return null;
  function add(routine: string): void {
    change({ source: withRoutine(source, isa, routine) }, 'routine');
    offerArguments('routine');
  }
  return (
    <Advice action={`Add a simple ${name}`} onAct={() => add(name)}>
      It is in the {name.startsWith('__') ? 'compiler’s' : 'C'} library.
    </Advice>
  );
}

const MAX_LISTED = 2;

function UndefinedBehaviour({ found }: { found: RunView['status']['undefinedBehaviour'] }) {
  return found.slice(0, MAX_LISTED).map(({ step, line, message }, index) => (
    <p key={step} className="problem">
      <button type="button" className="link" onClick={() => goTo(step)}>
        Undefined behaviour on line {line}:
      </button>{' '}
      {message}{' '}
      {index === MAX_LISTED - 1 &&
        found.length > MAX_LISTED &&
        `(And in ${counted(found.length - MAX_LISTED, 'more place')}.)`}
    </p>
  ));
}

interface RunStatusProps {
  run: RunView;
  /** The first mistake in the text, or the fault that stopped the run. */
  problem?: Problem;
  onSelect: (problem: Problem) => void;
}

export function RunStatus({ run: { status, step, nextLines, outcome }, problem, onSelect }: RunStatusProps) {
  const hasStopped = useResults((results) => results.stoppedAt === step) && step < status.steps;
  const running = useResults((results) => results.running);
  const mistakes = useResults((results) => results.problems.length);
  const isOpening = useResults((results) => results.unfinished !== undefined);
  const { maxSteps } = useSetup('maxSteps');
  const skipped = status.skipped > 0 ? ` (${withCommas(status.skipped)} under a false predicate)` : '';
  // No real processor is timed, so a listing's cycles would only repeat its instructions.
  const cycles = status.functions ? '' : ` in ${counted(status.cycles, 'cycle')}`;
  const counts = `${counted(status.instructions, status.functions?.parameters ? 'step' : 'instruction')}${skipped}${cycles}`;
  const totals = {
    halted: `The run takes ${counts}.`,
    open: `Paused after ${counts}. Press Run to go on.`,
    stopped: `Stopped after ${counts}.`,
  };

  if (isOpening) return <div className="run-status" />;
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
      {mistakes === 0 && (
        <p>
          {hasStopped && <strong>Run stopped before line {nextLines[0]}. </strong>}
          {totals[status.end]}
          {outcome && <strong> {outcome}.</strong>}
        </p>
      )}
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
      {mistakes === 0 && problem && <RoutineOffer fault={problem.message} />}
      {mistakes === 0 &&
        status.warnings.map((warning) => (
          <p key={warning} className="advice">
            {warning}
          </p>
        ))}
      {mistakes === 0 && <UndefinedBehaviour found={status.undefinedBehaviour} />}
      {mistakes === 0 && status.unset.length > 0 && (
        <p className="advice">
          Read as registers that hold 0, since nothing sets them: {listed(status.unset)}.
        </p>
      )}
      {status.hasLetters && step > MAX_LETTERED_STEPS && (
        <p className="advice">
          Letters are followed for {withCommas(MAX_LETTERED_STEPS)} steps. From there on, they show as
          numbers.
        </p>
      )}
      {mistakes === 0 && status.performed && <PerformedPermutation performed={status.performed} />}
    </div>
  );
}
