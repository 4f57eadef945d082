import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { attempt } from '../../../../../src/engine/errors.ts';
import { readWiring } from '../../../../../src/engine/index.ts';
import { readingsOf, written } from '../../../../support/wirings.ts';

/** Texts of the kinds that public code and course problems have. The expected readings are model-labelled. */
const CASES = readFileSync('test/fixtures/wirings.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const casesTo = (outcome) => CASES.filter((own) => own.expect === outcome);

function compared({ text, options, gather, requests }) {
  const shown = (reading) => (gather ? reading.gather.join() : written(reading.requests));
  return [readingsOf(text, options).map(shown), shown({ gather, requests })];
}

test.each(casesTo('read'))('$kind has one reading', (own) => {
  const [found, wanted] = compared(own);
  expect(found).toEqual([wanted]);
});

test.each(casesTo('read-or-ask'))('$kind has its reading first', (own) => {
  const [found, wanted] = compared(own);
  expect(found[0]).toEqual(wanted);
});

test.each(casesTo('ask'))('$kind is refused, or has several readings', ({ text }) => {
  const { ok, value } = attempt('text', () => readWiring(text));
  expect(!ok || value.others.length > 0).toBe(true);
});

test.each(casesTo('code'))('$kind is read by running it', ({ text, gather }) => {
  expect(readWiring(text)).toMatchObject({ gather, others: [] });
  expect(() => readWiring(text.replace('|', '*'))).toThrow(/read as C, but/);
});
