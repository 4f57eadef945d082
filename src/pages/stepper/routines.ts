import { x86SyntaxOf } from '../../engine/dialects/recognise.ts';

/**
 * Compilers turn loops, copies and builtins into calls of these, which a listing does not hold. Each is written here in the simplest way,
 * to be added to the listing, where it can be stepped like the rest.
 */

type Routines = Record<string, string>;

/** Copies upward or downward, so that the two blocks may overlap. */
const X86_MOVE =
  'mov rax, rdi / cmp rdi, rsi / ja @down / mov rcx, rdx / rep movsb / ret / @down: / test rdx, rdx / je @done / dec rdx / mov cl, [rsi+rdx] / mov [rdi+rdx], cl / jmp @down / @done: / ret';
const ARM_MOVE =
  'mov x3, 0 / cmp x0, x1 / b.hi @down / @up: / cmp x3, x2 / b.eq @done / ldrb w4, [x1, x3] / strb w4, [x0, x3] / add x3, x3, 1 / b @up / @down: / cbz x2, @done / sub x2, x2, 1 / ldrb w4, [x1, x2] / strb w4, [x0, x2] / b @down / @done: / ret';
const RISCV_MOVE =
  'mv t0, a0 / li t1, 1 / bleu a0, a1, @next / li t1, -1 / addi t2, a2, -1 / add t0, t0, t2 / add a1, a1, t2 / @next: / beqz a2, @done / lbu t2, 0(a1) / sb t2, 0(t0) / add t0, t0, t1 / add a1, a1, t1 / addi a2, a2, -1 / j @next / @done: / ret';

const riscvByteSwap = (bytes: number) =>
  `mv t0, a0 / li a0, 0 / li t2, ${bytes} / @next: / slli a0, a0, 8 / andi t1, t0, 255 / or a0, a0, t1 / srli t0, t0, 8 / addi t2, t2, -1 / bnez t2, @next`;

const ROUTINES: Record<string, Routines> = {
  'x86-64': {
    memset: 'mov r8, rdi / mov eax, esi / mov rcx, rdx / rep stosb / mov rax, r8 / ret',
    memcpy: 'mov rax, rdi / mov rcx, rdx / rep movsb / ret',
    memmove: X86_MOVE,
    __popcountdi2:
      'xor eax, eax / @next: / test rdi, rdi / je @done / lea rdx, [rdi-1] / and rdi, rdx / inc eax / jmp @next / @done: / ret',
    strlen:
      'xor eax, eax / @next: / mov cl, [rdi+rax] / test cl, cl / je @done / inc rax / jmp @next / @done: / ret',
  },
  aarch64: {
    memset: '@next: / cbz x2, @done / sub x2, x2, 1 / strb w1, [x0, x2] / b @next / @done: / ret',
    memcpy: ARM_MOVE,
    memmove: ARM_MOVE,
    strlen:
      'mov x1, x0 / mov x0, 0 / @next: / ldrb w2, [x1, x0] / cbz w2, @done / add x0, x0, 1 / b @next / @done: / ret',
  },
  riscv: {
    memset:
      '@next: / beqz a2, @done / addi a2, a2, -1 / add t0, a0, a2 / sb a1, 0(t0) / j @next / @done: / ret',
    memcpy: RISCV_MOVE,
    memmove: RISCV_MOVE,
    // gcc calls these where it may not use the extension Zbb.
    __popcountdi2:
      'mv t0, a0 / li a0, 0 / @next: / beqz t0, @done / addi t1, t0, -1 / and t0, t0, t1 / addi a0, a0, 1 / j @next / @done: / ret',
    __clzdi2:
      'mv t0, a0 / li a0, 64 / @next: / beqz t0, @done / srli t0, t0, 1 / addi a0, a0, -1 / j @next / @done: / ret',
    __ctzdi2:
      'mv t0, a0 / li a0, 64 / @next: / beqz t0, @done / slli t0, t0, 1 / addi a0, a0, -1 / j @next / @done: / ret',
    __paritydi2:
      'mv t0, a0 / li a0, 0 / @next: / beqz t0, @done / addi t1, t0, -1 / and t0, t0, t1 / xori a0, a0, 1 / j @next / @done: / ret',
    __bswapdi2: `${riscvByteSwap(8)} / ret`,
    __bswapsi2: `${riscvByteSwap(4)} / sext.w a0, a0 / ret`,
    strlen:
      'mv t0, a0 / @next: / lbu t1, 0(t0) / beqz t1, @done / addi t0, t0, 1 / j @next / @done: / sub a0, t0, a0 / ret',
  },
};

/** The routine that a fault says is missing, if there is one to offer. */
export function missingRoutine(isa: string, fault: string): string | undefined {
  return Object.keys(ROUTINES[isa] ?? {}).find((name) =>
    fault.startsWith(`“${name}” is not in this listing`),
  );
}

export function withRoutine(source: string, isa: string, name: string): string {
  const syntax = isa === 'x86-64' ? x86SyntaxOf(source) : undefined;
  const heading =
    syntax === 'NASM'
      ? ['section .text']
      : [...(syntax === 'AT&T' ? ['.intel_syntax noprefix'] : []), '.text'];
  const body = ROUTINES[isa][name].replaceAll('@', `.L${name}_`).split(' / ');
  const lines = [...heading, `${name}:`, ...body, ...(syntax === 'AT&T' ? ['.att_syntax'] : [])];
  return `${source.trimEnd()}\n\n${lines.map((line) => (line.endsWith(':') ? line : `\t${line}`)).join('\n')}\n`;
}
