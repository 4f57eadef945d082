import { use } from 'react';
import { FramingContext } from './framing.ts';

const GROUPS = [
  { label: 'What to compile', tabs: { compiler: 'Bit permutations', vectoriser: 'Array statements' } },
  { label: 'What to step', tabs: { stepper: 'Programs', media: 'Media machines' } },
];

/** A page's two halves are pages of their own, so that each has its links, drafts and undo. */
export function PageTabs({ current }: { current: string }) {
  const group = GROUPS.find(({ tabs }) => current in tabs);
  if (use(FramingContext).isInner || !group) return null;
  return (
    <nav className="panel-tabs" aria-label={group.label}>
      {Object.entries(group.tabs).map(([id, title]) => (
        <a key={id} href={`#/${id}`} aria-current={id === current}>
          {title}
        </a>
      ))}
    </nav>
  );
}
