import type { ListingSyntax } from '../../../assembler/listing/instructionSet.ts';
import { x86SyntaxOf } from '../../recognise.ts';
import { fromGnu } from './gnu.ts';
import { fromNasm, NASM_LITERAL } from './nasm.ts';

const ANY_COMMENT = /[;#]|\/\//;

const SHARED = {
  wordBytes: 2,
  alignsByPower: false,
  ignored: ['.intel_syntax', '.att_syntax', '.code64', '.arch'],
};

export function syntaxOf(source: string, names: Set<string>): ListingSyntax {
  const syntax = x86SyntaxOf(source);
  if (syntax === 'NASM')
    return {
      ...SHARED,
      comment: ANY_COMMENT,
      literal: NASM_LITERAL,
      hasPrecedenceOfC: true,
      translate: fromNasm,
    };
  const isAtt = syntax === 'AT&T';
  // Where the GNU assembler is surely meant, a semicolon parts two instructions.
  const comment = isAtt || /^[^#;\n]*\.intel_syntax\b/m.test(source) ? /#|\/\// : ANY_COMMENT;
  return { ...SHARED, comment, reversesOperands: isAtt, translate: (items) => fromGnu(items, isAtt, names) };
}
