import { type Field, type Instruction, instruction, type ParsedStatement } from '../../assembler/dialect.ts';
import { register } from '../../assembler/fields.ts';
import { assign, type Operation, type Register } from '../../machine/operation.ts';
import { lanewise } from '../../semantics/lanewise.ts';
import { crossStages } from '../../semantics/operations.ts';
import { withValue } from '../../semantics/wholeWord.ts';
import { MAX, MIN, wrapping } from '../../subwords/arithmetic.ts';

export const WIDTH = 64;

/** `gs` starts a group and `gc` continues it. */
export type Mark = 'gs' | 'gc' | undefined;

/** The fields of every instruction that can be in a group. */
export type Operands = [mark: Mark, rs1: Register, rs2: Register, rd: Register];

export function operandsOf({ instruction: form, values }: ParsedStatement): Operands | undefined {
  return GROUPING_INSTRUCTIONS.includes(form) ? (values as Operands) : undefined;
}

const mark: Field<Mark> = {
  name: 'gs|gc',
  isSuffix: true,
  isOptional: true,
  read(cursor) {
    // `,c` is the C-bit of the rewritten form, and starts a group too.
    const marks = new Set<Mark>();
    while (cursor.peek()?.isJoined && /^(gs|gc|c)$/i.test(cursor.peek()?.text ?? '')) {
      marks.add(cursor.take('').text.toLowerCase() === 'gc' ? 'gc' : 'gs');
    }
    if (marks.size > 1) cursor.refuse('gs and gc cannot both be set: that combination is reserved.', true);
    return [...marks][0];
  },
};

/** The two stages of each link in a chain of six: a butterfly, then an inverse butterfly. */
const LEVELS = [5, 4, 3, 2, 1, 0, 0, 1, 2, 3, 4, 5];
export const CHAIN_LENGTH = LEVELS.length / 2;

export function permLink(link: number): Operation {
  const operation = crossStages(LEVELS[2 * link], LEVELS[2 * link + 1], WIDTH);
  return {
    ...operation,
    describe: (...sources) => `is link ${link + 1} of 6, and ${operation.describe(...sources)}`,
  };
}

function productHalf(half: 'low' | 'high'): Operation {
  return {
    compute: (a, b) => (half === 'low' ? a * b : (a * b) >> BigInt(WIDTH)),
    flow: half === 'low' ? { laneBits: WIDTH, carries: true } : 'whole',
    describe: (a, b) => `takes the ${half} half of ${withValue(a)} × ${withValue(b)}`,
  };
}

const NUMBERS = 'r1 = 0xFEDCBA9876543210\nr2 = 0x0123456789ABCDEF';
const CONTROLS = 'r1 = abcdefgh\nr2 = 0x00FF00FF_FFFF0000\nr4 = 0x00000000_FF0000FF';

function form(
  name: string,
  operation: Operation,
  help: Pick<Instruction, 'summary' | 'note' | 'latency'>,
  inputs = NUMBERS,
) {
  return instruction({
    name,
    ...help,
    fields: [mark, register('rs1'), register('rs2'), register('rd')],
    example: { fields: ['', 'r1', 'r2', 'r3'], inputs },
    build: ([, rs1, rs2, rd]) => assign(rd, operation, rs1, rs2),
  });
}

const BYTES = 'Our choice: the lanes are unsigned bytes.';

export const GROUPING_INSTRUCTIONS: readonly Instruction[] = [
  form(
    'PERM',
    permLink(0),
    {
      summary:
        'One link of a chain of six that performs any permutation. PERM,gs and PERM,gc together carry three control words, and do three links in a cycle.',
      note: 'Our choice: it is a cross. A PERM whose data was last written by link n of the text above it is link n + 1, so one in a loop is always the same link.',
    },
    CONTROLS,
  ),
  instruction({
    name: 'PERMcont',
    summary: 'The second half of a rewritten group. It means the same as PERM,gc, as PERM,c does PERM,gs.',
    fields: [{ name: '', read: (): Mark => 'gc' }, register('rc2'), register('rc3'), register('rd')],
    example: { before: 'PERM,c r1, r2, r3', fields: ['', 'r4', 'r5', 'r3'], inputs: CONTROLS },
    build: () => ({ assignments: [] }),
  }),
  form('MUL,L', productHalf('low'), {
    summary:
      'The low half of an unsigned product. Grouped with MUL,H it shares one multiplier; two MUL,L in a group multiply 128 bits, in 5 cycles.',
    note: 'Our choice: in a 128-bit group, the first instruction names the less significant words.',
    latency: 3,
  }),
  form('MUL,H', productHalf('high'), {
    summary:
      'The high half of an unsigned product. Two in a group give the high 128 bits, and a group L, L, H, H gives all 256.',
    latency: 3,
  }),
  form('PMIN', lanewise(WIDTH, 8, wrapping(MIN)), {
    summary: 'The smaller of each pair of lanes. It groups with PMAX.',
    note: BYTES,
  }),
  form('PMAX', lanewise(WIDTH, 8, wrapping(MAX)), {
    summary: 'The larger of each pair of lanes.',
    note: BYTES,
  }),
];
