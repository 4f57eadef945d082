import { mistake } from '../lexemes.ts';
import type { Context, Reader } from '../types.ts';

/** Shifts and masks act on a whole word, so only running them would show where its bits go. */
export function checkIsNoCode(context: Context): void {
  const { lexemes } = context;
  const isOperand = (at: number) => lexemes[at]?.kind === 'word' || lexemes[at]?.text === ')';
  const shift = lexemes.find(
    ({ text }, at) =>
      (text === '<<' || text === '>>') && isOperand(at - 1) && /^[\w(]/.test(lexemes[at + 1]?.text ?? ''),
  );
  const mask = lexemes.find(
    ({ text }, at) => text === '&' && isOperand(at - 1) && /^0[xb]/i.test(lexemes[at + 1]?.text ?? ''),
  );
  const operator = shift ?? mask;
  if (!operator) return;
  const advice =
    'Write where the bits go, as in {x[2:0], x[7:3]}. For a formula on port numbers, start with i ->.';
  throw mistake(context, operator, `Code with shifts and masks is not run. ${advice}`);
}

export const refuseCode: Reader = (context) => {
  // A table may come with the loop that uses it.
  if (!/(?:\d {0,9},\s{0,80}){3}\w/.test(context.content)) checkIsNoCode(context);
  return undefined;
};
