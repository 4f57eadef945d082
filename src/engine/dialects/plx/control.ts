import { label, unwritten } from '../../assembler/fields.ts';
import { assign, COPY, literal, sideEffect, together } from '../../machine/operation.ts';
import { alignedAccess, DISPLACEMENT } from '../../semantics/access.ts';
import { jump } from '../../semantics/control.ts';
import { SOME_MEMORY } from '../../semantics/examples.ts';
import { bytesPhrase, jumpTo, load, store } from '../../semantics/wholeWord.ts';
import { dotted, ra, rb, rd, rs, size } from './fields.ts';

/** Memory and jumps. */

const INSTRUCTION_BYTES = 4;
const accessSize = size(1, [1, 2, 4, 8, 16]);
const inputs = `r1 = abcdefgh\nr2 = 0x100\nr4 = 8\n${SOME_MEMORY}`;
const link = unwritten(() => 'r31');

export const CONTROL_INSTRUCTIONS = [
  dotted({
    name: 'load',
    summary: 'Loads size bytes from Ra + d, with zeros above. The address must be a multiple of the size.',
    isAccess: true,
    fields: [accessSize, rd, ra, DISPLACEMENT],
    example: { fields: ['4', 'R1', 'R2', '8'], inputs },
    build: ([bits, target, base, offset]) =>
      assign(target, load(bytesPhrase(bits / 8)), alignedAccess([base], offset, bits / 8)),
  }),
  dotted({
    name: 'loadx',
    summary: 'Loads size bytes from Ra + Rb, with zeros above.',
    isAccess: true,
    fields: [accessSize, rd, ra, rb],
    example: { fields: ['4', 'R1', 'R2', 'R4'], inputs },
    build: ([bits, target, base, index]) =>
      assign(target, load(bytesPhrase(bits / 8)), alignedAccess([base, index], 0, bits / 8)),
  }),
  dotted({
    name: 'store',
    summary: 'Stores the low size bytes of Rs at Ra + d.',
    isAccess: true,
    fields: [accessSize, rs, ra, DISPLACEMENT],
    example: { fields: ['4', 'R1', 'R2', '8'], inputs },
    build: ([bits, data, base, offset]) =>
      assign(alignedAccess([base], offset, bits / 8), store(bytesPhrase(bits / 8)), data),
  }),
  dotted(
    jump({
      name: 'jump',
      summary: 'Goes to the label. With a predicate in front, as in (P1) jump done, it is a branch.',
    }),
  ),
  dotted({
    name: 'jump.link',
    summary:
      'Goes to the label, and leaves the next instruction’s address in R31. Instruction i is at address 4i.',
    fields: [label('label'), link],
    example: { fields: ['done', ''], inputs: '', after: 'done:' },
    build([to, target], { width }, address) {
      const linking = { ...COPY, describe: () => 'keeps the address to return to' };
      return together(
        sideEffect(assign(target, linking, literal(INSTRUCTION_BYTES * (address + 1), width))),
        jumpTo(to),
      );
    },
  }),
  dotted({
    name: 'jump.reg',
    summary: 'Goes to the address in Ra.',
    fields: [ra],
    example: { before: 'loadi R31, 8', fields: ['R31'], inputs: '' },
    build: ([source]) => ({
      assignments: [],
      branch: {
        sources: [source],
        isTaken: () => true,
        describe: () => '',
        to: (value) => Number(value) / INSTRUCTION_BYTES,
      },
    }),
  }),
];
