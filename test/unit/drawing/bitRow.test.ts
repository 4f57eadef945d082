import { expect, test } from 'vitest';
import { cellCentre, cellShapes, cellTarget, stripShapes } from '../../../src/drawing/bitRow.ts';

const STRIP = { right: 100, middle: 20, pitch: 20, height: 20, magnification: 1 };
const cellsOf = (texts) => texts.map((text) => ({ text }));
const labelsIn = (shapes) => shapes.filter(({ kind }) => kind === 'label');

test('cell 0 is on the right, and a button covers its cell', () => {
  expect([0, 3].map((cell) => cellCentre(STRIP, cell).x)).toEqual([90, 30]);
  expect(cellTarget(STRIP, 1)).toEqual({ centre: { x: 70, y: 20 }, width: 20, height: 20 });
});

test('digits of one colour are one label, with gaps for the others', () => {
  const labels = labelsIn(stripShapes(STRIP, cellsOf(['1', '1', '0', '1']), () => 'control'));
  expect(labels.map(({ text, at, pitch }) => [text.replaceAll('\u00a0', '.'), at.x, pitch])).toEqual([
    ['1.11', 30, 20],
    ['.0..', 30, 20],
  ]);
});

test('wider cells keep a label each', () => {
  expect(labelsIn(stripShapes(STRIP, cellsOf(['FF', '0']), () => 'solid')).map(({ text }) => text)).toEqual([
    'FF',
    '0',
  ]);
});

test('a label that is too small to read waits for the zoom', () => {
  const labelsAt = (magnification) =>
    labelsIn(cellShapes({ ...STRIP, pitch: 4, magnification }, { x: 0, y: 0 }, { text: '1' }, 'solid'));
  expect([labelsAt(1).length, labelsAt(2).length]).toEqual([0, 1]);
});

test('a cell that is off or not yet known does not show its digit', () => {
  for (const look of ['off', 'pending'])
    expect(labelsIn(cellShapes(STRIP, { x: 0, y: 0 }, { text: '1' }, look))).toEqual([]);
});
