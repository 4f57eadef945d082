import { Check, X } from 'lucide-react';
import { MAX_DRAWN_BITS } from '../../engine/limits.ts';
import { NETWORK_IDS, NETWORKS } from '../../engine/networks/networks.ts';
import { SUBWORD_SIZES, WIDTHS } from '../../engine/networks/setup.ts';
import type { Comparison, NetworkTrace } from '../../engine/networks/trace/types.ts';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import { Select } from '../../views/controls/Choice.tsx';
import { bitOptions } from '../../views/controls/options.ts';
import { PanelSection } from '../../views/page/PageLayout.tsx';
import { applyEdit, change, useSetup } from './store.ts';

const NETWORK_OPTIONS = NETWORK_IDS.map((id) => ({ value: id, label: NETWORKS[id].name }));

function CostTable({ rows, chosen }: { rows: Comparison[]; chosen?: Comparison }) {
  return (
    <table className="data-table costs">
      <thead>
        <tr>
          <th scope="col">Network</th>
          <th scope="col">Switches</th>
          <th scope="col">Depth</th>
          <th scope="col">Passes</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.name} aria-current={row === chosen}>
            <th scope="row">{row.name}</th>
            <td>{withCommas(row.switches)}</td>
            <td>{row.depth}</td>
            <td>
              {row.passes ? (
                <Check size={14} role="img" aria-label="yes" />
              ) : (
                <X size={14} role="img" aria-label="no" color="var(--danger)" />
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Costs({ rows }: { rows: Comparison[] }) {
  const { network } = useSetup('network');
  const chosen = rows.find((row) => row.network === network) as Comparison;
  const crossbar = rows[rows.length - 1];
  return (
    <details>
      <summary>
        <strong>
          {counted(chosen.switches, 'switch', 'switches')}, {chosen.depth} deep.
        </strong>{' '}
        A crossbar has {withCommas(crossbar.switches)} crosspoints, {crossbar.depth} deep.
      </summary>
      <p className="hint">{NETWORKS[network].summary}</p>
      <CostTable rows={rows} chosen={chosen} />
      <p className="hint">
        A switch has two inputs, two outputs and one control bit. The crossbar is counted in crosspoints, and
        needs {withCommas(crossbar.controlBits)} control bits.
      </p>
    </details>
  );
}

export function NetworkPanel({ trace: { diagram, facts } }: { trace: NetworkTrace }) {
  const { network, subword, mode } = useSetup('network', 'subword', 'mode');
  const fits = (size: number) => (diagram.width / diagram.subword) * size <= MAX_DRAWN_BITS;
  const subwordSizes = SUBWORD_SIZES.filter((size) => size === subword || fits(size));
  return (
    <PanelSection
      title="Network"
      action={
        <Select
          label="Network"
          hidesLabel
          options={NETWORK_OPTIONS}
          value={network}
          onChange={(network) => change({ network, switches: '' })}
        />
      }
    >
      <div className="field-row">
        <Select
          label="Width"
          options={bitOptions(WIDTHS)}
          value={diagram.width}
          onChange={(width) => applyEdit({ type: 'resize', width })}
        />
        <Select
          label="Each entry moves"
          options={bitOptions(subwordSizes)}
          value={subword}
          onChange={(subword) => change({ subword, switches: '' })}
        />
      </div>
      {facts?.isHandSet && mode === 'play' && (
        <p className="hint">
          The switches are set by hand.{' '}
          <button type="button" className="link" onClick={() => change({ switches: '' })}>
            Let the solver choose
          </button>
        </p>
      )}
      {facts && <Costs rows={facts.comparison} />}
    </PanelSection>
  );
}
