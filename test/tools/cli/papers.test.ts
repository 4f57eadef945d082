import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PAPERS } from '../../../src/engine/index.ts';

test('every paper’s figures are listed, and a misprint holds against its correction', () => {
  const { status, stdout } = spawnSync('node', ['dist/lib/cli/main.js', 'papers', '--json'], {
    encoding: 'utf8',
  });
  const figures = JSON.parse(stdout);
  expect(status).toBe(0);
  expect([...new Set(figures.map(({ paper }) => paper))]).toEqual(Object.keys(PAPERS));
  const text = expect.any(String);
  for (const figure of figures)
    expect(figure).toMatchObject({ label: text, printed: text, computed: text, holds: true });
  expect(new Set(figures.map(({ kind }) => kind))).toEqual(
    new Set(['reproduced', 'derived', 'arithmetic', 'fitted']),
  );
  expect(figures).toContainEqual(
    expect.objectContaining({ printed: '60 60 -60 260', computed: '60 60 -60 -260' }),
  );
});

test('the experiments are printed with the paper’s result beside ours', () => {
  const { status, stdout } = spawnSync('node', ['dist/lib/cli/main.js', 'papers', '--experiments'], {
    encoding: 'utf8',
  });
  expect([status, stdout.match(/Quoted: .+\n +Measured: .+/g).length]).toEqual([
    0,
    Object.keys(PAPERS).length,
  ]);
}, 60_000);
