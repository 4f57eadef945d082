import { expect, test } from 'vitest';
import { count } from '../../../../support/reference.ts';
import { expectRefusal, gathersIn } from '../../../../support/wirings.ts';

test.each([
  'assign y = {x[2], x[0], x[3], x[1]};',
  '{x[2], x[0], x[3], x[1]}',
  'wire [3:0] y = {\n  x[2], // top\n  x[0], /* 2 */\n  x[3],\n  x[1]\n};',
  'always @(posedge clk)\n  if (rst) r <= 0;\n  else r <= {r[2], r[0], r[3], r[1]};',
  'module p #(parameter W = 4) (input wire [W-1:0] a, output [W-1:0] b);\n  assign b = {a[W-2], a[0], a[W-1], a[1]};\nendmodule',
  'input [1:4] x;\noutput [1:4] y;\nassign y = {x[2], x[4], x[1], x[3]};',
  'assign y[3:2] = {x[2], x[0]};\nassign y[1:0] = {x[3], x[1]};',
  'assign {y[1], y[3], y[0], y[2]} = x;',
  'wire [1:0] hi = {x[2], x[0]};\nwire [1:0] lo = {x[3], x[1]};\nassign y = {hi, lo};',
  'assign y[0] = x[1], y[1] = x[3], y[2] = x[0], y[3] = x[2];',
  'out[0] = in[1];\nout[1] = in[3];\nout[2] = in[0];\nout[3] = in[2];',
  'void f(char *b, char *a) { b[0] = a[1]; b[1] = a[3]; b[2] = a[0]; b[3] = a[2]; }',
  'b[1] = a[2]\nb[2] = a[4]\nb[3] = a[1]\nb[4] = a[3]',
  'q <= d(2) & d(0) -- high half\n   & d(3) & d(1);',
  'd(2) & d(0) & d(3) & d(1)',
  'q(0) <= d(1); q(1) <= d(3);\nq(2) <= d(0); q(3) <= d(2);',
  'q <= (3 => d(2), 2 => d(0), 1 => d(3), 0 => d(1));',
  'port (d : in std_logic_vector(0 to 3);\n q : out std_logic_vector(0 to 3));\nq <= d(1) & d(3) & d(0) & d(2);',
  'x[2|0|3|1]',
  'io.out := Cat(io.in(2), io.in(0), io.in(3), io.in(1))',
  'MSB D2 D0 D3 D1 LSB',
  'x[2] || x[0] || x[3] || x[1]',
  'bitswap<4>(v, 2, 0, 3, 1)',
  'rom[i] = bitswap<4>(rom[i],\n  2,0, // high\n  3,1);',
  'data = BITSWAP4(src[a + 1], 0x2, 0x0, 0x3, 0x1);',
  'return util::bitswap(x, 2, 0, 3, 1);',
  '_mm_shuffle_epi32(v, _MM_SHUFFLE(2, 0, 3, 1))',
  '_mm_set_epi32(2, 0, 3, 1)',
  '_mm256_setr_epi64x(1, 3, 0, 2)',
  '__builtin_shufflevector(v, v, 1, 3, 0, 2)',
])('%j states its direction and its order', (text) => {
  for (const direction of ['gather', 'scatter'])
    expect(gathersIn(text, { direction })).toEqual([[1, 3, 0, 2]]);
});

const bytes = count(16);

