import { BitloomError } from '../../engine/errors.ts';
import { MAX_COMPILED_BITS } from '../../engine/limits.ts';
import { MAPPING_READING } from '../../engine/permutation/convention.ts';
import { DONT_CARE, type Mapping } from '../../engine/permutation/mapping.ts';
import { expandSubwords, isSame } from '../../engine/permutation/permutation.ts';
import { readingFacts } from '../../engine/permutation/reading.ts';
import { pickWiring, type WiringReading, type WiringReadings } from '../../engine/permutation/readWiring.ts';
import { recogniseTable } from '../../engine/permutation/recognise.ts';
import { isWholePermutation } from '../../engine/permutation/wiring/readings.ts';
import { counted } from '../../engine/text/phrases.ts';
import { type Naming, nameBits } from '../networks/naming.ts';
import { findMisreading, looksLike } from '../wiring/misreading.ts';
import { type CompilerInput, sharedReadingOf } from './setup.ts';
import type { InputView } from './types.ts';

/** The page's text, read. */
export interface Input {
  mapping: Mapping;
  view: InputView;
  subword: number;
  /** What the user calls the bits, in a register of some width. */
  naming: (width: number, labels?: 'numbers') => Naming;
}

export function wiringOf(setup: CompilerInput): WiringReadings {
  const { perm, direction, order } = setup;
  return pickWiring(perm, { direction, order, pick: sharedReadingOf(setup), maxBits: MAX_COMPILED_BITS });
}

function misreadMapping(setup: CompilerInput, { gather }: WiringReading): InputView['misreading'] {
  const known = recogniseTable(setup.perm);
  if (!known || (isSame(known.gather, gather) && known.options.order === setup.order)) return undefined;
  const { order, first, inputBits } = known.options;
  const fix = { ...known.options, kind: 'permutation', reading: '', subword: 1 } as const;
  if (!inputBits) return { sentence: looksLike(known.name, known.options), fix };
  return {
    sentence: `This looks like the ${known.name}, whose ${inputBits} inputs are counted from ${first} at the ${order === 'msb' ? 'left' : 'right'}.`,
    fix,
  };
}

function viewOf(setup: CompilerInput, wiring: WiringReadings, subword: number): InputView {
  const isBareMapping = wiring.notation === 'mapping';
  const hasIdleOutputs =
    wiring.gather.includes(DONT_CARE) && !/don’t-care/.test(wiring.reading) && !isBareMapping;
  const sentences = [
    wiring.reading,
    ...(hasIdleOutputs ? ['An output that nothing asks for may hold anything.'] : []),
    ...(subword > 1 ? [`Each entry moves a subword of ${subword} bits.`] : []),
  ];
  return {
    ...readingFacts(wiring),
    reading: sentences.join(' '),
    bits: wiring.gather.length * subword,
    isPermutation: isWholePermutation(wiring),
    first: isBareMapping ? wiring.origin : undefined,
    misreading: isBareMapping ? misreadMapping(setup, wiring) : findMisreading(wiring, setup),
  };
}

export function readInput(setup: CompilerInput): Input {
  const wiring = wiringOf(setup);
  const { gather, inputs, names, order, origin } = wiring;
  const subword = wiring.id === MAPPING_READING ? 1 : setup.subword;
  const bits = Math.max(gather.length, inputs) * subword;
  if (bits > MAX_COMPILED_BITS)
    throw new BitloomError(
      `A wiring of ${counted(bits, 'bit')} is past the limit of ${MAX_COMPILED_BITS} compiled bits.`,
    );
  const view = viewOf(setup, wiring, subword);
  const usesLetters = names !== undefined || (view.isPermutation && wiring.notation !== 'mapping');
  const request = {
    count: inputs,
    subword,
    names,
    convention: { direction: setup.direction, order, origin },
  };
  return {
    mapping: expandSubwords(gather, subword),
    subword,
    naming: (width, labels) =>
      nameBits({ ...request, width, base: 'hex', labels: labels ?? (usesLetters ? 'auto' : 'numbers') }),
    view,
  };
}
