import { ChevronDown, ChevronUp } from 'lucide-react';
import { BASES } from '../../engine/bits/word.ts';
import { MAX_DRAWN_BITS } from '../../engine/limits.ts';
import type { Diagram, NetworkTrace } from '../../figures/network/data.ts';
import { valueOut } from '../../figures/network/describe.ts';
import { FOR_NEW_NETWORK, SUBWORD_SIZES } from '../../present/networks/setup.ts';
import type { NetworkView } from '../../present/networks/types.ts';
import { IconButton } from '../../ui/controls/Button.tsx';
import { Segmented, Select } from '../../ui/controls/Choice.tsx';
import { bitOptions, namedOptions } from '../../ui/controls/options.ts';
import { TextField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { LONGEST_NUMBER } from './saved.ts';
import { applyEdit, change, useIsStale, useProblem, useSetup } from './store.ts';

function ValueFields({ trace }: { trace: NetworkTrace }) {
  const { value, base } = useSetup('value', 'base');
  const problem = useProblem('value');
  const isStale = useIsStale();
  return (
    <>
      <div className="value-rows">
        <TextField
          label="Value in"
          value={value}
          limit={LONGEST_NUMBER}
          problem={problem}
          onChange={(value) => change({ value }, 'value')}
        />
        <div className="field">
          <label className="field-label" htmlFor="value-out">
            Value out
          </label>
          <output id="value-out" className="mono">
            {isStale || trace.labels !== 'value' ? '–' : valueOut(trace)}
          </output>
        </div>
      </div>
      <Segmented
        label="Base"
        hidesLabel
        options={namedOptions(BASES)}
        value={base}
        onChange={(base) => applyEdit({ type: 'base', base })}
      />
    </>
  );
}

/** Steps from one source's path to the next. */
function FollowChoice({ view: { trace, follow } }: { view: NetworkView }) {
  const { bits, messages } = trace.diagram;
  const sources = [...new Set(messages.map(({ source }) => source))].sort((one, other) => one - other);
  const options = [
    { value: -1, label: 'All paths' },
    ...sources.map((value) => ({ value, label: `Follow ${bits[value].name}` })),
  ];
  const index = sources.indexOf(follow) + 1;
  const move = (by: number) => change({ follow: options.at((index + by) % options.length)?.value });
  return (
    <div className="follow-row">
      <IconButton label="Follow the path before" icon={ChevronUp} onClick={() => move(-1)} />
      <IconButton label="Follow the next path" icon={ChevronDown} onClick={() => move(1)} />
      <Select
        label="Follow a bit"
        hidesLabel
        options={options}
        value={follow}
        onChange={(follow) => change({ follow })}
      />
    </div>
  );
}

function SubwordChoice({ diagram }: { diagram: Diagram }) {
  const { subword } = useSetup('subword');
  const fits = (size: number) => (diagram.width / diagram.subword) * size <= MAX_DRAWN_BITS;
  return (
    <div className="value-rows is-wide">
      <Select
        label="Each entry moves"
        options={bitOptions(SUBWORD_SIZES.filter((size) => size === subword || fits(size)))}
        value={subword}
        onChange={(subword) => change({ subword, ports: 0, ...FOR_NEW_NETWORK })}
      />
    </div>
  );
}

export function BitsPanel({ view }: { view: NetworkView }) {
  const { labels, network } = useSetup('labels', 'network');
  const { trace, labelChoices, facts } = view;
  // The choice comes before the trace, so that a value with an error in it keeps its field.
  const shown = labelChoices.find((choice) => choice === labels) ?? trace.labels;

  return (
    <PanelSection title="Show" action={<FollowChoice view={view} />}>
      {labelChoices.length > 1 && (
        <Segmented
          label="Show bits as"
          hidesLabel
          options={namedOptions(labelChoices)}
          value={shown}
          onChange={(labels) => change({ labels })}
        />
      )}
      {shown === 'value' && <ValueFields trace={trace} />}
      {shown === 'tags' && network !== 'bitonic' && (
        <p className="hint">
          A tag is the digits that steer a message. A stage that steers by tag underlines the digit that it
          reads.
        </p>
      )}
      {facts && <SubwordChoice diagram={trace.diagram} />}
    </PanelSection>
  );
}
