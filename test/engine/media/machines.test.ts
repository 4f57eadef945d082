import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../src/engine/index.ts';
import { openSession } from '../../../src/engine/machine/view/session.ts';
import { DEFAULT_MEDIA, QUESTIONS, TABLES } from '../../../src/engine/media/setup.ts';
import { Cache } from '../../../src/engine/media/vec2d/cache.ts';
import { mediaView } from '../../../src/engine/media/view/view.ts';
import { SAMPLES } from '../../../src/engine/samples/samples.ts';
import { drawSheet, sheetScene } from '../../../src/views/sheet/sheetScene.ts';
import { count, seededBytes } from '../../support/reference.ts';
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
  const small = (most) => fc.integer({ min: 0, max: most });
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
        const wanted = Uint8Array.from(bytes);
        for (const k of count(length)) {
          const offset = (k % (row + 1)) * s1 + Math.floor(k / (row + 1)) * s2 * 8;
          const difference = bytes[j + offset] - bytes[p + offset];
          if (name === 's-SUB') wanted.set([difference >> 8, difference], i + 2 * k);
          else
            wanted[i + offset] = clip(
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
        expect(result.readMemory(0, 1024)).toEqual(wanted);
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

test.each(SAMPLES.filter(({ isa }) => ['vec2d', 'csi', 'spu', 'tm3270'].includes(isa)))(
  'the first steps of $id can be drawn and traced',
  (sample) => {
    const session = openSession({ isa: sample.isa, ...sample.variants()[0], maxSteps: 10_000 });
    for (const step of count(9)) {
      const { instruction } = session.view({ step, ...sample.display, breakpoints: [] }, () => false);
      expect(instruction.sentence).not.toMatch(/undefined|NaN/);
      expect(
        instruction.wires.filter(({ source, from }) => !instruction.sources[source].cells[from]),
      ).toEqual([]);
      for (const { at } of instruction.results)
        expect(session.trace({ ...at, bit: 0 }, sample.display, () => false).sentence).toMatch(/^Bit 0/);
    }
  },
);

const anySetup = fc.record({
  ...Object.fromEntries(
    Object.entries(TABLES.choices).map(([name, values]) => [name, fc.constantFrom(...values)]),
  ),
  ...Object.fromEntries(
    Object.entries(TABLES.numbers).map(([name, [, min, max]]) => [name, fc.integer({ min, max })]),
  ),
});

function expectDrawn(setup) {
  const { sheet, problem } = mediaView(setup);
  expect(problem).toBeUndefined();
  expect(sheet.steps.map(({ sentence }) => sentence).join()).not.toMatch(/undefined|NaN|\[object/);
  const scene = sheetScene(sheet, drawSheet(sheet, { width: 1000, height: 560 }), 1);
  const last = sheet.steps.length - 1;
  expect(
    JSON.stringify([0, last >> 1, last].map((step) => [scene.still(step), scene.moving(step, 0.5)])),
  ).not.toMatch(/null|undefined|NaN/);
}

test.each(QUESTIONS.flatMap(({ panels }) => Object.keys(panels)))(
  'the panel %s draws its examples and seeded settings',
  (panel) => {
    const setup = { ...DEFAULT_MEDIA, panel };
    for (const { edit } of mediaView(setup).examples) expectDrawn({ ...setup, ...edit });
    fc.assert(
      fc.property(anySetup, (settings) => expectDrawn({ ...setup, ...settings })),
      { numRuns: 8 },
    );
  },
);

test.each([
  [{ panel: 'cache', scan: 'program', source: 'l: jnz vl, l' }, 'source', /one of r0/],
  [{ panel: 'cache', scan: 'program', source: 'mov r1, 1\nl: jnz r1, l' }, 'source', /step limit/],
  [{ panel: 'cache', scan: 'program', source: 'mov r1, 1' }, 'source', /never touches memory/],
  [{ panel: 'cache', scan: 'program', inputs: 'q = 1' }, 'inputs', /not a register/],
  [{ panel: 'idct', coefficients: '1 2 40000' }, 'coefficients', /40000/],
  [{ panel: 'fraction', pixels: '1 2 3 4 5 6 7 8 9' }, 'pixels', /only 8/],
])('%j is explained at its field', (edit, field, message) => {
  expect(mediaView({ ...DEFAULT_MEDIA, ...edit }).problem).toMatchObject({
    field,
    message: expect.stringMatching(message),
  });
});
