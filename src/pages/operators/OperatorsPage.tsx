import './operators.css';
import { use } from 'react';
import { useFields } from '../../state/document.ts';
import { Segmented } from '../../views/controls/Choice.tsx';
import { namedOptions } from '../../views/controls/options.ts';
import { FramingContext } from '../../views/page/framing.ts';
import { PageFrame } from '../../views/page/PageLayout.tsx';
import { Gallery } from './Gallery.tsx';
import { operatorsDocument } from './saved.ts';
import { change, useResults } from './store.ts';
import { UnitPanel } from './UnitPanel.tsx';
import { UnitScreen } from './UnitScreen.tsx';

export { clock } from './store.ts';

export default function OperatorsPage() {
  const { unit, view: wanted } = useFields(operatorsDocument, ['unit', 'view']);
  const { view, sheet, failure } = useResults();
  const { isInner } = use(FramingContext);
  if (failure) throw failure;
  if (unit === '') {
    if (isInner) return <Gallery />;
    return (
      <main className="page is-bare">
        <h1 className="visually-hidden">Operators</h1>
        <Gallery />
      </main>
    );
  }
  const shown = view?.views.includes(wanted) ? wanted : 'picture';
  const modes = view && view.views.length > 1 && (
    <Segmented
      label="View"
      hidesLabel
      options={namedOptions(view.views)}
      value={shown}
      onChange={(chosen) => change({ view: chosen })}
    />
  );
  return (
    <PageFrame title="Operators" panel={view && <UnitPanel view={view} />} modes={modes}>
      {view && sheet && <UnitScreen view={view} sheet={sheet} isInBlocks={shown === 'blocks'} />}
    </PageFrame>
  );
}
