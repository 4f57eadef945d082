import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const piping = (input, ...args) =>
  spawnSync('node', ['dist/lib/cli/main.js', 'format', ...args], { input, encoding: 'utf8' });
const bitloom = (...args) => piping('', ...args);
const RGB565 = 'r:5 g:6 b:5';

test('it lays out a file by the chosen rules', () => {
  const layoutBy = (...flags) =>
    JSON.parse(piping('struct { char a : 1; int b : 1; };', '-', '--json', ...flags).stdout);
  expect(layoutBy()).toMatchObject({ bits: 32, fields: [{ offset: 0 }, { offset: 1 }] });
  expect(layoutBy('--abi', 'msvc')).toMatchObject({ bits: 64, fields: [{ offset: 0 }, { offset: 32 }] });
  const { stdout, stderr } = bitloom('test/fixtures/formats/segment.txt');
  expect(stdout).toMatch(/^0:3 +4 +Header Size +unsigned$/m);
  expect(stderr).toContain('“Options”');
});

test('it decodes the records of a binary file, and names what is left over', () => {
  const { stdout, stderr } = piping(
    Buffer.from([9, 0x1f, 0xf8, 0xe0, 0x07, 1]),
    RGB565,
    '--binary',
    '-',
    '--offset',
    '1',
    '--json',
  );
  const records = JSON.parse(stdout).records.map(({ offset, fields }) => [
    offset,
    ...fields.map(({ value }) => value),
  ]);
  expect(records).toEqual([
    [1, '31', '0', '31'],
    [3, '0', '63', '0'],
  ]);
  expect(stderr).toContain('The last 1 byte');
  // The file starts with "/* A".
  expect(
    bitloom('c:8', '--binary', 'test/fixtures/formats/header.h', '--offset', '3', '--records', '1').stdout,
  ).toBe('c = 65\n');
});

test('what it decodes, it encodes again', () => {
  const format = ['"a b":s4 q:q2.2 mode:8{off, on}', '--byte-order', 'big'];
  const { stdout } = bitloom(...format, '--decode', 'E5 01');
  expect(stdout).toBe('"a b" = -2\nq = 1.25\nmode = on\n');
  expect(piping(stdout, ...format, '--encode', '-').stdout).toBe('number = 0xE501\nbytes = E5 01\n');
});

test('it writes code and diagrams', () => {
  expect(bitloom(RGB565, '-l', 'rust', '--name', 'pixel').stdout).toContain('pub struct PixelFields');
  for (const notation of ['rfc', 'wavedrom'])
    expect(piping(bitloom(RGB565, '--write', notation).stdout, '-', '--write', 'list').stdout).toBe(
      `${RGB565}\n`,
    );
});

test.each([
  [[RGB565, '--encode', 'g=1 r=32'], /argument:1:5: .*0 to 31/],
  [[RGB565, '--decode', '1F 00', '--offset', '1'], /1 byte, and the format needs 2/],
  [['r:5 r:3'], /argument:1:5: There is already/],
  [['missing.h'], /missing.h cannot be read/],
  [[RGB565, '--decode', '0', '--encode', 'r=1'], /cannot be used with/],
])('%s is bad input', (args, message) => {
  expect(bitloom(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
