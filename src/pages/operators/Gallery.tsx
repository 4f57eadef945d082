import { useEffect, useRef, useState } from 'react';
import type { Card } from '../../engine/operators/view/types.ts';
import type { Sheet } from '../../engine/sheets/types.ts';
import { TableView } from '../../views/figure/TableView.tsx';
import { Thumbnail } from '../../views/sheet/Thumbnail.tsx';
import { askEngine, fail, openUnit, useResults } from './store.ts';

const sheets = new Map<string, Sheet>();
/** One at a time, so that a unit that is opened meanwhile need not wait for all of them. */
let queue: Promise<unknown> = Promise.resolve();

/** Its picture is the unit's own, made when the card first comes into view. */
function UnitCard({ card: { id, title, summary } }: { card: Card }) {
  const element = useRef<HTMLButtonElement>(null);
  const [sheet, setSheet] = useState(sheets.get(id));
  useEffect(() => {
    if (sheets.has(id)) return;
    let isWanted = true;
    async function load(): Promise<void> {
      if (!isWanted) return;
      sheets.set(id, await askEngine('usualSheet', id, true));
      setSheet(sheets.get(id));
    }
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      queue = queue.then(load).catch(fail);
    });
    observer.observe(element.current as HTMLElement);
    return () => {
      isWanted = false;
      observer.disconnect();
    };
  }, [id]);
  return (
    <button ref={element} type="button" className="unit-card" onClick={() => openUnit(id)}>
      <span className="thumbnail">{sheet && <Thumbnail sheet={sheet} />}</span>
      <strong>{title}</strong>
      <span>{summary}</span>
    </button>
  );
}

export function Gallery() {
  const cards = useResults((results) => results.cards);
  return (
    <TableView label="The operators" className="unit-gallery">
      {[...new Set(cards.map(({ subject }) => subject))].map((subject) => (
        <section key={subject}>
          <h2>{subject}</h2>
          <div>
            {cards
              .filter((card) => card.subject === subject)
              .map((card) => (
                <UnitCard key={card.id} card={card} />
              ))}
          </div>
        </section>
      ))}
    </TableView>
  );
}
