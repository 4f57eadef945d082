import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { form } from '../../../assembler/listing/instructionSet.ts';
import { range } from '../../../bits/word.ts';
import { memoizeLast } from '../../../cache.ts';
import { assign, COPY, together } from '../../../machine/operation.ts';
import { byIndices } from '../../../semantics/gathering.ts';
import { extractField } from '../../../semantics/wholeWord.ts';
import { counted } from '../../../text/phrases.ts';
import { RD, RS1 } from '../operands.ts';
import type { ReadElement } from './elements.ts';
import { elementAction } from './elements.ts';
import { elementsOf, MASK, SIMM5, secondOperand, UIMM5, V0, VD, VS1, VS2 } from './operands.ts';
import type { Shape } from './shape.ts';
import { groupOf, registersFrom, scalar, shaped, single, wholeRegisters } from './shape.ts';

/** The instructions that only move elements. */

interface Moving {
  name: string;
  summary: string;
  letters: string;
  /** The size of the second source, where it chooses the elements. */
  indexBits?: (sew: number) => number;
  element: (index: number, read: ReadElement, shape: Shape) => bigint | undefined;
  mayKeep?: boolean;
  describe: (vs2: string, second: bigint) => string;
}

const inRange = (index: bigint, read: ReadElement, { vlmax }: Shape) =>
  index < vlmax ? read(0, Number(index)) : 0n;
const gathering: Pick<Moving, 'element' | 'describe'> = {
  element: (index, read, shape) => inRange(read(1, index), read, shape),
  describe: (vs2) => `fills each element with the element of ${vs2} that its index names`,
};

const MOVINGS: Moving[] = [
  {
    name: 'vslideup',
    summary: 'Moves the elements up, and keeps those below.',
    letters: 'xi',
    indexBits: (sew) => sew,
    element: (index, read) => (index < read(1, 0) ? undefined : read(0, index - Number(read(1, 0)))),
    mayKeep: true,
    describe: (vs2, places) => `moves the elements of ${vs2} up by ${places}`,
  },
  {
    name: 'vslidedown',
    summary: 'Moves the elements down, with zeros after the last.',
    letters: 'xi',
    indexBits: (sew) => sew,
    element: (index, read, shape) => inRange(BigInt(index) + read(1, 0), read, shape),
    describe: (vs2, places) => `moves the elements of ${vs2} down by ${places}`,
  },
  {
    name: 'vslide1up',
    summary: 'Moves the elements up by one, and puts a register in element 0.',
    letters: 'x',
    element: (index, read) => (index === 0 ? read(1, 0) : read(0, index - 1)),
    describe: (vs2, value) => `moves the elements of ${vs2} up by one, and puts ${value} in element 0`,
  },
  {
    name: 'vslide1down',
    summary: 'Moves the elements down by one, and puts a register in the last.',
    letters: 'x',
    element: (index, read, { vl }) => (index === vl - 1 ? read(1, 0) : read(0, index + 1)),
    describe: (vs2, value) => `moves the elements of ${vs2} down by one, and puts ${value} in the last`,
  },
  {
    name: 'vrgather',
    summary: 'Each index picks an element of vs2, or 0 if it is out of range.',
    letters: 'vxi',
    indexBits: (sew) => sew,
    ...gathering,
  },
  {
    name: 'vrgatherei16',
    summary: 'As vrgather, with indices of 16 bits.',
    letters: 'v',
    indexBits: () => 16,
    ...gathering,
  },
];

function formsOf({ name, summary, letters, indexBits, element, mayKeep, describe }: Moving): Form[] {
  return [...letters].map((letter) =>
    form({
      name: `${name}.v${letter}`,
      summary,
      operands: [VD, VS2, secondOperand(letter, UIMM5), MASK],
      build: ([vd, vs2, second, mask], scope) =>
        shaped(scope, (shape) => {
          const { sew, vl } = shape;
          // An index in a general register is never cut to the size of an element.
          const bits = indexBits && letter !== 'v' ? scope.settings.width : (indexBits?.(sew) ?? sew);
          return elementAction({
            target: groupOf(scope, shape, vd, sew),
            inputs: [groupOf(scope, shape, vs2, sew), elementsOf(scope, shape, second, bits)],
            count: vl,
            mask,
            control: indexBits && { input: 1 },
            mayKeep,
            meaning: name === 'vrgather' && letter === 'v' ? byIndices(sew) : undefined,
            element: (index, read) => element(index, read, shape),
            describe: (index, read) => describe(`v${vs2}`, read(1, index)),
          });
        }),
    }),
  );
}

