import type { Cursor, Scope } from '../../assembler/cursor.ts';
import type { Example, Field, Instruction } from '../../assembler/dialect.ts';
import { label } from '../../assembler/fields.ts';
import type { Token } from '../../assembler/lexer.ts';
import type { ListingScope, Operand } from '../../assembler/listing/instructionSet.ts';
import { BadValue, Misfit } from '../../assembler/listing/instructionSet.ts';
import type { Action, Label, Source } from '../../machine/operation.ts';
import type { Registers } from '../../machine/registers.ts';
import { eitherOf } from '../../text/phrases.ts';
import { isMemory } from '../x86-64/addresses.ts';
import { exampleOf, type WrittenExample } from '../x86-64/examples/examples.ts';
import { operandTexts } from '../x86-64/examples/operandTexts.ts';
import { kindsOf } from '../x86-64/operands.ts';
import { kindOfRegister } from '../x86-64/registers.ts';
import { scopeWithoutSymbols } from '../x86-64/scope.ts';
import { mayBe, readOperand } from './operands.ts';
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

/** A search through the forms reads only the fields, and the inputs take far longer to choose. */
function lazyExample(form: NotedForm): Example {
  let chosen: WrittenExample | undefined;
  const whole = () => {
    chosen ??= exampleOf(form, 32);
    return chosen;
  };
  return {
    fields: [...operandTexts(form, false, 32), ''],
    get inputs() {
      return whole().inputs;
    },
    get before() {
      return whole().before;
    },
    get after() {
      return whole().after;
    },
  };
}

/** There are two thousand, and a program uses a few. So each makes its fields and its example when they are first read. */
class FormInstruction implements Instruction {
  readonly name: string;
  readonly summary: string;
  readonly note?: string;
  private readonly form: NotedForm;
  private kinds?: string[][];
  private madeFields?: Field[];
  private madeExample?: Example;

  constructor(form: NotedForm) {
    this.name = form.name;
    this.summary = form.summary;
    this.note = form.note;
    this.form = form;
  }

  get fields(): Field[] {
    const { form } = this;
    this.madeFields ??= [
      ...form.operands.map((operand, position) => fieldOf(form, operand, position)),
      builderOf(form),
    ];
    return this.madeFields;
  }

  get example(): Example {
    this.madeExample ??= lazyExample(this.form);
    return this.madeExample;
  }

  mayFit(tokens: readonly Token[], { constants }: Scope): boolean {
    this.kinds ??= this.form.operands.map(({ name }) => kindsOf(name));
    return (
      mayBe(tokens[0], this.kinds[0], constants) &&
      (this.form.operands.at(-1)?.isOptional || mayBe(tokens.at(-1), this.kinds.at(-1), constants))
    );
  }

  build(values: unknown[], _: unknown, index: number): Action {
    return (values.at(-1) as (index: number) => Action)(index);
  }
}

export const instructionOf = (form: NotedForm): Instruction => new FormInstruction(form);
