import { type Code, isVector, uses } from '../code/ir.ts';
import type { Block } from '../code/ranking.ts';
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

const declaration = (changes: boolean) => (changes ? 'let mut ' : 'let ');
const intrinsicOf = (op: string, word: number) => `_${op}_u${Math.max(32, word)}`;

function spellingOf(code: Code): Spelling {
  const { word } = code;
  const type = `u${word}`;
  const [tables, constants] = [tablesIn(code), new VectorConstants([code])];
  function constant(value: bigint): string {
    if (code.loaded?.includes(value)) return `k[${code.loaded.indexOf(value)}]`;
    return value === 0n ? `0${type}` : hex(value, word);
  }
  return {
    constant,
    multiply: (operand, factor) => `${operand}.wrapping_mul(${factor})`,
    lookup: (table, _, operand) => `TABLE_${tables.indexOf(table)}[${operand} as usize]`,
    call(node, bare, operand) {
      if (node.op === 'rotl') return `${operand}.rotate_left(${node.by})`;
      // The compiler knows the two reversals together as brev8.
      if (!('constant' in node))
        return `${operand}${node.op === 'bswap' ? '' : '.reverse_bits()'}${node.op === 'rbit' ? '' : '.swap_bytes()'}`;
      const isClosure = word < 32 || node.op.startsWith('xperm');
      return `${isClosure ? node.op : intrinsicOf(node.op, word)}(${bare}, ${constant(node.constant)})`;
    },
    vector(node, given) {
      const lane = node.unit.isSigned ? 'i64' : 'u64';
      const operands =
        node.kind === 'fill' && lane !== type ? given.map((text) => `${text} as ${lane}`) : given;
      const call = constants.call(node, operands, (index) => `K[${index}]`);
      // A mask of signs is an i32, which must not be extended by its own sign.
      const isSigns = node.kind === 'signs';
      const types = isVector(node) ? [] : [isSigns ? 'u32' : 'u64', type];
      const casts = [...new Set(types)].slice(isSigns ? 0 : 1);
      return { text: [call, ...casts].join(' as '), isAtom: casts.length === 0 };
    },
  };
}

function crossbar(op: string): string[] {
  return [
    `    let ${op} = |x: u64, picks: u64| {`,
    '        let y: u64;',
    `        unsafe { core::arch::asm!("${op} {}, {}, {}", lateout(reg) y, in(reg) x, in(reg) picks, options(pure, nomem, nostack)) };`,
    '        y',
    '    };',
  ];
}

function loadedConstants({ loaded }: Code): string[] {
  if (!loaded) return [];
  return [
    '    // black_box makes the compiler load these, which is quicker than making each in a register.',
    `    let k: &[u64; ${loaded.length}] = core::hint::black_box(&[`,
    ...inRows(
      loaded.map((value) => hex(value, 64)),
      '        ',
    ),
    '    ]);',
  ];
}

/** What a function declares before its first line: imports, small helpers, tables and constants. */
function preamble(code: Code, { target }: Request): string[] {
  const { word } = code;
  const type = `u${word}`;
  const unit = target?.vector;
  const isOnVectors = uses(code, 'vector') || (code.argumentBits ?? 0) > 64;
  const constants = new VectorConstants([code]);
  const deposits = (['pdep', 'pext'] as const).filter((op) => uses(code, op));
  const bytes = `[[u8; ${(unit?.bits ?? 0) / 8}]; ${constants.count}]`;
  return [
    ...(isOnVectors ? [`    use core::arch::${target?.needs?.module}::*;`] : []),
    ...deposits.map((op) => `    use core::arch::x86_64::${intrinsicOf(op, word)};`),
    ...(word < 32 ? deposits : []).map(
      (op) =>
        `    let ${op} = |x: ${type}, mask: u32| ${intrinsicOf(op, word)}(u32::from(x), mask) as ${type};`,
    ),
    ...(['xperm4', 'xperm8'] as const).filter((op) => uses(code, op)).flatMap(crossbar),
    ...loadedConstants(code),
    ...tablesIn(code).flatMap((table, index) => [
      `    static TABLE_${index}: [${type}; 256] = [`,
      ...inRows(
        table.map((entry) => hex(entry, word)),
        '        ',
      ),
      '    ];',
    ]),
    ...(constants.count === 0
      ? []
      : [
          `    const K: [${unit?.type}; ${constants.count}] = unsafe { core::mem::transmute::<${bytes}, _>([`,
          ...constants.rows('        ', '[]'),
          '    ]) };',
        ]),
  ];
}

/** `reverse_bits` works anywhere, so code with nothing else of AArch64's is safe. */
function isUnsafe(codes: Code[], request: Request): boolean {
  const isOnVectors = codes.some((code) => uses(code, 'vector') || (code.argumentBits ?? 0) > 64);
  return isOnVectors || (!request.target?.vector && needsTarget(codes, request));
}

