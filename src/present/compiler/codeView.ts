import { Rng } from '../../engine/bits/rng.ts';
import { hexDigits, range } from '../../engine/bits/word.ts';
import { uses } from '../../engine/compiler/code/ir.ts';
import type { Candidate } from '../../engine/compiler/code/ranking.ts';
import type { SearchOptions } from '../../engine/compiler/code/request.ts';
import {
  checkName,
  type ExportOptions,
  LANGUAGES,
  printCode,
  TABLE_WARNING,
  textOf,
} from '../../engine/compiler/exportCode.ts';
import { isOneWord, type SourceLine } from '../../engine/compiler/languages/language.ts';
import { attempt } from '../../engine/errors.ts';
import { counted } from '../../engine/text/phrases.ts';
import { codeFrames } from './codeFrames.ts';
import type { Input } from './input.ts';
import type { CompilerSetup } from './setup.ts';
import type { CodeView, Walkthrough } from './types.ts';

export function exportOptionsOf({
  language,
  target,
  goal,
  tables,
  word,
  title,
}: CompilerSetup): ExportOptions {
  return { language, target, goal, tables: tables === 'yes', word: word || undefined, title };
}

/** For throughput it is the body of the loop over an array that is stepped, where there is one. */
function stepsOf(
  { code, block }: Candidate,
  input: Input,
  lines: SourceLine[],
): Omit<Walkthrough, 'listing'> {
  const naming = input.naming((code.argumentBits ?? code.word) * code.inputs.length);
  const index = block ? 'blockStep' : 'step';
  const frames = codeFrames(block?.code ?? code, naming, (step) =>
    lines.findIndex((line) => line[index] === step),
  );
  if (frames.length === 0)
    return { frames, opening: 'No bit has to move, so there is nothing to step through.' };
  const what = block
    ? `The loop maps ${block.items} items, whose bits have the same labels,`
    : 'The code maps its input';
  return {
    frames,
    opening: `${what} in ${counted(frames.length, 'line')}. Step through them to watch the bits move.`,
  };
}

/** The same candidate in C, without its hints to an optimiser. Its constants are then in place, so that the Stepper can see which bits a mask clears. */
function runOf(candidate: Candidate, input: Input, options: ExportOptions): CodeView['run'] {
  const { code, block } = candidate;
  const lines = code.lines.map((line) => ({ ...line, isPinned: false }));
  const plain = { ...candidate, code: { ...code, lines, loaded: undefined } };
  const source = textOf(printCode(input.mapping, plain, { ...options, language: 'c' }));
  const bits = code.argumentBits ?? code.word;
  // About half of the bits are set, so that every step has some to move.
  const rng = new Rng(1);
  const words = (count: number) =>
    range(count)
      .map(() => `0x${hexDigits(rng.mask(bits), bits)}`)
      .join(' ');
  const arrays = (items: number) => [
    `in = u${bits}[${items * code.inputs.length}]: ${words(items * code.inputs.length)}`,
    `out = u${bits}[${items * code.outputs.length}]:`,
  ];
  if (block) {
    const inputs = [...arrays(block.items), `n = ${block.items}`];
    return { source, entry: 'permute_array', inputs: inputs.join('\n') };
  }
  const inputs = isOneWord(code) ? [`${code.argumentBits ? 'input' : 'x'} = ${words(1)}`] : arrays(1);
  return { source, entry: 'permute', inputs: inputs.join('\n') };
}

export function warningFor({ code }: Candidate): string | undefined {
  if (uses(code, 'lookup')) return TABLE_WARNING;
  return uses(code, 'pext', 'pdep')
    ? 'Note that pext and pdep are very slow on AMD processors before Zen 3.'
    : undefined;
}

/** The listing of a candidate. Only the Code view needs its pictures. */
export function codeView(
  candidate: Candidate,
  input: Input,
  setup: CompilerSetup,
  search: SearchOptions,
): Omit<CodeView, 'ranking'> {
  const { language } = setup;
  const options = exportOptionsOf(setup);
  const checked = attempt('name', () => checkName(setup.name, language, search));
  const name = checked.ok ? setup.name : 'permute';
  const lines = printCode(input.mapping, candidate, { ...options, name });
  const printed = {
    listing: lines.map(({ text }) => text),
    fileName: `${name}.${LANGUAGES[language].extension}`,
    nameProblem: checked.ok ? undefined : checked.problems[0],
  };
  if (language === 'verilog') {
    const opening =
      'In hardware a mapping is only wires, so there is nothing to search for or to step through.';
    return { ...printed, opening, frames: [] };
  }
  const steps = setup.view === 'code' ? stepsOf(candidate, input, lines) : { frames: [], opening: '' };
  return { ...printed, ...steps, run: runOf(candidate, input, { ...options, target: search.target }) };
}
