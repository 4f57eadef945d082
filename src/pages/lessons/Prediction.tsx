import { Check, X } from 'lucide-react';
import { useId } from 'react';
import type { Question } from '../../content/lesson.ts';
import { Phrase, Prose } from '../../ui/prose/Prose.tsx';
import { PASSED, usePredictions } from './store.ts';

/** Not “Yes” or “No”, which may be the answers themselves. */
function verdictOn(chosen: string, answer: string): string {
  if (chosen === answer) return 'Correct.';
  return chosen === PASSED ? '' : 'Incorrect.';
}

/** Asks first, and explains once the reader has chosen. */
export function Prediction({ question: { ask, choices, answer, why } }: { question: Question }) {
  const id = useId();
  const chosen = usePredictions((predictions) => predictions[ask]);
  const isOpen = chosen === undefined;
  return (
    <section className="prediction" aria-labelledby={id}>
      <p id={id}>
        <strong>Predict.</strong> <Phrase text={ask} />
      </p>
      <div className="choices">
        {choices.map((choice) => {
          const isAnswer = !isOpen && choice === answer;
          const isMistake = choice === chosen && !isAnswer;
          return (
            <button
              key={choice}
              type="button"
              className={`button ${isAnswer ? 'is-answer' : ''} ${isMistake ? 'is-mistake' : ''}`}
              aria-disabled={!isOpen}
              onClick={() => isOpen && usePredictions.setState({ [ask]: choice })}
            >
              <span>
                <Phrase text={choice} />
              </span>
              {isAnswer && <Check size={16} role="img" aria-label="The answer" />}
              {isMistake && <X size={16} role="img" aria-label="Your choice" />}
            </button>
          );
        })}
      </div>
      <div aria-live="polite">
        {!isOpen && (
          <div ref={scrollTo} className="reveal">
            <Prose text={`${verdictOn(chosen, answer)} ${why}`} />
          </div>
        )}
      </div>
    </section>
  );
}

function scrollTo(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
