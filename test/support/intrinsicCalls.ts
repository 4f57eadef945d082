import { range } from '../../src/engine/bits/word.ts';
import { compilingC } from '../../src/engine/c/compile.ts';
import { AVX512_ROWS } from '../../src/engine/c/intrinsics/x86/avx512.ts';
import { entriesOf } from '../../src/engine/c/intrinsics/x86/rows.ts';
import { Machine } from '../../src/engine/machine/machine.ts';
import { toEnd } from '../../src/engine/turns.ts';

/** A function of C for each intrinsic, which takes its arguments from a buffer and leaves its result there. */

export const SLOT_BYTES = 64;
export const RESULT_AT = 384;
const POINTED_AT = 640;

/** Neither the usual processors nor qemu can run these, so they are compared with SIMDe. */
export const AVX512_NAMES = new Set(AVX512_ROWS.flatMap(entriesOf).map(([name]) => name));

/** The values that a constant may have. */
export function choicesOf(allowed) {
  const [min, max] = allowed.split('..').map(Number);
  return max === undefined ? allowed.split('|').map(Number) : range(max - min + 1).map((step) => min + step);
}

/** The many arguments of a `set` lie closer together. */
export const slotOf = ({ parameters }, index) => index * (parameters.length > 6 ? 8 : SLOT_BYTES);

export function functionFor(name, intrinsic, constants) {
  const values = intrinsic.parameters.map((type, index) => {
    if (type === 'const int') return constants[index];
    if (type.endsWith('*')) return `(${type})(p + ${POINTED_AT + SLOT_BYTES * index})`;
    return `*(${type} *)(p + ${slotOf(intrinsic, index)})`;
  });
  const target = intrinsic.result === 'void' ? '' : `*(${intrinsic.result} *)(p + ${RESULT_AT}) = `;
  return `void ${name}(long a, long b, char *p) { ${target}${intrinsic.name}(${values.join(', ')}); }`;
}

/** Compiles such a function, and gives a way to run it on a buffer at 0x1000. `onStep` sees each step's record. */
export function machineFor(text, onStep) {
  const program = toEnd(compilingC(text));
  const machine = new Machine(program, []);
  const start = machine.snapshot();
  return (buffer) => {
    machine.restore(start);
    machine.write(program.registers.named('p'), 0x1000n);
    machine.memory.writeBytes(0x1000, buffer);
    while (!machine.isHalted) {
      if (onStep) onStep(machine.stepRecorded());
      else machine.step();
    }
    return machine;
  };
}
