import { ArrowDownUp, ArrowRightLeft } from 'lucide-react';
import type { Diagram, DrawingStyle } from '../../figures/network/data.ts';
import { valueOut } from '../../figures/network/describe.ts';
import { hasRegisterDrawing } from '../../figures/network/states.ts';
import type { Mode } from '../../present/networks/setup.ts';
import { modesOf } from '../../present/networks/setup.ts';
import type { NetworkView } from '../../present/networks/types.ts';
import { IconButton } from '../../ui/controls/Button.tsx';
import type { Option } from '../../ui/controls/Choice.tsx';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { change, chooseNetwork, currentSetup, usePointer, useSetup } from './store.ts';

const MODE_NAMES: Record<Mode, string> = {
  play: 'Route',
  solve: 'Solver',
  hand: 'By hand',
  build: 'Build',
  mask: 'Mask',
};
const DRAWING_OPTIONS: Option<DrawingStyle>[] = [
  { value: 'textbook', label: 'Textbook' },
  { value: 'register', label: 'Register' },
];
const LONGEST_READOUT = 34;

function chooseMode(mode: Mode): void {
  if (mode === 'build' && currentSetup().network !== 'benes-merged')
    chooseNetwork({ network: 'benes-merged', mode });
  else change({ mode });
}

export function ModeChoice() {
  const setup = useSetup('mode', 'network', 'radix');
  const modes = modesOf(setup);
  const options = modes.map((value) => ({ value, label: MODE_NAMES[value] }));
  return (
    <Segmented
      label="Mode"
      hidesLabel
      options={options}
      value={modes.includes(setup.mode) ? setup.mode : 'play'}
      onChange={chooseMode}
    />
  );
}

function hintFor({ mode, facts, trace: { diagram, labels } }: NetworkView, isTextbook: boolean): string {
  if (mode === 'mask') return 'Click a mask bit. Its counts set every switch.';
  if (mode === 'hand') return 'Click a switch to set it.';
  if (mode === 'build') return 'Press Play. Click a sub-network’s name to fold it.';
  if (diagram.colourings) return 'Click a cycle of the graph to exchange its colours.';
  const ports =
    isTextbook && labels !== 'value' ? 'a source, then its destination.' : 'two outputs to exchange them.';
  return mode === 'play' && facts?.canFlipSwitches ? `Click a switch, or ${ports}` : `Click ${ports}`;
}

/** While a value is played, its way in and out takes the hint's place. */
export function Hint({ view, isTextbook }: { view: NetworkView; isTextbook: boolean }) {
  const { marksFaults, picked } = usePointer();
  const { trace } = view;
  if (marksFaults) return 'Click a switch to mark it faulty, or to repair it.';
  if (picked !== undefined)
    return <strong>Now click a destination for {trace.diagram.addresses[picked]}.</strong>;
  if (trace.labels !== 'value' || trace.result.length > LONGEST_READOUT) return hintFor(view, isTextbook);
  return (
    <span className="readout mono">
      {trace.words[0]} → {valueOut(trace)}
    </span>
  );
}

export function DrawingTools({ diagram }: { diagram: Diagram }) {
  const { drawing, flow } = useSetup('drawing', 'flow');
  const isDown = flow === 'down';
  if (!hasRegisterDrawing(diagram)) return null;
  return (
    <>
      {drawing === 'register' && (
        <IconButton
          label={isDown ? 'Turn to left-right' : 'Turn to top-down'}
          icon={isDown ? ArrowRightLeft : ArrowDownUp}
          onClick={() => change({ flow: isDown ? 'across' : 'down' })}
        />
      )}
      <Segmented
        label="Drawing"
        hidesLabel
        options={DRAWING_OPTIONS}
        value={drawing}
        onChange={(drawing) => change({ drawing })}
      />
    </>
  );
}
