import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { recognise } from '../../../src/engine/dialects/recognise.ts';
import { run } from '../../../src/engine/index.ts';
import { traceBack } from '../../../src/engine/machine/backtrace.ts';
import { runToEnd } from '../../../src/engine/programs/run.ts';
import { SAMPLES } from '../../../src/engine/samples/samples.ts';
import { didYouMean } from '../../../src/engine/text/nearest.ts';
import { toEnd } from '../../../src/engine/turns.ts';
import { fieldsOf, valueTextOf } from '../../../src/pages/stepper/argumentText.ts';
import { missingRoutine, withRoutine } from '../../../src/pages/stepper/routines.ts';
import { openSession } from '../../support/session.ts';

const AUTOMATIC = { shownAs: 'letters', lane: 0 };
const never = () => false;
const lines = (text) => text.replaceAll(' / ', '\n');
const open = (isa, text, inputs = '', more = {}) =>
  openSession({ isa, source: lines(text), inputs, maxSteps: 100_000, ...more }).value;
const viewAt = (session, step, more = {}) =>
  session.view({ ...AUTOMATIC, step, breakpoints: [], ...more }, never);
const texts = (cells) => cells.map(({ text }) => text).join(' ');
const traced = (session, register, bit) =>
  session.trace({ place: { register }, bit, step: session.status.steps }, AUTOMATIC, never).value.sentence;

const CASES = readFileSync('test/fixtures/listings.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe('recognising pasted text', () => {
  test('every compiler’s listing is taken for its own machine', () => {
    expect(CASES.map(({ program }) => recognise(program)?.isa)).toEqual(CASES.map(({ isa }) => isa));
  });

  test.each([
    ['addl %esi, %edi / ret', 'x86-64 in AT&T syntax'],
    ['f(int): / mov eax, DWORD PTR [rdi] / ret', 'x86-64 in Intel syntax'],
    ['section .text / paddb xmm0, [rdi]', 'x86-64 in NASM syntax'],
    ['add x0, x0, x1, lsl #2 / ret', 'AArch64'],
    ['main: li a7, 10 / ecall', '32-bit RISC-V'],
    ['addi x5, x0, 1 / sd x5, 0(x2)', '64-bit RISC-V'],
    ['addiu $sp, $sp, -8 / jr $ra', 'MIPS'],
    ['add r0, r0, r1 / bx lr', '32-bit ARM'],
    ['int f(int x) { / return x & -x; / }', 'C'],
    ['cross,2,1 r1, r1, r2', undefined],
    ['Some words.', undefined],
  ])('%s is %s', (text, name) => expect(recognise(lines(text))?.name).toBe(name));
});

test.each([
  ['ad', ['ld', 'and', 'add'], 'add'],
  ['test', ['pext'], undefined],
  ['mvo', ['mov', 'or'], 'mov'],
  ['pshufbb', ['pshufb', 'pshufd'], 'pshufb'],
])('%s, among %s, suggests %s', (typed, names, hint) => {
  expect(didYouMean(typed, names)).toBe(hint ? ` Did you mean “${hint}”?` : '');
});

