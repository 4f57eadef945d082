import { integerOf } from '../../subwords/fieldValues.ts';
import { byteCountOf, type Format } from '../../subwords/format.ts';
import { packingLines, typeOf } from './c.ts';
import { type CodeField, hex, indented, planOf } from './plan.ts';
import { bytesText, isWide } from './wideFields.ts';

function printed(field: CodeField): string {
  const { id, isSigned } = field;
  if (isWide(field)) return `print_bytes("${id}", unpacked.${id}, ${byteCountOf(field)});`;
  const conversion = `%${field.bits > 32 ? 'l' : ''}${isSigned ? 'd' : 'u'}`;
  return `printf("${id} = ${conversion}\\n", unpacked.${id});`;
}

const PRINT_BYTES = [
  'static void print_bytes(const char *name, const uint8_t *bytes, int count) {',
  '    printf("%s =", name);',
  '    for (int index = 0; index < count; index++) printf(" %02X", bytes[index]);',
  '    printf("\\n");',
  '}',
  '',
];

/** A C program for the Stepper, which packs the bits in `values` and unpacks them again. They are its inputs, where a parameter can hold them. */
export function steppedCode(format: Format, values: readonly bigint[]): { source: string; inputs: string } {
  const plan = planOf(format, 'c');
  const { stem, word, byteCount, variables } = plan;
  const numbers = new Map(plan.fields.map((field, index) => [field, integerOf(field, values[index] ?? 0n)]));
  const numberOf = (field: CodeField) => numbers.get(field) as bigint;
  const parameters = variables.filter((field) => !isWide(field));
  const declared = parameters.map((field) => `${typeOf(field)} ${field.id}`);
  const list = declared.length > 4 ? `\n    ${declared.join(',\n    ')}\n` : declared.join(', ') || 'void';
  const initialisers = variables.map(
    (field) =>
      `    .${field.id} = ${isWide(field) ? `{${bytesText(plan, field, numberOf(field))}}` : field.id},`,
  );
  const body = [
    ...[`${stem}_fields fields = {`, ...initialisers, '};'],
    ...(word
      ? [`uint${word}_t word = ${stem}_pack(&fields);`]
      : [
          `uint8_t bytes[${byteCount}];`,
          `${stem}_pack(&fields, bytes);`,
          `print_bytes("bytes", bytes, ${byteCount});`,
        ]),
    `${stem}_fields unpacked;`,
    `${stem}_unpack(${word ? 'word' : 'bytes'}, &unpacked);`,
    ...variables.map(printed),
    ...(word ? ['return word;'] : []),
  ];
  const source = [
    ...['#include <stdint.h>', '#include <stdio.h>', ...(word ? [] : ['#include <string.h>']), ''],
    ...packingLines(plan),
    ...(word ? [] : PRINT_BYTES),
    `${word ? `uint${word}_t` : 'void'} round_trip(${list}) {`,
    ...indented(body),
    '}',
  ];
  const inputs = parameters.map((field) => {
    const number = numberOf(field);
    return `${field.id} = ${field.type.kind === 'float' || number > 0xffffn ? hex(number) : number}`;
  });
  return { source: `${source.join('\n')}\n`, inputs: inputs.join('\n') };
}
