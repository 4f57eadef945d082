import { range } from '../bits/word.ts';
import { attempt } from '../errors.ts';
import { toPlainText } from '../text/plain.ts';
import { readBits, writeBits } from './bitAnswers.ts';
import type { ExerciseDrawing, GeneratedId, Level, OwnId } from './ids.ts';

/**
 * An answer to “Set the switches” is saved as the register drawing writes it, with each stage's switch 0 last. The textbook
 * drawing writes each stage from the top, with switch 0 first.
 */

/** The digits of an answer, and of each stage in it. */
export const SETTING_SIZES: Record<Level, { digits: number; group: number }> = {
  1: { digits: 4, group: 2 },
  2: { digits: 12, group: 4 },
  3: { digits: 24, group: 4 },
};

/** Spacing stays where it is, and so do the digits of a last stage that is only half typed. */
function reverseEachStage(text: string, group: number): string {
  const digits = text.match(/[01]/g) ?? [];
  const reversed = range(Math.ceil(digits.length / group)).flatMap((stage) => {
    const own = digits.slice(stage * group, (stage + 1) * group);
    return own.length === group ? own.reverse() : own;
  });
  let next = 0;
  return text.replace(/[01]/g, () => reversed[next++]);
}

/** Turns an answer as it is typed beside a drawing into the answer as it is saved. The same call turns it back. */
export function convertAnswer(
  id: Pick<GeneratedId, 'kind' | 'level'> | OwnId,
  drawing: ExerciseDrawing,
  answer: string,
): string {
  if ('own' in id || id.kind !== 'switches' || drawing === 'register') return answer;
  const { digits, group } = SETTING_SIZES[id.level];
  const plain = toPlainText(answer);
  if (/^[01\s_,]*$/.test(plain)) return reverseEachStage(plain, group);
  const value = attempt('answer', () => readBits(answer, digits));
  // Text that cannot be read means nothing in either order.
  return value.ok ? reverseEachStage(writeBits(value.value, digits, group), group) : answer;
}
