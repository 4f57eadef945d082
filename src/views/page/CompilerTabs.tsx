import { use } from 'react';
import { FramingContext } from './framing.ts';

const TABS = { compiler: 'Bit permutations', vectoriser: 'Array statements' };

/** The Compiler's two halves are pages of their own, so that each has its links, drafts and undo. */
export function CompilerTabs({ current }: { current: keyof typeof TABS }) {
  if (use(FramingContext).isInner) return null;
  return (
    <nav className="panel-tabs" aria-label="What to compile">
      {Object.entries(TABS).map(([id, title]) => (
        <a key={id} href={`#/${id}`} aria-current={id === current}>
          {title}
        </a>
      ))}
    </nav>
  );
}
