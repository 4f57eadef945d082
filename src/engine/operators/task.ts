import { parseMask } from '../bits/literal.ts';
import { field, toBits } from '../bits/word.ts';
import { attempt, BitloomError, type Problem, placeIn } from '../errors.ts';
import { boundsOf, spelt } from '../lanes/arithmetic.ts';
import { SIGNS } from '../lanes/meaning.ts';
import { capitalised, choiceField, inBits, USUAL } from '../sheets/fields.ts';
import type { Field } from '../sheets/types.ts';
import { eitherOf, quoted } from '../text/phrases.ts';
import { hexOf, isInDigits, packed, parseDigits, parseOperand, valuesIn } from './operands.ts';
import { MAX_LIST_LENGTH, MAX_OPERAND_LENGTH, MOST_WORDS, type OperatorsSetup } from './setup.ts';
import { lanesOf } from './sizes.ts';
import { lanesUnder, maskFor } from './soft/format.ts';
import type { Choices, Exhibit, InputWord, Operand, Task } from './unit.ts';

/** Reads a setup for one exhibit, and says which fields it has. */

const NO_FORMAT = { width: 0, sizes: [] as number[] };

export const widthOf = ({ format = NO_FORMAT }: Exhibit, operand?: Operand) => operand?.width ?? format.width;
export const lanesFor = (operand: Operand, choices: Choices) => operand.lanes?.(choices) ?? choices.lanes;

export function textOf({ name, usual }: Operand, choices: Choices): string {
  if (choices.setup[name] !== USUAL) return choices.setup[name];
  return typeof usual === 'string' ? usual : usual(choices);
}

/** Whatever is wrong is added to `problems`, and the usual choice stands in for it. */
export function choicesIn(exhibit: Exhibit, setup: OperatorsSetup, problems: Problem[] = []): Choices {
  const { format: { width, sizes } = NO_FORMAT, usualSize = sizes[0], signs = SIGNS, ops = [] } = exhibit;
  const hasSize = setup.size === 0 || sizes.length === 0 || sizes.includes(setup.size);
  if (!hasSize)
    problems.push({
      field: 'size',
      message: `This unit has no ${setup.size}-bit lanes. It has ${eitherOf(sizes)}.`,
    });
  const size = (sizes.includes(setup.size) && setup.size) || usualSize;
  const op = ops.find(({ value }) => value === setup.op) ?? ops[0];
  if (op && setup.op !== '' && op.value !== setup.op)
    problems.push({ field: 'op', message: `This unit has no operation called ${quoted(setup.op)}.` });
  const isSigned = (signs.length === 1 ? signs[0] : setup.sign) === 'signed';
  const usual = {
    setup,
    size,
    isSigned,
    op: op?.value ?? '',
    mask: 0n,
    lanes: width > 0 ? lanesOf(width, size) : [],
  };
  if (!exhibit.hasMask) return usual;
  const read = attempt('mask', () => (setup.mask === USUAL ? maskFor(size) : parseMask(setup.mask, width)));
  if (!read.ok) problems.push(read.problem);
  const mask = read.ok ? read.value : maskFor(size);
  return { ...usual, mask, lanes: lanesUnder(toBits(mask, width)) };
}

