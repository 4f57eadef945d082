import { run } from 'bitloom';
import { atLeast, atMost, median, millisecondsOf } from './measure.js';

/** For each instruction set: what comes before a loop, four scalar or vector instructions for it, and its end. */
export const LOOPS = {
  'x86-64': {
    start: (turns) => `mov ecx, ${turns}\nmov edx, 0x1000`,
    scalar: 'add rax, rcx\nshl rbx, 13\nxor rax, rbx\nmov [rdx+8], rax',
    vector: 'movdqu xmm1, [rdx]\npaddusb xmm2, xmm1\npalignr xmm3, xmm2, 3\nmovdqu [rdx], xmm3',
    end: 'dec rcx\njnz next',
  },
  riscv: {
    start: (turns) => `li t0, ${turns}\nli a2, 0x1000\nvsetvli t1, zero, e8, m1, ta, ma`,
    scalar: 'add a0, a0, t0\nslli a1, a0, 13\nxor a0, a0, a1\nsd a0, 8(a2)',
    vector: 'vle8.v v1, (a2)\nvsaddu.vv v2, v2, v1\nvslidedown.vi v3, v2, 3\nvse8.v v3, (a2)',
    end: 'addi t0, t0, -1\nbnez t0, next',
  },
  aarch64: {
    start: (turns) => `ldr x9, =${turns}\nmov x2, 0x1000`,
    scalar: 'add x0, x0, x9\nlsl x1, x0, 13\neor x0, x0, x1\nstr x0, [x2, 8]',
    vector: 'ldr q1, [x2]\nuqadd v2.16b, v2.16b, v1.16b\next v3.16b, v2.16b, v1.16b, 3\nstr q3, [x2]',
    end: 'subs x9, x9, 1\nb.ne next',
  },
};

const medianOfThree = (work) => median([1, 2, 3].map(() => millisecondsOf(work)));

export function listings() {
  return Object.entries(LOOPS).flatMap(([isa, { start, scalar, vector, end }]) => {
    const timeOf = (body, turns) =>
      medianOfThree(() => run(`${start(turns)}\nnext:\n${body}\n${end}`, { isa }));
    const long = `${start(1)}\nret\n${`${scalar}\n${vector}\n`.repeat(250)}`;
    return [
      atLeast(`${isa}: scalar instructions`, (6 * 500) / timeOf(scalar, 500_000), 2, 'M/s'),
      atLeast(
        `${isa}: vector instructions`,
        (4 * 100_000) / timeOf(vector, 100_000),
        200,
        'k/s',
        'not counting the loop’s own two',
      ),
      atMost(
        `${isa}: 2,000 lines assembled`,
        millisecondsOf(() => run(long, { isa })),
        300,
        'ms',
      ),
    ];
  });
}