describe('functions and their arguments', () => {
  test('the labels inside a function are not offered, and main is the default', () => {
    const text =
      'twice: add a0, a0, a0 / ret / main: li a0, 3 / again: addi a0, a0, -1 / beqz a0, done / j again / done: ret';
    expect(open('riscv', text).status.functions).toEqual({ names: ['twice', 'main'], entry: 'main' });
    expect(viewAt(open('riscv', text, 'a0 = 21', { entry: 'twice' }), 9).outcome).toBe(
      'It ends with a0 = 42',
    );
  });

  test.each([
    [
      'x86-64',
      'xor eax, eax / next: add eax, [rdi] / add rdi, 4 / dec esi / jnz next / ret',
      /^rdi = i32\[\]: [-\d ]+\nrsi = 32$/,
    ],
    [
      'x86-64',
      'mulps xmm0, [rdi] / movups [rsi], xmm0 / ret',
      /^rdi = f32\[\]: .+\nrsi = f32\[4\]:\nxmm0 = f32: \S+ \S+ \S+ \S+$/,
    ],
    [
      'aarch64',
      'dup v1.4s, v0.s[0] / ldr q2, [x0] / fmul v0.4s, v1.4s, v2.4s / ret',
      /^x0 = f32\[\]: .+\nv0 = f32: /,
    ],
    ['riscv', 'next: lbu t0, 0(a0) / addi a0, a0, 1 / bnez t0, next / ret', /^a0 = "/],
    ['x86-64', 'mov rax, [rsp+8] / add rax, r9 / ret', /\nr9 = \d+\n\[0xFF000\] = i64: \d+$/],
  ])('examples for %s, %s', (isa, text, expected) => {
    expect(open(isa, text).exampleArguments()).toMatch(expected);
  });

  test('an argument that is read only inside a loop over text is found', () => {
    const text =
      'xor eax, eax / next: mov dl, [rdi] / test dl, dl / je done / cmp dl, sil / jne skip / inc eax / skip: inc rdi / jmp next / done: ret';
    const inputs = open('x86-64', text).exampleArguments();
    expect(inputs).toBe(`rdi = "Hello, lanes"\nrsi = 'l'`);
    expect(viewAt(open('x86-64', text, inputs), 999).outcome).toBe('It ends with eax = 3');
  });

  test('a loop’s counter is not taken for a result, and an access past an array is pointed out', () => {
    const session = open(
      'x86-64',
      'xor eax, eax / next: inc byte [rdi+rax] / inc rax / cmp rax, rsi / jne next / ret',
      'rdi = u8[]: 1 2\nrsi = 3',
    );
    const { outcome, status } = viewAt(session, 99);
    expect(outcome).toBe('It has changed the array at rdi to {2, 3}');
    expect(status.warnings).toEqual([
      'In step 10, line 2 reads outside the array at rdi, which has 2 elements.',
    ]);
  });

  test('a listing’s own data is shown by its labels, and lanes past vl are idle', () => {
    const text =
      '.data / x: .word 5, -6, 7 / y: .space 8 / .text / la a0, x / vsetivli zero, 3, e32, m1 / vle32.v v1, (a0) / vadd.vv v2, v1, v1';
    const { arrays, instruction, registers } = viewAt(open('riscv', text), 4);
    expect(arrays.map(({ name, lanes }) => `${name}: ${texts(lanes)}`)).toEqual(['x: 5 −6 7', 'y: 0 0']);
    expect(instruction.results[0].idle).toEqual([3]);
    expect(registers.find(({ name }) => name === 'vtype').aside).toBe('e32, m1');
  });

  test('the form gives back what is typed in it', () => {
    const values = fc.string({ unit: fc.constantFrom(...'a1 ";,=é') });
    fc.assert(
      fc.property(
        values,
        (text) => fieldsOf(valueTextOf({ kind: 'text', length: '', values: text })).values === text,
      ),
    );
    expect(valueTextOf(fieldsOf('U8[ 16 ]: 1, 2'))).toBe('u8[16]: 1, 2');
  });

  describe.each([
    ['x86-64', 'jmp %s', ['rdi', 'rsi', 'rdx'], 'rax'],
    ['x86-64', 'movq %rax, %rax / jmp %s@PLT', ['rdi', 'rsi', 'rdx'], 'rax'],
    ['aarch64', 'b %s', ['x0', 'x1', 'x2'], 'x0'],
    ['riscv', 'tail %s', ['a0', 'a1', 'a2'], 'a0'],
  ])('the C library’s routines, added to %s: %s', (isa, call, names, result) => {
    const start = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 0);
    test.each([
      ['memset', [0x1001, 9, 3], start.slice().fill(9, 1, 4), 0x1001],
      ['memcpy', [0x1004, 0x1000, 3], start.slice().copyWithin(4, 0, 3), 0x1004],
      ['memmove', [0x1001, 0x1000, 5], start.slice().copyWithin(1, 0, 5), 0x1001],
      ['memmove', [0x1000, 0x1002, 5], start.slice().copyWithin(0, 2, 7), 0x1000],
      ['strlen', [0x1002], start, 5],
    ])('%s', (name, values, bytes, returned) => {
      const source = lines(call.replace('%s', name));
      expect(missingRoutine(isa, open(isa, source).status.fault.message)).toBe(name);
      const registers = Object.fromEntries(values.map((value, index) => [names[index], value]));
      const ran = run(withRoutine(source, isa, name), {
        isa,
        registers,
        memory: [{ address: 0x1000, bytes: start }],
      });
      expect([ran.readMemory(0x1000, 8), ran.registers[result]]).toEqual([bytes, BigInt(returned)]);
    });
  });

  test.each([
    ['x86-64', '__popcountdi2', 0x8000_0000_0000_0f01n, 6n],
    ['riscv', '__popcountdi2', 0x8000_0000_0000_0f01n, 6n],
    ['riscv', '__paritydi2', 0x8000_0000_0000_0f00n, 1n],
    ['riscv', '__clzdi2', 0x0000_0100_0000_0001n, 23n],
    ['riscv', '__ctzdi2', 0x8000_0000_0000_0f00n, 8n],
    ['riscv', '__bswapdi2', 0x0102_0304_0506_0708n, 0x0807_0605_0403_0201n],
    ['riscv', '__bswapsi2', 0x0102_0384n, 0xffff_ffff_8403_0201n],
  ])('on %s, the compiler’s %s can be added', (isa, name, argument, returned) => {
    const [call, from, to] = isa === 'riscv' ? ['tail', 'a0', 'a0'] : ['jmp', 'rdi', 'rax'];
    const source = withRoutine(`${call} ${name}`, isa, name);
    expect(run(source, { isa, registers: { [from]: argument } }).registers[to]).toBe(returned);
  });

  test('a register that a RISC-V program names by its number is shown so', () => {
    const { registers } = viewAt(open('riscv', 'addi x5, x0, 7 / add a0, x5, x5'), 2);
    expect(registers.map(({ name, label = name }) => label)).toEqual(expect.arrayContaining(['x5', 'a0']));
  });
});

