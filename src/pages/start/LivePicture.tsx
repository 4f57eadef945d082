import { Pause, Play } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { type Clock, createClock, stepAt } from '../../browser/clock.ts';
import { prefersLessMotion } from '../../drawing/Canvas.tsx';
import type { Viewport } from '../../drawing/data.ts';
import { FigureView } from '../../figures/FigureView.tsx';
import { lastStepOf, type Picture } from '../../figures/picture.ts';
import { IconButton } from '../../ui/controls/Button.tsx';

const REST_MS = 1500;

/** Plays over and over, with a rest at the end, while `isOn`. */
function useLoop(clock: Clock, last: number, isOn: boolean): void {
  useEffect(() => {
    const { setLast, togglePlay } = clock.getState();
    setLast(last);
    if (!isOn || last === 0) return;
    let timer: number | undefined;
    const unsubscribe = clock.subscribe(({ isPlaying }, before) => {
      if (before.isPlaying && !isPlaying) timer = window.setTimeout(togglePlay, REST_MS);
    });
    togglePlay();
    return () => {
      unsubscribe();
      clearTimeout(timer);
      const { seek, time } = clock.getState();
      seek(stepAt(time));
    };
  }, [clock, last, isOn]);
}

interface LivePictureProps {
  /** Names it for its button. */
  name: string;
  picture?: Picture;
  sentenceAt: (step: number) => string;
}

/** A picture that plays by itself while it is in view. It does not zoom, so the wheel still scrolls the page. */
export function LivePicture({ name, picture, sentenceAt }: LivePictureProps) {
  const frame = useRef<HTMLDivElement>(null);
  const [clock] = useState(createClock);
  const [viewport, setViewport] = useState<Viewport>();
  const [isInView, setIsInView] = useState(false);
  const [isPaused, setIsPaused] = useState(prefersLessMotion);
  const last = picture ? lastStepOf(picture) : 0;
  const step = useStore(clock, ({ time }) => Math.min(last, stepAt(time)));
  useLoop(clock, last, isInView && !isPaused);

  useLayoutEffect(() => {
    const element = frame.current as HTMLDivElement;
    const observers = [
      new ResizeObserver(() =>
        setViewport({ width: element.clientWidth, height: element.clientHeight, zoom: 1, scale: 1 }),
      ),
      new IntersectionObserver((entries) => setIsInView(entries[entries.length - 1].isIntersecting)),
    ];
    for (const observer of observers) observer.observe(element);
    return () => {
      for (const observer of observers) observer.disconnect();
    };
  }, []);

  return (
    <div className="live-picture">
      <div ref={frame} className="live-frame">
        {picture && viewport && <FigureView picture={picture} clock={clock} viewport={viewport} />}
      </div>
      <div className="live-caption">
        {last > 0 && (
          <IconButton
            label={`${isPaused ? 'Play' : 'Pause'} ${name}`}
            icon={isPaused ? Play : Pause}
            onClick={() => setIsPaused(!isPaused)}
          />
        )}
        <p>{picture && sentenceAt(step)}</p>
      </div>
    </div>
  );
}
