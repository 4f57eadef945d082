import { assignments, chained, extracted, inserted, shiftedLeft } from './expressions.ts';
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

const NOTATION = { mask: hex };
const STRUCT_LETTERS: Record<number, string> = { 16: 'e', 32: 'f', 64: 'd' };

const defined = (signature: string, body: string[], comment?: string) => [
  '',
  '',
  ...(comment ? [`# ${comment}`] : []),
  `def ${signature}:`,
  ...indented(body),
];

/** A statement of several lines needs brackets. */
function statement(before: string, terms: string[], operator: string): string[] {
  const lines = chained('', terms, operator, '', '');
  return lines.length === 1 ? [before + lines[0]] : [`${before}(`, ...indented(lines), ')'];
}

function getter(plan: Plan, field: CodeField): string[] {
  const terms = partsOf(plan, field, Infinity).map((part) =>
    shiftedLeft(extracted(part, NOTATION), part.from),
  );
  if (!field.isSigned) return statement('return ', terms, '|');
  const sign = hex(1n << BigInt(field.bits - 1));
  return [...statement('bits = ', terms, '|'), `return (bits ^ ${sign}) - ${sign}  # extends the sign`];
}

function converters(field: CodeField): string[] {
  const [scale, host] = [scaleOf(field), hostFloatOf(field)];
  const [decode, encode] = [
    `decode_${field.stem}(value: int) -> float`,
    `encode_${field.stem}(number: float) -> int`,
  ];
  if (scale)
    return [
      ...defined(decode, [`return value / ${scale}`]),
      ...defined(encode, [`return round(number * ${scale})`], ENCODE_NOTE),
    ];
  if (!host) return [];
  const [code, value] = [
    `"<${STRUCT_LETTERS[host.bits]}"`,
    host.shift ? `(value << ${host.shift})` : 'value',
  ];
  return [
    ...defined(decode, [`return struct.unpack(${code}, ${value}.to_bytes(${host.bits / 8}, "little"))[0]`]),
    ...(host.shift ? [] : defined(encode, [`return int.from_bytes(struct.pack(${code}, number), "little")`])),
  ];
}

function accessors(plan: Plan, field: CodeField): string[] {
  const setter = assignments(
    partsOf(plan, field, Infinity),
    (part) => inserted(part, 'value', NOTATION),
    (text) => `return ${text}`,
    '',
  );
  return [
    ...defined(`get_${field.stem}(word: int) -> int`, getter(plan, field), field.comment),
    ...defined(`set_${field.stem}(word: int, value: int) -> int`, setter),
    ...converters(field),
  ];
}

function packers({ stem, fields, variables, constants }: Plan): string[] {
  const type = `${pascalCase(stem)}Fields`;
  const tests = constants.map(({ stem, constant }) => `get_${stem}(word) == ${constant}`);
  return [
    ...['', '', '@dataclass', `class ${type}:`],
    ...indented(variables.length > 0 ? variables.map(({ id }) => `${id}: int = 0`) : ['pass']),
    ...defined(`pack(fields: ${type}) -> int`, [
      'word = 0',
      ...fields.map(({ stem, id, constant = `fields.${id}` }) => `word = set_${stem}(word, ${constant})`),
      'return word',
    ]),
    ...defined(`unpack(word: int) -> ${type}`, [
      `return ${type}(`,
      ...variables.map(({ id, stem }) => `    ${id}=get_${stem}(word),`),
      ')',
    ]),
    ...(tests.length > 0
      ? defined('is_valid(word: int) -> bool', statement('return ', tests, 'and'), VALID_NOTE)
      : []),
  ];
}

export const PYTHON: FormatLanguage = {
  extension: 'py',

  print(plan) {
    const { heading, fields, byteCount, format } = plan;
    return [
      ...heading.map((line) => `# ${line}`),
      ...[
        '',
        ...(fields.some(hostFloatOf) ? ['import struct'] : []),
        'from dataclasses import dataclass',
        '',
      ],
      `BYTES = ${byteCount}`,
      ...fields.flatMap(({ named }) =>
        named.map(({ id, value }) => `${id} = ${value < 10n ? value : hex(value)}`),
      ),
      ...fields.flatMap((field) => accessors(plan, field)),
      ...packers(plan),
      ...defined('read(data: bytes) -> int', [
        'if len(data) < BYTES:',
        '    raise ValueError("There are too few bytes.")',
        `return int.from_bytes(data[:BYTES], "${format.byteOrder}")`,
      ]),
      ...defined('write(word: int) -> bytes', [`return word.to_bytes(BYTES, "${format.byteOrder}")`]),
    ];
  },
};
