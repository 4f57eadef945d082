import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TOPOLOGY_IDS } from '../../../../src/engine/networks/options.ts';
import { settingWord } from '../../../../src/figures/network/describe.ts';
import { networkKind } from '../../../../src/figures/network/network.tsx';
import { momentAt } from '../../../../src/figures/picture.ts';
import { compareAll } from '../../../../src/present/networks/comparison.ts';
import { DEFAULT_SETUP, MODES } from '../../../../src/present/networks/setup.ts';
import { viewNetwork } from '../../../../src/present/networks/view.ts';

/** The expected values are those of course problems, worked out apart from Bitloom. */

const outcome = (changes) => viewNetwork({ ...DEFAULT_SETUP, ...changes });
const view = (changes) => outcome(changes).value;
const diagramOf = (changes) => view(changes).trace.diagram;
const columns = (changes) => diagramOf(changes).sections.map((stage) => settingWord(stage));
const sentences = (changes) => view(changes).trace.steps.map(({ sentence }) => sentence);
const BLOCKED = { network: 'omega', perm: '(0 6 4 7 3)(1 5)(2)' };

test('the page opens on a Beneš network of five stages, none of them idle', () => {
  expect(columns({})).toEqual(new Array(5).fill(expect.stringContaining('1')));
});

describe('omega', () => {
  test.each(['(0 7 6 4 2)(1 3)(5)', '0->7, 1->3, 2->0, 3->1, 4->2, 5->5, 6->4, 7->6'])(
    'passes %s',
    (perm) => {
      expect(columns({ network: 'omega', perm })).toEqual(['1000', '1110', '0001']);
    },
  );

  test('every conflict has its stage, its link and a step', () => {
    const { trace, facts } = view(BLOCKED);
    expect(trace.diagram.conflicts.map(({ stage, place, sources }) => [stage + 1, place, sources])).toEqual([
      [1, 'switch 0, lower output', '0 and 4'],
      [1, 'switch 3, upper output', '3 and 7'],
      [2, 'switch 1, lower output', '0 and 4'],
      [2, 'switch 2, upper output', '3 and 5'],
    ]);
    expect(trace.steps[4].sentence).toBe(
      'Conflict 4 of 4. In stage 2, 3→0 and 5→1 need the upper output of switch 2: their destinations, 000 and 001, both have 0 in bit 1.',
    );
    expect(facts.blocking.summary).toContain('2 passes, which is the fewest possible');
  });

  test('the passes are free of conflicts, and hold each request once', () => {
    const passes = [1, 2].map((pass) => diagramOf({ ...BLOCKED, pass }));
    expect(passes.flatMap(({ conflicts }) => conflicts)).toEqual([]);
    expect(passes.flatMap(({ messages }) => messages.map(({ source }) => source)).sort()).toEqual([
      0, 1, 2, 3, 4, 5, 6, 7,
    ]);
  });

  test('idle ports stay idle', () => {
    const { trace, facts } = view({ network: 'omega', perm: '000->111, 110->100' });
    expect([trace.diagram.messages.length, facts.blocking]).toEqual([2, undefined]);
    expect(columns({ network: 'omega', perm: '000->111, 110->100' })).toEqual(['1x0x', 'x1xx', 'xx01']);
  });

  test('one source reaches many through broadcast switches', () => {
    expect(columns({ network: 'omega', perm: '2->0, 2->5, 2->6' })).toEqual(['xxUx', '1Lxx', '0x10']);
  });

  test('both kinds of tag are read digit by digit', () => {
    const one = { network: 'omega', mode: 'solve', perm: '010->111' };
    expect(sentences(one)[1]).toBe(
      'Stage 1, switch 2, reads digit 2: 2→7 has 1 in 111, for the lower output. The setting is cross.',
    );
    expect(sentences({ ...one, tag: 'xor' })[0]).toContain('010 ⊕ 111 = 101');
    expect(sentences({ ...one, tag: 'xor' })[3]).toContain('has 0 in 101, for straight');
  });

  test('a faulty switch cuts off the pairs whose only path it is on', () => {
    const { facts } = view({ network: 'omega', perm: '0->1, 1->6', faults: '2.0' });
    expect(facts.faults.join(' ')).toBe(
      'Cut off: 0→1. 16 of the 64 pairs of a source and a destination have no path left: from 0, 2, 4 and 6 to 0, 1, 2 and 3.',
    );
  });
});

test.each(['omega', 'baseline', 'butterfly', 'inverse-butterfly', 'flip'])(
  'on %s, an XOR tag’s ones are the crossed switches',
  (network) => {
    fc.assert(
      fc.property(
        fc.nat(15),
        fc.nat(15),
        fc.constantFrom('yes', 'no'),
        (source, destination, firstShuffle) => {
          const perm = `ports 0 to 15: port ${source} to port ${destination}`;
          const { sections, messages } = diagramOf({
            network,
            perm,
            firstShuffle,
            ports: 16,
            labels: 'tags',
            tag: 'xor',
          });
          const digits = sections.map(({ tagDigit }) => messages[0].tag.at(-1 - tagDigit));
          expect(sections.map((stage) => settingWord(stage).replaceAll('x', ''))).toEqual(digits);
        },
      ),
    );
  },
);

