import { fromBits, hexDigits, range, toBits } from '../bits/word.ts';
import type { Path, Topology } from './topology.ts';

/** The controls of two-by-two switches: for each stage, 1 for each switch that is crossed. */
type Controls = Uint8Array[];

/** Controls as they are saved: a hex word for each stage, in order. */
export function encodeControls(controls: Controls): string {
  return controls.map((swaps) => hexDigits(fromBits(swaps), swaps.length)).join(',');
}

/** Undefined if the words are not a setting of this network. */
export function decodeControls(text: string, { stages }: Topology): Controls | undefined {
  const words = text.split(',');
  if (words.length !== stages.length || !words.every((word) => /^[\da-f]{1,64}$/i.test(word)))
    return undefined;
  const values = words.map((word) => BigInt(`0x${word}`));
  const present = stages.map(({ switches }) => fromBits(switches.map(({ isWire }) => (isWire ? 0 : 1))));
  if (values.some((value, stage) => (value & ~present[stage]) !== 0n)) return undefined;
  return stages.map(({ switches }, stage) => toBits(values[stage], switches.length));
}

/** The path of each source. */
export function pathsThrough({ width, stages }: Topology, controls: Controls): Path[] {
  const paths = range(width).map((source) => [source]);
  stages.forEach(({ switches }, stage) => {
    const onward: number[] = [];
    switches.forEach(({ inputs, outputs }, index) => {
      inputs.forEach((link, rank) => {
        onward[link] = outputs[rank ^ controls[stage][index]];
      });
    });
    for (const path of paths) path.push(onward[path[stage]]);
  });
  return paths;
}
