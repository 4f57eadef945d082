import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { allIntrinsics } from '../../../src/engine/c/intrinsics/intrinsics.ts';
import { build, HAS_AVX512, SIMDE, SIMDE_HEADER } from '../../support/builders.ts';
import {
  AVX512_NAMES,
  choicesOf,
  functionFor,
  machineFor,
  RESULT_AT,
  slotOf,
} from '../../support/intrinsicCalls.ts';
import { count, seededBytes } from '../../support/reference.ts';
import { lacks } from '../../support/tools.js';

/**
 * The same C runs here and on the processor. If that lacks AVX-512, there are two other references. clang turns most of these intrinsics into operations of its own
 * that any processor can run. SIMDe does most of the rest in plain C. Each intrinsic runs its instruction's own form.
 */

const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const BYTES = 1024;
const rng = new Rng(23);
const pick = (list) => list[rng.between(0, list.length - 1)];

/** Random bytes; small counts in the last argument, for lanes of each size; and lanes that are often equal. */
function buffersFor(intrinsic) {
  const random = () => Buffer.from(seededBytes(BYTES, rng.between(1, 2 ** 30)));
  const last = intrinsic.parameters.findLastIndex((type) => type !== 'const int');
  const start = slotOf(intrinsic, Math.max(0, last));
  const small = [2, 4, 8].map((size) =>
    random().map((byte, at) => (at >= start && at < start + 64 ? (at % size ? 0 : byte % (9 * size)) : byte)),
  );
  const alike = random().map((byte, at) => (at % 16 < 8 ? at % 8 : byte));
  return [random(), random(), ...small, alike];
}

function casesFor(intrinsics) {
  return intrinsics.map((intrinsic, index) => {
    // A count past the lane's size is tried too, but most constants should show some bits.
    const constants = intrinsic.constants.map(
      (allowed) => allowed && pick(choicesOf(allowed).slice(0, pick([16, 256]))),
    );
    return {
      name: intrinsic.name,
      symbol: `f${index}`,
      text: functionFor(`f${index}`, intrinsic, constants),
      buffers: buffersFor(intrinsic),
    };
  });
}

function driverFor(cases) {
  return `#include <stdio.h>
    ${cases.map(({ symbol }) => `void ${symbol}(long, long, char *);`).join('\n')}
    static void (*const all[])(long, long, char *) = {${cases.map(({ symbol }) => symbol)}};
    int main(void) {
      static _Alignas(64) char buffer[${BYTES}];
      for (int call = 0; fread(buffer, ${BYTES}, 1, stdin); call++) {
        all[call / ${cases[0].buffers.length}](0, 0, buffer);
        fwrite(buffer, ${BYTES}, 1, stdout);
      }
    }`;
}

/** Runs the program that was last built, and names the cases where it and the machine differ. */
function differencesIn(cases) {
  const input = Buffer.concat(cases.flatMap(({ buffers }) => buffers));
  const answers = execFileSync(join(folder, 'main'), { input, maxBuffer: 2 ** 28 });
  const wrong = cases.filter(({ name, text, buffers }, index) => {
    const run = machineFor(text);
    // A cast leaves the bytes above its argument undefined.
    const end = /castsi(128|256)_si512/.test(name) ? RESULT_AT + 16 : BYTES;
    return count(buffers.length).some((round) => {
      const start = (index * buffers.length + round) * BYTES;
      const ours = Buffer.from(run(buffers[round]).memory.readBytes(0x1000, end));
      return !ours.equals(answers.subarray(start, start + end));
    });
  });
  return wrong.map(({ name }) => name);
}

const textOf = (cases) => cases.map(({ text }) => text).join('\n');

/** Builds the cases that clang can do with none of the processor's vector instructions, and returns them. */
function builtByClang(cases) {
  const flags = ['-O1', '-w', '-march=icelake-client', '-fno-strict-aliasing', '-S', '-emit-llvm'];
  build(
    folder,
    'all.c',
    `#include <stdint.h>\n#include <x86intrin.h>\n${textOf(cases)}`,
    'clang-19',
    ...flags,
  );
  const portable = readFileSync(join(folder, 'all.ll'), 'utf8')
    .replace(/^define [\s\S]*?^}/gm, (body) => (body.includes('@llvm.x86.') ? '' : body))
    .replace(/"target-(?:cpu|features)"="[^"]*"/g, '');
  writeFileSync(join(folder, 'portable.ll'), portable);
  const symbols = new Set(portable.match(/(?<=@)f\d+/g));
  const kept = cases.filter(({ symbol }) => symbols.has(symbol));
  build(folder, 'main.c', driverFor(kept), 'clang-19', '-w', 'portable.ll', '-o', 'main');
  return kept;
}

function builtBySimde(cases) {
  const macros = execFileSync('gcc', ['-E', '-dM', '-'], {
    input: SIMDE_HEADER,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const defined = new Set(macros.match(/(?<=^#define )_\w+/gm));
  const kept = cases.filter(({ name }) => defined.has(name));
  // Some of its aliases have the wrong number of parameters, so its own names are used.
  const source = [SIMDE_HEADER, textOf(kept).replace(/\b_+mm/g, 'simde$&'), driverFor(kept)].join('\n');
  build(folder, 'main.c', source, 'gcc', '-w', '-Wno-psabi', '-o', 'main');
  return kept;
}

/** One rule makes all the masked forms at 128 and 256 bits, so a sample of them will do. `BITLOOM_EVERY_INTRINSIC` tries all. */
const isTried = (name) =>
  process.env.BITLOOM_EVERY_INTRINSIC || !/^_mm(256)?_mask/.test(name) || rng.between(0, 7) === 0;

const lacksSimde = !process.env.BITLOOM_REQUIRE_TOOLS && !existsSync(SIMDE);
const isMissing = lacks('gcc') || lacks('clang-19') || lacksSimde || process.arch !== 'x64';

const INTRINSICS = allIntrinsics().filter(({ name }) => AVX512_NAMES.has(name));

test.skipIf(!HAS_AVX512 || lacks('clang-19'))(
  'the intrinsics of AVX-512 and GFNI agree with the processor',
  { timeout: 300_000 },
  () => {
    const cases = casesFor(INTRINSICS);
    const source = ['#include <stdint.h>', '#include <x86intrin.h>', textOf(cases), driverFor(cases)].join(
      '\n',
    );
    build(
      folder,
      'main.c',
      source,
      'clang-19',
      '-w',
      '-march=icelake-client',
      '-fno-strict-aliasing',
      '-o',
      'main',
    );
    expect(cases.length).toBeGreaterThan(1500);
    expect(differencesIn(cases)).toEqual([]);
  },
);

test.skipIf(isMissing || HAS_AVX512)(
  'the intrinsics of AVX-512 and GFNI agree with clang or SIMDe',
  { timeout: 300_000 },
  () => {
    const cases = casesFor(INTRINSICS.filter(({ name }) => isTried(name)));
    const byClang = builtByClang(cases);
    expect.soft(differencesIn(byClang)).toEqual([]);
    const bySimde = builtBySimde(cases.filter((one) => !byClang.includes(one)));
    expect.soft(differencesIn(bySimde)).toEqual([]);
    expect(byClang.length + bySimde.length).toBeGreaterThan(0.85 * cases.length);
  },
);
