import './lecture.css';
import { NotebookText, Presentation } from 'lucide-react';
import { useState } from 'react';
import { setPresenting, useIsPresenting } from '../../browser/presenting.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Markdown } from '../../ui/prose/Markdown.tsx';
import { NotesWindow, openNotesWindow } from './NotesWindow.tsx';
import { SlideView, type SlideViewProps } from './SlideView.tsx';
import { Thumbnails } from './Thumbnails.tsx';

/** One slide, with the lecturer's notes and thumbnails below it until she presents. */
export function Lecture({ showsNotes, ...props }: SlideViewProps & { showsNotes?: boolean }) {
  const { slides, index, onGo } = props;
  const isPresenting = useIsPresenting();
  const [notesWindow, setNotesWindow] = useState<Window>();
  const { notes } = slides[index];
  return (
    <div className="lecture">
      <SlideView {...props} />
      {!isPresenting && showsNotes && notes && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        <section className="slide-notes" aria-label="Notes" tabIndex={0}>
          <Markdown text={notes} />
        </section>
      )}
      {!isPresenting && (
        <div className="lecture-foot">
          <Thumbnails slides={slides} index={index} onGo={onGo} />
          <div className="lecture-actions">
            <Button isPrimary icon={Presentation} onClick={() => setPresenting(true)}>
              Present the slides
            </Button>
            <Button icon={NotebookText} onClick={() => setNotesWindow(openNotesWindow())}>
              Notes in a window
            </Button>
          </div>
        </div>
      )}
      {notesWindow && (
        <NotesWindow
          opened={notesWindow}
          slides={slides}
          index={index}
          onClosed={() => setNotesWindow(undefined)}
        />
      )}
    </div>
  );
}
