import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { formatAsRfc } from '../../../../src/engine/formats/writers/rfc.ts';
import { formatAsWaveDrom } from '../../../../src/engine/formats/writers/wavedrom.ts';
import { BitloomError, parseFormat, run } from '../../../../src/engine/index.ts';
import { formatAsList } from '../../../../src/engine/subwords/formatList.ts';
import { placesOf, randomFormat } from '../../../support/randomFormats.ts';
import { count } from '../../../support/reference.ts';

const fixture = (name) => readFileSync(`test/fixtures/${name}`, 'utf8');
const [HEADER, BUS, SEGMENT, STORE] = ['header.h', 'bus.sv', 'segment.txt', 'store.json'].map((name) =>
  fixture(`formats/${name}`),
);
const listOf = (text, options) => formatAsList(parseFormat(text, options)).replaceAll('\n', ' ');
const notesOf = (text, options) => parseFormat(text, options).notes.join(' ');

function errorOf(text) {
  try {
    return parseFormat(text);
  } catch (error) {
    if (!(error instanceof BitloomError)) throw error;
    return { message: error.message, at: text.slice(error.offset, error.offset + error.length) };
  }
}

describe('C', () => {
  test('each struct of the case file lies as gcc and clang have it', () => {
    for (const { text, abi, bits, fields } of fixture('structs.jsonl').trim().split('\n').map(JSON.parse))
      expect(parseFormat(text, { abi }), text).toMatchObject({ bits, fields });
  });

  test('a header follows the byte order', () => {
    expect(listOf(HEADER)).toBe(
      'trim:s6 speed:2{SLOW, FAST=3} "tag[1]":8 "tag[0]":8 length[7:0] length[15:8] version:4 words:4',
    );
    expect(listOf(HEADER, { byteOrder: 'big' })).toBe(
      'version:4 words:4 length:16 "tag[0]":8 "tag[1]":8 speed:2{SLOW, FAST=3} trim:s6',
    );
    expect(parseFormat(HEADER).name).toBe('packet');
  });

  test.each([
    ['unsigned a:3; unsigned b:5', '_:24 b:5 a:3'],
    ['uint8_t a:3, b:5', 'b:5 a:3'],
    ['WORD a; BYTE b; bool c;', 'c:8 b:8 a:16'],
    ['typedef enum { X, Y } e_t;\ne_t e : 1;\nu32 f : 31;', 'f:31 e:1{X, Y}'],
    ['struct packed { uint8_t a : 2 }', '_:6 a:2'],
    ['struct { _Float16 h; __bf16 b; float f; }', 'f:float b:bfloat16 h:half'],
    ['struct P { u8 x; };\nstruct { P p[2]; struct { u8 y; }; }', 'y:8 "p[1].x":8 "p[0].x":8'],
    ['enum class E : std::uint8_t { A }; struct S { E e : 2; };', '_:6 e:2{A}'],
    ['typedef __packed struct { u8 a; u16 b; } t;', 'b:16 a:8'],
    ['struct t { u8 a; u16 b; } PACKED;', 'b:16 a:8'],
    ['struct t { u8 a; u8 PACKED; };', 'PACKED:8 a:8'],
    ['#include <pshpack1.h>\nstruct t { u8 a; u16 b; };\n#include <poppack.h>', 'b:16 a:8'],
    ['#pragma pack(1)\n#pragma pack()\nstruct t { u8 a; u16 b; };', 'b:16 _:8 a:8'],
    ['struct {\n#if __BYTE_ORDER == __BIG_ENDIAN\nu8 big;\n#else\nu8 little;\n#endif\n}', 'little:8'],
    [
      'typedef union { __IO u16 w; u8 bytes[2]; struct { u16 n:1; u16 :14; u16 z:1; } b; } R;',
      'z:1 _:14 n:1',
    ],
  ])('%s', (text, list) => expect(listOf(text)).toBe(list));

  test.each([
    ['struct a { u8 x; }; struct b { u8 y; };', /2 structs.*“b”/],
    ['union { u8 a; u8 b; }', /“a”\. That leaves out “b”/],
    ['struct s { u8 a; } TIGHT;', /“TIGHT” is taken as the name of a variable/],
    ['struct { long a; }', /Windows it has 32/],
    ['enum e { A, B = 4 }; struct { enum e x : 2; }', /cannot hold “B”/],
    ['typedef struct { u8 a; int b; } t __attribute__((packed));', /packed has no effect/],
    ['typedef other_t mine_t;\nstruct { u8 a; }', /line 1 is left out/],
  ])('%s has a note', (text, note) => expect(notesOf(text, { abi: 'msvc' })).toMatch(note));

  test('the stepper heeds #pragma pack and ms_struct', () => {
    const sizeOf = (text) => run(`${text}\nreturn sizeof(struct s);`, { isa: 'c' }).result;
    expect(sizeOf('#pragma pack(2)\nstruct s { char a; int b; };')).toBe(6n);
    expect(sizeOf('struct __attribute__((ms_struct)) s { char a : 1; int b : 1; };')).toBe(8n);
  });
});

