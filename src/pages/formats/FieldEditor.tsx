import { useState } from 'react';
import { MAX_FIELD_NAME_LENGTH } from '../../engine/formats/options.ts';
import { type Format, type FormatField, MAX_FORMAT_BITS } from '../../engine/subwords/format.ts';
import { leastBitsOf, withField, withNewField, withoutField } from '../../engine/subwords/formatEdits.ts';
import { FLOATS, type FloatId } from '../../engine/subwords/smallFloats.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Select } from '../../ui/controls/Choice.tsx';
import { NumberField, TextField } from '../../ui/controls/TextField.tsx';
import { useDraft } from '../../ui/controls/useDraft.ts';
import { currentValues, setLayout, textOf } from './edits.ts';

const TYPES: Record<string, string> = {
  unsigned: 'Unsigned',
  signed: 'Signed',
  ufixed: 'Unsigned fixed point',
  fixed: 'Signed fixed point',
  ...Object.fromEntries(Object.entries(FLOATS).map(([id, { title }]) => [id, title])),
  enum: 'Enum',
  constant: 'Constant',
};

function typeIdOf({ type, isSigned }: FormatField): string {
  if (type.kind === 'integer') return isSigned ? 'signed' : 'unsigned';
  if (type.kind === 'fixed') return isSigned ? 'fixed' : 'ufixed';
  return type.kind === 'float' ? type.float : type.kind;
}

function typedAs(id: string, { bits }: FormatField): Partial<FormatField> {
  const isSigned = id === 'signed' || id === 'fixed';
  if (id in FLOATS)
    return { isSigned, bits: FLOATS[id as FloatId].bits, type: { kind: 'float', float: id as FloatId } };
  if (id.endsWith('fixed')) return { isSigned, type: { kind: 'fixed', fractionBits: Math.floor(bits / 2) } };
  if (id === 'enum')
    return {
      isSigned,
      type: { kind: 'enum', members: ['off', 'on'].map((name, value) => ({ name, value: BigInt(value) })) },
    };
  return { isSigned, type: id === 'constant' ? { kind: 'constant', value: 0n } : { kind: 'integer' } };
}

function NameField({ format, index }: { format: Format; index: number }) {
  const { name } = format.fields[index];
  const faultOf = (text: string) => {
    if (text.trim() === '') return 'A field needs a name.';
    return format.fields.some((field, other) => other !== index && field.name === text.trim())
      ? 'Another field has that name.'
      : undefined;
  };
  function rename(to: string): void {
    const values = new Map(Array.from(currentValues(), ([own, value]) => [own === name ? to : own, value]));
    setLayout(withField(format, index, { name: to }), { values: textOf(values) }, 'name');
  }
  const { text, enter, handlers } = useDraft({
    value: name,
    read: (typed) => (faultOf(typed) ? undefined : typed.trim()),
    onChange: rename,
  });
  const message = text === undefined ? undefined : faultOf(text);
  return (
    <TextField
      label="Name"
      value={text ?? name}
      limit={MAX_FIELD_NAME_LENGTH}
      problem={message ? { message } : undefined}
      onChange={enter}
      {...handlers}
    />
  );
}

/** Does with a form what the list's text can do. */
export function FieldEditor({ format }: { format: Format }) {
  const [chosen, setChosen] = useState(0);
  // A list is written from the left, so that is the order in which an edit leaves the fields.
  const topOf = (at: number) => Math.max(...format.fields[at].pieces.map(({ offset }) => offset));
  const order = format.fields.map((_, at) => at).sort((one, other) => topOf(other) - topOf(one));
  const place = Math.min(chosen, order.length - 1);
  const index = order[place];
  const field = format.fields[index];
  const least = leastBitsOf(field);
  const most = MAX_FORMAT_BITS - format.bits + field.bits;
  const isInPieces = field.pieces.length > 1 || field.pieces[0].from > 0;
  const fits = (id: string) =>
    !(id in FLOATS) ||
    (isInPieces ? FLOATS[id as FloatId].bits === field.bits : FLOATS[id as FloatId].bits <= most);
  const edit = (changes: Partial<FormatField>, merge?: string) =>
    setLayout(withField(format, index, changes), {}, merge);

  function add(): void {
    let number = format.fields.length;
    while (format.fields.some(({ name }) => name === `f${number}`)) number++;
    const layout = withNewField(format, `f${number}`);
    setChosen(layout.fields.filter(({ offset }) => offset > (layout.fields.at(-1)?.offset ?? 0)).length);
    setLayout(layout);
  }

  function remove(): void {
    const values = currentValues();
    values.delete(field.name);
    setLayout(withoutField(format, index), { values: textOf(values) });
  }

  return (
    <div className="field-column">
      <div className="field-row">
        <Select
          label="Field"
          options={order.map((at, value) => ({ value, label: format.fields[at].name }))}
          value={place}
          onChange={setChosen}
        />
        <NameField key={place} format={format} index={index} />
      </div>
      <div className="field-row">
        <Select
          label="Type"
          options={Object.entries(TYPES).flatMap(([value, label]) => (fits(value) ? { value, label } : []))}
          value={typeIdOf(field)}
          onChange={(id) => edit(typedAs(id, field))}
        />
        {least !== undefined && (
          <NumberField
            key={place}
            label="Bits"
            value={field.bits}
            min={least}
            max={most}
            onChange={(bits) => edit({ bits }, 'bits')}
          />
        )}
      </div>
      <div className="field-row">
        <Button disabled={format.bits > MAX_FORMAT_BITS - 4} onClick={add}>
          Add a field
        </Button>
        <Button disabled={format.fields.length === 1} onClick={remove}>
          Remove it
        </Button>
      </div>
    </div>
  );
}
