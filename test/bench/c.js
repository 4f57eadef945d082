import { run } from 'bitloom';
import { atLeast, atMost, median, millisecondsOf } from './measure.js';

const LOOPS = {
  'bit tricks': 'x ^= x << 13; x ^= x >> 7; sum += x & 0xff;',
  'arrays and calls': 'table[i & 63] = mixed(table[x++ & 63] + i);',
};

const medianOfFive = (work) => median([1, 2, 3, 4, 5].map(() => millisecondsOf(work)));

export function cLanguage() {
  const loops = Object.entries(LOOPS).map(([name, body]) => {
    const source = `uint32_t table[64]; uint32_t mixed(uint32_t v) { return v ^ v >> 3; }
      int f(uint64_t x) { int sum = 0; for (int i = 0; i < 50000; i++) { ${body} } return sum; }`;
    const work = () => run(source, { isa: 'c', arguments: [1n] });
    return atLeast(`C: operators in a loop of ${name}`, work().instructions / medianOfFive(work), 500, 'k/s');
  });
  const line = 't = (x ^ x >> 7) & 0x00aa00aa00aa00aa; x ^= t ^ t << 7;\n';
  const long = `uint64_t f(uint64_t x) { uint64_t t;\n${line.repeat(100)}return x; }`;
  return [
    ...loops,
    atMost(
      'C: 100 lines compiled and run',
      medianOfFive(() => run(long, { isa: 'c' })),
      30,
      'ms',
    ),
  ];
}
