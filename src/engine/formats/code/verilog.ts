import { hexDigits, range } from '../../bits/word.ts';
import { type Piece, segmentsOf } from '../../subwords/format.ts';
import { chained } from './expressions.ts';
import { type CodeField, type FormatLanguage, indented, type Plan, VALID_NOTE } from './plan.ts';

/** In hardware a format is only wires: modules that pack, unpack, and put the bytes in order. */

const BYTES_IN_A_LINE = 4;

const slice = (name: string, low: number, bits: number) =>
  `${name}[${bits > 1 ? `${low + bits - 1}:` : ''}${low}]`;
const literal = (value: bigint, bits: number) => `${bits}'h${hexDigits(BigInt.asUintN(bits, value), bits)}`;
const wire = (direction: string, name: string, bits: number, isSigned = false) =>
  `${direction.padEnd(6)} wire ${isSigned ? 'signed ' : ''}[${bits - 1}:0] ${name}`;

function moduleOf(name: string, ports: [text: string, comment?: string][], body: string[]): string[] {
  const lines = ports.map(
    ([text, comment], index) =>
      `${text}${index < ports.length - 1 ? ',' : ''}${comment ? ` // ${comment}` : ''}`,
  );
  return [`module ${name} (`, ...indented(lines), ');', ...indented(body), 'endmodule', ''];
}

const portsOf = ({ variables }: Plan, direction: string) =>
  variables.map(({ id, bits, isSigned, comment }): [string, string] => [
    wire(direction, id, bits, isSigned),
    comment,
  ]);

function packer(plan: Plan): string[] {
  const { format, fields } = plan;
  function sourceOf({ id, constant, named, bits }: CodeField, piece: Piece): string {
    if (piece.bits === bits) return constant ? `\`${constant}` : id;
    return constant
      ? literal(named[0].value >> BigInt(piece.from), piece.bits)
      : slice(id, piece.from, piece.bits);
  }
  const body = segmentsOf(format).map((segment) => {
    const source =
      segment.field === undefined ? `${segment.bits}'b0` : sourceOf(fields[segment.field], segment);
    return `assign ${slice('word', segment.offset, segment.bits)} = ${source};`;
  });
  return moduleOf(
    `${plan.stem}_pack`,
    [...portsOf(plan, 'input'), [wire('output', 'word', format.bits)]],
    body,
  );
}

function bitsOf({ pieces }: CodeField): string {
  const parts = pieces.toReversed().map(({ offset, bits }) => slice('word', offset, bits));
  if (pieces[0].from > 0) parts.push(`${pieces[0].from}'b0`);
  return parts.length > 1 ? `{${parts.join(', ')}}` : parts[0];
}

function unpacker(plan: Plan): string[] {
  const tests = plan.constants.map((field) => `${bitsOf(field)} == \`${field.constant}`);
  const ports = portsOf(plan, 'output');
  if (tests.length > 0) ports.push(['output wire is_valid', VALID_NOTE]);
  return moduleOf(
    `${plan.stem}_unpack`,
    [[wire('input', 'word', plan.format.bits)], ...ports],
    [
      ...plan.variables.map((field) => `assign ${field.id} = ${bitsOf(field)};`),
      ...(tests.length > 0 ? chained('assign is_valid = ', tests, '&&', ';') : []),
    ],
  );
}

function byteModules({ stem, format, byteCount }: Plan): string[] {
  const { bits } = format;
  const [word, bytes] = [
    (direction: string) => wire(direction, 'word', bits),
    (direction: string) => wire(direction, 'bytes', 8 * byteCount),
  ];
  const spare = 8 * byteCount - bits;
  const padded = (text: string) => (spare > 0 ? `{${spare}'b0, ${text}}` : text);
  function assigned(target: string, parts: string[]): string[] {
    if (parts.length <= BYTES_IN_A_LINE) return [`assign ${target} = {${parts.join(', ')}};`];
    const lines = range(Math.ceil(parts.length / BYTES_IN_A_LINE)).map((line) =>
      parts.slice(line * BYTES_IN_A_LINE, (line + 1) * BYTES_IN_A_LINE).join(', '),
    );
    return [`assign ${target} = {`, ...indented(lines.join(',\n').split('\n')), '};'];
  }
  const isSwapped = format.byteOrder === 'big' && byteCount > 1;
  const read = isSwapped
    ? assigned(
        'word',
        range(byteCount).map((index) => slice('bytes', 8 * index, index === 0 ? 8 - spare : 8)),
      )
    : [`assign word = ${spare > 0 ? slice('bytes', 0, bits) : 'bytes'};`];
  const write = isSwapped
    ? assigned(
        'bytes',
        range(byteCount).map((index) =>
          index < byteCount - 1 ? slice('word', 8 * index, 8) : padded(slice('word', 8 * index, 8 - spare)),
        ),
      )
    : [`assign bytes = ${padded('word')};`];
  return [
    '// In these two, the byte with the lowest address is bytes[7:0].',
    ...moduleOf(`${stem}_read`, [[bytes('input')], [word('output')]], read),
    ...moduleOf(`${stem}_write`, [[word('input')], [bytes('output')]], write),
  ];
}

export const VERILOG: FormatLanguage = {
  extension: 'v',

  print(plan) {
    const macros = plan.fields.flatMap(({ named, bits }) =>
      named.map(({ id, value }) => `\`define ${id} ${literal(value, bits)}`),
    );
    return [
      ...plan.heading.map((line) => `// ${line}`),
      ...(macros.length > 0 ? ['', ...macros, ''] : ['']),
      ...packer(plan),
      ...unpacker(plan),
      ...byteModules(plan),
    ];
  },
};
