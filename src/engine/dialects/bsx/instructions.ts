import { type Field, type Instruction, instruction } from '../../assembler/dialect.ts';
import { modifier } from '../../assembler/fields.ts';
import type { Action, Register } from '../../machine/operation.ts';
import { bytesPhrase } from '../../semantics/wholeWord.ts';
import { accessing, branching, bytesMovedBy, computing, conditioned, settingUp } from './actions.ts';
import { LAYOUTS } from './encoding.ts';
import {
  ADDRESS,
  bitField,
  CONDITION,
  constant,
  described,
  FLEXIBLE,
  LABEL,
  NO_SUFFIX,
  pairable,
  register,
  SHARED_LENGTH,
  setupField,
} from './fields.ts';
import { ALU, LOADS, type Node, nodeFrom, STORES } from './nodes.ts';
import { pairing, speculating } from './pairs.ts';

const SIGNED = modifier(['sx']);
const [rd, rn, rm] = ['rd', 'rn', 'rm'].map(register);
const INPUTS = 'r1 = 0x12345678\nr2 = 0x9ABCDEF0';
const MEMORY = 'r1 = 0x12345678\nr2 = 0x100\n[0x104] = 81 92 A3 B4';

/** Each field comes with its text in the example. */
type Part = [field: Field, example: string];

function form(
  name: string,
  summary: string,
  suffix: Field,
  parts: Part[],
  act: (node: Node<Register>) => Action,
  more?: Partial<Instruction> & { before?: string; after?: string; inputs?: string },
): Instruction {
  const { before, after, inputs = INPUTS, ...rest } = more ?? {};
  return instruction({
    name,
    summary,
    joiner: suffix === SIGNED ? '.' : '',
    fields: [suffix, ...parts.map(([field]) => field)],
    example: { fields: ['', ...parts.map(([, text]) => text)], inputs, before, after },
    build(values) {
      const node = nodeFrom<Register>(name, values);
      return conditioned(node, act(node));
    },
    ...rest,
  });
}

const VERBS: Record<string, string> = {
  add: 'Adds',
  sub: 'Subtracts',
  rsb: 'Subtracts in reverse',
  and: 'ANDs',
  orr: 'ORs',
  eor: 'XORs',
  mov: 'Moves',
  cmp: 'Compares',
};
const FLEXIBLY = 'op2 is #n, a register, or a register with lsl, lsr or asr.';

const RESULT: Part = [rd, 'r3'];
const FIRST: Part = [rn, 'r1'];
const SECOND: Part = [FLEXIBLE, 'r2'];

function dataProcessing(name: string, summary: string, ...parts: Part[]): Instruction {
  return form(name, summary, CONDITION, parts, computing);
}

function transfer(name: string): Instruction {
  const does = `${name.startsWith('ldr') ? 'Loads' : 'Stores'} ${bytesPhrase(bytesMovedBy(name))}`;
  const summary = `${does}${name.startsWith('ldrs') ? ', with its sign' : ''}. With [rn], #step it then adds the step to rn.`;
  const address: Part = [ADDRESS, '[r2, #4]'];
  return form(name, summary, CONDITION, [[rd, 'r1'], address], accessing, { inputs: MEMORY, isAccess: true });
}

const ARM: Instruction[] = [
  dataProcessing('mov', `Copies op2. ${FLEXIBLY}`, RESULT, [FLEXIBLE, 'r1, lsr #8']),
  dataProcessing('mvn', 'Copies op2, inverted.', RESULT, [FLEXIBLE, 'r1']),
  ...ALU.map((name) => dataProcessing(name, `${VERBS[name]} rn and op2. ${FLEXIBLY}`, RESULT, FIRST, SECOND)),
  dataProcessing('bic', `Clears in rn the ones of op2. ${FLEXIBLY}`, RESULT, FIRST, SECOND),
  dataProcessing('mul', 'Multiplies, and keeps the low 32 bits.', RESULT, FIRST, [rm, 'r2']),
  dataProcessing('cmp', 'Sets the flags from rn − op2. No other instruction sets them.', FIRST, SECOND),
  form(
    'b',
    'Goes to the label. The condition is eq, ne, hs, lo, mi, pl, vs, vc, hi, ls, ge, lt, gt or le.',
    CONDITION,
    [[LABEL, 'done']],
    branching,
    { after: 'done:' },
  ),
  ...[...LOADS, ...STORES].map(transfer),
];

