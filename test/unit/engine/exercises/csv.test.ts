import { expect, test } from 'vitest';
import { marksAsCsv } from '../../../../src/engine/index.ts';

test.each([
  ['=1+1', "'=1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' -2', "' -2"],
  ['a;=1', '"a;\'=1"'],
  ['x,"y"\n+z', '"x,""y""\n\'+z"'],
  ['a-b', 'a-b'],
])('the name %j stays text in a spreadsheet', (name, cell) => {
  const csv = marksAsCsv([{ file: 'f', name, score: 0, total: 0, verdicts: [], problems: [] }]);
  expect(csv).toBe(`file,name,score,total,problems\r\nf,${cell},0,0,\r\n`);
});
