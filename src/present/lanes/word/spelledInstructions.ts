import { formatWord, ones } from '../../../engine/bits/word.ts';
import { attempt } from '../../../engine/errors.ts';
import type { ResultLane } from '../../../engine/lanes/computing.ts';
import type { Task } from '../../../engine/lanes/task.ts';
import { run } from '../../../engine/programs/run.ts';
import { AUTOMATIC_LANES } from '../../../engine/samples/sample.ts';
import {
  commonFloatOf,
  commonSignOf,
  floatIn,
  hasPadding,
  laneText,
} from '../../../engine/subwords/lanes.ts';
import { laneOf, MAX_WORD_BITS, widthOf, withLane } from '../../../engine/subwords/layout.ts';
import type { EquivalentInstruction } from '../types.ts';

/**
 * Instructions on floats, and those that widen, declare no meaning to be found by. So they are spelled out here. Each is
 * run on the user's words before it is offered, and one that the tables lack is left out.
 */

interface Spelling {
  /** The last is the instruction, and any others set it up. */
  lines: string[];
  inputs: Record<string, bigint>;
  target: string;
  vlen?: number;
  /** How many of the result's bits it makes, if not all. */
  makes?: number;
}

type Speller = (task: Task, made: ResultLane[]) => Spelling | undefined;
type Names = Record<number | string, string | undefined>;

const X86_SIZES: Names = { 8: 'bw', 16: 'wd', 32: 'dq' };
const X86_FLOATS: Names = { float: 'ps', double: 'pd' };
const X86_CONVERSIONS: Names = { half: 'vcvtph2ps', float: 'cvtps2pd' };
const NEON_SIZES: Names = { 8: 'b', 16: 'h', 32: 's', 64: 'd' };
const FLOAT_STEMS: Names = { add: 'add', subtract: 'sub', multiply: 'mul', min: 'min', max: 'max' };

/** A deposit opens gaps of zeros among the lanes. */
function deposit(task: Task, made: ResultLane[]): Spelling | undefined {
  const { a, lanes } = task;
  if (hasPadding(task) || widthOf(made) > 64 || lanes.some((lane) => lane.isSigned || floatIn(lane)))
    return undefined;
  const mask = made.reduce((word, lane, index) => withLane(word, lane, ones(lanes[index].bits)), 0n);
  const lines = [`movabs rsi, 0x${mask.toString(16).toUpperCase()}`, 'pdep rax, rdi, rsi'];
  return { lines, inputs: { rdi: a }, target: 'rax' };
}

function x86Widening({ a, way, width, lanes }: Task): Spelling | undefined {
  const [float, sign, sizes] = [commonFloatOf(lanes), commonSignOf(lanes), X86_SIZES[lanes[0].bits]];
  const name = float
    ? X86_CONVERSIONS[float]
    : sign && sizes && `pmov${sign === 'signed' ? 's' : 'z'}x${sizes}`;
  if (!name) return undefined;
  if (width <= 128) {
    const before = way === 'high' ? [`psrldq xmm1, ${width / 16}`] : [];
    return { lines: [...before, `${name} xmm0, xmm1`], inputs: { xmm1: a }, target: 'xmm0' };
  }
  if (way === 'high' && width !== 256) return undefined;
  const before = way === 'high' ? ['vextracti128 xmm1, ymm1, 1'] : [];
  return {
    lines: [...before, `${name.replace(/^v?/, 'v')} ymm0, xmm1`],
    inputs: { ymm1: a },
    target: 'ymm0',
  };
}

const x86: Speller = (task, made) => {
  const { a, b, job, way, width, lanes } = task;
  if (job === 'expand') return deposit(task, made);
  if (job === 'widen') return x86Widening(task);
  const [stem, ending] = [
    job === 'compare' ? `cmp${way}` : FLOAT_STEMS[job],
    X86_FLOATS[`${commonFloatOf(lanes)}`],
  ];
  if (!stem || !ending) return undefined;
  // Only AVX can ask for "greater".
  if (width <= 128 && way !== 'gt')
    return { lines: [`${stem}${ending} xmm0, xmm1`], inputs: { xmm0: a, xmm1: b }, target: 'xmm0' };
  const [target, first, second] = [0, 1, 2].map((number) => `${width > 128 ? 'y' : 'x'}mm${number}`);
  return {
    lines: [`v${stem}${ending} ${target}, ${first}, ${second}`],
    inputs: { [first]: a, [second]: b },
    target,
  };
};

