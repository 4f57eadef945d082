import { type Instruction, instruction } from '../../assembler/dialect.ts';
import { field, fromLanes, range, toLanes } from '../../bits/word.ts';
import { assign, type MappedLanes, type Operation } from '../../machine/operation.ts';
import { FOUR_FLOATS } from '../../semantics/examples.ts';
import { inLine } from '../../semantics/resizing.ts';
import { WORD } from '../../semantics/wholeWord.ts';
import { clamp, formatNumber } from '../../subwords/arithmetic.ts';
import { destination, operand } from './operands.ts';

/** SSE and 3DNow! on binary32 lanes. NaNs are handled as bits, since JavaScript does not keep their payloads. */

const QUIET = 1n << 22n;
const INVALID = 0xffc00000n;
const scratch = new DataView(new ArrayBuffer(4));

function floatOf(bits: bigint): number {
  scratch.setUint32(0, Number(bits));
  return scratch.getFloat32(0);
}

/** Rounding a double's exact sum, product or quotient of two floats once more gives the nearest float. */
function bitsOf(value: number): bigint {
  if (Number.isNaN(value)) return INVALID;
  scratch.setFloat32(0, value);
  return BigInt(scratch.getUint32(0));
}

function onFloats(work: (...values: number[]) => number): (...lanes: bigint[]) => bigint {
  return (...lanes) => {
    const notANumber = lanes.find((lane) => Number.isNaN(floatOf(lane)));
    return notANumber === undefined ? bitsOf(work(...lanes.map(floatOf))) : notANumber | QUIET;
  };
}

/** The fewest digits that give the same float back. */
function showFloat(bits: bigint): string {
  const value = floatOf(bits);
  const shortest = range(9)
    .map((digits) => Number(value.toPrecision(digits + 1)))
    .find((near) => Math.fround(near) === value);
  return formatNumber(shortest ?? value).replace('Infinity', '∞');
}

const showInteger = (bits: bigint) => formatNumber(BigInt.asIntN(32, bits));

interface FloatWork {
  work: (...lanes: bigint[]) => bigint;
  write: (...lanes: string[]) => string;
  showSource?: (bits: bigint) => string;
  showResult?: (bits: bigint) => string;
}

/** Above the first `computedLanes` lanes, those of source 0 are kept. */
function floatLanes(
  count: number,
  from: MappedLanes['from'],
  { work, write, showSource = showFloat, showResult = showFloat }: FloatWork,
  computedLanes = count,
): Operation {
  const lanesFor = (lane: number, words: bigint[]) =>
    from(lane).map(([source, at]) => field(words[source], 32 * at, 32));
  return {
    compute: (...words) =>
      fromLanes(
        toLanes(words[0], 32 * count, 32).map((kept, lane) =>
          lane < computedLanes ? work(...lanesFor(lane, words)) : kept,
        ),
        32,
      ),
    flow: {
      laneBits: 32,
      sourceBits: [32, 32],
      from: (lane) => (lane < computedLanes ? from(lane) : [[0, lane]]),
    },
    describe(...formatted) {
      const lanes = lanesFor(
        0,
        formatted.map(({ value }) => value),
      );
      return `finds in the rightmost of ${count} lanes that ${write(...lanes.map(showSource))} = ${showResult(work(...lanes))}`;
    },
    showLane: (lane, source) => (source === undefined ? showResult(lane) : showSource(lane)),
  };
}

const ARITHMETIC = [
  { stem: 'add', verb: 'Adds', symbol: '+', work: onFloats((a, b) => a + b) },
  { stem: 'sub', verb: 'Subtracts', symbol: '−', work: onFloats((a, b) => a - b) },
  { stem: 'mul', verb: 'Multiplies', symbol: '×', work: onFloats((a, b) => a * b) },
  { stem: 'div', verb: 'Divides', symbol: '/', work: onFloats((a, b) => a / b) },
].map(({ symbol, ...rest }) => ({ ...rest, write: (a: string, b: string) => `${a} ${symbol} ${b}` }));

const TWO_FLOATS = 'mm0 = 0x3FB33333_3FC00000\nmm1 = 0xC0D00000_41000000';

