import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { field, range } from '../../bits/word.ts';
import type { History } from '../../machine/history.ts';
import { COMPARATORS, MEDIAN_WIRE, medianNetwork, medianRegister, PIXELS } from '../../programs/median.ts';
import { unsigned } from '../../semantics/resizing.ts';
import { numbersIn } from '../../text/phrases.ts';
import {
  ALL_PLX,
  bytesFrom,
  colourPasses,
  type Kernel,
  MACHINES,
  onPlx,
  plain,
  type Routine,
  type SortingTrace,
} from '../kernel.ts';
import { ALPHA, type Picture, readBox } from '../picture.ts';

const HALVES = medianNetwork(true);
const NOISE_SEED = 2002;

/** Black and white specks: some at random, and those that the user painted. */
function withNoise(source: Picture, percent: number, painted: number[]): Picture {
  const { width, height } = source;
  const data = source.data.slice();
  const setPixel = (pixel: number, isWhite: boolean) =>
    data.fill(isWhite ? 255 : 0, 4 * pixel, 4 * pixel + ALPHA);
  const generator = xoroshiro128plus(NOISE_SEED);
  for (let speck = 0; speck < Math.floor((width * height * percent) / 100); speck++)
    setPixel(uniformInt(generator, 0, width * height - 1), speck % 2 === 0);
  for (let at = 0; at + 1 < painted.length; at += 2) {
    if (painted[at] < width && painted[at + 1] < height)
      setPixel(painted[at + 1] * width + painted[at], true);
  }
  return { width, height, data };
}

/** Loads must be aligned, so the neighbours on each side come from shifting a pair of words. */
function windowLoads(bytes: number): string[] {
  return range(3).flatMap((row) => {
    const [left, middle, right] = PIXELS.slice(3 * row);
    return [
      ...[left, middle, right].map((name, word) => `load.${bytes} ${name},R0,${(3 * row + word) * bytes}`),
      `shrp ${left},${middle},${left},${8 * bytes - 8}`,
      `shrp ${right},${right},${middle},8`,
    ];
  });
}

function scalarMedian(bytes: number): Routine {
  const lines = range(bytes).flatMap((pixel) => [
    ...PIXELS.map(
      (name, at) => `ld.1 ${name}, ${(3 * Math.floor(at / 3) + 1) * bytes + pixel + (at % 3) - 1}`,
    ),
    ...COMPARATORS.flatMap(([low, high], at) => [
      `bgeu ${PIXELS[high]}, ${PIXELS[low]}, sorted${pixel}_${at}`,
      `mov t, ${PIXELS[low]}`,
      `mov ${PIXELS[low]}, ${PIXELS[high]}`,
      `mov ${PIXELS[high]}, t`,
      `sorted${pixel}_${at}:`,
    ]),
    `st.1 ${PIXELS[MEDIAN_WIRE]}, ${9 * bytes + pixel}`,
  ]);
  return plain(lines);
}

function networkOf(history: History, lane: number, loads: number): SortingTrace {
  const read = (step: number, name: string) => Number(field(history.at(step).readNamed(name), 8 * lane, 8));
  let wires: (number | undefined)[] = PIXELS.map((name) => read(loads, name));
  const frames = range(history.totals.steps + 1).map((step) => {
    const half = HALVES[step - loads - 1];
    if (!half) return { wires };
    const { comparator, wire, register } = half;
    // A result that nothing reads is never made, so its wire ends here.
    const made = HALVES.filter((other) => other.comparator === comparator).map((other) => other.wire);
    wires = wires
      .map((value, at) => (COMPARATORS[comparator].includes(at) && !made.includes(at) ? undefined : value))
      .with(wire, read(step, register));
    return { wires, comparator, wire };
  });
  return { comparators: COMPARATORS, medianWire: MEDIAN_WIRE, frames };
}

export const MEDIAN: Kernel = {
  summary:
    'Each pixel becomes the median of the nine around it, found by a sorting network. Specks vanish, and edges stay sharp.',
  machines: ALL_PLX,
  plan({ machine, picture, noise, specks }, cache) {
    const noisy = cache.derived(cache.get(picture), `noise ${noise} ${specks}`, (source) =>
      withNoise(source, noise, numbersIn(specks)),
    );
    const bytes = MACHINES[machine].width / 8;
    const loads = windowLoads(bytes);
    const lines = [
      ...loads,
      ...HALVES.map(({ line }) => line),
      `store.${bytes} ${medianRegister(HALVES)},R0,${9 * bytes}`,
    ];
    return {
      before: [{ title: 'With noise', picture: noisy }],
      width: noisy.width,
      height: noisy.height,
      tile: { width: bytes, height: 1 },
      passes: colourPasses(noisy),
      alpha: noisy,
      inputBytes: 9 * bytes,
      fill: (memory, { x, y }, channel) =>
        readBox(noisy, channel, { x: x - bytes, y: y - 1, width: 3 * bytes, height: 3 }, memory, 0),
      programs: [{ ...onPlx(machine, lines), makes: [{ title: 'Median' }], collect: bytesFrom(9 * bytes) }],
      scalar: scalarMedian(bytes),
      lanes: unsigned(8),
      network: (history, lane) => networkOf(history, lane, loads.length),
    };
  },
};
