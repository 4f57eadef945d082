import { type ParsedStatement, packetOf } from '../../assembler/dialect.ts';
import {
  type Action,
  type Address,
  type Assignment,
  assign,
  moving,
  type Operation,
  type Register,
  type Source,
  sideEffect,
  together,
} from '../../machine/operation.ts';
import type { Packet } from '../../machine/packet.ts';
import type { Settings } from '../../machine/program.ts';
import { load, store } from '../../semantics/wholeWord.ts';
import { addressFrom, registerOf, withStep } from './actions.ts';
import { WIDTH } from './fields.ts';
import { type Node, nodeFrom } from './nodes.ts';
import { ALONE, G_BIT, pairOf, SPECULATIVE, STATIC } from './registers.ts';
import { withBitField } from './values.ts';

/** A register whose bit B is set holds two values, one in each half. */

const HALF = 16;
const [LOW_HALF, HIGH_HALF] = [0, HALF].map((start) => ({ start, length: HALF }));

const extended = (half: bigint) => BigInt.asUintN(WIDTH, BigInt.asIntN(HALF, half));
export const fits16 = (word: bigint) => extended(word) === BigInt.asUintN(WIDTH, word);
export const lowerValueIn = (word: bigint, pair: bigint) => (pair === ALONE ? word : extended(word));
export const upperValueIn = (word: bigint) => extended(word >> BigInt(HALF));

const whole = (compute: Operation['compute'], describe: Operation['describe'] = () => ''): Operation => ({
  compute,
  describe,
  flow: 'whole',
});
const setGBit = (holds: (value: bigint) => boolean, source: Register) =>
  sideEffect(
    assign(
      G_BIT,
      whole((value) => BigInt(holds(value))),
      source,
    ),
  );

const setPair = (register: Register, compute: Operation['compute'], ...sources: Source[]) =>
  sideEffect(assign(pairOf(register), whole(compute), ...sources));

/** Builds an instruction that works on the halves themselves. `mayBePaired` says which registers the program ever pairs. */
export function pairing(
  { name, operands: [first, second] }: Node<Register>,
  mayBePaired: (register: Register) => boolean = () => false,
): Action {
  const [rd, rs] = [first, second ?? first].map(registerOf);
  switch (name) {
    case 'movlh': {
      const put = moving(
        (old, packed) => withBitField(old, HIGH_HALF, packed),
        (_, packed) => `packs the lower half of ${packed.name} in the upper half`,
      );
      return together(
        assign(rd, put, rd, rs),
        setPair(rd, () => STATIC),
      );
    }
    case 'movhl': {
      const take = moving(upperValueIn, (word) => `reads the upper half of ${word.name}`);
      return together(assign(rd, take, rs), ...(mayBePaired(rd) ? [setPair(rd, () => ALONE)] : []));
    }
    case 'clrb': {
      const release = whole(
        lowerValueIn,
        (word) => `extends the lower half of ${word.name} to the whole register`,
      );
      return together(
        assign(rd, release, rd, pairOf(rd)),
        setPair(rd, () => ALONE),
      );
    }
    case 'smv': {
      const joins = (old: bigint, pair: bigint, isNarrow: bigint) =>
        isNarrow === 1n && fits16(lowerValueIn(old, pair));
      const move = whole(
        (old, pair, isNarrow, packed) =>
          joins(old, pair, isNarrow) ? withBitField(old, HIGH_HALF, packed) : lowerValueIn(old, pair),
        (old, pair, isNarrow, packed) =>
          joins(old.value, pair.value, isNarrow.value)
            ? `packs ${packed.name} in the upper half, since both fit 16 bits`
            : `finds ${isNarrow.value ? old.name : packed.name} too wide to share`,
      );
      return together(
        assign(rd, move, rd, pairOf(rd), G_BIT, rs),
        setPair(
          rd,
          (...state) => (joins(state[0], state[1], state[2]) ? SPECULATIVE : ALONE),
          rd,
          pairOf(rd),
          G_BIT,
        ),
      );
    }
    default: {
      const take = whole(
        (word, pair, old) => (pair === ALONE ? old : upperValueIn(word)),
        (word, pair) =>
          pair.value === ALONE
            ? `finds no packed value in ${word.name}`
            : `reads the upper half of ${word.name}`,
      );
      const found = setGBit((pair) => pair !== ALONE, pairOf(rs));
      const cleared = mayBePaired(rd)
        ? [setPair(rd, (pair, own) => (pair === ALONE ? own : ALONE), pairOf(rs), pairOf(rd))]
        : [];
      return together(assign(rd, take, rs, pairOf(rs), rd), found, ...cleared);
    }
  }
}

/** `ssw` and `sld`, which are a store and a load with something more. */
export function speculating({ name, operands: [data, where] }: Node<Register>): Action {
  const [register, address] = [registerOf(data), addressFrom(where, 4)];
  if (name === 'ssw')
    return withStep(together(assign(address, store('a word'), register), setGBit(fits16, register)), where);
  const loading = withStep(assign(register, { ...load('a word'), controls: [1] }, address, G_BIT), where);
  return {
    ...loading,
    condition: {
      register: G_BIT,
      holds: (isFound) => isFound === 0n,
      otherwise: 'The value was still in the register',
    },
  };
}

