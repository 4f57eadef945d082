import { byteCountOf } from '../../subwords/format.ts';
import {
  assignments,
  binary,
  bracketed,
  chained,
  extracted,
  inserted,
  shiftedLeft,
  shiftedRight,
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
  wordFor,
} from './plan.ts';
import { bytesText, COPY_NOTE, isWide, signExtensionOf } from './wideFields.ts';

const NOTATION = { mask: hex, not: '!' };

const unsignedType = (bits: number) => `u${wordFor(bits)}`;
const typeOf = (field: CodeField) =>
  isWide(field) ? `[u8; ${byteCountOf(field)}]` : `${field.isSigned ? 'i' : 'u'}${wordFor(field.bits)}`;
const cast = (text: string, from: string, to: string) => (from === to ? text : `${bracketed(text)} as ${to}`);
const defined = (signature: string, body: string[]) => [`pub fn ${signature} {`, ...indented(body), '}', ''];
const wholeOf = ({ word }: Plan) => (word ? `word: u${word}` : 'bytes: &[u8; BYTES]');

function literalOf(plan: Plan, field: CodeField, value: bigint): string {
  if (isWide(field)) return `[${bytesText(plan, field, value)}]`;
  return value < 10n ? String(value) : hex(value);
}

function getter(plan: Plan, field: CodeField): string[] {
  const [type, raw, spare] = [
    typeOf(field),
    unsignedType(field.bits),
    (wordFor(field.bits) ?? 0) - field.bits,
  ];
  const terms = partsOf(plan, field, plan.word).map((part) =>
    shiftedLeft(cast(extracted(part, NOTATION), `u${part.unitBits}`, raw), part.from),
  );
  const signed = shiftedRight(cast(shiftedLeft('bits', spare), raw, type), spare);
  return field.isSigned
    ? [...chained('let bits = ', terms, '|', ';'), `${signed}${spare > 0 ? ' // extends the sign' : ''}`]
    : chained('', terms, '|', '');
}

function setter(plan: Plan, field: CodeField): string[] {
  const [raw, value] = [unsignedType(field.bits), field.isSigned ? 'bits' : 'value'];
  const body = assignments(
    partsOf(plan, field, plan.word),
    (part) => {
      const toUnit = (text: string) => cast(text, raw, `u${part.unitBits}`);
      return part.bits === part.unitBits
        ? toUnit(shiftedRight(value, part.from))
        : inserted(part, value, NOTATION, toUnit);
    },
    (text) => text,
  );
  return [...(field.isSigned ? [`let bits = value as ${raw};`] : []), ...body];
}

function copier({ format }: Plan): string[] {
  const index = (name: string) =>
    `${format.byteOrder === 'big' ? `${name}.len() - 1 - ` : ''}${name}_bit / 8`;
  return [
    `/// ${COPY_NOTE}`,
    'fn copy_bits(to: &mut [u8], to_start: usize, from: &[u8], from_start: usize, count: usize) {',
    '    for (to_bit, from_bit) in (to_start..to_start + count).zip(from_start..) {',
    `        let bit = (from[${index('from')}] >> (from_bit % 8)) & 1;`,
    `        let index = ${index('to')};`,
    '        to[index] = (to[index] & !(1 << (to_bit % 8))) | (bit << (to_bit % 8));',
    '    }',
    '}',
    '',
  ];
}

function wideGetter(plan: Plan, field: CodeField): string[] {
  const extension = signExtensionOf(plan, field);
  return [
    `let mut value = [0u8; ${byteCountOf(field)}];`,
    ...field.pieces.map(
      ({ offset, from, bits }) => `copy_bits(&mut value, ${from}, bytes, ${offset}, ${bits});`,
    ),
    ...(extension
      ? [
          `if ${extension.byte} & ${extension.sign} != 0 {`,
          `    ${extension.byte} |= ${extension.above}; // extends the sign`,
          '}',
        ]
      : []),
    'value',
  ];
}

const wideSetter = ({ pieces }: CodeField) =>
  pieces.map(({ offset, from, bits }) => `copy_bits(bytes, ${offset}, &value, ${from}, ${bits});`);

