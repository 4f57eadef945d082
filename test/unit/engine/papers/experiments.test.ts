import { createCipheriv } from 'node:crypto';
import { expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { exportVerilog, run } from '../../../../src/engine/index.ts';
import { deblockingEdge, MACROBLOCK } from '../../../../src/engine/media/spu/deblocking.ts';
import { deblocked } from '../../../../src/engine/media/spu/reference.ts';
import { BASELINES, baselinesFor } from '../../../../src/engine/operators/softSimd/multiplication.ts';
import { taskFor } from '../../../../src/engine/operators/task.ts';
import { experimentOf, runExperiment } from '../../../../src/engine/papers/experiments.ts';
import { finished } from '../../../../src/engine/programs/run.ts';
import { encryption, keySchedule, ROUND_KEYS } from '../../../../src/engine/samples/ciphers/desPrograms.ts';
import {
  montgomeryProduct,
  negativeInverse,
  OPERANDS,
} from '../../../../src/engine/samples/ciphers/montgomery.ts';
import { toEnd } from '../../../../src/engine/turns.ts';
import { count } from '../../../support/reference.ts';

const bytesOf = (value, length) => Buffer.from(value.toString(16).padStart(2 * length, '0'), 'hex');
const numberOf = (bytes) => BigInt(`0x${Buffer.from(bytes).toString('hex')}`);

/** Triple DES with one key three times is DES. */
function desByOpenSsl(key, block) {
  const cipher = createCipheriv('des-ede3', Buffer.concat(count(3).map(() => bytesOf(key, 8))), null);
  return numberOf(cipher.setAutoPadding(false).update(bytesOf(block, 8)));
}

test.each([
  ...['ldstate', 'pair', 'long', 'bundle', 'superscalar', 'vliw'].map((core) => ({
    isa: 'perm',
    core,
    method: 'bfly',
  })),
  ...['tables', 'grp', 'omflip', 'cross'].map((method) => ({ isa: 'perm', core: 'vliw', method })),
  ...['plain', 'method1', 'method2'].map((core) => ({ isa: 'momr', core, method: 'perm' })),
])('DES by $method on the $core core equals OpenSSL’s', (target) => {
  const rng = new Rng(target.core.length + target.method.length);
  const [key, block] = [rng.mask(64), rng.mask(64)];
  const running = ({ source, registers, memory }, more = []) =>
    run(source, {
      isa: target.isa,
      registers: { ...registers, r1: block, r2: key },
      memory: [...memory, ...more],
    });
  const bytes = running(keySchedule(target)).readMemory(ROUND_KEYS.address, ROUND_KEYS.length);
  const { registers } = running(encryption(target), [{ address: ROUND_KEYS.address, bytes }]);
  expect(registers.r3).toBe(desByOpenSsl(key, block));
});

test.each([1, 2])(
  'a Montgomery product in digits of %i words is right where every addition carries',
  (digit) => {
    const modulus = 2n ** 254n - 1n;
    const values = { a: 2n * modulus - 1n, b: 2n * modulus - 2n, modulus, inverse: negativeInverse(modulus) };
    const memory = Object.entries(values).map(([name, value]) => ({
      address: OPERANDS[name],
      bytes: bytesOf(value, 32).reverse(),
    }));
    const result = numberOf(
      run(montgomeryProduct(4, digit).join('\n'), { isa: 'momr', memory })
        .readMemory(OPERANDS.result, 32)
        .reverse(),
    );
    expect([(result << 256n) % modulus, result < 2n * modulus]).toEqual([2n, true]);
  },
);

test.each([10, 30, 45, 70])('the SPU filters an edge at quantiser %i as H.264’s formulas do', (quantiser) => {
  const rng = new Rng(quantiser);
  // Rows near black and near white reach the clipping.
  const pixels = Uint8Array.from(count(256), (at) => [0, 120, 243][(at >> 4) % 3] + rng.between(0, 12));
  const expected = deblocked(pixels, quantiser);
  expect(expected.some((pixel, at) => pixel !== pixels[at])).toBe(quantiser > 16);
  for (const isExtended of [false, true]) {
    const { memory } = finished('spu', deblockingEdge(pixels, quantiser, isExtended));
    expect([...memory.readBytes(MACROBLOCK, 256)]).toEqual(expected);
  }
});

test('each baseline of Soft SIMD has the gates of its own netlist', () => {
  const gatesOf = (name) => exportVerilog(name).gates + exportVerilog('soft-packer').gates;
  const designs = baselinesFor(taskFor(BASELINES, { bits: 2 }));
  expect(designs.slice(0, 4).map(({ gates }) => gates)).toEqual(
    ['soft-au-3', 'soft-au-3-mux', 'soft-bit-serial', 'soft-skipping-3'].map(gatesOf),
  );
  // Of 00, 01, 10 and 11, only 00 takes no cycle.
  expect(designs[3].cycles).toBe(3 / 4);
});

test('a wrong result ends an experiment', () => {
  const broken = {
    paper: 'yang-2000',
    controls: {},
    *run(_, verify) {
      yield {};
      verify('A sum', [1n, 2n], [1n, 3n]);
    },
  };
  expect(() => toEnd(runExperiment(broken))).toThrow(/A sum gives/);
});

test('a choice that is not offered takes the default, and a link’s text names a number', () => {
  const { choices } = toEnd(runExperiment(experimentOf('dai-2017'), { words: '3', word: 'wide', other: 1 }));
  expect(choices).toEqual({ words: 3, word: 32 });
});

test('MAX-1 has two lanes, and lacks the rearranging instructions', () => {
  const on = (line) => run(line, { isa: 'max2', width: 32, registers: { r1: 0x7fff0001, r2: 0x0001ffff } });
  expect(['hadd', 'hadd,ss', 'havg'].map((name) => on(`${name} r1,r2,r3`).registers.r3)).toEqual([
    0x80000000n,
    0x7fff0000n,
    0x40008000n,
  ]);
  for (const line of ['mixh,l r1,r2,r3', 'hshl r1,1,r3', 'ldd 0(r0),r3'])
    expect(() => on(line)).toThrow(/\.width 64/);
});

test('a stream takes its sections one after another on the superscalar core too', () => {
  const source =
    '.core superscalar\nLD CRU1, 16\nLD CRL2, 256\nLD CRL3, 16\ns-SAD SGR3, SGR1, SGR2, CRU1, CRL2';
  // The first read takes 2 cycles, and each of 16 sections takes 3.
  expect(run(source, { isa: 'csi' }).cycles).toBeGreaterThanOrEqual(2 + 16 * 3);
});
