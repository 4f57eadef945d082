import { lg, range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber, eachBit, resized } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net } from '../../circuits/circuit.ts';
import { switchEntered } from '../../networks/stage.ts';
import { rippleThrough } from '../adders/gates.ts';

/** The networks and the mask decoder of Hilewitz and Lee (2006), with the rotation of Dai et al. (2017). */

/** One stage of switches. A control of 1 swaps, and switch 0 is on the right. */
export interface GateStage {
  distance: number;
  controls: Bus;
}

/** In the order of an inverse butterfly. */
export const distancesAt = (width: number) => range(lg(width)).map((level) => 2 ** level);

/** For each bit of the word, the control of the switch that it enters. */
export function controlsByBit({ distance, controls }: GateStage): Bus {
  const width = 2 * controls.length;
  return range(width).map((bit) => controls[switchEntered({ wiring: 'exchange', distance }, width, bit)]);
}

/** A switch is two multiplexers. Returns the word after each stage. */
export function throughSwitches(c: Builder, data: Bus, stages: GateStage[]): Bus[] {
  const words: Bus[] = [];
  for (const stage of stages) {
    const [before, swaps] = [words.at(-1) ?? data, controlsByBit(stage)];
    words.push(
      c.unit(`Distance ${stage.distance}`, undefined, () =>
        eachBit(c, data.length, (bit) => c.mux(swaps[bit], before[bit], before[bit ^ stage.distance])),
      ),
    );
  }
  return words;
}

function added(c: Builder, name: string, a: Bus, b: Bus, bits: number): Bus {
  const addends = { a: resized(a, bits), b: resized(b, bits) };
  return c.unit(name, undefined, () => rippleThrough(c, addends, range(bits), LOW).sum);
}

/**
 * A parallel prefix counter. Entry p is `start` plus the ones below position p of the mask, modulo its width. Most
 * counts are needed only modulo a smaller number, and the gates of their unused bits are not built.
 */
function prefixCounter(c: Builder, mask: Bus, start: Bus): Bus[] {
  const bits = lg(mask.length);
  const groups = new Map(mask.map((net, bit) => [`${bit} ${bit + 1}`, [net]]));
  function onesIn(from: number, to: number): Bus {
    const [key, middle] = [`${from} ${to}`, (from + to) / 2];
    const known =
      groups.get(key) ??
      added(c, `Bits ${to - 1} to ${from}`, onesIn(from, middle), onesIn(middle, to), bits);
    groups.set(key, known);
    return known;
  }
  const counts = [start];
  for (let position = 1; position < mask.length; position++) {
    const from = position - (position & -position);
    counts.push(added(c, `Count below ${position}`, counts[from], onesIn(from, position), bits));
  }
  return counts;
}

/** `size` ones, rotated left by `turns`, with each bit complemented as it wraps: a barrel rotator. */
function rotateAndComplement(c: Builder, size: number, turns: Bus): Bus {
  const choose = (select: Net, stays: Net, moves: Net) =>
    stays === HIGH && moves === LOW ? c.not(select) : c.mux(select, stays, moves);
  let word: Bus = new Array(size).fill(HIGH);
  for (const level of range(lg(size))) {
    const [before, places] = [word, 2 ** level];
    word = before.map((net, bit) =>
      choose(turns[level], net, bit < places ? c.not(before[bit - places + size]) : before[bit - places]),
    );
  }
  return word.map((net) => c.xor(net, turns[lg(size)]));
}

/** The stages of the inverse butterfly that packs the masked bits to the right, and rotates them left. */
export function maskDecoder(c: Builder, mask: Bus, rotation: Bus = []): GateStage[] {
  const counts = c.block('Prefix counter', () => prefixCounter(c, mask, rotation));
  return distancesAt(mask.length).map((distance) => {
    const rotators = () =>
      range(mask.length / (2 * distance)).flatMap((block) =>
        c.block(`LROTC ${block}`, () => rotateAndComplement(c, distance, counts[(2 * block + 1) * distance])),
      );
    return {
      distance,
      controls: c.unit(`Controls at distance ${distance}`, asNumber(mask.length / 2), rotators),
    };
  });
}
