import { formatWord, isPowerOfTwo, onesIn, range } from '../../engine/bits/word.ts';
import { BitloomError } from '../../engine/errors.ts';
import { MAX_DRAWN_BITS } from '../../engine/limits.ts';
import type { Program } from '../../engine/machine/program.ts';
import type { SourceInfo } from '../../engine/machine/sourceInfo.ts';
import { nameOf } from '../../engine/permutation/catalogue.ts';
import { classicOf } from '../../engine/programs/classics.ts';
import type { Language } from '../../engine/programs/languages.ts';
import {
  behaviourOf,
  type Comparison,
  compared,
  type PureFunction,
  type ResultBit,
  resultFor,
  undefinedCaseOf,
} from '../../engine/proof/functions.ts';
import { gatherOf, isCopy, pureFunctionOf } from '../../engine/proof/pureFunction.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import type { Work } from '../../engine/turns.ts';
import type { InstructionView, WordView } from '../../figures/instruction/data.ts';
import type { Table } from '../../ui/controls/data.ts';
import { programOf } from './opening.ts';
import type { RunSetup } from './setup.ts';
import type { MeaningView } from './types.ts';

/** The answer to "what does this do?", which says only what has been proved or tried. */

const titleOf = ({ entry }: SourceInfo) => entry.name || 'This code';

function pictureOf({ parameters }: PureFunction, moves: ResultBit[], title: string): InstructionView {
  const words = parameters.map(({ label = '', width }, index): WordView => {
    const cells = range(width).map((bit) => ({
      text: String(bit),
      hue: (index + bit / width) / parameters.length,
    }));
    return { name: label, cells, bits: cells };
  });
  const cells = moves.map((from) =>
    isCopy(from) ? words[from.parameter].cells[from.bit] : { text: from === 0 ? '·' : '=1' },
  );
  return {
    title: `${title}${moves.includes(0) ? ' (· is a zero)' : ''}`,
    ...{ sentence: '', lines: [], cellBits: 1, isMove: true },
    sources: words,
    results: [{ name: 'result', cells, bits: cells }],
    wires: moves.flatMap((from, to) =>
      isCopy(from) ? { source: from.parameter, from: from.bit, result: 0, to } : [],
    ),
  };
}

function kindOf(gather: number[], isPermutation: boolean): string {
  const turn = gather[0];
  if (isPermutation && gather.every((source, output) => source === (output + turn) % gather.length))
    return turn === 0
      ? `it gives back ${counted(gather.length, 'bit')} unchanged`
      : `it rotates ${gather.length} bits right by ${turn}`;
  if (isPermutation)
    return nameOf(gather)
      ? `it is “${nameOf(gather)}” on ${gather.length} bits`
      : `it is a permutation of ${gather.length} bits`;
  const copies = gather.filter((source) => source >= 0);
  const isInOrder = copies.every((source, index) => index === 0 || source > copies[index - 1]);
  const maskOf = (bits: number[]) =>
    formatWord(
      bits.reduce((mask, bit) => mask | (1n << BigInt(bit)), 0n),
      8,
      'hex',
    );
  if (isInOrder && copies.length === gather.length)
    return `it packs the bits under the mask ${maskOf(copies)}, as pext does`;
  if (copies.every((source, index) => source === index))
    return `it spreads the low bits to the mask ${maskOf(gather.flatMap((source, output) => (source < 0 ? [] : output)))}, as pdep does`;
  return `${counted(copies.length, 'bit')} of the result are copies of ${counted(new Set(copies).size, 'bit')} of the input`;
}

function movingView(pure: PureFunction, moves: ResultBit[], source: SourceInfo): MeaningView {
  const title = titleOf(source);
  if (!moves.some(isCopy)) {
    const value = moves.reduce<bigint>(
      (word, from, bit) => (from === 1 ? word | (1n << BigInt(bit)) : word),
      0n,
    );
    return { sentence: `${title} gives ${value} for every input. That is proved.`, links: [] };
  }
  const gather = gatherOf(pure, moves);
  const isPermutation =
    new Set(gather).size === gather.length && gather.every((from) => from >= 0 && from < gather.length);
  const ones = onesIn(
    moves.reduce<bigint>((word, from, bit) => (from === 1 ? word | (1n << BigInt(bit)) : word), 0n),
  );
  const set = ones.length > 0 ? ` It also sets bit${ones.length > 1 ? 's' : ''} ${listed(ones, 4)}.` : '';
  const perm = gather.map((from) => (from < 0 ? 'z' : from)).join(',');
  const links = [
    ...(isPermutation && isPowerOfTwo(gather.length) && gather.length > 1 && gather.length <= MAX_DRAWN_BITS
      ? [{ label: 'See it on Networks', page: 'networks', state: { perm } }]
      : []),
    ...(ones.length === 0
      ? [
          {
            label: 'Can the Compiler do better?',
            page: 'compiler',
            state: { perm, view: 'code', kind: isPermutation ? 'permutation' : 'mapping' },
          },
        ]
      : []),
  ];
  return {
    sentence: `${title} only moves bits, which is proved for every input: ${kindOf(gather, isPermutation)}.${set}`,
    picture: pictureOf(pure, moves, `What ${source.entry.name || 'it'} does`),
    links,
  };
}

