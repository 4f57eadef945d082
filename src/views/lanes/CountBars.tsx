import './lanes.css';
import { withCommas } from '../../engine/text/phrases.ts';

export interface Bar {
  name: string;
  count: number;
  /** Words after the number. */
  remark?: string;
  isOurs?: boolean;
}

export function CountBars({ bars }: { bars: Bar[] }) {
  const most = Math.max(1, ...bars.map(({ count }) => count));
  return (
    <dl className="count-bars">
      {bars.map(({ name, count, remark, isOurs }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <span className={`bar ${isOurs ? 'is-ours' : ''}`} style={{ width: `${(55 * count) / most}%` }} />
            <strong>{withCommas(count)}</strong> {remark}
          </dd>
        </div>
      ))}
    </dl>
  );
}
