import { BORROW_SAVE } from '../borrowSave/borrowSave.ts';
import { flag, lanewise, magnitude, total } from '../lanewise.ts';
import { packed } from '../operands.ts';
import { lanesOf, MULTIMEDIA, sizeCode } from '../sizes.ts';
import type { InputWord, Task, Unit } from '../unit.ts';
import { BINARY } from './binary.ts';
import { ACCUMULATOR_BITS } from './gates.ts';
import type { NumberSystem } from './numberSystem.ts';
import { BINARY_OPCODES, OPCODES, type Opcode } from './opcodes.ts';
import { reconfigurableOperator } from './operator.ts';
import { DEFAULT_STREAM, pipelinedVectors } from './units.ts';

const opcodeOf = ({ op }: InputWord) => OPCODES.find(({ name }) => name === op) as Opcode;

function exactly({ path, adds, isAbsolute, ignoresB }: Opcode, a: bigint, b: bigint): bigint {
  if (path === 'product') return a * b;
  const sum = ignoresB ? a : adds ? a + b : a - b;
  return isAbsolute || path === 'unsigned' ? magnitude(sum) : sum;
}

function testVectors({ words, settings }: Task) {
  const halves = settings.narrowing === 'halve';
  const startsNewSum = (index: number) => index === 0 || words[index].clears;
  let sum = 0n;
  const expected = words.map((word, index) => {
    const opcode = opcodeOf(word);
    const lanes = lanesOf(MULTIMEDIA.width, word.size);
    const values = lanewise({ ...word, lanes, isSigned: opcode.isSigned ?? false }, (a, b) =>
      exactly(opcode, a, b),
    );
    sum = (startsNewSum(index) ? 0n : sum) + (opcode.accumulates ? total(values) : 0n);
    if (opcode.accumulates || !opcode.path) return { y: BigInt.asUintN(ACCUMULATOR_BITS, sum) };
    const dropped = opcode.path === 'product' ? Number(opcode.isHigh ?? false) * word.size : Number(halves);
    return {
      y: packed(
        values.map((value) => value >> BigInt(dropped)),
        lanes,
      ),
    };
  });
  const inputs = words.map((word, index) => ({
    a: word.a,
    b: word.b,
    size: sizeCode(MULTIMEDIA, word.size),
    opcode: BigInt(OPCODES.indexOf(opcodeOf(word))),
    clear: flag(startsNewSum(index)),
    halve: flag(halves),
  }));
  const isMixed = words.some(({ op }) => op !== words[0].op);
  return pipelinedVectors(inputs, expected, {}, (index) => (isMixed ? words[index].op : `word ${index + 1}`));
}

function operator(
  system: NumberSystem,
  opcodes: readonly Opcode[],
  fields: Pick<Unit, 'id' | 'title' | 'summary' | 'quoted'>,
): Unit {
  const [idle, ...working] = opcodes.map(({ name, does }) => ({ value: name, label: `${name}: ${does}` }));
  return {
    ...fields,
    format: MULTIMEDIA,
    signs: ['unsigned'],
    ops: [...working, idle],
    comparedWith: ['khan-operator', 'borrow-save-operator'],
    parameters: () => [{ name: 'narrowing', values: ['wrap', 'halve'] }],
    stream: {
      defaultValue: DEFAULT_STREAM,
      hasOpcodes: true,
      refuses: (word) =>
        opcodeOf(word).accumulates && word.size === MULTIMEDIA.width
          ? `${word.op} adds up lanes, and has no 40-bit form.`
          : undefined,
    },
    make: (c) => reconfigurableOperator(c, system, opcodes),
    testVectors,
  };
}

export const OPERATOR = operator(BINARY, BINARY_OPCODES, {
  id: 'khan-operator',
  title: 'Reconfigurable operator',
  summary:
    'A subword-parallel datapath with three pipeline stages. The opcode and the lane width may change in any cycle.',
  quoted: [29980, 6],
});

export const BORROW_SAVE_OPERATOR = operator(BORROW_SAVE, OPCODES, {
  id: 'borrow-save-operator',
  title: 'Borrow-save operator',
  summary: 'The reconfigurable operator, in borrow-save form between its converters.',
});