describe('lanes follow the instructions', () => {
  const session = () =>
    open(
      'x86-64',
      'movups xmm0, [rdi] / shufps xmm0, xmm0, 0x1B / mulps xmm0, xmm0 / cvttps2dq xmm1, xmm0 / movups [rsi], xmm1',
      'rdi = 0x100\nrsi = 0x200\n[0x100] = 0000C03F 00000040 000040C0 0000803E',
    );

  test('a load and a shuffle take the type of the arithmetic that follows', () => {
    const { instruction, memory } = viewAt(session(), 1);
    expect(instruction.results[0]).toMatchObject({ type: 'f32' });
    expect(instruction.sources[0].addresses).toEqual(['0x100', '0x104', '0x108', '0x10C']);
    expect(texts(memory.rows[0].lanes)).toBe('1.5 2 −3 0.25');
    expect(texts(viewAt(session(), 2).registers.find(({ name }) => name === 'xmm0').lanes)).toBe(
      '0.25 −3 2 1.5',
    );
  });

  test('a store takes the type of what it stores, and a chosen width overrides it', () => {
    expect(viewAt(session(), 5).memory).toMatchObject({ type: 'i32' });
    expect(texts(viewAt(session(), 5).memory.rows[0].lanes)).toBe('0 9 4 2');
    expect(viewAt(session(), 5, { lane: 16, shownAs: 'hex' }).memory.rows[0].lanes).toHaveLength(8);
  });

  test('wrapping arithmetic keeps the sign of its inputs', () => {
    const { instruction } = viewAt(open('aarch64', 'add v0.4h, v0.4h, v0.4h', 'v0 = i16: -1 2 -3 4'), 1);
    expect(texts(instruction.results[0].cells)).toBe('−2 4 −6 8');
  });
});