function converters(field: CodeField): string[] {
  const [type, scale, host] = [typeOf(field), scaleOf(field), hostFloatOf(field)];
  if (scale)
    return [
      ...defined(`decode_${field.stem}(value: ${type}) -> f64`, [`value as f64 / ${scale}.0`]),
      `/// ${ENCODE_NOTE}`,
      ...defined(`encode_${field.stem}(number: f64) -> ${type}`, [
        `(number * ${scale}.0).round() as ${type}`,
      ]),
    ];
  if (!host || host.bits < 32) return [];
  const float = `f${host.bits}`;
  return [
    ...defined(`decode_${field.stem}(value: ${type}) -> ${float}`, [
      `${float}::from_bits(${shiftedLeft(cast('value', type, `u${host.bits}`), host.shift)})`,
    ]),
    ...(host.shift ? [] : defined(`encode_${field.stem}(number: ${float}) -> ${type}`, ['number.to_bits()'])),
  ];
}

function accessors(plan: Plan, field: CodeField): string[] {
  const { word } = plan;
  const [type, { pieces }] = [typeOf(field), field];
  const parameter = pieces[0].bits === word ? '_word' : `${pieces.length > 1 ? 'mut ' : ''}word`;
  const set = word
    ? `(${parameter}: u${word}, value: ${type}) -> u${word}`
    : `(bytes: &mut [u8; BYTES], value: ${type})`;
  return [
    ...field.named.map(({ id, value }) => `pub const ${id}: ${type} = ${literalOf(plan, field, value)};`),
    ...(field.named.length > 0 ? [''] : []),
    `/// ${field.comment}`,
    ...defined(
      `get_${field.stem}(${wholeOf(plan)}) -> ${type}`,
      (isWide(field) ? wideGetter : getter)(plan, field),
    ),
    ...defined(`set_${field.stem}${set}`, isWide(field) ? wideSetter(field) : setter(plan, field)),
    ...converters(field),
  ];
}

function packers(plan: Plan): string[] {
  const { word, fields, variables, constants } = plan;
  const [type, whole, unused] = [
    `${pascalCase(plan.stem)}Fields`,
    word ? 'word' : 'bytes',
    variables.length > 0 ? '' : '_',
  ];
  const sets = fields.map(({ stem, id, constant = `fields.${id}` }) =>
    word ? `word = set_${stem}(word, ${constant});` : `set_${stem}(&mut bytes, ${constant});`,
  );
  const tests = constants.map(({ stem, constant = '' }) => binary(`get_${stem}(${whole})`, '==', constant));
  return [
    '#[derive(Clone, Copy, Debug, PartialEq, Eq)]',
    ...[
      `pub struct ${type} {`,
      ...variables.map((field) => `    pub ${field.id}: ${typeOf(field)},`),
      '}',
      '',
    ],
    ...defined(`pack(${unused}fields: &${type}) -> ${word ? `u${word}` : '[u8; BYTES]'}`, [
      `let mut ${whole} = ${word ? '0' : '[0; BYTES]'};`,
      ...sets,
      whole,
    ]),
    ...defined(`unpack(${unused}${wholeOf(plan)}) -> ${type}`, [
      `${type} {`,
      ...variables.map(({ id, stem }) => `    ${id}: get_${stem}(${whole}),`),
      '}',
    ]),
    ...(tests.length > 0
      ? [`/// ${VALID_NOTE}`, ...defined(`is_valid(${wholeOf(plan)}) -> bool`, chained('', tests, '&&', ''))]
      : []),
  ];
}

function byteAccessors({ word, byteCount, format }: Plan): string[] {
  if (!word) return [];
  const [order, spare] = [format.byteOrder === 'big' ? 'be' : 'le', word / 8 - byteCount];
  const [from, to] = [`u${word}::from_${order}_bytes`, `word.to_${order}_bytes()`];
  const used = order === 'be' ? `[${spare}..]` : '[..BYTES]';
  const read = [`let mut all = [0; ${word / 8}];`, `all${used}.copy_from_slice(bytes);`, `${from}(all)`];
  const write = ['let mut bytes = [0; BYTES];', `bytes.copy_from_slice(&${to}${used});`, 'bytes'];
  return [
    ...defined(`read(bytes: &[u8; BYTES]) -> u${word}`, spare > 0 ? read : [`${from}(*bytes)`]),
    ...defined(`write(word: u${word}) -> [u8; BYTES]`, spare > 0 ? write : [to]),
  ];
}

export const RUST: FormatLanguage = {
  extension: 'rs',

  print: (plan) => [
    ...plan.heading.map((line) => `// ${line}`),
    ...['', `pub const BYTES: usize = ${plan.byteCount};`, ''],
    ...(plan.fields.some(isWide) ? copier(plan) : []),
    ...plan.fields.flatMap((field) => accessors(plan, field)),
    ...packers(plan),
    ...byteAccessors(plan),
  ],
};
