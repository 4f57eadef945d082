import { useSetup, useView } from './store.ts';
import './operators.css';
import { use } from 'react';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { FramingContext } from '../../ui/page/framing.ts';
import { PageFrame } from '../../ui/page/PageLayout.tsx';
import { Gallery } from './Gallery.tsx';
import { change, useResults } from './store.ts';
import { UnitPanel } from './UnitPanel.tsx';
import { UnitScreen } from './UnitScreen.tsx';

export { caption, clock } from './store.ts';

const VIEW_NAMES = { picture: 'Overview', blocks: 'Schematic', rivals: 'Compare designs' };

export default function OperatorsPage() {
  const { unit, view: requested } = useSetup('unit', 'view');
  const pictured = useView();
  const view = useResults(({ partial }) => partial) ?? pictured;
  const figure = pictured?.figure;
  const { isInner } = use(FramingContext);

  if (unit === '') {
    if (isInner) return <Gallery />;
    return (
      <main className="page is-bare">
        <h1 className="visually-hidden">Circuits</h1>
        <Gallery />
      </main>
    );
  }
  const shown = view?.views.includes(requested) ? requested : 'picture';
  const modes = view && view.views.length > 1 && (
    <Segmented
      label="View"
      hidesLabel
      options={view.views.map((value) => ({ value, label: VIEW_NAMES[value] }))}
      value={shown}
      onChange={(chosen) => change({ view: chosen })}
    />
  );
  return (
    <PageFrame title="Circuits" panel={view && <UnitPanel view={view} />} modes={modes}>
      {view && figure && <UnitScreen view={view} figure={figure} isInBlocks={shown === 'blocks'} />}
    </PageFrame>
  );
}
