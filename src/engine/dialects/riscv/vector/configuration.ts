import type { Form, ListingScope, Operand } from '../../../assembler/listing/instructionSet.ts';
import { form, Misfit } from '../../../assembler/listing/instructionSet.ts';
import { lg } from '../../../bits/word.ts';
import type { Action, Operation, Register, Source } from '../../../machine/operation.ts';
import { assign, COPY, literal, sideEffect, together } from '../../../machine/operation.ts';
import { LOAD_NUMBER } from '../../../semantics/wholeWord.ts';
import { listed } from '../../../text/phrases.ts';
import { RD, RS1, RS2 } from '../operands.ts';
import { UIMM5 } from './operands.ts';
import { decodeType } from './shape.ts';

const MULTIPLIERS = ['m1', 'm2', 'm4', 'm8', '', 'mf8', 'mf4', 'mf2'];

const VTYPE: Operand<bigint> = {
  name: 'vtype',
  takesRest: true,
  read(text) {
    const [, sew, lmul = 'm1', tail, masked] =
      /^e(8|16|32|64)(?:, (m[1248]|mf[248]))?(?:, t([au]))?(?:, m([au]))?$/.exec(text.toLowerCase()) ?? [];
    if (!sew) throw new Misfit('A vector type looks like e8, m1, ta, ma.');
    return BigInt(
      MULTIPLIERS.indexOf(lmul) |
        ((lg(Number(sew)) - 3) << 3) |
        (Number(tail === 'a') << 6) |
        (Number(masked === 'a') << 7),
    );
  },
};

/** With `zero` as the length, it asks for the most, or if it also writes `zero`, for the length that there is. */
function lengthIn(rd: Register, rs1: Register, { register }: ListingScope): Source {
  if (rs1.fixed === undefined) return rs1;
  return rd.fixed === undefined ? literal(-1, rd.width) : register('vl');
}

function configuring(rd: Register, wanted: Source, type: Source, { register }: ListingScope): Action {
  const vlen = register('v0').width;
  function granted(length: bigint, vtype: bigint): bigint {
    const vlmax = BigInt(decodeType(vtype, vlen)?.vlmax ?? 0);
    return length < vlmax ? length : vlmax;
  }
  const granting: Operation = {
    compute: granted,
    flow: 'whole',
    describe(length, vtype) {
      const { sew, vlmax } = decodeType(vtype.value, vlen) ?? {};
      return sew
        ? `chooses ${granted(length.value, vtype.value)} of the ${vlmax} elements of ${sew} bits that fit`
        : 'finds that the vector type is illegal';
    },
  };
  const typing: Operation = {
    compute: (vtype) => (decodeType(vtype, vlen) ? vtype : 1n << BigInt(rd.width - 1)),
    flow: 'whole',
    describe: () => '',
  };
  return together(
    assign(register('vl'), granting, wanted, type),
    sideEffect(assign(register('vtype'), typing, type)),
    sideEffect(assign(rd, { ...granting, describe: () => '' }, wanted, type)),
  );
}

function controlRegister(names: string[]): Operand<string> {
  function read(text: string): string {
    if (names.includes(text.toLowerCase())) return text.toLowerCase();
    throw new Misfit(`Of the control registers, Bitloom has only ${listed(names)} here.`);
  }
  return { name: 'csr', read };
}

const SUMMARY = 'Sets the size of the elements and of the register groups, and how many elements to work on.';
const VXRM = controlRegister(['vxrm']);

export const CONFIGURATION_FORMS: Form[] = [
  form({
    name: 'vsetvli',
    summary: SUMMARY,
    operands: [RD, RS1, VTYPE],
    build: ([rd, rs1, type], scope) =>
      configuring(rd, lengthIn(rd, rs1, scope), literal(type, rd.width), scope),
  }),
  form({
    name: 'vsetivli',
    summary: SUMMARY,
    operands: [RD, UIMM5, VTYPE],
    build: ([rd, length, type], scope) =>
      configuring(rd, literal(length, rd.width), literal(type, rd.width), scope),
  }),
  form({
    name: 'vsetvl',
    summary: SUMMARY,
    operands: [RD, RS1, RS2],
    build: ([rd, rs1, type], scope) => configuring(rd, lengthIn(rd, rs1, scope), type, scope),
  }),
  form({
    name: 'csrr',
    summary: 'Reads a control register of the vector unit.',
    operands: [RD, controlRegister(['vl', 'vtype', 'vxrm', 'vlenb'])],
    build: ([rd, name], { register }) =>
      name === 'vlenb'
        ? assign(rd, LOAD_NUMBER, literal(register('v0').width / 8, rd.width))
        : assign(rd, COPY, register(name)),
  }),
  form({
    name: 'csrw',
    summary: 'Sets how fixed-point results are rounded.',
    operands: [VXRM, RS1],
    build: ([name, rs1], { register }) => assign(register(name), COPY, rs1),
  }),
  form({
    name: 'csrwi',
    summary: 'Sets how fixed-point results are rounded.',
    operands: [VXRM, UIMM5],
    build: ([name, mode], { register }) => assign(register(name), LOAD_NUMBER, literal(mode, 2)),
  }),
];
