import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run } from '../../../../src/engine/index.ts';

const toBigInts = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, BigInt(value)]));

const toBlocks = (memory = {}) =>
  Object.entries(memory).map(([address, hex]) => ({
    address: Number(address),
    bytes: new Uint8Array(Buffer.from(hex, 'hex')),
  }));

describe.each(readdirSync('test/cases'))('%s', (file) => {
  const cases = readFileSync(`test/cases/${file}`, 'utf8').trim().split('\n').map(JSON.parse);
  test.each(cases)('$name', ({ program, isa, width, registers, memory, expect: expected, expectMemory }) => {
    const result = run(program, { isa, width, registers: toBigInts(registers), memory: toBlocks(memory) });
    expect(result.registers).toMatchObject(toBigInts(expected));
    for (const { address, bytes } of toBlocks(expectMemory))
      expect(result.readMemory(address, bytes.length)).toEqual(bytes);
  });
});
