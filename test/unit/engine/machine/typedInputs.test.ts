import { expect, test } from 'vitest';
import { entriesOf } from '../../../../src/engine/machine/inputText.ts';
import { machineFor } from '../../../../src/engine/programs/run.ts';

const started = (inputs, isa = 'x86-64') => machineFor(isa, { source: '', inputs });
const bytesAt = (machine, register, length) =>
  Buffer.from(machine.memory.readBytes(Number(machine.readNamed(register)), length));

test('an array goes into memory, and its address into the register', () => {
  const machine = started("rdi = i16[]: {1, -2, 0x300}\nrsi = f32[4]: 1.5 -inf\nrdx = u8[]: 3..0 'a'");
  expect(bytesAt(machine, 'rdi', 6)).toEqual(Buffer.from(Int16Array.of(1, -2, 0x300).buffer));
  expect(bytesAt(machine, 'rsi', 16)).toEqual(Buffer.from(Float32Array.of(1.5, -Infinity, 0, 0).buffer));
  expect([...bytesAt(machine, 'rdx', 5)]).toEqual([3, 2, 1, 0, 97]);
});

test('text may hold the characters that end an entry', () => {
  const inputs = 'rdi = "a;b, rsi = 1 é\\n", rsi = 2';
  const machine = started(inputs);
  expect(bytesAt(machine, 'rdi', 17).toString()).toBe('a;b, rsi = 1 é\n\0');
  expect(machine.readNamed('rsi')).toBe(2n);
  expect(entriesOf(inputs).map(({ name }) => name)).toEqual(['rdi', 'rsi']);
});

test('lanes are given from lane 0, and one signed number has its sign extended', () => {
  const machine = started('xmm0 = f32: 1 -2\nrdi = i32: -5\nrsi = u16: 1 2');
  expect(['xmm0', 'rdi', 'rsi'].map((name) => machine.readNamed(name))).toEqual([
    0xc0000000_3f800000n,
    2n ** 64n - 5n,
    0x2_0001n,
  ]);
});

test('arrays keep clear of each other and of bytes at a given address', () => {
  const machine = started('rdi = u8[300]: 1\nrsi = u8[]: 2\n[0x1010] = FF');
  expect(['rdi', 'rsi'].map((name) => machine.readNamed(name))).toEqual([0x1100n, 0x1300n]);
});

test('an array can be passed on the stack, and follows the machine’s byte order', () => {
  const { memory } = started('[0xFF000] = u16[]: 0x1234');
  expect([...memory.readBytes(Number(memory.read(0xff000, 8)), 2)]).toEqual([0x34, 0x12]);
  expect([...bytesAt(started('r1 = u16[]: 0x1234', 'max2'), 'r1', 2)]).toEqual([0x12, 0x34]);
});

test.each([
  ['rdi = u8[]: 1 256', 'does not fit in 8 bits'],
  ['rdi = u8[]: 1.5', 'For floats, choose the type f32 or f64'],
  ['rdi = f32[]: 1e60', 'too large for a float of 32 bits'],
  ['rdi = u7[]: 1', 'is not a type'],
  ['rdi = u8[2]: 1 2 3', 'room for 2 elements'],
  ['rdi = u32: 1 2 3', 'For an array, put []'],
  ['rdi = u8[]: a 1', 'only letters, or only numbers'],
  ['rdi = u8[]: hello', 'Text stands between'],
  ['rdi = "open', 'Text stands between'],
  ['rdi = u64[]: 0..99999999999', 'past the limit'],
  ['rdi = u8[40000]:; rsi = u8[40000]:', 'together are past the limit'],
  ['xmm0 = 1.5', 'write f32: 1.5'],
])('%s is refused at its line', (entry, message) => {
  expect(() => started(`rax = 1\n${entry}`)).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringContaining(message) }),
  );
});
