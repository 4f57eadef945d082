import type { Convention } from '../../engine/dialects/conventions.ts';
import { isSweep } from '../../engine/machine/dataFlow.ts';
import type { History } from '../../engine/machine/history.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { listed } from '../../engine/text/phrases.ts';
import { type Formatter, nameOf } from './formatter.ts';

/** What the result registers hold when a run has ended. A listing does not say which of them a function returns, if any. */
export function returnedBy(
  history: History,
  { result, vectorResult }: Convention,
  formatter: Formatter,
): string | undefined {
  const { steps } = history.totals;
  const { registers, packets } = history.machine.program;
  if (history.at(steps).next !== packets.length) return undefined;
  const values = formatter.run.flow?.().values ?? [];
  const phrases = [result, vectorResult].flatMap((name) => {
    const { index } = registers.named(name);
    const last = values.findLast(
      (value) =>
        value.made && !isSweep(value) && value.place.kind === 'register' && value.place.index === index,
    );
    // A vector that something went on to read was only a step on the way.
    if (!last?.made || (name === vectorResult && last.readers.some(({ value }) => !isSweep(value))))
      return [];
    const { place } = last;
    const value = history.at(steps).read(place);
    const word = formatter.word(place, value, steps);
    // One float in a vector register has zeros above it.
    const isOneFloat = word.format?.kind === 'float' && value >> BigInt(word.format.bits) === 0n;
    const text = formatter.formatted(isOneFloat && word.format ? { ...word, width: word.format.bits } : word);
    const decimal =
      /^0x\w+$/.test(text) && place.width <= 64
        ? ` (${formatNumber(BigInt.asIntN(place.width, value))})`
        : '';
    return `${nameOf(place)} = ${text}${decimal}`;
  });
  return phrases.length > 0 ? listed(phrases) : undefined;
}
