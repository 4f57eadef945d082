import { group, range } from 'd3-array';
import type { WireView } from '../../drawing/data.ts';
import { CHARACTER_WIDTH, READABLE_TEXT } from '../../drawing/shapes.ts';
import type { InstructionView, WordView } from './data.ts';

/** A word that is too wide to read is cut into as few rows as let its lanes be read. */

const FOLDS = [256, 128, 64, 32];

/** A word, or one fold of it. `index` counts the sources and then the results. */
export interface Slice {
  word: WordView;
  index: number;
  firstBit: number;
  bitCount: number;
  firstCell: number;
  cellCount: number;
}

/** Sources above and results below. Folds that no wire joins have a band each, so that no wire passes behind a row. */
export interface Band {
  sources: Slice[];
  results: Slice[];
  wires: WireView[];
}

const cellBitsOf = ({ bits, cells }: WordView) => bits.length / cells.length;

/** Whether a word's labels can be read, with this much room for each bit. */
export function fitsIn(word: WordView, bitPitch: number): boolean {
  const longest = Math.max(...word.cells.map(({ text }) => text.length));
  const pitch = bitPitch * cellBitsOf(word);
  return (pitch - Math.min(4, pitch * 0.1)) * 0.88 >= longest * CHARACTER_WIDTH * READABLE_TEXT;
}

function slicesOf(word: WordView, index: number, foldBits: number): Slice[] {
  const cellBits = cellBitsOf(word);
  // Like the digits of a number, the highest fold comes first.
  return range(0, word.bits.length, foldBits)
    .map((firstBit) => {
      const bitCount = Math.min(foldBits, word.bits.length - firstBit);
      return {
        word,
        index,
        firstBit,
        bitCount,
        firstCell: firstBit / cellBits,
        cellCount: bitCount / cellBits,
      };
    })
    .reverse();
}

function foldedAt(view: InstructionView, foldBits: number): Band {
  const slices = [...view.sources, ...view.results].flatMap((word, index) =>
    word.isHidden ? [] : slicesOf(word, index, foldBits),
  );
  const isSource = ({ index }: Slice) => index < view.sources.length;
  return {
    sources: slices.filter(isSource),
    results: slices.filter((slice) => !isSource(slice)),
    wires: view.wires,
  };
}

/** One band for each fold of the results, the lowest first. Undefined if some fold of a wide source feeds several. */
function separated(
  view: InstructionView,
  { sources, results, wires }: Band,
  foldBits: number,
): Band[] | undefined {
  const sliceAt = (slices: Slice[], word: number, cell: number) =>
    slices.find(({ index, firstCell }) => index === word && cell >= firstCell) as Slice;
  const wiresInto = group(wires, ({ result, to }) => sliceAt(results, view.sources.length + result, to));
  const bands = results
    .toSorted((one, other) => one.index - other.index || one.firstBit - other.firstBit)
    .map((result): Band => {
      const own = wiresInto.get(result) ?? [];
      const fed = new Set(own.map(({ source, from }) => sliceAt(sources, source, from)));
      const accompanies = (slice: Slice) =>
        (slice.word.isControl || view.stencil || !wires.some(({ source }) => source === slice.index)) &&
        (slice.firstBit === result.firstBit || slice.word.bits.length <= foldBits);
      return {
        sources: sources.filter((slice) => fed.has(slice) || accompanies(slice)),
        results: [result],
        wires: own,
      };
    });
  const isShared = (slice: Slice) => bands.filter((band) => band.sources.includes(slice)).length > 1;
  const isWide = ({ word }: Slice) => !word.isControl && word.bits.length > Math.min(64, foldBits);
  const isInPlace = ({ sources: own, results: [result] }: Band) =>
    own.every(
      ({ firstBit, word }) => firstBit === result.firstBit || word.bits.length !== result.word.bits.length,
    );
  const isLeftOut = (slice: Slice) =>
    slice.word.isControl &&
    slice.word.cells.length < slice.word.bits.length &&
    !bands.some((band) => band.sources.includes(slice));
  const areApart =
    !sources.some((slice) => (isWide(slice) && isShared(slice)) || isLeftOut(slice)) &&
    bands.every(isInPlace);
  return areApart && bands.length > 1 ? bands : undefined;
}

/** `room` is the breadth that a row has. */
export function bandsOf(view: InstructionView, room: number): Band[] {
  const words = [...view.sources, ...view.results];
  const maxBits = Math.max(1, ...words.map(({ bits }) => bits.length));
  const whole = foldedAt(view, maxBits);
  if (!view.canFold || maxBits <= FOLDS[FOLDS.length - 1]) return [whole];

  // A control's or a mask's bits are told apart by their shade, and need no labels.
  const labelled = words.filter(
    (word, index) => index !== view.stencil?.mask && !(word.isControl && cellBitsOf(word) === 1),
  );
  const choices = [
    maxBits,
    ...FOLDS.filter((bits) => bits < maxBits && words.every((word) => bits % cellBitsOf(word) === 0)),
  ];
  const foldBits =
    choices.find((bits) => labelled.every((word) => fitsIn(word, room / bits))) ??
    choices[choices.length - 1];
  const folded = foldedAt(view, foldBits);
  const isGroup = view.results.length > 1 && maxBits > 64;
  const bands = foldBits < maxBits || isGroup ? separated(view, folded, foldBits) : undefined;
  // Single bits that cross between folds are easier to follow in one row, even without their labels.
  return bands ?? [view.cellBits === 1 && labelled.every((word) => cellBitsOf(word) === 1) ? whole : folded];
}