function bitFieldForms(name: string): Instruction[] {
  const verb = VERBS[name];
  const hasTwoOperands = name === 'mov' || name === 'cmp';
  const lead: Part[] = hasTwoOperands ? [] : [RESULT];
  const target: Part = [bitField('rd'), 'r1[#8,#8]'];
  const source: Part = [bitField('rm', 't'), 'r2[#20,#8]'];
  const first: Part = [name === 'mov' ? rd : rn, 'r1'];
  const [firstDescribed, lastDescribed]: Part[] = [
    [described(name === 'mov' ? 'rd' : 'rn'), 'r1[r4]'],
    [described('rm'), 'r2[r4]'],
  ];
  const byDescriptor = {
    before: 'mov r4, #0x20000\nsetup r4, #8, #20, #8',
    encoding: LAYOUTS.described,
    note: 'Our choices: every bit field repeats [rb], and a length of 0 means 32.',
  };
  const describedForm = (does: string, ...parts: Part[]) =>
    form(name, `${verb} ${does}.`, SIGNED, parts, computing, byDescriptor);
  return [
    form(name, `${verb} two bit fields. The rest of rd is kept.`, NO_SUFFIX, [target, source], computing, {
      encoding: LAYOUTS.twoBitFields,
    }),
    form(
      name,
      `${verb} two bit fields, with their length given once.`,
      NO_SUFFIX,
      [
        [bitField('rd', 's', false), 'r1[#8]'],
        [bitField('rm', 't', false), 'r2[#20]'],
        [SHARED_LENGTH, '#8'],
      ],
      computing,
    ),
    form(
      name,
      `${verb} a bit field and a constant from 0 to 255.`,
      NO_SUFFIX,
      [target, [constant('k', 0, () => 255), '#37']],
      computing,
      { encoding: LAYOUTS.constant },
    ),
    form(
      name,
      `${verb} with one bit field, extended by zeros${hasTwoOperands ? ', or with .sx by its sign' : ''}.`,
      hasTwoOperands ? SIGNED : NO_SUFFIX,
      [...lead, first, source],
      computing,
      { encoding: LAYOUTS.oneBitField },
    ),
    describedForm('with one bit field, which rb describes', ...lead, first, lastDescribed),
    describedForm('two bit fields, which rb describes', ...lead, firstDescribed, lastDescribed),
    ...(hasTwoOperands
      ? []
      : [
          describedForm(
            'two bit fields into a third, all of which rb describes',
            [described('rd'), 'r3[r4]'],
            firstDescribed,
            lastDescribed,
          ),
        ]),
  ];
}

const PAIRED: Part = [pairable('rd'), 'r2'];
const PACKED: Part = [register('rs'), 'r3'];
const RELOADED: Part = [rd, 'r4'];
const STACK_SLOT: Part = [ADDRESS, '[sp]'];

function pairForm(name: string, parts: Part[], help: { summary: string; note?: string; before?: string }) {
  const isAccess = parts.includes(STACK_SLOT);
  const more = { inputs: 'r2 = 100\nr3 = -7\nr13 = 0x100', ...help, ...(isAccess && { isAccess }) };
  return form(name, help.summary, NO_SUFFIX, parts, isAccess ? speculating : pairing, more);
}

const PAIRS: Instruction[] = [
  pairForm('movlh', [PAIRED, PACKED], {
    summary:
      'Packs the lower half of rs in the upper half of rd. From then on, writes to rd keep its upper half.',
  }),
  pairForm('movhl', [RELOADED, [register('rs'), 'r2']], {
    summary: 'Reads the value in the upper half of rs, with its sign.',
    before: 'movlh r2, r3',
  }),
  pairForm('ssw', [PACKED, STACK_SLOT], { summary: 'Stores a word, and sets gbit if it fits 16 bits.' }),
  pairForm('smv', [PAIRED, PACKED], {
    summary:
      'If gbit is set and rd fits 16 bits, packs rs in the upper half of rd. A load into rd, or a wide result, evicts it.',
    note: 'Our choice: otherwise it drops any value that was packed there before, which would be stale.',
    before: 'ssw r3, [sp]',
  }),
  pairForm('emv', [RELOADED, [pairable('rs'), 'r2']], {
    summary: 'Reads the value in the upper half of rs if it is still there, and sets gbit to say so.',
    before: 'ssw r3, [sp]\nsmv r2, r3',
  }),
  pairForm('sld', [RELOADED, STACK_SLOT], { summary: 'Loads a word, unless gbit is set.' }),
  pairForm('clrb', [PAIRED], {
    summary: 'Drops the value in the upper half, and extends the lower half to the whole register.',
    note: 'Ours: the static scheme has no way to hand a register back to a wide variable.',
    before: 'movlh r2, r3',
  }),
];

export const BSX_INSTRUCTIONS: Instruction[] = [
  ...ARM,
  ...['mov', 'cmp', ...ALU].flatMap(bitFieldForms),
  form(
    'setup',
    'Puts two starts and a length into bits 14 to 0 of a descriptor. Each is #n or a register, and A may be _ to skip it.',
    NO_SUFFIX,
    [
      [rd, 'r4'],
      [setupField('A', true), '#8'],
      [setupField('B'), '#20'],
      [setupField('L'), 'r1'],
    ],
    settingUp,
    {
      encoding: LAYOUTS.setup,
      note: 'Our choice: the other bits of rd are kept, so a third start is loaded with mov beforehand.',
    },
  ),
  ...PAIRS,
];