const COPIES = [...'vxi'].flatMap((letter): Form[] => [
  form({
    name: `vmv.v.${letter}`,
    summary: letter === 'v' ? 'Copies the elements.' : 'Puts one value in every element.',
    operands: [VD, secondOperand(letter, SIMM5)],
    build: ([vd, second], scope) =>
      shaped(scope, (shape) =>
        elementAction({
          target: groupOf(scope, shape, vd, shape.sew),
          inputs: [elementsOf(scope, shape, second, shape.sew)],
          count: shape.vl,
          element: (index, read) => read(0, index),
          describe: (index, read) =>
            letter === 'v'
              ? `copies ${counted(shape.vl, 'element')} of v${second}`
              : `puts ${read(0, index)} in ${counted(shape.vl, 'element')}`,
        }),
      ),
  }),
  form({
    name: `vmerge.v${letter}m`,
    summary: 'Takes the second source where v0 has a 1, and vs2 where it has a 0.',
    operands: [VD, VS2, secondOperand(letter, SIMM5), V0],
    build: ([vd, vs2, second], scope) =>
      shaped(scope, (shape) =>
        elementAction({
          target: groupOf(scope, shape, vd, shape.sew),
          inputs: [
            groupOf(scope, shape, vs2, shape.sew),
            elementsOf(scope, shape, second, shape.sew),
            single(scope, 0, 1),
          ],
          count: shape.vl,
          control: { input: 2 },
          element: (index, read) => read(Number(read(2, index)), index),
          describe: () =>
            `takes the elements of v${vs2} where v0 has a 0, and those of the other source where it has a 1`,
        }),
      ),
  }),
]);

export const PERMUTE_FORMS: Form[] = [
  ...MOVINGS.flatMap(formsOf),
  ...COPIES,
  form({
    name: 'vcompress.vm',
    summary: 'Packs the elements under the ones of a mask into the low elements.',
    operands: [VD, VS2, VS1],
    build: ([vd, vs2, vs1], scope) =>
      shaped(scope, (shape) => {
        const all = range(shape.vl);
        const chosen = memoizeLast((read: ReadElement) => all.filter((index) => read(1, index) === 1n));
        return elementAction({
          target: groupOf(scope, shape, vd, shape.sew),
          inputs: [groupOf(scope, shape, vs2, shape.sew), single(scope, vs1, 1)],
          count: shape.vl,
          control: { input: 1, span: () => shape.vl },
          mayKeep: true,
          element: (index, read) => (index < chosen(read).length ? read(0, chosen(read)[index]) : undefined),
          describe: (_, read) =>
            `packs the ${counted(chosen(read).length, 'element')} of v${vs2} under the ones of v${vs1}`,
        });
      }),
  }),
  form({
    name: 'vmv.x.s',
    summary: 'Copies element 0 to a general register, and extends its sign.',
    operands: [RD, VS2],
    build: ([rd, vs2], scope) =>
      shaped(scope, ({ sew }) => assign(rd, extractField(0, sew, true), ...registersFrom(scope, vs2, 1))),
  }),
  form({
    name: 'vmv.s.x',
    summary: 'Copies a general register to element 0.',
    operands: [VD, RS1],
    build: ([vd, rs1], scope) =>
      shaped(scope, ({ sew, vl }) =>
        elementAction({
          target: single(scope, vd, sew),
          inputs: [scalar(rs1, sew)],
          count: Math.min(1, vl),
          element: (_, read) => read(0, 0),
          describe: () => `copies ${rs1.name} to element 0`,
        }),
      ),
  }),
  ...[1, 2, 4, 8].map((count) =>
    form({
      name: `vmv${count}r.v`,
      summary: `Copies ${counted(count, 'whole register')}.`,
      operands: [VD, VS2],
      build(numbers, scope) {
        const [targets, sources] = numbers.map((first) => wholeRegisters(scope, first, count));
        return together(...targets.map((target, index) => assign(target, COPY, sources[index])));
      },
    }),
  ),
];
