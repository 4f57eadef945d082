import { expect, test } from 'vitest';
import { CHECKS } from '../../../../src/engine/papers/checks.ts';
import { PAPERS } from '../../../../src/engine/papers/papers.ts';

for (const { paper, label, printed, misprint, compute } of CHECKS) {
  test(`${PAPERS[paper].citation}: ${label}`, () => {
    expect(compute()).toBe(misprint?.corrected ?? printed);
  });
}
