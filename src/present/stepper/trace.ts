import { onesIn } from '../../engine/bits/word.ts';
import type { Backtrace, Hop } from '../../engine/machine/backtrace.ts';
import type { History } from '../../engine/machine/history.ts';
import type { Location } from '../../engine/machine/machine.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import type { TraceRow, TraceView } from '../../figures/trace/data.ts';
import { type Formatter, nameOf, placeNameOf } from './formatter.ts';

const MAX_INPUT_ROWS = 4;

function bitsPhrase(mask: bigint, width: number): string {
  const bits = onesIn(mask);
  if (bits.length === 1) return `bit ${bits[0]} of `;
  if (bits.length === width) return 'all of ';
  const isRun = bits.length > 2 && bits.length === bits[bits.length - 1] - bits[0] + 1;
  if (isRun) return `bits ${bits[0]} to ${bits[bits.length - 1]} of `;
  return bits.length <= 4 ? `bits ${listed(bits)} of ` : `${bits.length} bits of `;
}

/** Registers by name, and memory by how much of it. */
function inputsPhrase(inputs: Hop[], describe: (input: Hop) => string): string {
  const bytes = inputs.filter(({ place }) => place.kind === 'bytes');
  const named = bytes.length > 2 ? inputs.filter(({ place }) => place.kind === 'register') : inputs;
  const phrases = named.map(
    (input) => describe(input) + (input.step > 0 ? ` as you set it after step ${input.step}` : ''),
  );
  return listed([...phrases, ...(bytes.length > 2 ? [`${bytes.length} bytes of memory`] : [])], 4);
}

function sentenceOf({ hopCount, inputs }: Backtrace, place: Location, bit: number): string {
  const subject = `Bit ${bit} of ${nameOf(place)}`;
  const data = inputs.filter((input) => input.data !== 0n);
  const controlDependence = inputs.filter((input) => input.control !== 0n);
  if (hopCount === 0) return `${subject} is an input: no instruction has written it.`;
  const source = inputsPhrase(
    data,
    (input) => bitsPhrase(input.data, input.place.width) + nameOf(input.place),
  );
  const made = data.length === 0 ? 'is made from no input, only from constants' : `comes from ${source}`;
  const steered =
    controlDependence.length === 0
      ? ''
      : ` It also depends on ${inputsPhrase(controlDependence, (input) => bitsPhrase(input.control, input.place.width) + nameOf(input.place))}, which steered it as controls or addresses.`;
  return `${subject} ${made}, through ${counted(hopCount, 'instruction')}.${steered}`;
}

export function traceView(
  history: History,
  trace: Backtrace,
  place: Location,
  bit: number,
  formatter: Formatter,
): TraceView {
  const allInputs = trace.inputs.filter((input) => input.data !== 0n);
  const inputs = allInputs
    .toSorted((one, other) => other.links.length - one.links.length)
    .slice(0, MAX_INPUT_ROWS);
  const shown = [...inputs, ...trace.hops.toReversed()];
  const rows = shown.map((hop): TraceRow => {
    const value = hop.result ?? history.at(hop.step).read(hop.place);
    const data = new Set(onesIn(hop.data));
    const statement = hop.record?.packet.statements.at(-1);
    return {
      name: nameOf(hop.place),
      caption: statement
        ? `${hop.step}: ${statement.text}`
        : hop.step === 0
          ? 'input'
          : `your edit after step ${hop.step}`,
      cells: formatter
        .cells(formatter.word(hop.place, value, hop.step), 1)
        .map((cell, at) => ({ ...cell, isTraced: data.has(at) })),
      at: { place: placeNameOf(hop.place), step: hop.step },
    };
  });
  const wires = shown.flatMap(({ links }, source) =>
    links
      .filter(({ hop }) => hop >= 0)
      .map(({ from, hop, to }) => ({ source, from, result: shown.length - 1 - hop, to })),
  );
  const leftOut = [
    ...(inputs.length < allInputs.length
      ? [`${inputs.length} of the ${withCommas(allInputs.length)} inputs`]
      : []),
    ...(trace.lacksLinks ? ['some of the wires'] : []),
  ];
  const note = leftOut.length > 0 ? ` The picture shows only ${listed(leftOut)}.` : '';
  const hidden = trace.hopCount - trace.hops.length;
  return {
    kind: 'trace',
    sentence: sentenceOf(trace, place, bit) + note,
    rows,
    wires,
    gap: hidden > 0 ? { before: inputs.length, hops: hidden } : undefined,
  };
}
