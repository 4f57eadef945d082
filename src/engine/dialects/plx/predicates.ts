import type { Cursor } from '../../assembler/cursor.ts';
import { type Field, numbered } from '../../assembler/dialect.ts';
import { integer, modifier, oneOf, suffix } from '../../assembler/fields.ts';
import { field, fromLanes, ones, range } from '../../bits/word.ts';
import {
  type Action,
  assign,
  type FormattedOperand,
  type MappedLanes,
  type Operation,
  type Register,
  sideEffect,
  together,
} from '../../machine/operation.ts';
import type { RegisterFile } from '../../machine/program.ts';
import { LANE_NUMBERS } from '../../semantics/examples.ts';
import { meaningOf } from '../../semantics/lanewise.ts';
import { inLine, resizing, unsigned } from '../../semantics/resizing.ts';
import {
  COMPARISONS,
  computeLane,
  formatNumber,
  type LaneRule,
  numberIn,
  operand,
  type Relation,
  wrapping,
} from '../../subwords/arithmetic.ts';
import { dotted, predicate, ra, rb, rd, size } from './fields.ts';

/** Comparisons and predicates. P0 to P7 are the active set; the others wait in `pr.saved`, a byte each. */

const SETS = 16;
const PREDICATES = numbered('p', 8);

export const PREDICATE_FILES: RegisterFile[] = [
  { names: PREDICATES, width: 1, fixedAt: [1n] },
  { names: ['pr.active'], width: 4 },
  { names: ['pr.saved'], width: 8 * SETS },
];

export function readGuard(cursor: Cursor): Register | undefined {
  if (!cursor.skip('(')) return undefined;
  const guard = predicate('Pn').read(cursor);
  if (cursor.take('The closing )').text !== ')') cursor.refuse('A predicate is written like (P1).');
  return guard;
}

const relationName = suffix(
  oneOf('relation', ['eq', 'ne', 'lt', 'le', 'gt', 'ge', 'ltu', 'leu', 'gtu', 'geu']),
);
const relation: Field<LaneRule> = {
  ...relationName,
  read(cursor) {
    const name = relationName.read(cursor);
    return wrapping(COMPARISONS[name.slice(0, 2) as Relation], name.endsWith('u') ? 'unsigned' : 'signed');
  },
};
const RELATIONS = 'The relation is eq or ne; signed lt, le, gt or ge; or unsigned ltu, leu, gtu or geu.';

const optionalSize: Field<number> = {
  ...size(),
  isOptional: true,
  read: (cursor) => (/^\d/.test(cursor.peek()?.text ?? '') ? size().read(cursor) : cursor.settings.width),
};

/** Gives `ifTrue` where the rightmost lanes are so related. Where not, it gives the opposite, or source 2 if there is one. */
function comparison(rule: LaneRule, bits: number, ifTrue: bigint, keeps: boolean): Operation {
  const work = (a: bigint, b: bigint) => computeLane(rule, bits, a, b);
  const lanes: ReturnType<MappedLanes['from']> = range(keeps ? 3 : 2).map((source) => [source, 0]);
  function describe(first: FormattedOperand, second: FormattedOperand): string {
    const { a, b, exact } = work(first.value, second.value);
    const outcome = exact !== 0n ? 'true' : `false${keeps ? ', so it writes nothing' : ''}`;
    return `finds that ${rule.arithmetic.write(operand(a), operand(b), bits)} is ${outcome}`;
  }
  return {
    compute: (a, b, old = 1n - ifTrue) => (work(a, b).exact !== 0n ? ifTrue : old),
    flow: { laneBits: 1, sourceBits: [bits, bits, 1], from: () => lanes },
    describe,
    showLane: (lane, source) =>
      formatNumber(source === 0 || source === 1 ? numberIn(lane, bits, rule.sign) : lane),
  };
}

const setNumber: Field<{ set: number; saved: Register; active: Register; predicates: Register[] }> = {
  name: 'n',
  read: (cursor) => ({
    set: integer('n', 0, () => SETS - 1).read(cursor),
    saved: cursor.registers.named('pr.saved'),
    active: cursor.registers.named('pr.active'),
    predicates: PREDICATES.slice(1).map((name) => cursor.registers.named(name)),
  }),
};

