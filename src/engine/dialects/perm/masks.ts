import { type Field, type Instruction, instruction, numbered } from '../../assembler/dialect.ts';
import { belowWidth, implied, integer, register, registerOrWord } from '../../assembler/fields.ts';
import { toBits } from '../../bits/word.ts';
import { assign, COPY, type Operation, type Register, together } from '../../machine/operation.ts';
import { decodeMask } from '../../networks/maskDecoder.ts';
import type { MaskOperation } from '../../networks/maskOperations.ts';
import { NETWORKS } from '../../networks/networks.ts';
import { masked } from '../../semantics/masked.ts';
import {
  controlRegisterCount,
  controlWordsOf,
  stagesFrom,
  throughStages,
} from '../../semantics/operations.ts';

const OPERANDS = [register('rd'), register('rs'), register('rm')] as const;
const EXAMPLE = { before: '.width 8', fields: ['r3', 'r1', 'r2'], inputs: 'r1 = hgfedcba\nr2 = 0b1001_0101' };
const R_TYPE: Instruction['encoding'] = [
  ['op', 6],
  ['rs', 5],
  ['rt = rm', 5],
  ['rd', 5],
  ['sa', 5],
  ['func', 6],
];

function variable(
  name: string,
  operation: MaskOperation,
  help: Pick<Instruction, 'summary' | 'note' | 'latency' | 'encoding'>,
) {
  return instruction({
    name,
    ...help,
    fields: [OPERANDS[0], OPERANDS[1], registerOrWord('rm')],
    example: EXAMPLE,
    build: ([rd, rs, rm], { width }) => assign(rd, masked(operation, width), rs, rm),
  });
}

/** `pex` and `pdep` with their decoding done beforehand, into application registers. */
function staticPair(operation: 'pex' | 'pdep'): Instruction[] {
  const isExtract = operation === 'pex';
  const [prefix, setter] = isExtract ? ['ar.ib', 'setib'] : ['ar.b', 'setb'];
  const network = NETWORKS[isExtract ? 'inverse-butterfly' : 'butterfly'];
  const networkName = network.name.toLowerCase();
  const kept = implied(({ width }) => numbered(prefix, controlRegisterCount(width), 1));

  function decoded(mask: bigint, width: number): bigint[] {
    const stages = decodeMask(toBits(mask, width));
    return controlWordsOf(isExtract ? stages : stages.reverse());
  }

  function fromRegisters(width: number, count: number): Operation {
    const stages = (controls: bigint[]) => stagesFrom(network.shapes(width), controls, width);
    return {
      compute: (value, mask, ...controls) =>
        isExtract
          ? throughStages(stages(controls), value & mask, width)
          : throughStages(stages(controls), value, width) & mask,
      flow: 'move',
      controls: Array.from({ length: count + 1 }, (_, index) => index + 1),
      network: (_, mask, ...controls) => ({ mask, operation, stages: stages(controls) }),
      describe(data, mask, ...controls) {
        const isFresh = decoded(mask.value, width).every((word, index) => word === controls[index].value);
        if (isFresh) return masked(operation, width).describe(data, mask);
        return `uses whatever the ${prefix} registers hold, which is not what ${setter} would decode from ${mask.name}`;
      },
    };
  }

  return [
    instruction({
      name: setter,
      summary: `Decodes a mask into the ${networkName}’s controls, in ${prefix}1 and those after it.`,
      latency: 2,
      fields: [kept, register('rm')],
      example: { ...EXAMPLE, fields: ['', 'r2'] },
      build: ([targets, rm], { width }) =>
        together(
          ...targets.map((target, index) =>
            assign(
              target,
              {
                compute: (mask) => decoded(mask, width)[index],
                flow: 'whole',
                describe: ({ name }) => `decodes the mask in ${name}`,
              },
              rm,
            ),
          ),
        ),
    }),
    instruction({
      name: operation,
      summary: isExtract
        ? 'Masks rs with rm, then sends it through the inverse butterfly that setib prepared. Stale controls give a wrong result.'
        : 'Sends rs through the butterfly that setb prepared, then masks it with rm. Stale controls give a wrong result.',
      unit: networkName,
      fields: [...OPERANDS, kept],
      example: { ...EXAMPLE, before: `.width 8\n${setter} r2`, fields: [...EXAMPLE.fields, ''] },
      build: ([rd, rs, rm, controls], { width }) =>
        assign(rd, fromRegisters(width, controls.length), rs, rm, ...controls),
    }),
  ];
}

/** An application register, and the next of the same network if there is one. */
const applicationRegisters: Field<Register[]> = {
  name: 'ar.x',
  read(cursor) {
    const first = register('ar.x').read(cursor);
    if (!first.name.startsWith('ar.'))
      cursor.refuse('With two sources, the destination is an application register, such as ar.ib1.');
    const second = cursor.registers.find(first.name.replace(/\d$/, (number) => String(Number(number) + 1)));
    return second ? [first, second] : [first];
  },
};

export const MASK_INSTRUCTIONS: readonly Instruction[] = [
  variable('grp', 'grp', {
    summary: 'Bits under a 1 go to the right, and bits under a 0 to the left. Each group keeps its order.',
    note: 'Our choice: one cycle, as Shi, Yang and Lee (2004) count it. Hilewitz and Lee (2006) pipeline it over three.',
  }),
  variable('pex.v', 'pex', {
    summary: 'Packs the bits of rs under the ones of rm to the right, with zeros above.',
    latency: 3,
  }),
  variable('pdep.v', 'pdep', {
    summary: 'Spreads the low bits of rs to the ones of rm, with zeros between.',
    latency: 3,
  }),
  ...staticPair('pex'),
  ...staticPair('pdep'),
  instruction({
    name: 'mov',
    summary: 'Loads controls that software worked out into two application registers.',
    note: 'Our choice: rs goes to the one named and rt to the next, such as ar.ib1 and ar.ib2. After the last, rt is unused.',
    fields: [applicationRegisters, register('rs'), register('rt')],
    example: { before: '.width 8', fields: ['ar.ib1', 'r1', 'r2'], inputs: 'r1 = 0b0110_0010\nr2 = 0b1100' },
    build: ([targets, ...sources]) =>
      together(...targets.map((target, index) => assign(target, COPY, sources[index]))),
  }),
  variable('bex', 'pex', {
    summary: 'The same result as pex.v, as a MIPS R-type instruction with sa = 0.',
    note: 'Our choice: one cycle.',
    encoding: R_TYPE,
  }),
  instruction({
    name: 'bex-rot',
    aliases: ['bex_rot', 'bexrot', 'bex.rot'],
    summary: 'Packs like bex, and rotates the result left by sa in the same pass through the network.',
    note: 'Our choice: one cycle, and sa may be anything below the width.',
    encoding: R_TYPE,
    fields: [...OPERANDS, integer('sa', 0, belowWidth)],
    example: { ...EXAMPLE, fields: [...EXAMPLE.fields, '2'] },
    build: ([rd, rs, rm, rotation], { width }) => assign(rd, masked('bex-rot', width, rotation), rs, rm),
  }),
];
