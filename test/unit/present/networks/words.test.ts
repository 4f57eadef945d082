import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NETWORK_IDS } from '../../../../src/engine/networks/networks.ts';
import { shownStates, statesOfSwaps } from '../../../../src/figures/network/states.ts';
import { viewNetwork } from '../../../../src/present/networks/view.ts';
import bmi2 from '../../../fixtures/bmi2.json';
import { WORD_SETUP } from '../../../support/networkSetups.ts';
import { count, permutationOf, widthUpTo } from '../../../support/reference.ts';
import { DES_IP, DES_P, PRESENT } from '../../../support/tables.ts';

const outcome = (changes) => viewNetwork({ ...WORD_SETUP, ...changes });
const trace = (changes) => outcome(changes).value.trace;
const readingOf = (changes) => outcome(changes).value.facts.reading;
const sentences = (changes) => trace(changes).steps.map((step) => step.sentence);

describe('playing', () => {
  test('the words are those of Yang, Vachharajani and Lee', () => {
    const { words, steps } = trace({});
    expect([words[0], words[1], words[2], words[6]]).toEqual([
      'hgfedcba',
      'dgbehcfa',
      'bgdehcfa',
      'ghdecbaf',
    ]);
    expect(steps[1].sentence).toBe(
      'Stage 1 pairs bits 4 apart. Controls 1010 swap b with f and d with h, giving dgbehcfa.',
    );
  });

  test('a value crosses the DES initial permutation', () => {
    const { words } = trace({ perm: DES_IP, order: 'msb', labels: 'value', value: '0x123456ABCD132536' });
    expect(words.at(-1)).toBe('0x14A7D67818CA18AD');
  });

  test('a followed bit is narrated', () => {
    expect(sentences({ follow: 5 })[1]).toBe('Stage 1: switch 1 swaps, so f moves from position 5 to 1.');
  });

  test('subwords keep their names, and their middle stages are marked', () => {
    const { diagram, result } = trace({ perm: 'dcba -> adbc', subword: 2 });
    expect(result).toBe('adbc');
    expect(diagram.sections.filter((stage) => stage.idle === 'subword').map((stage) => stage.number)).toEqual(
      [3, 4],
    );
  });

  test('padding is announced', () => {
    expect(readingOf({ perm: '2 0 1 4 3' }).reading).toContain(
      'Padded to 8 bits with 3 high bits that stay put',
    );
  });

  test('a known table in the wrong convention is pointed out', () => {
    expect(readingOf({ perm: PRESENT }).misreading.fix).toEqual({ direction: 'scatter', order: 'lsb' });
    expect(readingOf({ perm: DES_P }).misreading.fix).toEqual({ direction: 'gather', order: 'msb' });
    expect(readingOf({ perm: DES_IP }).misreading.fix).toEqual({ direction: 'gather', order: 'msb' });
    expect(readingOf({ perm: DES_P, order: 'msb' }).misreading).toBeUndefined();
  });

  test('each problem names its field', () => {
    expect(outcome({ perm: count(257).join() }).problems[0]).toMatchObject({
      field: 'perm',
      message: expect.stringMatching(/limit of 256/),
    });
    expect(outcome({ perm: '1,'.repeat(400_000) }).problems[0].message).toMatch(
      /far more entries than the limit of 256/,
    );
    expect(outcome({ labels: 'value', value: '999' }).problems[0].field).toBe('value');
    expect(outcome({ mode: 'mask', mask: '0x1FF' }).problems[0].field).toBe('mask');
    expect(outcome({ mode: 'mask', op: 'bex-rot', rotate: 8 }).problems[0].field).toBe('rotate');
  });

  test.each(NETWORK_IDS)(
    'on %s, every bit has its path, and every wire that two want is reported',
    (network) => {
      const mode = fc.constantFrom('play', 'solve');
      fc.assert(
        fc.property(widthUpTo(5).chain(permutationOf), mode, (gather, mode) => {
          const { diagram, steps } = trace({ network, mode, perm: gather.join() });
          expect(steps.map((step) => step.sentence).join()).not.toMatch(/undefined|NaN/);
          const { conflicts, messages } = diagram;
          expect(messages.map(({ track }) => gather[track.at(-1)])).toEqual(
            messages.map(({ source }) => source),
          );
          // Every link that two bits take is reported, and no other.
          const shared = diagram.sections.flatMap((_, stage) =>
            count(gather.length)
              .filter((link) => messages.filter(({ track }) => track[stage + 1] === link).length > 1)
              .map((link) => `${stage} ${link}`),
          );
          expect(conflicts.map(({ stage, link }) => `${stage} ${link}`).sort()).toEqual(shared.sort());
        }),
      );
    },
  );
});

