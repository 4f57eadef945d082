import type { Form, FormExample } from '../../../assembler/listing/instructionSet.ts';
import { placesIn } from '../../../machine/operation.ts';
import { Registers } from '../../../machine/registers.ts';
import type { LaneParameters } from '../../../subwords/meaning.ts';
import { kindsOf } from '../operands.ts';
import { FLAGS, REGISTER_FILES, registerFilesFor } from '../registers.ts';
import { scopeWithoutSymbols } from '../scope.ts';
import { inputsFor } from './inputs.ts';
import { LABEL_NAME, operandTexts } from './operandTexts.ts';

/** A form's examples follow from the kinds of its operands, and from the assignments that it builds. */

export interface WrittenExample {
  operands: string[];
  inputs: string;
  /** Lines that come before and after the instruction. */
  before?: string;
  after?: string;
}

const WIDE = registerFilesFor();
const [AVX2_REGISTERS, AVX512_REGISTERS] = [REGISTER_FILES, WIDE].map((files) => new Registers(files, true));

export function exampleOf(
  form: Form,
  mode: 32 | 64,
  inMemory = false,
  wanted?: LaneParameters,
): WrittenExample {
  const operands = operandTexts(form, inMemory, mode, wanted);
  const registers = registerFilesFor(operands.join(' ')) === WIDE ? AVX512_REGISTERS : AVX2_REGISTERS;
  const scope = scopeWithoutSymbols(registers, mode, (name) => ({ name, packet: 0 }));
  const values = form.operands.map((operand, index) => operand.read(operands[index], scope));
  const action = form.build(values, scope);
  if (/^(?:jmp|call)$/.test(form.name) && operands[0] !== LABEL_NAME) {
    const before = `mov ${operands[0]}, OFFSET ${LABEL_NAME}`;
    return { operands, before, after: `${LABEL_NAME}:`, inputs: inMemory ? 'rsi = 0x100' : '' };
  }

  const inputs = inputsFor(form, values, action, mode === 64, wanted);
  const after = operands.includes(LABEL_NAME) ? `${LABEL_NAME}:` : undefined;
  const read = placesIn({ ...action, assignments: [] }).concat(
    action.assignments.flatMap(({ sources }) => sources),
  );
  const readsFlags = read.some(
    (place) => place.kind === 'register' && FLAGS.some((flag) => flag === place.name),
  );
  if (!readsFlags) return { operands, inputs: inputs.join('\n'), after };
  return { operands, inputs: ['edx = 3', 'edi = 5', ...inputs].join('\n'), before: 'cmp edx, edi', after };
}

/** The form on registers, and then on memory if it takes either. */
export function examplesOf(form: Form, wanted?: LaneParameters): FormExample[] {
  const takesEither = form.operands.some(({ name }) => kindsOf(name).length > 1);
  return (takesEither ? [false, true] : [false]).map((inMemory) => {
    const { operands, inputs, before, after } = exampleOf(form, 64, inMemory, wanted);
    const instruction = `${form.name} ${operands.join(', ')}`.trim();
    return { source: [before, instruction, after].filter(Boolean).join('\n'), inputs };
  });
}
