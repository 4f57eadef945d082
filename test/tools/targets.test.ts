import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { shuffled } from '../../src/engine/bits/rng.ts';
import { printCode, searchOptionsFor, textOf } from '../../src/engine/compiler/exportCode.ts';
import { timingProgram } from '../../src/engine/compiler/timingProgram.ts';
import { run } from '../../src/engine/index.ts';
import { BUILDERS, build, HAS_AVX512, processorHas, SIMDE, SIMDE_HEADER } from '../support/builders.ts';
import { earlyCandidates, mapped, TARGET_MAPPINGS } from '../support/candidates.ts';
import { count, seededBytes } from '../support/reference.ts';
import { lacks } from '../support/tools.js';

/** Every method's code for every target is built and run on dense inputs: on this processor, under qemu or through SIMDe. */

const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const LIMIT = { timeout: 300_000 };
const WARNINGS = '-std=c99 -O1 -Wall -Wextra -Wpedantic -Wconversion -Werror'.split(' ');
const AVX512 = '-mavx512f -mavx512bw -mavx512vbmi -mavx512bitalg -mgfni'.split(' ');
const lacksSimde = !process.env.BITLOOM_REQUIRE_TOOLS && !existsSync(SIMDE);

const askRust = (...args) => spawnSync('rustc', args, { encoding: 'utf8' }).stdout?.trim() ?? '';
const rustVersion = () => Number(askRust('--version').split('.')[1] ?? 0);

/** Rust builds for another processor only where its library for that one is installed. */
function rustFor(triple, linker) {
  return {
    rustFlags: ['--target', triple, '-C', `linker=${linker}`, '-C', 'target-feature=+crt-static'],
    lacksRust: !existsSync(askRust('--print', 'target-libdir', '--target', triple)),
  };
}

const SCALAR = ['random8', 'random32', 'desIp', 'mapping', 'narrowing'];
const VECTOR = ['random8', 'random32', 'random64', 'desIp', 'reversal', 'mapping', 'gift128'];
const SHUFFLES = ['shuffles', 'shuffled-swaps', 'within-bytes'];

/** `methods` are those of the target's own that must all turn up. Without them, the best two candidates are taken. */
const MACHINES = {
  portable: { mappings: SCALAR, cc: 'gcc', flags: ['-fsanitize=undefined', '-fno-sanitize-recover=all'] },
  bmi2: { mappings: SCALAR, cc: 'gcc', flags: ['-mbmi2'], isMissing: !processorHas('bmi2') },
  avx2: {
    mappings: [...VECTOR, 'narrowing'],
    methods: [...SHUFFLES, 'planes', 'gather'],
    cc: 'gcc',
    flags: ['-mavx2'],
    isMissing: !processorHas('avx2'),
  },
  avx512: {
    mappings: [...VECTOR, 'random150'],
    methods: [...SHUFFLES, 'transposes', 'gather'],
    cc: 'gcc',
    ...(HAS_AVX512
      ? { flags: AVX512 }
      : { flags: ['-O0', '-w', '-Wno-psabi'], header: SIMDE_HEADER, isMissing: lacksSimde }),
    lacksRust: !HAS_AVX512 || rustVersion() < 89,
  },
  neon: {
    mappings: VECTOR,
    methods: [...SHUFFLES, 'planes', 'positions', 'index-bits'],
    cc: 'aarch64-linux-gnu-gcc',
    flags: ['-O0', '-static'],
    qemu: ['qemu-aarch64'],
    ...rustFor('aarch64-unknown-linux-gnu', 'aarch64-linux-gnu-gcc'),
  },
  riscv: {
    mappings: VECTOR,
    methods: [...SHUFFLES, 'index-bits'],
    cc: 'riscv64-linux-gnu-gcc',
    flags: ['-static', '-march=rv64gc_zbb_zbkb_zbkx'],
    qemu: ['qemu-riscv64', '-cpu', 'rv64,zbb=true,zbkb=true,zbkx=true'],
    ...rustFor('riscv64gc-unknown-linux-gnu', 'riscv64-linux-gnu-gcc'),
  },
};

/** The items of an array, which is longer than any block and no multiple of one. */
const ITEMS = 75;
const DENSE = Buffer.from(seededBytes(ITEMS * 64, 1)).map((byte, at) =>
  at % 3 ? byte | seededBytes(1, at)[0] : 255,
);

