import { BookmarkCheck, ExternalLink, RotateCcw, SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { Clock } from '../browser/clock.ts';
import { useUndoable } from '../browser/undoTarget.ts';
import type { Page } from '../pages/pages.ts';
import { IconButton } from '../ui/controls/Button.tsx';
import { FramingContext, type LiveViewProps, type Showing } from '../ui/page/framing.ts';
import { Lazy } from './Lazy.tsx';
import { watchStep } from './linkedStep.ts';
import { borrow, giveBack, isBorrowed } from './saving/borrowing.ts';
import { toLink } from './saving/links.ts';
import { changesIn, pageById } from './saving/workspace.ts';
import { shownPicture } from './snapshot.ts';

/** Puts a state on a page, and cues its clock. A new `restarts` does so again. */
function useBorrowed(page: Page, showing: Showing, restarts: number): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the count of restarts is a trigger
  useLayoutEffect(() => {
    let clock: Clock | undefined;
    let isCurrent = true;
    function dropCue(): void {
      isCurrent = false;
      clock?.getState().setCue(undefined);
    }
    borrow(page, showing.state);
    void page.load().then((loaded) => {
      clock = loaded.clock;
      if (isCurrent) clock?.getState().setCue(showing.cue);
    });
    const unsubscribe = page.document.subscribe(({ cause }) => cause === 'edit' && dropCue());
    return () => {
      dropCue();
      // The clock goes back with the page, and must not play on there.
      clock?.getState().seek(0);
      unsubscribe();
    };
  }, [page, showing, restarts]);
  useLayoutEffect(
    () => () => {
      if (isBorrowed(page)) giveBack();
    },
    [page],
  );
}

function OpenLink({ page, isEmbedded }: { page: Page; isEmbedded?: boolean }) {
  const state = useStore(page.document, ({ value }) => value);
  const [step, setStep] = useState<number>();
  useEffect(() => watchStep(page, setStep), [page]);
  const href = useMemo(() => toLink({ page, state }, step), [page, state, step]);
  return (
    <a className="button button-quiet" href={href} target={isEmbedded ? '_blank' : undefined} rel="noopener">
      <ExternalLink size={16} aria-hidden />
      Open in {isEmbedded ? 'Bitloom' : page.title}
    </a>
  );
}

export default function LiveView({
  showing,
  keys,
  range,
  onKeep,
  isEmbedded,
  isStill,
}: LiveViewProps & { isEmbedded?: boolean; isStill?: boolean }) {
  const page = pageById(showing.page, 'This picture');
  const [showsPanel, setShowsPanel] = useState(false);
  const [restarts, setRestarts] = useState(0);
  useBorrowed(page, showing, restarts);
  useUndoable(page.document);

  async function keep(): Promise<void> {
    const picture = await shownPicture();
    onKeep?.({ page: page.id, state: changesIn(picture), step: picture.step });
  }

  const corner: ReactNode = (
    <div className="live-corner">
      {!isEmbedded && !showing.hidesPage && (
        <IconButton
          label="Show the inputs"
          icon={SlidersHorizontal}
          aria-pressed={showsPanel}
          onClick={() => setShowsPanel(!showsPanel)}
        />
      )}
      <IconButton label="Put the picture back" icon={RotateCcw} onClick={() => setRestarts(restarts + 1)} />
      {onKeep && <IconButton label="Keep the picture as it is now" icon={BookmarkCheck} onClick={keep} />}
      {!showing.hidesPage && <OpenLink page={page} isEmbedded={isEmbedded} />}
    </div>
  );
  return (
    <FramingContext
      value={{
        isInner: true,
        showsPanel: showsPanel && !showing.hidesPage,
        corner,
        keys,
        range,
        isStill,
        introduced: showsPanel ? undefined : showing.introduced,
      }}
    >
      <Lazy>
        <page.Component />
      </Lazy>
    </FramingContext>
  );
}
