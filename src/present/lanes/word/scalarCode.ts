import { formatWord, isPowerOfTwo } from '../../../engine/bits/word.ts';
import { isEven } from '../../../engine/subwords/layout.ts';
import type { PlainForm } from '../types.ts';
import { constantsOf, FORMULAS } from './formulas.ts';
import type { Task } from './task.ts';

const MNEMONICS: Record<string, string> = {
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '+': 'add',
  '-': 'sub',
  '<<': 'shl',
  '>>': 'shr',
};

/** Turns one of our own formulas into instructions. They bracket every change of operator, so none has precedence. */
function instructionsFor(formula: string): string[] {
  const [target, , ...tokens] = formula.match(/\w+|<<|>>|\S/g) as string[];
  const operations: string[][] = [];
  function emit(mnemonic: string, ...sources: string[]): string {
    const temporary = `t${operations.length + 1}`;
    operations.push([mnemonic, temporary, ...sources]);
    return temporary;
  }
  function readTerm(): string {
    const token = tokens.shift() as string;
    if (token === '~') return emit('not', readTerm());
    if (token !== '(') return token;
    const inner = readChain();
    tokens.shift();
    return inner;
  }
  function readChain(): string {
    let value = readTerm();
    while (tokens[0] in MNEMONICS) value = emit(MNEMONICS[tokens.shift() as string], value, readTerm());
    return value;
  }
  readChain();
  operations[operations.length - 1][1] = target;
  return operations.map(([mnemonic, ...operands]) => `${mnemonic} ${operands.join(', ')}`);
}

/** The job for a plain processor, as lines of C and as a program. Some jobs have no such form. */
export function plainFormOf(task: Task): PlainForm | undefined {
  const formulas = FORMULAS[task.job]?.(task);
  if (!formulas) return undefined;
  const { a, b, width, lanes, sign } = task;
  const names = new Set(formulas.join(' ').match(/\w+/g));
  const entries = (values: Record<string, bigint>) =>
    Object.entries(values).flatMap(([name, value]) =>
      names.has(name) ? `${name} = ${formatWord(value, width, 'hex')}` : [],
    );
  const constants = entries(constantsOf(task));
  const source = formulas.flatMap((formula) => [`; ${formula}`, ...instructionsFor(formula)]);
  const hasDefaultLanes = isEven(lanes) && isPowerOfTwo(lanes[0].bits);
  const registerBits = [8, 16, 32, 64].find(
    (bits) => bits >= width && (task.job !== 'shift' || bits > task.amount),
  );
  return {
    lines: [...constants, ...formulas],
    operations: source.length - formulas.length,
    run: {
      isa: 'perm',
      source: `.width ${registerBits}\n${source.join('\n')}\n`,
      inputs: [...entries({ a, b }), ...constants].join('\n'),
      shownAs: hasDefaultLanes ? sign : 'binary',
      lane: hasDefaultLanes ? lanes[0].bits : 8,
    },
  };
}