/** For each mapping, the candidates for throughput. For one, also tables and the candidates for latency. */
const known = new Map();
function unitsFor(target, language) {
  if (!known.has(target)) {
    const { mappings, methods } = MACHINES[target];
    const requests = [
      ...mappings.map((name) => [TARGET_MAPPINGS[name], { goal: 'throughput' }]),
      [TARGET_MAPPINGS.random64, { goal: 'latency', tables: true }],
    ];
    // Only the scalar targets need to wait for the covers.
    const until = methods ? 0 : undefined;
    const found = requests.flatMap(([mapping, options]) =>
      earlyCandidates(mapping, { language: 'c', target, ...options }, until)
        .filter(({ method }, rank) => (methods ? methods.includes(method) : rank < 2))
        .map((candidate) => ({ mapping, candidate })),
    );
    expect(found.map(({ candidate }) => candidate.method)).toEqual(expect.arrayContaining(methods ?? []));
    known.set(target, found);
  }
  return known.get(target).map(({ mapping, candidate }, index) => {
    const options = { language, target, goal: 'throughput', name: `unit${index}` };
    const bytes = searchOptionsFor(mapping, options).word / 8;
    const [inputs, outputs] = [candidate.code.inputs.length, candidate.code.outputs.length];
    return {
      ...options,
      mapping,
      method: candidate.method,
      bytes,
      inputs,
      outputs,
      code: textOf(printCode(mapping, candidate, options)),
    };
  });
}

/** `output` has each unit's array in turn. */
function wrongUnits(units, output) {
  const numberAt = (bytes, start, length) =>
    BigInt(
      `0x${Buffer.from(bytes.subarray(start, start + length))
        .reverse()
        .toString('hex')}`,
    );
  let start = 0;
  const wrong = units.filter(({ mapping, bytes, inputs, outputs }) => {
    const own = output.subarray(start);
    start += ITEMS * bytes * outputs;
    return count(ITEMS).some((item) => {
      const { value, care } = mapped(mapping, numberAt(DENSE, item * bytes * inputs, bytes * inputs));
      return (numberAt(own, item * bytes * outputs, bytes * outputs) & care) !== value;
    });
  });
  expect(output.length).toBe(start);
  return wrong.map(({ method, mapping }) => `${method} for ${mapping}`);
}

/** Both arrays start at an odd address. Where they are of one size, the second half is mapped in place. */
function cDriver(units) {
  const calls = units.map(({ name, bytes, inputs, outputs }) => {
    const [half, size] = [40, bytes * outputs];
    const at = (array, offset) => `(void *)(${array} + ${1 + offset})`;
    const rest =
      inputs === outputs
        ? `memcpy(${at('out', half * size)}, ${at('in', half * size)}, ${(ITEMS - half) * size});
           ${name}_array(${at('out', half * size)}, ${at('out', half * size)}, ${ITEMS - half});`
        : `${name}_array(${at('in', half * bytes * inputs)}, ${at('out', half * size)}, ${ITEMS - half});`;
    return `${name}_array(${at('in', 0)}, ${at('out', 0)}, ${half}); ${rest} fwrite(out + 1, ${size}, ${ITEMS}, stdout);`;
  });
  return `#include <stdio.h>
    static unsigned char in[${DENSE.length + 1}], out[${DENSE.length + 1}];
    int main(void) { if (!fread(in + 1, ${DENSE.length}, 1, stdin)) return 1; ${calls.join('\n')} return 0; }\n`;
}

function rustDriver(units) {
  const calls = units.map(({ name, bytes, inputs, outputs }) => {
    const typeOf = (words) => (inputs + outputs === 2 ? `u${8 * bytes}` : `[u${8 * bytes}; ${words}]`);
    return `unsafe {
      let input = std::ptr::read_unaligned(bytes.as_ptr().cast::<[${typeOf(inputs)}; ${ITEMS}]>());
      let mut output: [${typeOf(outputs)}; ${ITEMS}] = std::mem::zeroed();
      ${name}_array(&input, &mut output);
      all.extend(std::slice::from_raw_parts(output.as_ptr().cast::<u8>(), ${ITEMS * bytes * outputs}));
    }`;
  });
  return `fn main() {
    let (mut bytes, mut all) = (Vec::new(), Vec::<u8>::new());
    std::io::Read::read_to_end(&mut std::io::stdin(), &mut bytes).unwrap();
    ${calls.join('\n')}
    std::io::Write::write_all(&mut std::io::stdout(), &all).unwrap();
  }`;
}

const programOf = (units, driver) => [...units.map(({ code }) => code), driver].join('\n');