describe('whole-word arithmetic', () => {
  const sumOf = (isa, text, inputs, display) =>
    viewAt(open(isa, text, inputs), text.split(' / ').length, display).instruction.sum;

  test('masks imply its lanes', () => {
    const sum = sumOf(
      'aarch64',
      'and w1, w0, 0x0F0F0F0F / lsr w0, w0, 4 / and w0, w0, 0x0F0F0F0F / add w0, w0, w1',
      'w0 = 0x12F934FF',
    );
    expect(sum).toMatchObject({ laneBits: 8, result: { lanes: ['30', '7', '24', '3'] } });
    expect(sum.note).toContain('No carry crosses');
  });

  test('a carry into the next lane is named', () => {
    const sum = sumOf('riscv', 'addw a0, a0, a1', 'a0 = 0x28C8\na1 = 0x0A64', { lane: 8 });
    expect(sum.result.lanes).toEqual(['44', '51', '0', '0']);
    expect(sum.note).toContain('A carry crosses into lane 1.');
  });

  test.each([
    ['x86-64', 'imul eax, edi, 0x10101', ['edi', 'edi << 8', 'edi << 16']],
    ['x86-64', 'lea eax, [rdi+rdi*4+3]', ['rdi', 'rdi << 2', 'number']],
    ['aarch64', 'sub x0, x1, w2, uxtb 2', ['x1', 'w2[7:0] << 2']],
    ['riscv', 'sh3add a0, a1, a2', ['a1 << 3', 'a2']],
  ])('%s: %s is a sum of shifted copies', (isa, text, names) => {
    expect(sumOf(isa, text, '').addends.map(({ name }) => name)).toEqual(names);
  });

  test('a mask is a stencil, whichever operand it is', () => {
    const { stencil, sources } = viewAt(
      open('x86-64', 'mov al, 0x0C / and al, dil', 'dil = 0xFF'),
      2,
    ).instruction;
    expect(sources[stencil.data].name).toBe('dil');
    expect(stencil.effects.flatMap((effect, bit) => (effect === 'passes' ? bit : []))).toEqual([2, 3]);
  });
});

