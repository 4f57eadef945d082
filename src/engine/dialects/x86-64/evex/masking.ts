import { field, fromLanes, ones, range } from '../../../bits/word.ts';
import { isMapped, type MappedLanes, type Operation } from '../../../machine/operation.ts';
import { counted } from '../../../text/phrases.ts';

/** Write masks and broadcasts change any operation in the same way. */

/** The operation's flow, as the source lanes that feed each result lane of `laneBits`. */
function lanesOf({ flow }: Operation, sources: number, laneBits: number): MappedLanes | undefined {
  if (isMapped(flow)) return flow.laneBits === laneBits ? flow : undefined;
  if (flow !== 'bitwise' && (typeof flow !== 'object' || flow.laneBits !== laneBits)) return undefined;
  const all = range(sources);
  return {
    laneBits,
    sourceBits: all.map(() => laneBits),
    from: (lane) => all.map((source) => [source, lane]),
  };
}

export const inHex = (lane: bigint) => lane.toString(16).toUpperCase();

export interface Masking {
  /** How many sources the operation has. The mask comes after them, and then the old value unless `isZeroing`. */
  sources: number;
  count: number;
  laneBits: number;
  isZeroing: boolean;
}

export function withWriteMask(
  operation: Operation,
  { sources, count, laneBits, isZeroing }: Masking,
): Operation {
  const chosen = (mask: bigint) => range(count).filter((lane) => field(mask, lane, 1));
  function compute(...values: bigint[]): bigint {
    const [mask, old = 0n] = values.slice(sources);
    const written = chosen(mask).reduce(
      (bits, lane) => bits | (ones(laneBits) << BigInt(lane * laneBits)),
      0n,
    );
    return (operation.compute(...values.slice(0, sources)) & written) | (old & ~written);
  }
  const describe: Operation['describe'] = (...given) => {
    const { name, value } = given[sources];
    const lanes = counted(chosen(value).length, 'lane');
    return `${operation.describe(...given.slice(0, sources))}; ${name} lets that into ${lanes} of ${count}, and the others ${isZeroing ? 'are cleared' : 'keep their values'}`;
  };
  if (operation.flow === 'move') {
    const controlBits = (source: number, bit: number) =>
      source === sources
        ? 1n << BigInt(Math.floor(bit / laneBits))
        : (operation.controlBits?.(source, bit) ?? -1n);
    return {
      compute,
      describe,
      flow: 'move',
      controls: [...(operation.controls ?? []), sources],
      controlBits,
    };
  }
  const lanes = lanesOf(operation, sources, laneBits);
  const added = isZeroing ? [1] : [1, laneBits];
  const flow: MappedLanes | undefined = lanes && {
    laneBits,
    sourceBits: [...lanes.sourceBits, ...added],
    from: (lane) => [
      ...lanes.from(lane),
      ...added.map((_, index): [number, number] => [sources + index, lane]),
    ],
  };
  return { compute, describe, flow: flow ?? 'whole', showLane: operation.showLane ?? inHex };
}

/** The source at `position` is one lane, which stands for a whole vector of copies. */
export function withBroadcast(
  operation: Operation,
  position: number,
  sources: number,
  shape: Pick<Masking, 'count' | 'laneBits'>,
): Operation {
  const { count, laneBits } = shape;
  const copies = fromLanes(new Array(count).fill(1n), laneBits);
  const compute = (...values: bigint[]) =>
    operation.compute(...values.with(position, values[position] * copies));
  const describe: Operation['describe'] = (...given) => {
    const { name, value } = given[position];
    return operation.describe(
      ...given.with(position, { ...given[position], name: `copies of ${name}`, value: value * copies }),
    );
  };
  if (operation.flow === 'move') return { compute, describe, flow: 'move', controls: operation.controls };
  const lanes = lanesOf(operation, sources, isMapped(operation.flow) ? operation.flow.laneBits : laneBits);
  const from: MappedLanes['from'] = (lane) =>
    (lanes?.from(lane) ?? []).map(([source, inner]) => [source, source === position ? 0 : inner]);
  return {
    compute,
    describe,
    flow: lanes ? { ...lanes, from } : 'whole',
    showLane: operation.showLane ?? inHex,
  };
}
