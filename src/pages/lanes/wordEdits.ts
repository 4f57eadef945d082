import { parseWord } from '../../engine/bits/literal.ts';
import { formatWord } from '../../engine/bits/word.ts';
import { attempt } from '../../engine/errors.ts';
import type { Span } from '../../engine/subwords/layout.ts';
import {
  evenLanes,
  formatLayout,
  isEven,
  lanesBetween,
  parseLayout,
  widthOf,
  withLane,
} from '../../engine/subwords/layout.ts';
import { numbersIn } from '../../engine/text/phrases.ts';
import type { WordEdits } from '../../figures/word/Controls.tsx';
import type { RowName } from '../../figures/word/data.ts';
import { DEFAULT_LANES, withLanes } from '../../present/lanes/setup.ts';
import type { WordView } from '../../present/lanes/types.ts';
import type { WordExample } from '../../present/lanes/word/examples.ts';
import { lanesDocument } from './saved.ts';
import { change, currentSetup, useResults } from './store.ts';

/** Read from the text, which may be an edit ahead of the picture. Where the text has a mistake, the picture stands in. */
function current(): { lanes: Span[]; words: bigint[] } {
  const setup = currentSetup();
  const view = useResults.getState().view?.word as WordView;
  const layout = attempt('lanes', () => parseLayout(setup.lanes));
  const words = [setup.a, setup.b].map((text, row) => {
    const word = attempt('word', () => parseWord(text, /^\s*[-−]/.test(text) ? view.width : 64));
    return word.ok ? word.value : (view.operands[row]?.value ?? 0n);
  });
  return { lanes: layout.ok ? layout.value : view.lanes, words };
}

function setLanes(lanes: Span[], merge?: string): void {
  change(withLanes(currentSetup(), current().words, lanes), merge);
}

export function setWordWidth(width: number): void {
  const { lanes } = current();
  setLanes(
    isEven(lanes)
      ? evenLanes(width, lanes[0].bits)
      : lanesBetween(
          lanes.map(({ from }) => from),
          width,
        ),
  );
}

export function setLaneWidth(bits: number): void {
  setLanes(evenLanes(widthOf(current().lanes), bits));
}

/** The words stay as they are while the widths are typed, since each half-typed layout would cut them. */
export function fitWordsToLanes(): void {
  setLanes(current().lanes);
}

function editWord(row: RowName, edit: (word: bigint) => bigint, merge?: string): void {
  const { lanes, words } = current();
  const width = widthOf(lanes);
  change({ [row]: formatWord(BigInt.asUintN(width, edit(words[row === 'a' ? 0 : 1])), width, 'hex') }, merge);
}

const toggled = (bits: number[], bit: number) =>
  bits.includes(bit) ? bits.filter((other) => other !== bit) : [...bits, bit];

export const WORD_EDITS: WordEdits = {
  setLane: (row, lane, value) => editWord(row, (word) => withLane(word, lane, value), `${row} ${lane.from}`),
  flipBit: (row, bit) => editWord(row, (word) => word ^ (1n << BigInt(bit))),
  toggleBoundary(bit) {
    const { lanes } = current();
    setLanes(
      lanesBetween(
        toggled(
          lanes.map(({ from }) => from),
          bit,
        ),
        widthOf(lanes),
      ),
    );
  },
  moveBoundary(lane, bit) {
    const { lanes } = current();
    const moved = lanesBetween(
      lanes.map(({ from }, at) => (at === lane ? bit : from)),
      widthOf(lanes),
    );
    const open = numbersIn(currentSetup().open).map((gate) => (gate === lanes[lane].from ? bit : gate));
    change({ lanes: formatLayout(moved), open: open.join(',') }, 'boundary');
  },
  toggleGate: (bit) => change({ open: toggled(numbersIn(currentSetup().open), bit).join(',') }),
};

export function openExample({ title: _, ...changes }: WordExample): void {
  const { lanes, a, b, job, way, sign, overflow, amount, pattern, open } = DEFAULT_LANES;
  lanesDocument
    .getState()
    .open({ ...currentSetup(), lanes, a, b, job, way, sign, overflow, amount, pattern, open, ...changes });
}
