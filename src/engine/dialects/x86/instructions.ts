import type { Cursor } from '../../assembler/cursor.ts';
import type { Example, Field, Instruction } from '../../assembler/dialect.ts';
import { label } from '../../assembler/fields.ts';
import type { ListingScope, Operand } from '../../assembler/listing/instructionSet.ts';
import { BadValue, Misfit } from '../../assembler/listing/instructionSet.ts';
import type { Action, Label, Source } from '../../machine/operation.ts';
import type { Registers } from '../../machine/registers.ts';
import { eitherOf } from '../../text/phrases.ts';
import { isMemory } from '../x86-64/addresses.ts';
import { exampleOf } from '../x86-64/examples/examples.ts';
import { operandTexts } from '../x86-64/examples/operandTexts.ts';
import { kindsOf } from '../x86-64/operands.ts';
import { kindOfRegister } from '../x86-64/registers.ts';
import { scopeWithoutSymbols } from '../x86-64/scope.ts';
import { readOperand } from './operands.ts';
import type { NotedForm } from './threeDNow.ts';

/** Makes a form of the table into an instruction that the papers' assembler reads. */

/** A label is read by its own field, so no form asks the scope for one. */
const scopeOf = (registers: Registers, index?: number): ListingScope =>
  scopeWithoutSymbols(registers, 32, (name) => ({ name, packet: -1 }), index);

const TARGET: Field<Label> = {
  name: 'label',
  read(cursor) {
    if (cursor.peek(1) && !cursor.skip('near')) cursor.skip('short');
    return label('label').read(cursor);
  },
};

function whyNot(text: string, operand: Operand, { values }: Cursor): string {
  const kinds = kindsOf(operand.name);
  const first = (values[0] as Source | undefined)?.width;
  const [, width] = /^r(\d+)$/.exec(kindOfRegister(text) ?? '') ?? [];
  if (width && kinds.includes(`r${first}`)) return `The operands differ in size: ${first} and ${width} bits.`;
  return `This operand must be ${eitherOf(kinds)}.`;
}

function readAs(operand: Operand, cursor: Cursor): unknown {
  const text = operand.isOptional && !cursor.peek() ? '' : readOperand(cursor);
  if (isMemory(text) && cursor.values.some((value) => (value as Source).kind === 'memory'))
    cursor.refuse('Only one operand can be memory.', true);
  try {
    return operand.read(text, scopeOf(cursor.registers));
  } catch (misfit) {
    if (misfit instanceof BadValue) cursor.refuse(misfit.message, true);
    if (misfit instanceof Misfit) cursor.refuse(whyNot(text, operand, cursor));
    throw misfit;
  }
}

function fieldOf(form: NotedForm, operand: Operand, position: number): Field {
  const { name, isOptional } = operand;
  if (name === 'label') return TARGET;
  const textFor: Field['textFor'] = (wanted) => operandTexts(form, false, 32, wanted)[position];
  return {
    name,
    isOptional,
    textFor: name === 'imm8' ? textFor : undefined,
    read: (cursor) => readAs(operand, cursor),
  };
}

/** The last field reads no text. It gives what builds the form, since `build` is not told the program's registers. */
function builderOf(form: NotedForm): Field<(index: number) => Action> {
  function read(cursor: Cursor): (index: number) => Action {
    const values = [...cursor.values];
    const buildAt = (index: number) => form.build(values, scopeOf(cursor.registers, index));
    // Only these two have operands that may not go together.
    if (/^enter$|gather/.test(form.name)) checkBuild(cursor, buildAt);
    return buildAt;
  }
  return { name: '', read };
}

function checkBuild(cursor: Cursor, buildAt: (index: number) => Action): void {
  try {
    buildAt(0);
  } catch (misfit) {
    if (misfit instanceof Misfit) cursor.refuse(misfit.message, true);
    throw misfit;
  }
}

/** There are thousands, and a program uses a few. So each makes its fields and its example when they are first read. */
export function instructionOf(form: NotedForm): Instruction {
  const { name, summary, note, operands } = form;
  let fields: Field[] | undefined;
  let example: Example | undefined;
  return {
    name,
    summary,
    note,
    get fields() {
      fields ??= [...operands.map((operand, position) => fieldOf(form, operand, position)), builderOf(form)];
      return fields;
    },
    get example() {
      if (example) return example;
      const { operands: texts, ...rest } = exampleOf(form, 32);
      example = { ...rest, fields: [...texts, ''] };
      return example;
    },
    build: (values, _, index) => (values.at(-1) as (index: number) => Action)(index),
  };
}
