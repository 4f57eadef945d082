import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../../src/engine/index.ts';
import { runToEnd } from '../../../../src/engine/programs/run.ts';

const packetsOf = (source) => runToEnd('momr', { source, inputs: '' }).machine.program.packets;

test.each([
  ['PERM,gs,gc r1,r2,r3', /both be set/],
  ['PERM,gs r1,r2,r3', /incomplete/],
  ['PERM,gc r1,r2,r3', /no instruction with gs/],
  ['PERM,gs r1,r2,r3\nPERM,gc r3,r4,r3', /no RAW hazard: r3/],
  ['PERM,gs r1,r2,r3\nPERM,gc r4,r5,r6', /one result/],
  ['PERM r1,r2,r1\nPERM,gs r1,r2,r1\nPERM,gc r4,r5,r1', /starts at link 2/],
  ['MUL,L,gs r1,r2,r3\nMUL,H,gc r1,r5,r4', /same sources/],
  ['MUL,L,gs r1,r2,r3\nMUL,H,gc r1,r2,r3', /different destinations/],
  ['PMIN,gs r1,r2,r1\nPMAX,gc r1,r2,r4', /no RAW hazard: r1/],
  ['PMIN,gs r1,r2,r3\nMUL,H,gc r1,r2,r4', /no unit for this group/],
  ['MUL,L,gs a,b,w\nMUL,L,gc c,d,x\nMUL,H,gc a,b,y\nMUL,H,gc c,d,z', /4-way core/],
  ['.core method1\nPMIN,gs r1,r2,r3\nPMAX,gc r1,r2,r4', /only on .core method2/],
  ['PMIN,gs r1,r2,r3\nhalf: PMAX,gc r1,r2,r4\njmp half', /inside a group/],
])('method 2 rejects %j by its rule', (source, rule) => {
  expect(() => run(source, { isa: 'momr' })).toThrow(rule);
});

const THREE = 'PERM rs,rc1,rd\nPERM rd,rc2,rd\nPERM rd,rc3,rd';

test('method 1 rewrites three PERMs as in Figure 1', () => {
  expect(packetsOf(`.core method1\n${THREE}`)[0].rewritten).toEqual([
    'PERM,c rs,rc1,rd',
    'PERMcont rc2,rc3,rd',
  ]);
});

test.each([
  [`.fetch 2\n${THREE}`, /one fetch block/],
  [`.issue 1\n${THREE}`, /two-way core/],
  [THREE.replace('rc3', 'rd'), /no RAW hazard/],
  [THREE.replace('PERM rd,rc3', 'PERM rs,rc3'), /serial dependency/],
  ['PERM a,c1,b\nPERM b,c2,d\nPERM d,c3,e', /one result/],
])('method 1 says why it leaves %j alone', (source, reason) => {
  expect(packetsOf(`.core method1\n${source}`)[0].remark).toMatch(reason);
});

test('grouping never changes a result, and neither does writing out the rewritten program', () => {
  const register = fc.constantFrom('r1', 'r2', 'r3', 'r4', 'r5');
  const snippet = fc.oneof(
    fc
      .tuple(register, register, register, register, register)
      .map(([s, d, a, b, c]) => `PERM ${s},${a},${d}\nPERM ${d},${b},${d}\nPERM ${d},${c},${d}`),
    fc
      .tuple(fc.constantFrom(['MUL,L', 'MUL,H'], ['PMIN', 'PMAX']), register, register, register, register)
      .map(([[first, second], a, b, c, d]) => `${first} ${a},${b},${c}\n${second} ${a},${b},${d}`),
    fc
      .tuple(fc.constantFrom('PERM', 'xor', 'MUL,H'), register, register, register)
      .map(([name, ...operands]) => `${name} ${operands}`),
  );
  const word = fc.noBias(fc.bigInt(0n, 2n ** 64n - 1n));
  let groups = 0;
  fc.assert(
    fc.property(
      fc.array(snippet, { maxLength: 6 }),
      fc.record({ r1: word, r2: word, r3: word, r4: word, r5: word }),
      (snippets, registers) => {
        const source = snippets.join('\n');
        const packets = packetsOf(`.core method1\n${source}`);
        const rewritten = packets
          .flatMap((packet) => packet.rewritten ?? packet.statements[0].text)
          .join('\n');
        const [plain, ...grouped] = [`.core plain\n${source}`, `.core method1\n${source}`, rewritten].map(
          (text) => run(text, { isa: 'momr', registers }).registers,
        );
        groups += packets.filter((packet) => packet.rewritten).length;
        expect(grouped).toEqual([plain, plain]);
      },
    ),
    { numRuns: 300 },
  );
  expect(groups).toBeGreaterThan(100);
});
