import type { Rng } from '../bits/rng.ts';
import { fromBits, ones, range } from '../bits/word.ts';
import type { Span } from '../subwords/layout.ts';
import { withLane } from '../subwords/layout.ts';
import { formatDigits, hexOf, packed, valuesIn } from './operands.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';
import { lanesOf } from './sizes.ts';
import { choicesIn, lanesFor, parametersOf, taskFor, widthOf } from './task.ts';
import type { Task, Unit } from './unit.ts';

/** Seeded inputs, for test benches and for counting toggles. */

const WORDS_IN_A_SAMPLE = 4;

/** With `favoursEdges`, about half of the lanes are at an end of their range, or next to one. */
function randomWord(rng: Rng, width: number, lanes: readonly Span[], favoursEdges: boolean): bigint {
  const word = fromBits(rng.bits(width));
  const atEdges = lanes.filter(() => favoursEdges && rng.between(0, 1) === 1);
  const edges = atEdges.map(({ bits }) =>
    rng.pick([0n, 1n, ones(bits), ones(bits - 1), ones(bits - 1) + 1n]),
  );
  return atEdges.reduce((own, lane, index) => withLane(own, lane, edges[index]), word);
}

/** Halving each lane frees its guard, and an end of the range stays an end. */
function withGuardsFree(word: bigint, lanes: readonly Span[]): bigint {
  const halves = valuesIn(word, lanes, true).map((value) => value >> 1n);
  return packed(halves, lanes);
}

/** The same choices, with other operands. */
export function withRandomOperands(unit: Unit, settings: Settings, rng: Rng, favoursEdges = false): Settings {
  const choices = choicesIn(unit, settings);
  const changed = { ...settings, seed: rng.between(0, 9999) };
  for (const operand of unit.operands ?? []) {
    const width = widthOf(unit, operand);
    const lanes = lanesFor(operand, choices);
    const bits = randomWord(rng, width, lanes, favoursEdges);
    const word = hexOf(operand.needsGuards ? withGuardsFree(bits, lanes) : bits, width);
    const isInDigits = operand.isDigits && favoursEdges && rng.between(0, 1) === 1;
    changed[operand.name] = isInDigits ? formatDigits(range(width).map(() => rng.between(-1, 1))) : word;
  }
  const { width, sizes } = unit.format;
  function randomLine(): string {
    const choose = () => ({
      op: rng.pick(unit.ops ?? []).value,
      size: rng.pick(sizes),
      a: 0n,
      b: 0n,
      clears: false,
    });
    const own =
      unit.stream?.hasOpcodes && favoursEdges
        ? rng.until(choose, (word) => !unit.stream?.refuses?.(word))
        : undefined;
    const operands = range(2).map(() =>
      hexOf(randomWord(rng, width, lanesOf(width, own?.size ?? choices.size), favoursEdges), width),
    );
    return [...(own ? [`${own.op}/${own.size}`] : []), ...operands].join(' ');
  }
  if (unit.stream) changed.words = range(WORDS_IN_A_SAMPLE).map(randomLine).join('\n');
  if (unit.text) changed.words = unit.text.random(rng);
  return changed;
}

/** Any choices that the unit's parameters allow, with operands that favour the edges. */
export function randomTask(unit: Unit, rng: Rng): Task {
  let settings = DEFAULT_SETTINGS;
  // Each choice may change what the later parameters allow.
  for (const index of parametersOf(unit, choicesIn(unit, settings)).keys()) {
    const parameter = parametersOf(unit, choicesIn(unit, settings))[index];
    const value =
      'values' in parameter ? rng.pick(parameter.values) : rng.between(parameter.min, parameter.max);
    settings = { ...settings, [parameter.name]: value };
  }
  if (unit.hasMask && rng.between(0, 1) === 1) {
    const { width } = unit.format;
    settings = { ...settings, mask: hexOf(fromBits(rng.bits(width)) | fromBits(rng.bits(width)), width) };
  }
  return taskFor(unit, withRandomOperands(unit, settings, rng, true));
}
