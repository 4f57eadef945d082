import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMapping, parsePermutation, readWiring } from '../../../../../src/engine/index.ts';
import { formatList } from '../../../../../src/engine/permutation/format.ts';
import known from '../../../../fixtures/known-permutations.json';
import { permutationOf } from '../../../../support/reference.ts';
import { DES_P, PRESENT } from '../../../../support/tables.ts';
import { expectRefusal, gathersIn } from '../../../../support/wirings.ts';

const [GATHER, INVERSE] = [
  [1, 3, 0, 2],
  [2, 0, 3, 1],
];

test.each([
  '1, 3, 0, 2',
  '(1, 3, 0, 2)',
  '{0: 1, 1: 3, 2: 0, 3: 2}',
  'Bits 0 to 3\n1 3 0 2',
  'int p[4] = {1, 3, 0, 2};\nfor (i = 0; i < 4; i++) y |= (x >> p[i] & 1) << i;',
  '#define ORDER 1, 3, 0, 2',
  '#define N 4\n#define ORDER { 1, 3, \\\n  0, 2 }',
  'T = [2 4 ... first half\n 1 3];',
  'p = [1, 3, \\\n 0, 2]',
  'integer :: p(4) = (/ 2, 4, & ! first 2\n & 1, 3 /)',
  'Dim p = {1, 3, _\n 0, 2}',
  'local p = {2, 4, -- 1 and 2\n 1, 3}',
  'const p: array[0..3] of byte = (1, 3, (* 2 more *) 0, 2);',
  'type t is array (0 to 3) of integer;\nconstant P : t := (1, 3, 0, 2);',
  'constant P : t := (x"1", x"3", 16#0#, 16#2#);',
  'constant P : t := ("01", "11", "00", "10");',
  "localparam logic [1:0] P [4] = '{2'b01, 2'b11, 2'b00, 2'b10};",
  'order:\t.byte $01, $03 ; low 2\n\t.byte $00, $02',
  '10 DATA 1, 3\n20 DATA 0, 2',
  'byte[] p = {(byte) 1, (byte) 3, (byte) 0, (byte) 2};',
  '<item>1</item><item>3</item><item>0</item><item>2</item>',
  '01 11 00 10',
  'constexpr std::array<int, 4> p{1, 3, 0, 2};',
  'Bits 0 to 3: 1, 3, 0, 2',
  'p = np.zeros(4)\np[0] = 1\np[1] = 3\np[2] = 0\np[3] = 2',
  "parameter logic [N-1:0][1:0] P = {2'd2, 2'd0, 2'd3, 2'd1};",
  '{2 - 1, 4 - 1, 1 - 1, 3 - 1}',
  'p = (2-1, 4-1, 1-1, 3-1)',
  'int p[2*2] = {0*2+1, 1*2+1, (0), (1<<1)};',
  'p[0] = 1;\np[1] = 3;\np[2] = 0;\np[3] = 2;',
  'int p[4];\np[3]=2; p[2]=0; p[1]=0x3; p[0]=1; // 4 entries',
  'p[1] := 2; p[2] := 4; p[3] := 1; p[4] := 3;',
  'int p[4] = {[0] = 1, [1] = 3, [2] = 0, [3] = 2};',
  "localparam [7:0] P = {2'd2, 2'd0, 2'd3, 2'd1};",
  "parameter logic [1:0] P [3:0] = '{2, 0, 3, 1};",
  "localparam bit [3:0][1:0] P = '{2'h2, 2'h0,\n 2'h3, 2'h1};",
  "localparam logic [0:3][1:0] P = {2'd1, 2'd3, 2'd0, 2'd2};",
  'type t is array (3 downto 0) of integer;\nconstant P : t := (2, 0, 3, 1);',
])('%j follows the direction switch', (text) => {
  expect(gathersIn(text)).toEqual([GATHER]);
  expect(gathersIn(text, { direction: 'scatter' })).toEqual([INVERSE]);
});

