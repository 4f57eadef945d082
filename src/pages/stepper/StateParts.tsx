import { Route } from 'lucide-react';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import type { PlaceName } from '../../figures/instruction/data.ts';
import type { RegisterView } from '../../present/stepper/types.ts';
import { EditableWord } from './EditableWord.tsx';
import { editMemory, editRegister } from './edits.ts';
import type { ScreenProps } from './Screen.tsx';
import { useSetup } from './store.ts';
import { traceBit } from './tracing.ts';

export const hexAddress = (address: number) => `0x${address.toString(16).toUpperCase()}`;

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

/** The longest lane among the registers that are cut like this one. */
function laneLengthOf(register: RegisterView, all: RegisterView[]): number {
  const { width, lanes } = register;
  const alike = all.filter((other) => other.width === width && other.lanes.length === lanes.length);
  return lanes.length > 1
    ? Math.max(...alike.flatMap((other) => other.lanes.map(({ text }) => text.length)))
    : 0;
}

function RegisterRow({
  register,
  laneLength,
  step,
}: {
  register: RegisterView;
  laneLength: number;
  step: number;
}) {
  const { shownAs } = useSetup('shownAs');
  const { label: name = register.name, declared, lanes, type, draft, aside, isChanged } = register;
  return (
    <div className="state-row">
      <span className={`state-name mono ${isChanged ? 'is-changed' : ''}`}>{name}</span>
      <EditableWord
        {...{ shownAs, name, type, laneLength }}
        start={draft}
        lanes={lanes.toReversed()}
        onEdit={(text) => editRegister(register, step, text)}
      />
      {(type ?? aside) && <span className="state-aside mono">{type ?? aside}</span>}
      {declared && <span className="state-aside mono">{declared}</span>}
      <TraceButton name={name} place={{ register: register.name }} step={step} />
    </div>
  );
}

const CHARACTER_PIXELS = 7.5;

/** The breadth of a register's row, with its name and its button, as the style sheet will make it. */
function pixelsOf({ name: id, label: name = id, declared = '', lanes, type, aside }: RegisterView): number {
  const text = CHARACTER_PIXELS * Math.max(...lanes.map((lane) => lane.text.length));
  const lane = lanes.length >= 16 ? 0.9 * text + 4 : Math.max(20, text + 4) + 2;
  return Math.ceil(
    CHARACTER_PIXELS * (Math.max(name.length, 5) + (type ?? aside ?? '').length + declared.length) +
      Math.min(lanes.length, text > 3 * CHARACTER_PIXELS ? 16 : 32) * lane +
      42,
  );
}

/** Vectors, general registers and flags each have columns of their own width. */
function Registers({ run: { registers, step } }: ScreenProps) {
  if (registers.length === 0)
    return <p className="hint">The registers that the program uses are listed here.</p>;
  const widest = Math.max(...registers.map(({ width }) => width));
  const kindOf = ({ width }: RegisterView) => (width === 1 ? 2 : width > 64 || widest <= 64 ? 0 : 1);
  return [0, 1, 2].map((kind) => {
    const own = registers.filter((register) => kindOf(register) === kind);
    return (
      own.length > 0 && (
        <div
          key={kind}
          className={kind === 2 ? 'state-flags' : 'state-columns'}
          style={{ columnWidth: `${Math.max(...own.map(pixelsOf))}px` }}
        >
          {own.map((register) => (
            <RegisterRow
              key={register.name}
              register={register}
              laneLength={laneLengthOf(register, own)}
              step={step}
            />
          ))}
        </div>
      )
    );
  });
}

function MemoryRows({ run: { memory, step } }: ScreenProps) {
  const { shownAs } = useSetup('shownAs');
  return (
    <div className="state-columns is-memory">
      {memory.rows.map((row) => {
        const name = hexAddress(row.address);
        return (
          <div key={row.address} className="state-row">
            <span className="state-name mono">{name}</span>
            <EditableWord
              shownAs={shownAs}
              type={memory.type}
              name={`memory at ${name}`}
              lanes={row.lanes}
              onEdit={(text) => editMemory(memory, row, step, text)}
            />
            <TraceButton
              name={`memory at ${name}`}
              place={{ address: row.address, width: 128 }}
              step={step}
            />
          </div>
        );
      })}
    </div>
  );
}

/** Pressing an element traces it. The arrays are given, and changed, among the inputs. */
function Arrays({ run: { arrays, step } }: ScreenProps) {
  return arrays.map(({ name, address, lanes, laneBits, type, length }) => {
    const targets = lanes.map((lane, index) => ({
      lane,
      index,
      place: { address: address + (index * laneBits) / 8, width: laneBits },
    }));
    return (
      <div key={address} className="state-row is-array">
        <span className="state-name mono">{name}</span>
        <span className="elements mono">
          {targets.map(({ lane: { text, hue, isChanged }, index, place }) => (
            <button
              key={index}
              type="button"
              tabIndex={index === 0 ? 0 : -1}
              className={isChanged ? 'is-changed' : undefined}
              style={
                hue === undefined ? undefined : { background: originColours(hue).fill, color: TOKEN_INK }
              }
              title={`Trace element ${index}`}
              onClick={() => traceBit({ place, step, bit: 0 })}
            >
              {text}
            </button>
          ))}
          <span className="state-aside">
            {lanes.length < length && `the first ${lanes.length} of ${withCommas(length)}, `}
            {type} at {hexAddress(address)}
          </span>
        </span>
      </div>
    );
  });
}

function Output({ run: { output } }: ScreenProps) {
  return (
    <>
      {output.skipped > 0 && (
        <p className="hint">The first {withCommas(output.skipped)} characters are not shown.</p>
      )}
      <pre className="program-output mono">{output.text}</pre>
      {output.text === '' && <p className="hint">Nothing has been printed yet.</p>}
    </>
  );
}

export const BODIES = { registers: Registers, arrays: Arrays, memory: MemoryRows, output: Output };
