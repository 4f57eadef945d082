import type { SharedInput } from '../../browser/savedPage.ts';
import type { Problem } from '../../engine/errors.ts';
import { MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import type { Direction, Order } from '../../engine/permutation/convention.ts';
import type { Reading } from '../../engine/permutation/reading.ts';
import { type Option, Segmented } from '../controls/Choice.tsx';
import { TextField } from '../controls/TextField.tsx';
import { Advice } from '../page/PageLayout.tsx';
import { ReadingChoices } from './ReadingChoices.tsx';

const DIRECTIONS: Option<Direction>[] = [
  { value: 'gather', label: 'Gather' },
  { value: 'scatter', label: 'Scatter' },
];
const ORDERS: Option<Order>[] = [
  { value: 'msb', label: 'Left' },
  { value: 'lsb', label: 'Right' },
];
const CHARACTERS_IN_A_ROW = 32;

function rowsFor(text: string): number {
  const lines = Math.max(text.split('\n', 9).length, Math.ceil(text.length / CHARACTERS_IN_A_ROW));
  return Math.max(2, Math.min(8, lines));
}

interface PermutationFieldProps {
  label: string;
  input: SharedInput;
  /** Absent while the page's input has an error. */
  facts?: Reading;
  problem?: Problem;
  onChange: (changes: Partial<SharedInput>, merge?: string) => void;
}

/** The text of a wiring, its two conventions, and how it was read. */
export function PermutationField({ label, input, facts, problem, onChange }: PermutationFieldProps) {
  const { perm, direction, order, subword, reading } = input;
  const misreading = facts?.misreading;
  return (
    <>
      <TextField
        label={label}
        hidesLabel
        rows={rowsFor(perm)}
        value={perm}
        limit={MAX_TEXT_LENGTH}
        problem={problem}
        onChange={(perm) => onChange({ perm, reading: '' }, 'perm')}
      />
      {facts?.choices && (
        <ReadingChoices {...facts.choices} picked={reading} onPick={(reading) => onChange({ reading })} />
      )}
      <div className="field-row">
        <Segmented
          label="Read as"
          options={DIRECTIONS}
          value={direction}
          disabled={facts?.usesDirection === false}
          onChange={(direction) => onChange({ direction })}
        />
        <Segmented
          label="Count from the"
          options={ORDERS}
          value={order}
          disabled={facts?.usesOrder === false}
          onChange={(order) => onChange({ order })}
        />
      </div>
      {facts && <p className="reading">{facts.reading}</p>}
      {problem && subword > 1 && (
        <Advice action="Move single bits" onAct={() => onChange({ subword: 1 })}>
          Each entry moves {subword} bits.
        </Advice>
      )}
      {misreading && (
        <Advice action="Read it that way" onAct={() => onChange(misreading.fix)}>
          {misreading.sentence}
        </Advice>
      )}
    </>
  );
}
