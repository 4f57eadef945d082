import { describe, expect, test } from 'vitest';
import { readWiring } from '../../../../../src/engine/index.ts';
import { expectRefusal, gathersIn, requestsIn } from '../../../../support/wirings.ts';

const WHOLE = '0>2 1>0 2>3 3>1';

test.each([
  '0->2, 1->0, 2->3, 3->1',
  '0 → 2; 1 → 0; 2 → 3; 3 → 1.',
  '0↦2 1↦0 2↦3 3↦1',
  '0 => 2\r\n1 => 0\r\n2 => 3\r\n3 => 1\r\n',
  '0 --> 2 | 1 --> 0 | 2 --> 3 | 3 --> 1',
  '0 –> 2, 1 —> 0, 2 ⟶ 3, 3 ➔ 1',
  '0>2 1>0 2>3 3>1',
  '{0→2, 1→0, 2→3, 3→1}',
  'π: (0→2), (1→0), (2→3), (3→1)',
  '2 <- 0, 0 <- 1, 3 <- 2, 1 <- 3',
  '0 ← 1\n1 ← 3\n2 ← 0\n3 ← 2',
  '0 to 2, 1 to 0, 2 to 3 and 3 to 1',
  'from 0 to 2, from 1 to 0, from 2 to 3, from 3 to 1',
  '0 -> 2 -> 3 -> 1 -> 0',
  '1->3, 2->1, 3->4, 4->2',
  '0-2, 1-0, 2-3, 3-1',
  '00->10, 01->00, 10->11, 11->01',
  '0b00 -> 0b10, 0b01 -> 0b00, 0b10 -> 0b11, 0b11 -> 0b01',
  '0x0->0x2, 0x1->0x0, 0x2->0x3, 0x3->0x1',
  '1. 0 -> 2\n2. 1 -> 0\n3. 2 -> 3\n4. 3 -> 1',
  '(a) 0 -> 2\n(b) 1 -> 0\n(c) 2 -> 3\n(d) 3 -> 1',
  '- 0 -> 2\n- 1 -> 0\n- 2 -> 3\n- 3 -> 1',
  '0 -> 2 // clock\n1 -> 0 # 2 wires\n2 -> 3\n3 -> 1',
  'Problem 3: 0->2, 1->0, 2->3, 3->1',
  'Homework 2, question 5\n0->2, 1->0, 2->3, 3->1',
  'Route 0->2, 1->0, 2->3, 3->1 through a 4x4 omega network of 2x2 switches.',
  'input -> output\n0 -> 2\n1 -> 0\n2 -> 3\n3 -> 1',
  'output <- input\n2 <- 0\n0 <- 1\n3 <- 2\n1 <- 3',
  'output -> input\n2 -> 0\n0 -> 1\n3 -> 2\n1 -> 3',
  String.raw`$0 \to 2,\ 1 \to 0,\; 2 \mapsto 3, \quad 3 \rightarrow 1$`,
  String.raw`P_{0} \to M_{2}, P_1 \to M_0, P_2 \to M_3, P_3 \to M_1`,
  'P0->M2, P1->M0, P2->M3, P3->M1',
  'P₀ → M₂, P₁ → M₀, P₂ → M₃, P₃ → M₁',
  'P1–M3, P2–M1, P3–M4, P4–M2',
  'M2-P0, M0-P1, M3-P2, M1-P3',
  'P0:M2 P1:M0 P2:M3 P3:M1',
  'P0 M2\nP1 M0\nP2 M3\nP3 M1',
  'P0 -- M2\nP1 -- M0\nP2 -- M3\nP3 -- M1',
  'P0 <-> M2, P1 <-> M0, P2 <-> M3, P3 <-> M1',
  '(P0, M2), (P1, M0), (P2, M3), (P3, M1)',
  'Connect P0 to M2, P1 to M0, P2 to M3, and P3 to M1.',
  'Processor 0 sends a message to memory 2. Processor 1 accesses memory 0.\nProcessor 2 is connected to module 3; processor 3 with module 1.',
  'bit 0 goes to bit 2, bit 1 goes to bit 0, bit 2 goes to bit 3, bit 3 goes to bit 1',
  'output 0 takes input 1, output 1 comes from input 3, output 2 gets input 0, output 3 from input 2',
  'inputs 0, 1, 2, 3 go to outputs 2, 0, 3, 1 respectively',
  'in[0] -> out[2], in[1] -> out[0], in[2] -> out[3], in[3] -> out[1]',
  'D0 -> Q2\nD1 -> Q0\nD2 -> Q3\nD3 -> Q1',
  'y0 = x1, y1 = x3, y2 = x0, y3 = x2',
  'assign out0 = in1;\nassign out1 = in3;\nassign out2 = in0;\nassign out3 = in2;',
  'S=0, D=2; S=1, D=0; S=2, D=3; S=3, D=1',
  '[{"src": 0, "dst": 2}, {"src": 1, "dst": 0}, {"dst": 3, "src": 2}, {"src": 3, "dst": 1}]',
  'a->c, b->a, c->d, d->b',
  '(0,2), (1,0), (2,3), (3,1)',
  '(0,2)(1,0)(2,3)(3,1)',
  '{(1,3), (2,1), (3,4), (4,2)}',
  '<0,2> <1,0> <2,3> <3,1>',
  '(00,10), (01,00), (10,11), (11,01)',
  '(dest, source): (2,0), (0,1), (3,2), (1,3)',
  '(0 2 3 1)',
  'π = (1 3 4 2)',
  '(1342)',
  '(00 10 11 01)',
  '(a c d b)',
  'π(0) = 2, π(1) = 0, π(2) = 3, π(3) = 1',
  'f(1)=3; f(2)=1; f(3)=4; f(4)=2',
  'P(0) = 2\nP(1) = 0\nP(2) = 3\nP(3) = 1',
  'perm(0) = 2, perm(1) = 0, perm(2) = 3, perm(3) = 1',
  'σ(00) = 10, σ(01) = 00, σ(10) = 11, σ(11) = 01',
  'π⁻¹(2) = 0, π⁻¹(0) = 1, π⁻¹(3) = 2, π⁻¹(1) = 3',
  String.raw`$\pi(0)=2$, $\pi(1)=0$, $\pi(2)=3$ and $\pi(3)=1$`,
  'dest[0] = 2; dest[1] = 0; dest[2] = 3; dest[3] = 1;',
  'src[0] = 1; src[1] = 3; src[2] = 0; src[3] = 2;',
  'Source Destination\n0 2\n1 0\n2 3\n3 1',
  'Destination,Source\n2,0\n0,1\n3,2\n1,3',
  '"input";"output"\r\n"0";"2"\r\n"1";"0"\r\n"2";"3"\r\n"3";"1"\r\n',
  'Input bit\tOutput bit\n1\t3\n2\t1\n3\t4\n4\t2',
  'Source port Destination port\n0 2\n1 0\n2 3\n3 1',
  'Table 2: requests\n\n| From | To |\n|---|---|\n| 0 | 2 |\n| 1 | 0 |\n| 2 | 3 |\n| 3 | 1 |',
  'Processor  Memory\nP0  M2\nP1  M0\nP2  M3\nP3  M1',
  'S D\n00 10\n01 00\n10 11\n11 01',
  'in out in out\n0 2 2 3\n1 0 3 1',
  'message,source,destination\n1,0,2\n2,1,0\n3,2,3\n4,3,1',
  'signal,out,in,note\nclk,2,0,"fast, 2 ns"\nrst,0,1,\nen,3,2,see 4\nstb,1,3,x',
  'out in notes\n0 1 the clock\n1 3 reset line 2\n2 0\n3 2 strobe',
  'bit  goes to\n0  2\n1  0\n2  3\n3  1',
  'index,source\n0,1\n1,3\n2,0\n3,2',
  'old position | new position\n0 | 2\n1 | 0\n2 | 3\n3 | 1',
  'i π(i)\n0 2\n1 0\n2 3\n3 1',
  'Source: 0 1 2 3\nDestination: 2 0 3 1',
  'Output 0 1 2 3\nInput 1 3 0 2',
  'Input\t0\t1\t2\t3\nOutput\t2\t0\t3\t1',
  'src = [0, 1, 2, 3]\ndst = [2, 0, 3, 1]',
  '| Source | 0 | 1 | 2 | 3 |\n|--|--|--|--|--|\n| Destination | 2 | 0 | 3 | 1 |',
  'i 0 1\nP(i) 2 0\ni 2 3\nP(i) 3 1',
  'x | 1 2 3 4\nf(x) | 3 1 4 2',
  String.raw`\begin{tabular}{c|cccc} $i$ & 0 & 1 & 2 & 3 \\ \hline $\pi(i)$ & 2 & 0 & 3 & 1 \end{tabular}`,
  String.raw`\pi = \begin{pmatrix} 0 & 1 & 2 & 3 \\ 2 & 0 & 3 & 1 \end{pmatrix}`,
  String.raw`\left(\begin{array}{cccc} 2 & 1 & 4 & 3 \\ 1 & 3 & 2 & 4 \end{array}\right)`,
  '( 0 1 2 3 )\n( 2 0 3 1 )',
  'π = ⎛1 2 3 4⎞\n    ⎝3 1 4 2⎠',
  '(0 1 2 3; 2 0 3 1)',
  'destinations 2 0 3 1',
  'Sources: 1, 3, 0, 2',
])('%j states its direction', (text) => {
  for (const direction of ['gather', 'scatter']) expect(requestsIn(text, { direction })).toEqual([WHOLE]);
  expect(readWiring(text)).toMatchObject({ gather: [1, 3, 0, 2], usesDirection: false, isSized: true });
});

