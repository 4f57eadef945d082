import { expect, test } from 'vitest';
import { readBytes, recordAt } from '../../../../src/engine/formats/bytes.ts';
import { parseFormat } from '../../../../src/engine/formats/parseFormat.ts';

const WORD = parseFormat('high:16 low:16');
const bytesIn = (text, format = WORD, wanted = undefined) =>
  Buffer.from(readBytes(format, text, wanted).bytes).toString('hex');

/** Its last characters look like hex, which a dump's right column must not be taken for. */
const DATA = Buffer.from('E\0\0<\x1cF@\0@\x06 |a\n\xff#abcd', 'latin1').toString('hex');

test.each([
  [
    'xxd',
    '00000000: 4500 003c 1c46 4000 4006 207c 610a ff23  E..<.F@.@. |a..#\n00000010: 6162 6364                                abcd',
  ],
  [
    'hexdump -C',
    '00000000  45 00 00 3c 1c 46 40 00  40 06 20 7c 61 0a ff 23  |E..<.F@.@. |a..#|\n00000010  61 62 63 64                                       |abcd|\n00000014',
  ],
  [
    'xxd -e',
    '00000000: 3c000045 0040461c 7c200640 23ff0a61  E..<.F@.@. |a..#\n00000010: 64636261                             abcd',
  ],
  ['od -t x4', '0000000 3c000045 0040461c 7c200640 23ff0a61\n0000020 64636261\n0000024'],
  [
    'xxd -i',
    'unsigned char p[] = {\n  0x45, 0x00, 0x00, 0x3c, 0x1c, 0x46, 0x40, 0x00, 0x40, 0x06, 0x20, 0x7c,\n  0x61, 0x0a, 0xff, 0x23, 0x61, 0x62, 0x63, 0x64\n};\nunsigned int p_len = 20;',
  ],
  ['hexdump', '0000000 0045 3c00 461c 0040 0640 7c20 0a61 23ff\n0000010 6261 6463\n0000014'],
  ['od -t x1', '0000000 45 00 00 3c 1c 46 40 00 40 06 20 7c 61 0a ff 23\n0000020 61 62 63 64\n0000024'],
  [
    'tcpdump',
    '12:00:01.5 IP a > b: Flags [S]\n\t0x0000:  4500 003c 1c46 4000 4006 207c 610a ff23  E..<.F@.@..|a..#\n\t0x0010:  6162 6364                                abcd',
  ],
  [
    'Wireshark',
    '0000   45 00 00 3c 1c 46 40 00 40 06 20 7c 61 0a ff 23   E..<.F@.@. |a..#\r\n0010   61 62 63 64                                       abcd\r\n',
  ],
  ['gdb', '0x601040 <b>:\t0x3c000045\t0x0040461c\t0x7c200640\t0x23ff0a61\n0x601050 <b+16>:\t0x64636261'],
  ['a stream', DATA],
  ['colons', DATA.match(/../g).join(':')],
  ['C', `uint8_t data[20] = { ${DATA.replace(/../g, '0x$&, ')} }; // a packet`],
  ['escapes', `b"${DATA.replace(/../g, '\\x$&')}"`],
])('reads %s', (_, text) => expect(bytesIn(text)).toBe(DATA));

test('a star repeats the line before it', () => {
  const line = '01 02 03 04 05 06 07 08  09 0a 0b 0c 0d 0e 0f 10';
  expect(bytesIn(`00000000  ${line}  |................|\n*\n00000030  ff\n00000031`)).toBe(
    `${line.replaceAll(' ', '').repeat(3)}ff`,
  );
});

test.each([
  ['0x12345678', '78563412'],
  ['305419896', '78563412'],
  ['-2', 'feffffff'],
  ['0b101', '05000000'],
  ['0001 0010 0011 0100 0101 0110 0111 1000', '78563412'],
  ['0b 01 00 10', '0b010010'],
  ['00500513\n00a00593', '130550009305a000'],
])('%s is stored as %s', (text, bytes) => expect(bytesIn(text)).toBe(bytes));

test('digits with several readings offer them all', () => {
  const { readings } = readBytes(WORD, '12345678');
  expect(readings.map((reading) => bytesIn('12345678', WORD, reading))).toEqual([
    '78563412',
    '12345678',
    '4e61bc00',
  ]);
});

test.each([
  ['12 3g', 4, /not in hex/],
  ['12 345', 4, /odd number/],
  ['0x123456789', 1, /does not fit/],
  ['0000: 01 02\n0010: 03 04', 1, /does not follow/],
])('%s is refused at its place', (text, column, message) =>
  expect(() => readBytes(WORD, text)).toThrow(
    expect.objectContaining({ column, message: expect.stringMatching(message) }),
  ),
);

test('too few bytes name the field that they cut off', () =>
  expect(() => recordAt(WORD, [1, 2, 3], 0)).toThrow(/3 bytes, and the format needs 4.*“high”/));
