import './papers.css';
import { useFields } from '../../browser/document.ts';
import { SHELVES, SUMMARIES } from '../../content/papers.ts';
import { PAPERS, type PaperId } from '../../engine/papers/papers.ts';
import { quoted } from '../../engine/text/phrases.ts';
import { TableView } from '../../ui/controls/TableView.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { PickList } from '../../ui/page/PickList.tsx';
import { Paper } from './Paper.tsx';
import { PaperIndex } from './PaperIndex.tsx';
import { papersDocument } from './saved.ts';

function open(paper: string): void {
  papersDocument.getState().open({ paper, choices: '' });
  // On a phone, the list is below the paper.
  window.scrollTo(0, 0);
}

function PaperList({ current }: { current: string }) {
  const itemOf = (id: PaperId) => ({
    title: SUMMARIES[id].subject,
    detail: PAPERS[id].citation,
    isCurrent: id === current,
    onPick: () => open(id),
  });
  return (
    <div className="page-panel">
      <div className="panel-section">
        <PickList
          label="Index"
          items={[{ title: 'All the papers', isCurrent: false, onPick: () => open('') }]}
        />
      </div>
      {Object.entries(SHELVES).map(([subject, ids]) => (
        <PanelSection key={subject} title={subject}>
          <PickList label={subject} items={ids.map(itemOf)} />
        </PanelSection>
      ))}
    </div>
  );
}

function Contents({ paper }: { paper: string }) {
  if (paper === '') return <PaperIndex />;
  if (Object.hasOwn(PAPERS, paper)) return <Paper id={paper as PaperId} />;
  return (
    <p className="empty-picture" role="alert">
      This Bitloom has no paper called {quoted(paper)}. Choose one from the list.
    </p>
  );
}

export default function PapersPage() {
  const { paper } = useFields(papersDocument, ['paper']);
  return (
    <main className={`page papers ${paper === '' ? 'is-bare' : ''}`}>
      <h1 className="visually-hidden">Papers</h1>
      {paper !== '' && <PaperList current={paper} />}
      <TableView key={paper} label={paper === '' ? 'Index' : 'Paper'}>
        <Contents paper={paper} />
      </TableView>
    </main>
  );
}
