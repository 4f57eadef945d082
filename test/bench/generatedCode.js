import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportCode } from 'bitloom';
import { shuffled } from '../../dist/lib/engine/bits/rng.js';
import { PEER_CASES } from '../support/peerCases.js';
import { avx2Gather, bitShuffle, byteTables, deltaSwaps } from './handWritten.js';
import { atMost, median } from './measure.js';

/** Builds the Compiler's code and its hand-written rivals with gcc, and times them all in one run. */

const FLAGS = readFileSync('/proc/cpuinfo', 'utf8').split(/\s/);
const HAS_AVX512 = ['avx512_bitalg', 'avx512vbmi', 'gfni'].every((flag) => FLAGS.includes(flag));
const HAS_AVX2 = FLAGS.includes('avx2');
const BEST_TARGET = (HAS_AVX512 && 'avx512') || (HAS_AVX2 && 'avx2') || 'portable';

const count = (length) => Array.from({ length }, (_, index) => index);
const word = (sourceOf) => count(64).map(sourceOf);

/** `--seed=7` draws other permutations of the same kinds. */
const SEED = 1000 * Number(process.argv.find((flag) => flag.startsWith('--seed='))?.slice(7) ?? 1);

const KINDS = {
  random: (seed) => shuffled(64, seed),
  'index-bits': (seed) =>
    word((to) => shuffled(6, seed).reduce((from, bit, at) => from ^ (((to >> bit) & 1) << at), seed % 64)),
  affine: (seed) => word((to) => ((2 * shuffled(31, seed)[0] + 3) * to + seed) % 64),
  nibbles: (seed) => word((to) => 4 * shuffled(16, seed)[to >> 2] + (to & 3)),
};

const SETS = {
  listed: PEER_CASES.filter(({ gather }) => gather.length === 64),
  drawn: Object.entries(KINDS).flatMap(([kind, draw]) =>
    count(kind === 'random' ? 8 : 3).map((index) => ({
      name: `${kind}-${index}`,
      gather: draw(SEED + 7 * index),
    })),
  ),
};

const exported = (options) => (gather, name) => exportCode(gather, { language: 'c', name, ...options });
const byHand = (write) => (gather, name) => ({ code: write(gather, name) });

const CHAINED = {
  shortest: exported({}),
  latency: exported({ goal: 'latency' }),
  swaps: byHand(deltaSwaps),
  ...(HAS_AVX512 && { avx512: exported({ goal: 'latency', target: 'avx512' }) }),
};
const RIVALS = {
  tables: byHand(byteTables),
  ...(HAS_AVX2 && { gather: byHand(avx2Gather) }),
  ...(HAS_AVX512 && { vpshufbitqmb: byHand(bitShuffle) }),
};
const OVER_ARRAYS = { throughput: exported({ goal: 'throughput', target: BEST_TARGET }), ...RIVALS };

/** The empty assembly keeps the compiler from merging one call with the next. */
const chainOf = (name, attribute, body) => `
__attribute__((${attribute})) static uint64_t ${name}(uint64_t x, size_t n) {
  while (n--) { ${body}; __asm__ volatile("" : "+r"(x)); }
  return x;
}`;

/** A chain of eight additions takes eight cycles, which turns times into cycles. */
const CLOCK = chainOf('clock_chain', 'noinline', '__asm__ volatile("add %0, %0" : "+r"(x));'.repeat(8));

