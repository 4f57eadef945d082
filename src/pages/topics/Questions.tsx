import './topics.css';
import type { Question } from '../../present/topics/setup.ts';

interface QuestionsProps {
  questions: readonly Question[];
  panel: string;
  onChoose: (panel: string) => void;
}

export function Questions({ questions, panel, onChoose }: QuestionsProps) {
  return (
    <nav className="questions" aria-label="Questions">
      {questions.map(({ asks, panels }) => (
        <button
          key={asks}
          type="button"
          aria-current={panel in panels}
          onClick={() => onChoose(Object.keys(panels)[0])}
        >
          {asks}
        </button>
      ))}
    </nav>
  );
}