test.each([
  ['5->2', '5>2'],
  ['1->2', '1>2'],
  ['from node 3 to node 6', '3>6'],
  ['Route a message from input 101 to output 010.', '5>2'],
  ['source 5, destination 2', '5>2'],
  ['110 -> 100', '6>4'],
  ['1->8, 3->2', '0>7 2>1'],
  ['P2 to M5 and P3 to M1', '2>5 3>1'],
  ['2 -> {0,5,6}', '2>0 2>5 2>6'],
  ['2 -> 0, 5, 6; 3 -> 1', '2>0 2>5 2>6 3>1'],
  ['2 -> 0, 5, 3 -> 1, 4', '2>0 2>5 3>1 3>4'],
  ['2 -> 0 5 6', '2>0 2>5 2>6'],
  ['P2 broadcasts to M0, M5 and M6', '2>0 2>5 2>6'],
  ['2 -> 4..7', '2>4 2>5 2>6 2>7'],
  ['3 -> all', '3>0 3>1 3>2 3>3 3>4 3>5 3>6 3>7'],
  ['bits 0-1 -> bits 6-7', '0>6 1>7'],
  ['x[7:6] -> y[1:0]', '6>0 7>1'],
  ['3 <-> 5', '3>5 5>3'],
  ['0->3, 0->3', '0>3'],
  ['0->3, 1->x', '0>3'],
  ['source,destinations\n2,"0,5"\n3,-', '2>0 2>5'],
  ['Input 0 1 2\nOutput 2 x -', '0>2'],
  ['(0,4), (4,7)', '0>4 4>7'],
  ['counted from 1: 1->2', '0>1'],
  ['(0 5)(1,2,3)', '0>5 1>2 2>3 3>1 4>4 5>0 6>6 7>7'],
  ['(1 2 4)(3 6 5)', '0>0 1>2 2>4 3>6 4>1 5>3 6>5 7>7'],
])('on 8 ports, %j asks for %s', (text, requests) => {
  expect(requestsIn(text, { width: 8 })).toEqual([requests]);
  expect(readWiring(text, { width: 8 }).gather).toHaveLength(8);
});

