import fc from 'fast-check';
import { expect, test } from 'vitest';
import { machineFor } from '../../../../src/engine/programs/run.ts';

const LINES = [
  'add eax, ebx',
  'adc ebx, eax',
  'sbb ebx, DWORD PTR [rsi]',
  'xor eax, eax',
  'inc bl',
  'shl eax, cl',
  'rcl ebx, 1',
  'cmp al, bl',
  'bt eax, ebx',
  'stc',
  'setle cl',
  'cmovb eax, ebx',
  'pushf',
  'sub DWORD PTR [rsi], ebx',
];

test('flags that wait until they are read end as those that are recorded at once', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...LINES), { minLength: 1 }), fc.nat(), (lines, ebx) => {
      const source = [
        'next:',
        ...lines,
        'lea edx, [rdx-1]',
        'xchg rcx, rdx',
        'jrcxz done',
        'xchg rcx, rdx',
        'jmp next',
        'done:',
      ];
      const program = { source: source.join('\n'), inputs: `eax = 0xFFFFFFF0; ebx = ${ebx}; edx = 3` };
      const [waiting, recorded] = [machineFor('x86-64', program), machineFor('x86-64', program)];
      while (!waiting.isHalted) waiting.step();
      while (!recorded.isHalted) recorded.stepRecorded();
      expect(waiting.registers).toEqual(recorded.registers);
    }),
  );
});

test('a fault leaves the flags of the instruction’s earlier turn', () => {
  const machine = machineFor('x86-64', {
    source: 'next: add DWORD PTR [rsi], eax\nlea rsi, [rsi+0x10000]\nmov eax, 1\njmp next',
    inputs: '',
  });
  expect(() => {
    for (;;) machine.step();
  }).toThrow('stack');
  expect(machine.readNamed('zf')).toBe(1n);
});
