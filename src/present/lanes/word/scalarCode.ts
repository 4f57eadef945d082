import { formatWord, isPowerOfTwo, ones } from '../../../engine/bits/word.ts';
import type { Task } from '../../../engine/lanes/task.ts';
import { commonSignOf, hasPadding } from '../../../engine/subwords/lanes.ts';
import { isEven } from '../../../engine/subwords/layout.ts';
import { counted } from '../../../engine/text/phrases.ts';
import type { FormulaLine } from '../../../figures/word/data.ts';
import type { PlainForm, WordView } from '../types.ts';
import { formulaFor, type Line } from './formulas.ts';
import { type Mask, masksOf } from './masks.ts';

/** Runs a SWAR formula on the user's words, and writes it as C. */

const REGISTER_BITS = 64;

const OPERATORS: Record<string, (a: bigint, b: bigint) => bigint> = {
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
};

const tokensOf = (code: string) => code.match(/\w+|<<|>>|\S/g) as string[];

/** Our own formulas bracket every change of operator, so none has precedence. */
function evaluate(tokens: string[], values: Map<string, bigint>, width: number): bigint {
  function readTerm(): bigint {
    const token = tokens.shift() as string;
    if (token === '~') return readTerm() ^ ones(width);
    if (token !== '(') return values.get(token) ?? BigInt(token);
    const inner = readChain();
    tokens.shift();
    return inner;
  }
  function readChain(): bigint {
    let value = readTerm();
    while (tokens[0] in OPERATORS)
      value = OPERATORS[tokens.shift() as string](value, readTerm()) & ones(width);
    return value;
  }
  return readChain();
}

function masksIn(task: Task, formula: Line[]): [string, Mask][] {
  const names = new Set(formula.flatMap(([code]) => tokensOf(code)));
  return Object.entries(masksOf(task)).filter(([name]) => names.has(name));
}

function linesOf(task: Task, formula: Line[]): FormulaLine[] {
  const { a, b, width } = task;
  // A longer number would not fit in the narration, and the picture has it.
  const valueIn = (value: bigint) =>
    width > REGISTER_BITS ? '' : ` It is ${formatWord(value, width, 'hex')}.`;
  const values = new Map(Object.entries({ a, b }));
  const masks = masksIn(task, formula).map(([name, { value, marks }]) => {
    values.set(name, value);
    return { code: name, value, isMask: true, sentence: `The mask ${name} marks ${marks}.${valueIn(value)}` };
  });
  const lines = formula.map(([code, purpose]) => {
    const [target, , ...tokens] = tokensOf(code);
    const value = evaluate(tokens, values, width);
    values.set(target, value);
    return { code, value, sentence: `${code} ${purpose}.${valueIn(value).replace('It', `Now ${target}`)}` };
  });
  return [...masks, ...lines];
}

/** The lanes that lie in the first register of scalar code. */
function lowPartOf(task: Task): Task {
  if (task.width <= REGISTER_BITS) return task;
  const lanes = task.lanes.filter(({ from, bits }) => from + bits <= REGISTER_BITS);
  if (task.job === 'mix' && lanes.length % 2 === 1) lanes.pop();
  const width = Math.max(0, ...lanes.map(({ from, bits }) => from + bits));
  return { ...task, lanes, width, a: task.a & ones(width), b: task.b & ones(width) };
}

function codeOf(whole: Task): PlainForm['code'] {
  const task = lowPartOf(whole);
  const { a, b, width, lanes } = task;
  if (lanes.length === 0) return undefined;
  const formula = formulaFor(task) as Line[];
  const type = `uint${[8, 16, 32, 64].find((bits) => bits >= width)}_t`;
  const hex = (value: bigint) => formatWord(value, width, 'hex');
  const targets = formula.map(([code]) => tokensOf(code)[0]);
  const body = [
    ...masksIn(task, formula).map(([name, { value }]) => `const ${type} ${name} = ${hex(value)};`),
    ...formula.map(
      ([code], index) => `${targets.indexOf(targets[index]) === index ? `${type} ` : ''}${code};`,
    ),
    'return r;',
  ];
  const operands = Object.entries(task.job === 'shift' ? { a } : { a, b });
  const parameters = operands.map(([name]) => `${type} ${name}`).join(', ');
  const sign = isEven(lanes) && isPowerOfTwo(lanes[0].bits) && !hasPadding(task) && commonSignOf(lanes);
  const part = lanes.length === 1 ? 'lane 0' : `lanes 0 to ${lanes.length - 1}`;
  return {
    label: lanes.length === whole.lanes.length ? 'Step it as C' : `Step ${part} as C`,
    run: {
      isa: 'c',
      source: `${type} swar_${task.job}(${parameters}) {\n  ${body.join('\n  ')}\n}\n`,
      inputs: operands.map(([name, value]) => `${name} = ${hex(value)}`).join('\n'),
      shownAs: sign || 'binary',
      lane: sign ? lanes[0].bits : 0,
    },
  };
}

export function plainFormOf(task: Task): Pick<WordView, 'plain' | 'whyNoFormula'> {
  const formula = formulaFor(task);
  if (typeof formula === 'string') return { whyNoFormula: `There is no SWAR formula for this: ${formula}.` };
  const tokens = formula.flatMap(([code]) => tokensOf(code));
  const operations = tokens.filter((token) => token === '~' || token in OPERATORS).length;
  const registers = task.width > REGISTER_BITS ? `, if its registers have ${task.width} bits` : '';
  const summary = `SWAR is SIMD within a register: scalar code does this in ${counted(operations, 'operation')} on whole words${registers}. Names in capitals are masks.`;
  return { plain: { lines: linesOf(task, formula), operations, summary, code: codeOf(task) } };
}
