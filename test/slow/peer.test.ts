import { expect, test } from 'vitest';
import { exportCode } from '../../src/engine/index.ts';
import { PEER_CASES } from '../support/peerCases.js';

test.each(['portable', 'bmi2'])(
  '%s code is never longer than calcperm’s, and 15% shorter in total',
  { timeout: 300_000 },
  (target) => {
    const rows = PEER_CASES.map(({ name, gather, peer }) => ({
      name,
      peer: peer[target],
      ours: exportCode(gather, { language: 'c', target }).operations,
    }));
    const total = (column) => rows.reduce((sum, row) => sum + row[column], 0);
    expect(rows.filter(({ ours, peer }) => ours > peer)).toEqual([]);
    expect(total('ours')).toBeLessThanOrEqual(0.85 * total('peer'));
  },
);
