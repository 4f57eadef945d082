import { expect, test } from 'vitest';
import { shuffled } from '../../../../src/engine/bits/rng.ts';
import { NETWORK_IDS } from '../../../../src/engine/networks/networks.ts';
import { switchTaken } from '../../../../src/present/networks/diagram.ts';
import { viewNetwork } from '../../../../src/present/networks/view.ts';
import { WORD_SETUP } from '../../../support/networkSetups.ts';
import { count } from '../../../support/reference.ts';

function combinations(choices) {
  return Object.entries(choices).reduce(
    (setups, [field, values]) =>
      setups.flatMap((setup) => values.map((value) => ({ ...setup, [field]: value }))),
    [WORD_SETUP],
  );
}

/** What a step's sentence names that its picture does not show. */
function faultsOf({ order, mode }, { diagram, labels }, { sentence, colouring, chain, front }) {
  const { sections, bits, messages, colourings, positionNames } = diagram;
  const isFromLeft = order === 'msb' && mode !== 'mask';
  const [, index, stage] =
    /switch (\d+) of stage (\d+)/.exec(sentence) ?? /^Stage (?=\d+.*switch (\d+))(\d+)/.exec(sentence) ?? [];
  const link = chain && colourings[colouring].chains[chain.index].links[chain.links - 1];
  const hasSwitch =
    link && !sections[front].switches[switchTaken(diagram, messages[link.message], front)].isWire;
  const [, start, end] = /starts at (\w+), the (first|last) unset/.exec(sentence) ?? [];
  const startsAt =
    colouring === 0 &&
    chain?.index === 0 &&
    chain.links === 1 &&
    positionNames[bits.findIndex(({ name }) => name === start)];
  const letters = /\b[b-h]\b|\b[a-h]{8}\b|\ba (?:with|and|shares|enters|moves|stays)/;
  const faults = {
    'a letter': labels !== 'letters' && letters.test(sentence),
    'a missing switch':
      (stage && sections.find(({ number }) => number === Number(stage)).switches[index].isWire) ||
      (link && !hasSwitch && /input switch|free to choose/.test(sentence)),
    'a switch counted from the other end': isFromLeft && /switch(?:es)? \d/.test(sentence),
    'the wrong end': startsAt && (startsAt === '0') !== (end === 'first'),
    'a tag as a position': isFromLeft && /position that its tag names/.test(sentence),
    nothing: /undefined|NaN/.test(sentence),
  };
  return Object.keys(faults).flatMap((fault) => (faults[fault] ? `${fault}: ${sentence}` : []));
}

test.each(NETWORK_IDS)('on %s, a sentence names only what is drawn', (network) => {
  const setups = combinations({
    network: [network],
    mode: ['play', 'solve', 'mask'],
    labels: ['letters', 'numbers', 'value', 'tags'],
    order: ['lsb', 'msb'],
    follow: [-1, 0, 5],
    perm: [count(8).reverse(), shuffled(8, 1), shuffled(8, 2)].map(String),
  });
  const faults = setups.flatMap((setup) => {
    const trace = viewNetwork(setup).value.trace;
    return trace.steps.flatMap((step) => faultsOf(setup, trace, step));
  });
  expect(faults).toEqual([]);
});
