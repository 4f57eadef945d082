import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Rng } from '../../src/engine/bits/rng.ts';
import { recognise } from '../../src/engine/dialects/recognise.ts';
import {
  compiled,
  differences,
  disassembled,
  edgeBuffer,
  edgeWord,
  lacksToolsFor,
  TARGETS,
} from '../support/outside/compare.ts';
import { count } from '../support/reference.ts';

const WAYS = {
  x86: [[], ['-r'], ['-M', 'intel'], ['--no-show-raw-insn']],
  aarch64: [[], ['-r'], ['--no-show-raw-insn']],
  rv64: [[], ['-r']],
};

describe.each(Object.entries(WAYS))('what objdump prints for %s', (id, ways) => {
  const target = TARGETS[id];
  test.skipIf(lacksToolsFor(target)).each(['integers.c', 'words.c', 'loops.c'])(
    'gives the right result for %s, or stops where it needs what is not shown',
    { timeout: 120_000 },
    (file) => {
      const source = readFileSync(`test/fixtures/listings/${file}`, 'utf8');
      const rng = new Rng(5);
      const names = Array.from(source.matchAll(/^(?:FUNCTION|CASE)\((\w+)\)/gm), ([, name]) => name);
      const calls = names.flatMap((name) =>
        count(2).map(() => ({ name, a: edgeWord(rng), b: edgeWord(rng), buffer: edgeBuffer(rng) })),
      );
      const listing = compiled(target, 'gcc', source, id === 'x86' ? ['-O2', '-mpopcnt'] : ['-O2']);
      for (const flags of ways) {
        const text = disassembled(target, listing, flags);
        expect(recognise(text).isa).toBe(target.isa);
        const found = differences(target, listing, calls, 'gcc', text);
        expect(
          found.filter((line) => !/a disassembly does not hold|\(floating point\)/.test(line)),
          String(flags),
        ).toEqual([]);
        expect(found.length).toBeLessThan(names.length / 2);
      }
    },
  );
});
