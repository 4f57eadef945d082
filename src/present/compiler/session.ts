import { type SearchResult, searchCode } from '../../engine/compiler/code/search.ts';
import { checkName, LANGUAGES, printCode, wordAndTargetFor } from '../../engine/compiler/exportCode.ts';
import { uses } from '../../engine/compiler/languages/language.ts';
import { attempt, type Outcome } from '../../engine/errors.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { IsTimeUp, Turn } from '../../engine/turns.ts';
import { codeFrames } from './codeFrames.ts';
import { taskFrame } from './frames.ts';
import { type Input, readInput } from './input.ts';
import { compareMethods, derive } from './methods.ts';
import type { CompilerSetup } from './setup.ts';
import type { CodeView, CompilerView, SearchStatus } from './types.ts';

interface Search {
  key: string;
  turns: Generator<SearchResult>;
  best: SearchResult;
  firstOperations: number;
}

/** Keeps the search that is under way, so that another language or name does not start it again. */
export class CompilerSession {
  private search: Search | undefined;

  private searchFor({ mapping }: Input, setup: CompilerSetup): Search {
    const { word, target } = wordAndTargetFor(mapping, { ...setup, word: setup.word || undefined });
    const key = `${word} ${target} ${mapping}`;
    if (this.search?.key !== key) {
      const turns = searchCode(mapping, word, target);
      const best: SearchResult = turns.next().value;
      this.search = { key, turns, best, firstOperations: best.operations };
    }
    return this.search;
  }

  private codeView(input: Input, setup: CompilerSetup): CodeView {
    const { language, title } = setup;
    const { best, firstOperations } = this.searchFor(input, setup);
    const { code, operations, progress, method } = best;
    const checked = attempt('name', () => checkName(setup.name, language, setup.target));
    const name = checked.ok ? setup.name : 'permute';
    const lines = printCode(input.mapping, best, { language, name, title });
    const printed = {
      listing: lines.map(({ text }) => text),
      word: code.word,
      fileName: `${name}.${LANGUAGES[language].extension}`,
      nameProblem: checked.ok ? undefined : checked.problems[0],
    };
    if (language === 'verilog') {
      const opening =
        'In hardware a mapping is only wires, so there is nothing to search for or to step through.';
      return {
        ...printed,
        opening,
        frames: [],
        method: 'wires',
        operations: 0,
        firstOperations: 0,
        progress: 1,
        usesBmi2: false,
      };
    }
    const naming = input.naming(code.word * code.inputs.length);
    const frames = codeFrames(code, naming, (step) => lines.findIndex((line) => line.step === step));
    const opening =
      frames.length === 0
        ? 'No bit has to move, so there is nothing to step through.'
        : `${counted(operations, 'operation')} in ${counted(frames.length, 'line')}. Step through them to watch the bits move.`;
    return {
      ...printed,
      opening,
      frames,
      method,
      operations,
      firstOperations,
      progress,
      usesBmi2: uses(code, 'pext', 'pdep'),
    };
  }

  view(setup: CompilerSetup): Outcome<CompilerView> {
    const read = attempt('perm', () => readInput(setup));
    if (!read.ok) return { ok: false, problems: read.problems };
    const input = read.value;
    const parts = {
      methods: () => ({ methods: compareMethods(input, setup), task: taskFrame(input) }),
      derivation: () => ({ derivation: derive(input, setup) }),
      code: () => ({ code: this.codeView(input, setup) }),
    };
    return { ok: true, value: { input: input.view, ...parts[setup.view]() }, problems: [] };
  }

  /** The clock only decides where the search pauses, never what it finds. */
  searchOn(setup: CompilerSetup, isTimeUp: IsTimeUp): Turn<SearchStatus> {
    const search = this.searchFor(readInput(setup), setup);
    do {
      const { done, value } = search.turns.next();
      if (done) break;
      search.best = value;
    } while (!isTimeUp());
    const { progress, operations } = search.best;
    return { value: { progress, operations }, isDone: progress >= 1 };
  }
}
