import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../../src/engine/index.ts';
import { Cache } from '../../../../src/engine/media/vec2d/cache.ts';
import { count, seededBytes } from '../../../support/reference.ts';
import { clip, refusal, wrap16 } from './support.ts';

const STREAM = 'LD CRU1, 16\nLD CRL3, 4096\nLD CRL2, 100000\n';

test.each([
  [
    'csi',
    `${STREAM}s-SAD SGR3, SGR1, SGR2, CRU1, CRL2`,
    /4:1 The stream of 100,000 elements .* leaves the 16 MiB/,
  ],
  ['csi', 's-SAD SGR3, SGR1, SGR2, CRU1, CRL2', /1:1 .*at least one element/],
  ['csi', 's-SAD SGR3, SGR1, SGR2, CRU1, CRL3', /1:31 CRLl is an even one/],
  ['csi', 's-SAD SGR3, SGR3, SGR2, CRU1, CRL2', /1:13 sgr3 cannot be both/],
  ['csi', '.section 0', /1:10 .section takes a number from 1 to 64/],
  ['csi', 'addu $32,$0,$0', /1:6 There is no register/],
  ['vec2d', 'mov vl, 9', /1:1 vl runs from 1 to 8/],
  ['vec2d', 'vld v1, 9, 4', /1:9 Xm runs from 1 to 8/],
  ['vec2d', 'vunpack v1, v2', /vl must be 4 or less/],
  ['vec2d', 'mov vl, 3; vpack v1, v2', /1:12 .*must be even/],
  ['vec2d', 'vld v1, 1, -4', /outside the 16 MiB/],
  ['vec2d', 'vadd r1, v2, v3', /1:6 vx is one of v0 to v7/],
  ['spu', 'bflyb $2,$2', /1:10 \$2 cannot be both/],
  ['spu', 'lqd $2,8($3)', /multiple of 16/],
  ['spu', 'add_shw2vi $2,64,0', /n runs from -64 to 63/],
  [
    'tm3270',
    'SUPER_LD32R r2 r3 -> r4 r5, SUPER_LD32R r2 r3 -> r6 r7, SUPER_LD32R r2 r3 -> r8 r9',
    /1:57 A line has 5 slots/,
  ],
  ['tm3270', 'IIMM(1) -> r2, IF r3 IIMM(2) -> r2', /1:16 This line writes r2 twice/],
  ['tm3270', 'IADD r2 r3 r4', /1:12 The arrow/],
])('%s refuses %j at its place', (isa, source, message) => {
  expect(refusal(isa, source)).toMatch(/^BitloomError/);
  expect(refusal(isa, source)).toMatch(message);
});

test('a stream reads all of its sources first, whatever its section and however it overlaps itself', () => {
  const small = (max) => fc.integer({ min: 0, max: max });
  const stream = fc.tuple(
    small(3),
    small(2),
    small(5),
    small(40),
    small(60),
    small(60),
    small(60),
    small(20),
  );
  fc.assert(
    fc.property(
      stream,
      fc.constantFrom('s-SADD', 's-SUB'),
      ([s1, s2, row, length, i, j, p, section], name) => {
        const bytes = seededBytes(1024, length);
        const expected = Uint8Array.from(bytes);
        for (const k of count(length)) {
          const offset = (k % (row + 1)) * s1 + Math.floor(k / (row + 1)) * s2 * 8;
          const difference = bytes[j + offset] - bytes[p + offset];
          if (name === 's-SUB') expected.set([difference >> 8, difference], i + 2 * k);
          else
            expected[i + offset] = clip(
              wrap16(256 * bytes[j + 2 * k] + bytes[j + 2 * k + 1]) + bytes[p + offset],
              0,
              255,
            );
        }
        const registers = {
          cru0: 65536 * s1 + s2,
          cru1: row + 1,
          crl0: length,
          crl1: 8,
          sgr1: i,
          sgr2: j,
          sgr3: p,
        };
        const source = `.section ${section + 1}\n${name} SGR1, SGR2, SGR3, CRU0, CRL0`;
        const result = run(source, { isa: 'csi', registers, memory: [{ address: 0, bytes }] });
        expect(result.readMemory(0, 1024)).toEqual(expected);
        expect([result.instructions, result.cycles, result.registers.crl0, result.registers.ssr]).toEqual([
          1,
          20,
          0n,
          1n,
        ]);
      },
    ),
  );
});

test('vectors take a cycle a word, and a row more when unaligned', () => {
  const cycles = (line) => run(line, { isa: 'vec2d', registers: { vl: 4 } }).cycles;
  expect(
    ['vld v1, 3, 16', 'vldu v1, 3, 16', 'vadd v1, v2, v3', 'vunpack v1, v2', 'vpack v1, v2'].map(cycles),
  ).toEqual([4, 6, 4, 8, 4]);
});

test('the SPU waits only for operands, and its addresses wrap round', () => {
  const source = 'lqd $2,-16($0)\nil $2,1\nstqd $2,-16($0)\nlqd $3,0($0)';
  const { cycles, readMemory } = run(source, { isa: 'spu' });
  expect([cycles, readMemory(2 ** 18 - 1, 1)[0]]).toEqual([10, 1]);
});

test('a long word loops under a guard, and r0 and r1 keep their values', () => {
  const source =
    '.data 0 1, 2\nIIMM(5) -> r2, IIMM(7) -> r1\nagain: IADD r3 r2 -> r3, ISUB r2 r1 -> r2, INEQ r2 r1 -> r4\nIF r4 JMPI(again)';
  const { registers, cycles, readMemory } = run(source, { isa: 'tm3270' });
  expect([registers.r1, registers.r3, cycles, ...readMemory(0, 2)]).toEqual([1n, 15n, 11, 1, 2]);
});

test('the cache misses where lists of recent lines do', () => {
  const accesses = fc.array(fc.tuple(fc.nat(40), fc.nat(95)), { minLength: 50, maxLength: 300 });
  fc.assert(
    fc.property(accesses, fc.nat(6), fc.constantFrom(1024, 2064, 4096), (places, depth, pitch) => {
      const [cache, sets] = [new Cache(depth), count(128).map(() => [])];
      let misses = 0;
      for (const address of places.map(([row, column]) => row * pitch + column)) {
        cache.access(address, pitch);
        const [line, ...below] = count(depth + 1).map((row) => (address + row * pitch) >> 5);
        const isMiss = !sets[line % 128].includes(line);
        const use = (own) =>
          sets.splice(own % 128, 1, [own, ...sets[own % 128].filter((other) => other !== own)].slice(0, 4));
        use(line);
        misses += Number(isMiss);
        for (const own of isMiss ? below : []) if (!sets[own % 128].includes(own)) use(own);
      }
      expect(cache.counts.missed).toBe(misses);
    }),
  );
});
