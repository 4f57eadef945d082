import { hexOf } from '../../engine/operators/operands.ts';
import type { Settings } from '../../engine/operators/settings.ts';
import { maskFor } from '../../engine/operators/softSimd/format.ts';
import { parametersOf, textOf, widthOf } from '../../engine/operators/task.ts';
import type { CatalogueEntry, Choices, Parameter } from '../../engine/operators/unit.ts';
import { capitalised } from '../../engine/text/phrases.ts';
import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import type { Field } from '../../ui/form/data.ts';
import { choiceField, inBits } from '../topics/fields.ts';
import { presentationOf } from './presentations.ts';
import { MAX_LIST_LENGTH, MAX_OPERAND_LENGTH } from './setup.ts';

/** A unit's parameters and operands, as the fields of its form. */

const SIGN_NAMES: Record<string, string> = { uu: 'Neither', us: 'Only b', su: 'Only a', ss: 'Both' };
const square = (side: string | number) => `${side} × ${side}`;

/** For each setting: its label, and how a value is written if not as it stands. */
const LABELS: Partial<Record<keyof Settings, [label: string, describe?: (value: never) => string]>> = {
  size: ['Lane width', inBits],
  sign: ['Sign', capitalised],
  signs: ['Signed', (mode: string) => SIGN_NAMES[mode]],
  shift: ['Shift right by s'],
  narrowing: ['On overflow', capitalised],
  multiplier: ['Multiplier'],
  bits: ['Bits in the multiplier'],
  reach: ['Longest shift', (reach: number) => `Up to ${reach}`],
  to: ['New lane width', inBits],
  start: ['First lane taken'],
  first: ['First register', (name: string) => name.toUpperCase()],
  pixel: ['Bits in a pixel'],
  picture: ['Picture', capitalised],
  area: ['Search area', square],
  block: ['Block', square],
  x: ['Block position x'],
  y: ['Block position y'],
  search: ['Search', capitalised],
  tolerance: ['Error allowed', (percent: number) => `${percent}%`],
  seed: ['Random seed'],
};

function parameterField(entry: CatalogueEntry, settings: Settings, parameter: Parameter): Field {
  const { name, value = settings[name] } = parameter;
  if (name === 'op')
    return { kind: 'choice', name, label: 'Operation', value, options: [...(entry.ops ?? [])] };
  const [common, describe] = LABELS[name] ?? [name];
  const label = presentationOf(entry).labels?.[name] ?? common;
  if ('min' in parameter)
    return { ...parameter, kind: 'slider', label, value: Number(value), shown: describe?.(value as never) };
  const field = choiceField(name, label, value as never, parameter.values as never[], describe);
  return name === 'size' ? { ...field, resets: { mask: USE_DEFAULT, to: 0, start: 0 } } : field;
}

function wordField(name: string, label: string, defaultValue: string, hint?: string): Field {
  return { kind: 'text', limit: MAX_OPERAND_LENGTH, name, label, defaultValue, hint };
}

export function fieldsOf(entry: CatalogueEntry, choices: Choices): Field[] {
  const { operands = [], stream } = entry;
  const { settings, size } = choices;
  const fields = parametersOf(entry, choices).map((parameter) => parameterField(entry, settings, parameter));
  fields.push(...(presentationOf(entry).fields ?? []));
  if (entry.hasMask)
    fields.push(wordField('mask', 'Mask, with 0 at each guard bit', hexOf(maskFor(size), widthOf(entry))));
  for (const operand of operands) {
    const { name, label = name, isDigits } = operand;
    const hint = `A word such as 0x6D, 0b1101101 or 109, or its lanes from the left${isDigits ? ', or digits with T for −1' : ''}.`;
    const defaultValue = textOf(operand, { ...choices, settings: { ...settings, [name]: USE_DEFAULT } });
    fields.push(wordField(name, label, defaultValue, operand === operands.at(-1) ? hint : undefined));
  }
  if (!stream) return fields;
  const { defaultValue, hasOpcodes } = stream;
  const hint = `A line for each cycle: a and b in hex, or their lanes with a bar between.${hasOpcodes ? ' Start with SAD.U/10 to choose an opcode and a lane width, or with CLR for a new sum.' : ''}`;
  return [
    ...fields,
    {
      kind: 'text',
      limit: MAX_LIST_LENGTH,
      name: 'words',
      label: 'Input words',
      defaultValue,
      rows: 5,
      hint,
    },
  ];
}