describe('tracing through compiled code', () => {
  test.each([
    ['lea eax, [rdi*4]', 5, 'bit 3 of rdi'],
    ['and edi, 0xFF / and esi, 0xFF00 / lea eax, [rdi+rsi]', 9, 'bit 9 of rsi'],
    ['and edi, 0x0101 / imul eax, edi, 0x204', 10, 'bit 8 of rdi'],
    [
      'and edi, 0x3333 / and esi, 0x3333 / add edi, esi / mov eax, edi',
      6,
      'bits 4 and 5 of rsi and bits 4 and 5 of rdi',
    ],
  ])('%s', (text, bit, source) => {
    expect(traced(open('x86-64', text, 'rdi = -1\nrsi = -1'), 'eax', bit)).toContain(
      `comes from ${source}, through`,
    );
  });

  test('letters pass through a sum that cannot carry', () => {
    const { registers } = viewAt(open('x86-64', 'movzx eax, dil / imul eax, eax, 0x10001', 'edi = abcd'), 2);
    expect(texts(registers.find(({ name }) => name === 'eax').lanes)).toBe('d 00 d 00');
  });

  test('a lane of a shuffle depends on its own index alone, and an array is named by its elements', () => {
    const session = open(
      'x86-64',
      'movdqu xmm0, [rdi] / pshufb xmm0, xmm1',
      'rdi = u16[]: 0..7\nxmm1 = u8: 15..0',
    );
    expect(traced(session, 'xmm0', 16)).toMatch(
      /comes from element 6 of the array at rdi.*bits 16, 17, 18, 19 and 23 of ymm1/,
    );
  });

  const word = fc.integer({ min: 0, max: 2 ** 31 - 1 });
  const register = fc.constantFrom('eax', 'ecx');
  const line = fc.oneof(
    fc.tuple(
      fc.constantFrom('and', 'and', 'or', 'add', 'sub', 'imul'),
      register,
      fc.oneof(register, word, fc.constantFrom(0x0f0f, 0x11, 0x80808)),
    ),
    fc.tuple(fc.constantFrom('shl', 'shr', 'sar'), register, fc.integer({ min: 1, max: 9 })),
    fc.tuple(fc.constant('lea'), register, fc.constantFrom('[rax+rcx*4]', '[rcx+rcx*2+5]')),
  );

  test('the bits that a trace names are enough to settle the traced one', () => {
    fc.assert(
      fc.property(
        fc.array(line, { minLength: 1, maxLength: 6 }),
        fc.array(fc.noBias(word), { minLength: 4, maxLength: 4 }),
        fc.nat(31),
        (parts, [a, b, c, d], bit) => {
          const source = parts.map(([name, target, other]) => `${name} ${target}, ${other}`).join('\n');
          const history = runToEnd('x86-64', { source, inputs: `eax = ${a}\necx = ${b}` });
          const { inputs } = toEnd(
            traceBack(history, history.machine.program.registers.named('eax'), bit, parts.length),
          );
          const mixed = (name, value, other) => {
            const kept = inputs.find(({ place }) => place.name === name)?.data ?? 0n;
            return (BigInt(value) & kept) | (BigInt(other) & ~kept);
          };
          const bitOf = (eax, ecx) =>
            (run(source, { isa: 'x86-64', registers: { eax, ecx } }).registers.eax >> BigInt(bit)) & 1n;
          expect(bitOf(mixed('rax', a, c), mixed('rcx', b, d))).toBe(bitOf(a, b));
        },
      ),
      { numRuns: 300 },
    );
  });
});

describe('the data flow figure', () => {
  const flowOf = (session, step) => viewAt(session, step, { wantsDataFlow: true }).dataFlow;

  test('a transposition is one figure, in which each letter has an unbroken path', () => {
    const { isa, variants } = SAMPLES.find(({ id }) => id === 'aarch64-transpose');
    const [{ source, inputs }] = variants();
    const { title, rows, wires } = flowOf(open(isa, source, inputs), 0);
    expect(title).toMatch(/^The whole run/);
    expect(rows.map(({ cells }) => texts(cells)).join(' ')).toContain('a e i m');
    for (const { source: row, from, result, to } of wires) {
      expect(rows[result].cells[to]).toEqual(rows[row].cells[from]);
      expect(rows[result].line).toBeGreaterThan(rows[row].line);
    }
  });

  test('a long run is shown in parts that say so, and that leave no step out', () => {
    const session = open(
      'riscv',
      'li t0, 400 / next: slli a0, a0, 1 / addi t0, t0, -1 / bnez t0, next',
      'a0 = 1',
    );
    for (const step of [1, 30, 512, 513, 1201]) {
      const [first, last] = flowOf(session, step)
        .title.match(/^Steps ([\d,]+) to ([\d,]+) of 1,201/)
        .slice(1)
        .map((text) => Number(text.replace(',', '')));
      expect([first <= step, step <= last]).toEqual([true, true]);
    }
  });
});

test.each([
  ['x86-64', 'nop / call puts', 2, 1, '“puts” is not in this listing'],
  ['aarch64', 'mov x0, -1 / ldr x1, [x0]', 2, 1, 'outside the 16 MiB'],
  ['x86-64', 'nop / again: call again', 2, 90_000, 'The stack has grown'],
  ['riscv', 'nop / fadd.s fa0, fa0, fa1', 2, 1, 'is a real instruction'],
])('%s: %s stops at its line, and keeps the steps before', (isa, text, line, steps, message) => {
  const { status } = viewAt(open(isa, text), 100_000);
  expect(status.fault).toMatchObject({ line, message: expect.stringContaining(message) });
  expect(status.steps).toBeGreaterThanOrEqual(steps);
});
