import type { Expression } from '../code/ir.ts';
import {
  hex,
  inputsRead,
  isOneWord,
  type Language,
  printExpression,
  type Spelling,
  statements,
  uses,
} from './language.ts';

export const C: Language = {
  extension: 'c',

  print({ name, code, comment }) {
    const { word } = code;
    const type = `uint${word}_t`;
    // C widens a narrow word to int, so whatever could spill out of it is cast back.
    const narrowed = (text: string) => (word < 32 ? `(${type})(${text})` : text);
    const constant = (value: bigint) => hex(value, word) + (word === 64 ? 'ull' : 'u');
    const spelling: Spelling = {
      constant,
      overflowing: word < 32 ? narrowed : undefined,
      call(node, bare) {
        if (node.op === 'bswap') return `__builtin_bswap${word}(${narrowed(bare)})`;
        if (node.op === 'rotl')
          return `${name}_rotl(${node.of.op === 'variable' ? bare : narrowed(bare)}, ${node.by})`;
        return `_${node.op}_u${Math.max(32, word)}(${bare}, ${constant(node.constant)})`;
      },
    };
    const value = (node: Expression) => {
      const text = printExpression(node, spelling);
      return node.op === 'variable' || node.op === 'rotl' ? text : narrowed(text);
    };
    const read = inputsRead(code);
    const body = statements(
      code,
      ' // ',
      (line) => `    ${line.isNew ? `${type} ` : ''}${line.name} = ${value(line.value)};`,
    );
    const rotate = [
      `static inline ${type} ${name}_rotl(${type} x, int n) {`,
      `    return ${narrowed(`(x << n) | (x >> (${word} - n))`)};`,
      '}',
      '',
    ];
    const head = [
      ...comment.map((line) => `// ${line}`.trimEnd()),
      '',
      '#include <stdint.h>',
      ...(uses(code, 'pext', 'pdep') ? ['#include <immintrin.h> // compile with -mbmi2'] : []),
      '',
      ...(uses(code, 'rotl') ? rotate : []),
    ];
    const unread = (parameter: string) => (read.length === 0 ? [`    (void)${parameter};`] : []);
    if (isOneWord(code))
      return [
        ...head,
        `${type} ${name}(${type} x) {`,
        ...unread('x'),
        ...body,
        `    return ${value(code.outputs[0])};`,
        '}',
      ];
    return [
      ...head,
      `void ${name}(const ${type} in[${code.inputs.length}], ${type} out[${code.outputs.length}]) {`,
      ...unread('in'),
      ...read.map((input) => `    ${type} ${input.name} = in[${input.index}];`),
      ...body,
      ...code.outputs.map((output, index) => `    out[${index}] = ${value(output)};`),
      '}',
    ];
  },
};
