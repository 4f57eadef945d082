import { useEffect, useState } from 'react';
import { TOPOLOGIES } from '../../engine/networks/options.ts';
import type { Comparison } from '../../present/networks/types.ts';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { PlainTable, TableView } from '../../ui/controls/TableView.tsx';
import { askEngine, currentSetup, fail } from './store.ts';

export default function ComparisonDialog({ onClose }: { onClose: () => void }) {
  const [comparison, setComparison] = useState<Comparison>();
  useEffect(() => {
    askEngine('compareNetworks', currentSetup()).then(({ value }) => setComparison(value), fail);
  }, []);
  if (!comparison) return null;

  const { width, rows, current, leftOut } = comparison;
  const { name, summary } = TOPOLOGIES[currentSetup().network];
  return (
    <Dialog
      title={`Networks with ${width} ports`}
      description={`${name}: ${summary}`}
      className="comparison"
      onClose={onClose}
    >
      <TableView label="Comparison">
        <PlainTable
          caption="Depth is the number of stages. A switch with a inputs and b outputs has a · b crosspoints."
          rows={rows}
          current={current}
        />
      </TableView>
      {leftOut.length > 0 && (
        <p className="hint">
          These cannot have {width} ports: {leftOut.join('; ')}.
        </p>
      )}
    </Dialog>
  );
}