describe('the looping solver', () => {
  test('its outer chains on the paper’s example', () => {
    const { diagram } = trace({ mode: 'solve' });
    const chain = diagram.colourings[0].chains
      .flatMap(({ links }) => links)
      .map(({ message, side }) => diagram.messages[message].name + 'AB'[side]);
    // Outputs pair a-d, b-h, c-g and e-f; inputs pair a-e, b-f, c-g and d-h.
    expect(chain.join(' ')).toBe('aA dB hA bB fA eB cA gB');
  });

  test.each(['benes', 'benes-merged', 'waksman', 'omega-flip'])(
    'on %s, chains obey the rule that they tell',
    (network) => {
      fc.assert(
        fc.property(widthUpTo(5).chain(permutationOf), (gather) => {
          const { diagram, steps } = trace({ network, mode: 'solve', perm: gather.join() });
          expect(diagram.subnetworks).toHaveLength(gather.length - 1);
          for (const { links } of diagram.colourings.flatMap(({ chains }) => chains)) {
            expect(links.map((link) => link.side)).toEqual(
              links.map((link) => (link.via === 'output' ? 1 : 0)),
            );
          }
          for (const setAt of diagram.sections.flatMap((stage) => stage.setAt)) {
            expect(steps[setAt].sentence).toMatch(/closes the chain|^Only .* cross this sub-network/);
          }
        }),
      );
    },
  );
});

describe('masks', () => {
  const under = (mask, expected) => count(mask.length).filter((position) => mask[position] === expected);
  const zeroFilled = (row, width) => count(width).map((position) => row[position] ?? -1);
  const REFERENCE = {
    pex: (mask) => zeroFilled(under(mask, 1), mask.length),
    pdep: (mask) => count(mask.length).map((position) => under(mask, 1).indexOf(position)),
    grp: (mask) => [...under(mask, 1), ...under(mask, 0)],
    'bex-rot': (mask, rotate) =>
      count(mask.length).map((position) => REFERENCE.pex(mask).at(position - rotate)),
  };

  function check(op, mask, rotate) {
    const setup = { mode: 'mask', op, rotate, maskWidth: mask.length, mask: mask.toReversed().join('') };
    const { diagram, steps } = trace(setup);
    expect(diagram.outputs).toEqual(REFERENCE[op](mask, rotate));
    for (const step of steps.filter(({ turning }) => turning)) {
      expect(statesOfSwaps(step.turning.at(-1))).toEqual(shownStates(diagram.sections[step.section]));
    }
  }

  test.each(Object.keys(REFERENCE))('%s is right for every 8-bit mask and for seeded wide ones', (op) => {
    for (const value of count(256)) {
      const mask = count(8).map((bit) => (value >> bit) & 1);
      for (const rotate of op === 'bex-rot' ? count(8) : [0]) check(op, mask, rotate);
    }
    const masks = widthUpTo(8).chain((width) => fc.array(fc.nat(1), { minLength: width, maxLength: width }));
    fc.assert(fc.property(masks, fc.nat(), (mask, rotate) => check(op, mask, rotate % mask.length)));
  });

  test.each(['pex', 'pdep'])('%s agrees with a real processor', (op) => {
    for (const { value, mask, [op]: expected } of bmi2.cases) {
      expect(trace({ mode: 'mask', op, mask, maskWidth: 64, labels: 'value', value }).result).toBe(expected);
    }
  });
});
