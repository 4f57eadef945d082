import './lecture.css';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef } from 'react';
import { IconButton } from '../../ui/controls/Button.tsx';
import { useShortcuts } from '../../ui/controls/shortcuts.ts';
import type { Snapshot } from '../../ui/page/framing.ts';
import { Markdown } from '../../ui/prose/Markdown.tsx';
import { PartPicture } from '../PartPicture.tsx';
import { type Slide, showingAt } from './slides.ts';

const SMALLEST_SCALE = 0.6;

/** Nobody scrolls a slide, so a long text is set smaller until it fits. */
function SlideText({ text }: { text: string }) {
  const box = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new text is fitted again
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    function fit(): void {
      for (let scale = 1; scale >= SMALLEST_SCALE; scale -= 0.04) {
        element.style.setProperty('--fit', String(scale));
        if (element.scrollHeight <= element.clientHeight) return;
      }
    }
    const observer = new ResizeObserver(fit);
    observer.observe(element);
    return () => observer.disconnect();
  }, [text]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section ref={box} className="slide-text" aria-label="The slide’s text" tabIndex={0}>
      <Markdown text={text} />
    </section>
  );
}

export interface SlideViewProps {
  slides: Slide[];
  index: number;
  onGo: (index: number) => void;
  onKeep?: (snapshot: Snapshot) => void;
}

export function SlideView({ slides, index, onGo, onKeep }: SlideViewProps) {
  const slide = slides[index];
  const { page, step, to, caption, text, isStepped, isTitle } = slide;
  const range = useMemo(() => (to === undefined ? undefined : { from: step, to }), [step, to]);
  const [next, previous] = [
    () => onGo(Math.min(index + 1, slides.length - 1)),
    () => onGo(Math.max(0, index - 1)),
  ];
  useShortcuts({ next, previous, forward: next, back: previous }, true);
  return (
    <div className={`slide ${isTitle ? 'is-title' : ''} ${page ? '' : 'is-text'}`}>
      <div className="slide-head">
        <h2 aria-live="polite">{caption}</h2>
        <div className="slide-turning">
          <IconButton label="Previous slide" icon={ChevronLeft} onClick={previous} />
          <span className="step-count">
            {index + 1} of {slides.length}
          </span>
          <IconButton label="Next slide" icon={ChevronRight} onClick={next} />
        </div>
      </div>
      <div className="slide-body">
        {text && <SlideText text={text} />}
        {page && (
          <PartPicture
            shown={{ ok: true, value: showingAt(slide, step), problems: [] }}
            keys={isStepped ? 'step-then-leave' : 'leave'}
            range={range}
            onKeep={onKeep}
          />
        )}
      </div>
    </div>
  );
}
