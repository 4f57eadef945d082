import { useEffect, useRef, useState } from 'react';
import type { PanelFigure } from '../../figures/panels/data.ts';
import type { Card } from '../../present/operators/types.ts';
import { TableView } from '../../ui/controls/TableView.tsx';
import { askEngine, fail, openUnit, useResults } from './store.ts';
import { Thumbnail } from './Thumbnail.tsx';

const figures = new Map<string, PanelFigure>();
/** One at a time, so that a unit that is opened meanwhile need not wait for all of them. */
let queue: Promise<unknown> = Promise.resolve();

/** Its picture is the unit's own, made when the card first comes into view. */
function UnitCard({ card: { id, title, summary } }: { card: Card }) {
  const element = useRef<HTMLButtonElement>(null);
  const [figure, setFigure] = useState(figures.get(id));
  useEffect(() => {
    if (figures.has(id)) return;
    let isCurrent = true;
    async function load(): Promise<void> {
      if (!isCurrent) return;
      figures.set(id, await askEngine('defaultFigure', id, true));
      setFigure(figures.get(id));
    }
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      queue = queue.then(load).catch(fail);
    });
    observer.observe(element.current as HTMLElement);
    return () => {
      isCurrent = false;
      observer.disconnect();
    };
  }, [id]);
  return (
    <button ref={element} type="button" className="unit-card" onClick={() => openUnit(id)}>
      <span className="thumbnail">{figure && <Thumbnail figure={figure} />}</span>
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
