import { ones, range } from '../../bits/word.ts';
import { type Code, uses } from '../code/ir.ts';
import { inRows, tablesIn } from './constants.ts';
import {
  hex,
  inputsRead,
  isOneWord,
  type Language,
  printExpression,
  type Spelling,
  statements,
} from './language.ts';

function helpers(name: string, code: Code, type: string, spelling: Spelling): string[] {
  const { word } = code;
  const count = spelling.count ?? String;
  const [right, wrap] = [word === 64 ? '>>' : '>>>', spelling.overflowing ?? ((text: string) => `(${text})`)];
  const bytes = range(word / 8).map(
    (byte) => `(((x ${right} ${count(8 * byte)}) & ${count(255)}) << ${count(word - 8 - 8 * byte)})`,
  );
  const rotate = [
    `function ${name}Rotl(x: ${type}, n: ${type}): ${type} {`,
    `  return ${wrap('x << n')} | (x ${right} (${count(word)} - n));`,
    '}',
    '',
  ];
  const swap = [
    `function ${name}Bswap(x: ${type}): ${type} {`,
    '  return (',
    `    ${bytes.join(' |\n    ')}`,
    '  );',
    '}',
    '',
  ];
  return [...(uses(code, 'rotl') ? rotate : []), ...(uses(code, 'bswap') ? swap : [])];
}

/** Up to 32 bits a word is a number, which is much faster than a bigint. */
export const TYPESCRIPT: Language = {
  extension: 'ts',

  print({ name, code, comment }) {
    const { word } = code;
    const isBig = word === 64;
    const type = isBig ? 'bigint' : 'number';
    const suffix = isBig ? 'n' : '';
    const count = (value: number) => `${value}${suffix}`;
    const kept = (text: string) =>
      isBig ? `BigInt.asUintN(64, ${text})` : `((${text}) & ${hex(ones(word), word)})`;
    const tables = tablesIn(code);
    const tableName = (table: bigint[]) => `${name}Table${tables.indexOf(table)}`;
    const spelling: Spelling = {
      lookup: (table, bare) => `${tableName(table)}[${isBig ? `Number(${bare})` : bare}]`,
      count,
      constant: (value) => hex(value, word) + suffix,
      overflowing: word === 32 ? undefined : kept,
      multiply: word === 32 ? (_, factor, bare) => `Math.imul(${bare}, ${factor})` : undefined,
      call: (node, bare) =>
        node.op === 'rotl' ? `${name}Rotl(${bare}, ${count(node.by)})` : `${name}Bswap(${bare})`,
    };
    // A number's bitwise results are signed, so its right shifts must be the unsigned kind.
    const value = (node: Code['outputs'][number]) =>
      printExpression(node, spelling).replaceAll(' >> ', isBig ? ' >> ' : ' >>> ');
    const outputs = code.outputs.map((output) => (word === 32 ? `${value(output)} >>> 0` : value(output)));
    const declaration = (changes: boolean) => (changes ? 'let ' : 'const ');
    const read = inputsRead(code);
    const parameter = read.length === 0 ? '_x' : 'x';
    return [
      ...comment.map((line) => `// ${line}`.trimEnd()),
      '',
      ...tables.flatMap((table) => [
        `const ${tableName(table)} = [`,
        ...inRows(table.map(spelling.constant), '  '),
        '];',
        '',
      ]),
      ...helpers(name, code, type, spelling).flatMap((text) => text.split('\n')),
      `export function ${name}(${parameter}: ${isOneWord(code) ? `${type}): ${type}` : `readonly ${type}[]): ${type}[]`} {`,
      ...(isOneWord(code)
        ? []
        : read.map((input) => `  ${declaration(input.changes)}${input.name} = x[${input.index}];`)),
      ...statements(
        code,
        ' // ',
        (line) => `  ${line.isNew ? declaration(line.changes) : ''}${line.name} = ${value(line.value)};`,
      ),
      `  return ${isOneWord(code) ? outputs[0] : `[${outputs.join(', ')}]`};`,
      '}',
    ];
  },
};
