import type { Field } from '../../ui/form/data.ts';

export const inBits = (bits: number) => `${bits} bits`;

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
