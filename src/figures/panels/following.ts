import type { Clock } from '../../browser/clock.ts';
import type { PanelFigure } from './data.ts';
/** The part of a page's store that suits a figure of panels. It opens finished, and follows a drag. */
export function followingFigure(clock: Clock) {
  type View = { figure?: PanelFigure };
  return {
    clock,
    // The old figure stays where it is until the new one has come.
    onNewSubject() {},
    /** A figure that was finished stays finished, so that an edit shows its result at once. So does one that was at its opening. */
    onView({ figure }: View, before: View | undefined, isNewSubject: boolean): void {
      const { time, last: lastBefore, setLast, rest } = clock.getState();
      const last = (figure?.steps.length ?? 1) - 1;
      clock.setState({ opensAt: figure?.opensAt ?? last });
      setLast(last);
      if (isNewSubject || time === before?.figure?.opensAt) rest(figure?.opensAt ?? last);
      else if (time === lastBefore) rest(last);
    },
    keepsOvertaken: () => true,
  };
}
