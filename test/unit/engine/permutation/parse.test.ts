import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BitloomError, parsePermutation } from '../../../../src/engine/index.ts';
import { formatList } from '../../../../src/engine/permutation/format.ts';
import known from '../../../fixtures/known-permutations.json';
import { applyGather, count, permutationOf } from '../../../support/reference.ts';
import { DES_IP, DES_P, PRESENT } from '../../../support/tables.ts';

const EXAMPLE = [5, 0, 1, 2, 4, 3, 7, 6];

function refusal(text, options) {
  try {
    parsePermutation(text, options);
  } catch (error) {
    return error;
  }
  throw new Error(`${text} was accepted`);
}

test.each(
  Object.entries({
    commas: '5,0,1,2,4,3,7,6',
    'spaces and a full stop': ' 5 0 1 2 4 3 7 6. ',
    semicolons: '5; 0; 1; 2; 4; 3; 7; 6;',
    slashes: '5/0/1/2/4/3/7/6',
    dashes: '5-0-1-2-4-3-7-6',
    'one to a line, with CRLF': '5\r\n0\r\n1\r\n2\r\n4\r\n3\r\n7\r\n6\r\n',
    'rows with tabs and CR': '5\t0\t1\t2\r4\t3\t7\t6',
    'from 1, zero-padded': '06 01 02 03 05 04 08 07',
    hex: '0x05, 0x00, 0X01, 0x02, 0x04, 0x03, 0x07, 0x06',
    'assembler hex': 'db 05h, 00h, 01h, 02h, 04h, 03h, 07h, 06h',
    'brackets with commas': '(5, 0, 1, 2, 4, 3, 7, 6)',
    'rows in round brackets': '(5, 0, 1, 2)\n(4, 3, 7, 6)',
    'a label': 'Table 2: 5 0 1 2 4 3 7 6',
    'C with comments':
      '/* 8 bits, rev. 2 */\n#include <stdint.h>\nstatic const uint8_t P8[8] = {\n 5u, 0u, 1u, 2u, // 0-3\n 4, 3, 7, 6, /* 4 */\n};',
    'C in two dimensions': 'int p[2][4] =\n{{5,0,1,2},{4,3,7,6}};',
    'C++': 'constexpr std::array<int, 8> p{5, 0, 1, 2, 4, 3, 7, 6};',
    Java: 'private static final int[] P = new int[] { 5, 0, 1, 2, 4, 3, 7, 6 };',
    Rust: 'const P: [u8; 8] = [5, 0, 1, 2, 4, 3, 7, 6];',
    Verilog: "localparam [2:0] P [0:7] = '{3'd5, 3'd0, 3'd1, 3'd2, 3'd4, 3'd3, 3'd7, 3'd6};",
    Python: '# in -> out, 8 bits\nP_8 = [5, 0, 1, 2,  # low 4\n       4, 3, 7, 6]',
    'Python with a docstring': '"""Table 1 (8 bits)."""\nP = (5, 0, 1, 2, 4, 3, 7, 6)',
    NumPy: 'p = np.array([5., 0., 1., 2., 4., 3., 7., 6.], dtype=np.uint8)',
    'a dictionary': '{0: 5, 1: 0, 2: 1, 3: 2, 4: 4, 5: 3, 6: 7, 7: 6}',
    JSON: '{"name": "demo 1", "width": 8, "gather": [5,0,1,2,4,3,7,6]}',
    'JSON strings': '["5","0","1","2","4","3","7","6"]',
    'a fenced block': '```c\nint p[] = {5,0,1,2,4,3,7,6};\n```',
    'a title and a caption': 'Table 3.2: The 8-bit permutation (FIPS 46-3)\n5 0 1 2\n4 3 7 6\nPage 12',
    'a title that ends in a number': 'Permuted Choice 1\n5 0 1 2\n4 3 7 6',
    'a title that starts with one': '8-bit permutation table\n5 0 1 2 4 3 7 6',
    'a title that ends in two': 'Rounds 1, 2\n5 0 1 2\n4 3 7 6',
    'a title that could be hex': 'E\n5 0 1 2\n4 3 7 6',
    'a title with a superscript': 'IP⁻¹\n5 0 1 2\n4 3 7 6',
    'a title with an arrow': 'input -> output\n5 0 1 2\n4 3 7 6',
    'odd spaces': '\ufeff5\u00a00\u20091\u202f2\u200b4\u30003\u20037 6',
    'full-width forms': '置换表：［５，０，１，２、４；３，７，６］。',
    'quoted CSV with empty cells': '"P",,,\n"5","0","1","2"\n,,,\n"4","3","7","6"',
    'a spreadsheet’s decimals': '5.0\t0.0\t1.0\t2.0\t4.0\t3.0\t7.0\t6.00',
    'a column with a heading': 'source\n5\n0\n1\n2\n4\n3\n7\n6',
    'an index column': '#,from\n0,5\n1,0\n2,1\n3,2\n4,4\n5,3\n6,7\n7,6',
    'an index column on the right': '5,0\n0,1\n1,2\n2,3\n4,4\n3,5\n7,6\n6,7',
    'two pairs of columns': 'i P(i) i P(i)\n0 5 4 4\n1 0 5 3\n2 1 6 7\n3 2 7 6',
    'an index row that counts down': 'bit 7 6 5 4 3 2 1 0\nsource 6 7 3 4 2 1 0 5',
    'pairs with arrows': '0->5, 1->0, 2->1, 3->2, 4->4, 5->3, 6->7, 7->6',
    Markdown:
      '## Table 1\n\n| A | B | C | D |\n|:--|---|---|--:|\n| **5** | 0 | 1 | 2 |\n| 4 | 3 | `7` | 6 |',
    'Markdown with numbered headings':
      '| | 0 | 1 | 2 | 3 |\n|-|-|-|-|-|\n| 0 | 5 | 0 | 1 | 2 |\n| 4 | 4 | 3 | 7 | 6 |',
    'a ruled table': '+---+---+---+---+\n│ 5 │ 0 │ 1 │ 2 │\n├───┼───┼───┼───┤\n│ 4 │ 3 │ 7 │ 6 │',
    LaTeX: String.raw`\begin{table}[h!]\centering % 2 rows
      \caption{The $8$-bit table}\label{tab:1}
      \begin{tabular}{|*{4}{p{1cm}|}}\hline
      \multicolumn{4}{|c|}{Round 1} \\ \cline{1-4}
      \textbf{5} & $0$ & 1 & 2 \\[2pt] 4 & 3 & 7 & 6 \\ \hline
      \end{tabular}\end{table}`,
    'LaTeX with an index row': String.raw`$i$ & 0 & 1 & 2 & 3 & 4 & 5 & 6 & 7 \\ $P_{8}(i)$ & 5 & 0 & 1 & 2 & 4 & 3 & 7 & 6`,
    'two-line notation': String.raw`\begin{pmatrix} 1&2&3&4&5&6&7&8 \\ 6&1&2&3&5&4&8&7 \end{pmatrix}`,
    'a year in brackets': '5 0 1 2\n4 3 7 6\nFrom the standard (1999)',
    'cycles with a caption': 'Figure 2\n(0 5 3 2 1)(6 7)\nas cycles',
    'single digits': '50124376',
    binary: '0b101 0b0 0b1 0b10 0b100 0b11 0b111 0b110',
    'a size line': '8\n5 0 1 2 4 3 7 6',
    'pairs in brackets': '[(0,5),(1,0),(2,1),(3,2),(4,4),(5,3),(6,7),(7,6)]',
    'labelled rows on one line': 'i 0 1 2 3 P (i) 5 0 1 2 i 4 5 6 7 P (i) 4 3 7 6',
    'LaTeX cycles': String.raw`(0\,5\,3\,2\,1)(6\;7)`,
    cycles: '(0 5 3 2 1)(6 7)',
    'named cycles from 1': 'σ = (1 6 4 3 2) (7 8)',
    letters: 'hgfedcba -> ghdecbaf',
    'letters as the paper prints them': '(hgfedcba) → (ghdecbaf)',
    'letters with no spaces': 'hgfedcba->ghdecbaf',
    'letters in LaTeX': String.raw`$(hgfedcba) \rightarrow (ghdecbaf)$`,
    'letters in groups': 'hgfe dcba => ghde cbaf',
    'spaced letters': 'h g f e d c b a -> g h d e c b a f',
    'other letters': 'ABCDEFGH -> BAEDFGHC',
    'longer names': 'x7 x6 x5 x4 x3 x2 x1 x0 -> x6 x7 x3 x4 x2 x1 x0 x5',
    'the output alone': 'ghdecbaf',
  }),
)('reads %s', (_, text) => {
  expect(parsePermutation(text).gather).toEqual(EXAMPLE);
});

