import { DEFAULT_SYNTAX, withDirective } from '../../engine/assembler/syntax.ts';
import type { Base } from '../../engine/bits/word.ts';
import { BitloomError } from '../../engine/errors.ts';
import {
  countMidRunEdits,
  entriesOf,
  partedInputs,
  readLanes,
  readMemoryLanes,
  withEntry,
} from '../../engine/machine/inputText.ts';
import { parseTyped } from '../../engine/machine/typedValues.ts';
import { counted } from '../../engine/text/phrases.ts';
import { replacesProgram } from '../../engine/text/replacing.ts';
import type { MemoryRow, MemoryView, RegisterView } from '../../present/stepper/types.ts';
import { fitArguments } from './functions.ts';
import { change, clock, currentSetup, useResults } from './store.ts';

/** The program without its comments and spacing, which cannot move a step. */
function codeOf(source: string): string {
  const { comment } = useResults.getState().dialect?.syntax ?? DEFAULT_SYNTAX;
  const lines = source.split('\n').map((line) => line.split(comment, 1)[0].replace(/\s/g, ''));
  return lines.filter(Boolean).join('\n');
}

/**
 * A sample's inputs and description go when another program takes its place. An edit in mid-run is tied to a step's
 * number, so it goes with any change of the instructions.
 */
export function editProgram(source: string, breakpoints: string, merge?: string): void {
  const before = currentSetup();
  const isNew =
    replacesProgram(before.source, source) || (before.source.trim() === '' && source.includes('\n'));
  const leavesSample = before.sample !== '' && isNew;
  const variants = leavesSample ? (useResults.getState().sample?.variants ?? []) : [];
  const samples = new Set(variants.flatMap(({ inputs }) => entriesOf(inputs).map(({ text }) => text)));
  const movesSteps = countMidRunEdits(before.inputs) > 0 && codeOf(before.source) !== codeOf(source);
  const { kept, removed } = partedInputs(
    before.inputs,
    ({ text, step }) => samples.has(text) || (movesSteps && step > 0),
  );
  change({ source, breakpoints, inputs: kept, sample: leavesSample ? '' : before.sample }, merge);
  if (isNew) {
    useResults.setState({ removedInputs: undefined });
    clock.getState().rewind();
    fitArguments(merge);
  }
  if (removed === '') return;
  const why = leavesSample
    ? 'This is a new program, so the example’s inputs were removed.'
    : 'The instructions changed, so your edits in mid-run were removed.';
  useResults.setState({ removedInputs: { entries: removed, why } });
}

/** The program's own directives are the only record of these choices. */
export function setDirective(name: string, value: string | number): void {
  const { source, breakpoints } = currentSetup();
  const changed = withDirective(source, name, value);
  const addedLines = changed.split('\n').length - source.split('\n').length;
  editProgram(
    changed,
    breakpoints.replace(/\d+/g, (line) => String(Number(line) + addedLines)),
  );
}

/** The Letters view prints lanes in hex but does not say so. There, one number alone is read as Inputs reads it. */
function baseFor(text: string): Base {
  const { shownAs } = currentSetup();
  if (shownAs !== 'letters') return shownAs;
  return /^\s*\d+\s*$/.test(text) ? 'unsigned' : 'hex';
}

/** Lanes in a type, checked here so that a mistake is shown at the field. They are given from lane 0. */
function typedValue(type: string, lanes: string[], room: number): string {
  if (lanes.length > room)
    throw new BitloomError(`There is room for ${counted(room, 'lane')} here, not ${lanes.length}.`);
  const value = `${type}: ${lanes.join(' ')}`;
  parseTyped(value);
  return value;
}

const wordsIn = (text: string) => text.trim().split(/[\s,]+/);

/** An edit takes effect after the step in view: at step 0, it changes the inputs. Throws on bad text. */
export function editRegister({ name, width, lanes, type }: RegisterView, step: number, text: string): void {
  // Over letters, `a b c d` is more letters, not four hex digits.
  const staysLetters =
    currentSetup().shownAs === 'letters' &&
    lanes.some(({ hue }) => hue !== undefined) &&
    /^\s*[a-z]/i.test(text);
  const value = type
    ? typedValue(type, wordsIn(text).reverse(), lanes.length)
    : readLanes(text, width, width / lanes.length, staysLetters ? 'unsigned' : baseFor(text));
  change({ inputs: withEntry(currentSetup().inputs, step, name, value) });
}

export function editMemory(
  memory: Omit<MemoryView, 'rows'>,
  { address, lanes }: MemoryRow,
  step: number,
  text: string,
): void {
  const value = memory.type
    ? typedValue(memory.type, wordsIn(text), lanes.length)
    : readMemoryLanes(text, lanes.length, memory, baseFor(text));
  change({
    inputs: withEntry(currentSetup().inputs, step, `[0x${address.toString(16).toUpperCase()}]`, value),
  });
}
