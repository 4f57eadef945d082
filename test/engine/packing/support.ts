import { Dice } from '../../../src/engine/bits/dice.ts';
import { load, runThrough } from '../../../src/engine/packing/programs.ts';
import { count } from '../../support/reference.ts';

export const seeded = (runs, work) => count(runs).map((seed) => work(new Dice(seed + 1), seed));
export const run = (source, inputs, isa = 'bsx') => runThrough(load(isa, source, inputs));
export const valueIn = (machine, name) => machine.read(machine.program.registers.named(name));

/** Of any width, and often near the edge of 16 bits. */
export function anyValue(dice, most = 32) {
  const bits = dice.pick([2, 8, 15, 16, 17, dice.between(1, most - 1)]);
  const size = dice.pick([true, false])
    ? 2n ** BigInt(bits) - BigInt(dice.between(1, 3))
    : BigInt(`0b0${dice.bits(bits).join('')}`);
  return dice.between(0, 3) === 0 ? -size : size;
}
