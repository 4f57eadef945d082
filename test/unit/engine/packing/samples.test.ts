import { expect, it } from 'vitest';
import { ADPCM, CHECKSUM, HEADER, PIXELS } from '../../../../src/engine/samples/bsx.ts';
import { count } from '../../../support/reference.ts';
import { run, valueIn } from './support.ts';

const finished = ({ source, inputs }, isa) => run(source, inputs, isa);
const bytesAt = (machine, address, length) => Buffer.from(machine.memory.readBytes(address, length));
const clamped = (value, min, max) => Math.max(min, Math.min(max, value));

it('the ADPCM sample decodes', () => {
  const machine = finished(ADPCM);
  const [steps, output] = [bytesAt(machine, 0x2000, 178), bytesAt(machine, 0x200000, 64)];
  let [sample, index] = [0, 0];
  const expected = Array.from(bytesAt(machine, 0x100000, 32), (code) => {
    const difference = ((2 * (code & 7) + 1) * steps.readUInt16LE(2 * index)) >> 3;
    sample = clamped(sample + (code & 8 ? -difference : difference), -32768, 32767);
    index = clamped(index + [-1, -1, -1, -1, 2, 4, 6, 8][code & 7], 0, 88);
    return sample;
  });
  expect(count(32).map((at) => output.readInt16LE(2 * at))).toEqual(expected);
});

it('the pixel loop blends its rows', () => {
  const rows = bytesAt(finished(PIXELS), 0x10fff0, 192);
  expect([...rows.subarray(128)]).toEqual(
    count(64).map((x) => 60 + Math.floor((3 * (rows[x] + rows[64 + x])) / 8)),
  );
});

it('the checksum is the complement of the sum modulo 65,535', () => {
  const machine = finished(CHECKSUM, 'perm');
  const sum = count(40).reduce((total, at) => total + machine.memory.read(0x10ffe0 + 2 * at, 2), 0n);
  expect(valueIn(machine, 'r4')).toBe(65535n - (sum % 65535n));
});

it('the header parser finds version 4, and 1,480 bytes after the header', () => {
  const machine = finished(HEADER);
  expect(['r1', 'r2', 'r5'].map((name) => valueIn(machine, name))).toEqual([4n, 1480n, 46n]);
});
