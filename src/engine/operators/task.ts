import { parseMask } from '../bits/literal.ts';
import { field, toBits } from '../bits/word.ts';
import { attempt, BitloomError, type Problem, placeIn } from '../errors.ts';
import { boundsOf, formatNumber } from '../subwords/arithmetic.ts';
import { SIGNS } from '../subwords/meaning.ts';
import { eitherOf, quoted } from '../text/phrases.ts';
import { USE_DEFAULT } from '../text/useDefault.ts';
import { isInDigits, packed, parseDigits, parseOperand, valuesIn } from './operands.ts';
import { DEFAULT_SETTINGS, MAX_WORDS, type Settings } from './settings.ts';
import { lanesOf } from './sizes.ts';
import { lanesUnder, maskFor } from './softSimd/format.ts';
import type { CatalogueEntry, Choices, InputWord, Operand, Parameter, Task } from './unit.ts';

/** Reads the settings for one unit or study. */

const NO_FORMAT = { width: 0, sizes: [] as number[] };

export const widthOf = ({ format = NO_FORMAT }: CatalogueEntry, operand?: Operand) =>
  operand?.width ?? format.width;
export const lanesFor = (operand: Operand, choices: Choices) => operand.lanes?.(choices) ?? choices.lanes;

export function textOf({ name, defaultValue }: Operand, choices: Choices): string {
  if (choices.settings[name] !== USE_DEFAULT) return choices.settings[name];
  return typeof defaultValue === 'string' ? defaultValue : defaultValue(choices);
}

/** Whatever is wrong is added to `problems`, and the default stands in for it. */
export function choicesIn(entry: CatalogueEntry, settings: Settings, problems: Problem[] = []): Choices {
  const { format: { width, sizes } = NO_FORMAT, defaultSize = sizes[0], signs = SIGNS, ops = [] } = entry;
  const hasSize = settings.size === 0 || sizes.length === 0 || sizes.includes(settings.size);
  if (!hasSize)
    problems.push({
      field: 'size',
      message: `This unit has no ${settings.size}-bit lanes. It has ${eitherOf(sizes)}.`,
    });
  const size = (sizes.includes(settings.size) && settings.size) || defaultSize;
  const op = ops.find(({ value }) => value === settings.op) ?? ops[0];
  if (op && settings.op !== '' && op.value !== settings.op)
    problems.push({ field: 'op', message: `This unit has no operation called ${quoted(settings.op)}.` });
  const isSigned = (signs.length === 1 ? signs[0] : settings.sign) === 'signed';
  const choices = {
    settings,
    size,
    isSigned,
    op: op?.value ?? '',
    mask: 0n,
    lanes: width > 0 ? lanesOf(width, size) : [],
  };
  if (!entry.hasMask) return choices;
  const read = attempt('mask', () =>
    settings.mask === USE_DEFAULT ? maskFor(size) : parseMask(settings.mask, width),
  );
  if (!read.ok) problems.push(read.problems[0]);
  const mask = read.ok ? read.value : maskFor(size);
  return { ...choices, mask, lanes: lanesUnder(toBits(mask, width)) };
}

export function parametersOf(entry: CatalogueEntry, choices: Choices): Parameter[] {
  const { format: { sizes } = NO_FORMAT, signs = SIGNS, ops = [] } = entry;
  const size = choices.settings.size || choices.size;
  const common: Parameter[] = [];
  if (sizes.length > 0) common.push({ name: 'size', value: size, values: [...new Set([...sizes, size])] });
  if (ops.length > 0) common.push({ name: 'op', value: choices.op, values: ops.map(({ value }) => value) });
  if (signs.length > 1) common.push({ name: 'sign', values: signs });
  return [...common, ...(entry.parameters?.(choices) ?? [])];
}

/** Reads the line that starts at `index` in a text. An error is placed at that line. */
export function parseAt<Item>(
  text: string,
  index: number,
  line: string,
  parse: (line: string) => Item,
): Item {
  const read = attempt('words', () => parse(line));
  if (!read.ok) throw new BitloomError(read.problems[0].message, placeIn(text, index, line.length));
  return read.value;
}