test('idle ports stay idle, and requests keep their order', () => {
  expect(readWiring('6->1, 0->3', { width: 8 })).toMatchObject({
    requests: [
      [6, 1],
      [0, 3],
    ],
    gather: [-2, 6, -2, 0, -2, -2, -2, -2],
    isSized: false,
  });
  expect(readWiring('N = 4\n0->1')).toMatchObject({ gather: [-2, 0, -2, -2], isSized: true });
});

test('numbers count from the end that the switch names', () => {
  expect(requestsIn('0->1', { order: 'msb', width: 8 })).toEqual(['7>6']);
  expect(requestsIn('000->001', { order: 'msb' })).toEqual(['0>1']);
});

test('the reading says what cycles leave out', () => {
  expect(readWiring('(0 3)').reading).toMatch(/input 0 goes to output 3.*no cycle names goes to itself/);
});

describe('two fair readings', () => {
  test.each([
    ['(0,2),(1,3)', ['0>2 1>3 2>0 3>1', '0>2 1>3']],
    ['(0,5),(1,3)', ['0>5 1>3', '0>5 1>3 2>2 3>1 4>4 5>0']],
    ['10->11', ['10>11', '2>3']],
    ['0 1 2 3\n2 0 3 1', [WHOLE, '0>1 1>3 2>0 3>2']],
    ['0 2\n1 0\n2 3\n3 1', ['0>1 1>3 2>0 3>2', WHOLE]],
    ['0 1 2 3 -> 2 0 3 1', ['0>1 1>3 2>0 3>2', WHOLE]],
    ['(2 0 3 1)', ['0>3 1>2 2>0 3>1', '0>1 1>3 2>0 3>2']],
    ['0x1 -> 0x4, 0x2 -> 0x1', ['0>2 1>0', '1>4 2>1']],
  ])('%j', (text, readings) => expect(requestsIn(text)).toEqual(readings));

  test('cycles that leave out 0 and the last port', () => {
    expect(gathersIn('(1 2 4)(3 6 5)').map(({ length }) => length)).toEqual([7, 6]);
  });
});

