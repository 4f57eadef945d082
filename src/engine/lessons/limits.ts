import { withCommas } from '../text/phrases.ts';
import { MAX_LESSON_LENGTH } from './options.ts';
import type { LessonProblem } from './types.ts';

/** The Markdown reader takes more than linear time in each of these. */
const MAX_LINES = 5000;
const MAX_NESTING = 20;
const MAX_MARKS_IN_A_PARAGRAPH = 500;

/** Says at once why a text is not read at all. */
export function whyTooLarge(text: string): LessonProblem | undefined {
  if (text.length > MAX_LESSON_LENGTH)
    return {
      line: 1,
      message: `This lesson is past the limit of ${withCommas(MAX_LESSON_LENGTH)} characters.`,
    };
  const lines = text.split(/\r\n?|\n/);
  if (lines.length > MAX_LINES)
    return {
      line: MAX_LINES + 1,
      message: `This lesson is past the limit of ${withCommas(MAX_LINES)} lines.`,
    };
  let [marks, fence] = [0, ''];
  for (const [index, content] of lines.entries()) {
    const [, run = '', rest] = /^ {0,3}(`{3,}|~{3,})(.*)/.exec(content) ?? [];
    if (fence) {
      if (run.startsWith(fence) && rest.trim() === '') fence = '';
      continue;
    }
    if (run && !rest.includes('`')) fence = run;
    const opening = /^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t]))*/.exec(content.slice(0, 400))?.[0] ?? '';
    const depth = (opening.match(/[-+*>.)]/g)?.length ?? 0) + opening.replace(/\S.*/s, '').length / 2;
    if (depth > MAX_NESTING)
      return { line: index + 1, message: `Lists and quotations may be nested ${MAX_NESTING} deep at most.` };
    marks = content.trim() === '' ? 0 : marks + (content.match(/[*_[\]`<]/g)?.length ?? 0);
    if (marks > MAX_MARKS_IN_A_PARAGRAPH)
      return {
        line: index + 1,
        message: `A paragraph has at most ${MAX_MARKS_IN_A_PARAGRAPH} marks such as * and [. Split it with a blank line.`,
      };
  }
  return undefined;
}
