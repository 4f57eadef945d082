import { field, range } from '../../bits/word.ts';
import type { History } from '../../machine/history.ts';
import type { Input } from '../../machine/inputs.ts';
import type { Register } from '../../machine/operation.ts';
import { CONSTANT, Origins } from '../../machine/origins.ts';
import { toEnd } from '../../turns.ts';
import type { Word } from '../types.ts';
import { inputName } from './running.ts';

/** A program whose inputs are letters, such as `r1 = abcdefgh`, is predicted in letters. */

export function letteredWords(inputs: Input[]): Word[] {
  return inputs.flatMap((input): Word[] => {
    const { letters } = input;
    if (!letters) return [];
    return [
      { name: inputName(input), role: 'given', bits: 1, elements: letters, isArray: 'address' in input },
    ];
  });
}

/** The lanes of a register from lane 0, if each is a lettered lane or 0, and at least one has a letter. */
export function spelledResult(history: History, register: Register): string[] | undefined {
  if (!history.machine.inputsAt(0).some(({ letters }) => letters)) return undefined;
  const origins = toEnd(Origins.of(history));
  const [{ place, letters: firstLetters = [] }] = origins.words;
  const laneBits = place.width / firstLetters.length;
  if (origins.pathDependsOnData || register.width % laneBits !== 0) return undefined;
  const names = new Map(
    origins.words.flatMap(({ first, letters = [], place: { width } }) =>
      width === laneBits * letters.length
        ? letters.map((name, lane) => [first + lane * laneBits, name] as const)
        : [],
    ),
  );
  const { steps } = history.totals;
  const [bits, value] = [origins.at(register, steps), history.at(steps).read(register)];
  const lanes = range(register.width / laneBits).map((lane) => {
    const own = bits.slice(lane * laneBits, (lane + 1) * laneBits);
    if (own.every((origin) => origin === CONSTANT))
      return field(value, lane * laneBits, laneBits) === 0n ? '0' : undefined;
    return own.every((origin, bit) => origin === own[0] + bit) ? names.get(own[0]) : undefined;
  });
  return lanes.includes(undefined) || lanes.every((name) => name === '0') ? undefined : (lanes as string[]);
}
