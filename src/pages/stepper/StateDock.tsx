import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { readInteger } from '../../engine/bits/literal.ts';
import { MEMORY_BYTES } from '../../engine/limits.ts';
import type { MemoryView } from '../../present/stepper/types.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { TextField } from '../../ui/controls/TextField.tsx';
import { useKeepInView } from '../../ui/controls/useKeepInView.ts';
import { useIsShown } from '../../ui/page/framing.ts';
import { Splitter } from '../../ui/page/Splitter.tsx';
import './dock.css';
import { DisplayChoice } from './DisplayChoice.tsx';
import type { ScreenProps } from './Screen.tsx';
import { BODIES, hexAddress } from './StateParts.tsx';
import { refresh, useResults, useSetup } from './store.ts';

/** The room that the dock leaves a picture in a small laptop's window. */
export const DOCKED_HEIGHT = 420;
type Part = keyof typeof BODIES;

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

function hintFor(part: Part, { type, byteOrder }: MemoryView): string {
  if (part === 'output') return 'What the program has printed so far.';
  if (part === 'arrays')
    return 'Element 0 is on the left. Click one to trace it. What just changed is underlined.';
  const order =
    part === 'registers'
      ? 'Bit 0 is on the right.'
      : `Lowest address first, ${type ? `as ${type}` : `${byteOrder}-endian`}.`;
  return `${order} Click a value to edit it. What just changed is underlined.`;
}

/** The dock grows to fit what it holds, and does not shrink again during a run, which would make the picture jump. */
function useGrowingHeight(body: RefObject<HTMLElement | null>): void {
  const { source, entry } = useSetup('source', 'entry');
  const tallest = useRef({ source, entry, height: 0 });
  useLayoutEffect(() => {
    const isSame = tallest.current.source === source && tallest.current.entry === entry;
    const needed = body.current?.firstElementChild?.getBoundingClientRect().height ?? 0;
    tallest.current = { source, entry, height: Math.max(needed, isSame ? tallest.current.height : 0) };
    body.current?.style.setProperty('--needed', `${Math.ceil(tallest.current.height)}px`);
  });
}

export function StateDock({ run }: ScreenProps) {
  const [chosen, setPart] = useState<Part>('registers');
  const parts: Part[] = [
    'registers',
    ...(run.arrays.length > 0 ? ['arrays' as const] : []),
    'memory',
    ...(run.status.prints ? ['output' as const] : []),
  ];
  const part = parts.includes(chosen) ? chosen : 'registers';
  const Body = BODIES[part];
  const body = useKeepInView<HTMLDivElement>('.state-row:has(.is-changed)', run.step);
  useGrowingHeight(body);
  if (!useIsShown('registers')) return null;
  return (
    <section className="dock" aria-label="Registers and memory">
      <Splitter
        label="Height of the registers"
        variable="--dock-height"
        selector=".dock-body"
        min={30}
        maxShare={0.6}
      />
      <div className="dock-head">
        <Segmented
          label="State"
          hidesLabel
          options={namedOptions(parts).map((option) =>
            option.value === 'registers' && run.operator ? { ...option, label: 'Variables' } : option,
          )}
          value={part}
          onChange={setPart}
        />
        {part === 'memory' && <AddressField />}
        <p className="hint wide-only">{hintFor(part, run.memory)}</p>
        <DisplayChoice run={run} />
      </div>
      <div ref={body} className="dock-body" tabIndex={part === 'output' ? 0 : undefined}>
        <div>
          <Body run={run} />
        </div>
      </div>
    </section>
  );
}
