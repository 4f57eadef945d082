import { useEffect, useState } from 'react';
import type { Panel } from '../../figures/panels/data.ts';
import type { Card } from '../../present/operators/types.ts';
import { TableView } from '../../ui/controls/TableView.tsx';
import { askEngine, fail, openUnit, useResults } from './store.ts';
import { Thumbnail } from './Thumbnail.tsx';

const covers = new Map<string, Panel>();
/** One at a time, so that a unit that is opened meanwhile need not wait for all of them. */
let queue: Promise<unknown> = Promise.resolve();

function UnitCard({ card: { id, title, summary, designs }, number }: { card: Card; number: number }) {
  const [cover, setCover] = useState(covers.get(id));
  useEffect(() => {
    if (covers.has(id)) return;
    let isCurrent = true;
    async function load(): Promise<void> {
      if (!isCurrent) return;
      covers.set(id, await askEngine('coverOf', id));
      setCover(covers.get(id));
    }
    queue = queue.then(load).catch(fail);
    return () => {
      isCurrent = false;
    };
  }, [id]);
  return (
    <button type="button" className="unit-card" onClick={() => openUnit(id)}>
      <span className="thumbnail">{cover && <Thumbnail panel={cover} />}</span>
      <strong>
        {number}. {title}
      </strong>
      <span>
        {summary} {designs > 1 && `${designs} designs.`}
      </span>
    </button>
  );
}

export function Gallery() {
  const { cards, studies } = useResults((results) => results.gallery);
  return (
    <TableView label="The circuits" className="unit-gallery">
      <p>
        Arithmetic circuits that work on several narrow numbers at once. Each one is simulated gate by gate.
      </p>
      <div className="unit-cards">
        {cards.map((card, index) => (
          <UnitCard key={card.id} card={card} number={index + 1} />
        ))}
      </div>
      {studies.length > 0 && (
        <details className="unit-studies">
          <summary>Studies of papers: reconfigurable multipliers</summary>
          <dl>
            {studies.map(({ source, designs }) => (
              <div key={source}>
                <dt>{source}</dt>
                {designs.map(({ id, title }) => (
                  <dd key={id}>
                    <button type="button" className="link" onClick={() => openUnit(id)}>
                      {title}
                    </button>
                  </dd>
                ))}
              </div>
            ))}
          </dl>
        </details>
      )}
    </TableView>
  );
}