describe('Beneš', () => {
  const cyclesOf = (changes) => {
    const { colourings, messages } = diagramOf({ mode: 'solve', direction: 'scatter', ...changes });
    return colourings[0].chains.map(({ links }) =>
      links.map(({ message, side }) => `${messages[message].source}${'ul'[side]}`).join(' '),
    );
  };

  test('each pairing has its own constraint graph, and a cycle can take its other colouring', () => {
    expect(cyclesOf({ pairing: 'halves', perm: '1 5 4 7 3 6 0 2' })).toEqual(['0u 1l 5u 7l 3u 4l', '2u 6l']);
    expect(cyclesOf({ pairing: 'halves', perm: '1 5 4 7 3 6 0 2', flips: '.2' })[1]).toBe('2l 6u');
    expect(cyclesOf({ perm: '0 7 6 5 4 3 2 1' })).toHaveLength(1);
  });

  test('it is built as 2, 4 and 8 ports', () => {
    const { sections } = diagramOf({ mode: 'build' });
    const switchesBy = (step) =>
      sections.flatMap(({ setAt }) => setAt).filter((added) => added <= step).length;
    expect([0, 3, 6].map(switchesBy)).toEqual([1, 6, 20]);
  });

  test('a student who routes by hand is told of a broken rule, and of success', () => {
    // 2→1 and 3→0 share their first and their last switch.
    expect(sentences({ mode: 'hand', hand: '.0..' })[0]).toContain('no rule is broken');
    expect(sentences({ mode: 'hand', hand: '.0..,,,,0...' })[0]).toMatch(/broken.*(2→1|3→0)/);
    expect(sentences({ mode: 'hand', hand: columns({}).join() })[0]).toContain(
      'every message reaches its destination',
    );
  });

  test('a faulty middle switch is gone round', () => {
    const { trace, facts } = view({ perm: '0->5', faults: '3.0' });
    expect(settingWord(trace.diagram.sections[2])).toMatch(/^x/);
    expect(facts.faults).toEqual([
      expect.stringContaining('Rerouted: 0→5'),
      'Every source can still reach every destination.',
    ]);
  });
});

test('Paull’s rearrangement is stepped a call at a time', () => {
  const told = sentences({ network: 'clos', mode: 'solve', ports: 6, perm: '1->3, 3->0, 4->1, 0->4, 2->5' });
  expect(told.slice(5, 9)).toEqual([
    expect.stringContaining('None is free at both'),
    expect.stringContaining('0→4 moves from M1 to M0'),
    expect.stringContaining('1→3 moves from M0 to M1'),
    expect.stringContaining('call 2→5 takes it'),
  ]);
});

test('one table compares the networks at the chosen size', () => {
  const rows = Object.fromEntries(
    compareAll({ ...DEFAULT_SETUP, ...BLOCKED }).rows.map(([name, ...cells]) => [name, cells]),
  );
  expect(rows.Omega).toEqual(['12 of 2 × 2', '48', '3', '4,096', '2']);
  expect(rows.Waksman).toEqual(['17 of 2 × 2', '68', '5', 'all 40,320', '1']);
});

test.each([
  [{ perm: '0->3, 1->3' }, 'perm', /[Dd]estination 3|[Oo]utput 3/],
  [{ perm: '0->9', ports: 8 }, 'perm', /9 is out of range/],
  [{ perm: '0->1', network: 'omega', ports: 6 }, 'ports', /power of (2|two)/],
  [{ perm: '0->1', network: 'clos', middles: 'M0 M5' }, 'middles', /not a middle switch/],
])('%j is refused with its cause', (changes, field, message) => {
  expect(outcome(changes).problems).toMatchObject([{ field, message: expect.stringMatching(message) }]);
});

test('every step of every network and mode has a sentence, tables and a picture in both drawings', () => {
  const requests = fc.uniqueArray(fc.tuple(fc.nat(5), fc.nat(5)), {
    selector: ([, destination]) => destination,
  });
  const whole = fc
    .shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 7 })
    .map((destinations) => [...destinations.entries()]);
  const setups = fc.record({
    network: fc.constantFrom(...TOPOLOGY_IDS),
    mode: fc.constantFrom(...MODES),
    drawing: fc.constantFrom('textbook', 'register'),
    pairing: fc.constantFrom('neighbours', 'halves'),
    radix: fc.constantFrom(2, 3),
    middleSwitches: fc.integer({ min: 1, max: 3 }),
    labels: fc.constantFrom('auto', 'letters', 'value', 'tags'),
    faults: fc.constantFrom('', '', '1.1', '2.0,3.1'),
    hand: fc.constantFrom('', '01U.,..1,L,1,0110'),
    pass: fc.nat(2),
    follow: fc.integer({ min: -2, max: 3 }),
    perm: fc.oneof(requests, whole).map((pairs) => pairs.map(([from, to]) => `${from}->${to}`).join(', ')),
  });
  const area = { left: 0, top: 0, width: 1054, height: 590, zoom: 1, scale: 1 };
  fc.assert(
    fc.property(
      setups,
      fc.constantFrom(undefined, undefined, 0.2, 0.7),
      fc.constantFrom('', '0', '0,1'),
      (setup, morph, folds) => {
        const { trace, follow, mode } = view(setup);
        const figure = {
          kind: 'network',
          trace,
          follow,
          morph,
          flow: 'down',
          drawing: setup.drawing,
          folds: mode === 'play' ? folds : undefined,
        };
        const { still, moving } = networkKind.draw(figure, area);
        const made = trace.steps.map(({ sentence }, step) => [
          sentence,
          networkKind.tables(figure, momentAt(step)),
          still(momentAt(step)),
          moving?.(momentAt(step), 0.5) ?? [],
        ]);
        // JSON writes a number that is not finite as null.
        expect(JSON.stringify(made)).not.toMatch(/undefined|NaN|null/);
      },
    ),
    { numRuns: 250 },
  );
});
