import { expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { conversionCode } from '../../../../src/engine/formats/code/conversionCode.ts';
import { steppedCode } from '../../../../src/engine/formats/code/steppedCode.ts';
import { conversionOf } from '../../../../src/engine/formats/convert.ts';
import { formatCode, parseFormat, run } from '../../../../src/engine/index.ts';
import { toEnd } from '../../../../src/engine/turns.ts';
import { bytesFor, fieldIn, randomBits, randomFormat, withField } from '../../../support/randomFormats.ts';
import { openSession } from '../../../support/session.ts';

test('the stepped program packs and unpacks, with no undefined behaviour', () => {
  const rng = new Rng(20);
  for (const bits of [1, 7, 8, 16, 16, 24, 32, 32, 32, 48, 64, 64, 64, 65, 160, 512]) {
    const format = randomFormat(rng, bits);
    const random = randomBits(rng, bits);
    const numbers = format.fields.map((field) =>
      field.type.kind === 'constant' ? field.type.value : fieldIn(random, field),
    );
    const whole = format.fields.reduce((word, field, index) => withField(word, field, numbers[index]), 0n);
    const { source, inputs } = steppedCode(
      format,
      format.fields.map((field, index) => BigInt.asUintN(field.bits, numbers[index])),
    );
    expect(openSession({ isa: 'c', source, inputs, maxSteps: 100_000 }).problems).toEqual([]);
    const given = inputs
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(' = ')[1]);
    const { result, output, undefinedBehaviour } = run(source, { isa: 'c', arguments: given });
    const hex = (width, value) =>
      bytesFor({ ...format, bits: width }, value)
        .map((byte) => byte.toString(16).toUpperCase().padStart(2, '0'))
        .join(' ');
    const printed = Array.from(output.matchAll(/ = (.*)/g), ([, value]) => value);
    expect(result ?? printed.shift()).toBe(result === undefined ? hex(bits, whole) : whole);
    expect(printed).toEqual(
      format.fields.flatMap((field, index) =>
        field.type.kind === 'constant'
          ? []
          : field.bits > 64
            ? hex(field.bits, numbers[index])
            : String(numbers[index]),
      ),
    );
    expect(undefinedBehaviour).toEqual([]);
  }
});

test('names become distinct identifiers, and stay text in comments', () => {
  const { code, fileName } = formatCode(parseFormat('"a b":1 aB:1 int:1 "*/ 色":1'), {
    language: 'c',
    name: 'My Header_t',
  });
  expect(fileName).toBe('my_header_format.h');
  expect(code).toContain('    uint8_t a_b;\n    uint8_t a_b_2;\n    uint8_t int_;\n    uint8_t field;\n');
  expect(code).not.toContain('*/');
});

test('a conversion counts its OR, and names the Compiler’s limit', () => {
  const codeOf = (...texts) => {
    const [from, to] = texts.map((text) => parseFormat(text));
    return toEnd(conversionCode(from, to, conversionOf(from, to, 'zeros'), { language: 'c' }));
  };
  expect(codeOf('a:4 _:4', 'k:4=9 a:4').operations).toBe(2);
  expect(() => codeOf('a:8', 'a:8 _:600')).toThrow(/608 bits.*limit of 512/);
});

test('bad arguments are named', () => {
  expect(() => formatCode('r:5', { language: 'c' })).toThrow(/argument format/);
  expect(() => formatCode(parseFormat('r:5'), { language: 'go' })).toThrow(/language is/);
});
