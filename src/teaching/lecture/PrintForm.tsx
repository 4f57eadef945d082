import './lecture.css';
import { Printer } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { counted } from '../../engine/text/phrases.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Checkbox } from '../../ui/controls/Choice.tsx';
import { TableView } from '../../ui/controls/TableView.tsx';
import { useShell } from '../../ui/page/shell.ts';
import { Markdown } from '../../ui/prose/Markdown.tsx';
import { lastStepIn, type Slide, showingAt } from './slides.ts';

/** A picture of one step makes no sense on paper without its program. */
function Listing({ slide: { state } }: { slide: Slide }) {
  const { source } = state;
  return (
    typeof source === 'string' && source.trim() !== '' && <pre className="print-listing mono">{source}</pre>
  );
}

/** Every slide, as it will be printed. */
export function PrintForm({ slides }: { slides: Slide[] }) {
  const { Still } = useShell();
  const sheet = useRef<HTMLElement>(null);
  const [hasNotes, setHasNotes] = useState(false);
  const [undrawn, setUndrawn] = useState(0);
  useEffect(() => {
    const element = sheet.current as HTMLElement;
    const count = () => setUndrawn(element.querySelectorAll('[aria-busy=true]').length);
    const observer = new MutationObserver(count);
    observer.observe(element, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
    count();
    return () => observer.disconnect();
  }, []);
  return (
    <div className="print-form">
      <div className="print-tools">
        <p className="hint" role="status">
          {undrawn > 0
            ? `${counted(undrawn, 'picture is', 'pictures are')} still being drawn.`
            : 'Each picture is shown at its slide’s last step.'}
        </p>
        <Checkbox isOn={hasNotes} onChange={setHasNotes}>
          With my notes
        </Checkbox>
        <Button isPrimary icon={Printer} disabled={undrawn > 0} onClick={() => window.print()}>
          Print
        </Button>
      </div>
      <TableView label="The slides on paper" className="print-frame">
        <article ref={sheet} className="print-sheet" data-theme="light">
          {slides.map((slide, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a slide is its place
            <section key={index} className={slide.isTitle ? 'is-title' : ''}>
              <h2>{slide.isTitle ? slide.caption : `${index + 1}. ${slide.caption}`}</h2>
              <Markdown text={slide.text ?? ''} />
              <Listing slide={slide} />
              {slide.page && (
                <div className="print-picture">
                  <Still showing={showingAt(slide, lastStepIn(slide))} />
                </div>
              )}
              {hasNotes && slide.notes && (
                <div className="slide-notes">
                  <Markdown text={slide.notes} />
                </div>
              )}
            </section>
          ))}
        </article>
      </TableView>
    </div>
  );
}
