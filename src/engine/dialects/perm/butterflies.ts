import { type Field, type Instruction, instruction } from '../../assembler/dialect.ts';
import { implied, oneOf, register, registerList } from '../../assembler/fields.ts';
import { assign, COPY, type Register, together } from '../../machine/operation.ts';
import type { Core, Settings } from '../../machine/program.ts';
import { butterfly, controlRegisterCount } from '../../semantics/operations.ts';

/** BFLY needs four operands. These are the six ways of Shi, Yang and Lee (2004) to supply them. */

/** The widths at which a butterfly takes three control registers. */
const widths = [32, 64];

export const CORES: readonly Core[] = [
  {
    id: 'long',
    name: 'Long instruction',
    issue: 1,
    summary: 'One long instruction names all the registers.',
  },
  {
    id: 'ldstate',
    name: 'LdState',
    impliedBy: ['ldstate', 'moveputogr'],
    issue: 1,
    widths,
    summary: 'Two control words wait in the unit’s own registers.',
  },
  {
    id: 'pair',
    name: 'Register pair',
    issue: 1,
    widths,
    summary: 'Each source names a register and the one after it.',
  },
  {
    id: 'bundle',
    name: 'Bundle',
    issue: 1,
    issuesAlone: true,
    widths,
    summary: 'Two instructions execute as one, once both are fetched.',
  },
  {
    id: 'superscalar',
    name: 'Superscalar',
    impliedBy: ['ctl', 'ct1'],
    issue: 2,
    widths,
    summary: 'Two instructions issue together and pool their operands.',
  },
  {
    id: 'vliw',
    name: 'VLIW',
    issue: 2,
    issuesAlone: true,
    widths,
    summary: 'Each line is one long word, which holds both instructions.',
  },
];

export const PAIRED_CORES = ['bundle', 'superscalar', 'vliw'];
export const STATE_REGISTERS = ['pu.c1', 'pu.c2', 'pu.c4', 'pu.c5'];

const [rd, rs] = [register('rd'), register('rs')];
const controls = registerList('rc', ({ width }) => controlRegisterCount(width));
const INPUTS = 'r1 = abcdefgh\nr11 = 0x00FF00FF_FFFF0000\nr12 = 0x00000000_FF0000FF\nr13 = 0';

function registerPair(name: string): Field<[Register, Register]> {
  return {
    name,
    read(cursor) {
      const first = register(name).read(cursor);
      // In a listing with names of its own, rs2 is not the register after rs1.
      if (cursor.registers.isInvented(first)) return [first, cursor.registers.named(`${first.name}_next`)];
      const second = cursor.registers.find(
        first.name.replace(/\d+$/, (number) => String(Number(number) + 1)),
      );
      if (second && second !== first) return [first, second];
      return cursor.refuse(`${name} stands for a pair, but there is no register after ${first.name}.`, true);
    },
  };
}

function formsOf(name: 'bfly' | 'ibfly'): Instruction[] {
  const isInverse = name === 'ibfly';
  const network = isInverse ? 'an inverse butterfly' : 'a butterfly';
  const state = implied(() => (isInverse ? STATE_REGISTERS.slice(2) : STATE_REGISTERS.slice(0, 2)));
  const common = { name, unit: network.replace(/^an? /, '') };
  const cross = (target: Register, sources: Register[], { width }: Settings) =>
    assign(target, butterfly(isInverse, width), ...sources);
  return [
    instruction({
      ...common,
      summary: `Sends rs through ${network}. It takes three control registers at 32 and 64 bits, two below and four above.`,
      note: 'Our choice: the stages take the right and then the left half of rc1, then of rc2, and so on.',
      cores: ['long'],
      fields: [rd, rs, controls],
      example: { fields: ['r3', 'r1', 'r11, r12, r13'], inputs: INPUTS },
      build: ([target, data, words], settings) => cross(target, [data, ...words], settings),
    }),
    instruction({
      ...common,
      summary: `Sends rd itself through ${network}, which saves naming a fifth register.`,
      cores: ['long'],
      fields: [rd, controls],
      example: { fields: ['r1', 'r11, r12, r13'], inputs: INPUTS },
      build: ([target, words], settings) => cross(target, [target, ...words], settings),
    }),
    instruction({
      name: `ldstate.${name}`,
      summary: `Loads the first two control words of ${network} into the unit’s own registers.`,
      cores: ['ldstate'],
      fields: [register('rc1'), register('rc2'), state],
      example: { before: '.core ldstate', fields: ['r11', 'r12', ''], inputs: INPUTS },
      build: ([first, second, kept]) => together(assign(kept[0], COPY, first), assign(kept[1], COPY, second)),
    }),
    instruction({
      ...common,
      summary: `Sends rs through ${network}, set by the unit’s two registers and then rc3.`,
      cores: ['ldstate'],
      fields: [rd, rs, register('rc3'), state],
      example: {
        before: `.core ldstate\nldstate.${name} r11, r12`,
        fields: ['r3', 'r1', 'r13', ''],
        inputs: INPUTS,
      },
      build: ([target, data, last, kept], settings) => cross(target, [data, ...kept, last], settings),
    }),
    instruction({
      ...common,
      summary: `Sends rs1 through ${network}, set by rs2, the register after rs2, and the register after rs1.`,
      cores: ['pair'],
      fields: [rd, registerPair('rs1'), registerPair('rs2')],
      example: { before: '.core pair', fields: ['r3', 'r1', 'r11'], inputs: INPUTS },
      build: ([target, [data, last], words], settings) => cross(target, [data, ...words, last], settings),
    }),
    instruction({
      name: `${name}.ctl`,
      aliases: [`${name}.ct1`],
      summary: `Carries the first two control words for the ${name} that follows it. The two execute as one step.`,
      note: `The paper’s ${name.toUpperCase()}.ct1 is a misprint, and is accepted too.`,
      cores: PAIRED_CORES,
      fields: [register('rc1'), register('rc2')],
      example: {
        before: '.core bundle',
        fields: ['r11', 'r12'],
        after: `${name} r3, r1, r13`,
        inputs: INPUTS,
      },
      build: () => ({ assignments: [] }),
    }),
    instruction({
      ...common,
      summary: `Sends rs through ${network}, set by the registers of the ${name}.ctl before it and then rc3.`,
      cores: PAIRED_CORES,
      fields: [rd, rs, register('rc3')],
      example: {
        before: `.core superscalar\n${name}.ctl r11, r12`,
        fields: ['r3', 'r1', 'r13'],
        inputs: INPUTS,
      },
      // `packForCore` adds the two registers of the .ctl instruction.
      build: ([target, data, last, ...words]: [Register, Register, Register], settings) =>
        cross(target, [data, ...words, last], settings),
    }),
  ];
}

export const BUTTERFLY_INSTRUCTIONS: readonly Instruction[] = [
  ...formsOf('bfly'),
  ...formsOf('ibfly'),
  instruction({
    name: 'moveputogr',
    summary: 'Copies one of the unit’s own registers, c1, c2, c4 or c5, to a general register, to save it.',
    note: 'Our choice: the operands. The paper only names the instruction.',
    cores: ['ldstate'],
    fields: [
      rd,
      {
        name: 'c',
        read: (cursor) =>
          cursor.registers.named(`pu.${oneOf('register', ['c1', 'c2', 'c4', 'c5']).read(cursor)}`),
      } as Field<Register>,
    ],
    example: { before: '.core ldstate\nldstate.bfly r11, r12', fields: ['r3', 'c1'], inputs: INPUTS },
    build: ([target, kept]) => assign(target, COPY, kept),
  }),
];
