import type { Field } from './types.ts';

/** In a text field: whatever the picture opens with. */
export const USUAL = 'usual';

export const inBits = (bits: number) => `${bits} bits`;
export const capitalised = (word: string) => word[0].toUpperCase() + word.slice(1);

export function choiceField<Value extends string | number>(
  name: string,
  label: string,
  value: Value,
  values: readonly Value[],
  labelOf: (value: Value) => string = String,
): Field & { kind: 'choice' } {
  return {
    kind: 'choice',
    name,
    label,
    value,
    options: values.map((own) => ({ value: own, label: labelOf(own) })),
  };
}

export const advanced = (field: Field): Field => ({ ...field, isAdvanced: true });
