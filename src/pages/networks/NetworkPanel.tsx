import { lazy, Suspense, useState } from 'react';
import { during } from '../../browser/activity.ts';
import { range } from '../../engine/bits/word.ts';
import { MAX_DRAWN_BITS } from '../../engine/limits.ts';
import type { NetworkSpec, Pairing } from '../../engine/networks/options.ts';
import {
  canHaveWidth,
  closSizes,
  PAIRED_NETWORKS,
  RADIXES,
  TOPOLOGIES,
  TOPOLOGY_IDS,
} from '../../engine/networks/options.ts';
import { MAX_MIDDLE_SWITCHES, MAX_SWITCH_INPUTS, specOf } from '../../present/networks/setup.ts';
import type { NetworkView, RoutingFacts } from '../../present/networks/types.ts';
import type { Option } from '../../ui/controls/Choice.tsx';
import { Checkbox, Select } from '../../ui/controls/Choice.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { applyEdit, chooseNetwork, currentSetup, useIsStale, useProblem, useSetup } from './store.ts';

const ComparisonDialog = lazy(() => during('loading', import('./ComparisonDialog.tsx')));

const NETWORK_OPTIONS = TOPOLOGY_IDS.map((id) => ({ value: id, label: TOPOLOGIES[id].name }));
const PAIRING_OPTIONS: Option<Pairing>[] = [
  { value: 'neighbours', label: '2i, 2i + 1' },
  { value: 'halves', label: 'i, i + N/2' },
];
const RADIX_OPTIONS = RADIXES.map((value) => ({ value, label: `${value} × ${value}` }));
const upTo = (max: number) => range(max).map((index) => ({ value: index + 1, label: String(index + 1) }));

/** Of a network that can have any size, the menu offers the small sizes and some round ones. */
function sizesFor(spec: NetworkSpec): number[] {
  const isOffered = (width: number) =>
    width <= 32 || width % 16 === 0 || !['waksman', 'crossbar'].includes(spec.network);
  return range(MAX_DRAWN_BITS + 1).filter(
    (width) => width === spec.width || (isOffered(width) && canHaveWidth({ ...spec, width })),
  );
}

function ClosFields({ facts }: { facts?: RoutingFacts }) {
  const { middleSwitches, switchInputs } = useSetup('middleSwitches', 'switchInputs');
  return (
    <>
      <div className="field-row">
        <Select
          label="Middle switches, m"
          options={upTo(MAX_MIDDLE_SWITCHES)}
          value={middleSwitches}
          onChange={(middleSwitches) => chooseNetwork({ middleSwitches })}
        />
        <Select
          label="Ports per switch, n"
          options={upTo(MAX_SWITCH_INPUTS)}
          value={switchInputs}
          onChange={(switchInputs) => chooseNetwork({ switchInputs })}
        />
      </div>
      <p className="hint">{facts?.conditions}</p>
    </>
  );
}

export function NetworkPanel({ view: { trace, facts } }: { view: NetworkView }) {
  const { network, ports, pairing, radix, firstShuffle } = useSetup(
    'network',
    'ports',
    'pairing',
    'radix',
    'firstShuffle',
  );
  const problem = useProblem('ports');
  const isStale = useIsStale();
  const [isComparing, setIsComparing] = useState(false);
  const spec = specOf(currentSetup(), ports || trace.diagram.width);
  const sizeName = (width: number) =>
    network === 'clos' && canHaveWidth({ ...spec, width })
      ? `${width} (r = ${closSizes({ ...spec, width }).r})`
      : String(width);

  return (
    <PanelSection
      title="Network"
      action={
        <Select
          label="Network"
          hidesLabel
          options={NETWORK_OPTIONS}
          value={network}
          onChange={(network) => chooseNetwork({ network })}
        />
      }
    >
      <div className="field-row">
        <Select
          label="Ports, N"
          options={sizesFor(spec).map((value) => ({ value, label: sizeName(value) }))}
          value={spec.width}
          onChange={(width) => applyEdit({ type: 'resize', width })}
        />
        {PAIRED_NETWORKS.includes(network) && (
          <Select
            label="Switch i takes"
            options={PAIRING_OPTIONS}
            value={pairing}
            onChange={(pairing) => chooseNetwork({ pairing })}
          />
        )}
        {network === 'omega' && (
          <Select<number>
            label="Switches"
            options={RADIX_OPTIONS}
            value={radix}
            onChange={(radix) => chooseNetwork({ radix })}
          />
        )}
      </div>
      {problem && (
        <p className="problem" role="alert">
          {problem.message}
        </p>
      )}
      {network === 'omega' && (
        <Checkbox
          isOn={firstShuffle === 'yes'}
          onChange={(isOn) => chooseNetwork({ firstShuffle: isOn ? 'yes' : 'no' })}
        >
          Shuffle before the first stage
        </Checkbox>
      )}
      {network === 'clos' && <ClosFields facts={facts} />}
      {!isStale && (
        <p className="hint" title={TOPOLOGIES[network].summary}>
          {facts?.cost}.{' '}
          <button type="button" className="link" onClick={() => setIsComparing(true)}>
            Compare all networks
          </button>
        </p>
      )}
      <Suspense>{isComparing && <ComparisonDialog onClose={() => setIsComparing(false)} />}</Suspense>
    </PanelSection>
  );
}
