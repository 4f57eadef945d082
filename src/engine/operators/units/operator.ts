import { capitalised, choiceField } from '../../sheets/fields.ts';
import type { GridPanel } from '../../sheets/types.ts';
import { BORROW_SAVE } from '../borrowSave/borrowSave.ts';
import { BINARY } from '../khan/binary.ts';
import { BINARY_OPCODES, controlWordOf, OPCODES, type Opcode } from '../khan/opcodes.ts';
import { reconfigurableOperator } from '../khan/operator.ts';
import { ACCUMULATOR_BITS } from '../khan/pipelines.ts';
import { flag, lanewise, magnitude, total } from '../lanewise.ts';
import type { NumberSystem } from '../numberSystem.ts';
import { packed } from '../operands.ts';
import { lanesOf, MULTIMEDIA, sizeCode } from '../sizes.ts';
import type { InputWord, Task, Unit } from '../unit.ts';
import type { Run } from '../view/run.ts';
import { datapathSheet } from '../view/sheets.ts';
import { streamed, timelineOf, USUAL_STREAM } from './streams.ts';

const opcodeOf = ({ op }: InputWord) => OPCODES.find(({ name }) => name === op) as Opcode;

function exactly({ path, adds, isAbsolute, ignoresB }: Opcode, a: bigint, b: bigint): bigint {
  if (path === 'product') return a * b;
  const sum = ignoresB ? a : adds ? a + b : a - b;
  return isAbsolute || path === 'unsigned' ? magnitude(sum) : sum;
}

function beats({ words, setup }: Task) {
  const halves = setup.narrowing === 'halve';
  const startsAfresh = (index: number) => index === 0 || words[index].clears;
  let sum = 0n;
  const expected = words.map((word, index) => {
    const opcode = opcodeOf(word);
    const lanes = lanesOf(MULTIMEDIA.width, word.size);
    const values = lanewise({ ...word, lanes, isSigned: opcode.isSigned ?? false }, (a, b) =>
      exactly(opcode, a, b),
    );
    sum = (startsAfresh(index) ? 0n : sum) + (opcode.accumulates ? total(values) : 0n);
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
    clear: flag(startsAfresh(index)),
    halve: flag(halves),
  }));
  const isMixed = words.some(({ op }) => op !== words[0].op);
  return streamed(inputs, expected, {}, (index) => (isMixed ? words[index].op : `word ${index + 1}`));
}

/** As the decoder's gates give it. */
function controlWord({ circuit, probes, task }: Run): GridPanel {
  const headings = Object.keys(controlWordOf(OPCODES[0]));
  const wiresOf = (signal: string) =>
    circuit.named.filter(({ name }) => name.replace(/\[\d\]/, '') === signal).reverse();
  const frames = probes.map((probe, cycle) => [
    {
      name: task.words[cycle]?.op ?? 'NOP',
      cells: headings.map((signal) => ({
        text: wiresOf(signal)
          .map(({ net }) => probe(net))
          .join(''),
      })),
    },
  ]);
  return { kind: 'grid', title: 'Controls', headings, frames };
}

const [A, B] = ['0x807FFF05C8', '0x8081020364'];
const linesFor = (...opcodes: string[]) => opcodes.map((opcode) => `${opcode} ${A} ${B}`).join('\n');

function operator(
  system: NumberSystem,
  opcodes: readonly Opcode[],
  naming: Pick<Unit, 'id' | 'title' | 'summary' | 'quoted'>,
): Unit {
  const [idle, ...working] = opcodes.map(({ name, does }) => ({ value: name, label: `${name}: ${does}` }));
  return {
    ...naming,
    format: MULTIMEDIA,
    signs: ['unsigned'],
    ops: [...working, idle],
    rivals: ['khan-operator', 'borrow-save-operator'],
    moreFields: ({ setup }) => [
      choiceField('narrowing', 'A sum that does not fit', setup.narrowing, ['wrap', 'halve'], capitalised),
    ],
    stream: {
      usual: USUAL_STREAM,
      hasOpcodes: true,
      refuses: (word) =>
        opcodeOf(word).accumulates && word.size === MULTIMEDIA.width
          ? `${word.op} adds up lanes, and has no 40-bit form.`
          : undefined,
    },
    examples: [
      {
        title: 'A new opcode and size in every cycle',
        edit: { words: linesFor('ADD.S/8', 'MULH.U/16', 'SAD.U/10', 'ABS.S/12') },
      },
      { title: 'A whole product, in two cycles', edit: { words: linesFor('MULL.S', 'MULH.S') } },
      { title: 'Products and differences in one sum', edit: { words: linesFor('DOT.U', 'SAD.U', 'DOT.S') } },
    ],
    make: (c) => reconfigurableOperator(c, system, opcodes),
    beats,
    picture: (run) => datapathSheet(run, [timelineOf(run, ({ op }) => op), controlWord(run)]),
  };
}

export const OPERATOR = operator(BINARY, BINARY_OPCODES, {
  id: 'khan-operator',
  title: 'Reconfigurable operator',
  summary: 'Every unit behind one opcode. The opcode and the size may change in any cycle.',
  quoted: [29980, 6],
});

export const BORROW_SAVE_OPERATOR = operator(BORROW_SAVE, OPCODES, {
  id: 'borrow-save-operator',
  title: 'Borrow-save operator',
  summary: 'The reconfigurable operator, with signed digits between its converters.',
});
