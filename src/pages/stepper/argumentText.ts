import { STACK_TOP } from '../../engine/assembler/listing/addressSpace.ts';
import type { Convention } from '../../engine/dialects/conventions.ts';
import { ELEMENT_TYPES, TYPED } from '../../engine/machine/typedValues.ts';

/** The form of arguments is a view of the inputs' text, an entry to a row. */

/** `kind` is `plain`, `text`, a type such as `f32` for lanes, or one such as `u8[]` for an array. */
export interface ArgumentFields {
  kind: string;
  /** For an array: its number of elements, if that is more than are given. */
  length: string;
  values: string;
}

export const KIND_GROUPS: Record<string, [kind: string, label: string][]> = {
  'In the register': [['plain', 'number'], ...ELEMENT_TYPES.map((type): [string, string] => [type, type])],
  'In memory, with its address in the register': [
    ['text', 'text'],
    ...ELEMENT_TYPES.map((type): [string, string] => [`${type}[]`, `${type}[ ]`]),
  ],
};

export function fieldsOf(value: string): ArgumentFields {
  if (value.startsWith('"'))
    return { kind: 'text', length: '', values: value.slice(1).replace(/"$/, '').replaceAll('\\"', '"') };
  const [, written = '', length, values = ''] = TYPED.exec(value) ?? [];
  const type = ELEMENT_TYPES.find((candidate) => candidate === written.toLowerCase());
  if (!type) return { kind: 'plain', length: '', values: value };
  return { kind: length === undefined ? type : `${type}[]`, length: length ?? '', values: values.trim() };
}

export function valueTextOf({ kind, length, values }: ArgumentFields): string {
  // Quotes that are typed round a text are those of C, and no part of it.
  if (/^".*"$/.test(values) && (kind === 'text' || kind === 'plain'))
    return valueTextOf({ kind: 'text', length, values: values.slice(1, -1) });
  if (kind === 'text') {
    // A backslash at the end, on the way to an escape, must not swallow the closing mark.
    const escaped = values.replace(/\\.|["\\]/g, (found) => (found.length === 1 ? `\\${found}` : found));
    return `"${escaped}"`;
  }
  // These would start another entry.
  const safe = (values.startsWith('{') ? values.replaceAll('=', ':') : values)
    .replace(/[;="]/g, ' ')
    .replace(/,\s*$/, '')
    .trim();
  return kind === 'plain' ? safe : `${kind.replace('[]', `[${length}]`)}: ${safe}`.trim();
}

const stackSlotName = (slot: number, width: number) =>
  `[0x${(STACK_TOP + (slot * width) / 8).toString(16).toUpperCase()}]`;

const STACK_SLOTS = 16;

/** Where a function's whole numbers and pointers go, in order. */
export function generalPlaces({ arguments: registers }: Convention, width: number): string[] {
  return [...registers, ...Array.from({ length: STACK_SLOTS }, (_, slot) => stackSlotName(slot, width))];
}
