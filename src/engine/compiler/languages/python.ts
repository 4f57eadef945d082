import { ones } from '../../bits/word.ts';
import { uses } from '../code/ir.ts';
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

export const PYTHON: Language = {
  extension: 'py',

  print({ name, code, comment }) {
    const { word } = code;
    const mask = `${name.toUpperCase()}_WORD`;
    const tables = tablesIn(code);
    const tableName = (table: bigint[]) => `${name.toUpperCase()}_TABLE_${tables.indexOf(table)}`;
    const spelling: Spelling = {
      constant: (value) => hex(value, word),
      overflowing: (text) => `(${text} & ${mask})`,
      lookup: (table, bare) => `${tableName(table)}[${bare}]`,
      call: (node, bare) =>
        node.op === 'rotl' ? `${name}_rotl(${bare}, ${node.by})` : `${name}_bswap(${bare})`,
    };
    const rotate = [
      '',
      '',
      `def ${name}_rotl(x: int, n: int) -> int:`,
      `    return (x << n & ${mask}) | (x >> (${word} - n))`,
    ];
    const swap = [
      '',
      '',
      `def ${name}_bswap(x: int) -> int:`,
      `    return int.from_bytes(x.to_bytes(${word / 8}, "little"), "big")`,
    ];
    const outputs = code.outputs.map((output) => printExpression(output, spelling));
    const type = isOneWord(code) ? 'int' : 'list[int]';
    return [
      ...comment.map((line) => `# ${line}`.trimEnd()),
      ...(uses(code, 'shl', 'mul', 'rotl')
        ? ['', `${mask} = ${hex(ones(word), word)}  # Python's integers never overflow by themselves`]
        : []),
      ...tables.flatMap((table) => [
        '',
        `${tableName(table)} = (`,
        ...inRows(table.map(spelling.constant), '    '),
        ')',
      ]),
      ...(uses(code, 'rotl') ? rotate : []),
      ...(uses(code, 'bswap') ? swap : []),
      '',
      '',
      `def ${name}(x: ${type}) -> ${type}:`,
      ...(isOneWord(code) ? [] : inputsRead(code).map((input) => `    ${input.name} = x[${input.index}]`)),
      ...statements(code, '  # ', (line) => `    ${line.name} = ${printExpression(line.value, spelling)}`),
      `    return ${isOneWord(code) ? outputs[0] : `[${outputs.join(', ')}]`}`,
    ];
  },
};
