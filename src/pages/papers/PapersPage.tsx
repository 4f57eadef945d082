import './papers.css';
import { ArrowRight } from 'lucide-react';
import { useStore } from 'zustand';
import { SHELVES, SUMMARIES } from '../../content/papers.ts';
import { PAPERS, type PaperId } from '../../engine/papers/papers.ts';
import { counted, quoted } from '../../engine/text/phrases.ts';
import { PlainTable, TableView } from '../../ui/controls/TableView.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { PickList } from '../../ui/page/PickList.tsx';
import { Phrase, Prose } from '../../ui/prose/Prose.tsx';
import { FigureTable } from './FigureTable.tsx';
import { type Figure, useFigures } from './figures.ts';
import { papersDocument } from './saved.ts';

function tallyOf(figures: Figure[]): string {
  if (figures.length === 0 || figures.some(({ holds }) => holds === undefined))
    return 'Recomputing, in this browser…';
  const misprints = figures.filter(({ holds, misprint }) => holds && misprint).length;
  const different = figures.filter(({ holds }) => !holds).length;
  const analysis = [
    `${figures.length - misprints - different} agree`,
    misprints > 0 && counted(misprints, 'misprint'),
    different > 0 && `${different} differ`,
  ];
  return `${counted(figures.length, 'figure')} recomputed in this browser: ${analysis.filter(Boolean).join(', ')}.`;
}

function Paper({ id }: { id: PaperId }) {
  const { title, citation } = PAPERS[id];
  const { idea, links, misprints } = SUMMARIES[id];
  const { figures, quoted: tables } = useFigures(id);
  const derived = figures.filter((figure) => figure.derived);
  return (
    <article className="paper">
      <header>
        <p>{citation}</p>
        <h2>{title}</h2>
      </header>
      <Prose text={idea} />
      <nav aria-label="In the explorer">
        {links.map(([words, address]) => (
          <a key={address} className="button" href={`#/${address}`}>
            {words}
            <ArrowRight size={14} aria-hidden />
          </a>
        ))}
      </nav>
      <h3>Its figures, and ours</h3>
      <p role="status">{tallyOf(figures)}</p>
      <FigureTable
        label="Printed figures"
        source="Printed"
        figures={figures.filter((figure) => !figure.derived)}
      />
      {derived.length > 0 && (
        <>
          <h3>Figures that follow from it</h3>
          <p>The paper does not print these. The expected values were worked out apart from Bitloom.</p>
          <FigureTable label="Derived figures" source="Expected" figures={derived} />
        </>
      )}
      {misprints && (
        <>
          <h3>Other misprints</h3>
          <ul>
            {misprints.map((text) => (
              <li key={text}>
                <Phrase text={text} />
              </li>
            ))}
          </ul>
        </>
      )}
      {tables.length > 0 && (
        <>
          <h3>Quoted figures</h3>
          <p>These come from the authors’ hardware or measurements. Bitloom does not compute them.</p>
          {tables.map(({ title: caption, source, rows }) => (
            <PlainTable key={caption} caption={`${caption}: quoted from ${source}`} rows={rows} />
          ))}
        </>
      )}
    </article>
  );
}

export default function PapersPage() {
  const { paper } = useStore(papersDocument, ({ value }) => value);
  const itemOf = (id: PaperId) => ({
    title: SUMMARIES[id].subject,
    detail: PAPERS[id].citation,
    isCurrent: id === paper,
    onPick() {
      papersDocument.getState().open({ paper: id });
      // On a phone, the shelf is below the paper.
      window.scrollTo(0, 0);
    },
  });
  return (
    <main className="page papers">
      <h1 className="visually-hidden">Papers</h1>
      <div className="page-panel">
        {Object.entries(SHELVES).map(([cache, ids]) => (
          <PanelSection key={cache} title={cache}>
            <PickList label={cache} items={ids.map(itemOf)} />
          </PanelSection>
        ))}
      </div>
      <TableView key={paper} label="Paper">
        {Object.hasOwn(PAPERS, paper) ? (
          <Paper id={paper as PaperId} />
        ) : (
          <p className="empty-picture" role="alert">
            This Bitloom has no paper called {quoted(paper)}. Choose one from the shelf.
          </p>
        )}
      </TableView>
    </main>
  );
}