test('a bare list reads as parsePermutation reads it', () => {
  const convention = fc.record({
    direction: fc.constantFrom('gather', 'scatter'),
    order: fc.constantFrom('lsb', 'msb'),
    origin: fc.constantFrom(0, 1),
  });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 70 }).chain(permutationOf), convention, (gather, how) => {
      const text = formatList(gather, how);
      expect(readWiring(text, how)).toMatchObject(parsePermutation(text, how));
    }),
  );
});

test('printed cipher tables', () => {
  expect(gathersIn(DES_P, { order: 'msb' })).toEqual([known['des-p'].gather]);
  expect(gathersIn(PRESENT)).toEqual([known['present-player'].gather]);
});

test.each([
  '3, 3, z, 0',
  '{0: 3, 1: 3, 2: z, 3: 0}',
  'np.array([3, 3, -1, 0])',
  '7 7 x 2',
  '| 3 | 3 | z | 0 |',
  '| 3 | 3 | x | 0 |',
  '3 & 3 \\\\ x & 0',
  '{"1": 0, "0": -1}',
  'output 3 2 1 0\ninput 0 z 3 3',
])('%j is a mapping', (text) => {
  for (const order of ['lsb', 'msb'])
    expect(gathersIn(text, { order })).toEqual([parseMapping(text, { order }).gather]);
});

test('a slip in a permutation is pointed out', () => {
  expect(readWiring('0 1 3 3').reading).toContain('not a permutation: 3 is repeated, and 2 is left out');
});

test('a scatter may leave inputs idle', () => {
  expect(gathersIn('3 x 0 x', { direction: 'scatter' })).toEqual([[2, -2, -2, 0]]);
  expectRefusal('3 0 3 1', /two sources, 0 and 2/, 1, 5, { direction: 'scatter' });
});

test.each([
  ['uint8_t m[4] = {3, 0x80, 0xFF, 0};', [3, -1, -1, 0]],
  ['t[0] = 2; t[1] = 2; t[2] = -1;', [2, 2, -1]],
  ['dcba -> cadb', GATHER],
  ['in = dcba, out = cadb', GATHER],
  ['0bDCBA -> 0bCADB', GATHER],
  ['Input: d c b a\nOutput: c a d b', GATHER],
  ['after = CADB\nbefore = DCBA', GATHER],
  ['in  dcba\nout cadb', GATHER],
  ['dcba\ncadb', GATHER],
  ['dcba\n ↓\ncadb', GATHER],
  ['"dcba" becomes "cadb".', GATHER],
  ['cadb <- dcba', GATHER],
  ['[d, c, b, a] => [c, a, d, b]', GATHER],
  ['dc_ba -> ca_db', GATHER],
  ['3210 -> 2031', GATHER],
  ['3 2 1 0 -> 2 0 3 1', GATHER],
  ['red green blue alpha -> green alpha red blue', GATHER],
  ['a1 a0 b1 b0 -> a0 b0 a1 b1', GATHER],
  ['a1a0b1b0 -> a0b0a1b1', GATHER],
  ['b7 b6 b5 b4 b3 b2 b1 b0 -> b0 b7 b6 b5 b4 b3 b2 b1', [1, 2, 3, 4, 5, 6, 7, 0]],
  ['ab -> aabb', [0, 0, 1, 1]],
  ['ab -> a0b0', [-1, 0, -1, 1]],
  ['abcd -> aaaa abcd', [0, 1, 2, 3, 3, 3, 3, 3]],
  ['00ab -> 0a0b', [0, -1, 1, -1]],
  ['a-b- -> ..ab', [1, 3, -2, -2]],
  ['abcd -> dxa', [3, -2, 0]],
  ['x1 x0 -> 0 x0 0 x1', [1, -1, 0, -1]],
  ['xxyy -> xyxy', [0, 2, 1, 3]],
  ['RR GGG B -> B GGG RR', [4, 5, 1, 2, 3, 0]],
  ['rrgg -> 00rr00gg', [0, 1, -1, -1, 2, 3, -1, -1]],
  ['aAbB -> BbAa', [3, 2, 1, 0]],
])('%j', (text, gather) => expect(gathersIn(text)).toEqual([gather]));

