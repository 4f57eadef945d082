import { parseWord } from '../../engine/bits/literal.ts';
import { formatWord } from '../../engine/bits/word.ts';
import { attempt } from '../../engine/errors.ts';
import type { RowName } from '../../engine/lanes/options.ts';
import {
  boundariesOf,
  withBoundaryAt,
  withBoundaryToggled,
  withFloatLanes,
  withIntegerLanes,
  withType,
  withWidth,
} from '../../engine/subwords/laneEdits.ts';
import { bareLanes, floatIn, type Lane, type LanedWord, lanesAsText } from '../../engine/subwords/lanes.ts';
import { MAX_WORD_BITS, withLane } from '../../engine/subwords/layout.ts';
import type { Sign } from '../../engine/subwords/meaning.ts';
import type { FloatId } from '../../engine/subwords/smallFloats.ts';
import { numbersIn } from '../../engine/text/phrases.ts';
import type { WordEdits } from '../../figures/word/Controls.tsx';
import { DEFAULT_LANES, type WordSetup, withLanes } from '../../present/lanes/setup.ts';
import type { WordView } from '../../present/lanes/types.ts';
import type { WordExample } from '../../present/lanes/word/examples.ts';
import { lanesDocument } from './saved.ts';
import { askEngine, change, currentSetup, useResults } from './store.ts';

/**
 * Read from the text, which may be an edit ahead of the picture. The picture stands in where the text has a mistake, and
 * for a format, which only the engine reads.
 */
function current(): { laned: LanedWord; words: bigint[] } {
  const setup = currentSetup();
  const view = useResults.getState().view?.word as WordView;
  const bare = attempt('lanes', () => bareLanes(setup.lanes, setup.sign));
  const words = [setup.a, setup.b].map((text, row) => {
    const word = attempt('word', () => parseWord(text, /^\s*[-−]/.test(text) ? view.width : MAX_WORD_BITS));
    return word.ok ? word.value : (view.operands[row]?.value ?? 0n);
  });
  const known = written?.text === setup.lanes ? written.laned : view;
  return { laned: bare.value ?? { width: known.width, lanes: known.lanes }, words };
}

/** The lanes that were last written as text, so that a quick second edit builds on the first. */
let written: { text: string; laned: LanedWord } | undefined;

function editLanes(edit: (laned: LanedWord) => LanedWord): void {
  const { laned, words } = current();
  const edited = edit(laned);
  written = { text: lanesAsText(edited).lanes, laned: edited };
  change(withLanes(currentSetup(), words, edited));
}

/** For an edit that leaves the lanes where they are, and so keeps the words and the pattern. */
function retype(typed: (lane: Lane, index: number) => Lane): void {
  const { laned, words } = current();
  const retyped = { ...laned, lanes: laned.lanes.map(typed) };
  rewrite(retyped, wordsCutToFit(laned, words));
}

/** Only the page's own words can be wider than lanes that are drawn, and bare widths would refuse them. */
function wordsCutToFit(laned: LanedWord, words: bigint[]): Partial<WordSetup> {
  const setup = currentSetup();
  const cut = withLanes(setup, words, laned);
  const isTooWide = (row: 'a' | 'b', index: number) =>
    setup[row] === DEFAULT_LANES[row] && words[index] >> BigInt(laned.width) > 0n;
  return Object.fromEntries((['a', 'b'] as const).filter(isTooWide).map((row) => [row, cut[row]]));
}

function rewrite(laned: LanedWord, changes: Partial<WordSetup>, merge?: string): void {
  const text = lanesAsText(laned);
  written = { text: text.lanes, laned };
  change({ ...text, ...changes }, merge);
}

export const setWordWidth = (width: number) => editLanes((laned) => withWidth(laned, width));
export const setLaneWidth = (bits: number) => editLanes((laned) => withIntegerLanes(laned, bits));
export const setFloatLanes = (float: FloatId) => editLanes((laned) => withFloatLanes(laned, float));
export const setSign = (sign: Sign) =>
  retype((lane) => (floatIn(lane) ? lane : { ...lane, isSigned: sign === 'signed' }));

/** The words stay as they are while the lanes are typed, since each half-typed layout would cut them. */
export async function fitWordsToLanes(): Promise<void> {
  const { lanes } = currentSetup();
  const { value: view } = await askEngine('wordView', { ...DEFAULT_LANES, lanes, a: '0', b: '0' });
  if (!view || lanes !== currentSetup().lanes) return;
  const { a, b } = withLanes(currentSetup(), current().words, view);
  change({ a, b });
}

function editWord(row: RowName, edit: (word: bigint) => bigint, merge?: string): void {
  const { laned, words } = current();
  const word = BigInt.asUintN(laned.width, edit(words[row === 'a' ? 0 : 1]));
  change({ [row]: formatWord(word, laned.width, 'hex') }, merge);
}

const toggled = (bits: number[], bit: number) =>
  bits.includes(bit) ? bits.filter((other) => other !== bit) : [...bits, bit];

export const WORD_EDITS: WordEdits = {
  setLane: (row, lane, value) => editWord(row, (word) => withLane(word, lane, value), `${row} ${lane.from}`),
  flipBit: (row, bit) => editWord(row, (word) => word ^ (1n << BigInt(bit))),
  toggleBoundary: (bit) => editLanes((laned) => withBoundaryToggled(laned, bit)),
  moveBoundary(index, bit) {
    const { laned, words } = current();
    const boundary = boundariesOf(laned)[index];
    if (!boundary || bit === boundary.bit || bit < boundary.min || bit > boundary.max) return;
    const open = numbersIn(currentSetup().open).map((gate) => (gate === boundary.bit ? bit : gate));
    rewrite(
      withBoundaryAt(laned, index, bit),
      { ...wordsCutToFit(laned, words), open: open.join(',') },
      'boundary',
    );
  },
  setType: (at, type) => retype((lane, index) => (index === at ? withType(lane, type) : lane)),
  toggleGate: (bit) => change({ open: toggled(numbersIn(currentSetup().open), bit).join(',') }),
};

export function openExample({ title: _, ...changes }: WordExample): void {
  const { lanes, a, b, job, way, sign, overflow, amount, pattern, open, working } = DEFAULT_LANES;
  lanesDocument.getState().open({
    ...currentSetup(),
    lanes,
    a,
    b,
    job,
    way,
    sign,
    overflow,
    amount,
    pattern,
    open,
    working,
    ...changes,
  });
}
