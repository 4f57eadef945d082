import { range } from '../../bits/word.ts';
import { ZERO } from '../../permutation/mapping.ts';
import type { Expression } from '../code/ir.ts';
import { maskOf } from '../code/plan.ts';
import type { Shape } from '../code/request.ts';
import { type Builder, NO_SOURCE } from './builder.ts';

/** Each byte of a vector fetches one output bit, and a mask gathers them. `copies` holds the input, repeated. */
function gathered(builder: Builder, copies: Expression, sources: number[], inputWords: number): Expression {
  const bits = sources.map((source) => (source < 0 ? 0 : 1 << (source & 7)));
  const bytes = sources.map((source) => (source < 0 ? NO_SOURCE : source >> 3));
  if (builder.has('pickBits') && inputWords === 1)
    return builder.apply('pickBits', copies, { bytes: sources.map((source) => Math.max(0, source)) });
  const purpose = 'fetch the byte that holds each bit';
  if (builder.has('test')) {
    const fetched = builder.set('w', builder.apply('permute', copies, { bytes }), purpose);
    return builder.apply('test', fetched, { bytes: bits });
  }
  const wanted = bits.map((bit) => bit || 1);
  const fetched = builder.set('w', builder.apply('shuffle', copies, { bytes }), purpose);
  const spread = builder.apply('equal', builder.apply('and', fetched, { bytes: wanted }), { bytes: wanted });
  return builder.apply('signs', builder.set('w', spread, 'fill each byte with its wanted bit'));
}

/** Any mapping, 32 output bits at a time with AVX2 and 64 with AVX-512. */
export function byGather(builder: Builder, shape: Shape, copies: Expression): Expression[] | undefined {
  const { mapping, word, inputWords, outputWords } = shape;
  if (!builder.unit || !(builder.has('signs') || builder.has('test'))) return undefined;
  const size = builder.unit.bits / 8;
  return range(outputWords).map((output) => {
    const name = `z${output}`;
    let sum: Expression | undefined;
    for (let low = 0; low < word; low += size) {
      const start = output * word + low;
      const sources = range(size).map((bit) => (low + bit < word ? (mapping[start + bit] ?? ZERO) : ZERO));
      if (sources.every((source) => source < 0)) continue;
      let part = gathered(builder, copies, sources, inputWords);
      if (part.op === 'vector' && part.kind === 'pickBits' && sources.slice(0, word).includes(ZERO))
        part = { op: 'and', of: part, constant: maskOf(range(size).filter((bit) => sources[bit] >= 0)) };
      if (low > 0) part = { op: 'shl', of: part, by: low };
      const end = Math.min(mapping.length, start + size) - 1;
      sum = builder.set(
        name,
        sum ? { op: 'or', of: sum, other: part } : part,
        `gather bits ${start} to ${end}`,
      );
    }
    return sum ?? { op: 'zero' };
  });
}