test.each([
  ['assign y = {x[3:0], x[7:4]};', [4, 5, 6, 7, 0, 1, 2, 3]],
  ['assign y = {x[0 +: 2], x[3 -: 2]};', [2, 3, 0, 1]],
  ["assign y = {2'b00, {2{x[1:0]}}, 1'bx};", [-2, 0, 1, 0, 1, -1, -1]],
  ["assign y = {{2{1'b0}}, x[5]};", [5, -1, -1]],
  ['logic [3:0] x;\nassign y = {{2{x[3]}}, x};', [0, 1, 2, 3, 3, 3]],
  ['logic [3:0] x;\nassign y = {<<{x}};', [3, 2, 1, 0]],
  ['assign y = {<<2{x[5:0]}};', [4, 5, 2, 3, 0, 1]],
  ["assign y[3] = x[0];\nassign y[1:0] = 2'b0;", [-1, -1, -2, 0]],
  ['q <= d(1 downto 0) & "00" & d(7) & \'0\';', [-1, 7, -1, -1, 0, 1]],
  ['q <= x"0" & d(2);', [2, -1, -1, -1, -1]],
  ["q(1 downto 0) <= d(3 downto 2);\nq(3 downto 2) <= (others => '0');", [2, 3, -1, -1]],
  ['q <= (1 downto 0 => d(3)) & d(1 downto 0);', [0, 1, 3, 3]],
  ['off[4, 0, 3:2]', [2, 3, 0, 4]],
  ['imm[12|10:5]', [5, 6, 7, 8, 9, 10, 12]],
  ['imm[4:3] imm[1|5]', [5, 1, 3, 4]],
  ['| off[5] | off[2:1] | off[7:6] |', [6, 7, 1, 2, 5]],
  ['offset: [5:4|2|3]', [3, 2, 4, 5]],
  ['5:4 | 0 | 3:1', [1, 2, 3, 0, 4, 5]],
  ['bits 1..0, 3..2', [2, 3, 0, 1]],
  ['imm[0|3:1] = inst[3:0]', [3, 0, 1, 2]],
  ['bitswap<3>(x, 7, 5, 0)', [0, 5, 7]],
  [`_mm_set_epi8(${bytes})`, bytes.toReversed()],
  [
    `_mm_setr_epi8(-1, (char)0x80, -128, 0xFF, ${bytes.slice(0, 12)})`,
    [-1, -1, -1, -1, ...bytes.slice(0, 12)],
  ],
  ['_mm_set_epi64x(0x0001020304050607ULL, 0x08090a0b0c0d0e0fULL)', bytes.toReversed()],
  ['_mm_set_epi32(0x0c0d0e0f, 0x08090a0b, 0x04050607, 0x00010203)', bytes.map((byte) => byte ^ 3)],
  [`_mm256_shuffle_epi8(v, _mm256_set_epi8(${bytes}, ${bytes}))`, count(32).map((byte) => byte ^ 15)],
  [`_mm256_set_epi8(${count(32)})`, count(32).reverse()],
])('%j', (text, gather) => expect(gathersIn(text)).toEqual([gather]));

test.each([
  [
    'a = bitswap<2>(x, 0, 1);\nb = bitswap<2>(x, 1, 0);',
    [
      [1, 0],
      [0, 1],
    ],
  ],
  [
    'assign y = {x[2:3], x[0], x[1]};',
    [
      [2, 3, 0, 1],
      [1, 0, 3, 2],
    ],
  ],
  [`_mm256_setr_epi8(${bytes}, ${bytes})`, [count(32), [...bytes, ...bytes]]],
])('%j has two readings', (text, gathers) => expect(gathersIn(text)).toEqual(gathers));

test.each([
  ['assign y = {a[1:0], b[1:0]};', /takes bits from “a” and “b”/, 1, 23],
  ['assign y = x[1:0];\nassign z = x[3:2];', /drives “y” and “z”/, 2, 14],
  ['assign y = {~x[1], x[0]};', /“~” does more than move bits/, 1, 13],
  ['assign y = x[1] ^ x[0];', /does more than move bits/, 1, 17],
  ['assign y = x[1] & x[0];', /does more than move bits/, 1, 17],
  ["assign y = {1'b1, x[0]};", /sets a bit to 1/, 1, 13],
  ['assign y[3:0] = x[2:0];', /4 bits on the left and 3 on the right/, 1, 15],
  ['assign y = {x[0], x};', /no known width/, 1, 19],
  ['input [3:0] x;\nassign y = {x[4], x[0]};', /Bit 4 is out of range/, 2, 15],
  ['y[0] = x[1];\ny[0] = x[2];', /y\[0\] has two sources/, 2, 3],
  ['assign y = {x[1], x[0]', /never closed/, 1, 12],
  ['assign y = {999999999{x[0]}};', /past the limit/, 1, 13],
  ['bitswap<8>(x, 1, 0)', /takes a value and 8 bit numbers/, 1, 1],
  ['_mm_set_epi8(1, 0)', /takes 16 arguments/, 1, 1],
  ['_MM_SHUFFLE(4, 0, 1, 2)', /Index 4 is out of range/, 1, 13],
])('%j is refused at its place', (...refusal) => expectRefusal(...refusal));
