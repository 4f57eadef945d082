import type { Form, ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { form } from '../../../assembler/listing/instructionSet.ts';
import { ones, onesIn, range } from '../../../bits/word.ts';
import type { Action } from '../../../machine/operation.ts';
import { assign } from '../../../machine/operation.ts';
import { allLanes, inLine } from '../../../semantics/resizing.ts';
import { counted } from '../../../text/phrases.ts';
import { RD } from '../operands.ts';
import type { ReadElement } from './elements.ts';
import { elementAction } from './elements.ts';
import { MASK, VD, VS1, VS2 } from './operands.ts';
import { groupOf, registersFrom, shaped, single } from './shape.ts';

/** The instructions whose sources are masks. */

type Logic = (a: bigint, b: bigint) => bigint;

const LOGIC: Record<string, Logic> = {
  and: (a, b) => a & b,
  nand: (a, b) => ~(a & b),
  andn: (a, b) => a & ~b,
  or: (a, b) => a | b,
  nor: (a, b) => ~(a | b),
  orn: (a, b) => a | ~b,
  xor: (a, b) => a ^ b,
  xnor: (a, b) => ~(a ^ b),
};

function logicAction(name: string, [vd, ...sources]: number[], scope: ListingScope): Action {
  return shaped(scope, ({ vl }) =>
    elementAction({
      target: single(scope, vd, 1),
      inputs: sources.map((number) => single(scope, number, 1)),
      count: vl,
      element: (index, read) => LOGIC[name](read(0, index), read(1, index)),
      feeds: inLine(2),
      describe: () =>
        `finds the ${name.toUpperCase()} of the first ${counted(vl, 'bit')} of v${sources[0]} and v${sources[1]}`,
    }),
  );
}

function filling(name: string, summary: string, bit: bigint): Form {
  return form({
    name,
    summary,
    operands: [VD],
    build: ([vd], scope) =>
      shaped(scope, ({ vl }) =>
        elementAction({
          target: single(scope, vd, 1),
          inputs: [],
          count: vl,
          element: () => bit,
          describe: () => `sets the first ${counted(vl, 'bit')} to ${bit}`,
        }),
      ),
  });
}

const LOGIC_FORMS: Form[] = [
  ...Object.keys(LOGIC).map((name) =>
    form({
      name: `vm${name}.mm`,
      summary: `The ${name.toUpperCase()} of two masks.`,
      operands: [VD, VS2, VS1],
      build: (numbers, scope) => logicAction(name, numbers, scope),
    }),
  ),
  form({
    name: 'vmmv.m',
    summary: 'Copies a mask.',
    operands: [VD, VS2],
    build: ([vd, vs], scope) => logicAction('and', [vd, vs, vs], scope),
  }),
  form({
    name: 'vmnot.m',
    summary: 'Flips a mask.',
    operands: [VD, VS2],
    build: ([vd, vs], scope) => logicAction('nand', [vd, vs, vs], scope),
  }),
  filling('vmclr.m', 'Clears a mask.', 0n),
  filling('vmset.m', 'Fills a mask with ones.', 1n),
];

function toScalar(name: string, what: string, answer: (positions: number[]) => number): Form {
  return form({
    name,
    summary: `Finds ${what} of a mask.`,
    operands: [RD, VS2, MASK],
    build: ([rd, vs2, mask], scope) =>
      shaped(scope, ({ vl }) => {
        const sources = [...registersFrom(scope, vs2, 1), ...(mask ? [mask] : [])];
        const compute = (bits: bigint, active = -1n) => BigInt(answer(onesIn(bits & active & ones(vl))));
        const flow = {
          laneBits: rd.width,
          sourceBits: sources.map(() => 1),
          from: allLanes(1, vl),
        };
        return assign(
          rd,
          {
            compute,
            flow,
            controls: mask ? [1] : [],
            controlBits: () => ones(vl),
            describe: ({ name }) => `finds ${what} among the first ${counted(vl, 'bit')} of ${name}`,
          },
          ...sources,
        );
      }),
  });
}

/** Each element follows from how many active ones come before it in vs2, and from its own bit. */
function scanning(
  name: string,
  summary: string,
  isMask: boolean,
  answer: (before: number, own: bigint) => number | boolean,
): Form {
  return form({
    name,
    summary,
    operands: [VD, VS2, MASK],
    build: ([vd, vs2, mask], scope) =>
      shaped(scope, (shape) => {
        const inputs = [single(scope, vs2, 1), ...(mask ? [single(scope, 0, 1)] : [])];
        const onesBefore = (index: number, read: ReadElement) =>
          range(index).filter((at) => read(0, at) === 1n && (!mask || read(1, at) === 1n)).length;
        return elementAction({
          target: groupOf(scope, shape, vd, isMask ? 1 : shape.sew),
          ...{ inputs, mask },
          count: shape.vl,
          element: (index, read) => BigInt(answer(onesBefore(index, read), isMask ? read(0, index) : 0n)),
          feeds: (index) => range(isMask ? index + 1 : index).flatMap(inLine(1)),
          control: mask && { input: 1, span: (index) => index },
          describe: () => `${summary[0].toLowerCase()}${summary.slice(1, -1).replace('vs2', `v${vs2}`)}`,
        });
      }),
  });
}

export const MASK_FORMS: Form[] = [
  ...LOGIC_FORMS,
  toScalar('vcpop.m', 'the number of ones', ({ length }) => length),
  toScalar('vfirst.m', 'the place of the first 1', ([first = -1]) => first),
  scanning(
    'vmsbf.m',
    'Sets the bits before the first 1 of vs2.',
    true,
    (before, own) => before === 0 && own === 0n,
  ),
  scanning(
    'vmsif.m',
    'Sets the bits up to and including the first 1 of vs2.',
    true,
    (before) => before === 0,
  ),
  scanning('vmsof.m', 'Keeps only the first 1 of vs2.', true, (before, own) => before === 0 && own === 1n),
  scanning('viota.m', 'Gives each element the number of ones before it in vs2.', false, (before) => before),
  form({
    name: 'vid.v',
    summary: 'Gives each element its own number.',
    operands: [VD, MASK],
    build: ([vd, mask], scope) =>
      shaped(scope, (shape) =>
        elementAction({
          target: groupOf(scope, shape, vd, shape.sew),
          inputs: [],
          count: shape.vl,
          mask,
          element: (index) => BigInt(index),
          describe: () => 'numbers the elements from 0',
        }),
      ),
  }),
];
