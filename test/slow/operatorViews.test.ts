import { expect, test } from 'vitest';
import { CATALOGUE, DESIGNS } from '../../src/engine/operators/catalogue.ts';
import { gallery } from '../../src/present/operators/gallery.ts';
import { PRESENTATIONS } from '../../src/present/operators/presentations.ts';
import { DEFAULT_OPERATORS } from '../../src/present/operators/setup.ts';
import { catalogueEntryView } from '../../src/present/operators/view.ts';
import { shapesAt } from '../support/figures.ts';

function viewOf(unit, edit) {
  const { value, problems } = catalogueEntryView({ ...DEFAULT_OPERATORS, unit, ...edit });
  return { ...value, problems };
}
const lastSentence = (unit, edit) => viewOf(unit, edit).figure.steps.at(-1).sentence;

function expectDrawable({ figure, problems }, what) {
  expect(problems, what).toEqual([]);
  const shapes = shapesAt(figure, [0, 1, Infinity]);
  expect(JSON.stringify([figure.steps.map(({ sentence }) => sentence), shapes]), what).not.toMatch(
    /undefined|NaN|null|\[object/,
  );
}

test.each(CATALOGUE)('$id draws in each of its views and examples', ({ id }) => {
  for (const view of viewOf(id).views) expectDrawable(viewOf(id, { view, traced: 5 }), view);
  for (const { title, edit } of viewOf(id).examples) expectDrawable(viewOf(id, edit), title);
});

test.each(['khan-adder-select', 'khan-multiplier-16', 'borrow-save-fsm', 'soft-au-3'])(
  '%s opens down to gates that can be forced',
  (unit) => {
    let [edit, depth] = [{ view: 'blocks' }, 0];
    for (; !edit.forced; depth++) {
      const view = viewOf(unit, edit);
      expectDrawable(view, edit.path);
      edit = { ...edit, ...view.figure.panels[0][0].nodes.findLast(({ action }) => action).action.edit };
    }
    const view = viewOf(unit, edit);
    expect([
      depth > 1,
      view.problems,
      view.figure.panels[0][0].nodes.filter(({ isForced }) => isForced).length,
    ]).toEqual([true, [], 1]);
  },
);

test.each([
  ['khan-adder', { forced: 'Ctrl0=1' }, 'Lane 1 is wrong: 5 + 3 gives 9, and should give 8.'],
  ['khan-adder', { forced: 'Adder/Bits 3 to 0/Full adder 0#4=1' }, '200 + 100 gives 46, and should give 44'],
  ['khan-adder', { traced: 19 }, 'wired to bits 16 to 19 of a and bits 16 to 19 of b'],
  ['khan-adder', { traced: 19, size: 10 }, 'wired to bits 10 to 19 of a'],
  ['khan-adder', { traced: 38, size: 12 }, 'no operand bit reaches bit 38'],
  ['khan-adder', { sign: 'signed' }, '(−56) + 100 gives 44'],
  ['khan-sad', { traced: 0 }, 'wired to bits 0 to 39 of a'],
])('%s with %j says what happened', (unit, edit, words) => {
  expect(lastSentence(unit, edit)).toContain(words);
});

test.each([
  ['khan-adder', { a: '0x10000000000' }, 'a', /does not fit in 40 bits/],
  ['khan-adder', { b: '1 256' }, 'b', /256 does not fit/],
  ['khan-adder', { b: '1 2 3 4 5 6' }, 'b', /6 numbers here, for 5 lanes/],
  ['khan-adder', { size: 9 }, 'size', /no 9-bit lanes. It has 8, 10, 12, 16 or 40/],
  ['khan-adder', { forced: 'Ctrl9=1' }, 'forced', /no gate called/],
  ['khan-sad', { size: 40 }, 'size', /no 40-bit lanes/],
  ['khan-operator', { words: '1 2\nSAD.U/40 1 2' }, 'words', /no 40-bit form/],
  ['khan-operator', { words: 'DIFF.U 1 2' }, 'words', /no opcode called/],
  ['khan-operator', { words: '1 2\n'.repeat(65) }, 'words', /limit of 64/],
  ['borrow-save-adder', { a: 'T'.repeat(41) }, 'a', /41 digits/],
  ['soft-adder', { a: '0 64' }, 'a', /Lane 0 holds 64, which uses its guard bit.*−64 to 63/],
  ['no-such-unit', {}, 'unit', /no unit called/],
])('bad input %# gets a message at its field', (unit, edit, field, message) => {
  expect(viewOf(unit, edit).problems).toMatchObject([{ field, message: expect.stringMatching(message) }]);
});

test.each([
  [
    'haynes-fabric',
    { words: '0,0 2x2 uu 1 1\n1,1 2x1 uu 1 1' },
    /The 8 × 4 at 1,1 overlaps the 8 × 8 at 0,0/,
  ],
  ['haynes-fabric', { forced: 'Cl of 1,0=0' }, /Cr of 0,0 is 1, but Cl of 1,0 is 0/],
  ['haynes-fabric', { forced: 'Ct of 0,0=1' }, /links off the grid/],
  ['haynes-fabric', { forced: 'Ma of 0,0=1' }, /only the last column/],
  ['haynes-booth-mac', { signs: 'su' }, /unsigned b needs the extra row/],
])('%s with %j is explained on its picture', (unit, edit, warning) =>
  expect(viewOf(unit, edit).figure.warning).toMatch(warning),
);

test.each([
  ['3,0 2x1 uu 1 1', /not lie on the grid/],
  ['0,0 1x1 uu 16 1', /16 does not fit/],
  ['0,0 1x1 1 1', /Write a corner/],
])('the fabric refuses “%s” at its line', (line, message) => {
  expect(viewOf('haynes-fabric', { words: `0,3 1x1 uu 1 1\n${line}` }).problems).toMatchObject([
    { field: 'words', line: 2, message: expect.stringMatching(message) },
  ]);
});

test('the comparison counts the products of each design', () => {
  const [rows] = viewOf('multipliers-compared').figure.panels[0][0].frames;
  expect(
    Object.fromEntries(
      rows.map(({ name, cells }) => [
        name,
        cells
          .slice(0, 5)
          .map((cell) => cell?.text ?? 0)
          .join(' '),
      ]),
    ),
  ).toMatchObject({
    'Khan: shared array, 40 bits': '5 5 3 2 1',
    'Haynes: flexible array blocks': '16 4 1 1 0',
    'Perri: four of 32 × 9': '4 4 2 2 1',
    'Perri: two of 16 × 17': '2 2 2 2 0.5',
    'Venkateswara: fixed width': '2 1 0 0 0',
    'Wang: DSP block': '16 16 8 8 0',
  });
});

test('every design is reached from the gallery, in one way', () => {
  const { cards, studies } = gallery();
  const reached = [
    ...cards.flatMap(({ id }) => viewOf(id).designs),
    ...studies.flatMap(({ designs }) => designs),
  ];
  expect(reached.map(({ id }) => id).sort()).toEqual(DESIGNS.map(([{ id }]) => id).sort());
});

test('a link that has the former name of a block still opens it, with its forced gate', () => {
  const { figure, problems } = viewOf('soft-adder', {
    view: 'blocks',
    path: 'Mend the top bits',
    forced: 'Mend the top bits#0=1',
  });
  expect([problems, figure.panels[0][0].path]).toEqual([[], 'Correct the top bits']);
});

test('every presentation belongs to a unit or a study', () => {
  expect(CATALOGUE.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(PRESENTATIONS)));
});
