import { useStore } from 'zustand';
import { stepAt } from '../../browser/clock.ts';
import { TOPOLOGIES } from '../../engine/networks/options.ts';
import type { NetworkTrace } from '../../figures/network/data.ts';
import type { NetworkSetup } from '../../present/networks/setup.ts';
import type { NetworkView, RoutingFacts } from '../../present/networks/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import type { Option } from '../../ui/controls/Choice.tsx';
import { Checkbox, Segmented } from '../../ui/controls/Choice.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { useKeepInView } from '../../ui/controls/useKeepInView.ts';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { LONGEST_NUMBER } from './saved.ts';
import { applyEdit, change, clock, useIsStale, usePointer, useProblem, useSetup } from './store.ts';

const TAG_OPTIONS: Option<NetworkSetup['tag'] | ''>[] = [
  { value: 'destination', label: 'Destination tag' },
  { value: 'xor', label: 'XOR tag' },
];

function Conflicts({ trace: { diagram } }: { trace: NetworkTrace }) {
  const step = useStore(clock, ({ time }) => stepAt(time));
  const list = useKeepInView('[aria-current=true]', step);
  return (
    <section ref={list} className="findings" aria-label="Conflicts" data-scrolls>
      {diagram.conflicts.map(({ stage, link, place, sources, step: own = 0 }) => (
        <button
          key={`${stage}.${link}`}
          type="button"
          aria-current={own === step}
          onClick={() => clock.getState().seek(own)}
        >
          <strong>Stage {stage + 1}</strong>, {place}: sources {sources}
        </button>
      ))}
    </section>
  );
}

function Passes({ passes, shown }: NonNullable<RoutingFacts['blocking']>) {
  return (
    <section className="findings" aria-label="Passes" data-scrolls>
      {passes.map((requests, index) => (
        <button
          key={requests}
          type="button"
          aria-current={index + 1 === shown}
          onClick={() => change({ pass: index + 1, mode: 'play' })}
        >
          <strong>Pass {index + 1}</strong>: {requests}
        </button>
      ))}
    </section>
  );
}

function MiddlesField() {
  const { middles } = useSetup('middles');
  return (
    <>
      <TextField
        label="Middle switch of each call, in order"
        value={middles}
        limit={LONGEST_NUMBER}
        problem={useProblem('middles')}
        onChange={(middles) => change({ middles }, 'middles')}
      />
      <p className="hint">Write M1 M0 to give the first two calls those. The rest take the first free one.</p>
    </>
  );
}

function Faults({ report }: { report?: string[] }) {
  const marksFaults = usePointer((pointer) => pointer.marksFaults);
  return (
    <>
      <Checkbox isOn={marksFaults} onChange={(marksFaults) => usePointer.setState({ marksFaults })}>
        Click switches to mark them faulty
      </Checkbox>
      <div role="status">
        {report && (
          <Advice action="Repair all" onAct={() => change({ faults: '', pass: 0 })}>
            {report.join(' ')}
          </Advice>
        )}
      </div>
    </>
  );
}

/** How the paths were found, and what stands in their way. */
export function RoutingPanel({ view: { trace, facts, mode } }: { view: NetworkView }) {
  const { network, radix, tag, hand } = useSetup('network', 'radix', 'tag', 'hand');
  const isStale = useIsStale();
  if (!facts || mode === 'build' || network === 'crossbar') return null;
  if (mode === 'hand')
    return (
      <PanelSection
        title="Routing by hand"
        action={
          <Button disabled={hand === ''} onClick={() => change({ hand: '' })}>
            Start again
          </Button>
        }
      >
        <p className="hint">
          Each click gives a switch its next setting: straight, cross,
          {facts.hasBroadcast && ' upper broadcast, lower broadcast,'} then none. You may work from both ends.
        </p>
      </PanelSection>
    );

  const hasTwoTags = TOPOLOGIES[network].router === 'tags' && (network !== 'omega' || radix === 2);
  const another = facts.hasOtherSettings && (
    <Button disabled={isStale} onClick={() => applyEdit({ type: 'another-setting' })}>
      Another setting
    </Button>
  );
  return (
    <PanelSection title="Routing" action={another}>
      {hasTwoTags && (
        <Segmented
          label="Route by"
          hidesLabel
          options={TAG_OPTIONS}
          value={trace.labels === 'tags' ? tag : ''}
          onChange={(tag) => tag && change({ tag, labels: 'tags' })}
        />
      )}
      {!isStale && !facts.blocking && !facts.faults && trace.diagram.messages.length > 1 && (
        <p className="reading">All requests go in one pass.</p>
      )}
      {facts.isHandSet && (
        <Advice action="Let the solver choose" onAct={() => change({ switches: '' })}>
          The switches are set by hand.
        </Advice>
      )}
      {!isStale && trace.diagram.conflicts.length > 0 && <Conflicts trace={trace} />}
      {!isStale && facts.blocking && <Passes {...facts.blocking} />}
      {network === 'clos' && <MiddlesField />}
      <Faults report={isStale ? undefined : facts.faults} />
    </PanelSection>
  );
}
