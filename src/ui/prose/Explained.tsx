import * as Tooltip from '@radix-ui/react-tooltip';
import { useState } from 'react';
import { create } from 'zustand';
import { beforeFirstIdle, during } from '../../browser/activity.ts';
import type { Term } from './glossary/term.ts';
import './prose.css';

/** The first picture does not need the glossary, and text reads well enough if it never comes. */
const useGlossary = create<Partial<Pick<typeof import('./glossary/glossary.ts'), 'withTerms'>>>(() => ({}));

beforeFirstIdle(() =>
  during('loading', import('./glossary/glossary.ts')).then(
    ({ withTerms }) => useGlossary.setState({ withTerms }),
    () => undefined,
  ),
);

function Defined({ term, children }: { term: Term; children: string }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Tooltip.Root open={isOpen} onOpenChange={setIsOpen} delayDuration={200} disableHoverableContent={false}>
      <Tooltip.Trigger
        asChild
        // A finger cannot hover, so a tap opens it.
        onClick={(event) => {
          event.preventDefault();
          setIsOpen(true);
        }}
      >
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: its definition shows on focus */}
        <span className="term" tabIndex={0}>
          {children}
        </span>
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip definition" sideOffset={6} collisionPadding={8}>
          <strong>{term.term}:</strong> {term.definition}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

/** Plain text, in which each term of the glossary explains itself on hover and on focus. */
export function Explained({ children: text = '' }: { children?: string }) {
  const { withTerms } = useGlossary();
  if (!withTerms) return text;
  return withTerms(text).map(({ text: part, term }) =>
    term ? (
      <Defined key={term.term} term={term}>
        {part}
      </Defined>
    ) : (
      part
    ),
  );
}
