import { range } from '../../bits/word.ts';

/** Montgomery's modular multiplication in `momr`, unrolled. It gives a × b / 2^bits modulo m, below 2m. */

export const OPERANDS = { a: 0x100, b: 0x200, modulus: 0x300, inverse: 0x400, result: 0x500 };

/** −1 / m modulo 2^128, by Newton's method. The program takes it as an input. */
export function negativeInverse(modulus: bigint): bigint {
  const inverse = range(7).reduce((own) => BigInt.asUintN(128, own * (2n - modulus * own)), 1n);
  return BigInt.asUintN(128, -inverse);
}

/**
 * `digit` is the words that one multiplication takes: 1, or 2 on a (4,2) multiplier. The carries out of each column are
 * counted apart, and added only when the column is finished, so that few additions wait for each other.
 */
export function montgomeryProduct(words: number, digit: 1 | 2): string[] {
  const lines: string[] = [];
  // Only the columns that are not yet finished need registers.
  const open = words + 2 * digit + 1;
  const [column, carries] = [10, 10 + open].map((first) => (index: number) => `r${first + (index % open)}`);
  const named = (prefix: string, count: number = digit) => range(count).map((index) => `${prefix}${index}`);

  function load(prefix: string, address: number, first: number): string[] {
    lines.push(...named(prefix).map((name, index) => `ld ${address + 8 * (first + index)}(r0), ${name}`));
    return named(prefix);
  }
  function multiply(half: 'L' | 'H', x: string[], y: string[], targets: string[]): void {
    const marks = digit === 2 ? [',gs', ',gc'] : [''];
    lines.push(
      ...marks.map((mark, index) => `MUL,${half}${mark} ${x[index]}, ${y[index]}, ${targets[index]}`),
    );
  }
  function addTo(index: number, word: string): void {
    const sum = column(index);
    lines.push(
      `add ${sum}, ${word}, ${sum}`,
      `sltu ${sum}, ${word}, carry`,
      `add ${carries(index)}, carry, ${carries(index)}`,
    );
  }
  function addRow(address: number, factor: string[], first: number): void {
    for (let place = 0; place < words; place += digit) {
      const [own, product] = [load('x', address, place), named('p', 2 * digit)];
      multiply('L', own, factor, product);
      multiply('H', own, factor, product.slice(digit));
      for (const [offset, word] of product.entries()) addTo(first + place + offset, word);
    }
  }
  function passCarries(index: number): void {
    addTo(index + 1, carries(index));
    lines.push(`li 0, ${carries(index)}`);
  }

  const inverse = load('n', OPERANDS.inverse, 0);
  for (let first = 0; first < words; first += digit) {
    const lowest = range(digit).map((offset) => first + offset);
    addRow(OPERANDS.a, load('y', OPERANDS.b, first), first);
    for (const index of lowest.slice(0, -1)) passCarries(index);
    multiply('L', lowest.map(column), inverse, named('q'));
    // This makes the lowest columns 0, so their registers are ready for the next ones.
    addRow(OPERANDS.modulus, named('q'), first);
    for (const index of lowest) passCarries(index);
  }
  for (const place of range(words)) {
    lines.push(`st ${column(words + place)}, ${OPERANDS.result + 8 * place}(r0)`);
    if (place < words - 1) passCarries(words + place);
  }
  return lines;
}
