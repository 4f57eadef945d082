import { INSTRUCTION_BYTES } from '../../../assembler/listing/addressSpace.ts';
import type { Form, ListingScope, Operand } from '../../../assembler/listing/instructionSet.ts';
import { BadValue, form, Misfit } from '../../../assembler/listing/instructionSet.ts';
import type {
  Action,
  Address,
  Label,
  Literal,
  Operation,
  Register,
  Source,
  Target,
} from '../../../machine/operation.ts';
import { assign, COPY, literal, moving, sideEffect, together } from '../../../machine/operation.ts';
import { branchIf, jumpTo, stepPointer, withValue } from '../../../semantics/wholeWord.ts';
import { quoted } from '../../../text/phrases.ts';
import { isMemory } from '../addresses.ts';
import { immediate } from '../operands.ts';
import { implied, kindOfRegister } from '../registers.ts';
import { bare, forms, number, place, sizedPlace } from './shapes.ts';

/** Jumps, calls and the stack. */

export const LABEL: Operand<Label> = {
  name: 'label',
  // A C++ name may hold commas and brackets.
  takesRest: true,
  read(text, scope) {
    if (kindOfRegister(text) || (isMemory(text) && !/\) \[/.test(text)))
      throw new Misfit(`${quoted(text)} is not a label.`);
    return scope.label(text);
  },
};

export function pointedAt(register: Register, width: number, offset = 0): Address {
  return { kind: 'memory', terms: [{ register, scale: 1 }], offset, width, wrapBits: register.width };
}

const PUSH = moving(COPY.compute, (value) => `pushes ${withValue(value)}`);
const POP = moving(COPY.compute, ({ name }) => `pops the top of the stack, at ${name}`);
const PUSH_RETURN = moving(COPY.compute, () => 'pushes the address of the next instruction');

export function pushing(
  scope: ListingScope,
  width: number,
  operation: Operation,
  ...sources: Source[]
): Action {
  const pointer = implied(scope, 'sp');
  return together(
    assign(pointedAt(pointer, width, -width / 8), operation, ...sources),
    stepPointer(pointer, -width / 8),
  );
}

function popping(target: Target, scope: ListingScope): Action {
  const pointer = implied(scope, 'sp');
  const bytes = target.width / 8;
  const top = pointedAt(pointer, target.width);
  if (target === pointer) return assign(target, POP, top);
  // An address that uses the stack pointer sees it after the pop.
  const isOnStack =
    target.kind === 'memory' && target.terms.some(({ register }) => register.index === pointer.index);
  return together(
    assign(isOnStack ? { ...target, offset: target.offset + bytes } : target, POP, top),
    stepPointer(pointer, bytes),
  );
}

const jumpThrough = (source: Source): Action => ({
  assignments: [],
  branch: { sources: [source], isTaken: () => true, describe: () => '', to: Number },
});

function calling(jump: Action, scope: ListingScope): Action {
  const { width } = scope.settings;
  return together(
    sideEffect(pushing(scope, width, PUSH_RETURN, literal(scope.address + INSTRUCTION_BYTES, width))),
    jump,
  );
}

function returning(scope: ListingScope, dropped = 0): Action {
  const pointer = implied(scope, 'sp');
  return together(
    stepPointer(pointer, pointer.width / 8 + dropped),
    jumpThrough(pointedAt(pointer, pointer.width)),
  );
}

/** The forms whose operand is as wide as an address, in each mode. */
const inEachMode = (formsAt: (width: number) => Form[]) =>
  [64, 32].flatMap((width) => formsAt(width).map((one) => ({ ...one, widths: [width] })));

const toLabel = (names: string, summary: string, build: (to: Label, scope: ListingScope) => Action) =>
  names
    .split(' ')
    .map((name) =>
      form<[Label]>({ name, summary, operands: [LABEL], build: ([to], scope) => build(to, scope) }),
    );

