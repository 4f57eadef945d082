import { formatWord, fromBits, onesIn, range, toBits } from '../../engine/bits/word.ts';
import type { Value } from '../../engine/machine/dataFlow.ts';
import { formatLanes } from '../../engine/machine/inputText.ts';
import type { Executed } from '../../engine/machine/machine.ts';
import { type Addend, bitInColumn, columnsOf, type Sum, sumOf } from '../../engine/machine/sums.ts';
import { listed } from '../../engine/text/phrases.ts';
import type { SumRow, SumView, WordView } from '../../figures/instruction/data.ts';
import { type Formatter, scalarText } from './formatter.ts';
import { impliedLanesOf } from './masks.ts';

const EMPTY = { text: '' };

function lanesOf(
  sum: Sum,
  result: Value | undefined,
  { isAutomatic, display }: Formatter,
): { laneBits: number; why?: string } {
  if (!isAutomatic) return { laneBits: Math.min(sum.width, display.lane), why: 'as you chose' };
  const implied = result && impliedLanesOf(result);
  if (!implied || implied.laneBits >= sum.width) return { laneBits: sum.width };
  return {
    laneBits: implied.laneBits,
    why: `as the pattern ${formatWord(implied.pattern, sum.width, 'hex')} implies`,
  };
}

function noteOf(carries: number[], laneBits: number, why?: string): string {
  const width = carries.length - 1;
  const name = carries.some((carry) => carry < 0) ? 'borrow' : 'carry';
  const lost = carries[width] === 0 ? '' : ` A ${name} leaves the word.`;
  if (laneBits === width || laneBits === 1) return lost.trim();
  const entered = range(width / laneBits).filter((lane) => carries[lane * laneBits] !== 0);
  const crossing =
    entered.length === 0
      ? `No ${name} crosses between them.`
      : `A ${name} crosses into lane${entered.length > 1 ? 's' : ''} ${listed(entered, 4)}.`;
  return `Lanes of ${laneBits} bits, ${why}. ${crossing}${lost}`;
}

function nameOfAddend({ from, bits, shift }: Addend, { name, bits: all }: WordView, width: number): string {
  const isCut = from > 0 || bits < Math.min(all.length, width - shift);
  return (isCut ? `${name}[${from + bits - 1}:${from}]` : name) + (shift > 0 ? ` << ${shift}` : '');
}

/** `sources` has a word for each of the assignment's sources. */
export function sumView(
  executed: Executed,
  sources: WordView[],
  target: WordView,
  formatter: Formatter,
  result?: Value,
): SumView | undefined {
  const variable =
    result?.made?.variable ?? executed.sources.map(({ kind }) => (kind === 'literal' ? 0n : 1n));
  const sum = sumOf(executed, variable, true);
  if (!sum) return undefined;
  const { width, multiplier } = sum;
  const { laneBits, why } = lanesOf(sum, result, formatter);

  function lanesIn(value: bigint): string[] | undefined {
    const { shownAs } = formatter.display;
    if (laneBits === 1 || shownAs === 'binary') return undefined;
    if (shownAs !== 'letters') return formatLanes(value, width, laneBits, shownAs);
    return laneBits === width ? [scalarText(value, width)] : formatLanes(value, width, laneBits, 'unsigned');
  }

  function rowOf(
    word: WordView,
    sign: SumRow['sign'],
    bitAt = (column: number) => (column < word.bits.length ? column : undefined),
  ): SumRow {
    const bits = range(width).map(bitAt);
    const digits =
      word === target
        ? toBits(executed.result, width)
        : toBits(executed.values[sources.indexOf(word)], word.bits.length);
    return {
      name: word.name,
      sign,
      bits: bits.map((bit) => (bit === undefined ? EMPTY : word.bits[bit])),
      lanes: lanesIn(fromBits(bits.map((bit) => (bit === undefined ? 0 : digits[bit])))),
      origin: word.at && { at: word.at, bits },
    };
  }

  // Each 1 of the multiplier has the colour of the copy that it makes.
  const copies = sum.addends.filter(({ isPartialProduct }) => isPartialProduct);
  const hueOf = (shift: number) => copies.findIndex((copy) => copy.shift === shift) / copies.length;
  const addends = sum.addends
    .toSorted((one, other) => Number(one.isSubtracted) - Number(other.isSubtracted))
    .map((addend, index): SumRow => {
      const word = sources[addend.source];
      const sign = addend.isSubtracted ? '−' : index > 0 ? '+' : '';
      const row = {
        ...rowOf(word, sign, (column) => bitInColumn(addend, column)),
        name: nameOfAddend(addend, word, width),
      };
      if (!addend.isPartialProduct) return row;
      const bits = row.bits.map((cell) => (cell.text === '1' ? { hue: hueOf(addend.shift), ...cell } : cell));
      return { ...row, bits, shift: addend.shift };
    });
  if (sum.constant !== 0n) {
    const bits = Array.from(toBits(sum.constant, width), (digit) => ({ text: String(digit) }));
    addends.push({ name: 'number', sign: '+', bits, lanes: lanesIn(sum.constant) });
  }

  function factorRows(times: number): SumRow[] {
    const row = rowOf(sources[times], '×');
    const isPlain = copies.every(({ isSubtracted }) => !isSubtracted);
    for (const bit of isPlain ? onesIn(executed.values[times]) : [])
      if (hueOf(bit) >= 0) row.bits[bit] = { text: '1', hue: hueOf(bit) };
    return [rowOf(sources[copies[0]?.source ?? (times === 0 ? 1 : 0)], ''), row];
  }

  const carries = columnsOf(
    sum,
    executed.values,
    variable.map(() => 0n),
  ).map(({ carry }) => carry.least);
  return {
    laneBits,
    note: noteOf(carries, laneBits, why),
    factors: multiplier === undefined ? [] : factorRows(multiplier),
    addends,
    carries,
    result: rowOf(target, '='),
  };
}
