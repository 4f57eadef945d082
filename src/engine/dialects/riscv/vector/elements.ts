import { field, ones, range } from '../../../bits/word.ts';
import type { Action, Assignment, Flow, Operation, Register, Source } from '../../../machine/operation.ts';
import { formatNumber, numberIn } from '../../../subwords/arithmetic.ts';
import type { LaneMeaning, Sign } from '../../../subwords/meaning.ts';
import type { Elements, Group } from './shape.ts';

/** Turns a rule for one element into an assignment for each register that gets some. */

/** The number in an element of one of the inputs. */
export type ReadElement = (input: number, element: number) => bigint;

/** An input that steers the others. Each of its elements steers the same element of the result. */
interface Control {
  input: number;
  /** How many low bits of an element are read, if not all. */
  lowBits?: number;
  /** For a mask of which several bits steer one element: how many, from bit 0. */
  span?: (index: number) => number;
}

export interface ElementRule {
  target: Group;
  /** Elements from this one on are kept. */
  count: number;
  inputs: Elements[];
  /** Elements under its zeros are kept. */
  mask?: Register;
  /** Undefined keeps the element, and then `mayKeep` must be set. */
  element: (index: number, read: ReadElement) => bigint | undefined;
  mayKeep?: boolean;
  /** The elements that one is made from. Without it, the rule must only move bits. */
  feeds?: (index: number) => [input: number, element: number][];
  /** Set if a bit depends only on the same bit of each element that feeds it, or on that and the bits below. */
  reach?: 'bitwise' | 'carries';
  control?: Control;
  meaning?: LaneMeaning;
  /** A clause on what happened to one element. */
  describe: (index: number, read: ReadElement, resultSign: Sign) => string;
}

const perPlace = ({ places, bits, isScalar }: Elements) => (isScalar ? Infinity : places[0].width / bits);

/** The sources of one assignment, and where each place of each input stands among them. */
function gatherSources({ inputs, feeds, control }: ElementRule, elements: number[]) {
  const sources: Source[] = [];
  const owners: number[] = [];
  const used = feeds && elements.flatMap(feeds);
  const slots = inputs.map((input, index) => {
    const read =
      index === control?.input
        ? elements
        : used?.filter(([owner]) => owner === index).map(([, element]) => element);
    const needed = read && new Set(read.map((element) => Math.floor(element / perPlace(input))));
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
    control,
    target: { bits, sign },
  } = rule;
  const lanes = target.width / bits;
  const elements = range(Math.min(lanes, count - first)).map((lane) => first + lane);
  const { sources, owners, slots } = gatherSources(rule, elements);
  const keepsSome = mask !== undefined || elements.length < lanes || Boolean(rule.mayKeep);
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

  function tightestFlow(): Flow {
    if (!feeds) return 'move';
    const isInLine = inputs.every((input) => !input.isScalar && input.bits === bits);
    if (isInLine && rule.reach === 'bitwise') return 'bitwise';
    if (isInLine && rule.reach === 'carries' && !keepsSome) return { laneBits: bits, carries: true };
    return {
      laneBits: bits,
      sourceBits: sources.map(({ width }, slot) => Math.min(width, kinds[slot].bits)),
      from,
    };
  }

  function controlBits(source: number, bit: number): bigint {
    const element = first + Math.floor(bit / bits);
    if (element >= count) return 0n;
    if (source === masking) return 1n << BigInt(element);
    if (control?.span) return ones(control.span(element));
    const input = kinds[source];
    const read = ones(control?.lowBits ?? input.bits);
    if (input.isScalar) return read;
    const size = perPlace(input);
    const holdsIt = slots[owners[source]][Math.floor(element / size)] === source;
    return holdsIt ? read << BigInt(input.bits * (element % size)) : 0n;
  }

  const operation: Operation = {
    compute,
    flow: tightestFlow(),
    controls: [
      ...range(owners.length).filter((slot) => owners[slot] === control?.input),
      ...(mask ? [masking] : []),
    ],
    controlBits,
    laneSizes: (source) => (source === undefined ? bits : kinds[source].bits),
    meaning: mask ? undefined : rule.meaning,
    describe(...formatted) {
      const values = formatted.map(({ value }) => value);
      const asked = elements[formatted[0]?.focus ?? 0] ?? first;
      const shown = [asked, ...elements].find((element) => isActive(values, element));
      if (shown === undefined) return 'keeps every element, as the mask has no 1 for them';
      // Wrapping arithmetic is the same for either sign, so it is told in the user's.
      const asSigned =
        formatted[0]?.isSigned && rule.reach !== undefined && inputs.every((input) => input.bits === bits);
      const read = readerOf(
        asSigned ? inputs.map((input) => ({ ...input, sign: 'signed' })) : inputs,
        slots,
        values,
      );
      return rule.describe(shown, read, asSigned ? 'signed' : sign);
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