export function fieldsOf(exhibit: Exhibit, choices: Choices): Field[] {
  const { format: { width, sizes } = NO_FORMAT, signs = SIGNS, ops = [], operands = [], stream } = exhibit;
  const { setup, size } = choices;
  const fields: Field[] = [];
  if (sizes.length > 0) {
    const options = [...new Set([...sizes, setup.size || size])];
    fields.push({
      ...choiceField('size', 'Lane width', setup.size || size, options, inBits),
      resets: { mask: USUAL, to: 0, start: 0 },
    });
  }
  if (ops.length > 0)
    fields.push({ kind: 'choice', name: 'op', label: 'Operation', value: choices.op, options: [...ops] });
  if (signs.length > 1) fields.push(choiceField('sign', 'Sign', setup.sign, signs, capitalised));
  fields.push(...(exhibit.moreFields?.(choices) ?? []));
  if (exhibit.hasMask)
    fields.push({
      kind: 'text',
      limit: MAX_OPERAND_LENGTH,
      name: 'mask',
      label: 'Mask, with 0 at each guard',
      usual: hexOf(maskFor(size), width),
    });
  for (const operand of operands) {
    const hint = `A word in hex, or its lanes from the left${operand.isDigits ? ', or digits with T for −1' : ''}.`;
    const usual = textOf(operand, { ...choices, setup: { ...setup, [operand.name]: USUAL } });
    fields.push({
      kind: 'text',
      limit: MAX_OPERAND_LENGTH,
      name: operand.name,
      label: operand.label ?? operand.name,
      usual,
      hint: operand === operands.at(-1) ? hint : undefined,
    });
  }
  if (stream) {
    const hint = `A line for each cycle: a and b in hex, or their lanes with a bar between.${stream.hasOpcodes ? ' Start with SAD.U/10 to choose an opcode and a size, or with CLR for a new sum.' : ''}`;
    fields.push({
      kind: 'text',
      limit: MAX_LIST_LENGTH,
      name: 'words',
      label: 'Words',
      usual: stream.usual,
      rows: 5,
      hint,
    });
  }
  return fields;
}

function parseLine(exhibit: Exhibit, choices: Choices, line: string): InputWord {
  const { format: { width, sizes } = NO_FORMAT, ops = [], stream } = exhibit;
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

function parseWords(exhibit: Exhibit, choices: Choices, text: string): InputWord[] {
  const lines = [...text.matchAll(/^.*\S.*$/gm)];
  if (lines.length === 0)
    throw new BitloomError('There are no words here. Write a line like 0x5F1E730A 0x23BF322F.');
  if (lines.length > MOST_WORDS)
    throw new BitloomError(`There are ${lines.length} words here, past the limit of ${MOST_WORDS}.`);
  return lines.map(({ 0: line, index }) => {
    const read = attempt('words', () => parseLine(exhibit, choices, line));
    if (!read.ok) throw new BitloomError(read.problem.message, placeIn(text, index, line.length));
    return read.value;
  });
}

function usedGuard(operand: Operand, word: bigint, choices: Choices): Problem[] {
  const lanes = lanesFor(operand, choices);
  const lane = lanes.findIndex(
    ({ from, bits }) => bits > 1 && [1n, 2n].includes(field(word, from + bits - 2, 2)),
  );
  if (!operand.hasGuards || lane < 0) return [];
  const range = boundsOf(lanes[lane].bits - 1, 'signed')
    .map(spelt)
    .join(' to ');
  const value = spelt(valuesIn(word, lanes, true)[lane]);
  return [
    {
      field: operand.name,
      message: `Lane ${lane} holds ${value}, which uses its guard bit, so its result may not fit. Keep it from ${range}.`,
    },
  ];
}

/** Nothing, if anything has been added to `problems`. */
export function readTask(exhibit: Exhibit, setup: OperatorsSetup, problems: Problem[]): Task | undefined {
  const choices = choicesIn(exhibit, setup, problems);
  const task: Task = { ...choices, a: 0n, b: 0n, c: 0n, minus: {}, words: [], warnings: [] };
  function read(name: string, work: () => void): void {
    const outcome = attempt(name, work);
    if (!outcome.ok) problems.push(outcome.problem);
  }
  for (const operand of exhibit.operands ?? []) {
    const { name, isDigits } = operand;
    const [text, width, lanes] = [
      textOf(operand, choices),
      widthOf(exhibit, operand),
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
  const { stream } = exhibit;
  if (stream) {
    read('words', () => {
      task.words = parseWords(exhibit, choices, setup.words === USUAL ? stream.usual : setup.words);
    });
  }
  read('words', () => exhibit.text?.check(task));
  return problems.length === 0 ? task : undefined;
}

/** For a setup of our own making. */
export function taskFor(exhibit: Exhibit, setup: OperatorsSetup): Task {
  const problems: Problem[] = [];
  const task = readTask(exhibit, setup, problems);
  if (!task) throw new BitloomError(problems[0].message);
  return task;
}
