import { describe, expect, test } from 'vitest';
import { PAPERS, paperExperiments } from '../../src/engine/index.ts';
import { EXPERIMENTS, runExperiment } from '../../src/engine/papers/experiments.ts';
import { toEnd } from '../../src/engine/turns.ts';

/** An experiment throws if one of its programs or circuits differs from its plain reference. */

const defaults = paperExperiments();
const valuesOf = ({ charts }) => charts.map(({ rows }) => rows.map(({ value }) => value));

test('each paper has one experiment, with the promised fields', () => {
  expect(defaults.map(({ paper }) => paper)).toEqual(Object.keys(PAPERS));
  const text = expect.stringMatching(/\w/);
  for (const result of defaults)
    expect(result).toMatchObject({
      claim: text,
      printed: text,
      measured: text,
      link: `#/papers?paper=${result.paper}`,
    });
  expect(structuredClone(defaults)).toEqual(defaults);
});

describe.each(EXPERIMENTS)('$paper', (experiment) => {
  const base = defaults.find(({ paper }) => paper === experiment.paper);

  test.each(Object.entries(experiment.controls))(
    'gives right results at every %s, and its figures change',
    (name, { options }) => {
      const others = options.slice(1).map(({ value }) => toEnd(runExperiment(experiment, { [name]: value })));
      for (const result of [base, ...others]) {
        expect(result.verified).toBeGreaterThan(1);
        expect(result.charts.flatMap(({ rows }) => rows).some(({ isProposed }) => isProposed)).toBe(true);
        expect(
          valuesOf(result)
            .flat()
            .every((value) => value > 0 && value < Infinity),
        ).toBe(true);
        expect([result.measured, result.reason].join()).not.toMatch(/NaN|undefined|Infinity/);
      }
      expect(others.map(valuesOf)).not.toEqual(others.map(() => valuesOf(base)));
    },
  );
});