test.each([
  ['0->3, 1->2, 5->3', /Destination 3 has two sources, 0 and 5/, 1, 16],
  ['source,dest\n0,1\n2,1', /two sources, 0 and 2/, 3, 3],
  ['0->3\n1->9', /Port 9 is out of range: the 8 ports run from 0 to 7/, 2, 4],
  ['(0 9)', /Port 9 is out of range/, 1, 4],
  ['0 1 2 3 4 5 6 8 7', /Port 8 is out of range/, 1, 15],
  ['0->3, 1->', /not part of a request/, 1, 8],
  ['0->3\n1 2\n2->1', /not part of a request/, 2, 1],
  ['0->3\n1->two', /not part of a request/, 2, 2],
  ['0->3+1', /not part of a request/, 1, 5],
  ['0 -> -3', /not part of a request/, 1, 6],
  ['P0 to M1, but P1 not to M3', /not part of a request/, 1, 18],
  ['{0,1,2} -> {3,4}', /3 sources for 2 destinations/, 1, 2],
  ['A0->Y1, B0->Y2', /different signals/, 1, 9],
  ['(0 1)(1 2)', /1 is repeated/, 1, 7],
  ['π(0) = 1, π(1) = q', /is not read/, 1, 11],
  ['in,out\n0,1\n1,\n2,0', /cell of this row is empty/, 3, 3],
  ['in,out\n#REF!,1\n2,0', /“#REF!” is not a port/, 2, 1],
  ['Source 0 1 2\nDestination 2 0', /3 sources and 2 destinations/, 2, 13],
])('on 8 ports, %j is refused at its place', (...refusal) => expectRefusal(...refusal, { width: 8 }));

test.each(['0x12345678 -> 0x78563412', '10110010 -> 01001101', '0xA5 -> 0x5A\n0x0F -> 0xF0'])(
  '%j is values, not ports',
  (text) => expectRefusal(text, /look like values/, 1, 1),
);

test.each([
  '0->2 via M1, 3->4 via M0',
  '0->2 (M1), 3->4 (M0)',
  '0->2 via M1',
  '0->3 (2 marks)',
  '5 (101) -> 2 (010)',
  '1) 0->3  2) 4->5',
])('a remark in %s is never taken for a request', (text) =>
  expect(() => readWiring(text)).toThrow(/is not part of a request/),
);

test.each(['1->3, 2->1, 3->2', '(1 3 2)(4)'])('on 8 ports, %s may count from 0 or from 1', (text) => {
  const { requests, others } = readWiring(text, { width: 8 });
  expect([requests[0], others.map((other) => other.requests[0])]).toEqual([[1, 3], [[0, 2]]]);
});

test('the examples of two readings differ', () => {
  const { example, others } = readWiring('0 1 2 3 4 5 6 7\n3 7 4 0 2 6 1 5');
  expect([example, others[0].example]).toEqual(['input 1 goes to output 7', 'input 1 goes to output 6']);
});

test('a permutation may be named', () => {
  const destinationsOf = ({ requests }) => requests.map(([, to]) => to);
  expect(destinationsOf(readWiring('The perfect shuffle'))).toEqual([0, 2, 4, 6, 1, 3, 5, 7]);
  const reversal = readWiring('bit-reversal, N = 8');
  expect([reversal, ...reversal.others].map(destinationsOf)).toEqual([
    [0, 4, 2, 6, 1, 5, 3, 7],
    [7, 6, 5, 4, 3, 2, 1, 0],
  ]);
});

test('the reading says what ^ was taken for', () => {
  expect(readWiring('i -> i^3 mod 8').reading).toContain('exclusive or');
});

test.each(['(0 3 5)(1 6)(2 7 4)', '(0,3,5)(1,6)(2,7,4)', '(0 3 5) (1 6) (2 7 4)'])(
  '%s among numbers that are not understood is refused, and never read in part',
  (cycles) =>
    expect(() => readWiring(`7 students in 3 groups tried π = ${cycles} on 1 network`)).toThrow(
      /look like cycles/,
    ),
);
