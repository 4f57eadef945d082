import { fromBits, hexDigits } from '../../engine/bits/word.ts';
import { butterflyUnitId, GATE_WIDTHS } from '../../engine/operators/butterflies/options.ts';
import type { StageSection } from '../../figures/network/data.ts';
import { shownStates } from '../../figures/network/states.ts';
import type { NetworkView } from '../../present/networks/types.ts';

const inHex = (bits: ArrayLike<number>) => `0x${hexDigits(fromBits(bits), bits.length)}`;

/** The state of the Circuits page that has the same switches, if this network is built as gates. */
export function circuitFor(
  { trace: { diagram }, facts }: NetworkView,
  op: string,
  rotate: number,
): object | undefined {
  const { width, sections } = diagram;
  if (!GATE_WIDTHS.includes(width)) return undefined;
  const mask = sections.find((section) => section.type === 'mask')?.mask;
  if (mask && op === 'bex-rot')
    return { unit: butterflyUnitId('bex', width), b: inHex(mask), c: String(rotate) };
  if (mask && (op === 'pex' || op === 'pdep'))
    return { unit: butterflyUnitId('pex-pdep', width), b: inHex(mask), op };
  const network = facts?.spec.network;
  if (network !== 'butterfly' && network !== 'inverse-butterfly') return undefined;
  const stages = sections.filter((section): section is StageSection => section.type === 'stage');
  const states = stages.flatMap((stage) => shownStates(stage));
  // A switch of two multiplexers with one control can only pass or swap, and a blocked one has no setting.
  const isSet =
    stages.every(({ shape, blocked = [] }) => shape && blocked.length === 0) && !facts?.hasBroadcast;
  if (!isSet) return undefined;
  return {
    unit: butterflyUnitId(network, width),
    b: inHex(states.map((state) => Number(state === 'cross'))),
  };
}
