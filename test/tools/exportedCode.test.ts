import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { shuffled } from '../../src/engine/bits/rng.ts';
import { searchCode } from '../../src/engine/compiler/code/search.ts';
import { printCode, searchOptionsFor, textOf } from '../../src/engine/compiler/exportCode.ts';
import known from '../fixtures/known-permutations.json';
import { BUILDERS, HAS_BMI2 } from '../support/builders.ts';
import { count } from '../support/reference.ts';
import { lacks } from '../support/tools.js';

const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const HOSTILE_TITLE = 'x */ } /* \\\n#error\r"""\u2028 \u202e ??/ coding: rot13 \\';
const EXPANSION = count(48).map((output) => (4 * Math.floor(output / 6) + (output % 6) + 31) % 32);

/** Each is a mapping and, where it is not the default, a working word. */
const REQUESTS = [
  ...[1, 2, 5, 8, 11, 16, 23, 32, 47, 64].map((width) => [shuffled(width, width)]),
  ...['des-ip', 'reverse-32', 'piccolo-rp', 'shuffle-32', 'byteswap-64', 'gift-128'].map((name) => [
    known[name].gather,
  ]),
  [count(16).reverse()],
  [count(64).map((bit) => bit ^ 7)],
  [count(8)],
  [shuffled(8, 1), 64],
  [shuffled(32, 1), 64],
  [shuffled(16, 2), 8],
  [shuffled(40, 3), 16],
  [shuffled(64, 4), 32],
  [shuffled(150, 5)],
  [shuffled(512, 6)],
  [EXPANSION],
  [EXPANSION, 32],
  [shuffled(64, 7).slice(0, 56)],
  [[3, 3, -1, 0, -2, 9, -1, 3, 12, -2, 1]],
  [[-1, -1, -1]],
  [[...count(70).map(() => -1), 100]],
];

/** The first answer and the last are different code, and both can reach a user. */
const searches = new Map();
function resultsFor(index, options) {
  const key = `${index} ${options.target}`;
  if (!searches.has(key)) {
    const all = [...searchCode(REQUESTS[index][0], options)];
    searches.set(key, all[0].code === all.at(-1).code ? [all[0]] : [all[0], all.at(-1)]);
  }
  return searches.get(key);
}

/** Every input up to 16 bits. Above that, mostly ones, since carries need them, with rubbish in the unused bits. */
function inputsFor(bits, word) {
  if (bits <= 16) return count(2 ** bits).map(BigInt);
  const random = fc.noBias(fc.bigInt(0n, 2n ** BigInt(word * Math.ceil(bits / word)) - 1n));
  return [
    2n ** BigInt(bits) - 1n,
    ...fc
      .sample(fc.tuple(random, random, random), 200)
      .map(([a, b, c], index) => (index % 2 ? a : a | b | c)),
  ];
}

function expected(mapping, value) {
  return mapping.reduce(
    (word, source, output) =>
      source >= 0 ? word | (((value >> BigInt(source)) & 1n) << BigInt(output)) : word,
    0n,
  );
}

describe.each([
  ['c', 'portable'],
  ['c', 'bmi2'],
  ['rust', 'portable'],
  ['rust', 'bmi2'],
  ['typescript', 'portable'],
  ['python', 'portable'],
  ['verilog', 'portable'],
])('%s, %s', (language, target) => {
  const isMissing = lacks(BUILDERS[language].tool) || (target === 'bmi2' && !HAS_BMI2);
  test.skipIf(isMissing)('builds without warnings and performs each mapping', { timeout: 300_000 }, () => {
    const units = REQUESTS.flatMap(([mapping, given], index) => {
      const machine = searchOptionsFor(mapping, { language, target, word: given });
      const inputBits = Math.max(0, ...mapping) + 1;
      return resultsFor(index, machine).map((searched, version) => {
        const name = `unit${index}_${version}`;
        const code = textOf(printCode(mapping, searched, { language, target, name, title: HOSTILE_TITLE }));
        return {
          name,
          code,
          mapping,
          word: machine.word,
          inputBits,
          outputBits: mapping.length,
          inputs: inputsFor(inputBits, machine.word),
        };
      });
    });
    const outputs = BUILDERS[language].run(units, folder);
    const wrong = units.filter(({ mapping, inputs }, unit) => {
      const free = mapping.reduce(
        (mask, source, output) => (source === -2 ? mask | (1n << BigInt(output)) : mask),
        0n,
      );
      return inputs.some((value, index) => (outputs[unit][index] & ~free) !== expected(mapping, value));
    });
    expect(wrong.map(({ name }) => name)).toEqual([]);
  });
});
