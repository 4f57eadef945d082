import { type Address, assign, COPY, type Source } from '../../machine/operation.ts';
import { load, WORD } from '../../semantics/wholeWord.ts';
import type { Intrinsic } from '../intrinsic.ts';

function vectorAt(pointer: Source): Address {
  const terms = pointer.kind === 'register' ? [{ register: pointer, scale: 1 }] : [];
  return {
    kind: 'memory',
    terms,
    offset: pointer.kind === 'literal' ? Number(pointer.value) : 0,
    width: 128,
  };
}

const INTRINSICS: Intrinsic[] = [
  {
    name: '_mm_loadu_si128',
    result: '__m128i',
    parameters: ['const __m128i *'],
    instruction: { isa: 'x86-64', name: 'movdqu' },
    build: ([target], [[pointer]]) => assign(target, load('16 bytes'), vectorAt(pointer)),
  },
  {
    name: '_mm_storeu_si128',
    result: 'void',
    parameters: ['__m128i *', '__m128i'],
    instruction: { isa: 'x86-64', name: 'movdqu' },
    build: (_, [[pointer], [vector]]) => assign(vectorAt(pointer), COPY, vector),
  },
  {
    name: '_mm_xor_si128',
    result: '__m128i',
    parameters: ['__m128i', '__m128i'],
    instruction: { isa: 'x86-64', name: 'pxor' },
    build: ([target], [[a], [b]]) => assign(target, WORD.xor.at(128), a, b),
  },
];

export function intrinsicNamed(name: string): Intrinsic | undefined {
  return INTRINSICS.find((intrinsic) => intrinsic.name === name);
}