test.each([
  [
    BUS,
    'systemverilog',
    'head.valid:1 head.op:2{IDLE, READ=2, WRITE} id:3 address:6 "data[1]":4 "data[0]":4 step:s4',
  ],
  ['logic [3:0] a;\nlogic b, c;', 'systemverilog', 'a:4 b:1 c:1'],
  [
    'module m #(parameter W = 4, parameter V = W + 1) (); struct packed { bit [V:1] a; byte b; } s; endmodule',
    'systemverilog',
    'a:5 b:s8',
  ],
  ['struct packed { int a; shortint unsigned b; }', 'systemverilog', 'a:s32 b:16'],
  [
    SEGMENT,
    'rfc',
    '"Header Size":4 _:6 URG:1 ACK:1 const1:1=0 V:3=2 Window:16 "Source Address":64 Station:48 _:8 Hops:8',
  ],
  ['+-+-+-+-+-+-+-+-+\n      |  a  |    b    |\n      +-+-+-+-+-+-+-+-+', 'rfc', 'a:3 b:5'],
  ['/*\n * +---+-----------+\n * | a |     b     |\n * +---+-----------+\n */', 'rfc', 'a:2 b:6'],
  [
    '  0  1  2  3  4  5  6  7\n+--+--+--+--+--+--+--+--+\n|QR|   Opcode  |   Z    |\n+--+--+--+--+--+--+--+--+\n/  NAME  /',
    'rfc',
    'QR:1 Opcode:4 Z:3',
  ],
  [
    ' 0      7 8     15\n+--------+--------+\n|      Port       |\n+--------+--------+\n|  data octets ...',
    'rfc',
    'Port:16',
  ],
  [
    '+----------+--------------+\n| Kind (4) | Id (2 bytes) |\n+----------+--------------+',
    'rfc',
    'Kind:4 Id:16',
  ],
  ['┌─────┬─────────┐\n│  a  │    b    │\n└─────┴─────────┘', 'rfc', 'a:3 b:5'],
  ['+-+-+-+-+\n| a | b |\n+-+-+-+-+\n| b | c |\n+-+-+-+-+', 'rfc', 'a:2 b:4 c:2'],
  [
    ' 15  12 11 10     0\n+------+--+--------+\n|  op  | s|  rest  |\n+------+--+--------+',
    'rfc',
    'op:4 s:1 rest:11',
  ],
  [`+${'-+'.repeat(16)}\n|R|R|     a      |      b       |`, 'rfc', '_:2 a:6 b:8'],
  [
    `+${'-+'.repeat(16)}\n|     a (1)     |     b (1)     |\n+-+-+\n|             c (4)             |`,
    'rfc',
    'a:8 b:8 c:32',
  ],
  ['namespace n { const int N = 2; struct S { public: char a[N]; }; }', 'c', '"a[1]":s8 "a[0]":s8'],
  ['[{bits: 1, name: "e\u0301\\u0000"}]', 'wavedrom', 'é:1'],
  [STORE, 'wavedrom', 'imm[11:5] _:5 rs1:5 const1:3=2 imm[4:0] STORE:7=0x23'],
  [
    '```wavedrom\n[{"name":"<b>a</b>","bits":"4"},{"name":"i[4|2:1|3]","bits":4}]\n```',
    'wavedrom',
    'i[4] i[2:1] i[3] a:4',
  ],
  ['rrrrrggggggbbbbb', 'letters', 'r:5 g:6 b:5'],
  ['0000 11rd dddd rrrr', 'letters', 'const1:6=3 r[4] d:5 r[3:0]'],
  ['xRRRRRGG GGGBBBBB', 'letters', '_:1 R:5 G:5 B:5'],
  ['110xxxxx 10xxxxxx', 'letters', 'const1:3=6 x[10:6] const2:2=2 x[5:0]'],
  ['0bbbbbaa', 'letters', 'const1:1=0 b:5 a:2'],
  ['0b1--a_aa..', 'letters', 'const1:1=1 _:2 a:3 _:2'],
  ['1 EN\n0 RDY', 'list', '_:6 EN:1 RDY:1'],
  ['# +-+-+\n# |a|b|\n# +-+-+\nc:2', 'list', 'c:2'],
  ['0 enable', 'list', '_:7 enable:1'],
  ['bit 7 enable;\nbits 6-0 count;', 'list', 'enable:1 count:7'],
  ['struct:3 int:2{name, bits} char : 3 # logic a;', 'list', 'struct:3 int:2{name, bits} char:3'],
])('text %# is read in its notation', (text, notation, list) => {
  expect([parseFormat(text).notation, listOf(text)]).toEqual([notation, list]);
  expect(listOf(text.replaceAll('\n', '\r\n'))).toBe(list);
});

