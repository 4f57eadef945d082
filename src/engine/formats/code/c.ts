import { range } from '../../bits/word.ts';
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

/** A header of inline functions. All arithmetic is unsigned, so none of it is undefined. */

const unsignedType = (bits: number) => `uint${wordFor(bits)}_t`;
export const typeOf = ({ bits, isSigned }: CodeField) => `${isSigned ? '' : 'u'}int${wordFor(bits)}_t`;
const cast = (type: string, text: string) => `(${type})${bracketed(text)}`;
const maskFor = (bits: number) => (value: bigint) => hex(value) + (bits > 32 || value >> 32n ? 'ULL' : 'u');
const defined = (signature: string, body: string[]) => [
  `static inline ${signature} {`,
  ...indented(body),
  '}',
  '',
];

/** How a function is given the whole. */
function wholeOf({ word, byteCount }: Plan, qualifier = ''): string {
  return word ? `uint${word}_t word` : `${qualifier}uint8_t bytes[${byteCount}]`;
}

function literalOf(plan: Plan, field: CodeField, value: bigint): string {
  if (isWide(field)) return `((const uint8_t[]){${bytesText(plan, field, value)}})`;
  if (value === -(2n ** 63n)) return 'INT64_MIN';
  if (value < 0n) return `(${value})`;
  return value < 10n ? String(value) : hex(value);
}

function getter(plan: Plan, field: CodeField): string[] {
  const { bits, isSigned } = field;
  const [type, working] = [typeOf(field), bits > 32 ? 64 : 32];
  const parts = partsOf(plan, field, plan.word);
  const signature = `${type} ${plan.stem}_get_${field.stem}(${wholeOf(plan, 'const ')})`;
  const terms = parts.map((part) => extracted(part, { mask: maskFor(part.unitBits) }));
  const extendsSign = isSigned && bits !== wordFor(bits);
  if (parts.length === 1 && parts[0].from === 0 && !extendsSign)
    return defined(signature, [`return ${cast(type, terms[0])};`]);
  const placed = parts.map(({ unitBits, from }, index) =>
    shiftedLeft(unitBits === working ? terms[index] : cast(unsignedType(working), terms[index]), from),
  );
  const sign = maskFor(working)(1n << BigInt(bits - 1));
  return defined(signature, [
    ...chained(`${unsignedType(working)} bits = `, placed, '|', ';'),
    extendsSign
      ? `return (${type})((bits ^ ${sign}) - ${sign}); // extends the sign`
      : `return (${type})bits;`,
  ]);
}

function setter(plan: Plan, field: CodeField): string[] {
  const { word } = plan;
  const unit = unsignedType(word ?? 8);
  const value = field.isSigned ? 'bits' : 'value';
  const body = assignments(
    partsOf(plan, field, word),
    (part) => {
      if (part.bits === part.unitBits) return cast(unit, shiftedRight(value, part.from));
      // A narrow value is first widened to unsigned, not int.
      const source = field.bits <= 16 && part.from > 0 ? `(unsigned)${value}` : value;
      const text = inserted(part, source, { mask: maskFor(part.unitBits) });
      return part.unitBits < 32 ? cast(unit, text) : text;
    },
    (text) => `return ${text};`,
  );
  const own = unsignedType(field.bits);
  return defined(
    `${word ? unit : 'void'} ${plan.stem}_set_${field.stem}(${wholeOf(plan)}, ${typeOf(field)} value)`,
    [
      ...(word === field.bits && field.pieces.length === 1 && field.pieces[0].from === 0
        ? ['(void)word;']
        : []),
      ...(field.isSigned ? [`${own} bits = (${own})value;`] : []),
      ...body,
    ],
  );
}

