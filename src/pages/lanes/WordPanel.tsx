import { Fragment, memo, useState } from 'react';
import { MAX_FORMAT_LENGTH } from '../../engine/formats/options.ts';
import {
  canOverflow,
  OPERATION_FACTS,
  type OperationVariant,
  variantOf,
  WORD_OPERATIONS,
} from '../../engine/lanes/operations.ts';
import { ROWS } from '../../engine/lanes/options.ts';
import {
  commonFloatOf,
  commonSignOf,
  floatIn,
  hasPadding,
  lanesAsList,
} from '../../engine/subwords/lanes.ts';
import { isEven } from '../../engine/subwords/layout.ts';
import { OVERFLOWS, SIGNS, type Sign } from '../../engine/subwords/meaning.ts';
import { FLOATS, type FloatId } from '../../engine/subwords/smallFloats.ts';
import { capitalised } from '../../engine/text/phrases.ts';
import { MAX_WORD_LENGTH } from '../../present/lanes/setup.ts';
import type { WordView } from '../../present/lanes/types.ts';
import { WORD_EXAMPLES } from '../../present/lanes/word/examples.ts';
import { type Option, Segmented, Select } from '../../ui/controls/Choice.tsx';
import { Menu, MenuGroup, MenuItem } from '../../ui/controls/Menu.tsx';
import { bitOptions, namedOptions } from '../../ui/controls/options.ts';
import { Slider } from '../../ui/controls/Slider.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { addressOf } from '../../ui/page/StepperLink.tsx';
import { EquivalentInstructions } from './EquivalentInstructions.tsx';
import { change, useProblem, useResults, useSetup } from './store.ts';
import {
  fitWordsToLanes,
  openExample,
  setFloatLanes,
  setLaneWidth,
  setSign,
  setWordWidth,
} from './wordEdits.ts';

const WORD_WIDTHS = [8, 16, 32, 64, 128, 256];
const LANE_WIDTHS = [1, 2, 4, 8, 16, 32, 64, 128];
const FLOAT_IDS = Object.keys(FLOATS) as FloatId[];
const OPERATION_OPTIONS = WORD_OPERATIONS.map((value) => ({ value, label: OPERATION_FACTS[value].name }));

function SetupField({ field, label }: { field: 'lanes' | 'a' | 'b' | 'pattern'; label: string }) {
  const value = useSetup(field)[field];
  const problem = useProblem(field);
  return (
    <TextField
      label={label}
      value={value}
      limit={field === 'lanes' ? MAX_FORMAT_LENGTH : MAX_WORD_LENGTH}
      rows={field === 'lanes' ? 3 : undefined}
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

/** The width of integer lanes, or the type of float ones. The last two only describe lanes that differ. */
type LaneKind = number | FloatId | 'uneven' | 'mixed';

interface LanesProps {
  width: number;
  laneKind: LaneKind;
  /** The lanes as a list of fields. */
  list: string;
  notes: string;
}

function laneOptions(width: number, own: LaneKind): Option<LaneKind>[] {
  const sizes = LANE_WIDTHS.filter((bits) => width % bits === 0);
  return [
    ...(own === 'uneven' || own === 'mixed' ? [{ value: own, label: capitalised(own) }] : []),
    ...bitOptions(typeof own === 'number' ? withOwn(sizes, own) : sizes).map((option) => ({
      ...option,
      group: 'Integers',
    })),
    ...FLOAT_IDS.map((value) => ({ value, label: FLOATS[value].title, group: 'Floats' })),
  ];
}

const choose = (kind: LaneKind) =>
  typeof kind === 'number' ? setLaneWidth(kind) : setFloatLanes(kind as FloatId);

const Lanes = memo(function Lanes({ width, laneKind, list, notes }: LanesProps) {
  const { stored } = useSetup('stored');
  const problem = useResults(({ problems }) => problems.at(0));
  const options = laneOptions(width, laneKind);
  // A mistake opens the fields, and they stay open once it is put right.
  const [isOpen, setOpen] = useState(false);
  return (
    <PanelSection title="Lanes" action={<Examples />}>
      <div className="field-row">
        <Select
          label="Width"
          options={bitOptions(withOwn(WORD_WIDTHS, width))}
          value={width}
          onChange={setWordWidth}
        />
        <Select label="Each lane" options={options} value={laneKind} onChange={choose} />
      </div>
      {notes && <p className="hint">{notes}</p>}
      <details
        open={isOpen || (problem && problem.field !== 'pattern')}
        onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      >
        <summary>Format and words as text</summary>
        <div className="field-column">
          <SetupField
            field="lanes"
            label="Widths from the left, like 5-6-5, or a format, like r:5 g:6 b:s5"
          />
          {(['a', 'b'] as const).map((row) => (
            <Fragment key={row}>
              <SetupField field={row} label={`Word ${row.toUpperCase()}`} />
              {problem?.field === row && problem.message.includes('does not fit in') && (
                <Advice action="Keep the low bits" onAct={fitWordsToLanes}>
                  The word is wider than its lanes.
                </Advice>
              )}
            </Fragment>
          ))}
          <Segmented
            label="Shown in memory"
            options={namedOptions(ROWS)}
            value={stored}
            onChange={(row) => change({ stored: row })}
          />
        </div>
      </details>
      <a className="link lanes-as-format" href={addressOf('formats', { format: list })}>
        Open these lanes in Formats
      </a>
    </PanelSection>
  );
});

interface OperationProps {
  widest: number;
  count: number;
  /** Absent if the lanes differ. */
  sign?: Sign;
  areFloats: boolean;
}

const FLOAT_OVERFLOWS = [
  { value: 'wrap', label: 'Overflow' },
  { value: 'saturate', label: 'Saturate' },
] as const;

const Operation = memo(function Operation({ widest, count, sign, areFloats }: OperationProps) {
  const setup = useSetup('job', 'way', 'sign', 'lanes', 'overflow', 'amount');
  const { job, overflow, amount } = setup;
  // Bare widths take the saved sign, which is then shown before the engine has answered.
  const shownSign = /\p{L}/u.test(setup.lanes) ? sign : setup.sign;
  const roundsToNearest = areFloats && job === 'average';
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
      {ways.length > 0 && !roundsToNearest && (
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
        {!areFloats && (
          <Segmented
            label="Sign"
            hidesLabel
            options={namedOptions(SIGNS)}
            value={shownSign as Sign}
            onChange={setSign}
          />
        )}
        <Segmented
          label="On overflow"
          hidesLabel
          options={areFloats ? FLOAT_OVERFLOWS : namedOptions(OVERFLOWS)}
          value={overflow}
          disabled={!canOverflow(setup)}
          onChange={(chosen) => change({ overflow: chosen })}
        />
      </div>
    </PanelSection>
  );
});

export function WordPanel({ view }: { view: WordView }) {
  const { lanes, width, notes } = view;
  const hasOneKind = isEven(lanes) && !hasPadding(view);
  const integers = lanes.some(floatIn) ? 'mixed' : lanes[0].bits;
  return (
    <>
      <Lanes
        width={width}
        laneKind={hasOneKind ? (commonFloatOf(lanes) ?? integers) : 'uneven'}
        list={lanesAsList(view)}
        notes={notes.join(' ')}
      />
      <Operation
        widest={Math.max(...lanes.map(({ bits }) => bits))}
        count={lanes.length}
        sign={commonSignOf(lanes)}
        areFloats={lanes.every(floatIn)}
      />
      {view.result && <EquivalentInstructions view={view} />}
    </>
  );
}
