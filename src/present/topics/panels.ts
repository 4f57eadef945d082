import { counted, withCommas } from '../../engine/text/phrases.ts';
import type { BarsPanel } from '../../figures/bars/data.ts';
import type { Step } from '../../figures/data.ts';
import type { Panel } from '../../figures/panels/data.ts';

/** Short ways to write a sheet's parts. */

export const inPercent = (percent: number) => `${percent.toFixed(1).replace('-', '−')}%`;

type Bar = BarsPanel['frames'][number][number];

/** A bar has no length below zero, but its text still tells. */
export function percentBar(name: string, percent: number, more?: Partial<Bar>): Bar {
  return { name, value: Math.max(0, percent), text: inPercent(percent), ...more };
}

export const countBar = (name: string, value: number, more?: Partial<Bar>): Bar => ({
  name,
  value,
  text: withCommas(value),
  ...more,
});
export const bars = (title: string, list: Bar[], max?: number): BarsPanel => ({
  kind: 'bars',
  title,
  frames: [list],
  max,
});
export const extra = (panel: Panel): Panel => ({ ...panel, isExtra: true });
export const stepsOf = (sentences: string[], lit: Step['lit'][] = []): Step[] =>
  sentences.map((sentence, frame) => ({ sentence, frame, time: 0, ...(lit[frame] && { lit: lit[frame] }) }));

/** A program for the Stepper to open. Bytes are shown unsigned, and wider lanes signed. */
export function runOf(
  label: string,
  isa: string,
  { source, inputs }: { source: string; inputs: string },
  lane = 8,
) {
  return { label, run: { isa, source, inputs, shownAs: lane === 8 ? 'unsigned' : 'signed', lane } };
}

/** The title of a panel that shows only the start of something says so. */
export function titleOfFirst(
  title: string,
  shown: number,
  total: number,
  noun: string,
  plural?: string,
): string {
  return shown < total ? `${title}: the first ${shown} of ${counted(total, noun, plural)}` : title;
}

/** For the last sentence, whose totals cover more than the picture does. It starts with a space, or is empty. */
export function whereStepsStop(shown: number, total: number, noun: string): string {
  return shown < total ? ` The picture stops at ${noun} ${shown}.` : '';
}
