import {
  assignments,
  bracketed,
  chained,
  extracted,
  inserted,
  type Notation,
  shiftedLeft,
} from './expressions.ts';
import { pascalCase } from './names.ts';
import {
  type CodeField,
  ENCODE_NOTE,
  type FormatLanguage,
  hex,
  hostFloatOf,
  indented,
  type Plan,
  partsOf,
  scaleOf,
  VALID_NOTE,
} from './plan.ts';

/** Up to 32 bits a value is a number, and above that a bigint. */

const NUMBERS: Notation = { mask: hex, shiftRight: '>>>' };
const BIGINTS: Notation = { mask: (value) => `${hex(value)}n`, count: (count) => `${count}n` };

const isBig = ({ word }: Plan) => word === undefined || word > 32;
const wholeType = (plan: Plan) => (isBig(plan) ? 'bigint' : 'number');
const typeOf = ({ bits }: CodeField) => (bits > 32 ? 'bigint' : 'number');
const defined = (signature: string, body: string[]) => [
  `export function ${signature} {`,
  ...indented(body, '  '),
  '}',
  '',
];

function getter(plan: Plan, field: CodeField): string[] {
  const { bits, isSigned } = field;
  const notation = isBig(plan) ? BIGINTS : NUMBERS;
  const terms = partsOf(plan, field, Infinity).map((part) =>
    shiftedLeft(extracted(part, notation), part.from, notation),
  );
  function finished(raw: string): string {
    if (isBig(plan)) {
      const value = isSigned ? `BigInt.asIntN(${bits}, ${raw})` : raw;
      return bits > 32 ? value : `Number(${value})`;
    }
    // Bitwise operators give signed results of 32 bits.
    if (bits === 32) return isSigned ? raw : `${bracketed(raw)} >>> 0`;
    return isSigned ? `(${bracketed(raw)} << ${32 - bits}) >> ${32 - bits}` : raw;
  }
  if (terms.length === 1 && !isSigned) return [`return ${finished(terms[0])};`];
  return [
    ...chained('const bits = ', terms, '|', ';', '  '),
    `return ${finished('bits')};${isSigned && finished('bits') !== 'bits' ? ' // extends the sign' : ''}`,
  ];
}

function setter(plan: Plan, field: CodeField): string[] {
  const isWidened = isBig(plan) && field.bits <= 32;
  return [
    ...(isWidened ? ['const bits = BigInt(value);'] : []),
    ...assignments(
      partsOf(plan, field, Infinity),
      (part) => inserted(part, isWidened ? 'bits' : 'value', isBig(plan) ? BIGINTS : NUMBERS),
      (text) => `return ${plan.word === 32 ? `(${text}) >>> 0` : text};`,
    ),
  ];
}

function converters(field: CodeField): string[] {
  const [type, scale, host] = [typeOf(field), scaleOf(field), hostFloatOf(field)];
  const [decode, encode] = [
    `decode${pascalCase(field.stem)}(value: ${type}): number`,
    `encode${pascalCase(field.stem)}(number: number): ${type}`,
  ];
  if (scale) {
    const [power, isLong] = [
      scale > 2n ** 32n ? `2 ** ${scale.toString(2).length - 1}` : scale,
      type === 'bigint',
    ];
    const rounded = `Math.round(number * ${power})`;
    return [
      ...defined(decode, [`return ${isLong ? 'Number(value)' : 'value'} / ${power};`]),
      `// ${ENCODE_NOTE}`,
      ...defined(encode, [`return ${isLong ? `BigInt(${rounded})` : rounded};`]),
    ];
  }
  if (!host || host.bits < 32) return [];
  const [integers, floats] = [host.bits === 32 ? 'Uint32Array' : 'BigUint64Array', `Float${host.bits}Array`];
  return [
    ...defined(decode, [
      `return new ${floats}(${integers}.of(${shiftedLeft('value', host.shift)}).buffer)[0];`,
    ]),
    ...(host.shift ? [] : defined(encode, [`return new ${integers}(${floats}.of(number).buffer)[0];`])),
  ];
}

function accessors(plan: Plan, field: CodeField): string[] {
  const [name, type, whole] = [pascalCase(field.stem), typeOf(field), wholeType(plan)];
  return [
    `// ${field.comment}`,
    ...field.named.map(
      ({ id, value }) =>
        `export const ${id} = ${value < 10n ? value : hex(value)}${type === 'bigint' ? 'n' : ''};`,
    ),
    ...defined(`get${name}(word: ${whole}): ${type}`, getter(plan, field)),
    ...defined(`set${name}(word: ${whole}, value: ${type}): ${whole}`, setter(plan, field)),
    ...converters(field),
  ];
}

function packers(plan: Plan): string[] {
  const { fields, variables, constants } = plan;
  const [type, whole, unused] = [
    `${pascalCase(plan.stem)}Fields`,
    wholeType(plan),
    variables.length > 0 ? '' : '_',
  ];
  const tests = constants.map(({ stem, constant }) => `get${pascalCase(stem)}(word) === ${constant}`);
  return [
    ...[
      `export interface ${type} {`,
      ...variables.map((field) => `  ${field.id}: ${typeOf(field)};`),
      '}',
      '',
    ],
    ...defined(`pack(${unused}fields: ${type}): ${whole}`, [
      `let word = ${isBig(plan) ? '0n' : '0'};`,
      ...fields.map(
        ({ stem, id, constant = `fields.${id}` }) => `word = set${pascalCase(stem)}(word, ${constant});`,
      ),
      'return word;',
    ]),
    ...defined(`unpack(${unused}word: ${whole}): ${type}`, [
      'return {',
      ...variables.map(({ id, stem }) => `  ${id}: get${pascalCase(stem)}(word),`),
      '};',
    ]),
    ...(tests.length > 0
      ? [
          `// ${VALID_NOTE}`,
          ...defined(`isValid(word: ${whole}): boolean`, chained('return ', tests, '&&', ';', '  ')),
        ]
      : []),
  ];
}

function byteAccessors(plan: Plan): string[] {
  const isBigEndian = plan.format.byteOrder === 'big';
  const [reduce, position] = isBigEndian ? ['reduce', '(BYTES - 1 - index)'] : ['reduceRight', 'index'];
  const [read, byte] = isBig(plan)
    ? ['(word << 8n) | BigInt(byte), 0n', `Number((word >> BigInt(8 * ${position})) & 0xFFn)`]
    : ['word * 256 + byte, 0', `word >>> (8 * ${position})`];
  return [
    ...defined(`read(bytes: Uint8Array): ${wholeType(plan)}`, [
      "if (bytes.length < BYTES) throw new RangeError('There are too few bytes.');",
      `return bytes.subarray(0, BYTES).${reduce}((word, byte) => ${read});`,
    ]),
    ...defined(`write(word: ${wholeType(plan)}): Uint8Array`, [
      `return new Uint8Array(BYTES).map((_, index) => ${byte});`,
    ]),
  ];
}

export const TYPESCRIPT: FormatLanguage = {
  extension: 'ts',

  print: (plan) => [
    ...plan.heading.map((line) => `// ${line}`),
    ...['', `export const BYTES = ${plan.byteCount};`, ''],
    ...plan.fields.flatMap((field) => accessors(plan, field)),
    ...packers(plan),
    ...byteAccessors(plan),
  ],
};
