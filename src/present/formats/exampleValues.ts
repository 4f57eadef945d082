import { Rng } from '../../engine/bits/rng.ts';
import { ones } from '../../engine/bits/word.ts';
import { parseValue } from '../../engine/subwords/fieldValues.ts';
import type { FormatField } from '../../engine/subwords/format.ts';

const FLOATS = ['1.5', '-0.25', '3', '0.75'];

/** Values that show a field's bits better than zeros do. The same fields always get the same ones. */
export function exampleValues(fields: FormatField[]): bigint[] {
  const rng = new Rng(7);
  return fields.map((field, index) => {
    const { type, bits, pieces } = field;
    if (type.kind === 'constant') return type.value;
    if (type.kind === 'float') return parseValue(field, FLOATS[index % FLOATS.length]);
    if (type.kind === 'enum') return type.members[rng.between(0, type.members.length - 1)].value;
    return rng.mask(bits) & ~ones(pieces[0].from);
  });
}
