import type { Convention } from '../../engine/dialects/conventions.ts';
import { isSweep, type Value } from '../../engine/machine/dataFlow.ts';
import type { History } from '../../engine/machine/history.ts';
import type { Input, MemoryInput } from '../../engine/machine/inputs.ts';
import type { Location } from '../../engine/machine/machine.ts';
import { formatNumber, numberIn } from '../../engine/subwords/arithmetic.ts';
import { listed, quoted } from '../../engine/text/phrases.ts';
import { arraysAmong, elementsAt } from './arrays.ts';
import { type Formatter, nameOf } from './formatter.ts';

const MAX_OUTPUT_QUOTED = 80;
const MAX_ELEMENTS_TOLD = 4;

function valuePhrase(history: History, place: Location, formatter: Formatter): string {
  const { steps } = history.totals;
  const value = history.at(steps).read(place);
  const word = formatter.word(place, value, steps);
  // One float in a vector register has zeros above it.
  const isOneFloat = word.format?.kind === 'float' && value >> BigInt(word.format.bits) === 0n;
  const text = formatter.formatted(isOneFloat && word.format ? { ...word, width: word.format.bits } : word);
  const decimal =
    /^0x\w+$/.test(text) && place.width <= 64
      ? ` (${formatNumber(numberIn(value, place.width, word.sign ?? 'signed'))})`
      : '';
  return text + decimal;
}

/** One short array is given with its elements. */
function changesPhrase(history: History, arrays: MemoryInput[], formatter: Formatter): string {
  const owners = listed(
    arrays.map(({ owner = '' }) => owner),
    3,
  );
  if (arrays.length > 1) return `has changed the arrays at ${owners}`;
  const [{ address, bytes, format }] = arrays;
  const count = format ? (8 * bytes.length) / format.bits : Infinity;
  if (!format || count > MAX_ELEMENTS_TOLD) return `has changed the array at ${owners}`;
  const { steps } = history.totals;
  const elements = elementsAt(address, format.bits, count).map((place) =>
    formatter.formatted(formatter.word(place, history.at(steps).read(place), steps, format)),
  );
  return `has changed the array at ${owners} to {${elements.join(', ')}}`;
}

/**
 * What a run that has ended leaves behind. A listing does not say whether its function returns anything. So a result register
 * that something went on to read is named only if there is nothing else to tell.
 */
export function outcomeOf(
  history: History,
  convention: Convention | undefined,
  inputs: readonly Input[],
  formatter: Formatter,
): string | undefined {
  const { program, memory, output, next } = history.at(history.totals.steps);
  const changed = arraysAmong(inputs).filter(({ address, bytes }) =>
    memory.readBytes(address, bytes.length).some((byte, index) => byte !== bytes[index]),
  );
  const values =
    next === program.packets.length && output === '' ? (formatter.run.flow?.().values ?? []) : [];
  const [general, vector] = (convention ? [convention.result, convention.vectorResult] : []).map((name) => {
    const { index } = program.registers.named(name);
    return values.findLast(
      (value) =>
        value.made && !isSweep(value) && value.place.kind === 'register' && value.place.index === index,
    );
  });
  const isUnread = (value: Value) =>
    !value.isAddress && !value.isTested && value.readers.every((reader) => isSweep(reader.value));
  const unread = [general, vector].filter((value) => value !== undefined).filter(isUnread);
  const named = unread.length === 0 && changed.length === 0 && general ? [general] : unread;
  const returned = program.source?.entry.result?.register;
  const clauses = [
    ...(output === '' ? [] : [`has printed ${quoted(output.trim(), MAX_OUTPUT_QUOTED)}`]),
    ...(changed.length > 0 ? [changesPhrase(history, changed, formatter)] : []),
    ...(named.length > 0
      ? [
          `ends with ${listed(named.map(({ place }) => `${nameOf(place)} = ${valuePhrase(history, place, formatter)}`))}`,
        ]
      : []),
    ...(returned ? [`gives ${valuePhrase(history, returned, formatter)}`] : []),
  ];
  return clauses.length > 0 ? `It ${clauses.join(', and ')}` : undefined;
}
