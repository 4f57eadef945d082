import { BitloomError } from '../../errors.ts';
import { MAX_COMPILED_BITS } from '../../limits.ts';
import type { WrittenPermutation } from '../../networks/configure.ts';
import { findMisreading } from '../../networks/trace/facts.ts';
import { type Naming, type NamingRequest, nameBits } from '../../networks/trace/naming.ts';
import type { Mapping } from '../../permutation/mapping.ts';
import { parseUpTo } from '../../permutation/parse.ts';
import { parseMapping } from '../../permutation/parseMapping.ts';
import { expandSubwords, isSame } from '../../permutation/permutation.ts';
import { recogniseTable } from '../../permutation/recognise.ts';
import { counted } from '../../text/phrases.ts';
import type { CompilerInput } from '../setup.ts';
import type { InputView } from './types.ts';

/** The page's text, read. */
export interface Input {
  mapping: Mapping;
  view: InputView;
  subword: number;
  /** What the user calls the bits, in a register of some width. */
  naming: (width: number, labels?: 'numbers') => Naming;
}

function namer(request: Omit<NamingRequest, 'width' | 'base'>): Input['naming'] {
  return (width, labels) => nameBits({ ...request, width, base: 'hex', labels: labels ?? request.labels });
}

export function readPermutation({ perm, direction, order }: CompilerInput): WrittenPermutation {
  const parsed = parseUpTo(MAX_COMPILED_BITS, perm, { direction, order });
  return { parsed, convention: { direction, order, origin: parsed.origin } };
}

function permutationInput(setup: CompilerInput): Input {
  const { subword } = setup;
  const written = readPermutation(setup);
  const { parsed, convention } = written;
  const count = parsed.gather.length;
  if (count * subword > MAX_COMPILED_BITS) {
    throw new BitloomError(
      `A permutation of ${counted(count * subword, 'bit')} is past the limit of ${MAX_COMPILED_BITS} compiled bits.`,
    );
  }
  return {
    mapping: expandSubwords(parsed.gather, subword),
    subword,
    naming: namer({ count, subword, convention, names: parsed.names, labels: 'auto' }),
    view: {
      bits: count * subword,
      reading: parsed.reading + (subword > 1 ? ` Each entry moves a subword of ${subword} bits.` : ''),
      usesDirection: parsed.notation !== 'letters',
      misreading: findMisreading(written),
    },
  };
}

function misreadMapping(text: string, gather: number[]): InputView['misreading'] {
  const known = recogniseTable(text);
  if (!known?.options.inputBits || isSame(known.gather, gather)) return undefined;
  const { order, first, inputBits } = known.options;
  return {
    sentence: `This looks like the ${known.name}, whose ${inputBits} inputs are counted from ${first} at the ${order === 'msb' ? 'left' : 'right'}.`,
    fix: known.options,
  };
}

function mappingInput(setup: CompilerInput): Input {
  const { gather, inputBits, reading } = parseMapping(setup.perm, setup);
  const convention = { direction: 'gather', order: setup.order, origin: setup.first } as const;
  return {
    mapping: gather,
    subword: 1,
    naming: namer({ count: inputBits, subword: 1, convention, labels: 'numbers' }),
    view: {
      bits: gather.length,
      reading,
      usesDirection: false,
      misreading: misreadMapping(setup.perm, gather),
    },
  };
}

export function readInput(setup: CompilerInput): Input {
  return setup.kind === 'mapping' ? mappingInput(setup) : permutationInput(setup);
}
