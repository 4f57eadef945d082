import { notify } from '../../browser/notices.ts';
import { attempt } from '../../engine/errors.ts';
import { NOTATION_NAMES } from '../../engine/formats/options.ts';
import { parseValue, valueText } from '../../engine/subwords/fieldValues.ts';
import { type Format, readField, writeField } from '../../engine/subwords/format.ts';
import { withBoundary, withSegmentMoved } from '../../engine/subwords/formatEdits.ts';
import { formatAsList } from '../../engine/subwords/formatList.ts';
import { assignmentsIn, valuesAsText } from '../../engine/subwords/valueList.ts';
import type { FormatEdits } from '../../figures/format/Controls.tsx';
import type { FormatExample } from '../../present/formats/examples.ts';
import { DEFAULT_FORMATS, type FormatsSetup } from '../../present/formats/setup.ts';
import type { FormatsView } from '../../present/formats/types.ts';
import { formatsDocument } from './saved.ts';
import { change, currentSetup, useResults } from './store.ts';

const shown = () => useResults.getState().view as FormatsView;

/** The text of each value, by name. It is read from the document, since the picture may be an edit behind. */
export function currentValues(): Map<string, string> {
  const { format, values, areExamples } = shown();
  const given = attempt('values', () => assignmentsIn(currentSetup().values)).value ?? [];
  const isKnown = given.some(({ name }) => format.fields.some((field) => field.name === name));
  const examples =
    areExamples && !isKnown ? format.fields.map(({ name }, index) => ({ name, value: values[index] })) : [];
  return new Map([...examples, ...given].map(({ name, value }) => [name, value]));
}

export const textOf = (values: Map<string, string>) =>
  valuesAsText(Array.from(values, ([name, value]) => ({ name, value })));

function setValue(index: number, raw: bigint, merge?: string): void {
  const field = shown().format.fields[index];
  // All NaNs have the same text, so a NaN is kept as its bits.
  const text = valueText(field, raw).replace('NaN', `0x${raw.toString(16)}`);
  change({ values: textOf(currentValues().set(field.name, text)) }, merge);
}

function flipBit(bit: number): void {
  const { fields } = shown().format;
  const index = fields.findIndex(({ pieces }) =>
    pieces.some(({ offset, bits }) => bit >= offset && bit < offset + bits),
  );
  const field = fields[index];
  const raw = attempt('values', () => parseValue(field, currentValues().get(field.name) ?? '0')).value ?? 0n;
  setValue(index, readField(writeField(0n, field, raw) ^ (1n << BigInt(bit)), field));
}

/** Only a list can say every layout, so an edit in the picture turns any other text into one. */
export function setLayout(
  layout: Pick<Format, 'bits' | 'fields'>,
  more: Partial<FormatsSetup> = {},
  merge?: string,
): void {
  const { notation, byteOrder, numbering } = shown().format;
  const { format } = currentSetup();
  if (notation !== 'list')
    notify(`The text was ${NOTATION_NAMES[notation]}, and is now a list. Undo brings it back.`);
  else if (/#|\/\/|@|^\s*\[?\d/m.test(format))
    notify('The list is written anew. Undo brings back your own text.');
  change(
    { format: formatAsList(layout), ...(notation !== 'list' && { byteOrder, numbering }), ...more },
    merge,
  );
}

export const FORMAT_EDITS: FormatEdits = {
  setValue: (index, raw) => setValue(index, raw, 'value'),
  flipBit,
  moveBoundary: (segment, offset) => setLayout(withBoundary(shown().format, segment, offset), {}, 'boundary'),
  moveSegment: (from, to) => setLayout(withSegmentMoved(shown().format, from, to)),
};

export function removeStrays(): void {
  const values = currentValues();
  for (const name of shown().strays) values.delete(name);
  change({ values: textOf(values) });
}

export function openExample({ title: _, ...example }: FormatExample): void {
  const { view, target, fill, language, bytes: pasted } = currentSetup();
  // Someone who has pasted bytes is looking for the format to read them with.
  const bytes = view === 'unpack' ? pasted : DEFAULT_FORMATS.bytes;
  formatsDocument
    .getState()
    .open({ ...DEFAULT_FORMATS, view, target, fill, language, bytes, values: '', ...example });
}