test.each([
  'f e d c b a 9 8 7 6 5 4 3 2 1 0',
  '0F 0E 0D 0C\n0B 0A 09 08\n07 06 05 04\n03 02 01 00',
  'f e d c b a\n9 8 7 6 5 4\n3 2 1 0',
  'Reversal\nF\nE\nD\nC\nB\nA\n9\n8\n7\n6\n5\n4\n3\n2\n1\n0',
  '10, F, E, D, C, B, A, 9, 8, 7, 6, 5, 4, 3, 2, 1',
  'p = [f, e, d, c, b, a, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]',
  'x 0 1 2 3 4 5 6 7 8 9 A B C D E F\nS[x] F E D C B A 9 8 7 6 5 4 3 2 1 0',
])('reads hex with no prefix: %j', (text) => {
  expect(parsePermutation(text)).toMatchObject({
    gather: count(16).reverse(),
    reading: expect.stringContaining('hex'),
  });
});

describe('conventions', () => {
  test('DES IP as printed, counted from the left, matches the published vector', () => {
    const { gather, reading } = parsePermutation(DES_IP, { order: 'msb' });
    expect(applyGather(gather, 0x123456abcd132536n)).toBe(0x14a7d67818ca18adn);
    expect(reading).toContain('counted from 1 at the left: output 1 takes input 58');
  });

  test('DES P needs counting from the left', () => {
    expect(parsePermutation(DES_P, { order: 'msb' }).gather).toEqual(known['des-p'].gather);
    expect(parsePermutation(DES_P).gather).not.toEqual(known['des-p'].gather);
  });

  test('PRESENT’s table is a scatter', () => {
    const { gather, reading } = parsePermutation(PRESENT, { direction: 'scatter' });
    expect(applyGather(gather, 0x2n)).toBe(0x10000n);
    expect(gather).toEqual(known['present-player'].gather);
    expect(reading).toContain('input 1 goes to output 16');
  });

  test('cycles follow the direction switch', () => {
    expect(parsePermutation('(0 3 5)(1 2)').gather).toEqual([3, 2, 1, 5, 4, 0]);
    expect(parsePermutation('(0 3 5)(1 2)', { direction: 'scatter' }).gather).toEqual([5, 2, 1, 0, 4, 3]);
  });

  test('cycles that merely leave position 0 alone count from 0', () => {
    expect(parsePermutation('(1 4)(3 6)').gather).toEqual([0, 4, 2, 6, 1, 5, 3]);
    expect(parsePermutation('(1 2)').gather).toEqual([0, 2, 1]);
  });

  test('letters mean the same under every convention', () => {
    expect(parsePermutation('hgfedcba -> ghdecbaf', { direction: 'scatter', order: 'msb' }).gather).toEqual(
      EXAMPLE,
    );
  });

  test('groups of letters are still letters', () => {
    expect(parsePermutation('hgfe dcba -> dcba hgfe').gather).toEqual([4, 5, 6, 7, 0, 1, 2, 3]);
  });

  test('the reading tells what was passed over', () => {
    expect(parsePermutation(`${DES_IP}\n10`).reading).toMatch(/Read 64 .* Skipped the lone 10/);
    expect(parsePermutation('(1,3)(2,4)').reading).toContain('Brackets with commas are a list');
    expect(parsePermutation('Table 3\n1 0').reading).toContain('Skipped “Table 3”');
  });

  test('a written list reads back the same in every convention', () => {
    const convention = fc.record({
      direction: fc.constantFrom('gather', 'scatter'),
      order: fc.constantFrom('lsb', 'msb'),
      origin: fc.constantFrom(0, 1),
    });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 70 }).chain(permutationOf), convention, (gather, how) => {
        expect(parsePermutation(formatList(gather, how), how).gather).toEqual(gather);
      }),
    );
  });
});

