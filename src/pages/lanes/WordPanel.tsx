import { memo } from 'react';
import { isEven } from '../../engine/subwords/layout.ts';
import { LANE_OPERATIONS, OVERFLOWS, SIGNS } from '../../engine/subwords/meaning.ts';
import { ROWS } from '../../figures/word/data.ts';
import {
  canOverflow,
  OPERATION_FACTS,
  type OperationVariant,
  variantOf,
} from '../../present/lanes/operations.ts';
import { MAX_FIELD_LENGTH } from '../../present/lanes/setup.ts';
import type { WordView } from '../../present/lanes/types.ts';
import { WORD_EXAMPLES } from '../../present/lanes/word/examples.ts';
import { Segmented, Select } from '../../ui/controls/Choice.tsx';
import { Menu, MenuGroup, MenuItem } from '../../ui/controls/Menu.tsx';
import { bitOptions, namedOptions } from '../../ui/controls/options.ts';
import { Slider } from '../../ui/controls/Slider.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { EquivalentInstructions } from './EquivalentInstructions.tsx';
import { change, useProblem, useResults, useSetup } from './store.ts';
import { fitWordsToLanes, openExample, setLaneWidth, setWordWidth } from './wordEdits.ts';

const WORD_WIDTHS = [8, 16, 32, 64];
const LANE_WIDTHS = [1, 2, 4, 8, 16, 32, 64];
const UNEVEN = 0;
const OPERATION_OPTIONS = LANE_OPERATIONS.map((value) => ({ value, label: OPERATION_FACTS[value].name }));

function SetupField({ field, label }: { field: 'lanes' | 'a' | 'b' | 'pattern'; label: string }) {
  const value = useSetup(field)[field];
  const problem = useProblem(field);
  return (
    <TextField
      label={label}
      value={value}
      limit={MAX_FIELD_LENGTH}
      problem={problem}
      onChange={(text) => change({ [field]: text }, field)}
    />
  );
}

const Examples = memo(function Examples() {
  return (
    <Menu label="Examples">
      {Object.entries(WORD_EXAMPLES).map(([group, examples]) => (
        <MenuGroup key={group} label={group}>
          {examples.map((example) => (
            <MenuItem key={example.title} onSelect={() => openExample(example)}>
              {example.title}
            </MenuItem>
          ))}
        </MenuGroup>
      ))}
    </Menu>
  );
});

const withOwn = (sizes: number[], own: number) =>
  [...new Set([...sizes, own])].sort((one, other) => one - other);

const Lanes = memo(function Lanes({ width, laneBits }: { width: number; laneBits: number }) {
  const { stored } = useSetup('stored');
  const problem = useResults(({ problems }) => problems.at(0));
  const sizes = withOwn(
    LANE_WIDTHS.filter((bits) => width % bits === 0),
    laneBits,
  );
  const options = bitOptions(sizes).map((option) =>
    option.value === UNEVEN ? { ...option, label: 'Uneven' } : option,
  );
  return (
    <PanelSection title="Lanes" action={<Examples />}>
      <div className="field-row">
        <Select
          label="Width"
          options={bitOptions(withOwn(WORD_WIDTHS, width))}
          value={width}
          onChange={setWordWidth}
        />
        <Select label="Lane width" options={options} value={laneBits} onChange={setLaneWidth} />
      </div>
      <details open={(problem && problem.field !== 'pattern') || undefined}>
        <summary>Widths and words as text</summary>
        <div className="field-column">
          <SetupField field="lanes" label="Widths from the left, like 5-6-5" />
          <SetupField field="a" label="Word A" />
          <SetupField field="b" label="Word B" />
          {problem?.message.includes('does not fit') && (
            <Advice action="Keep the low bits" onAct={fitWordsToLanes}>
              The word is wider than its lanes.
            </Advice>
          )}
          <Segmented
            label="Shown in memory"
            options={namedOptions(ROWS)}
            value={stored}
            onChange={(row) => change({ stored: row })}
          />
        </div>
      </details>
    </PanelSection>
  );
});

const Operation = memo(function Operation({ widest, count }: { widest: number; count: number }) {
  const setup = useSetup('job', 'way', 'sign', 'overflow', 'amount');
  const { job, sign, overflow, amount } = setup;
  const ways = Object.entries(OPERATION_FACTS[job].ways ?? {}).map(([value, label]) => ({
    value: value as OperationVariant,
    label,
  }));
  return (
    <PanelSection
      title="Operation"
      action={
        <Select
          label="Operation"
          hidesLabel
          options={OPERATION_OPTIONS}
          value={job}
          onChange={(chosen) => change({ job: chosen })}
        />
      }
    >
      {ways.length > 0 && (
        <Segmented
          label="Which way"
          hidesLabel
          options={ways}
          value={variantOf(setup) as OperationVariant}
          onChange={(way) => change({ way })}
        />
      )}
      {job === 'shift' && (
        <Slider
          label="Places"
          value={amount}
          min={0}
          max={Math.max(amount, widest - 1)}
          onChange={(places) => change({ amount: places }, 'amount')}
        />
      )}
      {job === 'permute' && (
        <SetupField
          field="pattern"
          label={`The lane to copy into each of ${count}, from the left. Empty reverses them.`}
        />
      )}
      <div className="field-row is-fitted">
        <Segmented
          label="Sign"
          hidesLabel
          options={namedOptions(SIGNS)}
          value={sign}
          onChange={(chosen) => change({ sign: chosen })}
        />
        <Segmented
          label="On overflow"
          hidesLabel
          options={namedOptions(OVERFLOWS)}
          value={overflow}
          disabled={!canOverflow(setup)}
          onChange={(chosen) => change({ overflow: chosen })}
        />
      </div>
    </PanelSection>
  );
});

export function WordPanel({ view }: { view: WordView }) {
  const { lanes, width } = view;
  return (
    <>
      <Lanes width={width} laneBits={isEven(lanes) ? lanes[0].bits : UNEVEN} />
      <Operation widest={Math.max(...lanes.map(({ bits }) => bits))} count={lanes.length} />
      {view.result && <EquivalentInstructions view={view} />}
    </>
  );
}
