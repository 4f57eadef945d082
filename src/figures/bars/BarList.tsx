import { withCommas } from '../../engine/text/phrases.ts';
import { barScale } from './scale.ts';
import './bars.css';
import type { Bar } from './data.ts';

interface BarMarkProps {
  value: number;
  /** The values of all the bars in its chart. */
  among: number[];
  /** The percent of its room that the longest of those takes. */
  fullLength?: number;
  isOurs?: boolean;
}

/** One bar, for a table or a card. What holds it may set `--bar-height`. */
export function BarMark({ value, among, fullLength = 100, isOurs = true }: BarMarkProps) {
  return (
    <span
      className={`bar ${isOurs ? 'is-ours' : ''}`}
      style={{ width: `${barScale(among, fullLength)(value)}%` }}
    />
  );
}

/** Each bar's `text` follows its number. */
export function BarList({ bars }: { bars: Bar[] }) {
  const values = bars.map(({ value }) => value);
  return (
    <dl className="count-bars">
      {bars.map(({ name, value, text, isOurs = false }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <BarMark value={value} among={values} fullLength={55} isOurs={isOurs} />
            <strong>{withCommas(value)}</strong> {text}
          </dd>
        </div>
      ))}
    </dl>
  );
}
