import { expect } from 'vitest';
import { readWiring } from '../../src/engine/index.ts';

/** Requests as sorted text, such as "0>3 1>2". */
export function written(requests) {
  return requests
    .toSorted((one, other) => one[0] - other[0] || one[1] - other[1])
    .map(([from, to]) => `${from}>${to}`)
    .join(' ');
}

/** Every reading of a text, the likeliest first. */
export function readingsOf(text, options) {
  const { others, ...likeliest } = readWiring(text, options);
  return [likeliest, ...others];
}

export const requestsIn = (text, options) =>
  readingsOf(text, options).map(({ requests }) => written(requests));
export const gathersIn = (text, options) => readingsOf(text, options).map(({ gather }) => gather);

export function expectRefusal(text, message, line, column, options) {
  expect(() => readWiring(text, options)).toThrow(
    expect.objectContaining({ name: 'BitloomError', message: expect.stringMatching(message), line, column }),
  );
}
