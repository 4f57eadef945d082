import { range } from '../../bits/word.ts';
import { type Code, type Expression, variable } from '../code/ir.ts';
import type { Move } from '../code/plan.ts';
import { inputsOf, type Shape } from '../code/request.ts';
import type { CodeMethod } from '../options.ts';
import { Builder } from './builder.ts';
import { byGather } from './gather.ts';
import { LANE_METHODS, PACKED_METHODS } from './lanes.ts';
import { byPlanes, bySlices } from './planes.ts';

/** The code that shuffles and vector instructions give. It needs no search, but it is proved like any other. */

export interface Offer {
  method: CodeMethod;
  code: Code;
  /** Set for the body of a loop over an array. */
  items?: number;
}

function filled(builder: Builder, inputs: string[]): Expression {
  // Only a power of two of words repeats evenly.
  const words = [...inputs, ...inputs].slice(0, 2 ** Math.ceil(Math.log2(inputs.length)));
  const [first, ...others] = words.map(variable);
  return builder.set(
    'v',
    builder.apply('fill', first, { others }),
    'copy the input to every lane of a vector',
  );
}

/** Code for one item. */
export function vectorCodeFor(shape: Shape): Offer[] {
  const { moves, word, register, target } = shape;
  const inputs = inputsOf(shape);
  if (moves.length === 0) return [];
  const offers: Offer[] = [];
  if (target.vector) {
    const builder = new Builder(target, target.vector);
    const outputs = byGather(builder, shape, filled(builder, inputs));
    if (outputs) offers.push({ method: 'gather', code: { word, inputs, lines: builder.lines, outputs } });
  }
  if (inputs[0] !== 'x') return offers;

  for (const [method, write] of LANE_METHODS) {
    const builder = new Builder(target, target.vector);
    const { lines } = builder;
    if (builder.has('low')) {
      const result = write(builder, moves, filled(builder, inputs));
      const outputs = result && [builder.set('x', builder.apply('low', result), 'take the lowest lane')];
      if (outputs) offers.push({ method, code: { word, inputs, lines, outputs } });
    } else if (!target.vector && register === 64) {
      const result = write(builder, moves, variable('x'));
      const argumentBits = word < 64 ? word : undefined;
      if (result) offers.push({ method, code: { word: 64, argumentBits, inputs, lines, outputs: [result] } });
    }
  }
  return offers;
}

/** Code for several items at once. It needs the input and the output to be of one size, of up to 128 bits. */
export function blocksFor({ moves, word, target, inputWords, outputWords }: Shape): Offer[] {
  const itemBits = word * inputWords;
  const unit = target.vector;
  const registerBits = unit?.bits ?? 64;
  const fits = inputWords === outputWords && 128 % itemBits === 0 && itemBits < 2 * registerBits;
  if (!fits || moves.length === 0 || (!unit && itemBits === 64)) return [];

  const laneBits = Math.max(64, itemBits);
  const inLane: Move[] = range(laneBits / itemBits).flatMap((item) =>
    moves.map(({ from, to }) => ({ from: from + item * itemBits, to: to + item * itemBits })),
  );
  const offers: Offer[] = [];
  function offer(
    method: CodeMethod,
    inputs: string[],
    write: (builder: Builder) => Expression[] | undefined,
  ) {
    const builder = new Builder(target, unit, laneBits);
    const outputs = write(builder);
    if (!outputs) return;
    const code: Code = { word: 64, argumentBits: registerBits, inputs, lines: builder.lines, outputs };
    offers.push({ method, code, items: (inputs.length * registerBits) / itemBits });
  }

  for (const [method, write] of [...LANE_METHODS, ...PACKED_METHODS]) {
    offer(method, ['v'], (builder) => {
      const result = write(builder, inLane, variable('v'));
      return result && [result];
    });
  }
  if (unit?.instructions.transpose && laneBits === 64)
    offer('transposes', ['v'], (builder) => [bySlices(builder, inLane, variable('v'))]);
  // Items of one byte need no transposition, and the moves within bytes already serve them.
  if (unit?.instructions.lookup && itemBits > 8) {
    const inputs = range(itemBits / 8).map((index) => `v${index}`);
    offer('planes', inputs, (builder) => byPlanes(builder, moves, inputs));
  }
  return offers;
}
