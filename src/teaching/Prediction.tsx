import './teaching.css';
import { Check, X } from 'lucide-react';
import { useId } from 'react';
import type { Question } from '../engine/lessons/types.ts';
import { InlineMarkdown, Markdown } from '../ui/prose/Markdown.tsx';

/** A prediction by nobody: the answer was shown without a choice. */
export const PASSED = '';

/** Not “Yes” or “No”, which may be the answers themselves. */
function verdictOn(chosen: string, answers: string[]): string {
  if (answers.includes(chosen)) return 'Correct.';
  return chosen === PASSED ? '' : 'Incorrect.';
}

function scrollTo(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

interface PredictionProps {
  question: Question;
  chosen?: string;
  onChoose: (choice: string) => void;
}

/** Asks first, and explains once the reader has chosen. */
export function Prediction({ question: { ask, choices, answers, why }, chosen, onChoose }: PredictionProps) {
  const id = useId();
  const isOpen = chosen === undefined;
  // The verdict joins the first paragraph, unless the explanation starts with something else, such as a list.
  const gap = /^(?:[\p{L}“(]|`(?!``)|\d+[^\d.)])/u.test(why) ? ' ' : '\n\n';
  return (
    <section className="prediction" aria-labelledby={id}>
      <p id={id}>
        <strong>Predict.</strong> <InlineMarkdown text={ask} />
      </p>
      <div className="choices">
        {choices.map((choice) => {
          const isAnswer = !isOpen && answers.includes(choice);
          const isMistake = choice === chosen && !isAnswer;
          return (
            <button
              key={choice}
              type="button"
              className={`button ${isAnswer ? 'is-answer' : ''} ${isMistake ? 'is-mistake' : ''}`}
              aria-disabled={!isOpen}
              onClick={() => isOpen && onChoose(choice)}
            >
              <span>
                <InlineMarkdown text={choice} />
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
            <Markdown text={verdictOn(chosen, answers) + gap + why} explains />
          </div>
        )}
      </div>
    </section>
  );
}
