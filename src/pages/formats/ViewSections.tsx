import { LANGUAGE_IDS, LANGUAGE_NAMES } from '../../engine/compiler/options.ts';
import {
  MAX_BYTES_LENGTH,
  MAX_FORMAT_LENGTH,
  NETWORK_ORDER_NOTE,
  type Reading,
  WORD_SIZES,
} from '../../engine/formats/options.ts';
import { byteCountOf } from '../../engine/subwords/format.ts';
import { SIGNS } from '../../engine/subwords/meaning.ts';
import { counted } from '../../engine/text/phrases.ts';
import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import { BarList } from '../../figures/bars/BarList.tsx';
import { RANGE_EXAMPLES, TARGET_EXAMPLES } from '../../present/formats/examples.ts';
import {
  type FormatsSetup,
  MAX_ARRAY_COUNT,
  MAX_VALUE_BITS,
  SCHEME_NAMES,
} from '../../present/formats/setup.ts';
import type { FormatsView } from '../../present/formats/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Checkbox, Segmented, Select } from '../../ui/controls/Choice.tsx';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import { bitOptions, namedOptions } from '../../ui/controls/options.ts';
import { NumberField, TextField } from '../../ui/controls/TextField.tsx';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { addressOf } from '../../ui/page/StepperLink.tsx';
import { openExample } from './edits.ts';
import { change, useIsStale, useProblem, useSetup } from './store.ts';
import { TextEditor } from './TextEditor.tsx';

/** The part of the panel that belongs to one view. */

interface SectionProps {
  view: FormatsView;
}

const READING_NAMES: Record<Reading, string> = {
  bytes: 'Bytes in order',
  hex: 'Hex number',
  decimal: 'Decimal number',
  binary: 'Binary number',
};
const FILL_OPTIONS = [
  { value: 'repeat', label: 'Scale it: repeat its bits below' },
  { value: 'zeros', label: 'Scale it: zeros below' },
  { value: 'number', label: 'Keep its number' },
] as const;

export function Links({ view: { links = [] } }: SectionProps) {
  return (
    links.length > 0 && (
      <div className="format-links">
        {links.map(({ label, page, state }) => (
          <a key={label} className="button" href={addressOf(page, state)}>
            {label}
          </a>
        ))}
      </div>
    )
  );
}

export function BytesSection({ view: { data, format } }: SectionProps) {
  const { bytes, start } = useSetup('bytes', 'start');
  const isStale = useIsStale();
  const size = byteCountOf(format);
  const isGiven = bytes.trim() !== '';
  const more = data && !isStale ? data.length - size : 0;
  return (
    <PanelSection title="Bytes to unpack">
      <TextEditor
        field="bytes"
        label="Bytes to unpack"
        text={bytes}
        limit={MAX_BYTES_LENGTH}
        placeholder="Paste hex bytes, a hex dump or a number"
        onChange={(text) => change({ bytes: text, readAs: 'auto' }, 'bytes')}
      />
      {data && !isStale && (
        <p className="reading">
          {isGiven ? data.sentence : 'Until you paste some, these are the bytes of the packed values.'}
          {more > 0 && ` The picture shows ${counted(size, 'byte')} of them, from byte ${start}.`}
        </p>
      )}
      {isGiven && format.notes.includes(NETWORK_ORDER_NOTE) && (
        <Advice action="Read them as big-endian" onAct={() => change({ byteOrder: 'big' })}>
          Do these bytes come from a network?
        </Advice>
      )}
      {data && isGiven && data.readings.length > 1 && (
        <Select
          label="Read it as"
          options={data.readings.map((value) => ({ value, label: READING_NAMES[value] }))}
          value={data.reading}
          onChange={(readAs) => change({ readAs })}
        />
      )}
      {isGiven && (more > 0 || start > 0) && (
        <div className="field-row format-records">
          <NumberField
            label="Start at byte"
            value={start}
            max={MAX_BYTES_LENGTH}
            onChange={(byte) => change({ start: byte }, 'start')}
          />
          <Button disabled={start === 0} onClick={() => change({ start: Math.max(0, start - size) })}>
            Previous
          </Button>
          <Button disabled={start + size > more} onClick={() => change({ start: start + size })}>
            Next
          </Button>
        </div>
      )}
    </PanelSection>
  );
}