function withActiveSaved(saved: bigint, active: bigint, ...predicates: bigint[]): bigint {
  const shift = 8n * active;
  return (saved & ~(ones(8) << shift)) | (fromLanes([0n, ...predicates], 1) << shift);
}

function changeSet(
  { set, saved, active, predicates }: ReturnType<typeof setNumber.read>,
  loaded?: number,
): Action {
  const state = [saved, active, ...predicates];
  const fromState = (compute: Operation['compute']): Operation => ({
    compute,
    flow: 'move',
    controls: [1],
    describe: () => '',
  });
  const constant = (value: number, description = ''): Operation => ({
    compute: () => BigInt(value),
    flow: 'move',
    describe: () => description,
  });
  const loading = predicates.map((target, index) => {
    if (loaded !== undefined) return assign(target, constant(loaded >> (index + 1)));
    const fetch: Operation['compute'] = (all, old, ...bits) =>
      field(withActiveSaved(all, old, ...bits), 8 * set + index + 1, 1);
    return assign(target, fromState(fetch), ...state);
  });
  const description = `makes predicate set ${set} active${loaded === undefined ? '' : ` and loads it with 0b${loaded.toString(2).padStart(8, '0')}`}`;
  return sideEffect(
    together(
      ...loading,
      assign(active, constant(set, description)),
      assign(saved, fromState(withActiveSaved), ...state),
    ),
  );
}

export const PREDICATE_INSTRUCTIONS = [
  dotted({
    name: 'pcmp',
    aliases: ['pcomp'],
    summary: `Compares each pair of lanes, and gives one bit for each at the right of Rd. ${RELATIONS}`,
    fields: [size(), relation, rd, ra, rb],
    example: { fields: ['1', 'gtu', 'R3', 'R1', 'R2'], inputs: LANE_NUMBERS },
    build([bits, rule, target, a, b], { width }) {
      const lane = { bits, sign: rule.sign };
      const operation = resizing({
        sources: [lane, lane],
        result: unsigned(1),
        count: width / bits,
        from: inLine(2),
        exact: (x, y) => -rule.arithmetic.exact(x, y, bits),
        write: (x, y) => `[${rule.arithmetic.write(x, y, bits)}]`,
        meaning: meaningOf(rule, bits, 'It gives one bit for each lane, not a mask.'),
      });
      return assign(target, operation, a, b);
    },
  }),
  dotted({
    name: 'cmp',
    summary: `Compares the rightmost lanes, or with no size the whole words. Pd1 gets the answer and Pd2 its opposite. With pw1, nothing is written if it is false. ${RELATIONS}`,
    note: 'Compares with pw1 to the same predicates may share a cycle.',
    fields: [optionalSize, relation, modifier(['pw1']), ra, rb, predicate('Pd1'), predicate('Pd2')],
    example: { fields: ['2', 'gt', '', 'R1', 'R2', 'P1', 'P2'], inputs: LANE_NUMBERS },
    build([bits, rule, writesOnes, a, b, yes, no]) {
      const merges = writesOnes !== undefined;
      const assignments = [yes, no].map((target, index) => ({
        target,
        operation: comparison(rule, bits, BigInt(1 - index), merges),
        sources: merges ? [a, b, target] : [a, b],
        isSideEffect: index === 1,
        merges,
      }));
      return { assignments };
    },
  }),
  dotted({
    name: 'changepr',
    summary: 'Makes one of the 16 predicate sets active, as P0 to P7. P0 is always 1.',
    fields: [setNumber],
    example: { fields: ['3'], inputs: 'p1 = 1' },
    build: ([choice]) => changeSet(choice),
  }),
  dotted({
    name: 'changepr.ld',
    summary: 'Makes a predicate set active, and loads each Pi with bit i of a number.',
    fields: [setNumber, integer('bits', 0, () => 255)],
    example: { fields: ['0', '4'], inputs: '' },
    build: ([choice, bits]) => changeSet(choice, bits),
  }),
];
