import { useEffect, useState } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { whenIdle } from '../../browser/activity.ts';
import type { Showing } from '../../ui/page/framing.ts';
import LiveView from '../LiveView.tsx';
import type { StillImage } from './stills.ts';

function copyOfPicture(): StillImage | null {
  const picture = document.querySelector<HTMLElement>('.page-picture');
  if (!picture) return null;
  const copy = picture.cloneNode(true) as HTMLElement;
  const canvases = picture.querySelectorAll('canvas');
  for (const [index, canvas] of copy.querySelectorAll('canvas').entries()) {
    const image = Object.assign(new Image(), {
      src: canvases[index].toDataURL(),
      className: canvas.className,
      alt: '',
    });
    image.style.cssText = canvas.style.cssText;
    canvas.replaceWith(image);
  }
  for (const element of copy.querySelectorAll('[id]')) element.removeAttribute('id');
  const classes = [...(picture.closest('.page')?.classList ?? [])].filter((name) => name !== 'page');
  return {
    html: copy.innerHTML,
    className: classes.join(' '),
    width: picture.offsetWidth,
    height: picture.offsetHeight,
  };
}

/** The inside of the hidden frame that `stills.ts` opens. */
export default function StillFrame() {
  const [showing, setShowing] = useState<Showing>();
  useEffect(() => {
    const listening = new AbortController();
    const isOurs = ({ source, origin }: MessageEvent) =>
      source === window.parent && (origin === window.origin || location.protocol === 'file:');
    window.addEventListener('message', (event) => isOurs(event) && setShowing(event.data), listening);
    window.parent.postMessage(null, '*');
    return () => listening.abort();
  }, []);
  useEffect(() => {
    // The second wait is for a page that asks again once its clock is cued.
    if (showing)
      void whenIdle()
        .then(whenIdle)
        .then(() => window.parent.postMessage(copyOfPicture(), '*'));
  }, [showing]);
  return (
    <main className="embed">
      <ErrorBoundary fallback={null} resetKeys={[showing]}>
        {showing && <LiveView showing={showing} keys="step" isEmbedded isStill />}
      </ErrorBoundary>
    </main>
  );
}
