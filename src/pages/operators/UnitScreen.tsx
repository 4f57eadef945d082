import { useCallback } from 'react';
import { download } from '../../browser/download.ts';
import type { PanelFigure } from '../../figures/panels/data.ts';
import { PanelsStage } from '../../figures/panels/PanelsStage.tsx';
import type { Edit } from '../../present/operators/setup.ts';
import type { CatalogueEntryView } from '../../present/operators/types.ts';
import { MenuItem } from '../../ui/controls/Menu.tsx';
import { askEngine, change, clock, currentSetup, fail } from './store.ts';

async function saveVerilog(id: string, testBench: boolean): Promise<void> {
  const { module, verilog } = await askEngine('exportWithSettings', id, currentSetup(), testBench);
  download(`${module}.v`, verilog, 'text/plain');
}

function Trail({ title, open }: { title: string; open: string }) {
  const names = open.split('/').filter(Boolean);
  return (
    <nav className="trail" aria-label="Open blocks">
      {[title, ...names].map((name, depth) => {
        const path = names.slice(0, depth).join('/');
        return (
          <button
            key={path}
            type="button"
            className="link"
            aria-current={depth === names.length}
            onClick={() => change({ path })}
          >
            {name}
          </button>
        );
      })}
    </nav>
  );
}

export function UnitScreen({
  view,
  figure,
  isInBlocks,
}: {
  view: CatalogueEntryView;
  figure: PanelFigure;
  isInBlocks: boolean;
}) {
  const { id, design, facts } = view;
  const [[first]] = figure.panels;
  // The last unit's picture stays up until the next is ready, and its edits must not land on that one.
  const onEdit = useCallback(
    (edit: Edit, merge?: string) => currentSetup().unit === id && change(edit, merge),
    [id],
  );
  const verilog = facts && (
    <>
      <MenuItem onSelect={() => saveVerilog(id, false).catch(fail)}>Verilog</MenuItem>
      <MenuItem onSelect={() => saveVerilog(id, true).catch(fail)}>Verilog with a test bench</MenuItem>
    </>
  );
  return (
    <PanelsStage
      name={id}
      title={design.title}
      figure={figure}
      clock={clock}
      isStale={view.figure === undefined}
      onEdit={onEdit}
      above={isInBlocks && first.kind === 'diagram' && <Trail title={design.title} open={first.path} />}
      exports={verilog}
    />
  );
}
