import { range } from '../../engine/bits/word.ts';
import type { History } from '../../engine/machine/history.ts';
import type { Variant } from '../../engine/programs/listing.ts';
import { runToEnd } from '../../engine/programs/run.ts';
import type { Display } from '../../engine/samples/sample.ts';
import { Formatter } from '../stepper/formatter.ts';
import { sentenceOf } from '../stepper/sentence.ts';
import type { ProgramRun } from './types.ts';

/** Runs one of our own short programs, and tells each step. `opening` is the sentence for step 0. */
export function runAndDescribe(
  isa: string,
  { source, inputs }: Variant,
  display: Display,
  opening: (history: History) => string,
  focus?: number,
): { program: ProgramRun; history: History } {
  const history = runToEnd(isa, { source, inputs });
  const formatter = new Formatter(display);
  const steps = range(history.totals.steps).map((index) => {
    const record = history.record(index + 1);
    const { sentence } = sentenceOf(record, index + 1, formatter, focus);
    return { sentence, line: record.packet.statements[0].place.line - 1, isSkipped: record.isSkipped };
  });
  const program = {
    run: { isa, source, inputs, ...display },
    lines: source.trimEnd().split('\n'),
    steps: [{ sentence: opening(history) }, ...steps],
  };
  return { program, history };
}