function sse(name: string, summary: string, operation: Operation, source = 'xmm/m128'): Instruction {
  return instruction({
    name,
    summary,
    fields: [destination('xmm'), operand(source)],
    example: { fields: ['xmm0', 'xmm1'], inputs: FOUR_FLOATS },
    build: ([target, other]) => assign(target, operation, target, other),
  });
}

function threeDNow(
  name: string,
  help: Pick<Instruction, 'summary' | 'note'>,
  operation: Operation,
  readsTarget = false,
): Instruction {
  return instruction({
    name,
    ...help,
    fields: [destination('mm'), operand('mm/m64')],
    example: { fields: ['mm0', 'mm1'], inputs: TWO_FLOATS },
    build: ([target, source]) =>
      readsTarget ? assign(target, operation, target, source) : assign(target, operation, source),
  });
}

function integerToFloat(bits: bigint): bigint {
  const value = Number(BigInt.asIntN(32, bits));
  const nearest = bitsOf(value);
  // A float's magnitude grows with its bits, so one less is the next float toward zero.
  return Math.abs(floatOf(nearest)) > Math.abs(value) ? nearest - 1n : nearest;
}

function floatToInteger(bits: bigint): bigint {
  const value = floatOf(bits);
  if (Number.isNaN(value)) return 0x80000000n;
  const finite = Math.max(-(2 ** 32), Math.min(2 ** 32, value));
  return BigInt.asUintN(32, clamp(BigInt(Math.trunc(finite)), 32, 'signed'));
}

function ofLaneZero(
  name: string,
  what: string,
  work: (value: number) => number,
  write: FloatWork['write'],
): Instruction {
  const help = {
    summary: `Fills both lanes with ${what} of the source’s lane 0.`,
    note: 'Our choice: full precision, where real parts give an estimate.',
  };
  return threeDNow(
    name,
    help,
    floatLanes(2, () => [[0, 0]], { work: onFloats(work), write }),
  );
}

export const FLOAT_INSTRUCTIONS: Instruction[] = [
  ...ARITHMETIC.flatMap((row) => [
    sse(
      `${row.stem}ps`,
      `${row.verb} four floats. Memory must be aligned to 16 bytes.`,
      floatLanes(4, inLine(2), row),
    ),
    sse(
      `${row.stem}ss`,
      `${row.verb} the floats in lane 0, and keeps the other three.`,
      floatLanes(4, inLine(2), row, 1),
      'xmm/m32',
    ),
  ]),
  ...Object.entries({ andps: WORD.and, andnps: WORD.notAnd, orps: WORD.or, xorps: WORD.xor }).map(
    ([name, { summary, at }]) => sse(name, summary, at(128)),
  ),
  ...ARITHMETIC.slice(0, 3).map((row) =>
    threeDNow(
      `pf${row.stem}`,
      {
        summary: `${row.verb} two floats.`,
        note: 'Our choice: by the rules of SSE. Real 3DNow! parts flush denormals and have no NaN.',
      },
      floatLanes(2, inLine(2), row),
      true,
    ),
  ),
  threeDNow(
    'pi2fd',
    { summary: 'Turns two signed doublewords into floats, rounding toward zero.' },
    floatLanes(2, inLine(1), {
      work: integerToFloat,
      write: (a) => `float(${a})`,
      showSource: showInteger,
    }),
  ),
  threeDNow(
    'pf2id',
    {
      summary: 'Turns two floats into signed doublewords, rounding toward zero, with saturation.',
      note: 'Our choice: NaN gives 0x80000000.',
    },
    floatLanes(2, inLine(1), {
      work: floatToInteger,
      write: (a) => `integer(${a})`,
      showResult: showInteger,
    }),
  ),
  ofLaneZero(
    'pfrcp',
    'the reciprocal',
    (value) => 1 / value,
    (a) => `1 / ${a}`,
  ),
  ofLaneZero(
    'pfrsqrt',
    'the reciprocal square root, with the sign,',
    (value) => Math.sign(1 / value || value) / Math.sqrt(Math.abs(value)),
    (a) => `1 / √${a}`,
  ),
];
