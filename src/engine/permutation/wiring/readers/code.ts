import { attempt, BitloomError } from '../../../errors.ts';
import { mistake } from '../lexemes.ts';
import { readingOf } from '../readings.ts';
import type { Context, Reader, WiringReading } from '../types.ts';

/** Gives the source of each bit of some C's result, or throws. */
export type CodeRunner = (source: string) => { gather: number[]; inputs: number; type?: string };

let runCode: CodeRunner | undefined;

/** Running C needs much of the engine, which a page fetches only when a text may be C. */
export function provideCodeRunner(runner: CodeRunner): void {
  runCode = runner;
}

/** Shifts and masks act on a whole word, so only running them shows where its bits go. */
export function readAsCode(context: Context): WiringReading[] | undefined {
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
  if (!operator) return undefined;
  if (runCode) {
    const run = runCode;
    const { ok, value, problems } = attempt('text', () => run(context.text));
    if (!ok) {
      const [problem] = problems;
      throw problem.line
        ? new BitloomError(problem.message, problem)
        : mistake(context, operator, problem.message);
    }
    const { type, ...wiring } = value;
    const what = `C that only moves bits${type ? ` if its variables are ${type}` : ''}, which is proved for every input`;
    return [readingOf({ id: 'c', notation: 'code', label: 'C', what }, { ...wiring, isSized: true })];
  }
  const advice =
    'Write where the bits go, as in {x[2:0], x[7:3]}. For a formula on port numbers, start with i ->.';
  throw mistake(context, operator, `Code with shifts and masks is not run. ${advice}`);
}

/** A table may come with the loop that uses it. */
export const readCode: Reader = (context) =>
  /(?:\d {0,9},\s{0,80}){3}\w/.test(context.content) ? undefined : readAsCode(context);
