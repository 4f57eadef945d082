import './pickList.css';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';

export interface Pickable {
  title: ReactNode;
  detail?: string;
  isDone?: boolean;
  isCurrent: boolean;
  onPick: () => void;
}

/** A panel's list of things to open. */
export function PickList({ label, items }: { label: string; items: Pickable[] }) {
  return (
    <ol className="pick-list" aria-label={label}>
      {items.map(({ title, detail, isDone, isCurrent, onPick }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an item is its place
        <li key={index}>
          <button type="button" aria-current={isCurrent} onClick={onPick}>
            <span>{title}</span>
            {detail && <small>{detail}</small>}
            {isDone && <CircleCheck size={18} role="img" aria-label="Done" />}
          </button>
        </li>
      ))}
    </ol>
  );
}

/** The same list, large, in a picture's place. */
export function PickStage({ title, items, hint }: { title: string; items: Pickable[]; hint?: string }) {
  return (
    <div className="pick-stage">
      <h2>{title}</h2>
      <PickList label={title} items={items} />
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
}
