import { hasFunctions } from '../../engine/dialects/conventions.ts';
import { counted } from '../../engine/text/phrases.ts';
import { BarMark } from '../../figures/bars/BarList.tsx';
import { SlotGrid } from '../../figures/pipeline/SlotGrid.tsx';
import type { SampleView, VariantView } from '../../present/stepper/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { TableView } from '../../ui/controls/TableView.tsx';
import { RunStage } from './RunStage.tsx';
import { openVariant } from './samples.ts';
import { useResults, useSetup } from './store.ts';

const CYCLES_SHOWN = 6;

function Card({ sample, variant }: { sample: SampleView; variant: VariantView }) {
  const isOpen = useSetup('source').source === variant.source;
  const isTimed = !hasFunctions(sample.isa);
  const bar = (count: 'instructions' | 'cycles') => (
    <p className="count-bar">
      <span>{counted(variant[count], count.slice(0, -1))}</span>
      <BarMark value={variant[count]} among={sample.variants.map((other) => other[count])} />
    </p>
  );
  return (
    <article className="card" aria-current={isOpen}>
      <div className="panel-head">
        <h2>{variant.name}</h2>
        <Button
          aria-label={`Open ${variant.name}`}
          disabled={isOpen}
          onClick={() => openVariant(sample, variant)}
        >
          Open
        </Button>
      </div>
      {variant.failure && <p className="problem">Wrong: {variant.failure}</p>}
      {bar('instructions')}
      {isTimed ? (
        <>
          {bar('cycles')}
          <SlotGrid
            chart={variant.chart}
            maxCycles={CYCLES_SHOWN}
            minCycles={Math.max(...sample.variants.map(({ cycles }) => cycles))}
            caption="Issue slots"
          />
        </>
      ) : (
        <pre className="mono">{variant.source}</pre>
      )}
    </article>
  );
}

export function CompareScreen() {
  const sample = useResults((results) => results.sample);
  return (
    <RunStage hint="The sample’s own programs, each run and counted." sentence={sample?.summary}>
      <TableView label="Comparison" className="cards">
        {sample?.variants.map((variant) => (
          <Card key={variant.name} sample={sample} variant={variant} />
        ))}
      </TableView>
    </RunStage>
  );
}