function looping(names: string, zero?: bigint): Form[] {
  const also = zero === undefined ? '' : ` and ZF is ${zero}`;
  return toLabel(
    names,
    `Takes 1 from rcx, and goes to the label if rcx is then not 0${also}.`,
    (to, scope) => {
      const counter = implied(scope, 'cx');
      return {
        ...stepPointer(counter, -1, `takes 1 from ${counter.name}`),
        branch: {
          sources: zero === undefined ? [counter] : [counter, scope.register('zf')],
          isTaken: (count, zf) => count !== 1n && zf === zero,
          describe: (count, zf) =>
            `${withValue(count)} − 1 ≠ 0${zf ? ` and zf (${zf.value}) = ${zero}` : ''}`,
          to,
        },
      };
    },
  );
}

export const CONTROL_FORMS: Form[] = [
  ...inEachMode((mode) => [
    ...forms(
      'jmp',
      'Goes to the address in a register or in memory.',
      [mode],
      () => [[place(mode)]],
      () =>
        ([to]) =>
          jumpThrough(to),
    ),
    ...forms(
      'call',
      'Pushes the return address, and goes to the address in a register or in memory.',
      [mode],
      () => [[place(mode)]],
      () =>
        ([to], scope) =>
          calling(jumpThrough(to), scope),
    ),
    ...forms(
      'push',
      'Moves the stack pointer down, and stores the operand there.',
      [mode, 16],
      (width) => (width === mode ? [[place(width)], [number(width)]] : [[sizedPlace(width)]]),
      (width) =>
        ([source], scope) =>
          pushing(scope, width, PUSH, source),
    ),
    ...forms(
      'pop',
      'Loads the top of the stack, and moves the stack pointer up.',
      [mode, 16],
      (width) => [[width === mode ? place(width) : sizedPlace(width)]],
      () =>
        ([target], scope) =>
          popping(target, scope),
    ),
  ]),
  ...toLabel('jmp', 'Goes to the label.', jumpTo),
  ...toLabel('call', 'Pushes the return address, and goes to the label.', (to, scope) =>
    calling(jumpTo(to), scope),
  ),
  ...bare('ret', 'Pops the return address, and goes there.', returning),
  form<[Literal]>({
    name: 'ret',
    summary: 'Pops the return address and a number of bytes more, and goes there.',
    operands: [immediate(16)],
    build: ([{ value }], scope) => returning(scope, Number(value)),
  }),
  ...bare(
    'leave',
    'Drops the frame: copies the frame pointer to the stack pointer, and pops the frame pointer.',
    (scope) => {
      const frame = implied(scope, 'bp');
      return together(
        assign(frame, POP, pointedAt(frame, frame.width)),
        stepPointer(implied(scope, 'sp'), frame.width / 8, 'drops the frame', frame),
      );
    },
  ),
  form<[Literal, Literal]>({
    name: 'enter',
    summary: 'Pushes the frame pointer, points it there, and makes room for a number of bytes.',
    operands: [immediate(16), immediate(8)],
    build([size, level], scope) {
      if (level.value !== 0n) throw new BadValue('Bitloom has enter only with a nesting level of 0.');
      const [frame, pointer] = [implied(scope, 'bp'), implied(scope, 'sp')];
      const bytes = pointer.width / 8;
      return together(
        assign(pointedAt(pointer, pointer.width, -bytes), PUSH, frame),
        stepPointer(frame, -bytes, 'starts a frame', pointer),
        stepPointer(pointer, -bytes - Number(size.value)),
      );
    },
  }),
  ...looping('loop'),
  ...looping('loope loopz', 1n),
  ...looping('loopne loopnz', 0n),
  ...Object.entries({ ecx: 32, rcx: 64 }).flatMap(([name, width]) =>
    toLabel(`j${name}z`, `Goes to the label if ${name} is 0.`, (to, scope) =>
      branchIf(scope.register(name), '=', literal(0, width), (count) => count === 0n, to),
    ),
  ),
];
