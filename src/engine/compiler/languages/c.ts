import { range } from '../../bits/word.ts';
import { type Code, type Expression, isVector } from '../code/ir.ts';
import type { Block } from '../code/ranking.ts';
import { helpersFor } from './cHelpers.ts';
import { codesOf, inRows, needsTarget, tablesIn, VectorConstants } from './constants.ts';
import {
  hex,
  inputsRead,
  isOneWord,
  type Language,
  printExpression,
  type Request,
  type SourceLine,
  type Spelling,
  statements,
} from './language.ts';

type Lines = (string | SourceLine)[];

const typeOf = (bits: number) => `uint${bits}_t`;
const constantOf = (value: bigint, word: number) => hex(value, word) + (word === 64 ? 'ull' : 'u');

/** Prints the expressions and the lines of one piece of code. */
function printerOf(name: string, code: Code, constants: VectorConstants) {
  const { word } = code;
  const type = typeOf(word);
  const tables = tablesIn(code);
  // C widens a narrow word to int, so whatever could spill out of it is cast back.
  const narrowed = (text: string) => (word < 32 ? `(${type})(${text})` : text);
  const constant = (value: bigint) =>
    code.loaded?.includes(value) ? `k->c${code.loaded.indexOf(value)}` : constantOf(value, word);
  const spelling: Spelling = {
    constant,
    overflowing: word < 32 ? narrowed : undefined,
    lookup: (table, bare) => `${name}_table${tables.indexOf(table)}[${bare}]`,
    call(node, bare) {
      if (node.op === 'bswap') return `__builtin_bswap${word}(${narrowed(bare)})`;
      if (node.op === 'rotl')
        return `${name}_rotl(${node.of.op === 'variable' ? bare : narrowed(bare)}, ${node.by})`;
      if (!('constant' in node)) return `${name}_${node.op}(${bare})`;
      const callee = node.op.startsWith('xperm')
        ? `${name}_${node.op}`
        : `_${node.op}_u${Math.max(32, word)}`;
      return `${callee}(${bare}, ${constant(node.constant)})`;
    },
    vector(node, given) {
      const operands =
        node.kind === 'fill' && node.unit.isSigned ? given.map((text) => `(long long)${text}`) : given;
      const call = constants.call(node, operands, (index) => `${name}_constant(${index})`);
      // A mask of signs is an int, which must not be extended by its own sign.
      const cast = node.kind === 'signs' && word === 64 ? `(${type})(uint32_t)` : `(${type})`;
      return { text: isVector(node) ? call : cast + call, isAtom: true };
    },
  };
  function value(node: Expression): string {
    const text = printExpression(node, spelling);
    return ['variable', 'rotl', 'vector', 'lookup'].includes(node.op) ? text : narrowed(text);
  }
  const body = (indent: string, index?: 'blockStep') =>
    statements(
      code,
      ' // ',
      (line) => {
        const declared = isVector(line.value) ? line.value.unit.type : type;
        return `${indent}${line.isNew ? `${declared} ` : ''}${line.name} = ${value(line.value)};${line.isPinned ? ` ${name}_PIN(${line.name});` : ''}`;
      },
      index,
    );
  return { value, body };
}

function includes(request: Request): string[] {
  const needs = needsTarget(codesOf(request), request) ? request.target?.needs : undefined;
  const flags = needs?.flags ? ` // compile with ${needs.flags}` : '';
  return [
    ...(request.arrays ? ['#include <stddef.h>'] : []),
    `#include <stdint.h>${needs?.header ? '' : flags}`,
    ...(request.arrays ? ['#include <string.h>'] : []),
    ...(needs?.header ? [`#include <${needs.header}>${flags}`] : []),
  ];
}

function pinMacro({ name, code }: Request): string[] {
  if (!code.lines.some(({ isPinned }) => isPinned)) return [];
  return [
    '// This makes no instruction. It keeps an optimiser from reordering or vectorising the lines, which would slow them.',
    '#if defined(__GNUC__) && defined(__OPTIMIZE__)',
    `#define ${name}_PIN(value) __asm__ volatile("" : "+r"(value))`,
    '#else',
    `#define ${name}_PIN(value) (void)0`,
    '#endif',
    '',
  ];
}

function loadedConstants({ name, code: { loaded } }: Request): string[] {
  if (!loaded) return [];
  const members = inRows(
    loaded.map((_, index) => `c${index}`),
    '        ',
  );
  return [
    '// The volatile pointer makes the compiler load these, which is quicker than making each in a register.',
    `static const struct ${name}_words {`,
    '    uint64_t',
    ...members.with(-1, `${members.at(-1)?.slice(0, -1)};`),
    `} ${name}_words = {`,
    ...inRows(
      loaded.map((value) => constantOf(value, 64)),
      '    ',
    ),
    '};',
    `static const struct ${name}_words *const volatile ${name}_pointer = &${name}_words;`,
    '',
  ];
}

function data({ name, code, target }: Request, constants: VectorConstants): string[] {
  const tables = tablesIn(code).flatMap((table, index) => [
    `static const ${typeOf(code.word)} ${name}_table${index}[256] = {`,
    ...inRows(
      table.map((entry) => constantOf(entry, code.word)),
      '    ',
    ),
    '};',
    '',
  ]);
  if (constants.count === 0 || !target?.vector) return tables;
  const { bits, type, load, pointee } = target.vector;
  return [
    ...tables,
    `static const uint8_t ${name}_bytes[${constants.count}][${bits / 8}] = {`,
    ...constants.rows('    ', '{}'),
    '};',
    '',
    `static inline ${type} ${name}_constant(int index) {`,
    `    return ${load}((const ${pointee} *)${name}_bytes[index]);`,
    '}',
    '',
  ];
}

