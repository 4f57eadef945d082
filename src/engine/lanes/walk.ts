import { range } from '../bits/word.ts';
import type { History } from '../machine/history.ts';
import type { Display } from '../machine/setup.ts';
import { sentenceOf } from '../machine/view/sentence.ts';
import { Wording } from '../machine/view/words.ts';
import type { Variant } from '../samples/sample.ts';
import { runToEnd } from '../samples/samples.ts';
import type { Walk } from './types.ts';

/** Runs one of our own short programs, and tells each step. `opening` is the sentence for step 0. */
export function walkThrough(
  isa: string,
  { source, inputs }: Variant,
  display: Display,
  opening: (history: History) => string,
  focus?: number,
): { walk: Walk; history: History } {
  const history = runToEnd(isa, { source, inputs });
  const wording = new Wording(display);
  const steps = range(history.totals.steps).map((index) => {
    const record = history.record(index + 1);
    const { sentence } = sentenceOf(record, index + 1, wording, focus);
    return { sentence, line: record.packet.statements[0].place.line - 1, isSkipped: record.isSkipped };
  });
  const walk = {
    run: { isa, source, inputs, ...display },
    lines: source.trimEnd().split('\n'),
    steps: [{ sentence: opening(history) }, ...steps],
  };
  return { walk, history };
}
