import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { range } from '../../../src/engine/bits/word.ts';
import { run } from '../../../src/engine/programs/run.ts';
import { edgeBuffer, edgeWord } from '../../support/outside/compare.ts';
import { randomFunction } from '../../support/randomC.ts';
import { lacks } from '../../support/tools.js';

const HEADERS = '#include <stdint.h>\n#include <stdio.h>\n#include <string.h>\n';

function onGcc(source, flags = []) {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-c-'));
  try {
    const program = join(folder, 'program');
    execFileSync('gcc', ['-w', ...flags, '-x', 'c', '-', '-o', program, '-lm'], { input: source });
    return spawnSync(program, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe.skipIf(lacks('gcc') || process.arch !== 'x64')('C agrees with gcc', () => {
  test('on 2,000 random functions, and on which of them have undefined behaviour', () => {
    const rng = new Rng(19);
    const cases = range(2000).map((index) => ({
      text: randomFunction(rng, `f${index}`),
      values: [edgeWord(rng), edgeWord(rng)],
    }));
    const calls = cases.map(({ values: [a, b] }, index) => `printf("%lu\\n", f${index}(${a}u, ${b}u));`);
    const { stdout, stderr } = onGcc(
      `${HEADERS}#define H(x) ({ __auto_type h = (x); (void)0; h; })\n#define UPDATE(x, op, y) x = H(x op y)\n#line 1\n${cases.map(({ text }) => text).join('\n')}\nint main() { ${calls.join('\n')} }`,
      ['-fsanitize=undefined,float-cast-overflow'],
    );
    const results = stdout.trim().split('\n').map(BigInt);
    const undefinedLines = new Set(
      [...stderr.matchAll(/:(\d+):\d+: runtime error/g)].map(([, line]) => Number(line)),
    );
    expect(results).toHaveLength(2000);
    expect(undefinedLines.size).toBeGreaterThan(50);
    const wrong = cases.flatMap(({ text, values }, index) => {
      const { result, undefinedBehaviour } = run(
        `#define H(x) x\n#define UPDATE(x, op, y) x op##= y\n${text}`,
        { isa: 'c', arguments: values },
      );
      const isUndefined = undefinedLines.has(index + 1);
      const agrees = undefinedBehaviour.length > 0 ? isUndefined : !isUndefined && result === results[index];
      return agrees
        ? []
        : [{ text, values, result, expected: results[index], undefinedBehaviour, isUndefined }];
    });
    expect(wrong.slice(0, 3)).toEqual([]);
  }, 120_000);

  test.each(['integers.c', 'words.c', 'loops.c'])(
    'on %s',
    (file) => {
      const source = readFileSync(`test/fixtures/listings/${file}`, 'utf8');
      const rng = new Rng(3);
      const buffer = edgeBuffer(rng);
      const calls = [...source.matchAll(/^(?:FUNCTION|CASE)\((\w+)\)/gm)].flatMap(([, name]) =>
        range(3).map(
          () =>
            `memcpy(work, start, 1024); show("${name}", ${name}(${edgeWord(rng)}u, ${edgeWord(rng)}u, work));`,
        ),
      );
      const program = `${HEADERS}${source}
      const uint8_t start[] = { ${[...buffer]} };
      _Alignas(32) uint8_t work[1024];
      void show(const char *name, uint64_t result) {
        uint64_t hash = 0;
        for (int i = 0; i < 128; i++) hash = hash * 1000003 + ((uint64_t *)work)[i];
        printf("%s %lx %lx\\n", name, result, hash);
      }
      int main(void) { ${calls.join('\n')} }`;
      expect(calls.length).toBeGreaterThan(10);
      expect(run(program, { isa: 'c' }).output).toBe(onGcc(program).stdout);
    },
    60_000,
  );

  test('on the rest of the language', () => {
    const program = readFileSync('test/fixtures/language.c', 'utf8');
    const { output, undefinedBehaviour } = run(program, { isa: 'c' });
    expect(output).toBe(onGcc(program).stdout);
    expect(undefinedBehaviour).toEqual([]);
  }, 60_000);
});
