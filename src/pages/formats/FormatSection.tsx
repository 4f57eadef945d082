import { memo } from 'react';
import type { Problem } from '../../engine/errors.ts';
import { MAX_FORMAT_LENGTH, MAX_HEADER_LENGTH } from '../../engine/formats/options.ts';
import { ABIS, type Format } from '../../engine/subwords/format.ts';
import { listed } from '../../engine/text/phrases.ts';
import { FORMAT_EXAMPLES } from '../../present/formats/examples.ts';
import { ABI_NAMES } from '../../present/formats/setup.ts';
import type { FormatsView } from '../../present/formats/types.ts';
import { Segmented, Select } from '../../ui/controls/Choice.tsx';
import { Menu, MenuGroup, MenuItem } from '../../ui/controls/Menu.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { currentValues, openExample, removeStrays, setLayout, textOf } from './edits.ts';
import { FieldEditor } from './FieldEditor.tsx';
import { change, useProblem, useSetup } from './store.ts';
import { TextEditor } from './TextEditor.tsx';
import { Links } from './ViewSections.tsx';

const BYTE_ORDER_OPTIONS = [
  { value: 'little', label: 'Little-endian' },
  { value: 'big', label: 'Big-endian' },
] as const;
const NUMBERING_OPTIONS = [
  { value: 'lsb0', label: 'On the right' },
  { value: 'msb0', label: 'On the left' },
] as const;

const LIST_HELP = [
  ['r:5 g:6 b:5', 'names and widths, from the left'],
  ['imm:s12', 'signed'],
  ['gain:q4.4', 'fixed point; uq4.4 is unsigned'],
  ['x:half', 'or bfloat16, e4m3, e5m2, float'],
  ['mode:2{off,on}', 'an enum'],
  ['op:7=0x63', 'a constant'],
  ['_:3', 'padding'],
  ['imm[4:1|11]', 'pieces of a field'],
  ['7:4 mode', 'a line that names its bits'],
];

const Examples = memo(function Examples() {
  return (
    <Menu label="Examples">
      {Object.entries(FORMAT_EXAMPLES).map(([group, examples]) => (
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

const Help = memo(function Help() {
  return (
    <details>
      <summary>What can I write or paste?</summary>
      <p className="reading">
        Paste a C struct, a SystemVerilog packed struct, an RFC’s diagram, WaveDrom JSON, or letters such as{' '}
        <code>rrrrrggggggbbbbb</code>. Or write a list:
      </p>
      <dl className="list-help">
        {LIST_HELP.map(([text, meaning]) => (
          <div key={text}>
            <dt className="mono">{text}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
});

function Rules({ format }: { format: Format }) {
  const { abi } = useSetup('abi');
  return (
    <Segmented
      label={`Rules for ${format.name ?? 'the struct'}`}
      options={ABIS.map((value) => ({ value, label: ABI_NAMES[value] }))}
      value={abi}
      onChange={(chosen) => change({ abi: chosen })}
    />
  );
}

/** A header has many structs, and the last is seldom the one that is wanted. */
function StructChoice({ structs }: { structs: string[] }) {
  const { struct } = useSetup('struct');
  const problem: (Problem & { structs?: string[] }) | undefined = useProblem('format');
  const names = problem ? (problem.structs ?? []) : structs;
  if (names.length < 2) return null;
  return (
    <Select
      label={`Struct or union, of ${names.length} in the text`}
      options={names.map((name) => ({ value: name, label: name }))}
      value={names.includes(struct) ? struct : names[names.length - 1]}
      onChange={(chosen) => change({ struct: chosen })}
    />
  );
}

export function FormatSection({ view: { format, structs, reading, view } }: { view: FormatsView }) {
  const setup = useSetup('format', 'byteOrder', 'numbering');
  const hasProblem = useProblem('format') !== undefined;

  function enter(text: string): void {
    // A paste that replaces the text brings its own conventions, as an RFC's diagram does.
    const isNew =
      !text.includes(setup.format.slice(0, 4)) && !text.endsWith(setup.format.slice(-4)) && text.length > 8;
    change({ format: text, ...(isNew && { byteOrder: 'auto', numbering: 'auto' }) }, 'format');
  }
  return (
    <PanelSection title="Format" action={<Examples />}>
      <TextEditor
        field="format"
        label="Format"
        text={setup.format}
        placeholder="r:5 g:6 b:5, or paste a struct"
        limit={MAX_HEADER_LENGTH}
        onChange={enter}
      />
      <StructChoice structs={structs} />
      {!hasProblem && <p className="reading">{reading}</p>}
      {format.notation === 'c' && <Rules format={format} />}
      <div className="field-row">
        <Select
          label="Byte order"
          options={BYTE_ORDER_OPTIONS}
          value={setup.byteOrder === 'auto' ? format.byteOrder : setup.byteOrder}
          onChange={(byteOrder) => change({ byteOrder })}
        />
        <Select
          label="Bit 0 is"
          options={NUMBERING_OPTIONS}
          value={setup.numbering === 'auto' ? format.numbering : setup.numbering}
          onChange={(numbering) => change({ numbering })}
        />
      </div>
      {view === 'layout' && !hasProblem && format.notation === 'c' && (
        <Advice action="Turn it into a list" onAct={() => setLayout(format)}>
          The rules place a struct’s fields, so they cannot be dragged.
        </Advice>
      )}
      {view === 'layout' && !hasProblem && format.notation !== 'c' && (
        <details>
          <summary>Rename, retype, add or remove a field</summary>
          <FieldEditor format={format} />
        </details>
      )}
      <Help />
    </PanelSection>
  );
}

export function ValuesSection({ view }: { view: FormatsView }) {
  const { format, areExamples, strays } = view;
  const { values } = useSetup('values');
  const problem = useProblem('values');
  const rows = Math.min(8, Math.max(3, values.split('\n').length));
  const writeExamples = () =>
    change({ values: textOf(new Map([...currentValues()].filter(([name]) => !strays.includes(name)))) });
  return (
    <PanelSection title="Values">
      <TextField
        label={`Such as ${format.fields[0].name.slice(0, 20)} = 1. A field that is left out is 0.`}
        rows={rows}
        value={values}
        limit={MAX_FORMAT_LENGTH}
        problem={problem}
        onChange={(text) => change({ values: text }, 'values')}
      />
      {areExamples && !problem && (
        <Advice action="Write them here" onAct={writeExamples}>
          {strays.length > 0 ? 'None of these names is a field, so the' : 'The'} picture has example values.
        </Advice>
      )}
      {!areExamples && strays.length > 0 && (
        <Advice action={strays.length === 1 ? 'Remove it' : 'Remove them'} onAct={removeStrays}>
          The format has no field {listed(strays, 3).replace(' and ', ' or ')}.
        </Advice>
      )}
      {!areExamples && !problem && <p className="reading">{view.packedText}</p>}
      {view.view === 'layout' && <Links view={view} />}
    </PanelSection>
  );
}
