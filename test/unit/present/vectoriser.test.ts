import { expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { BitloomError } from '../../../src/engine/errors.ts';
import { toEnd } from '../../../src/engine/turns.ts';
import { compileArrays } from '../../../src/engine/vectoriser/compile.ts';
import { parseDescription } from '../../../src/engine/vectoriser/description.ts';
import { programFor } from '../../../src/engine/vectoriser/running.ts';
import { parseSource } from '../../../src/engine/vectoriser/source.ts';
import { DESCRIPTIONS } from '../../../src/engine/vectoriser/targets.ts';
import { DEFAULT_VECTORISER } from '../../../src/present/vectoriser/setup.ts';
import { vectoriserView } from '../../../src/present/vectoriser/view.ts';
import { shapesAt } from '../../support/figures.ts';
import { count } from '../../support/reference.ts';

const viewOf = (edit) => toEnd(vectoriserView({ ...DEFAULT_VECTORISER, ...edit }));

function damaged(rng, text) {
  const words = text.split(/(\W)/);
  for (const _ of count(rng.between(1, 3)))
    words.splice(
      rng.between(0, words.length - 1),
      rng.between(0, 2),
      rng.pick([...words, 'constructor', '__proto__', '(', '/*', '1e9', '😀']),
    );
  return words.join('');
}

test.each([
  ['source', parseSource, programFor('(v1 +: 4) * v2', 9, '0..255'), 1500],
  ['description', parseDescription, DESCRIPTIONS[486], 300],
])('a damaged %s gives only a BitloomError, and never breaks the page', (field, parse, text, runs) => {
  const rng = new Rng(runs);
  let refused = 0;
  for (const own of count(runs).map(() => damaged(rng, text))) {
    try {
      parse(own);
    } catch (error) {
      expect(error, own).toBeInstanceOf(BitloomError);
      expect(error.line).toBeGreaterThan(0);
      refused++;
      continue;
    }
    const { value, problems } = viewOf({ [field]: own });
    expect(value.figure ?? problems[0]).toBeDefined();
  }
  expect(refused).toBeGreaterThan(runs / 2);
  expect(refused).toBeLessThan(runs);
});

const edited = (from, to) => ({ description: DESCRIPTIONS.mmx.replace(from, to) });

test.each([
  [{ source: programFor('v1 + v4', 8, 'byte') }, 'source', 5, /“v4” is not declared/],
  [{ source: programFor('v1 + 256', 8, 'byte') }, 'source', 5, /0 to 255/],
  [{ source: programFor('v1 / v2', 8, 'byte') }, 'source', 5, /Only reals/],
  [{ source: programFor('v1 + v2', 8, 'real') }, 'source', 5, /on ieee32. Reals need sse/],
  [{ source: programFor('v1 / v2', 8, 'real'), target: '3dnow' }, 'source', 5, /does \/ on ieee32/],
  [{ source: programFor('v1', 20000, 'byte') }, 'source', 2, /frame has 32,768/],
  [{ source: programFor(`${'('.repeat(500)}v1`, 8, 'byte') }, 'source', 5, /nested 40 deep/],
  [{ off: 'PADDQ' }, 'off', undefined, /no instruction pattern called “PADDQ”/],
  [edited('means[AL|', 'means[AH|'), 'description', 15, /“AH” is not declared/],
  [
    edited('means[indexed|based]', 'means[place|based]'),
    'description',
    expect.any(Number),
    /recurses for ever/,
  ],
  [
    edited('r := (integer)^(a)', 'r := (integer)^(r)'),
    'description',
    expect.any(Number),
    /recurses for ever/,
  ],
  [edited("'paddb '", "'paddz '"), 'description', undefined, /does not run, at “paddz/],
])('bad input %# gets a message at its place', (edit, field, line, message) => {
  const [problem] = viewOf(edit).problems;
  expect([problem.field, problem.line]).toEqual([field, line]);
  expect(problem.message).toMatch(message);
});

test('the matcher follows its description: a pattern can be switched off, or made to lie', () => {
  expect(viewOf({ off: 'paddub' }).value.figure.steps.at(-1).sentence).toContain(
    'No pattern does + on uint8 vector(8). All 21 go through the scalar loop. It runs in 107',
  );
  expect(viewOf(edited("'paddb '", "'psubb '")).value.figure.warning).toContain('element 0 of v3');
  expect(toEnd(compileArrays(programFor('v3 + v1', 3, 'byte'), DESCRIPTIONS[486])).lines).toContain(
    'add [esi+ebp-24],al',
  );
});

test('the first steps show the statement as written, folded and shared', () => {
  const source = 'program p; var a, b, c: array[1..16] of byte; begin a := (b + c) + (b + c) + (1 + 2) end.';
  const description = JSON.stringify(viewOf({ source }).value.figure.steps.slice(0, 3));
  expect(description).toMatch(/read as a tree.*folded.* \+ 3.*computed once/);
});

test.each(viewOf().value.examples)('“$title” is drawn in both views', ({ edit }) => {
  for (const view of ['matching', 'running']) {
    const {
      value: { figure },
      problems,
    } = viewOf({ ...edit, view });
    expect([problems, figure?.warning]).toEqual([[], undefined]);
    expect(JSON.stringify([figure.steps, shapesAt(figure, [0, Infinity])])).not.toMatch(/NaN|undefined|null/);
  }
});
