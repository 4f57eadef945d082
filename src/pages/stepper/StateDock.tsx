import { Route } from 'lucide-react';
import { useState } from 'react';
import { readInteger } from '../../engine/bits/literal.ts';
import { MEMORY_BYTES } from '../../engine/limits.ts';
import { SHOWN_AS } from '../../engine/samples/sample.ts';
import type { PlaceName } from '../../figures/instruction/data.ts';
import { LANE_WIDTHS } from '../../present/stepper/setup.ts';
import { Segmented, Select } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { TextField } from '../../ui/controls/TextField.tsx';
import { useKeepInView } from '../../ui/controls/useKeepInView.ts';
import { EditableWord } from './EditableWord.tsx';
import { editMemory, editRegister } from './edits.ts';
import type { ScreenProps } from './Screen.tsx';
import { change, refresh, useResults, useSetup } from './store.ts';
import { traceBit } from './tracing.ts';

/** The room that the dock leaves a picture in a small laptop's window. */
export const DOCKED_HEIGHT = 420;
const PARTS = ['registers', 'memory'] as const;
const hexAddress = (address: number) => `0x${address.toString(16).toUpperCase()}`;

function TraceButton({ name, place, step }: { name: string; place: PlaceName; step: number }) {
  return (
    <button
      type="button"
      className="trace-button"
      aria-label={`Trace ${name}`}
      title="Trace its bits"
      onClick={() => traceBit({ place, step, bit: 0 })}
    >
      <Route size={13} aria-hidden />
    </button>
  );
}

function Registers({ run: { registers, step } }: ScreenProps) {
  const { shownAs } = useSetup('shownAs');
  if (registers.length === 0)
    return <p className="hint">The registers that the program uses are listed here.</p>;
  return registers.map((register) => (
    <div key={register.name} className="state-row">
      <span className={`state-name mono ${register.isChanged ? 'is-changed' : ''}`}>{register.name}</span>
      <EditableWord
        shownAs={shownAs}
        name={register.name}
        lanes={register.lanes.toReversed()}
        onEdit={(text) => editRegister(register, step, text)}
      />
      <TraceButton name={register.name} place={{ register: register.name }} step={step} />
    </div>
  ));
}

function MemoryRows({ run: { memory, step } }: ScreenProps) {
  const { shownAs } = useSetup('shownAs');
  return memory.rows.map((row) => {
    const name = hexAddress(row.address);
    return (
      <div key={row.address} className="state-row">
        <span className="state-name mono">{name}</span>
        <EditableWord
          shownAs={shownAs}
          name={`memory at ${name}`}
          lanes={row.lanes}
          onEdit={(text) => editMemory(memory, row, step, text)}
        />
        <TraceButton name={`memory at ${name}`} place={{ address: row.address, width: 128 }} step={step} />
      </div>
    );
  });
}

/** Left empty, memory follows the program's loads and stores. */
function AddressField() {
  const [text, setText] = useState(() => {
    const address = useResults.getState().memoryAddress;
    return address === undefined ? '' : hexAddress(address);
  });
  const addressIn = (typed: string) => {
    const address = Number(readInteger(typed.trim()) ?? -1);
    return address >= 0 && address < MEMORY_BYTES ? address : undefined;
  };
  function enter(typed: string): void {
    setText(typed);
    useResults.setState({ memoryAddress: addressIn(typed) });
    refresh();
  }
  const problem =
    text.trim() !== '' && addressIn(text) === undefined ? { message: 'From 0 to 0xFFFFFF.' } : undefined;
  return <TextField label="Address" value={text} limit={40} problem={problem} onChange={enter} />;
}

export function StateDock({ run }: ScreenProps) {
  const { shownAs, lane } = useSetup('shownAs', 'lane');
  const [part, setPart] = useState<(typeof PARTS)[number]>('registers');
  const lanes = LANE_WIDTHS.filter((bits) => bits <= run.status.width || bits === lane);
  const body = useKeepInView<HTMLDivElement>('.state-row:has(.is-changed)', run.step);
  const order =
    part === 'registers' ? 'Bit 0 is on the right.' : `Lowest address first, ${run.memory.byteOrder}-endian.`;
  return (
    <section className="dock" aria-label="Registers and memory">
      <div className="dock-head">
        <Segmented label="State" hidesLabel options={namedOptions(PARTS)} value={part} onChange={setPart} />
        {part === 'memory' && <AddressField />}
        <p className="hint wide-only">{order} Click a value to edit it. What just changed is underlined.</p>
        <Select
          label="Lane width"
          hidesLabel
          options={lanes.map((value) => ({ value, label: `${value}-bit lanes` }))}
          value={lane}
          onChange={(lane) => change({ lane })}
        />
        <Select
          label="Show values as"
          hidesLabel
          options={namedOptions(SHOWN_AS)}
          value={shownAs}
          onChange={(shownAs) => change({ shownAs })}
        />
      </div>
      <div ref={body} className="dock-body">
        {part === 'registers' ? <Registers run={run} /> : <MemoryRows run={run} />}
      </div>
    </section>
  );
}
