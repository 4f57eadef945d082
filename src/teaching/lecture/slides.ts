import type { PageState } from '../../browser/savedPage.ts';
import type { Outcome } from '../../engine/errors.ts';
import { END } from '../../engine/lessons/options.ts';
import type { Lesson, Part } from '../../engine/lessons/types.ts';
import type { Introduced, Showing } from '../../ui/page/framing.ts';
import type { Shell } from '../../ui/page/shell.ts';
import { asPhrase } from '../../ui/prose/Markdown.tsx';
import { showingIn } from '../showings.ts';

/** A slide with no picture has an empty `page`. `text` and `notes` are Markdown. */
export interface Slide extends PageState {
  step: number;
  /** The step at which a clicker goes on to the next slide, if not the last. */
  to?: number;
  caption: string;
  /** Whether a clicker steps through the picture before it goes on. */
  isStepped: boolean;
  isTitle?: boolean;
  text?: string;
  notes?: string;
  introduced?: Introduced;
}

export const TEXT_SLIDE: Slide = { page: '', state: {}, step: 0, caption: '', isStepped: false };

export function showingAt({ page, state, introduced }: Slide, step: number): Showing {
  return { page, state, introduced, cue: { from: step, to: step } };
}

/** The step that a thumbnail or a printed slide shows: where the slide ends. */
export const lastStepIn = ({ step, to = END, isStepped }: Slide) => (isStepped ? to : step);

function slideOf(caption: string, paragraphs: string[], shown?: Outcome<Showing>): Slide {
  const failure = shown?.problems.map(({ line }) => `*The picture on line ${line} cannot be shown.*`) ?? [];
  const text = [...paragraphs, ...failure].filter(Boolean).join('\n\n');
  if (!shown?.ok) return { ...TEXT_SLIDE, caption, text };
  const { page, state, cue, introduced } = shown.value;
  return { page, state, step: cue.from, to: cue.to, caption, text, isStepped: cue.from < cue.to, introduced };
}

/** A question has one slide that asks it, and one that answers it. */
function slidesOfPart(part: Part, shell: Shell): Slide[] {
  const { title, text, notes, question } = part;
  const before = showingIn(part, false, shell);
  if (!question) return [{ ...slideOf(title, [text], before), notes }];
  const { ask, choices, answers, why, picture } = question;
  const asked = `**Predict.** ${ask}`;
  const listed = choices.map((choice) => `- ${asPhrase(choice)}`);
  const asking = slideOf(title, [text, asked, listed.join('\n')], before);
  const answering = slideOf(
    title,
    [asked, `**Answer:** ${answers.join(', or ')}`, why],
    showingIn(part, true, shell),
  );
  // With no picture of its own, the answer keeps the question's as that ended.
  const still = picture ? {} : { step: lastStepIn(asking), isStepped: false };
  return [
    { ...asking, notes },
    { ...answering, ...still, notes },
  ];
}

export function slidesOf(lesson: Lesson, shell: Shell): Slide[] {
  const { title, summary, notes, parts } = lesson;
  return [
    { ...TEXT_SLIDE, caption: title, text: summary, notes, isTitle: true },
    ...parts.flatMap((part) => slidesOfPart(part, shell)),
  ];
}