function timeAll(cases) {
  const sources = ['#include <immintrin.h>', CLOCK];
  const entries = [{ row: {}, column: 'clock', text: '{0, clock_chain, 0}' }];
  const rows = cases.map(({ name, gather }, index) => {
    const row = { name };
    sources.push(`static const unsigned char gather${index}[] = {${gather}};`);
    for (const [column, write] of Object.entries({ ...CHAINED, ...OVER_ARRAYS })) {
      const own = `${column}${index}_`;
      const { code, estimate } = write(gather, own);
      sources.push(code);
      if (estimate) row[`${column} model`] = column in CHAINED ? estimate.latency : estimate.throughput;
      if (column in OVER_ARRAYS) {
        entries.push({ row, column, text: `{gather${index}, 0, ${own}_array}` });
        continue;
      }
      const call = `uint64_t (*volatile call)(uint64_t) = ${own}; x = call(x)`;
      sources.push(
        chainOf(`${own}called`, 'noinline', call),
        chainOf(`${own}inlined`, 'flatten', `x = ${own}(x)`),
      );
      entries.push({ row, column, text: `{gather${index}, ${own}called, 0}` });
      entries.push({ row, column: `${column} inlined`, text: `{gather${index}, ${own}inlined, 0}` });
    }
    return row;
  });

  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  try {
    const list = `static const Entry entries[] = {${entries.map(({ text }) => text).join(',\n')}};\n`;
    writeFileSync(join(folder, 'entries.h'), [...sources, list].join('\n'));
    copyFileSync('test/bench/timer.c', join(folder, 'timer.c'));
    execFileSync(process.env.CC ?? 'gcc', ['-O2', '-march=native', '-o', 'timer', 'timer.c'], {
      cwd: folder,
    });
    const times = execFileSync(join(folder, 'timer'), { encoding: 'utf8' }).trim().split('\n').map(Number);
    for (const [index, { row, column }] of entries.entries()) row[column] = Number(times[index].toFixed(3));
    return { rows, cycle: times[0] / 8 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

function resultsFor(set, rows) {
  const quickestRival = (row) => Math.min(...Object.keys(RIVALS).map((rival) => row[rival]));
  const ratios = (ours, theirs) => rows.map((row) => row[ours] / theirs(row));
  function mean(label, values, limit) {
    const note = `geometric mean of ${values.length}; worst ${Math.max(...values).toFixed(2)}`;
    return atMost(`${label}, ${set}`, geometricMean(values), limit, '×', note);
  }
  const bySwaps = ['', ' inlined'].flatMap((how) => ratios(`latency${how}`, (row) => row[`swaps${how}`]));
  return [
    mean(
      'Latency against shortest, called',
      ratios('latency', (row) => row.shortest),
      0.85,
    ),
    mean(
      'Latency against shortest, inlined',
      ratios('latency inlined', (row) => row['shortest inlined']),
      0.85,
    ),
    atMost(
      `Worst latency against delta swaps, ${set}`,
      Math.max(...bySwaps),
      1,
      '×',
      `geometric mean ${geometricMean(bySwaps).toFixed(2)}`,
    ),
    mean(`Arrays, ${BEST_TARGET} against by hand`, ratios('throughput', quickestRival), 1),
  ];
}

function modelError(rows, cycle, what, columns) {
  const errors = rows.flatMap((row) =>
    columns.map((column) => 100 * Math.abs(row[`${column} model`] / (row[column] / cycle) - 1)),
  );
  const note = `median of ${errors.length}; worst ${Math.max(...errors).toFixed(0)}%; a cycle took ${cycle.toFixed(3)} ns`;
  return atMost(`Error of the estimates: ${what}`, median(errors), 25, '%', note);
}

export function compilerTimes() {
  const { rows, cycle } = timeAll([...SETS.listed, ...SETS.drawn]);
  if (process.argv.includes('--cases')) console.table(rows);
  return [
    ...resultsFor('listed', rows.slice(0, SETS.listed.length)),
    ...resultsFor('drawn', rows.slice(SETS.listed.length)),
    modelError(rows, cycle, 'latency, portable', ['shortest', 'latency']),
    ...(HAS_AVX512 ? [modelError(rows, cycle, 'latency, avx512', ['avx512'])] : []),
    modelError(rows, cycle, `throughput, ${BEST_TARGET}`, ['throughput']),
  ];
}