const shown = (value: bigint) => (value < 10n ? String(value) : formatWord(value, 8, 'hex'));
const entriesFor = ({ parameters }: PureFunction, values: bigint[]) =>
  parameters.map(({ label }, index) => `${label} = ${shown(values[index])}`);

function comparisonView(found: Comparison, names: string[], pure: PureFunction): MeaningView['comparison'] {
  const both = listed(names);
  if (found.verdict === 'equal')
    return { sentence: `${both} give the same result for every input. That is proved.` };
  if (found.verdict === 'untold')
    return {
      sentence: `${both} showed no difference in ${withCommas(found.trials)} inputs. That is no proof. There is none because ${found.reason}.`,
    };
  const entries = entriesFor(pure, found.values);
  const results = found.results.map(
    (result, index) =>
      `${names[index]} ${result === undefined ? 'faults or does not end' : `gives ${shown(result)}`}`,
  );
  return {
    sentence: `They differ. With ${listed(entries) || 'no input'}, ${results.join(', and ')}.`,
    inputs: entries.join('\n'),
  };
}

function* comparing(one: Program, pure: PureFunction, other: Program): Work<MeaningView['comparison']> {
  const names = [one, other].map(({ source }) => titleOf(source as SourceInfo));
  const second = pureFunctionOf(other);
  if ('reason' in second) return { sentence: `They cannot be compared, as ${names[1]} ${second.reason}.` };
  const [own, others] = [pure, second].map(({ parameters }) => parameters.map(({ width }) => width).join());
  if (own !== others)
    return { sentence: 'They cannot be compared, as their parameters differ in number or in size.' };
  return comparisonView(yield* compared(pure, second), names, pure);
}

/** A proof is of what this machine does, which a compiler need not follow where the behaviour is undefined. */
function* caveatOf(program: Program): Work<MeaningView['caveat']> {
  const pure = pureFunctionOf(program);
  const found = 'reason' in pure ? undefined : yield* undefinedCaseOf(pure);
  if (!found || 'reason' in pure) return undefined;
  const entries = entriesFor(pure, found.values);
  const { place, message } = found.warning;
  const given = entries.length > 0 ? `With ${listed(entries)}, line` : 'Line';
  return {
    sentence: `${given} ${place.line} has undefined behaviour. ${message} What is said here holds for x86-64’s own instructions, and a compiler may do otherwise.`,
    inputs: entries.join('\n'),
    entry: program.source?.entry.name ?? '',
  };
}

const EXAMPLES = [0n, 1n, 6n, 0x58n, 0x9abcdef0_12345600n, -1n];

function examplesOf(pure: PureFunction): Table | undefined {
  const { parameters, result } = pure;
  if (parameters.length === 0 || [...parameters, result].some(({ width }) => width > 64)) return undefined;
  const base = parameters.length === 1 && parameters[0].width + result.width <= 64 ? 'binary' : 'hex';
  const rows = EXAMPLES.map((_, row) => {
    const values = parameters.map(({ width }, index) =>
      BigInt.asUintN(width, EXAMPLES[(row + 2 * index) % EXAMPLES.length]),
    );
    const given = resultFor(pure, values).result;
    const outcome =
      given === undefined ? ['none', ''] : [formatWord(given, result.width, base), String(given)];
    return [...values.map((value, index) => formatWord(value, parameters[index].width, base)), ...outcome];
  });
  return {
    caption: 'Some inputs and their results',
    rows: [[...parameters.map(({ label = '' }) => label), 'Result', 'Unsigned'], ...rows],
    monoFrom: 0,
  };
}

export function* explaining(setup: RunSetup, language: Language, other: string): Work<MeaningView> {
  const program = yield* programOf(setup, language);
  const { source } = program;
  if (!source) throw new BitloomError('Only C is explained.');
  const pure = pureFunctionOf(program);
  if ('reason' in pure)
    return {
      sentence: `${titleOf(source)} ${pure.reason}. Only a function from numbers to a number can be explained or compared.`,
      links: [],
    };

  const hasOther =
    other !== source.entry.name && source.functions.some(({ name }) => name === other && name !== '');
  const second = hasOther ? yield* programOf({ ...setup, entry: other }, language) : undefined;
  const comparison = second && (yield* comparing(program, pure, second));
  const caveat = (yield* caveatOf(program)) ?? (second && (yield* caveatOf(second)));
  const behaviour = yield* behaviourOf(pure);
  if ('moves' in behaviour) return { ...movingView(pure, behaviour.moves, source), comparison, caveat };
  const classic = yield* classicOf(pure, (text) =>
    programOf({ ...setup, source: text, entry: '', types: '' }, language),
  );
  const known =
    classic &&
    (classic.trials === undefined
      ? `${titleOf(source)} ${classic.does}. That is proved for every input.`
      : `In ${withCommas(classic.trials)} inputs that were tried, ${source.entry.name || 'this code'} ${classic.does}. That is no proof.`);
  const sentence =
    'reason' in behaviour
      ? `Nothing could be proved of ${source.entry.name || 'this code'}, because ${behaviour.reason}.`
      : `${titleOf(source)} does more than move bits: bit ${behaviour.computedBit} of its result is neither a constant nor a copy of one input bit.`;
  return { sentence: known ?? sentence, links: [], comparison, caveat, examples: examplesOf(pure) };
}
