import type { ListingSyntax } from '../../../assembler/listing/instructionSet.ts';
import { fromGnu } from './gnu.ts';
import { fromNasm, NASM_LITERAL } from './nasm.ts';

const SHARED = {
  wordBytes: 2,
  alignsByPower: false,
  ignored: ['.intel_syntax', '.att_syntax', '.code64', '.arch'],
};

const ATT =
  /%(?:[re]?[a-d]x|[a-d][lh]|[re]?(?:[sd]i|[sbi]p)l?|r\d+[bwd]?|[xyz]?mm\d+)\b|^[ \t]*[a-z]+[ \t]+\$\d/im;
const NASM =
  /^[ \t]*(?:\[?(?:section|segment|global|extern|default|bits)[ \t]|%\w|(?:[\w.]+:?[ \t]+)?(?:d[bwdq]|res[bwdq]|equ|times)[ \t]+[^\s,])|\b(?:byte|[dqoy]?word)[ \t]*\[/im;
const GNU =
  /\b(?:ptr|offset)[ \t]|\brip\b|^[ \t]*(?:[\w.$]+:[ \t]*)?\.\w+(?![\w:])|^[ \t]*(?:\.L\w+|\d+):|\):/im;

/** Tells the syntax from the text. Plain Intel code with no mark of either assembler is read as NASM's, as textbooks write it. */
export function syntaxOf(source: string, names: Set<string>): ListingSyntax {
  const code = source.replace(/"[^"\n]*"|(?:[#;]|\/\/).*/g, '');
  const declared = code.search(/\.intel_syntax\b/);
  const isAtt =
    ATT.test(declared < 0 ? code : code.slice(0, declared)) || (declared < 0 && code.includes('.att_syntax'));
  if (isAtt || declared >= 0)
    return {
      ...SHARED,
      comment: /#|\/\//,
      reversesOperands: isAtt,
      translate: (items) => fromGnu(items, isAtt, names),
    };
  const comment = /[;#]|\/\//;
  if (GNU.test(code) && !NASM.test(code))
    return { ...SHARED, comment, translate: (items) => fromGnu(items, false, names) };
  return { ...SHARED, comment, literal: NASM_LITERAL, hasPrecedenceOfC: true, translate: fromNasm };
}
