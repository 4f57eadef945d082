import { expect, test } from 'vitest';
import { CHECKS } from '../../../../src/engine/papers/checks.ts';
import { checkFigure } from '../../../../src/engine/papers/figures.ts';
import { PAPERS, verdictOf } from '../../../../src/engine/papers/papers.ts';

for (const { paper, label, printed, misprint, difference, compute } of CHECKS) {
  test(`${PAPERS[paper].citation}: ${label}`, () => {
    expect(compute()).toBe(misprint?.corrected ?? difference?.ours ?? printed);
  });
}

test('only a reproduced figure that equals the printed one agrees with the paper', () => {
  const outcomes = [
    { kind: 'reproduced' },
    { kind: 'reproduced', printed: '2' },
    { kind: 'reproduced', printed: '2', misprint: { corrected: '1' } },
    { kind: 'reproduced', printed: '2', difference: { ours: '1' } },
    { kind: 'derived' },
    { kind: 'arithmetic' },
    { kind: 'fitted' },
  ].map((fields) => checkFigure({ printed: '1', compute: () => '1', ...fields }));
  expect(outcomes.map(({ agreesWithPaper }) => Number(agreesWithPaper))).toEqual([1, 0, 0, 0, 0, 0, 0]);
  expect(outcomes.map(({ holds }) => Number(holds))).toEqual([1, 0, 1, 1, 1, 1, 1]);
  expect(outcomes.map(verdictOf).filter((words) => /agrees/i.test(words))).toHaveLength(1);
});

test('a fitted check says what was fitted, and a value that is not printed is never reproduced', () => {
  expect(CHECKS.filter(({ kind, note }) => kind === 'fitted' && !note)).toEqual([]);
  expect(
    CHECKS.filter(({ kind, derived, misprint }) => derived && (kind === 'reproduced' || misprint)),
  ).toEqual([]);
});
