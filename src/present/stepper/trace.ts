import { group } from 'd3-array';
import { onesIn } from '../../engine/bits/word.ts';
import type { Backtrace, Hop } from '../../engine/machine/backtrace.ts';
import type { History } from '../../engine/machine/history.ts';
import type { Input } from '../../engine/machine/inputs.ts';
import { WIDEST_SCALAR } from '../../engine/machine/laneFormats.ts';
import type { Location, Machine, Resolved } from '../../engine/machine/machine.ts';
import type { Program } from '../../engine/machine/program.ts';
import { cellsOf } from '../../engine/machine/provenance.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import type { TraceRow, TraceView } from '../../figures/trace/data.ts';
import { type Formatter, nameOf, placeNameOf } from './formatter.ts';

const MAX_INPUT_ROWS = 4;
const FOLD_BITS = 128;

function bitsPhrase(mask: bigint, width: number): string {
  const bits = onesIn(mask);
  if (bits.length === 1) return `bit ${bits[0]} of `;
  if (bits.length === width) return 'all of ';
  const isRun = bits.length > 2 && bits.length === bits[bits.length - 1] - bits[0] + 1;
  if (isRun) return `bits ${bits[0]} to ${bits[bits.length - 1]} of `;
  return bits.length <= 5 ? `bits ${listed(bits)} of ` : `${bits.length} bits of `;
}

function elementsPhrase(indices: number[]): string {
  const isRun = indices.length > 2 && indices.length === indices[indices.length - 1] - indices[0] + 1;
  if (isRun) return `elements ${indices[0]} to ${indices[indices.length - 1]}`;
  return indices.length > 4
    ? `${indices.length} elements`
    : `element${indices.length > 1 ? 's' : ''} ${listed(indices)}`;
}

/** The array of the inputs that a byte is in, and which element. */
function elementAt({ place, step }: Hop, given: readonly Input[]) {
  const [found] = given.flatMap((input) => {
    if (
      !('address' in input) ||
      !input.owner ||
      !input.format ||
      place.kind !== 'bytes' ||
      input.step !== step
    )
      return [];
    const [offset, size] = [place.address - input.address, input.format.bits / 8];
    return offset >= 0 && offset < input.bytes.length
      ? { owner: input.owner, index: Math.floor(offset / size) }
      : [];
  });
  return found;
}

/** Registers by name, arrays by their elements, and other memory by how much of it. */
function inputsPhrase(inputs: Hop[], given: readonly Input[], bitsOf: (input: Hop) => bigint): string {
  const inArrays = group(
    inputs.flatMap((input) => elementAt(input, given) ?? []),
    ({ owner }) => owner,
  );
  const others = inputs.filter((input) => !elementAt(input, given));
  const bytes = others.filter(({ place }) => place.kind === 'bytes');
  const named = bytes.length > 2 ? others.filter(({ place }) => place.kind === 'register') : others;
  const phrases = [
    ...named.map(
      (input) =>
        bitsPhrase(bitsOf(input), input.place.width) +
        nameOf(input.place) +
        (input.step > 0 ? ` as you set it after step ${input.step}` : ''),
    ),
    ...Array.from(
      inArrays,
      ([owner, own]) =>
        `${elementsPhrase([...new Set(own.map(({ index }) => index))])} of the array at ${owner}`,
    ),
    ...(bytes.length > 2 ? [`${bytes.length} bytes of memory`] : []),
  ];
  return listed(phrases, 4);
}

function sentenceOf(
  { hopCount, inputs }: Backtrace,
  given: readonly Input[],
  subject: string,
  { startingValues = [] }: Program,
): string {
  const data = inputs.filter((input) => input.data !== 0n);
  // Where the stack lies makes no difference to a result.
  const isCallers = ({ place }: Hop) =>
    place.kind === 'register' && startingValues.some(([{ index }]) => index === place.index);
  const controls = inputs.filter((input) => input.control !== 0n && !isCallers(input));
  if (hopCount === 0) return `${subject} is an input: no instruction has written it.`;

  const made =
    data.length === 0
      ? 'is made from no input, only from constants'
      : `comes from ${inputsPhrase(data, given, (input) => input.data)}`;
  const steered =
    controls.length === 0
      ? ''
      : ` It also depends on ${inputsPhrase(controls, given, (input) => input.control)}, which steered it as controls or addresses.`;
  return `${subject} ${made}, through ${counted(hopCount, 'instruction')}.${steered}`;
}

