import type { Form } from '../../assembler/listing/instructionSet.ts';
import { form } from '../../assembler/listing/instructionSet.ts';
import type { Address } from '../../machine/operation.ts';
import { assign, literal, sideEffect, together } from '../../machine/operation.ts';
import { unalignedAccess } from '../../semantics/access.ts';
import { bytesPhrase, LOAD_NUMBER, load, store, WORD } from '../../semantics/wholeWord.ts';
import type { Displaced } from './operands.ts';
import { DISPLACED, general, RD, RS2, SYMBOL } from './operands.ts';

const SIZES = { b: 1, h: 2, w: 4, d: 8 };

const at = ({ base, offset }: Displaced, bytes: number) => unalignedAccess([base], offset, bytes);
const absolute = (address: bigint, bytes: number): Address => ({
  kind: 'memory',
  terms: [],
  offset: Number(address),
  width: 8 * bytes,
});

function loads(name: string, bytes: number, isSigned: boolean, widths?: number[]): Form[] {
  const summary = `Loads ${bytesPhrase(bytes)}, and fills the rest of the register with ${isSigned ? 'copies of their sign' : 'zeros'}.`;
  const loading = load(bytesPhrase(bytes), isSigned ? 8 * bytes : undefined);
  return [
    form({
      ...{ name, summary, widths },
      operands: [RD, DISPLACED],
      build: ([rd, from]) =>
        from.isInTable
          ? assign(rd, WORD.add.at(rd.width), from.base, literal(from.offset, rd.width))
          : assign(rd, loading, at(from, bytes)),
    }),
    form({
      name,
      summary,
      widths,
      operands: [RD, SYMBOL],
      build: ([rd, address]) => assign(rd, loading, absolute(address, bytes)),
    }),
  ];
}

function stores(name: string, bytes: number, widths?: number[]): Form[] {
  const summary = `Stores the low ${bytesPhrase(bytes)} of a register.`;
  const storing = store(bytesPhrase(bytes));
  return [
    form({
      name,
      summary,
      widths,
      operands: [RS2, DISPLACED],
      build: ([source, to]) => assign(at(to, bytes), storing, source),
    }),
    form({
      ...{ name, summary, widths },
      operands: [RS2, SYMBOL, general('rt')],
      // The assembler builds the address in the third register.
      build: ([source, address, scratch]) =>
        together(
          assign(absolute(address, bytes), storing, source),
          sideEffect(assign(scratch, LOAD_NUMBER, literal(address, scratch.width))),
        ),
    }),
  ];
}

export const MEMORY_FORMS: Form[] = Object.entries(SIZES).flatMap(([letter, bytes]) => {
  const widths = bytes === 8 ? [64] : undefined;
  return [
    ...loads(`l${letter}`, bytes, true, widths),
    ...(bytes < 8 ? loads(`l${letter}u`, bytes, false, bytes === 4 ? [64] : undefined) : []),
    ...stores(`s${letter}`, bytes, widths),
  ];
});
