import type { Sheet } from '../../engine/sheets/types.ts';
import type { Clock } from '../../state/clock.ts';

/** A picture that was finished stays finished, so that an edit shows its result at once. So does one that was at its opening. */
export function followSheet(
  clock: Clock,
  sheet: Sheet | undefined,
  isNewSubject: boolean,
  before?: Sheet,
): void {
  const { time, last: lastBefore, setLast, rest } = clock.getState();
  const last = (sheet?.steps.length ?? 1) - 1;
  setLast(last);
  if (isNewSubject || time === before?.opensAt) rest(sheet?.opensAt ?? last);
  else if (time === lastBefore) rest(last);
}
