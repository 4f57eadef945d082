import { field, ones, range } from '../../../bits/word.ts';
import type { Action, Assignment, Operation, Register, Source } from '../../../machine/operation.ts';
import { formatNumber, numberIn } from '../../../subwords/arithmetic.ts';
import type { Elements, Group } from './shape.ts';

/** Turns a rule for one element into an assignment for each register that gets some. */

/** The number in an element of one of the inputs. */
export type ReadElement = (input: number, element: number) => bigint;

export interface ElementRule {
  target: Group;
  /** Elements from this one on are kept. */
  count: number;
  inputs: Elements[];
  /** Elements under its zeros are kept. */
  mask?: Register;
  /** Undefined keeps the element. */
  element: (index: number, read: ReadElement) => bigint | undefined;
  /** The elements that one is made from. Without it, the rule must only move bits. */
  feeds?: (index: number) => [input: number, element: number][];
  /** For a rule that only moves bits: the inputs that choose where. */
  controls?: number[];
  /** A clause on what happened to one element. */
  describe: (index: number, read: ReadElement) => string;
}

const perPlace = ({ places, bits, isScalar }: Elements) => (isScalar ? Infinity : places[0].width / bits);

/** The sources of one assignment, and where each place of each input stands among them. */
function gatherSources({ inputs, feeds }: ElementRule, elements: number[]) {
  const sources: Source[] = [];
  const owners: number[] = [];
  const used = feeds && elements.flatMap(feeds);
  const slots = inputs.map((input, index) => {
    const needed =
      used &&
      new Set(
        used.filter(([owner]) => owner === index).map(([, element]) => Math.floor(element / perPlace(input))),
      );
    return input.places.map((place, rank) => {
      if (needed && !needed.has(rank)) return -1;
      owners.push(index);
      return sources.push(place) - 1;
    });
  });
  return { sources, owners, slots };
}

function readerOf(inputs: Elements[], slots: number[][], values: bigint[]): ReadElement {
  return (index, element) => {
    const input = inputs[index];
    const { bits, sign, isScalar, places } = input;
    const count = perPlace(input);
    const word = values[slots[index][Math.floor(element / count)]];
    // A general register that is narrower than an element has its sign extended.
    const lane = isScalar ? BigInt.asIntN(places[0].width, word) : word >> BigInt(bits * (element % count));
    return sign === 'signed' ? BigInt.asIntN(bits, lane) : BigInt.asUintN(bits, lane);
  };
}

function assignmentTo(rule: ElementRule, target: Register, first: number): Assignment {
  const {
    inputs,
    mask,
    feeds,
    count,
    target: { bits, sign },
  } = rule;
  const lanes = target.width / bits;
  const elements = range(Math.min(lanes, count - first)).map((lane) => first + lane);
  const { sources, owners, slots } = gatherSources(rule, elements);
  const keepsSome = mask !== undefined || elements.length < lanes || !feeds;
  const old = keepsSome ? sources.push(target) - 1 : -1;
  const masking = mask ? sources.push(mask) - 1 : -1;
  const isActive = (values: bigint[], element: number) => !mask || field(values[masking], element, 1) === 1n;
  const laneOnes = ones(bits);

  function compute(...values: bigint[]): bigint {
    const read = readerOf(inputs, slots, values);
    let word = keepsSome ? values[old] : 0n;
    for (const element of elements) {
      const made = isActive(values, element) ? rule.element(element, read) : undefined;
      if (made === undefined) continue;
      const shift = BigInt((element - first) * bits);
      word = (keepsSome ? word & ~(laneOnes << shift) : word) | ((made & laneOnes) << shift);
    }
    return word;
  }

  function from(lane: number): [number, number][] {
    const kept: [number, number][] = mask || lane >= elements.length ? [[old, lane]] : [];
    const fed = lane < elements.length ? (feeds?.(first + lane) ?? []) : [];
    const placed = fed.map(([index, element]): [number, number] => {
      const size = perPlace(inputs[index]);
      return [slots[index][Math.floor(element / size)], inputs[index].isScalar ? 0 : element % size];
    });
    return [...placed, ...kept];
  }

  const kinds: Elements[] = [
    ...owners.map((owner) => inputs[owner]),
    rule.target,
    { places: [], bits: 1, sign: 'unsigned' },
  ];
  const operation: Operation = {
    compute,
    flow: feeds
      ? {
          laneBits: bits,
          sourceBits: sources.map(({ width }, slot) => Math.min(width, kinds[slot].bits)),
          from,
        }
      : 'move',
    controls: [
      ...range(owners.length).filter((slot) => rule.controls?.includes(owners[slot])),
      ...(mask ? [masking] : []),
    ],
    describe(...formatted) {
      const values = formatted.map(({ value }) => value);
      const shown = elements.find((element) => isActive(values, element));
      return shown === undefined
        ? 'keeps every element, as the mask has no 1 for them'
        : rule.describe(shown, readerOf(inputs, slots, values));
    },
    showLane(lane, source) {
      const kind = source === undefined ? { bits, sign } : kinds[source];
      return formatNumber(numberIn(lane, kind.bits, kind.sign));
    },
  };
  return { target, operation, sources };
}

export function elementAction(rule: ElementRule): Action {
  const lanes = perPlace(rule.target);
  const written = rule.target.places.filter((_, rank) => rank * lanes < rule.count);
  return { assignments: written.map((target, rank) => assignmentTo(rule, target, rank * lanes)) };
}
