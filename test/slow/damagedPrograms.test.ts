import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exampleSource } from '../../src/engine/assembler/forms.ts';
import { DIALECTS } from '../../src/engine/dialects/dialects.ts';
import { openSession } from '../support/session.ts';

test.each(DIALECTS)('fuzzing $id yields only BitloomErrors', (dialect) => {
  const lines = dialect.instructions.flatMap((instruction) => exampleSource(instruction).split('\n'));
  const directives = [
    ...dialect.cores.map(({ id }) => `.core ${id}`),
    '.issue 4',
    '.width 128',
    '.fetch 2',
    '.data 1 2',
  ];
  const junk = fc.constantFrom(
    ...',.=:()[]*+-#;| \n',
    'r1',
    'r63',
    'gs',
    'gc',
    '0',
    '64',
    '1e9',
    '0x',
    '9'.repeat(30),
    'ar.b1',
    'done',
    'constructor',
    '😀',
  );
  const damaged = fc
    .tuple(fc.constantFrom(...lines, ...directives), fc.nat(30), fc.nat(3), fc.option(junk, { freq: 2 }))
    .map(([line, at, cut, insert]) =>
      insert === null ? line : line.slice(0, at) + insert + line.slice(at + cut),
    );
  fc.assert(
    fc.property(fc.array(damaged, { maxLength: 4 }), (parts) => {
      const { value: session, problems } = openSession({
        isa: dialect.id,
        source: parts.join('\n'),
        inputs: 'r1 = abcdefgh',
        maxSteps: 20,
      });
      const outcome = !session
        ? problems[0].message
        : session.view({ step: 9, shownAs: 'letters', lane: 8, breakpoints: [] }, () => false).instruction
            ?.sentence;
      expect(outcome ?? '').not.toMatch(/undefined|NaN/);
    }),
    { numRuns: 3000 },
  );
});
