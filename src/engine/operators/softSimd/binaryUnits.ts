import { HIGH } from '../../circuits/circuit.ts';
import { ADD_OR_SUBTRACT, lanewise, oneVector, sumOrDifference } from '../lanewise.ts';
import type { Choices, Unit } from '../unit.ts';
import { addUnderMask, type MaxShift, shiftBitsFor, shiftUnderMask } from './arithmetic.ts';
import { guardedOperand, MASKED, maskedPorts, SOFT, shiftIn, shiftParameter } from './units.ts';

/** Arithmetic units for a multiplier in plain binary. Only its sign bit subtracts, so they need not negate a. */

export const binaryUnitId = (reach?: MaxShift) => (reach ? `soft-skipping-${reach}` : 'soft-bit-serial');

/** With no `reach`, it always shifts by one place. */
function binaryUnit(reach?: MaxShift): Unit {
  const placesIn = (choices: Choices) => (reach ? shiftIn(choices, reach) : 1);
  return {
    ...MASKED,
    id: binaryUnitId(reach),
    title: 'Arithmetic unit without CSD',
    summary:
      'One step of a shift-and-add multiplication by a plain binary number. It takes one bit in each cycle, or it skips zeros with a longer shifter. G marks a guard bit.',
    variant: reach ? `Skips zeros, up to ${reach} places` : 'Bit by bit',
    ops: ADD_OR_SUBTRACT.map(({ value, label }) => ({ value, label: label.replace('a', '(a >> s)') })),
    operands: [guardedOperand('a'), guardedOperand('b')],
    comparedWith: [undefined, 3, 7].map((own) => binaryUnitId(own as MaxShift | undefined)),
    parameters: (choices) => (reach ? shiftParameter(choices, reach) : []),
    clause: (task, a, b) => `(${a} >> ${placesIn(task)}) ${task.op === 'sub' ? '−' : '+'} ${b}`,
    make(c) {
      const { a, b, mask, reading, show } = maskedPorts(c);
      const [shift, sub] = [reach ? c.controls('shift', shiftBitsFor(reach)) : [HIGH], c.control('sub')];
      const shifted = c.unit('Shifter', reading, () => shiftUnderMask(c, a, mask, shift));
      show('Shifted', shifted);
      c.result('± b', reading, () => addUnderMask(c, shifted, b, mask, sub).sum);
    },
    testVectors(task) {
      const shift = BigInt(placesIn(task));
      const values = lanewise(task, (a, b) => sumOrDifference(task, a >> shift, b));
      return oneVector(SOFT, task, values, task.lanes, { shift });
    },
  };
}

export const BINARY_UNITS = [binaryUnit(), binaryUnit(3), binaryUnit(7)];
