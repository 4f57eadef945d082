import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { range } from '../../../src/engine/bits/word.ts';
import {
  compiled,
  differences,
  edgeBuffer,
  edgeWord,
  lacksToolsFor,
  TARGETS,
} from '../../support/outside/compare.ts';
import { lacks } from '../../support/tools.js';

const target = TARGETS.x86;
const CALLS_PER_FUNCTION = 4;
const WIDE = '-mavx2 -mbmi -mbmi2 -mfma -mlzcnt -mmovbe';

/** Each level is compiled in both syntaxes, once for the oldest processors and once for newer ones. */
const OPTIONS = [
  '-O0 -fno-pie',
  `-O0 -masm=intel ${WIDE}`,
  '-O1 -masm=intel -fPIC',
  `-O1 -fPIC ${WIDE}`,
  '-O2 -g -fcf-protection',
  `-O2 -masm=intel -fno-pie ${WIDE}`,
  '-O3 -masm=intel',
  `-O3 ${WIDE}`,
  '-O2 -msse4.2',
];

describe.skipIf(lacksToolsFor(target) || lacks('clang-19')).each(['integers.c', 'words.c', 'loops.c'])(
  '%s for x86-64',
  (file) => {
    const source = readFileSync(`test/fixtures/listings/${file}`, 'utf8');
    const rng = new Rng(2);
    const calls = [...source.matchAll(/^(?:FUNCTION|CASE)\((\w+)\)/gm)].flatMap(([, name]) =>
      range(CALLS_PER_FUNCTION).map(() => ({
        name,
        a: edgeWord(rng),
        b: edgeWord(rng),
        buffer: edgeBuffer(rng),
      })),
    );

    // At -Os, gcc also calls its library for a builtin of words.c.
    const choices = file === 'words.c' ? OPTIONS : [...OPTIONS, '-Os'];
    test.each(['gcc', 'clang'].flatMap((compiler) => choices.map((options) => [compiler, options])))(
      'runs as on the processor, from %s %s',
      (compiler, options) => {
        // Without popcnt, gcc calls its own library, which no listing holds.
        const listing = compiled(target, compiler, source, ['-mpopcnt', ...options.split(' ')]);
        expect(differences(target, listing, calls, compiler)).toEqual([]);
      },
    );
  },
);