test.each([
  ['D2 D0 D3 D1', GATHER, INVERSE],
  ['Data bus: bit2, bit0, bit3, bit1', GATHER, INVERSE],
  ['A3A1A4A2', GATHER, INVERSE],
  ['y = [x[1], x[3], x[0], x[2]]', GATHER, INVERSE],
  ['Q0 D1\nQ1 D3\nQ2 D0\nQ3 D2', GATHER, INVERSE],
  ['my @p = qw(1 3 0 2);', GATHER, [3, 2, 0, 1]],
  ['IP\n2 4 1 3\nIP-1\n3 1 4 2', GATHER, INVERSE],
  ['0x2031', GATHER, INVERSE],
  ['20 31', GATHER, INVERSE],
  ["{2'd2, 2'd0, 2'd3, 2'd1}", GATHER, INVERSE],
  ['1 2 0 // MSB first', [0, 2, 1], [2, 0, 1]],
  ['order=(1 3 0 2)', GATHER, [3, 2, 0, 1]],
  ['order(1) = 2; order(2) = 4; order(3) = 1; order(4) = 3;', GATHER, INVERSE],
  ['p = [0, 2, 4, 1, 3]  # 1-based', GATHER, [0, 2, 4, 1, 3]],
  ['p = [-1, 2, 4, 1, 3]', GATHER, [-1, 1, 3, 0, 2], [-1, 2, 4, 1, 3]],
  ['int p[4] = {1, 3, 0, 2};\nint inv[4] = {2, 0, 3, 1};', GATHER, INVERSE],
  ['P: 1 3 0 2\nInverse: 2 0 3 1', GATHER, INVERSE],
  ['4 1 2 3 4 1', [3, 0, 1, 2, 3, 0], [4, 1, 2, 3, 4, 1]],
  ['rrrg -> rrg', [0, 2, 3], [0, 1, 2]],
])('%j has several readings', (text, ...gathers) => expect(gathersIn(text)).toEqual(gathers));

test.each([
  'Q0 -> E, Q1 -> D, Q2 -> DP, Q3 -> C, Q4 -> B, Q5 -> A, Q6 -> G, Q7 -> F',
  '74HC595 to a 7-segment display\nQA e\nQB d\nQC dp\nQD c\nQE b\nQF a\nQG g\nQH f',
  'pin 1 2 3 4 5 6 7 8\nsegment e d dp c b a g f',
  ['A 5', 'B 4', 'C 3', 'D 1', 'E 0', 'F 7', 'G 6', 'DP 2'].map((line) => `#define SEG_${line}`).join('\n'),
])('%j gives the pin of each segment', (text) => {
  expect(gathersIn(text)).toEqual([
    [4, 3, 7, 2, 1, 0, 6, 5],
    [3, 4, 0, 5, 6, 7, 1, 2],
  ]);
});

test.each([
  ['', /no permutation here/, 1, 1],
  ['hello world', /no permutation here/, 1, 1],
  ['p = [2 - i for i in [1,2,0]]', /not worked out/, 1, 12],
  ['3: 1, 2: 0', /no pair for 0 and 1/, 1, 7],
  ['0 1 2 3 oops', /“oops” is not a number/, 1, 9],
  ['3, 3, z,, 0', /missing before this comma/, 1, 9],
  ['{7, 6-4, 3-0}', /Write out each entry/, 1, 5],
  ['(1 2 3)^-1', /look like cycles/, 1, 1],
  ['0, 1, 2, ...\n7', /not a number/, 1, 10],
  ['p = [2,0,1][::-1]', /slice is not applied/, 1, 12],
  ['dcba -> bqca', /“q” is not an input/, 1, 10],
  ['ab -> 1ab', /is a constant/, 1, 7],
  ['rrg -> rrrg', /2 bits before and 3 after/, 1, 8],
  ['a[0] = 1; a[1] = 0; b[0] = 0;', /second table/, 1, 21],
  ["logic [7:0][1:0] P = {2'd1, 2'd0, 2'd2};", /declared with 8 entries, but 3/, 1, 20],
])('%j is refused at its place', (...refusal) => expectRefusal(...refusal));
