import { expect, test } from 'vitest';
import { attempt, BitloomError, errorIn, inField, placeIn } from '../../../src/engine/errors.ts';

function refuse(error) {
  return () => {
    throw error;
  };
}

test('a place counts lines and columns from 1, whatever ends the lines', () => {
  expect(placeIn('ab\r\ncd\ref', 8, 1)).toEqual({ line: 3, column: 2, offset: 8, length: 1 });
});

test('a mistake becomes plain data, with its place', () => {
  const { ok, problems } = attempt('perm', refuse(new BitloomError('No.', placeIn('a b', 2, 1))));
  expect([ok, problems]).toEqual([
    false,
    [{ field: 'perm', message: 'No.', line: 1, column: 3, offset: 2, length: 1 }],
  ]);
});

test('the innermost field is the one that is named', () => {
  const fieldOf = (error) => attempt('outer', () => inField('inner', refuse(error))).problems[0].field;
  expect([new BitloomError('No.'), errorIn('own', 'No.')].map(fieldOf)).toEqual(['inner', 'own']);
});

test('every mistake in a text is reported', () => {
  const all = [new BitloomError('One.'), new BitloomError('Two.')];
  const { problems } = attempt('source', refuse(Object.assign(all[0], { all })));
  expect(problems.map(({ message }) => message)).toEqual(['One.', 'Two.']);
});

test('a bug is not blamed on the input', () => {
  expect(() => attempt('perm', refuse(new TypeError('a bug')))).toThrow(TypeError);
});
