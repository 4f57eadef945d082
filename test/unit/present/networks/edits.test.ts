import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NETWORK_IDS } from '../../../../src/engine/networks/networks.ts';
import { TOPOLOGY_IDS } from '../../../../src/engine/networks/options.ts';
import { CIPHER_TABLES, PATTERNS } from '../../../../src/engine/permutation/catalogue.ts';
import { shownStates } from '../../../../src/figures/network/states.ts';
import { routeSetup } from '../../../../src/present/networks/configure.ts';
import { editNetwork } from '../../../../src/present/networks/edits.ts';
import { COURSE_EXAMPLES } from '../../../../src/present/networks/examples.ts';
import { DEFAULT_SETUP, MODES, WIDTHS } from '../../../../src/present/networks/setup.ts';
import { viewNetwork } from '../../../../src/present/networks/view.ts';
import { WORD_SETUP } from '../../../support/networkSetups.ts';
import { simulate } from '../../../support/reference.ts';

function edited(changes, ...edits) {
  const start = { ...WORD_SETUP, ...changes };
  return edits.reduce((setup, edit) => Object.assign(setup, editNetwork(setup, edit)), start);
}

const toggle = (stage, index) => ({ type: 'toggle-switch', stage, index });

function controlsOf(setup) {
  const { sections, outputs } = viewNetwork(setup).value.trace.diagram;
  const stages = sections.map((stage) => ({
    ...stage.shape,
    swaps: shownStates(stage).map((state) => Number(state === 'cross')),
  }));
  return { stages, outputs };
}

test.each(NETWORK_IDS)('a click on %s changes that one switch, and the text follows', (network) => {
  // Baseline blocks the identity, and passes bit reversal.
  const start = { network, perm: network === 'baseline' ? '0 4 2 6 1 5 3 7' : '0 1 2 3 4 5 6 7' };
  const before = controlsOf(edited(start)).stages;
  const after = controlsOf(edited(start, toggle(0, 1), toggle(2, 3)));
  before[0].swaps[1] ^= 1;
  before[2].swaps[3] ^= 1;

  expect(after.stages).toEqual(before);
  expect(after.outputs).toEqual(simulate(network, before));
});

test('a switch that Waksman lacks cannot be set', () => {
  expect(editNetwork(edited({ network: 'waksman' }), toggle(0, 0))).toEqual({});
});

test('hand-set switches give way when the text no longer matches them', () => {
  expect(routeSetup({ ...edited({}, toggle(0, 0)), perm: '1 0 2 3 4 5 6 7' }).isHandSet).toBe(false);
});

test.each(['benes', 'omega-flip'])(
  'on %s, subwords switch whole unless the click is inside one',
  (network) => {
    const setup = { network, perm: '0,1,2,3', subword: 2 };
    expect(edited(setup, toggle(0, 1))).toMatchObject({ perm: '2,1,0,3', subword: 2 });
    expect(edited(setup, toggle(2, 0))).toMatchObject({ perm: '1,0,2,3,4,5,6,7', subword: 1 });
  },
);

test('edits keep the user’s notation and counting', () => {
  const swap = { type: 'swap-outputs', first: 0, second: 1 };
  expect(edited({ perm: 'wxyz -> wxyz' }, swap).perm).toBe('wxyz -> wxzy');
  expect(edited({ perm: '1 2 3 4', order: 'msb' }, swap).perm).toBe('1,2,4,3');
  expect(edited({ perm: '2 3 1' }, { type: 'invert' }).perm).toBe('3,1,2');
});

test('padding joins the list only once it moves', () => {
  expect(edited({ perm: '0 1 2' }, { type: 'swap-outputs', first: 0, second: 1 }).perm).toBe('1,0,2');
  expect(edited({ perm: '0 1 2' }, { type: 'swap-outputs', first: 0, second: 3 }).perm).toBe('3,1,2,0');
});

test('a pattern stays itself at a new size, and anything else is padded', () => {
  expect(edited({ perm: '3 2 1 0' }, { type: 'resize', width: 8 }).perm).toBe('7,6,5,4,3,2,1,0');
  expect(edited({ perm: '1 0 2 3' }, { type: 'resize', width: 8 }).perm).toBe('1,0,2,3,4,5,6,7');
});

test('the shown seed reproduces a shuffle', () => {
  const { perm, seed } = edited({}, { type: 'shuffle' }, { type: 'shuffle' });
  expect(edited({ seed }, { type: 'reshuffle' }).perm).toBe(perm);
});

test('a byte swap keeps the width of a word of subwords', () => {
  const setup = edited(
    { perm: '0,1,2,3', subword: 8, labels: 'value', value: '11223344' },
    { type: 'example', id: 'byte-swap' },
  );
  expect(viewNetwork(setup).value.trace.result).toBe('0x44332211');
});

test('an example opens while the text is unreadable', () => {
  const setup = edited({ perm: '0 ? !' }, { type: 'example', id: 'reverse' });
  expect(routeSetup(setup).outputs).toEqual([7, 6, 5, 4, 3, 2, 1, 0]);
});

