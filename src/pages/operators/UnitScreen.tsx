import { useCallback } from 'react';
import type { Edit } from '../../engine/operators/setup.ts';
import type { ExhibitView } from '../../engine/operators/view/types.ts';
import type { Sheet } from '../../engine/sheets/types.ts';
import { download } from '../../files/download.ts';
import { MenuItem } from '../../views/controls/Menu.tsx';
import { SheetStage } from '../../views/sheet/SheetStage.tsx';
import { askEngine, change, clock, currentSetup, fail } from './store.ts';

async function saveVerilog(id: string, testBench: boolean): Promise<void> {
  const { module, verilog } = await askEngine('exportVerilog', id, { testBench });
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
  sheet,
  isInBlocks,
}: {
  view: ExhibitView;
  sheet: Sheet;
  isInBlocks: boolean;
}) {
  const { id, card, facts } = view;
  const [[first]] = sheet.panels;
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
    <SheetStage
      name={id}
      label={card.title}
      sheet={sheet}
      clock={clock}
      isStale={view.sheet === undefined}
      onEdit={onEdit}
      above={isInBlocks && first.kind === 'diagram' && <Trail title={card.title} open={first.path} />}
      exports={verilog}
    />
  );
}
