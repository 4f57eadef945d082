import { route } from 'bitloom';
import { byIndexBits } from '../../dist/lib/engine/compiler/code/swaps.js';
import { lowsOf } from '../../dist/lib/engine/compiler/stageSearch.js';

/** What an engineer would write by hand for a permutation of 64 bits. Each gives C that defines `name`. */

const count = (length) => Array.from({ length }, (_, index) => index);
const maskOf = (positions) => positions.reduce((mask, position) => mask | (1n << BigInt(position)), 0n);
const hex = (value) => `0x${value.toString(16)}ull`;

const overArray = (name, setUp, body) => `
void ${name}_array(const uint64_t *in, uint64_t *out, size_t n) {
  ${setUp}
  for (size_t i = 0; i < n; i++) { ${body} }
}`;

/** Swaps of index bits where they serve, and otherwise the busy stages of a Beneš network. */
export function deltaSwaps(gather, name) {
  const stages = route(gather).stages.map((stage) => ({
    distance: stage.distance,
    mask: maskOf(lowsOf(stage)),
  }));
  const lines = (byIndexBits(gather) ?? stages)
    .filter(({ mask }) => mask !== 0n)
    .map(
      ({ distance, mask }) => `t = (x ^ (x >> ${distance})) & ${hex(mask)}; x = x ^ t ^ (t << ${distance});`,
    );
  return `uint64_t ${name}(uint64_t x) { uint64_t t; ${lines.join('\n')} return x; }`;
}

export function byteTables(gather, name) {
  const entry = (byte, value) =>
    maskOf(count(64).filter((to) => gather[to] >> 3 === byte && (value >> (gather[to] & 7)) & 1));
  const tables = count(8).map((byte) => `{${count(256).map((value) => hex(entry(byte, value)))}}`);
  const lookUps = count(8).map((byte) => `${name}_table[${byte}][x >> ${8 * byte} & 255]`);
  const loop = overArray(name, '', `uint64_t x = in[i]; out[i] = ${lookUps.join(' | ')};`);
  return `static const uint64_t ${name}_table[8][256] = {${tables}};${loop}`;
}

export function avx2Gather(gather, name) {
  const halves = [gather.slice(0, 32), gather.slice(32)];
  const constants = halves.map(
    (half, at) => `const __m256i bytes${at} = _mm256_setr_epi8(${half.map((from) => from >> 3)}),
      bits${at} = _mm256_setr_epi8(${half.map((from) => `(char)${1 << (from & 7)}`)});`,
  );
  const half = (at) =>
    `(uint64_t)(uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_and_si256(_mm256_shuffle_epi8(v, bytes${at}), bits${at}), bits${at}))`;
  return overArray(
    name,
    constants.join('\n'),
    `__m256i v = _mm256_set1_epi64x(in[i]); out[i] = ${half(0)} | ${half(1)} << 32;`,
  );
}

export function bitShuffle(gather, name) {
  const picks = `const __m512i picks = _mm512_set_epi8(${gather.toReversed()});`;
  return overArray(name, picks, 'out[i] = _mm512_bitshuffle_epi64_mask(_mm512_set1_epi64(in[i]), picks);');
}
