import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { range } from '../../../src/engine/bits/word.ts';
import { differences, edgeBuffer, edgeWord, lacksToolsFor, TARGETS } from '../../support/outside/compare.ts';
import { lacks } from '../../support/tools.js';

test.skipIf(lacksToolsFor(TARGETS.x86) || lacks('nasm'))(
  'a course’s functions run as they do when nasm assembles them',
  () => {
    const listing = readFileSync('test/fixtures/listings/course.asm', 'utf8');
    const rng = new Rng(3);
    const calls = /^global (.*)/m
      .exec(listing)[1]
      .split(', ')
      .flatMap((name) =>
        range(4).map(() => ({ name, a: edgeWord(rng), b: edgeWord(rng), buffer: edgeBuffer(rng) })),
      );
    expect(differences(TARGETS.x86, listing, calls, 'nasm')).toEqual([]);
  },
);
