export interface SchedulePanel {
  kind: 'schedule';
  title: string;
  rows: { name: string; spans: { from: number; to: number; hue: number; isWaiting?: boolean }[] }[];
  /** Stretches in which the clock is gated. */
  dark: [from: number, to: number][];
  gauge: { name: string; levels: [time: number, level: number][]; marks: { name: string; level: number }[] };
  /** The time that is in view at once, and for each frame the present. */
  window: number;
  times: number[];
}