function copier({ stem, format }: Plan): string[] {
  const isBig = format.byteOrder === 'big';
  const array = (name: string) => `uint8_t *${name}, ${isBig ? `int ${name}_size, ` : ''}int ${name}_bit`;
  const byte = (name: string) => `${name}[${isBig ? `${name}_size - 1 - ` : ''}${name}_bit / 8]`;
  return [
    `// ${COPY_NOTE}`,
    ...defined(`void ${stem}_copy_bits(${array('to')}, const ${array('from')}, int count)`, [
      'for (; count > 0; count--, to_bit++, from_bit++) {',
      `    int bit = (${byte('from')} >> (from_bit % 8)) & 1;`,
      `    uint8_t *byte = &${byte('to')};`,
      '    *byte = (uint8_t)((*byte & ~(1 << (to_bit % 8))) | (bit << (to_bit % 8)));',
      '}',
    ]),
  ];
}

function wideAccessors(plan: Plan, field: CodeField): string[] {
  const { stem, format, byteCount } = plan;
  const size = byteCountOf(field);
  const at = (name: string, length: number, bit: number) =>
    `${name}, ${format.byteOrder === 'big' ? `${length}, ` : ''}${bit}`;
  const copies = (isGet: boolean) =>
    field.pieces.map(({ offset, from, bits }) => {
      const ends = [at('value', size, from), at('bytes', byteCount, offset)];
      return `${stem}_copy_bits(${(isGet ? ends : ends.reverse()).join(', ')}, ${bits});`;
    });
  const extension = signExtensionOf(plan, field);
  return [
    ...defined(`void ${stem}_get_${field.stem}(${wholeOf(plan, 'const ')}, uint8_t value[${size}])`, [
      `memset(value, 0, ${size});`,
      ...copies(true),
      ...(extension
        ? [
            `if (${extension.byte} & ${extension.sign}) ${extension.byte} |= ${extension.above}; // extends the sign`,
          ]
        : []),
    ]),
    ...defined(
      `void ${stem}_set_${field.stem}(${wholeOf(plan)}, const uint8_t value[${size}])`,
      copies(false),
    ),
  ];
}

function converters({ stem }: Plan, field: CodeField): string[] {
  const [type, scale, host] = [typeOf(field), scaleOf(field), hostFloatOf(field)];
  const [decode, encode] = ['decode', 'encode'].map((verb) => `${stem}_${verb}_${field.stem}`);
  if (scale)
    return [
      ...defined(`double ${decode}(${type} value)`, [`return (double)value / ${scale}.0;`]),
      `// ${ENCODE_NOTE}`,
      ...defined(`${type} ${encode}(double number)`, [
        `return (${type})(number * ${scale}.0 + (number < 0 ? -0.5 : 0.5));`,
      ]),
    ];
  if (!host || host.bits < 32) return [];
  const [float, bits] = [host.bits === 32 ? 'float' : 'double', unsignedType(host.bits)];
  const decoder = defined(`${float} ${decode}(${type} value)`, [
    `${bits} bits = ${host.shift ? shiftedLeft(cast(bits, 'value'), host.shift) : 'value'};`,
    `${float} number;`,
    'memcpy(&number, &bits, sizeof number);',
    'return number;',
  ]);
  const encoder = defined(`${type} ${encode}(${float} number)`, [
    `${type} value;`,
    'memcpy(&value, &number, sizeof value);',
    'return value;',
  ]);
  return host.shift ? decoder : [...decoder, ...encoder];
}

function packers(plan: Plan): string[] {
  const { stem, word, fields, variables, byteCount } = plan;
  const [type, whole] = [`${stem}_fields`, word ? 'word' : 'bytes'];
  const members = variables.map((field) =>
    isWide(field) ? `uint8_t ${field.id}[${byteCountOf(field)}];` : `${typeOf(field)} ${field.id};`,
  );
  const sets = fields.map(
    (field) => `${stem}_set_${field.stem}(${whole}, ${field.constant ?? `fields->${field.id}`});`,
  );
  const gets = variables.map((field) =>
    isWide(field)
      ? `${stem}_get_${field.stem}(bytes, fields->${field.id});`
      : `fields->${field.id} = ${stem}_get_${field.stem}(${whole});`,
  );
  const unused = (...names: string[]) => (variables.length > 0 ? [] : names.map((name) => `(void)${name};`));
  return [
    ...['typedef struct {', ...indented(members.length > 0 ? members : ['char unused;']), `} ${type};`, ''],
    ...(word
      ? defined(`uint${word}_t ${stem}_pack(const ${type} *fields)`, [
          ...unused('fields'),
          `uint${word}_t word = 0;`,
          ...sets.map((set) => `word = ${set}`),
          'return word;',
        ])
      : defined(`void ${stem}_pack(const ${type} *fields, ${wholeOf(plan)})`, [
          ...unused('fields'),
          `memset(bytes, 0, ${byteCount});`,
          ...sets,
        ])),
    ...defined(`void ${stem}_unpack(${wholeOf(plan, 'const ')}, ${type} *fields)`, [
      ...unused(whole, 'fields'),
      ...gets,
    ]),
  ];
}

