import { clock } from './store.ts';
import '../../ui/page/page.css';
import { useCallback, useState } from 'react';
import { useStore } from 'zustand';
import { notify } from '../../browser/notices.ts';
import { useIsPresenting } from '../../browser/presenting.ts';
import { Lecture } from '../../teaching/lecture/Lecture.tsx';
import { PrintForm } from '../../teaching/lecture/PrintForm.tsx';
import type { Snapshot } from '../../ui/page/framing.ts';
import { DeckPanel, ReadyDecks } from './DeckPanel.tsx';
import { slidesDocument } from './saved.ts';
import { changeSlide, goTo } from './store.ts';

export { clock } from './store.ts';

export default function SlidesPage() {
  const deck = useStore(slidesDocument, ({ value }) => value);
  const { slides } = deck;
  const index = Math.min(
    useStore(clock, ({ time }) => time),
    slides.length - 1,
  );
  const isPresenting = useIsPresenting();
  const [isOnPaper, setIsOnPaper] = useState(false);
  const keep = useCallback(
    (snapshot: Snapshot) => {
      const { to } = slidesDocument.getState().value.slides[index];
      changeSlide(index, { ...snapshot, ...(to !== undefined && { to: Math.max(to, snapshot.step) }) });
      notify(`Slide ${index + 1} now shows this.`);
    },
    [index],
  );
  function stage() {
    if (index < 0) return <ReadyDecks />;
    if (isOnPaper && !isPresenting) return <PrintForm slides={slides} />;
    return <Lecture slides={slides} index={index} onGo={goTo} onKeep={keep} />;
  }
  return (
    <main className={`page slides ${isPresenting ? 'is-bare' : ''}`}>
      <h1 className="visually-hidden">Slides</h1>
      {!isPresenting && <DeckPanel {...{ deck, index, isOnPaper }} onPaper={setIsOnPaper} />}
      {stage()}
    </main>
  );
}
