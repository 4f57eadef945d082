/** An instruction, from the cycle in which it starts to the one in which its result is ready. */
export interface TimedInstruction {
  name: string;
  start: number;
  end: number;
  /** The earlier instructions whose results it reads. */
  reads: number[];
  isCritical: boolean;
  /** Whether it is among those that limit the speed, which are drawn filled. */
  isLimiting: boolean;
}

export interface Timeline {
  title: string;
  note: string;
  instructions: TimedInstruction[];
}

/** Some pieces of code, one under another on one axis of cycles. */
export interface CriticalPathFigure {
  kind: 'criticalPath';
  title: string;
  /** Says what the filled boxes are. */
  key: string;
  timelines: Timeline[];
}
