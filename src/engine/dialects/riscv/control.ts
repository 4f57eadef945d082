import { INSTRUCTION_BYTES } from '../../assembler/listing/addressSpace.ts';
import type { Form, ListingScope, Operand } from '../../assembler/listing/instructionSet.ts';
import { form } from '../../assembler/listing/instructionSet.ts';
import type { Action, Operation, Register } from '../../machine/operation.ts';
import { assign, COPY, faultingAction, literal, sideEffect, together } from '../../machine/operation.ts';
import { branchIf, jumpTo } from '../../semantics/wholeWord.ts';
import { DISPLACED, general, IMM12, RD, RS1, RS2, TARGET } from './operands.ts';
import { systemCall } from './systemCalls.ts';

const RELATIONS: Record<string, [symbol: string, holds: (a: bigint, b: bigint) => boolean]> = {
  eq: ['=', (a, b) => a === b],
  ne: ['≠', (a, b) => a !== b],
  lt: ['<', (a, b) => a < b],
  ge: ['≥', (a, b) => a >= b],
  gt: ['>', (a, b) => a > b],
  le: ['≤', (a, b) => a <= b],
};

const BRANCHES = Object.entries(RELATIONS).flatMap(([relation, [symbol, holds]]): Form[] => {
  const hasSign = relation !== 'eq' && relation !== 'ne';
  const onTwo = (name: string, isSigned: boolean) =>
    form({
      name,
      summary: `Goes to the label if rs1 ${symbol} rs2${hasSign ? `, as ${isSigned ? 'signed' : 'unsigned'} numbers` : ''}.`,
      operands: [RS1, RS2, TARGET],
      build: ([a, b, to]) => branchIf(a, symbol, b, holds, to, isSigned),
    });
  return [
    onTwo(`b${relation}`, true),
    ...(hasSign ? [onTwo(`b${relation}u`, false)] : []),
    form({
      name: `b${relation}z`,
      summary: `Goes to the label if rs1 ${symbol} 0.`,
      operands: [RS1, TARGET],
      build: ([a, to]) => branchIf(a, symbol, literal(0, a.width), holds, to, true),
    }),
  ];
});

const KEEPING_PLACE: Operation = { ...COPY, describe: () => 'keeps the address to return to' };

function linking(link: Register, { address }: ListingScope, jump: Action): Action {
  if (link.fixed !== undefined) return jump;
  return together(
    jump,
    sideEffect(assign(link, KEEPING_PLACE, literal(address + INSTRUCTION_BYTES, link.width))),
  );
}

function jumpThrough(base: Register, offset: bigint | number = 0): Action {
  const to = (value: bigint) => Number(BigInt.asUintN(base.width, value + BigInt(offset)) & ~1n);
  return { assignments: [], branch: { sources: [base], isTaken: () => true, describe: () => '', to } };
}

const CALLS = 'Goes to the label, and keeps the address to return to.';
const CALLS_THROUGH = 'Goes to the address in a register, and keeps the address to return to.';
const JUMPS_THROUGH = 'Goes to the address in a register.';
const returnAddress = (scope: ListingScope) => scope.register('ra');

const JUMPS: Form[] = [
  ...['j', 'tail'].map((name) =>
    form({ name, summary: 'Goes to the label.', operands: [TARGET], build: ([to]) => jumpTo(to) }),
  ),
  form({
    name: 'jump',
    summary: 'Goes to a label that may be far away.',
    operands: [TARGET, general('rt')],
    build: ([to]) => jumpTo(to),
  }),
  ...['jal', 'call'].flatMap((name) => [
    form({
      name,
      summary: CALLS,
      operands: [RD, TARGET],
      build: ([link, to], scope) => linking(link, scope, jumpTo(to)),
    }),
    form({
      name,
      summary: CALLS,
      operands: [TARGET],
      build: ([to], scope) => linking(returnAddress(scope), scope, jumpTo(to)),
    }),
  ]),
  form({
    name: 'jalr',
    summary: CALLS_THROUGH,
    operands: [RD, DISPLACED],
    build: ([link, { base, offset }], scope) => linking(link, scope, jumpThrough(base, offset)),
  }),
  form({
    name: 'jalr',
    summary: CALLS_THROUGH,
    operands: [RD, RS1, IMM12],
    build: ([link, base, offset], scope) => linking(link, scope, jumpThrough(base, offset)),
  }),
  form({
    name: 'jalr',
    summary: CALLS_THROUGH,
    operands: [RD, RS1],
    build: ([link, base], scope) => linking(link, scope, jumpThrough(base)),
  }),
  form({
    name: 'jalr',
    summary: CALLS_THROUGH,
    operands: [RS1],
    build: ([base], scope) => linking(returnAddress(scope), scope, jumpThrough(base)),
  }),
  form({ name: 'jr', summary: JUMPS_THROUGH, operands: [RS1], build: ([base]) => jumpThrough(base) }),
  form({
    name: 'jr',
    summary: JUMPS_THROUGH,
    operands: [DISPLACED],
    build: ([{ base, offset }]) => jumpThrough(base, offset),
  }),
  form({
    name: 'ret',
    summary: 'Returns to the address in ra.',
    operands: [],
    build: (_, scope) => jumpThrough(returnAddress(scope)),
  }),
];

const NOTHING: Action = { assignments: [] };
const ORDERING: Operand<string> = {
  name: 'ordering',
  isOptional: true,
  takesRest: true,
  read: (text) => text,
};

export const CONTROL_FORMS: Form[] = [
  ...BRANCHES,
  ...JUMPS,
  ...['nop', 'pause', 'fence.i', 'fence.tso'].map((name) =>
    form({ name, summary: 'Does nothing here.', operands: [], build: () => NOTHING }),
  ),
  form({
    name: 'fence',
    summary: 'Orders memory accesses, which here are always in order.',
    operands: [ORDERING],
    build: () => NOTHING,
  }),
  form({
    name: 'ecall',
    summary: 'Asks the operating system to print, or to end the program.',
    operands: [],
    build: (_, scope) => systemCall(scope),
  }),
  ...['ebreak', 'unimp'].map((name) =>
    form({
      name,
      summary: 'Stops the program with a trap.',
      operands: [],
      build: () => faultingAction(`The program stopped itself with ${name}.`),
    }),
  ),
];
