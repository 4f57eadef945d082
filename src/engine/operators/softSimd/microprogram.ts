import type { Rng } from '../../bits/rng.ts';
import { fromBits, range } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import { counted, eitherOf, quoted } from '../../text/phrases.ts';
import { hexOf, parseOperand } from '../operands.ts';
import { MAX_WORDS } from '../settings.ts';
import { lanesOf } from '../sizes.ts';
import { parseAt } from '../task.ts';
import { SOFT_SIZES, SOFT_WIDTH } from './format.ts';
import { NEIGHBOURING_MODES, startsOf } from './packer.ts';
import { type Microinstruction, PIPELINE_MAX_SHIFT } from './pipeline.ts';

/** The pipeline's programs as text. Yu et al. have no notation, so this one is ours. */

export const DEFAULT_MICROPROGRAM = [
  '# Multiply six values by 115/128',
  '8: mem = 53 -37 20 -5 63 -64; r1 = mem; r4 = -mem >> 2 + mem',
  '8: r4 = r4 >> 2 - r1',
  '8: r2 = r4 >> 3 + r1',
  '# Widen four of them, and add 100',
  'r4 = pack 8 to 12 from 0',
  '12: mem = 100 100 100 100; out = r4 + mem',
].join('\n');

const SOURCES = { 0: 'zero', mem: 'memory', r1: 'r1', r4: 'r4' } as const;
const SOURCE = '(0|mem|r1|r4)';
const SUM = new RegExp(`^(r2|r3|r4|out) ?= ?(-?) ?${SOURCE}(?: ?>> ?(\\d+))?(?: ?([+-]) ?${SOURCE})?$`);
const PACK = /^(r4|out) ?= ?pack (\d+) to (\d+)(?: from (\d+))?( r3 first)?$/;
const FORMS = 'Write a part like r4 = -mem >> 2 + r1, r4 = pack 8 to 12 from 0, mem = 5 -3, or r1 = mem.';

function arithmeticIn(
  [, target, minus, a, shift = '0', sign, b = '0']: string[],
  size: number,
): Microinstruction['au'] {
  if (Number(shift) > PIPELINE_MAX_SHIFT)
    throw new BitloomError(`The shifter goes up to ${PIPELINE_MAX_SHIFT} places, not ${shift}.`);
  return {
    size,
    a: SOURCES[a as keyof typeof SOURCES],
    negates: minus === '-',
    shift: Number(shift),
    b: SOURCES[b as keyof typeof SOURCES],
    sub: sign === '-',
    to: target === 'out' ? 'memory' : (target as 'r2' | 'r3' | 'r4'),
  };
}

function packingIn([, target, ...rest]: string[]): Microinstruction['dpu'] {
  const [from, to, start] = rest.map((digits) => Number(digits ?? 0));
  if (!NEIGHBOURING_MODES.some((mode) => mode.from === from && mode.to === to))
    throw new BitloomError(
      `The packer cannot go from ${from} bits to ${to}. It keeps a size, or goes to the next of ${eitherOf(SOFT_SIZES)}.`,
    );
  const starts = startsOf({ from, to });
  if (!starts.includes(start))
    throw new BitloomError(`From ${from} bits to ${to}, the packer starts at lane ${eitherOf(starts)}.`);
  return { from, to, start, swaps: rest[3] !== undefined, target: target === 'out' ? 'memory' : 'r4' };
}

function parseCycle(line: string): Microinstruction {
  const plain = line.toLowerCase().replaceAll('−', '-').replace(/\s+/g, ' ').trim();
  const [, sizeText, rest] = /^(?:(\d+) ?:)?(.*)$/.exec(plain) as string[];
  function size(): number {
    if (SOFT_SIZES.some((own) => own === Number(sizeText))) return Number(sizeText);
    throw new BitloomError(`Start this line with its lane size and a colon: ${eitherOf(SOFT_SIZES)}.`);
  }
  function partOf(text: string): Microinstruction {
    const [sum, pack, memory] = [SUM, PACK, /^mem ?=(.+)$/].map((form) => form.exec(text));
    if (sum) return { au: arithmeticIn(sum, size()) };
    if (pack) return { dpu: packingIn(pack) };
    if (memory)
      return { memory: parseOperand(memory[1].trim(), SOFT_WIDTH, lanesOf(SOFT_WIDTH, size()), true) };
    if (/^r1 ?= ?mem$/.test(text)) return { holds: true };
    throw new BitloomError(`The pipeline cannot do ${quoted(text)}. ${FORMS}`);
  }
  const parts = rest.split(';').flatMap((text) => (text.trim() ? partOf(text.trim()) : []));
  const cycle: Microinstruction = Object.assign({}, ...parts);
  if (Object.keys(cycle).length < parts.length)
    throw new BitloomError(
      'A cycle can use the arithmetic unit, the packer, the memory and R1 only once each.',
    );
  if (cycle.au?.to === 'r4' && cycle.dpu?.target === 'r4')
    throw new BitloomError('The arithmetic unit and the packer cannot both write R4 in one cycle.');
  const { au, holds, memory } = cycle;
  if (memory === undefined && (holds || au?.a === 'memory' || au?.b === 'memory'))
    throw new BitloomError('This cycle reads the memory. Say what it supplies, as in mem = 5 -3.');
  return cycle;
}

/** A line is a cycle, and # starts a comment. */
export function parseMicroprogram(text: string): Microinstruction[] {
  const lines = [...text.matchAll(/^[^#\n]*/gm)].filter(([line]) => line.trim() !== '');
  if (lines.length === 0) throw new BitloomError(`There are no cycles here. ${FORMS}`);
  if (lines.length > MAX_WORDS)
    throw new BitloomError(
      `There are ${counted(lines.length, 'cycle')} here, past the limit of ${MAX_WORDS}.`,
    );
  return lines.map(({ 0: line, index }) => parseAt(text, index, line, parseCycle));
}

/** It first fills every register, since a test bench runs one program after another. */
export function randomMicroprogram(rng: Rng): string {
  const load = () => `${rng.pick(SOFT_SIZES)}: mem = ${hexOf(fromBits(rng.bits(SOFT_WIDTH)), SOFT_WIDTH)}`;
  const source = () => rng.pick(Object.keys(SOURCES));
  function line(): string {
    const [mode, target] = [rng.pick(NEIGHBOURING_MODES), rng.pick(['r2', 'r3', 'r4', 'out'])];
    return [
      load(),
      `${target} = ${rng.pick(['', '-'])}${source()} >> ${rng.between(0, PIPELINE_MAX_SHIFT)} ${rng.pick(['+', '-'])} ${source()}`,
      `${target === 'r4' ? 'out' : 'r4'} = pack ${mode.from} to ${mode.to} from ${rng.pick(startsOf(mode))}${rng.pick(['', ' r3 first'])}`,
      rng.pick(['', 'r1 = mem']),
    ].join('; ');
  }
  const filling = ['r2', 'r3', 'r4'].map((register) => `${load()}; r1 = mem; ${register} = mem`);
  return [...filling, ...range(6).map(line)].join('\n');
}