export function TargetSection({ view }: SectionProps) {
  const { target, fill } = useSetup('target', 'fill');
  const examples = (
    <Menu label="Pixels">
      {Object.entries(TARGET_EXAMPLES).map(([title, text]) => (
        <MenuItem key={title} onSelect={() => change({ target: text })}>
          {title}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <PanelSection title="Convert to" action={examples}>
      <TextEditor
        field="target"
        label="Second format"
        text={target}
        placeholder="A format with the same names"
      />
      <Select
        label="When an unsigned field changes its width"
        options={FILL_OPTIONS}
        value={fill}
        onChange={(chosen) => change({ fill: chosen })}
      />
      {view.view === 'convert' && (
        <div className="format-links">
          <Button onClick={() => change({ view: 'code', codeFor: 'conversion' })}>Take the code</Button>
          <Links view={view} />
        </div>
      )}
    </PanelSection>
  );
}

function WordSize() {
  const { wordBits } = useSetup('wordBits');
  return (
    <Select
      label="Word"
      options={bitOptions(WORD_SIZES)}
      value={wordBits}
      onChange={(bits) => change({ wordBits: bits })}
    />
  );
}

export function ArraySection({ view }: SectionProps) {
  const { scheme, count, valueBits, sign, items } = useSetup('scheme', 'count', 'valueBits', 'sign', 'items');
  const [tooWide, badItem] = [useProblem('valueBits'), useProblem('items')];
  const schemes = Object.entries(SCHEME_NAMES).map(([value, label]) => ({
    value: value as FormatsSetup['scheme'],
    label,
  }));
  return (
    <>
      <PanelSection title="Array">
        <Select
          label="Packing"
          options={schemes}
          value={scheme}
          onChange={(chosen) => change({ scheme: chosen })}
        />
        {scheme !== 'int4' && (
          <>
            <div className="field-row">
              <NumberField
                label="Values"
                value={count}
                min={1}
                max={MAX_ARRAY_COUNT}
                onChange={(typed) => change({ count: typed }, 'count')}
              />
              <NumberField
                label="Bits each"
                value={valueBits}
                min={1}
                max={MAX_VALUE_BITS}
                problem={tooWide}
                onChange={(bits) => change({ valueBits: bits }, 'valueBits')}
              />
              <WordSize />
            </div>
            <Segmented
              label="Sign"
              hidesLabel
              options={namedOptions(SIGNS)}
              value={sign}
              onChange={(chosen) => change({ sign: chosen })}
            />
          </>
        )}
        <TextField
          label="Its first values. The rest are examples."
          rows={2}
          value={items}
          limit={MAX_FORMAT_LENGTH}
          problem={badItem}
          onChange={(text) => change({ items: text }, 'items')}
        />
        <Links view={view} />
      </PanelSection>
      {view.bars && (
        <PanelSection title="Room for the whole array">
          <BarList bars={view.bars} />
        </PanelSection>
      )}
    </>
  );
}

export function RangesSection({ view }: SectionProps) {
  const { ranges, bias, guard } = useSetup('ranges', 'bias', 'guard');
  const isStale = useIsStale();
  const { choice } = view;
  const examples = (
    <Menu label="Ranges to try">
      {RANGE_EXAMPLES.map((example) => (
        <MenuItem key={example.title} onSelect={() => openExample(example)}>
          {example.title}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <PanelSection title="Ranges" action={examples}>
      <TextEditor
        field="ranges"
        label="Ranges"
        text={ranges === USE_DEFAULT ? (view.ranges ?? '') : ranges}
        placeholder="day 1..31"
      />
      {ranges === USE_DEFAULT ? (
        <p className="reading">
          These are all that your format’s fields can hold. Narrow them to the values that you need.
        </p>
      ) : (
        <Advice action="Start again from the format" onAct={() => change({ ranges: USE_DEFAULT })}>
          Write <code>day 1..31</code>, <code>volts 0..5 step 0.01</code> or <code>{'mode {off, on}'}</code>.
        </Advice>
      )}
      <WordSize />
      <Checkbox isOn={bias === 1} onChange={(isOn) => change({ bias: Number(isOn) })}>
        Count from the least value, if that saves a bit
      </Checkbox>
      <Checkbox isOn={guard === 1} onChange={(isOn) => change({ guard: Number(isOn) })}>
        Leave a guard bit above each field, for its carry
      </Checkbox>
      <Button
        isPrimary
        disabled={isStale || !choice}
        onClick={() => change({ format: choice, view: 'layout', byteOrder: 'auto', numbering: 'auto' })}
      >
        Use the chosen layout
      </Button>
      <Links view={view} />
    </PanelSection>
  );
}

const SUBJECT_OPTIONS = [
  { value: 'fields', label: 'The fields' },
  { value: 'conversion', label: 'The conversion' },
] as const;

export function CodeSection() {
  const { language, codeFor } = useSetup('language', 'codeFor');
  const languages = LANGUAGE_IDS.map((value) => ({ value, label: LANGUAGE_NAMES[value] }));
  return (
    <PanelSection
      title="Code"
      action={
        <Select
          label="Language"
          hidesLabel
          options={languages}
          value={language}
          onChange={(chosen) => change({ language: chosen })}
        />
      }
    >
      <Segmented
        label="Code for"
        hidesLabel
        options={SUBJECT_OPTIONS}
        value={codeFor}
        onChange={(chosen) => change({ codeFor: chosen })}
      />
    </PanelSection>
  );
}

/** The picture has no room for every value of a large format. */
export function UnpackedSection({ view: { data } }: SectionProps) {
  if (useIsStale() || !data) return null;
  return (
    <PanelSection
      title="Unpacked"
      action={
        <Button onClick={() => change({ values: data.values, view: 'layout' })}>Edit these values</Button>
      }
    >
      <dl className="list-help is-values mono">
        {data.rows.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </PanelSection>
  );
}
