import './lecture.css';
import { useEffect, useRef, useState } from 'react';
import { useShell } from '../../ui/page/shell.ts';
import { lastStepIn, type Slide, showingAt } from './slides.ts';

const WORDS_SHOWN = 140;

function Thumbnail({
  slide,
  number,
  isCurrent,
  onPick,
}: {
  slide: Slide;
  number: number;
  isCurrent: boolean;
  onPick: () => void;
}) {
  const { Still } = useShell();
  const item = useRef<HTMLLIElement>(null);
  const [wasSeen, setWasSeen] = useState(false);
  // A picture takes a while to draw, so only those that come into view are.
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setWasSeen(true),
    );
    observer.observe(item.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    const [element, list] = [item.current as HTMLElement, item.current?.parentElement as HTMLElement];
    // Scrolling it into view would scroll the page too, away from the slide on a phone.
    if (isCurrent) list.scrollTo({ left: element.offsetLeft - (list.clientWidth - element.offsetWidth) / 2 });
  }, [isCurrent]);
  return (
    <li ref={item}>
      <div className="thumbnail" aria-hidden>
        {slide.page && wasSeen && <Still showing={showingAt(slide, lastStepIn(slide))} />}
        {!slide.page && (
          <p>
            {slide.isTitle ? (
              <strong>{slide.caption}</strong>
            ) : (
              slide.text?.slice(0, WORDS_SHOWN).replace(/[*`#]/g, '')
            )}
          </p>
        )}
      </div>
      <button type="button" aria-current={isCurrent} onClick={onPick}>
        <span>
          {number}. {slide.caption}
        </span>
      </button>
    </li>
  );
}

export function Thumbnails({
  slides,
  index,
  onGo,
}: {
  slides: Slide[];
  index: number;
  onGo: (index: number) => void;
}) {
  return (
    <ol className="thumbnails" aria-label="Slides">
      {slides.map((slide, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a slide is its place
        <Thumbnail key={at} slide={slide} number={at + 1} isCurrent={at === index} onPick={() => onGo(at)} />
      ))}
    </ol>
  );
}