function outputOf(qemu = []) {
  const [command, ...args] = [...qemu, join(folder, 'main')];
  return execFileSync(command, args, { input: DENSE, maxBuffer: 2 ** 28 });
}

describe.each(Object.entries(MACHINES))('%s', (target, machine) => {
  const { cc, flags, header, qemu, isMissing, lacksRust, rustFlags = [] } = machine;
  test.skipIf(isMissing || lacks(cc) || (qemu && lacks(qemu[0])))(
    'C maps an array at any address',
    LIMIT,
    () => {
      const units = unitsFor(target, 'c');
      const program = programOf(units, cDriver(units));
      const source = header ? `${header}\n${program.replace(/#include <immintrin.*/g, '')}` : program;
      build(folder, 'main.c', source, cc, ...WARNINGS, ...flags, '-o', 'main');
      expect(wrongUnits(units, outputOf(qemu))).toEqual([]);
    },
  );

  test.skipIf(isMissing || lacksRust || lacks('rustc'))('Rust maps a slice', LIMIT, () => {
    const units = unitsFor(target, 'rust');
    build(
      folder,
      'main.rs',
      programOf(units, rustDriver(units)),
      'rustc',
      '--edition',
      '2021',
      '-D',
      'warnings',
      ...rustFlags,
      '-o',
      'main',
    );
    expect(wrongUnits(units, outputOf(qemu))).toEqual([]);
  });
});

test.skipIf(lacks('gcc') || process.arch !== 'x64')(
  'AVX-512 code builds with its own flags, and gcc’s listing runs here',
  LIMIT,
  () => {
    const units = unitsFor('avx512', 'c').filter(({ method }) =>
      ['gather', 'transposes', 'shuffled-swaps', 'within-bytes'].includes(method),
    );
    build(folder, 'units.c', programOf(units, ''), 'gcc', ...WARNINGS, '-O2', ...AVX512, '-S');
    const listing = readFileSync(join(folder, 'units.s'), 'utf8');
    const outputs = units.map(({ name, bytes, outputs }) => {
      const registers = { rdi: 0x1000n, rsi: 0x8000n, rdx: BigInt(ITEMS) };
      const { readMemory } = run(listing, {
        isa: 'x86-64',
        entry: `${name}_array`,
        registers,
        memory: [{ address: 0x1000, bytes: DENSE }],
      });
      return readMemory(0x8000, ITEMS * bytes * outputs);
    });
    expect(wrongUnits(units, Buffer.concat(outputs))).toEqual([]);
  },
);

test.each(['typescript', 'python'])('tables and code for latency run in %s', LIMIT, (language) => {
  const options = { language, goal: 'latency', tables: true };
  const units = [shuffled(32, 2), shuffled(11, 3), shuffled(70, 4)].flatMap((mapping, index) =>
    earlyCandidates(mapping, options)
      .slice(0, 2)
      .map((candidate, rank) => {
        const name = `unit${index}_${rank}`;
        const inputs = count(20).map((seed) =>
          BigInt.asUintN(
            mapping.length,
            ~BigInt(`0x${Buffer.from(seededBytes(9, seed + 1)).toString('hex')}`),
          ),
        );
        const code = textOf(printCode(mapping, candidate, { ...options, name }));
        return {
          name,
          code,
          mapping,
          inputs,
          word: candidate.code.word,
          inputBits: mapping.length,
          outputBits: mapping.length,
        };
      }),
  );
  const expected = units.map(({ mapping, inputs }) => inputs.map((value) => mapped(mapping, value).value));
  expect(BUILDERS[language].run(units, folder)).toEqual(expected);
});

test.skipIf(lacks('gcc'))('the timing program checks its candidates, and finds a wrong one', LIMIT, () => {
  const runOf = (source) => {
    build(folder, 'time.c', source.replace('RUNS = 40', 'RUNS = 1'), 'gcc', ...WARNINGS, '-o', 'main');
    return execFileSync(join(folder, 'main'), { encoding: 'utf8' });
  };
  for (const mapping of [shuffled(64, 1), [...shuffled(70, 2), -1, -2]]) {
    const source = timingProgram(
      mapping,
      earlyCandidates(mapping, { language: 'c', goal: 'latency', tables: true }, 0).slice(0, 2),
      'portable',
    );
    expect(runOf(source)).toMatch(/Every candidate is right[\s\S]*\d+\.\d\d +\d+\.\d\d .* byte tables/);
  }
  const other = earlyCandidates(shuffled(16, 2), { language: 'c' });
  expect(() => runOf(timingProgram(shuffled(16, 1), other, 'portable'))).toThrow();
});
