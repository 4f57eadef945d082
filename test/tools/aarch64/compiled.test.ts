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

const target = TARGETS.aarch64;
const CALLS_PER_FUNCTION = 8;

/** Each level is paired with another way of reaching symbols or guarding returns. */
const OPTIONS = [
  '-O0 -fno-pie',
  '-O1 -fpic',
  '-O2 -g -mbranch-protection=standard',
  '-O3 -fPIC',
  '-Os -mcmodel=large -fno-pie',
];

describe.skipIf(lacksToolsFor(target) || lacks('clang-19')).each(['words.c', 'loops.c'])(
  '%s for AArch64',
  (file) => {
    const source = readFileSync(`test/fixtures/listings/${file}`, 'utf8');
    const rng = new Rng(2);
    const calls = [...source.matchAll(/^FUNCTION\((\w+)\)/gm)].flatMap(([, name]) =>
      range(CALLS_PER_FUNCTION).map(() => ({
        name,
        a: edgeWord(rng),
        b: edgeWord(rng),
        buffer: edgeBuffer(rng),
      })),
    );

    test.each(['gcc', 'clang'].flatMap((compiler) => OPTIONS.map((options) => [compiler, options])))(
      'runs as under qemu, from %s %s',
      (compiler, options) => {
        const listing = compiled(target, compiler, source, options.split(' '));
        expect(differences(target, listing, calls, compiler)).toEqual([]);
      },
    );
  },
);
