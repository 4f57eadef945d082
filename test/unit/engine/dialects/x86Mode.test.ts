import { expect, test } from 'vitest';
import { run } from '../../../../src/engine/index.ts';

const ran = (text, registers) => run(text.replaceAll(' / ', '\n'), { isa: 'x86', registers });

test.each([
  ['MOV EAX 5 / JMP Done / mov eax 6 / done:', { eax: 5n }],
  ['df equ 3 / r8 equ 4 / mov eax, df*r8', { eax: 12n }],
  ['jmp short test mov eax,1 / test: shl ebx,1 not ebx', { eax: 0n, ebx: 0xffffffffn }],
  ['mov [8], word -2 / mov eax, [8]', { eax: 0xfffen }],
  ['mov qword [8], 0x123456789A / mov rax, [8]', { rax: 0x123456789an }],
  ['mov esp, -4 / ret / inc eax', { eax: 0n, esp: 0xfffffffcn }],
  [
    '.data 16 1, 2, 3 / mov esi, 16 / mov edi, 32 / mov ecx, 3 / rep movsb / mov eax, [32]',
    { eax: 0x030201n },
  ],
  ['mov esp, 64 / push -1 / push rbx', { esp: 52n }],
])('the papers’ notation: %s', (text, registers) => {
  expect(ran(text).registers).toMatchObject(registers);
});

test.each([
  ['push 20 / call Twice / inc eax / ret / twice: mov eax, [esp+4] / add eax, eax / ret 4', 41n],
  ['mov ebx, f / call ebx / ret / f: mov eax, 7 / ret', 7n],
  ['mov eax, [table+4] / section .data / table: dd 1, 10h', 16n],
  ['movl $3, %eax / movl %eax, 0x20000 / addl 0x20000, %eax / ret / incl %eax', 6n],
  ['[BITS 32] / use32 / mov eax, 101b', 5n],
  ['mov ebx, 7 / lea eax, [ebx*5+1]', 36n],
  ['mov esp, 64 / stc / pushfd / pop eax', 0x203n],
])('%s gives %i', (text, eax) => {
  expect(ran(text)).toMatchObject({ registers: { eax }, width: 64 });
});

test('a return from a call restores the stack, and the last return keeps it', () => {
  expect(ran('call f / ret / f: ret', { esp: 256 })).toMatchObject({
    registers: { esp: 256n },
    instructions: 3,
  });
});

test.each([
  ['nop / jmp nowhere', 2, 'There is no label “nowhere”'],
  ['shl eax, 1 / padd mm0, mm1', 2, 'is not an instruction'],
  ['top: / .again: padd mm0, mm1', 2, 'is not an instruction'],
  ['enter 8, 1', 1, 'nesting level of 0'],
  ['mov eax, 0FFh / .data 16 1', 1, '“0FFh” is not a register'],
  ['bits 16', 1, 'a real directive of NASM'],
])('%s is refused', (text, line, message) => {
  expect(() => ran(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringContaining(message) }),
  );
});
