import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { conversionCode } from '../../../src/engine/formats/code/conversionCode.ts';
import { planOf } from '../../../src/engine/formats/code/plan.ts';
import { conversionOf } from '../../../src/engine/formats/convert.ts';
import { formatCode, parseFormat } from '../../../src/engine/index.ts';
import { toEnd } from '../../../src/engine/turns.ts';
import { BUILDERS } from '../../support/builders.ts';
import { DRIVERS, hasHelper } from '../../support/formatDrivers.ts';
import { bytesFor, fieldIn, randomBits, randomFormat, withField } from '../../support/randomFormats.ts';
import { count } from '../../support/reference.ts';
import { lacks } from '../../support/tools.js';

const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const rng = new Rng(20);
const WIDTHS = [
  1, 5, 8, 8, 12, 16, 16, 17, 24, 31, 32, 32, 32, 33, 40, 56, 63, 64, 64, 64, 65, 100, 128, 160, 333, 1024,
];
const FORMATS = [
  ...WIDTHS.map((bits) => randomFormat(rng, bits)),
  ...[
    'a:8',
    'a:s32',
    'a:32',
    'a:64',
    'a:s64=-9223372036854775808',
    'k:4=3 j:s4=-2',
    'a:s12 i[40:37]',
    'q:q4.4 u:uq8.16',
  ].map((text) => parseFormat(text)),
  ...['little', 'big'].map((byteOrder) =>
    parseFormat('d:double f:float h:half b:bfloat16 e:e5m2 g:e4m3 w:s70 k:s67=-5 q:q20.20 n:72{x, y}', {
      byteOrder,
    }),
  ),
];
const withConstants = (format, whole) =>
  format.fields.reduce(
    (word, field) => (field.type.kind === 'constant' ? withField(word, field, field.type.value) : word),
    whole,
  );
const WHOLES = FORMATS.map((format) => {
  const [all, random] = [2n ** BigInt(format.bits) - 1n, () => randomBits(rng, format.bits)];
  return [
    [all, 0n],
    [withConstants(format, random()), all],
    [random(), random()],
  ];
});

const FRACTION_BITS = { e5m2: 2, half: 10, bfloat16: 7, float: 23, double: 52 };

function numberOf({ type, bits }, value) {
  if (type.kind === 'fixed') return Number(value) / 2 ** type.fractionBits;
  const fractionBits = FRACTION_BITS[type.float];
  const top = 2 ** (bits - 1 - fractionBits) - 1;
  const [exponent, fraction] = [
    Number(value >> BigInt(fractionBits)) & top,
    Number(BigInt.asUintN(fractionBits, value)) / 2 ** fractionBits,
  ];
  const sign = value >> BigInt(bits - 1) ? -1 : 1;
  if (exponent === top) return fraction ? Number.NaN : sign * Infinity;
  return sign * (Math.min(exponent, 1) + fraction) * 2 ** (Math.max(exponent, 1) - (top >> 1));
}

function expectedLines(unit, language, [whole, other]) {
  const { format, variables, constants } = unit.plan;
  const shown = (bits, value) => `#${Buffer.from(bytesFor({ ...format, bits }, value)).toString('hex')}`;
  const copiedTo = (word) =>
    variables.reduce((own, field) => withField(own, field, fieldIn(whole, field)), word);
  return [
    ...variables.flatMap((field) => {
      const value = fieldIn(whole, field);
      const isArray = field.bits > 64 && ['c', 'rust'].includes(language);
      const decoded = hasHelper(unit, 'decode', field) && numberOf(field, value);
      // A NaN need not keep its bits.
      const encoded = unit.isEncoded(field) && (Number.isNaN(decoded) ? expect.any(String) : String(value));
      return [isArray ? shown(field.bits, value) : String(value), decoded, encoded].filter(
        (line) => line !== false,
      );
    }),
    ...(constants.length > 0 ? [String(Number(withConstants(format, whole) === whole))] : []),
    shown(format.bits, withConstants(format, copiedTo(0n))),
    ...(language === 'verilog' ? [] : [shown(format.bits, copiedTo(other))]),
  ];
}

/** Each has an independent formula. */
const CONVERSIONS = [
  [
    'r:5 g:6 b:5',
    'r:8 g:8 b:8 a:8',
    32,
    (x) =>
      (((x >> 11n) * 33n) >> 2n) * 2n ** 24n +
      ((((x >> 5n) % 64n) * 65n) >> 4n) * 2n ** 16n +
      (((x % 32n) * 33n) >> 2n) * 256n +
      255n,
  ],
  ['r:5 g:6 b:5', 'a:8 r:5 g:6 b:5 _:8', 32, (x) => 0xff000000n + x * 256n],
  ['_:4 a:4', 'k:4=9 a:4', 8, (x) => 0x90n + (x % 16n)],
  [
    'a:s16',
    'k:70=0x200000000000000001 _:34 a:s24',
    64,
    (x) => (0x200000000000000001n << 58n) + BigInt.asUintN(24, BigInt.asIntN(16, x)),
  ],
].map(([fromText, toText, word, formula]) => ({
  from: parseFormat(fromText),
  to: parseFormat(toText),
  word,
  formula,
}));

describe.each(Object.keys(DRIVERS))('%s', (language) => {
  const isMissing = lacks(BUILDERS[language].tool);

  test.skipIf(isMissing)(
    'the code of random formats builds without warnings, and agrees bit by bit',
    { timeout: 300_000 },
    () => {
      const units = FORMATS.map((format, index) => {
        const name = `unit${index}`;
        const { code, fileName } = formatCode(format, { language, name });
        writeFileSync(join(folder, fileName), code);
        const samples = WHOLES[index].map(([whole, other]) => ({
          bytes: bytesFor(format, whole),
          other: bytesFor(format, other),
        }));
        // A double holds no more of a fixed-point number.
        const isEncoded = (field) =>
          hasHelper({ code }, 'encode', field) && (field.type.kind === 'float' || field.bits < 53);
        return { plan: planOf(format, language, name), code, fileName, samples, isEncoded };
      });
      const expected = units.flatMap((unit, index) =>
        WHOLES[index].flatMap((pair) => expectedLines(unit, language, pair)),
      );
      const lines = DRIVERS[language](units, folder).trim().split('\n');
      expect(
        lines.map((line, index) =>
          typeof expected[index] === 'number' ? Number(line.replace(/inf$/, 'Infinity')) : line,
        ),
      ).toEqual(expected);
    },
  );

  test.skipIf(isMissing)('the code of conversions agrees with their formulas', { timeout: 300_000 }, () => {
    const units = CONVERSIONS.map(({ from, to, word }, index) => {
      const { code } = toEnd(conversionCode(from, to, conversionOf(from, to, 'repeat'), { language }));
      const name = `convert${index}`;
      const inputs = count(50).map(() => randomBits(rng, from.bits));
      return {
        name,
        code: code.replace(/convert|CONVERT/g, `$&${index}`),
        word,
        inputBits: from.bits,
        outputBits: to.bits,
        inputs,
      };
    });
    expect(BUILDERS[language].run(units, folder)).toEqual(
      units.map(({ inputs }, index) => inputs.map(CONVERSIONS[index].formula)),
    );
  });
});