function validator(plan: Plan): string[] {
  const { stem, word, constants } = plan;
  if (constants.length === 0) return [];
  const reads = constants
    .filter(isWide)
    .flatMap((field) => [
      `uint8_t ${field.id}[${byteCountOf(field)}];`,
      `${stem}_get_${field.stem}(bytes, ${field.id});`,
    ]);
  const tests = constants.map((field) =>
    isWide(field)
      ? `memcmp(${field.id}, ${field.constant}, ${byteCountOf(field)}) == 0`
      : `${stem}_get_${field.stem}(${word ? 'word' : 'bytes'}) == ${field.constant}`,
  );
  return [
    `// ${VALID_NOTE}`,
    ...defined(`int ${stem}_is_valid(${wholeOf(plan, 'const ')})`, [
      ...reads,
      ...chained('return ', tests, '&&', ';'),
    ]),
  ];
}

function byteAccessors({ stem, word, byteCount, format }: Plan): string[] {
  if (!word) return [];
  const type = unsignedType(word);
  const shiftOf = (index: number) => 8 * (format.byteOrder === 'big' ? byteCount - 1 - index : index);
  const terms = range(byteCount).map((index) =>
    shiftedLeft(`${word > 16 ? `(${type})` : ''}bytes[${index}]`, shiftOf(index)),
  );
  const read =
    word === 16
      ? [
          `return ${cast(
            type,
            terms.reduce((one, other) => binary(one, '|', other)),
          )};`,
        ]
      : chained('return ', terms, '|', ';');
  return [
    ...defined(`${type} ${stem}_read(const uint8_t bytes[${byteCount}])`, read),
    ...defined(
      `void ${stem}_write(${type} word, uint8_t bytes[${byteCount}])`,
      range(byteCount).map(
        (index) => `bytes[${index}] = ${cast('uint8_t', shiftedRight('word', shiftOf(index)))};`,
      ),
    ),
  ];
}

/** All that packing and unpacking need. `more` adds lines after each field's own. */
export function packingLines(plan: Plan, more: (field: CodeField) => string[] = () => []): string[] {
  return [
    ...(plan.fields.some(isWide) ? copier(plan) : []),
    ...plan.fields.flatMap((field) => [
      `// ${field.comment}`,
      ...field.named.map(({ id, value }) => `#define ${id} ${literalOf(plan, field, value)}`),
      ...(isWide(field) ? wideAccessors(plan, field) : [...getter(plan, field), ...setter(plan, field)]),
      ...more(field),
    ]),
    ...packers(plan),
  ];
}

export const C: FormatLanguage = {
  extension: 'h',

  print(plan) {
    const prefix = plan.stem.toUpperCase();
    const body = [
      ...packingLines(plan, (field) => converters(plan, field)),
      ...validator(plan),
      ...byteAccessors(plan),
    ];
    const usesString = body.some((line) => /^ +mem(?:set|cpy)\(/.test(line));
    return [
      ...plan.heading.map((line) => `// ${line}`),
      ...['', `#ifndef ${prefix}_H`, `#define ${prefix}_H`, ''],
      ...['#include <stdint.h>', ...(usesString ? ['#include <string.h>'] : []), ''],
      ...[`#define ${prefix}_BYTES ${plan.byteCount}`, ''],
      ...body,
      '#endif',
    ];
  },
};
