import { ones } from '../../bits/word.ts';
import {
  type Flow,
  type FormattedOperand,
  isMapped,
  type MappedLanes,
  type Operation,
  type Source,
} from '../../machine/operation.ts';

/** An intrinsic is one step, so the operations of several instructions are joined into one. */

export interface Computed {
  kind: 'computed';
  operation: Operation;
  inputs: Value[];
  width: number;
}

export type Value = Source | Computed;

const leavesOf = (value: Value): Source[] =>
  value.kind === 'computed' ? value.inputs.flatMap(leavesOf) : [value];

/** Each comes after those that it reads. */
const stepsOf = (value: Value): Computed[] =>
  value.kind === 'computed' ? [...value.inputs.flatMap(stepsOf), value] : [];

/** Where every step works in lanes of one size, so does the whole. */
function lanesOf(root: Computed, sources: Source[]): Flow | undefined {
  const flows = stepsOf(root).map(({ operation }) => operation.flow);
  if (!flows.every((flow) => typeof flow === 'object')) return undefined;
  const { laneBits } = flows[0];
  const sizes = flows.flatMap((flow) => [flow.laneBits, ...(isMapped(flow) ? flow.sourceBits : [])]);
  if (sizes.some((size) => size !== laneBits)) return undefined;

  function from(value: Value, lane: number): ReturnType<MappedLanes['from']> {
    if (value.kind !== 'computed') return [[sources.indexOf(value), lane]];
    const { flow } = value.operation;
    const feeds = isMapped(flow) ? flow.from(lane) : value.inputs.map((_, input) => [input, lane]);
    return feeds.flatMap(([input, inner]) => from(value.inputs[input], inner));
  }
  return { laneBits, sourceBits: sources.map(() => laneBits), from: (lane) => from(root, lane) };
}

export function composed(root: Computed): { operation: Operation; sources: Source[] } {
  const sources = [...new Set(leavesOf(root))];
  const steps = [...new Set(stepsOf(root))];

  function evaluated(value: Value, values: bigint[]): bigint {
    if (value.kind !== 'computed') return values[sources.indexOf(value)];
    return (
      value.operation.compute(...value.inputs.map((input) => evaluated(input, values))) & ones(value.width)
    );
  }
  function describe(...given: FormattedOperand[]): string {
    const values = given.map(({ value }) => value);
    function formatted(input: Value): FormattedOperand {
      if (input.kind !== 'computed') return given[sources.indexOf(input)];
      const value = evaluated(input, values);
      const name = steps.length > 2 ? `result ${steps.indexOf(input) + 1}` : 'that result';
      return { name, value, shown: `0x${value.toString(16).toUpperCase()}` };
    }
    return steps.map(({ operation, inputs }) => operation.describe(...inputs.map(formatted))).join('; then ');
  }

  const isMove = steps.every(({ operation }) => operation.flow === 'move');
  const controlling = steps.flatMap(({ operation, inputs }) =>
    (operation.controls ?? []).flatMap((at) => leavesOf(inputs[at])),
  );
  const controls = [...new Set(controlling)].map((source) => sources.indexOf(source));
  const { laneSizes } = root.operation;
  const operation: Operation = {
    compute: (...values) => evaluated(root, values),
    describe,
    flow: isMove ? 'move' : (lanesOf(root, sources) ?? 'whole'),
    controls: isMove ? controls : undefined,
    laneSizes: isMove && laneSizes ? () => laneSizes() : undefined,
  };
  return { operation, sources };
}
