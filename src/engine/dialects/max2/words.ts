import { type Field, instruction } from '../../assembler/dialect.ts';
import {
  integer,
  label,
  modifier,
  oneOf,
  readRegister,
  register,
  signedImmediate,
  suffix,
} from '../../assembler/fields.ts';
import {
  type Action,
  assign,
  type Branch,
  type Register,
  type Source,
  together,
} from '../../machine/operation.ts';
import { alignedAccess, DISPLACEMENT } from '../../semantics/access.ts';
import { SOME_MEMORY, TWO_WORDS } from '../../semantics/examples.ts';
import {
  bytesPhrase,
  depositField,
  extractField,
  LOAD_NUMBER,
  load,
  shiftPair,
  stepPointer,
  store,
  WORD,
  type WordOperation,
} from '../../semantics/wholeWord.ts';
import { COMPARISONS, formatNumber } from '../../subwords/arithmetic.ts';
import { NUMBERS } from '../scalar.ts';
import { a, b, MAX1_WIDTH, t, WIDTH } from './halfwords.ts';

/** The PA-RISC instructions that the paper's listings use besides MAX-2. */

const immediate = signedImmediate('i', 16);
const widthsHolding = (bits: number) => (bits > MAX1_WIDTH ? [WIDTH] : undefined);

function binary(name: string, { summary, at }: WordOperation) {
  return instruction({
    name,
    summary,
    fields: [a, b, t],
    example: { fields: ['r1', 'r2', 'r3'], inputs: NUMBERS },
    build: ([first, second, target], { width }) => assign(target, at(width), first, second),
  });
}

function basedOn<Offset>(offset: Field<Offset>): Field<{ offset: Offset; base: Register }> {
  return {
    name: `${offset.name}(b)`,
    read(cursor) {
      const bracket = (text: string) => {
        if (cursor.take(`The ${text}`).text !== text) cursor.refuse('An address looks like 8(r2).', true);
      };
      const number = offset.read(cursor);
      bracket('(');
      const base = readRegister(cursor, 'b');
      bracket(')');
      return { offset: number, base };
    },
  };
}

/** `letter` is `d` for the whole register and `w` for its low half. */
function fieldInstructions(letter: string, bits: number) {
  const widths = widthsHolding(bits);
  const position = integer('p', 0, () => bits - 1);
  const length = integer('len', 1, (cursor) => Number(cursor.values.at(-1)) + 1);
  const where = `p numbers the field’s rightmost bit from the left of ${bits} bits.`;
  const depositing = (name: string, source: Field<Source>, example: string) =>
    instruction({
      name,
      summary: `Puts the low len bits of ${source.name} into a field of t. The other bits stay, or are cleared with z. ${where}`,
      widths,
      fields: [modifier(['z']), source, position, length, t],
      example: { fields: ['', example, '15', '8', 'r2'], inputs: TWO_WORDS },
      build([clears, data, rightmost, size, target]) {
        const operation = depositField(bits - 1 - rightmost, size);
        return clears ? assign(target, operation, data) : assign(target, operation, data, target);
      },
    });
  return [
    instruction({
      name: `shrp${letter}`,
      summary: `Joins the low ${bits} bits of a and of b, shifts the pair right by n, and keeps the low ${bits}.`,
      note: bits < WIDTH ? 'Our choice: the upper half of t is cleared.' : undefined,
      widths,
      fields: [a, b, integer('n', 0, () => bits - 1), t],
      example: { fields: ['r1', 'r2', '16', 'r3'], inputs: TWO_WORDS },
      build: ([high, low, places, target]) => assign(target, shiftPair(bits, places), high, low),
    }),
    instruction({
      name: `extr${letter}`,
      summary: `Takes a field of len bits, extended with its sign, or with zeros for u. ${where}`,
      widths,
      fields: [modifier(['s', 'u']), a, position, length, t],
      example: { fields: ['u', 'r1', '23', '16', 'r3'], inputs: TWO_WORDS },
      build: ([completer, source, rightmost, size, target]) =>
        assign(target, extractField(bits - 1 - rightmost, size, completer !== 'u'), source),
    }),
    depositing(`dep${letter}`, a, 'r1'),
    depositing(`dep${letter}i`, signedImmediate('i', 5), '-3'),
  ];
}

