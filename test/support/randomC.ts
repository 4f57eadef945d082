import { range } from '../../src/engine/bits/word.ts';

/** Seeded C functions of two words, for comparing with gcc. */

const TYPES = 'int8_t uint8_t int16_t uint16_t int32_t uint32_t int64_t uint64_t char _Bool __int128'.split(
  ' ',
);
const CONSTANTS =
  `0 1 2 3 7 8 31 32 63 255 0x7fffffff 0x80000000 2147483648 1u 5ul 0b101 017 'a' '\\xff' 0x5555555555555555`.split(
    ' ',
  );
const BINARY = '+ - * & | ^ & | ^ << >> < > <= >= == != && || / %'.split(' ');
const BUILTINS = [
  'popcount',
  'popcountll',
  'parity',
  'clz',
  'ctzll',
  'ffs',
  'clrsb',
  'bswap16',
  'bswap32',
  'bswap64',
];

/**
 * gcc simplifies an expression before its sanitizer sees it, and so misses some overflows. So each operand is in a macro `H`,
 * which can hide it from gcc, and each compound assignment is a macro `UPDATE`.
 */
export function randomFunction(rng, name) {
  const hide = (operand) => `H(${operand})`;
  const names = ['a', 'b'];
  function value(depth) {
    if (depth === 0) return rng.between(0, 3) === 0 ? rng.pick(CONSTANTS) : rng.pick(names);
    const inner = () => hide(value(rng.between(0, depth - 1)));
    const choice = rng.between(0, 15);
    if (choice === 0) return `(${rng.pick([...'-~!+'])} ${inner()})`;
    if (choice <= 2) return `((${rng.pick(TYPES)})${inner()})`;
    if (choice === 3) return `(${inner()} ? ${inner()} : ${inner()})`;
    if (choice === 4) return `__builtin_${rng.pick(BUILTINS)}(${inner()})`;
    if (choice === 5) {
      const float = hide(
        `((${rng.pick(['float', 'double'])})${inner()} ${rng.pick([...'+-*/'])} ${rng.pick(['0.3', '7.f', '1e3'])})`,
      );
      return `((${rng.pick(TYPES)})${float})`;
    }
    const symbol = rng.pick(BINARY);
    return `(${inner()} ${symbol} ${rightOf(symbol, inner())})`;
  }
  function rightOf(symbol, operand) {
    if ('/%'.includes(symbol)) return hide(`(${hide(`(${operand} & ~3)`)} | 2)`);
    return ['<<', '>>'].includes(symbol) ? hide(`(${operand} & ${rng.pick([7, 15, 31, 63])})`) : operand;
  }
  function statement(depth) {
    const [target, choice] = [rng.pick(names), rng.between(0, depth > 0 ? 7 : 3)];
    const symbol = rng.pick('+ - * & | ^ << >> / %'.split(' '));
    if (choice === 0) return `${target} = ${hide(value(2))};`;
    if (choice === 1) return `${target}${rng.pick(['++', '--'])};`;
    if (choice <= 3) return `UPDATE(${target}, ${symbol}, ${rightOf(symbol, hide(value(1)))});`;
    const inner = () => statement(depth - 1);
    if (choice === 4) return `if (${hide(value(2))}) { ${inner()} } else { ${inner()} }`;
    if (choice === 5)
      return `for (int i = 0; i < 3; i++) { ${inner()} if (${hide(value(1))}) continue; ${inner()} }`;
    if (choice === 6) return `{ int n = 2; do { ${inner()} } while (n--); }`;
    return `switch (${hide(value(1))} & 3) { case 0: ${inner()} case 2: ${inner()} break; default: ${inner()} }`;
  }
  const lines = range(rng.between(1, 3)).map((index) => {
    const line = `${rng.pick(TYPES)} v${index} = ${rng.pick(['a', 'b', 'a >> 32', 'b >> 5'])};`;
    names.push(`v${index}`);
    return line;
  });
  if (rng.between(0, 2) === 0)
    lines.push(...range(3).map(() => statement(2)), `a ^= ${names.slice(1).join(' ^ ')};`);
  return `uint64_t ${name}(uint64_t a, uint64_t b) { ${lines.join(' ')} return a ^ ${hide(value(3))}; }`;
}