test('a diagram is big-endian, and says what it leaves out', () => {
  const { bits, byteOrder, numbering, fields } = parseFormat(SEGMENT);
  expect([bits, byteOrder, numbering, fields[0].offset]).toEqual([160, 'big', 'msb0', 156]);
  expect(notesOf(SEGMENT)).toMatch(/“Options”.*left out.*“Padding”.*“Reserved” is taken as padding/);
});

test.each([
  ['struct { int n; char rest[]; };', 'rest', /no length/],
  ['struct { thing_t a; };', 'thing_t', /not a known type/],
  ['typedef struct { thing_t a; } in_t;\nstruct { in_t b; };', 'thing_t', /not a known type/],
  ['struct { int a; struct { char big[200]; } b; };', 'big', /limit of 1,024 bits/],
  ['struct { char a : 9; };', 'a', /cannot have 9 bits/],
  ['#pragma pack(3)\nstruct { char a; };', 'pragma pack(3)', /1, 2, 4, 8 or 16/],
  ['struct packed { logic [W-1:0] a; }', 'W', /not a known parameter/],
  ['struct packed { logic a [4]; }', 'a', /unpacked array/],
  ['typedef struct { logic [1:0] a; } t;', 'struct', /Only a packed struct/],
  ['struct packed { logic [1/0:0] a; }', '/', /no number/],
  ['+-+-+-+-+\n| a  | b|\n+-+-+-+-+', '| a  |', /between two bits/],
  ['+-+-+-+-+\n| a | a |\n+-+-+-+-+', '| a |', /already a field/],
  ['{reg: [{bits: 1, name: "a"}, {name: "b"}]}', '{name: "b"}', /needs a width/],
  ['{reg: [{bits: 2, name: 4}]}', '{bits: 2, name: 4}', /does not fit/],
  ['{reg: [\n{bits: 1 name: "a"}]}', 'n', /not valid JSON/],
  ['red green blue', 'red', /has no width/],
])('%s is refused at its place', (text, at, message) => {
  expect(errorOf(text)).toEqual({ at, message: expect.stringMatching(message) });
});

test.each([
  ['wavedrom', formatAsWaveDrom],
  ['rfc', formatAsRfc],
])('what is written as %s is read back', (notation, write) => {
  const rng = new Rng(20);
  const layoutOf = ({ bits, fields }) => [
    bits,
    new Map(fields.map((field) => [field.name, placesOf(field)])),
  ];
  for (const index of count(150)) {
    const format = randomFormat(
      rng,
      index < 70 ? index + 1 : rng.pick([32, 64, 160, 1024, rng.between(1, 300)]),
    );
    const text = write(format);
    expect(errorOf(text).notation ?? errorOf(text), text).toBe(notation);
    expect(layoutOf(parseFormat(text)), text).toEqual(layoutOf(format));
  }
});

test('a diagram keeps its constants and its byte order', () => {
  const format = parseFormat(formatAsRfc(parseFormat('marker:2=1 op:14=0x23')));
  expect([formatAsList(format), format.byteOrder]).toEqual(['marker:2=1 op:14=0x23', 'little']);
});

test('a damaged text is read, or refused as bad input', () => {
  const rng = new Rng(20);
  const seeds = [
    HEADER,
    BUS,
    SEGMENT,
    STORE,
    '0000 11rd dddd rrrr',
    'a:s3 b[4:1] c:2{x, y}',
    'u8 a:3; u16 b[2];',
  ];
  const scraps = [
    ...'{}[]();:,|+-=#"\'\n 09',
    '/*',
    '999999999999',
    'struct ',
    'enum ',
    'typedef ',
    '({',
    '\ud800',
  ];
  const outcomes = count(1500).map(() => {
    let text = rng.pick(seeds);
    for (const _ of count(rng.between(1, 4))) {
      const [at, from] = count(2).map(() => rng.between(0, text.length));
      const added = rng.pick(['', rng.pick(scraps), text.slice(from, from + rng.between(1, 30))]);
      text = text.slice(0, at) + added + text.slice(at + rng.pick([0, 1, 3, 40]));
    }
    return 'fields' in errorOf(text);
  });
  expect(new Set(outcomes).size).toBe(2);
});
