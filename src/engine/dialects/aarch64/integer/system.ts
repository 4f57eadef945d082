import {
  BadValue,
  checkedRange,
  type Form,
  form,
  type ListingScope,
  type Operand,
} from '../../../assembler/listing/instructionSet.ts';
import { faultingAction } from '../../../machine/operation.ts';
import { linuxCall } from '../../../semantics/printing.ts';
import { quoted } from '../../../text/phrases.ts';
import { immediate, numberIn, optional } from '../operands.ts';
import { LABEL } from './accesses.ts';
import { addressOperand, MODES } from './addresses.ts';

/** Hints and barriers, which do nothing here, and the instructions that leave the program. */

/** One of some words, or a number up to `max` in its place. */
function option(name: string, words: RegExp, examples: string, max?: number): Operand<string> {
  function read(text: string, scope: ListingScope): string {
    if (words.test(text.toLowerCase())) return text;
    if (max !== undefined && /^[#\d]/.test(text)) return String(checkedRange(numberIn(text, scope), 0, max));
    throw new BadValue(`${quoted(text)} is not an option of this instruction, such as ${examples}.`);
  }
  return { name, read };
}

const BARRIER = option('option', /^(?:sy|ld|st|(?:i|o|n)sh(?:ld|st)?)$/, 'sy or ish', 15);
const PREFETCH = option('prfop', /^p(?:ld|li|st)l[123](?:keep|strm)$/, 'pldl1keep', 31);

const PREFETCHES = 'Asks for memory to be brought into a cache';

const IDLE: [names: string, purpose: string, operands: Operand[]][] = [
  ['hint', 'Gives the processor a hint', [immediate('imm', 0, 127)]],
  ['yield wfe wfi sev sevl', 'Lets other threads run, or wakes them', []],
  [
    'bti',
    'Marks where an indirect branch may land',
    [optional(option('targets', /^(?:c|j|jc)$/, 'c or j'), '')],
  ],
  ['paciasp pacibsp paciaz pacibz', 'Signs the return address', []],
  ['autiasp autibsp autiaz autibz xpaclri', 'Removes the signature of the return address', []],
  ['dmb dsb', 'Keeps accesses to memory in order', [BARRIER]],
  [
    'isb',
    'Makes the processor fetch its instructions again',
    [optional(option('option', /^sy$/, 'sy', 15), '')],
  ],
  ['csdb ssbb pssbb', 'Limits what the processor does ahead of time', []],
  ['prfm', PREFETCHES, [PREFETCH, addressOperand(MODES.fixedBase, 8)]],
  ['prfm', PREFETCHES, [PREFETCH, LABEL]],
  ['prfum', PREFETCHES, [PREFETCH, addressOperand(MODES.unscaled, 8)]],
];

const idle = (name: string, summary: string, operands: Operand[]): Form => ({
  name,
  summary,
  operands,
  build: () => ({ assignments: [] }),
});

const CODE = immediate('imm', 0, 0xffff);

function trap(name: string): Form {
  const message = `${name} stops the program with a trap. Compilers put it where the code has failed a check, or should never come.`;
  return {
    name,
    summary: 'Stops the program with a trap.',
    operands: [CODE],
    build: () => faultingAction(message),
  };
}

export const SYSTEM_FORMS: Form[] = [
  idle('nop', 'Does nothing.', []),
  ...IDLE.flatMap(([names, purpose, operands]) =>
    names.split(' ').map((name) => idle(name, `${purpose}, which changes nothing here.`, operands)),
  ),
  ...['brk', 'hlt', 'udf'].map(trap),
  form<[number]>({
    name: 'svc',
    summary: 'Makes the Linux call whose number is in x8: write (64) or exit (93 or 94).',
    operands: [CODE],
    build: (_, scope) =>
      linuxCall({ write: 64n, exits: [93n, 94n] }, ['x8', 'x0', 'x0', 'x1', 'x2'].map(scope.register)),
  }),
];
