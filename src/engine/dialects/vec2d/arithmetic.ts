import { type Instruction, instruction } from '../../assembler/dialect.ts';
import { modifier } from '../../assembler/fields.ts';
import { ones } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import {
  type Action,
  assign,
  COPY,
  type FormattedOperand,
  literal,
  type Operation,
  type Register,
  sideEffect,
  together,
} from '../../machine/operation.ts';
import { lanewise } from '../../semantics/lanewise.ts';
import { type LaneType, resizing, signed, unsigned } from '../../semantics/resizing.ts';
import { ADD, AVERAGES, type LaneRule, SUBTRACT, saturating, wrapping } from '../../subwords/arithmetic.ts';
import { bitsPast, byLength, LENGTH, MAX_WORDS, VECTOR_BITS, vector, WIDTH } from './registers.ts';

const OUR_CHOICE = 'The paper calls these AltiVec-like, and names only vadd.';
const VECTORS = `v1 = 0x${'7530_8AD0_C864_0005_'.repeat(4).slice(0, -1)}\nv2 = 0x${'2710_D8F0_6432_FFF6_'.repeat(4).slice(0, -1)}`;

/** Source 2 gives the words past the length. */
function keepingRest(whole: Operation, laneBits: number, words: number): Operation {
  const past = bitsPast(words);
  const inUse = (source: FormattedOperand) => ({ ...source, value: source.value & ~ones(past) });
  return {
    compute: (x, y, old) => (whole.compute(x, y) & ~ones(past)) | (old & ones(past)),
    flow: {
      laneBits,
      sourceBits: [laneBits, laneBits, laneBits],
      from: (lane) => (lane * laneBits < past ? [2] : [0, 1]).map((source) => [source, lane]),
    },
    describe: (x, y) => whole.describe(inUse(x), inUse(y)),
    showLane: (lane, source, isSigned) =>
      whole.showLane?.(lane, source === 2 ? undefined : source, isSigned) ?? '',
  };
}

function arithmetic(name: string, summary: string, rule: LaneRule): Instruction {
  return instruction({
    name,
    joiner: '.',
    summary: `${summary} Lanes are bytes, or halfwords with .h. Words past vl are kept.`,
    note: name === 'vadd' ? undefined : OUR_CHOICE,
    latency: MAX_WORDS,
    fields: [modifier(['b', 'h']), vector('vx'), vector('vy'), vector('vd'), LENGTH],
    example: { before: 'mov vl, 6', fields: ['h', 'v1', 'v2', 'v3', ''], inputs: VECTORS },
    build([size, x, y, target, vl]) {
      const laneBits = size === 'h' ? 16 : 8;
      const whole = lanewise(VECTOR_BITS, laneBits, rule);
      return byLength(vl, (words) => ({
        ...(words === MAX_WORDS
          ? assign(target, whole, x, y)
          : assign(target, keepingRest(whole, laneBits, words), x, y, target)),
        latency: words,
      }));
    },
  });
}

/** Converts the lanes of `words` words, in order, and sets the length to fit. */
function converting([source, target, vl]: Register[], from: LaneType, to: LaneType, words: number): Action {
  const after = (words * to.bits) / from.bits;
  const [kept, skipped] = [bitsPast(after) / to.bits, bitsPast(words) / from.bits];
  const operation = resizing({
    sources: [from, to],
    result: to,
    count: VECTOR_BITS / to.bits,
    from: (lane) => [lane < kept ? [1, lane] : [0, lane - kept + skipped]],
    exact: (value) => value,
    write: (value) => value,
    overflow: 'saturate',
  });
  const setting = { ...COPY, describe: () => `${after > words ? 'doubles' : 'halves'} vl` };
  return {
    ...together(
      assign(target, operation, source, ...(kept > 0 ? [target] : [])),
      sideEffect(assign(vl, setting, literal(after, WIDTH))),
    ),
    latency: Math.max(words, after),
  };
}

const CONVERSION = {
  note: OUR_CHOICE,
  latency: MAX_WORDS,
  example: { before: 'mov vl, 4', fields: ['v1', 'v3', ''], inputs: VECTORS },
};

export const VECTOR_ARITHMETIC = [
  arithmetic('vadd', 'Adds, wrapping round.', wrapping(ADD)),
  arithmetic('vsub', 'Subtracts, wrapping round.', wrapping(SUBTRACT)),
  arithmetic('vaddus', 'Adds, with unsigned saturation.', saturating(ADD, 'unsigned')),
  arithmetic('vsubus', 'Subtracts, with unsigned saturation.', saturating(SUBTRACT, 'unsigned')),
  arithmetic('vaddss', 'Adds, with signed saturation.', saturating(ADD, 'signed')),
  arithmetic('vsubss', 'Subtracts, with signed saturation.', saturating(SUBTRACT, 'signed')),
  arithmetic('vavg', 'The unsigned average, rounded up.', wrapping(AVERAGES.up)),
  instruction({
    ...CONVERSION,
    name: 'vunpack',
    summary: 'Widens the bytes of vl words to halfwords, and doubles vl, which must be 4 or less.',
    fields: [vector('vx'), vector('vd'), LENGTH],
    build(registers) {
      function actionAt(words: number): Action {
        if (2 * words > MAX_WORDS)
          throw new BitloomError(`vunpack doubles vl, so vl must be 4 or less, not ${words}.`);
        return converting(registers, unsigned(8), unsigned(16), words);
      }
      return byLength(registers[2], actionAt, MAX_WORDS / 2);
    },
  }),
  instruction({
    ...CONVERSION,
    name: 'vpack',
    summary:
      'Clips the signed halfwords of vl words to bytes from 0 to 255, and halves vl, which must be even.',
    fields: [vector('vx'), vector('vd'), LENGTH],
    build: (registers) =>
      byLength(registers[2], (words) => {
        if (words % 2 === 1) throw new BitloomError(`vpack halves vl, so vl must be even, not ${words}.`);
        return converting(registers, signed(16), unsigned(8), words);
      }),
  }),
];