const aarch64: Speller = ({ a, b, job, way, width, lanes }): Spelling | undefined => {
  const [float, sign, [{ bits }]] = [commonFloatOf(lanes), commonSignOf(lanes), lanes];
  const isIeee = float === 'half' || float === 'float' || float === 'double';
  if (job === 'expand' || !NEON_SIZES[bits] || (float ? !isIeee : !sign)) return undefined;
  const shape = (laneBits: number, total = 128) => `${total / laneBits}${NEON_SIZES[laneBits]}`;
  const common = { target: 'v0', makes: 128 };
  if (job !== 'widen') {
    const stem = { ...FLOAT_STEMS, difference: 'abd', compare: `cm${way}` }[job as string];
    const operands = [0, 1, 2].map((number) => `v${number}.${shape(bits)}`).join(', ');
    return stem
      ? { ...common, lines: [`f${stem} ${operands}`], inputs: { v1: a & ones(128), v2: b & ones(128) } }
      : undefined;
  }
  const name = float ? 'fcvtl' : `${sign === 'signed' ? 's' : 'u'}xtl`;
  const wide = `v0.${shape(2 * bits)}`;
  if (way === 'high' && width === 128)
    return { ...common, lines: [`${name}2 ${wide}, v1.${shape(bits)}`], inputs: { v1: a } };
  const low = `${name} ${wide}, v1.${shape(bits, 64)}`;
  if (way === 'high' && width < 128)
    return { ...common, lines: [`ext v1.16b, v1.16b, v1.16b, #${width / 16}`, low], inputs: { v1: a } };
  // Each half of a wider word has a register of its own.
  return {
    ...common,
    lines: [low],
    inputs: { v1: (way === 'high' ? a >> BigInt(width / 2) : a) & ones(128) },
  };
};

const riscv: Speller = ({ a, job, way, width, lanes }) => {
  const [sign, [{ bits }], count] = [commonSignOf(lanes), lanes, lanes.length / 2];
  if (job !== 'widen' || !sign) return undefined;
  const setting = (size: number) => `vsetivli zero, ${count}, e${size}, m1, ta, ma`;
  const before = way === 'high' ? [setting(bits), `vslidedown.vi v16, v16, ${count}`] : [];
  return {
    lines: [...before, setting(2 * bits), `v${sign === 'signed' ? 's' : 'z'}ext.vf2 v8, v16`],
    inputs: { v16: a },
    target: 'v8',
    vlen: width > 128 ? MAX_WORD_BITS : undefined,
  };
};

const SPELLERS: Record<string, Speller> = { 'x86-64': x86, aarch64, riscv };

/** Names the first lane in which an instruction's result is not the picture's. All NaNs count as the same. */
export function firstDifference(result: bigint, made: ResultLane[]): string[] {
  for (const [index, lane] of made.entries()) {
    const raw = laneOf(result, lane);
    if (raw === lane.raw) continue;
    const [its, ours] = [raw, lane.raw].map((bits) =>
      lane.text ? String(bits !== 0n) : laneText(lane, bits),
    );
    if (lane.text || its !== ours) return [`Here lane ${index} gives ${its}, not ${ours}.`];
  }
  return [];
}

export function spelledInstructionOf(
  isa: string,
  task: Task,
  made: ResultLane[],
): Partial<EquivalentInstruction> | undefined {
  const spelling = SPELLERS[isa](task, made);
  if (!spelling) return undefined;
  const { lines, inputs, target, vlen, makes = MAX_WORD_BITS } = spelling;
  const source = `${lines.join('\n')}\n`;
  const { value: ran } = attempt('source', () => run(source, { isa, registers: inputs, vlen }));
  if (!ran) return undefined;
  const times = Math.ceil(widthOf(made) / makes);
  const differences = [
    ...(times > 1 ? [`Its word has ${makes} bits, so it takes ${times} instructions.`] : []),
    ...(task.overflow === 'saturate' ? ['It cannot saturate.'] : []),
    ...firstDifference(
      ran.registers[target],
      made.filter(({ from }) => from < makes),
    ),
  ];
  const assignments = Object.entries(inputs).map(
    ([name, value]) => `${name} = ${formatWord(value, 0, 'hex')}`,
  );
  return {
    text: lines.at(-1),
    before: lines.slice(0, -1),
    vlen,
    differences,
    run: {
      isa,
      source,
      inputs: assignments.join('\n'),
      shownAs: commonSignOf(task.lanes) ?? 'unsigned',
      lane: AUTOMATIC_LANES,
      ...(vlen && { vlen }),
    },
  };
}
