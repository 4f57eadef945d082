import { Rng } from '../../../../src/engine/bits/rng.ts';
import { load, runThrough } from '../../../../src/engine/packing/programs.ts';
import { toEnd } from '../../../../src/engine/turns.ts';
import { count } from '../../../support/reference.ts';

export const seeded = (runs, work) => count(runs).map((seed) => work(new Rng(seed + 1), seed));
export const run = (source, inputs, isa = 'bsx') => toEnd(runThrough(load(isa, source, inputs)));
export const valueIn = (machine, name) => machine.read(machine.program.registers.named(name));

/** Of any width, and often near the edge of 16 bits. */
export function anyValue(rng, max = 32) {
  const bits = rng.pick([2, 8, 15, 16, 17, rng.between(1, max - 1)]);
  const size = rng.pick([true, false])
    ? 2n ** BigInt(bits) - BigInt(rng.between(1, 3))
    : BigInt(`0b0${rng.bits(bits).join('')}`);
  return rng.between(0, 3) === 0 ? -size : size;
}
