import type { Candidate } from '../../engine/compiler/code/ranking.ts';
import type { SearchOptions } from '../../engine/compiler/code/request.ts';
import { type SearchResult, searchCode } from '../../engine/compiler/code/search.ts';
import { searchOptionsFor } from '../../engine/compiler/exportCode.ts';
import { TARGET_SPECS } from '../../engine/compiler/targets/targets.ts';
import { TIMING_FILE, timingCommand, timingProgram } from '../../engine/compiler/timingProgram.ts';
import { attempt, type Outcome } from '../../engine/errors.ts';
import type { IsTimeUp, Turn } from '../../engine/turns.ts';
import { candidateView, criticalPaths, shownAmong } from './candidates.ts';
import { codeView, exportOptionsOf, warningFor } from './codeView.ts';
import { taskFrame } from './frames.ts';
import { type Input, readInput } from './input.ts';
import { compareMethods, derive } from './methods.ts';
import type { CompilerSetup } from './setup.ts';
import type { CodeView, CompilerView, SearchStatus } from './types.ts';

interface Search {
  key: string;
  options: SearchOptions;
  turns: Generator<SearchResult>;
  best: SearchResult;
}

function choiceIn(
  { best: { candidates } }: Search,
  setup: CompilerSetup,
): { chosen: Candidate; shown: Candidate[] } {
  const chosen = candidates.find(({ method }) => method === setup.candidate) ?? candidates[0];
  return { chosen, shown: shownAmong(candidates, chosen) };
}

function statusOf(search: Search, setup: CompilerSetup): SearchStatus {
  const { shown } = choiceIn(search, setup);
  const figures = shown.map(({ method, operations, latency, throughput }) => [
    method,
    operations,
    latency,
    throughput,
  ]);
  return { progress: search.best.progress, summary: [search.best.candidates.length, ...figures].join(' ') };
}

/** Keeps the search that is under way, so that another language or name does not start it again. */
export class CompilerSession {
  private search: Search | undefined;

  private searchFor({ mapping }: Input, setup: CompilerSetup): Search {
    const options = searchOptionsFor(mapping, exportOptionsOf(setup));
    const key = `${Object.values(options)} ${mapping}`;
    if (this.search?.key !== key) {
      const turns = searchCode(mapping, options);
      this.search = { key, options, turns, best: turns.next().value };
    }
    return this.search;
  }

  private code(input: Input, setup: CompilerSetup): CodeView {
    const search = this.searchFor(input, setup);
    const { chosen, shown } = choiceIn(search, setup);
    const view = codeView(chosen, input, setup, search.options);
    if (setup.language === 'verilog') return view;
    const { core } = TARGET_SPECS[search.options.target];
    const ranking = {
      ...statusOf(search, setup),
      goal: setup.goal,
      candidates: shown.map(candidateView),
      found: search.best.candidates.length,
      word: chosen.block ? undefined : chosen.code.word,
      processor: core.name,
      isMeasured: core.isMeasured,
      warning: warningFor(chosen),
      paths: setup.view === 'candidates' ? criticalPaths(shown, core, setup.goal) : undefined,
    };
    return { ...view, ranking };
  }

  view(setup: CompilerSetup): Outcome<CompilerView> {
    const read = attempt('perm', () => readInput(setup));
    if (!read.ok) return { ok: false, problems: read.problems };
    const input = read.value;
    const code = () => ({ code: this.code(input, setup) });
    const parts = {
      methods: () => ({ methods: compareMethods(input, setup), task: taskFrame(input) }),
      derivation: () => ({ derivation: derive(input, setup) }),
      code,
      candidates: code,
    };
    return attempt('target', () => ({ input: input.view, ...parts[setup.view]() }));
  }

  /** The clock only decides where the search pauses, never what it finds. */
  searchOn(setup: CompilerSetup, isTimeUp: IsTimeUp): Turn<SearchStatus> {
    const search = this.searchFor(readInput(setup), setup);
    do {
      const { done, value } = search.turns.next();
      if (done) break;
      search.best = value;
    } while (!isTimeUp());
    return { value: statusOf(search, setup), isDone: search.best.progress >= 1 };
  }

  /** A C program that checks and times the candidates in view. */
  timing(setup: CompilerSetup): { fileName: string; source: string; command: string } {
    const input = readInput(setup);
    const search = this.searchFor(input, setup);
    const { target } = search.options;
    const source = timingProgram(input.mapping, choiceIn(search, setup).shown, target);
    return { fileName: TIMING_FILE, source, command: timingCommand(target) };
  }
}