function itemFunction({ name, code }: Request, constants: VectorConstants): Lines {
  const { value, body } = printerOf(name, code, constants);
  const lines = [
    ...(code.loaded ? [`    const struct ${name}_words *k = ${name}_pointer;`] : []),
    ...body('    '),
  ];
  const type = typeOf(code.word);
  const read = inputsRead(code);
  const unread = (parameter: string) => (read.length === 0 ? [`    (void)${parameter};`] : []);
  if (code.argumentBits) {
    const narrow = typeOf(code.argumentBits);
    return [
      `${narrow} ${name}(${narrow} input) {`,
      ...(read.length === 0 ? unread('input') : [`    ${type} x = input;`]),
      ...lines,
      `    return (${narrow})${value(code.outputs[0])};`,
      '}',
    ];
  }
  if (isOneWord(code))
    return [
      `${type} ${name}(${type} x) {`,
      ...unread('x'),
      ...lines,
      `    return ${value(code.outputs[0])};`,
      '}',
    ];
  return [
    `void ${name}(const ${type} in[${code.inputs.length}], ${type} out[${code.outputs.length}]) {`,
    ...unread('in'),
    ...read.map((input) => `    ${type} ${input.name} = in[${input.index}];`),
    ...lines,
    ...code.outputs.map((output, index) => `    out[${index}] = ${value(output)};`),
    '}',
  ];
}

/** The names in the function over arrays, which must not hide the function that it calls. */
function localsBeside(name: string) {
  const [input, output, n, i, x, y] = ['in', 'out', 'n', 'i', 'x', 'y'].map((own) =>
    own === name ? `${own}_` : own,
  );
  return { input, output, n, i, x, y };
}

const times = (count: number, index: string) => (count === 1 ? index : `${count} * ${index}`);

function blockLoop(request: Request, { code, items }: Block, constants: VectorConstants): Lines {
  const { input, output, n, i } = localsBeside(request.name);
  const { value, body } = printerOf(request.name, code, constants);
  const unit = request.target?.vector;
  const words = request.code.inputs.length;
  const stride = (items * words) / code.inputs.length;
  const at = (array: string, index: number) =>
    `${array} + ${times(words, i)}${index > 0 ? ` + ${index * stride}` : ''}`;
  const loads = inputsRead(code).flatMap(({ name, index }) =>
    unit
      ? `${unit.type} ${name} = ${unit.load}((const ${unit.pointee} *)(${at(input, index)}));`
      : [`uint64_t ${name};`, `memcpy(&${name}, ${at(input, index)}, 8);`],
  );
  const stores = code.outputs.map((result, index) =>
    unit
      ? `${unit.store}((${unit.pointee} *)(${at(output, index)}), ${value(result)});`
      : `memcpy(${at(output, index)}, &${value(result)}, 8);`,
  );
  const indented = (line: string) => `        ${line}`;
  return [
    `    for (; ${n} - ${i} >= ${items}; ${i} += ${items}) {`,
    ...loads.map(indented),
    ...body('        ', 'blockStep'),
    ...stores.map(indented),
    '    }',
  ];
}

function arrayFunction(request: Request, block: Block | undefined, constants: VectorConstants): Lines {
  const { name, code } = request;
  const { input, output, n, i, x, y } = localsBeside(name);
  const type = typeOf(code.argumentBits ?? code.word);
  const [inputs, outputs] = [code.inputs.length, code.outputs.length];
  const item = isOneWord(code)
    ? [
        `${type} ${x};`,
        `memcpy(&${x}, ${input} + ${i}, sizeof ${x});`,
        `${x} = ${name}(${x});`,
        `memcpy(${output} + ${i}, &${x}, sizeof ${x});`,
      ]
    : [
        `${type} ${x}[${inputs}], ${y}[${outputs}];`,
        `memcpy(${x}, ${input} + ${times(inputs, i)}, sizeof ${x});`,
        `${name}(${x}, ${y});`,
        // One wide copy would have to wait for the narrow stores before it.
        ...range(outputs).map(
          (word) => `memcpy(${output} + ${times(outputs, i)} + ${word}, ${y} + ${word}, sizeof *${y});`,
        ),
      ];
  const what = isOneWord(code) ? 'words' : `items, each of ${inputs} words in and ${outputs} out`;
  const overlap = inputs === outputs ? 'may be the same, but must not overlap otherwise' : 'must not overlap';
  return [
    '',
    `// Maps ${n} ${what}${block ? `, ${block.items} at a time` : ''}. The arrays need no alignment. They ${overlap}.`,
    // A call would pass the words through memory, where a wide load waits for the narrow stores before it.
    ...(isOneWord(code) ? [] : ['#ifdef __GNUC__', '__attribute__((flatten))', '#endif']),
    `void ${name}_array(const ${type} *${input}, ${type} *${output}, size_t ${n}) {`,
    `    size_t ${i} = 0;`,
    ...(block ? blockLoop(request, block, constants) : []),
    `    for (; ${i} < ${n}; ${i}++) {`,
    ...item.map((line) => `        ${line}`),
    '    }',
    '}',
  ];
}

export const C: Language = {
  extension: 'c',

  print(request) {
    const { name, comment, arrays } = request;
    const constants = new VectorConstants(codesOf(request));
    return [
      ...comment.map((line) => `// ${line}`.trimEnd()),
      '',
      ...includes(request),
      '',
      ...pinMacro(request),
      ...loadedConstants(request),
      ...data(request, constants),
      ...helpersFor(name, codesOf(request)),
      ...itemFunction(request, constants),
      ...(arrays ? arrayFunction(request, arrays.block, constants) : []),
    ];
  },
};
