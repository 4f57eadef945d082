import { clock } from './store.ts';
import './slides.css';
import '../../ui/page/page.css';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { use, useMemo } from 'react';
import { useStore } from 'zustand';
import { notify } from '../../browser/notices.ts';
import { useIsPresenting } from '../../browser/presenting.ts';
import { IconButton } from '../../ui/controls/Button.tsx';
import { useShortcuts } from '../../ui/controls/shortcuts.ts';
import { LiveViewContext, type Snapshot } from '../../ui/page/framing.ts';
import { DeckPanel, ReadyDecks } from './DeckPanel.tsx';
import { type Slide, slidesDocument } from './saved.ts';
import { changeSlide, goTo } from './store.ts';

export { clock } from './store.ts';

function SlideView({ slide, index, count }: { slide: Slide; index: number; count: number }) {
  const LiveView = use(LiveViewContext);
  const { page, state, step, caption, isStepped } = slide;
  const showing = useMemo(() => ({ page, state, cue: { from: step, to: step } }), [page, state, step]);
  const [next, previous] = [() => goTo(index + 1), () => goTo(index - 1)];
  useShortcuts({ next, previous, forward: next, back: previous }, true);

  function keep(snapshot: Snapshot): void {
    changeSlide(index, snapshot);
    notify(`Slide ${index + 1} now shows this.`);
  }

  return (
    <div className="slide">
      <div className="slide-head">
        <h2 aria-live="polite">{caption}</h2>
        <IconButton label="Previous slide" icon={ChevronLeft} onClick={previous} />
        <span className="step-count">
          {index + 1} of {count}
        </span>
        <IconButton label="Next slide" icon={ChevronRight} onClick={next} />
      </div>
      <LiveView showing={showing} keys={isStepped ? 'step-then-leave' : 'leave'} onKeep={keep} />
    </div>
  );
}

export default function SlidesPage() {
  const deck = useStore(slidesDocument, ({ value }) => value);
  const index = Math.min(
    useStore(clock, ({ time }) => time),
    deck.slides.length - 1,
  );
  const isPresenting = useIsPresenting();
  return (
    <main className={`page slides ${isPresenting ? 'is-bare' : ''}`}>
      <h1 className="visually-hidden">Slides</h1>
      {!isPresenting && <DeckPanel deck={deck} index={index} />}
      {index >= 0 ? (
        <SlideView slide={deck.slides[index]} index={index} count={deck.slides.length} />
      ) : (
        <ReadyDecks />
      )}
    </main>
  );
}
