import type { PanelFigure } from '../../figures/panels/data.ts';
import { choiceField } from '../topics/fields.ts';
import { controlsFor, type TopicOf } from '../topics/topics.ts';
import { type PackingSetup, TABLES } from './setup.ts';

/** The small pieces that this page's panels are written with. */

export type Topic = TopicOf<PackingSetup>;
export const { textField, codeField, inputsField, slider, choice } = controlsFor(TABLES);

type Chart = PackingSetup['chart'];
type Charts<Value> = { main: Value } & Partial<Record<Chart, Value>>;

/** A panel has one main picture. This offers the others, by name. */
export function chartField({ chart }: PackingSetup, names: Charts<string>) {
  const offered = Object.keys(names) as Chart[];
  return choiceField('chart', 'Picture', chart in names ? chart : 'main', offered, (own) => names[own] ?? '');
}

export function chosenChart(
  { chart }: PackingSetup,
  charts: Charts<Pick<PanelFigure, 'panels' | 'hint' | 'shares'>>,
) {
  return charts[chart] ?? charts.main;
}

export const shareOf = (part: number, whole: number) => (whole > 0 ? (100 * part) / whole : 0);

/** Lowest first, with a dash for each bit that is not live. */
export function digitsOf(value: bigint, width: number, isLive = (_bit: number) => true): string {
  return Array.from({ length: width }, (_, bit) =>
    isLive(bit) ? String((value >> BigInt(bit)) & 1n) : '-',
  ).join('');
}

/** Small numbers in decimal, and wide ones in hex, where their upper bits show. */
export function valueText(value: bigint): string {
  const size = value < 0n ? -value : value;
  return `${value < 0n ? '−' : ''}${size < 100_000n ? size : `0x${size.toString(16).toUpperCase()}`}`;
}