function accesses(letter: string, bytes: number) {
  const place = basedOn(DISPLACEMENT);
  const what = bytesPhrase(bytes);
  const modifies = 'With ma, the address is b alone, and d is then added to b.';
  const inputs = `r1 = abcdefgh\nr2 = 0x100\n${SOME_MEMORY}`;
  function access(
    completer: 'ma' | undefined,
    { base, offset }: { base: Register; offset: number },
    use: (memory: ReturnType<typeof alignedAccess>) => Action,
  ): Action {
    if (!completer) return use(alignedAccess([base], offset, bytes));
    return together(use(alignedAccess([base], 0, bytes)), stepPointer(base, offset));
  }
  return [
    instruction({
      name: `ld${letter}`,
      aliases: [`ld${letter}s`],
      summary: `Loads ${what}, with zeros above. ${modifies} A load to r0 is a prefetch, and has no effect.`,
      isAccess: true,
      widths: widthsHolding(8 * bytes),
      fields: [modifier(['ma']), place, t],
      example: { fields: ['', '8(r2)', 'r1'], inputs },
      build: ([completer, where, target]) =>
        access(completer, where, (memory) =>
          target.fixed === undefined ? assign(target, load(what), memory) : { assignments: [] },
        ),
    }),
    instruction({
      name: `st${letter}`,
      aliases: [`st${letter}s`],
      summary: `Stores the low ${what} of r. ${modifies}`,
      isAccess: true,
      widths: widthsHolding(8 * bytes),
      fields: [modifier(['ma']), register('r'), place],
      example: { fields: ['ma', 'r1', '8(r2)'], inputs },
      build: ([completer, data, where]) =>
        access(completer, where, (memory) => assign(memory, store(what), data)),
    }),
  ];
}

const CONDITIONS = { '<': COMPARISONS.lt, '=': COMPARISONS.eq, '<=': COMPARISONS.le };
const OPPOSITES = { '<': COMPARISONS.ge, '=': COMPARISONS.ne, '<=': COMPARISONS.gt };

function addAndBranch(name: string, when: boolean) {
  return instruction({
    name,
    summary: `Adds i to r, and goes to the label if the condition is ${when} of the new r against 0. It is <, = or <=.`,
    fields: [suffix(oneOf('condition', ['<', '=', '<='])), immediate, register('r'), label('label')],
    example: { fields: ['<', '-1', 'r1', 'done'], inputs: 'r1 = 3', after: 'done:' },
    build([condition, step, counter, to], { width }) {
      const test = (when ? CONDITIONS : OPPOSITES)[condition];
      const next = (value: bigint) => BigInt.asIntN(width, value + step.value);
      const branch: Branch = {
        sources: [counter],
        isTaken: (value) => test.exact(next(value), 0n, width) !== 0n,
        describe: ({ value }) => test.write(formatNumber(next(value)), '0', width),
        to,
      };
      return {
        ...stepPointer(counter, step.value, `adds ${formatNumber(next(0n))} to ${counter.name}`),
        branch,
      };
    },
  });
}

export const WORD_INSTRUCTIONS = [
  binary('add', WORD.add),
  binary('sub', WORD.subtract),
  binary('and', WORD.and),
  binary('andcm', WORD.andNot),
  binary('or', WORD.or),
  binary('xor', WORD.xor),
  instruction({
    name: 'ldi',
    summary: 'Loads a signed 16-bit number.',
    fields: [immediate, t],
    example: { fields: ['199', 'r1'], inputs: '' },
    build: ([value, target]) => assign(target, LOAD_NUMBER, value),
  }),
  instruction({
    name: 'ldo',
    summary: 'Adds a signed 16-bit number to b. It does not touch memory.',
    fields: [basedOn(immediate), t],
    example: { fields: ['-3(r1)', 'r3'], inputs: 'r1 = 10' },
    build: ([{ base, offset }, target], { width }) => assign(target, WORD.add.at(width), base, offset),
  }),
  ...fieldInstructions('d', 64),
  ...fieldInstructions('w', 32),
  ...Object.entries({ b: 1, h: 2, w: 4, d: 8 }).flatMap(([letter, bytes]) => accesses(letter, bytes)),
  addAndBranch('addibt', true),
  addAndBranch('addibf', false),
];
