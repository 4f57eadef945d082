import type { Dice } from '../bits/dice.ts';
import { fromBits, ones, range } from '../bits/word.ts';
import type { Span } from '../lanes/types.ts';
import { hexOf, packed, spellDigits, valuesIn } from './operands.ts';
import { DEFAULT_OPERATORS, type OperatorsSetup } from './setup.ts';
import { lanesOf } from './sizes.ts';
import { choicesIn, fieldsOf, lanesFor, taskFor, widthOf } from './task.ts';
import type { Task, Unit } from './unit.ts';

/** Seeded inputs, for test benches and for counting toggles. */

const WORDS_IN_A_SAMPLE = 4;

/** With `likesEdges`, about half of the lanes are at an end of their range, or next to one. */
function randomWord(dice: Dice, width: number, lanes: readonly Span[], likesEdges: boolean): bigint {
  const word = fromBits(dice.bits(width));
  const atEdges = lanes.filter(() => likesEdges && dice.between(0, 1) === 1);
  const edges = atEdges.map(({ bits }) =>
    dice.pick([0n, 1n, ones(bits), ones(bits - 1), ones(bits - 1) + 1n]),
  );
  return (
    (word &
      ~packed(
        atEdges.map(() => -1),
        atEdges,
      )) |
    packed(edges, atEdges)
  );
}

/** Halving each lane frees its guard, and an end of the range stays an end. */
function withGuardsFree(word: bigint, lanes: readonly Span[]): bigint {
  const halves = valuesIn(word, lanes, true).map((value) => value >> 1n);
  return packed(halves, lanes);
}

/** The same choices, with other operands. */
export function withRandomOperands(
  unit: Unit,
  setup: OperatorsSetup,
  dice: Dice,
  likesEdges = false,
): OperatorsSetup {
  const choices = choicesIn(unit, setup);
  const changed = { ...setup, seed: dice.between(0, 9999) };
  for (const operand of unit.operands ?? []) {
    const width = widthOf(unit, operand);
    const lanes = lanesFor(operand, choices);
    const bits = randomWord(dice, width, lanes, likesEdges);
    const word = hexOf(operand.needsGuards ? withGuardsFree(bits, lanes) : bits, width);
    const isInDigits = operand.isDigits && likesEdges && dice.between(0, 1) === 1;
    changed[operand.name] = isInDigits ? spellDigits(range(width).map(() => dice.between(-1, 1))) : word;
  }
  const { width, sizes } = unit.format;
  function randomLine(): string {
    const choose = () => ({
      op: dice.pick(unit.ops ?? []).value,
      size: dice.pick(sizes),
      a: 0n,
      b: 0n,
      clears: false,
    });
    const own =
      unit.stream?.hasOpcodes && likesEdges
        ? dice.until(choose, (word) => !unit.stream?.refuses?.(word))
        : undefined;
    const operands = range(2).map(() =>
      hexOf(randomWord(dice, width, lanesOf(width, own?.size ?? choices.size), likesEdges), width),
    );
    return [...(own ? [`${own.op}/${own.size}`] : []), ...operands].join(' ');
  }
  if (unit.stream) changed.words = range(WORDS_IN_A_SAMPLE).map(randomLine).join('\n');
  if (unit.text) changed.words = unit.text.random(dice);
  return changed;
}

/** Any choices that the unit's fields allow, with operands that favour the edges. */
export function randomTask(unit: Unit, dice: Dice): Task {
  let setup = DEFAULT_OPERATORS;
  // Each choice may change what the later fields offer.
  for (const index of fieldsOf(unit, choicesIn(unit, setup)).keys()) {
    const field = fieldsOf(unit, choicesIn(unit, setup))[index];
    if (field.kind === 'choice') setup = { ...setup, [field.name]: dice.pick(field.options).value };
    if (field.kind === 'slider') setup = { ...setup, [field.name]: dice.between(field.least, field.most) };
  }
  if (unit.hasMask && dice.between(0, 1) === 1) {
    const { width } = unit.format;
    setup = { ...setup, mask: hexOf(fromBits(dice.bits(width)) | fromBits(dice.bits(width)), width) };
  }
  return taskFor(unit, withRandomOperands(unit, setup, dice, true));
}