/** The values of `count` places, where those at the `paired` indices are cut to their lower halves. Their bits B come after them. */
function lowerValuesOf(count: number, paired: number[], values: bigint[]): bigint[] {
  return values
    .slice(0, count)
    .map((value, index) =>
      paired.includes(index) ? lowerValueIn(value, values[count + paired.indexOf(index)]) : value,
    );
}

type IsPaired = (place: { kind: string }) => place is Register;

function throughPairs(address: Address, isPaired: IsPaired): Address {
  const { terms, offset, sum = ([base]) => base + BigInt(offset) } = address;
  const paired = [...terms.keys()].filter((index) => isPaired(terms[index].register));
  if (paired.length === 0) return address;
  const pairs = paired.map((index) => ({ register: pairOf(terms[index].register), scale: 1 }));
  const lowerValuesIn = (values: bigint[]) => lowerValuesOf(terms.length, paired, values);
  return { ...address, terms: [...terms, ...pairs], sum: (values) => sum(lowerValuesIn(values)) };
}

/** Makes an ordinary assignment read lower halves, and keep or evict the upper half of its target. */
function withPairs(assignment: Assignment, isPaired: IsPaired, clearsPair: boolean): Assignment[] {
  const { operation, isSideEffect } = assignment;
  const [target, ...own] = [assignment.target, ...assignment.sources].map((place) =>
    place.kind === 'memory' ? throughPairs(place, isPaired) : place,
  ) as [Assignment['target'], ...Source[]];
  const paired = [...own.keys()].filter((index) => isPaired(own[index]));
  if (paired.length === 0 && !isPaired(target)) return [{ ...assignment, target, sources: own }];

  const sources = [
    ...own,
    ...paired.map((index) => pairOf(own[index] as Register)),
    ...(isPaired(target) ? [target, pairOf(target)] : []),
  ];
  const lowerValuesIn = (values: bigint[]) => lowerValuesOf(own.length, paired, values);
  const resultOf = (values: bigint[]) => operation.compute(...lowerValuesIn(values));
  const isLoad = own.some(({ kind }) => kind === 'memory');
  const keepsUpper = (values: bigint[]) => {
    const pair = isPaired(target) && !clearsPair ? values[values.length - 1] : ALONE;
    return pair === STATIC || (pair !== ALONE && !isLoad && fits16(resultOf(values)));
  };
  const pairAware: Operation = {
    compute: (...values) =>
      keepsUpper(values)
        ? withBitField(values[values.length - 2], LOW_HALF, resultOf(values))
        : resultOf(values),
    flow: 'whole',
    controls: [
      ...(operation.controls ?? []),
      ...[...sources.keys()].filter((index) => sources[index].width === 2),
    ],
    operandsOf: (values) => operation.operandsOf?.(lowerValuesIn(values)) ?? lowerValuesIn(values),
    describe(...formatted) {
      const values = formatted.map(({ value }) => value);
      const lowerValues = lowerValuesIn(values).map((value, index) =>
        value === values[index]
          ? formatted[index]
          : { ...formatted[index], value, shown: String(BigInt.asIntN(WIDTH, value)) },
      );
      const wasPaired = isPaired(target) && values[values.length - 1] !== ALONE;
      return `${operation.describe(...lowerValues)}${wasPaired ? (keepsUpper(values) ? ', and keeps the upper half' : ', which evicts the value in the upper half') : ''}`;
    },
  };
  const pair = isPaired(target)
    ? setPair(target, (...values) => (keepsUpper(values) ? values[values.length - 1] : ALONE), ...sources)
        .assignments
    : [];
  return [{ target, operation: pairAware, sources, isSideEffect }, ...pair];
}

export const PAIRING = ['movlh', 'movhl', 'smv', 'emv', 'clrb'];

/** Only the registers that some `movlh` or `smv` names can ever hold two values, so no other pays for the rule. */
export function packPairedRegisters(statements: ParsedStatement[], settings: Settings): Packet[] {
  const nodes = statements.map(({ instruction, values }) => nodeFrom<Register>(instruction.name, values));
  const pairable = new Set(
    nodes
      .filter(({ name }) => name === 'movlh' || name === 'smv')
      .map(({ operands }) => registerOf(operands[0]).index),
  );
  const isPaired = (place: { kind: string }): place is Register =>
    place.kind === 'register' && pairable.has((place as Register).index);
  return statements.map((statement, index) => {
    const [packet, node] = [packetOf(statement, settings), nodes[index]];
    if (PAIRING.includes(node.name)) return { ...packet, assignments: pairing(node, isPaired).assignments };
    return {
      ...packet,
      assignments: packet.assignments.flatMap((own) =>
        withPairs(own, isPaired, node.name === 'sld' && !own.isSideEffect),
      ),
    };
  });
}
