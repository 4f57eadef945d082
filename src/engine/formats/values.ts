import { attempt, BitloomError, type Problem, placeIn } from '../errors.ts';
import { parseValue } from '../subwords/fieldValues.ts';
import type { Format } from '../subwords/format.ts';
import { assignmentsIn } from '../subwords/valueList.ts';
import { listed, quoted } from '../text/phrases.ts';

/** Finding a problem's place takes a pass over the text. */
const MAX_PROBLEMS = 200;

export interface GivenValues {
  /** The bits of each field. One that is not given, or has a mistake, is 0 or its constant. */
  values: bigint[];
  /** What was typed for each field, if anything. */
  typed: (string | undefined)[];
  /** The fields whose values have a mistake. */
  refused: number[];
  /** Names that have a value, and are no field of the format. */
  strays: string[];
  problems: (Problem & { isStray: boolean })[];
}

/** Reads `r = 31, g = 0x20`. A mistake in one value leaves the others standing. */
export function readValues({ fields }: Format, text: string): GivenValues {
  const given: GivenValues = {
    values: fields.map(({ type }) => (type.kind === 'constant' ? type.value : 0n)),
    typed: fields.map(() => undefined),
    refused: [],
    strays: [],
    problems: [],
  };
  const indices = new Map(fields.map(({ name }, index) => [name, index]));
  for (const { name, value, offset, length } of assignmentsIn(text)) {
    const index = indices.get(name);
    const { problems } = attempt('values', () => {
      if (index === undefined)
        throw new BitloomError(
          `The format has no field ${quoted(name)}. It has ${listed([...indices.keys()])}.`,
        );
      if (given.typed[index] !== undefined) throw new BitloomError(`${quoted(name)} already has a value.`);
      given.typed[index] = value;
      given.values[index] = parseValue(fields[index], value);
    });
    if (problems.length === 0) continue;
    if (index === undefined) given.strays.push(name);
    else given.refused.push(index);
    if (given.problems.length < MAX_PROBLEMS)
      given.problems.push({ ...problems[0], ...placeIn(text, offset, length), isStray: index === undefined });
  }
  return given;
}