/** Bytes of memory that one instruction read together make one row. */
function asAccessed(inputs: Hop[], hops: Hop[], machine: Machine): Hop[] {
  const words = new Map<Location, Hop>();
  for (const input of inputs) {
    const { place, links } = input;
    const read = hops[links[0]?.hop]?.record?.executed.flatMap(({ sources }) => sources) ?? [];
    const cellIn = (whole: Resolved) =>
      cellsOf(whole, machine).find(({ key }) => place.kind === 'bytes' && key === -1 - place.address);
    const whole = (read.find(cellIn) as Location | undefined) ?? place;
    const shift = cellIn(whole)?.shift ?? 0;
    const word = words.get(whole) ?? { ...input, place: whole, data: 0n, links: [] };
    word.data |= input.data << BigInt(shift);
    word.links.push(...links.map((link) => ({ ...link, from: link.from + shift })));
    words.set(whole, word);
  }
  return [...words.values()];
}

/** A wide word has a row for each of its 128-bit folds that the trace goes through. */
function rowsOf(hop: Hop, history: History, given: readonly Input[], formatter: Formatter): TraceRow[] {
  const { place, step } = hop;
  const word = formatter.word(place, hop.result ?? history.at(step).read(place), step);
  const data = new Set(onesIn(hop.data));
  const statement = hop.record?.packet.statements.at(-1);
  const element = statement ? undefined : elementAt(hop, given);
  const asInput = element ? `array at ${element.owner}, from index ${element.index}` : 'input';
  const caption = statement
    ? `${step}: ${statement.text}`
    : step === 0
      ? asInput
      : `your edit after step ${step}`;
  const cells = formatter.cells(word, 1).map((cell, at) => ({ ...cell, isTraced: data.has(at) }));
  const laneBits = Math.max(8, Math.min(FOLD_BITS, formatter.laneBits(word)));
  const lanes =
    place.width > WIDEST_SCALAR && place.width % laneBits === 0 ? formatter.cells(word, laneBits) : undefined;
  const firstBits = new Set([...data].reverse().map((bit) => bit - (bit % FOLD_BITS)));
  return Array.from(firstBits, (firstBit) => {
    const end = Math.min(place.width, firstBit + FOLD_BITS);
    return {
      name: nameOf(place) + (place.width > FOLD_BITS ? `[${end - 1}:${firstBit}]` : ''),
      caption,
      firstBit,
      cells: cells.slice(firstBit, end),
      lanes: lanes?.slice(firstBit / laneBits, end / laneBits),
      at: { place: placeNameOf(place), step },
    };
  });
}

export function traceView(
  history: History,
  given: readonly Input[],
  trace: Backtrace,
  { place, bit }: { place: Location; bit: number },
  formatter: Formatter,
): TraceView {
  const allInputs = asAccessed(
    trace.inputs.filter((input) => input.data !== 0n),
    trace.hops,
    history.machine,
  );
  const inputs = allInputs
    .toSorted((one, other) => other.links.length - one.links.length)
    .slice(0, MAX_INPUT_ROWS);
  const shown = [...inputs, ...trace.hops.toReversed()];
  const folds = shown.map((hop) => rowsOf(hop, history, given, formatter));
  const rows = folds.flat();
  const rowWith = (hop: number, at: number) =>
    rows.indexOf(folds[hop].find(({ firstBit }) => firstBit <= at) as TraceRow);
  const wires = shown.flatMap(({ links }, source) =>
    links
      .filter(({ hop }) => hop >= 0)
      .map(({ from, hop, to }) => ({
        source: rowWith(source, from),
        from: from % FOLD_BITS,
        result: rowWith(shown.length - 1 - hop, to),
        to: to % FOLD_BITS,
      })),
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
    sentence: sentenceOf(trace, given, `Bit ${bit} of ${nameOf(place)}`, history.machine.program) + note,
    rows,
    wires,
    gap: hidden > 0 ? { before: folds.slice(0, inputs.length).flat().length, hops: hidden } : undefined,
  };
}