test('no run of edits leaves a setup that cannot be traced', () => {
  const position = fc.nat(15);
  const edit = fc.oneof(
    fc.record({ type: fc.constant('toggle-switch'), stage: fc.nat(7), index: fc.nat(7) }),
    fc.record({ type: fc.constant('swap-outputs'), first: position, second: position }),
    fc.record({ type: fc.constantFrom('invert', 'shuffle') }),
    fc.record({ type: fc.constant('resize'), width: fc.constantFrom(...WIDTHS) }),
    fc.record({ type: fc.constant('base'), base: fc.constantFrom('binary', 'hex', 'unsigned', 'signed') }),
    fc.record({
      type: fc.constant('example'),
      id: fc.constantFrom(...[...PATTERNS, ...CIPHER_TABLES].map(({ id }) => id)),
    }),
  );
  fc.assert(
    fc.property(fc.constantFrom(...NETWORK_IDS), fc.array(edit, { maxLength: 8 }), (network, edits) => {
      expect(viewNetwork(edited({ network, labels: 'value' }, ...edits)).ok).toBe(true);
    }),
  );
});

test('a switch of a blocked network leaves the permutation alone', () => {
  expect(editNetwork(edited({ network: 'butterfly', perm: '0 2 1 3' }), toggle(0, 1))).toEqual({});
});

test('a value that is too wide is kept, and its low bits are played with a warning', () => {
  const setup = edited({ labels: 'value', value: '0x123456ABCD132536' }, { type: 'invert' });
  const { ok, value, problems } = viewNetwork(setup);
  expect([ok, setup.value, value.trace.words[0]]).toEqual([true, '0x123456ABCD132536', '0x36']);
  expect(problems).toEqual([{ field: 'value', message: expect.stringContaining('low 8 bits') }]);
  expect(edited(setup, { type: 'base', base: 'unsigned' }).value).toBe(String(0x123456abcd132536n));
});

const onCourse = (changes, ...edits) => edited({ ...DEFAULT_SETUP, ...changes }, ...edits);
const connect = (source, destination) => ({ type: 'connect', source, destination });

test('requests are added by clicks, in order, and a second click takes one away', () => {
  const setup = onCourse({}, { type: 'clear' }, connect(5, 2), connect(1, 3), connect(5, 7));
  expect(setup.perm).toBe('5->2, 1->3, 5->7');
  expect(edited(setup, connect(1, 3), connect(0, 2)).perm).toBe('5->7, 0->2');
});

test('a network keeps its size when it is cleared and filled by clicks', () => {
  const setup = onCourse({ perm: '3 2 1 0' }, { type: 'clear' }, connect(1, 0));
  expect(routeSetup(setup)).toMatchObject({ spec: { width: 4 }, requests: [[1, 0]] });
});

test('a click on a whole permutation keeps it one, in the user’s notation', () => {
  expect(onCourse({ perm: '(0 1)(2)(3)' }, connect(0, 2)).perm).toBe('(0 2 1)(3)');
});

test('a larger network leaves requests as they are written, with its further ports idle', () => {
  const setup = onCourse({ perm: '0->1, 1->2, 2->0' }, { type: 'resize', width: 16 });
  expect(routeSetup(setup).outputs).toEqual([2, 0, 1, ...new Array(13).fill(-2)]);
});

test('another size keeps a text that cannot be read', () => {
  expect(onCourse({ perm: '0->1, 2->' }, { type: 'resize', width: 16 }).perm).toBe('0->1, 2->');
});

test('each other setting differs from the one before, and gives the same permutation', () => {
  let setup = onCourse({});
  const seen = new Set();
  for (let turn = 0; turn < 4; turn++) {
    const { messages } = viewNetwork(setup).value.trace.diagram;
    expect(messages.map(({ track }) => track.at(-1))).toEqual([4, 7, 1, 0, 2, 6, 3, 5]);
    seen.add(JSON.stringify(messages));
    setup = edited(setup, { type: 'another-setting' });
  }
  expect(seen.size).toBe(4);
});

test('on any network, no run of clicks leaves a setup that cannot be shown', () => {
  const port = fc.nat(9);
  const edit = fc.oneof(
    fc.record({
      type: fc.constantFrom('toggle-switch', 'set-by-hand', 'toggle-fault'),
      stage: fc.nat(4),
      index: fc.nat(3),
    }),
    fc.record({ type: fc.constant('connect'), source: port, destination: port }),
    fc.record({ type: fc.constant('swap-outputs'), first: port, second: port }),
    fc.record({ type: fc.constantFrom('invert', 'shuffle', 'clear', 'another-setting') }),
    fc.record({
      type: fc.constant('example'),
      id: fc.constantFrom(...[...COURSE_EXAMPLES, ...PATTERNS].map(({ id }) => id)),
    }),
  );
  const start = fc.record({
    network: fc.constantFrom(...TOPOLOGY_IDS),
    mode: fc.constantFrom(...MODES),
    subword: fc.constantFrom(1, 1, 2),
  });
  fc.assert(
    fc.property(start, fc.array(edit, { maxLength: 8 }), (changes, edits) => {
      expect(viewNetwork(onCourse(changes, ...edits)).problems).toEqual([]);
    }),
  );
});