function head(request: Request, codes: Code[], signature: string): string[] {
  const needs = isUnsafe(codes, request) ? request.target?.needs : undefined;
  const safety = [
    '///',
    '/// # Safety',
    `/// The processor must have ${needs?.features}.`,
    `#[target_feature(enable = "${needs?.rustFeatures}")]`,
  ];
  return [
    ...(needs ? safety : []),
    ...(/[A-Z]|.__./.test(signature.split('(')[0]) ? ['#[allow(non_snake_case)]'] : []),
    `pub ${needs ? 'unsafe ' : ''}fn ${signature} {`,
  ];
}

function body(code: Code, indent: string, index?: 'blockStep'): SourceLine[] {
  const spelling = spellingOf(code);
  return statements(
    code,
    ' // ',
    (line) =>
      `${indent}${line.isNew ? declaration(line.changes) : ''}${line.name} = ${printExpression(line.value, spelling)};`,
    index,
  );
}

/** The types of the input and the output of one item. */
function typesOf(code: Code): string[] {
  const type = `u${code.argumentBits ?? code.word}`;
  return [code.inputs, code.outputs].map(({ length }) => (isOneWord(code) ? type : `[${type}; ${length}]`));
}

function itemFunction(request: Request): Lines {
  const { name, code } = request;
  const [inputType, outputType] = typesOf(code);
  const read = inputsRead(code);
  const outputs = code.outputs.map((output) => printExpression(output, spellingOf(code)));
  const isPlain = isOneWord(code) && !code.argumentBits;
  const parameter = read.length === 0 ? '_x' : `${isPlain && read[0].changes ? 'mut ' : ''}x`;
  const sourceOf = (index: number) => (code.argumentBits ? `u${code.word}::from(x)` : `x[${index}]`);
  const result = isOneWord(code) ? outputs[0] : `[${outputs.join(', ')}]`;
  return [
    ...head(request, [code], `${name}(${parameter}: ${inputType}) -> ${outputType}`),
    ...preamble(code, request),
    ...(isPlain
      ? []
      : read.map((input) => `    ${declaration(input.changes)}${input.name} = ${sourceOf(input.index)};`)),
    ...body(code, '    '),
    `    ${result}${code.argumentBits ? ` as ${outputType}` : ''}`,
    '}',
  ];
}

function blockLoop(request: Request, { code, items }: Block, [input, output, i]: string[]): Lines {
  const unit = request.target?.vector;
  const at = (pointer: string, index: number) =>
    `${pointer}.add(${i})${index > 0 ? `.cast::<u8>().add(${(index * (unit?.bits ?? 64)) / 8})` : ''}.cast()`;
  const [load, store] = [
    unit?.load ?? 'core::ptr::read_unaligned::<u64>',
    unit?.store ?? 'core::ptr::write_unaligned',
  ];
  const loads = inputsRead(code).map(
    ({ name, index, changes }) =>
      `        ${declaration(changes)}${name} = unsafe { ${load}(${at(`${input}.as_ptr()`, index)}) };`,
  );
  const stores = code.outputs.map(
    (result, index) =>
      `        unsafe { ${store}(${at(`${output}.as_mut_ptr()`, index)}, ${printExpression(result, spellingOf(code))}) };`,
  );
  return [
    `    while ${input}.len() - ${i} >= ${items} {`,
    ...loads,
    ...body(code, '        ', 'blockStep'),
    ...stores,
    `        ${i} += ${items};`,
    '    }',
  ];
}

function arrayFunction(request: Request, block: Block | undefined): Lines {
  const { name, code } = request;
  const [inputType, outputType] = typesOf(code);
  // These must not hide the function that it calls.
  const locals = ['input', 'output', 'i'].map((own) => (own === name ? `${own}_` : own));
  const [input, output, i] = locals;
  const call = `${name}(${input}[${i}])`;
  return [
    '',
    `/// Maps each item of \`${input}\` into \`${output}\`${block ? `, ${block.items} at a time` : ''}. Their lengths must be equal.`,
    ...head(
      request,
      codesOf(request),
      `${name}_array(${input}: &[${inputType}], ${output}: &mut [${outputType}])`,
    ),
    ...(block ? preamble(block.code, request) : []),
    `    assert_eq!(${input}.len(), ${output}.len());`,
    `    let mut ${i} = 0;`,
    ...(block ? blockLoop(request, block, locals) : []),
    `    while ${i} < ${input}.len() {`,
    `        ${output}[${i}] = ${isUnsafe([code], request) ? `unsafe { ${call} }` : call};`,
    `        ${i} += 1;`,
    '    }',
    '}',
  ];
}

export const RUST: Language = {
  extension: 'rs',

  print(request) {
    const { comment, arrays } = request;
    return [
      ...comment.map((line) => `/// ${line}`.trimEnd()),
      ...itemFunction(request),
      ...(arrays ? arrayFunction(request, arrays.block) : []),
    ];
  },
};