function parseLine(entry: CatalogueEntry, choices: Choices, line: string): InputWord {
  const { format: { width, sizes } = NO_FORMAT, ops = [], stream } = entry;
  const [, clear, name, sizeText, rest] = /^\s*(CLR\s+)?(?:([A-Z]{3,4}\.[A-Z]|NOP)(?:\/(\d+))?)?(.*)$/i.exec(
    line,
  ) as string[];
  const op = name?.toUpperCase() ?? choices.op;
  const size = sizeText ? Number(sizeText) : choices.size;
  if (name && !(stream?.hasOpcodes && ops.some(({ value }) => value === op)))
    throw new BitloomError(`This unit has no opcode called ${quoted(name)}.`);
  if (!sizes.includes(size))
    throw new BitloomError(`This unit has no ${size}-bit lanes. It has ${eitherOf(sizes)}.`);
  const texts =
    op === 'NOP' && rest.trim() === ''
      ? ['0', '0']
      : rest.includes('|')
        ? rest.split('|')
        : rest.split(/[\s,]+/).filter(Boolean);
  if (texts.length !== 2)
    throw new BitloomError(
      'Write two words, like 0x5F1E730A 0x23BF322F, or their lanes, like 95 30 | 35 191.',
    );
  const isSigned = stream?.hasOpcodes ? op.endsWith('.S') : choices.isSigned;
  const [a, b] = texts.map((text) => parseOperand(text, width, lanesOf(width, size), isSigned));
  const word = { op, size, a, b, clears: clear !== undefined };
  const refusal = stream?.refuses?.(word);
  if (refusal) throw new BitloomError(refusal);
  return word;
}

function parseWords(entry: CatalogueEntry, choices: Choices, text: string): InputWord[] {
  const lines = [...text.matchAll(/^.*\S.*$/gm)];
  if (lines.length === 0)
    throw new BitloomError('There are no words here. Write a line like 0x5F1E730A 0x23BF322F.');
  if (lines.length > MAX_WORDS)
    throw new BitloomError(`There are ${lines.length} words here, past the limit of ${MAX_WORDS}.`);
  return lines.map(({ 0: line, index }) =>
    parseAt(text, index, line, (own) => parseLine(entry, choices, own)),
  );
}

function usedGuard(operand: Operand, word: bigint, choices: Choices): Problem[] {
  const lanes = lanesFor(operand, choices);
  const lane = lanes.findIndex(
    ({ from, bits }) => bits > 1 && [1n, 2n].includes(field(word, from + bits - 2, 2)),
  );
  if (!operand.hasGuards || lane < 0) return [];
  const range = boundsOf(lanes[lane].bits - 1, 'signed')
    .map(formatNumber)
    .join(' to ');
  const value = formatNumber(valuesIn(word, lanes, true)[lane]);
  return [
    {
      field: operand.name,
      message: `Lane ${lane} holds ${value}, which uses its guard bit, so its result may not fit. Keep it from ${range}.`,
    },
  ];
}

/** Nothing, if anything has been added to `problems`. */
export function readTask(entry: CatalogueEntry, settings: Settings, problems: Problem[]): Task | undefined {
  const choices = choicesIn(entry, settings, problems);
  const task: Task = { ...choices, a: 0n, b: 0n, c: 0n, minus: {}, words: [], warnings: [] };
  function read(name: string, work: () => void): void {
    const outcome = attempt(name, work);
    if (!outcome.ok) problems.push(outcome.problems[0]);
  }
  for (const operand of entry.operands ?? []) {
    const { name, isDigits } = operand;
    const [text, width, lanes] = [
      textOf(operand, choices),
      widthOf(entry, operand),
      lanesFor(operand, choices),
    ];
    read(name, () => {
      if (isDigits && isInDigits(text)) {
        ({ bits: task[name], minus: task.minus[name] } = parseDigits(text, width));
        return;
      }
      task[name] = parseOperand(text, width, lanes, operand.isSigned?.(choices) ?? choices.isSigned);
      const signBits = packed(
        lanes.map(({ bits }) => 1n << BigInt(bits - 1)),
        lanes,
      );
      if (isDigits) task.minus[name] = choices.isSigned ? task[name] & signBits : 0n;
      task.warnings.push(...usedGuard(operand, task[name], choices));
    });
  }
  const { stream } = entry;
  if (stream) {
    const text = settings.words === USE_DEFAULT ? stream.defaultValue : settings.words;
    read('words', () => {
      task.words = parseWords(entry, choices, text);
    });
  }
  read('words', () => entry.text?.check(task));
  return problems.length === 0 ? task : undefined;
}

/** For settings of our own making, which have no mistakes. */
export function taskFor(entry: CatalogueEntry, changes: Partial<Settings> = {}): Task {
  const problems: Problem[] = [];
  const task = readTask(entry, { ...DEFAULT_SETTINGS, ...changes }, problems);
  if (!task) throw new BitloomError(problems[0].message);
  return task;
}