describe('bad input', () => {
  test.each([
    ['0 1 2 2', /2 is repeated, and 3 is missing/, 1, 7],
    ['0 1\n9 3', /9 is out of range, and 2 is missing: a list of 4 entries runs from 0 to 3/, 2, 1],
    ['0 1 2\n9 3 4', /9 is out of range/, 2, 1],
    ['0,#REF!\n2,3', /“#REF!” is not a number/, 1, 3],
    ['N/A,0,3\n1,4,5', /2 is missing.*Skipped “N\/A”/, 2, 5],
    ['{0:3, 1:2}', /no pair for 2 and 3/, 1, 7],
    ['(123)(45)', /Put spaces between/, 1, 2],
    ['int p[8] = {2,0,1,3};', /declared with 8 entries, but 4/, 1, 7],
    ['p = [2,0,1,3][::-1]', /slice is not applied/, 1, 14],
    ['0,1,-2,3', /-2 is out of range/, 1, 5],
    ['1 2 3 3', /0 is missing \(or 4, if you count from 1\)/, 1, 7],
    ['0 1 0 1', /0 is repeated, and 2 and 3 are missing/, 1, 5],
    ['0 1\r\n2 3x', /“3x” is not a number/, 2, 3],
    ['0 1 2.5 3', /“2.5” is not a number/, 1, 5],
    ['0 1 2 3 oops', /“oops” is not a number/, 1, 9],
    ['1 0 2-5 6', /Write out each entry/, 1, 5],
    ['0\n1\nfour\n2', /“four” is not a number/, 3, 1],
    ['int p[4] = {1, 0, N, 2};', /“N” is not a number/, 1, 19],
    ['int p[4] = {1, 0, 2', /never closed/, 1, 12],
    ['a = [1,0]\nb = [0,1]', /second array/, 2, 5],
    ['f e d c b b 9 8 7 6 5 4 3 2 1 0', /b is repeated, and 0xA is missing/, 1, 11],
    ['(0 1)(1 2)', /1 is repeated/, 1, 7],
    ['(0 1)(2 3', /never closed/, 1, 6],
    ['(0 99999999999)', /out of range/, 1, 4],
    ['(0 1 x)', /“x” is not a number/, 1, 6],
    ['(0 x)(1 2)', /“x” is not a number/, 1, 4],
    ['dcba -> bbca', /“b” is repeated, and “d” is missing/, 1, 10],
    ['dcba -> bxca', /“x” is not an input/, 1, 10],
    ['dcba -> bca', /“d” is missing/, 1, 11],
    ['ddba -> bdca', /“d” is repeated before the arrow/, 1, 2],
    ['', /no permutation here/, 1, 1],
    ['hello world', /no permutation here/, 1, 1],
  ])('%j is refused at its place', (text, message, line, column) => {
    const error = refusal(text);
    expect(error).toBeInstanceOf(BitloomError);
    expect(error.message).toMatch(message);
    expect([error.line, error.column]).toEqual([line, column]);
  });

  test('a slip in a printed table is named', () => {
    expect(refusal(DES_IP.replace(' 17 ', ' ')).message).toMatch(/64 is out of range, and 17 is missing/);
    expect(refusal(DES_IP.replace('58', 'S8')).message).toMatch(/S8|58 is missing/);
    expect(refusal(PRESENT.replace('P(i) 4 20', 'P(i) 4 21')).message).toMatch(
      /21 is repeated, and 20 is missing/,
    );
  });

  test('options and sizes are checked', () => {
    expect(refusal('1 0', { order: 'big' }).message).toMatch(/lsb or msb/);
    expect(refusal('0 '.repeat(500_001)).message).toMatch(/limit of 1 MB/);
  });

  test('any text gives a permutation or a BitloomError', () => {
    const pieces = [...'0123 \n,;()[]{}=:-abf|&#%"', '->', '0x', '\\\\', '/*', '\\begin{array}', '１', '😀'];
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 }), (text) => {
        let gather = [];
        try {
          gather = parsePermutation(text).gather;
        } catch (error) {
          expect(error).toBeInstanceOf(BitloomError);
        }
        expect(gather.toSorted((a, b) => a - b)).toEqual(count(gather.length));
      }),
      { numRuns: 20_000 },
    );
  });
});
