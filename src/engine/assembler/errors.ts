import { BitloomError } from '../errors.ts';
import { MAX_TEXT_LENGTH } from '../limits.ts';
import { withCommas } from '../text/phrases.ts';
import type { Progress, Work } from '../turns.ts';
import { isReportDue } from '../turns.ts';

const MAX_ERRORS = 30;

export const progressIn = ({ length }: readonly unknown[], done: number): Progress => ({
  task: 'Assembling',
  done,
  unit: 'instruction',
  total: length,
});

/** Does `work` for each item, and throws the mistakes together. */
export function* collectingErrors<Item>(items: readonly Item[], work: (item: Item) => void): Work<void> {
  const errors: BitloomError[] = [];
  for (const [done, item] of items.entries()) {
    if (isReportDue(done)) yield progressIn(items, done);
    try {
      work(item);
    } catch (error) {
      if (!(error instanceof BitloomError)) throw error;
      if (errors.push(error) === MAX_ERRORS) break;
    }
  }
  if (errors.length === 0) return;
  const { message, line = 1, column = 1, offset = 0, length = 0 } = errors[0];
  const error = new BitloomError(message, { line, column, offset, length });
  error.all = errors;
  throw error;
}

export function checkSource(source: string): void {
  if (typeof source !== 'string') throw new BitloomError('The program must be a string.');
  if (source.length > MAX_TEXT_LENGTH)
    throw new BitloomError(
      `The program has ${withCommas(source.length)} characters, past the limit of 1 MB.`,
    );
}
