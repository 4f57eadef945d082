import { range } from '../../bits/word.ts';
import type { Values } from '../../circuits/simulate.ts';
import type { GridPanel } from '../../sheets/types.ts';
import { listed } from '../../text/phrases.ts';
import { LATENCY } from '../khan/pipelines.ts';
import type { InputWord, ToldBeat } from '../unit.ts';
import type { Run } from '../view/run.ts';

/** Words going through three stages, one cycle behind another. */

export const USUAL_STREAM = [
  '0x005F1E730A 0x0023BF322F',
  '0x807FFF05C8 0x8081020364',
  '0x1020304050 0x5040302010',
  '0x0102030405 0x0102030406',
].join('\n');

const STAGES = ['Stage 1', 'Stage 2', 'Stage 3', 'Output'];

/** `expected` is what each word leaves at the outputs. */
export function streamed(
  inputs: Values[],
  expected: Values[],
  resting: Values,
  nameOf: (word: number) => string,
): ToldBeat[] {
  return range(inputs.length + LATENCY).map((cycle) => {
    const places = ['enters', 'is in stage 2', 'is in stage 3', 'is out'];
    const clauses = places.flatMap((place, stage) =>
      inputs[cycle - stage] ? `${nameOf(cycle - stage)} ${place}` : [],
    );
    return { inputs: inputs[cycle] ?? resting, expected: expected[cycle - LATENCY], story: listed(clauses) };
  });
}

export function timelineOf(
  { task: { words }, beats }: Run,
  textOf: (word: InputWord, index: number) => string,
): GridPanel {
  const cellFor = (index: number) =>
    words[index] && { text: textOf(words[index], index), hue: (index % 6) / 6 };
  return {
    kind: 'grid',
    title: 'Cycle',
    headings: beats.map((_, cycle) => String(cycle + 1)),
    frames: [STAGES.map((name, stage) => ({ name, cells: beats.map((_, cycle) => cellFor(cycle - stage)) }))],
    isTimeline: true,
  };
}
