import { useEffect, useEffectEvent } from 'react';
import { createPortal } from 'react-dom';
import { warn } from '../../browser/notices.ts';
import { Markdown } from '../../ui/prose/Markdown.tsx';
import type { Slide } from './slides.ts';

/** A second window for the lecturer's own screen, with this page's styles. Its keys work the slides. */
export function openNotesWindow(): Window | undefined {
  const opened = window.open('', '_blank', 'popup,width=520,height=600');
  if (!opened) {
    warn('This browser would not open a window for the notes. Allow pop-up windows for this page.');
    return undefined;
  }
  const { documentElement, head } = opened.document;
  Object.assign(documentElement.dataset, { theme: document.documentElement.dataset.theme });
  documentElement.lang = 'en';
  opened.document.title = 'Notes';
  for (const { cssRules } of document.styleSheets) {
    const rules = Array.from(cssRules).filter((rule) => !(rule instanceof CSSFontFaceRule));
    head.appendChild(opened.document.createElement('style')).textContent = rules
      .map(({ cssText }) => cssText)
      .join('\n');
  }
  opened.addEventListener('keydown', ({ key }) => {
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  });
  return opened;
}

interface NotesWindowProps {
  opened: Window;
  slides: Slide[];
  index: number;
  onClosed: () => void;
}

export function NotesWindow({ opened, slides, index, ...handlers }: NotesWindowProps) {
  const onClosed = useEffectEvent(handlers.onClosed);
  useEffect(() => {
    const listening = new AbortController();
    opened.addEventListener('pagehide', () => onClosed(), listening);
    window.addEventListener('pagehide', () => opened.close(), listening);
    return () => {
      listening.abort();
      opened.close();
    };
  }, [opened]);
  const [{ caption, notes }, next] = [slides[index], slides[index + 1]];
  return createPortal(
    <main className="notes-window">
      <h1>
        {index + 1} of {slides.length}: {caption}
      </h1>
      <Markdown text={notes || '*This slide has no notes.*'} />
      <p className="hint">{next ? `Next: ${next.caption}` : 'This is the last slide.'}</p>
    </main>,
    opened.document.body,
  );
}
