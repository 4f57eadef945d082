import { counted, quoted } from '../../../text/phrases.ts';
import { constantOf } from '../arithmetic.ts';
import { type Call, eachCall, findCalls } from '../calls.ts';
import { mistake } from '../lexemes.ts';
import { mappingNotes } from '../plainList.ts';
import { readingOf } from '../readings.ts';
import type { Context, Reader, WiringReading } from '../types.ts';

/** MAME's `bitswap<8>(value, 2,7,0,…)` and `BITSWAP8`: the source of each output, the most significant first. */

const WIDEST_VALUE = 64;

function readCall(context: Context, { name, template, args }: Call): WiringReading {
  const entries = args.slice(1);
  const declared = /\d+$/.exec(name.text)?.[0] ?? template.find(({ kind }) => kind === 'number')?.text;
  if (entries.length === 0 || (declared && Number(declared) !== entries.length)) {
    const wanted = `a value and ${declared ?? 'some'} bit numbers`;
    throw mistake(
      context,
      name,
      `${quoted(name.text)} takes ${wanted}, but has ${counted(args.length, 'argument')}.`,
    );
  }
  const sources = entries.map((entry) => {
    const bit = constantOf(context, entry, name);
    if (bit >= 0 && bit < Math.max(WIDEST_VALUE, entries.length)) return bit;
    throw mistake(
      context,
      entry[0],
      `Bit ${bit} is out of range: a value has bits 0 to ${WIDEST_VALUE - 1}.`,
    );
  });
  const gather = sources.reverse();
  const inputs = gather.reduce((count, source) => Math.max(count, source + 1), 0);
  const changesBits = context.lexemes.some(({ text }) => /^(?:[~^|&]|<<|>>)$/.test(text));
  const notes = [
    ...mappingNotes(gather, inputs, (input) => input),
    ...(changesBits ? ['Only the bit numbers were read, not the operators around them.'] : []),
  ];
  const what = `the ${counted(gather.length, 'bit number')} of ${name.text}, the most significant output first`;
  return readingOf({ id: 'bitswap', notation: 'code', label: name.text, what, notes }, { gather });
}

export const readBitswap: Reader = (context) =>
  eachCall(findCalls(context, /^bit_?swap_?\d*$/i), (call) => [readCall(context, call)]);
