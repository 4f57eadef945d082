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

export const RUST: Language = {
  extension: 'rs',

  print({ name, code, comment }) {
    const { word } = code;
    const type = `u${word}`;
    const intrinsic = (op: string) => `_${op}_u${Math.max(32, word)}`;
    const constant = (value: bigint) => (value === 0n ? `0${type}` : hex(value, word));
    const spelling: Spelling = {
      constant,
      multiply: (operand, factor) => `${operand}.wrapping_mul(${factor})`,
      call(node, bare, operand) {
        if (node.op === 'bswap') return `${operand}.swap_bytes()`;
        if (node.op === 'rotl') return `${operand}.rotate_left(${node.by})`;
        if (word >= 32) return `${intrinsic(node.op)}(${bare}, ${constant(node.constant)})`;
        return `${node.op}(${bare}, ${constant(node.constant)})`;
      },
    };
    const intrinsics = (['pdep', 'pext'] as const).filter((op) => uses(code, op));
    const narrowHelpers = (word < 32 ? intrinsics : []).map(
      (op) => `    let ${op} = |x: ${type}, mask: u32| ${intrinsic(op)}(u32::from(x), mask) as ${type};`,
    );
    const read = inputsRead(code);
    const outputs = code.outputs.map((output) => printExpression(output, spelling));
    const parameter = read.length === 0 ? '_x' : `${isOneWord(code) && read[0].changes ? 'mut ' : ''}x`;
    const signature = isOneWord(code)
      ? `${name}(${parameter}: ${type}) -> ${type}`
      : `${name}(${parameter}: [${type}; ${code.inputs.length}]) -> [${type}; ${outputs.length}]`;
    const bmi2 = [
      '///',
      '/// # Safety',
      '/// The processor must have BMI2.',
      '#[target_feature(enable = "bmi2")]',
    ];
    const declaration = (changes: boolean) => (changes ? 'let mut ' : 'let ');
    return [
      ...comment.map((line) => `/// ${line}`.trimEnd()),
      ...(intrinsics.length > 0 ? bmi2 : []),
      ...(/[A-Z]|.__./.test(name) ? ['#[allow(non_snake_case)]'] : []),
      `pub ${intrinsics.length > 0 ? 'unsafe ' : ''}fn ${signature} {`,
      ...intrinsics.map((op) => `    use core::arch::x86_64::${intrinsic(op)};`),
      ...narrowHelpers,
      ...(isOneWord(code)
        ? []
        : read.map((input) => `    ${declaration(input.changes)}${input.name} = x[${input.index}];`)),
      ...statements(
        code,
        ' // ',
        (line) =>
          `    ${line.isNew ? declaration(line.changes) : ''}${line.name} = ${printExpression(line.value, spelling)};`,
      ),
      `    ${isOneWord(code) ? outputs[0] : `[${outputs.join(', ')}]`}`,
      '}',
    ];
  },
};
