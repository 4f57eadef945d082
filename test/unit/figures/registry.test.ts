import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { imageOf, lastStepOf, momentAt, pictureOf } from '../../../src/figures/picture.ts';
import { KINDS, kindOf } from '../../../src/figures/registry.ts';
import { exampleFigures } from '../../support/exampleFigures.ts';
import { AREA } from '../../support/figures.ts';

const examples = await exampleFigures();

test('every folder of figures is a kind, and every kind has an example', () => {
  const folders = readdirSync('src/figures').filter((name) => !name.includes('.'));
  expect(Object.keys(KINDS).sort()).toEqual(folders.sort());
  expect([...examples.keys()].sort()).toEqual(folders);
});

describe.each([...examples])('%s', (_, figure) => {
  const kind = kindOf(figure);
  const picture = pictureOf(kind, figure);
  const steps = [0, Math.min(lastStepOf(picture), 99)];

  test('draws on a desktop, on a phone and on paper', () => {
    for (const step of steps) {
      const onScreens = [AREA, { ...AREA, width: 360, height: 420 }].map((area) => {
        const { still, moving } = kind.draw(figure, area);
        return [...still(momentAt(step)), ...(moving?.(momentAt(step), 0.5) ?? [])];
      });
      for (const shapes of [...onScreens, imageOf(picture, step).shapes]) {
        expect(shapes.length).toBeGreaterThan(0);
        expect(JSON.stringify(shapes)).not.toMatch(/NaN|null|undefined/);
      }
    }
  });

  test('has a table view whose rows fit its headings', () => {
    for (const step of steps) {
      const tables = kind.tables(figure, momentAt(step));
      expect(tables.length).toBeGreaterThan(0);
      for (const { caption, rows } of tables) {
        expect(caption).toBeTypeOf('string');
        expect(rows.filter(({ length }) => length > rows[0].length)).toEqual([]);
        expect(rows.flat().filter((cell) => typeof cell !== 'string')).toEqual([]);
      }
    }
  });
});
