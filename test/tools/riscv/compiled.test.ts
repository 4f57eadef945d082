import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import {
  compiled,
  differences,
  edgeBuffer,
  edgeWord,
  lacksToolsFor,
  TARGETS,
} from '../../support/outside/compare.ts';
import { count } from '../../support/reference.ts';
import { lacks } from '../../support/tools.js';

const SOURCE = readFileSync('test/fixtures/listings/integers.c', 'utf8');
const NAMES = Array.from(SOURCE.matchAll(/^CASE\((\w+)\)/gm), ([, name]) => name);

const BUILDS = [
  ...['gcc', 'clang'].flatMap((compiler) =>
    ['-O0', '-O1', '-O2', '-O3', '-Os -fno-pic'].map((flags) => ['rv64', compiler, flags]),
  ),
  ...['gcc', 'clang'].flatMap((compiler) =>
    ['-O0', '-O2 -fno-pic'].map((flags) => ['rv32', compiler, flags]),
  ),
  ['rv64', 'clang', '-O2 -fPIC'],
  // The GNU linker crashes on clang's debugging sections for RISC-V.
  ['rv64', 'gcc', '-O2 -g'],
  ['rv64Wide', 'clang', '-O3'],
];

test.for(BUILDS)(
  'on %s, what %s %s prints runs as it does under qemu',
  ([name, compiler, flags], { skip }) => {
    const target = TARGETS[name];
    skip(lacksToolsFor(target) || lacks('clang-19'));
    const rng = new Rng(1);
    const calls = NAMES.flatMap((name) =>
      count(8).map(() => ({ name, a: edgeWord(rng), b: edgeWord(rng), buffer: edgeBuffer(rng) })),
    );
    const listing = compiled(target, compiler, SOURCE, ['-fno-strict-aliasing', ...flags.split(' ')]);
    expect(differences(target, listing, calls, compiler)).toEqual([]);
  },
);
