import { useMemo } from 'react';
import { useStore } from 'zustand';
import { download } from '../../browser/download.ts';
import { TOPOLOGIES } from '../../engine/networks/options.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import type { NetworkFigure } from '../../figures/network/data.ts';
import { controlsAsText } from '../../figures/network/describe.ts';
import { styleOf } from '../../figures/network/drawing.ts';
import { networkKind } from '../../figures/network/network.tsx';
import { pictureOf } from '../../figures/picture.ts';
import { modesOf } from '../../present/networks/setup.ts';
import type { NetworkView, RoutingFacts } from '../../present/networks/types.ts';
import { Segmented, Select } from '../../ui/controls/Choice.tsx';
import { MenuItem } from '../../ui/controls/Menu.tsx';
import { Narration } from '../../ui/page/Narration.tsx';
import { Banner } from '../../ui/page/PageLayout.tsx';
import { handlersFor } from './handlers.ts';
import { networksDocument } from './saved.ts';
import { change, clock, useIsStale, usePointer, useSetup } from './store.ts';
import { DrawingTools, Hint } from './Toolbar.tsx';
import { useMorph } from './useMorph.ts';

const MAX_PASS_BUTTONS = 4;

function Blocked({
  blocking,
  hasConflicts,
}: {
  blocking: NonNullable<RoutingFacts['blocking']>;
  hasConflicts: boolean;
}) {
  const { summary, passes, shown } = blocking;
  const options = [
    ...(hasConflicts ? [{ value: '0', label: 'All at once' }] : []),
    ...passes.map((_, index) => ({ value: String(index + 1), label: `Pass ${index + 1}` })),
  ];
  const Choice = passes.length <= MAX_PASS_BUTTONS ? Segmented : Select;
  const choice = (
    <Choice
      label="Pass"
      hidesLabel
      options={options}
      value={String(shown)}
      onChange={(pass) => change({ pass: Number(pass) })}
    />
  );
  return <Banner action={choice}>{summary}</Banner>;
}

export function Stage({ view }: { view: NetworkView }) {
  const { trace, follow, facts, mode } = view;
  const { drawing, flow, folds, network, op } = useSetup('drawing', 'flow', 'folds', 'network', 'op');
  const { marksFaults, picked } = usePointer();
  const isStale = useIsStale();
  const openings = useStore(networksDocument, (state) => state.openings);
  const morph = useMorph(trace.diagram);
  const hasSmallSwitches = facts !== undefined && modesOf({ radix: 2, ...facts.spec }).includes('hand');
  const isPicking = picked !== undefined;
  const handlers = useMemo(
    () => handlersFor(mode, hasSmallSwitches, marksFaults, isPicking),
    [mode, hasSmallSwitches, marksFaults, isPicking],
  );

  const canFold = mode === 'play' || mode === 'build';
  const figure: NetworkFigure = {
    kind: 'network',
    trace,
    drawing,
    flow,
    follow,
    picked,
    morph,
    folds: canFold ? folds : undefined,
  };
  const style = styleOf(figure);
  const name = `${mode === 'mask' ? op : network}-${trace.diagram.width}`;
  const showsPasses = mode === 'play' || (mode === 'solve' && network !== 'clos');

  return (
    <FigureStage
      name={name}
      picture={pictureOf(networkKind, figure, handlers)}
      clock={clock}
      resetKey={`${openings} ${view.subject} ${style} ${flow}`}
      isStale={isStale}
      hint={<Hint view={view} isTextbook={style === 'textbook'} />}
      narration={<Narration clock={clock} steps={trace.steps} />}
      tools={<DrawingTools diagram={trace.diagram} />}
      exports={
        <MenuItem onSelect={() => download(`${name}.txt`, controlsAsText(trace, style))}>
          Controls as text
        </MenuItem>
      }
      above={
        facts?.blocking &&
        showsPasses &&
        !isStale && (
          <Blocked
            blocking={facts.blocking}
            hasConflicts={TOPOLOGIES[facts.spec.network].router === 'tags'}
          />
        )
      }
    />
  );
}
