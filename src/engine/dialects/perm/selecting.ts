import { instruction } from '../../assembler/dialect.ts';
import { integer, register, suffix } from '../../assembler/fields.ts';
import { field, fromLanes, toLanes } from '../../bits/word.ts';
import { type Action, assign, type Operation, type Register } from '../../machine/operation.ts';

/** Instructions whose control register lists the sources by number. */

const OPERANDS = [register('rd'), register('rs'), register('rc')] as const;
const upTo = (name: string, max: number) => suffix(integer(name, 0, () => max));

/** In `clause`, %1 stands for the data and %2 for the control. */
function selecting([rd, rs, rc]: Register[], compute: Operation['compute'], clause: string): Action {
  const describe: Operation['describe'] = (data, control) =>
    clause.replace('%1', data.name).replace('%2', control.name);
  return assign(rd, { compute, flow: 'move', controls: [1], describe }, rs, rc);
}

export const SELECTING_INSTRUCTIONS = [
  instruction({
    name: 'pperm',
    summary:
      'Fills byte x of rd: its bit j is the bit of rs that byte j of rc names, modulo 64. All else is 0.',
    widths: [64],
    fields: [upTo('x', 7), ...OPERANDS],
    example: { fields: ['1', 'r3', 'r1', 'r2'], inputs: 'r1 = 0x0123456789ABCDEF\nr2 = 0x3830282018100800' },
    build([byte, ...registers]) {
      const compute = (value: bigint, control: bigint) => {
        const picked = toLanes(control, 64, 8).map((position) => value >> (position % 64n));
        return fromLanes(picked, 1) << BigInt(8 * byte);
      };
      return selecting(registers, compute, `fills byte ${byte} with the 8 bits of %1 that %2 names`);
    },
  }),
  instruction({
    name: 'swperm',
    summary:
      'Nibble i of rd is the nibble of rs that nibble i of rc names. A nibble may be taken more than once.',
    widths: [64],
    fields: [...OPERANDS],
    example: { fields: ['r3', 'r1', 'r2'], inputs: 'r1 = ponmlkjihgfedcba\nr2 = 0xFB73EA62D951C840' },
    build(registers) {
      const compute = (value: bigint, control: bigint) =>
        fromLanes(
          toLanes(control, 64, 4).map((nibble) => value >> (4n * nibble)),
          4,
        );
      return selecting(registers, compute, 'takes the 16 nibbles of %1 that %2 names');
    },
  }),
  instruction({
    name: 'sieve',
    summary:
      'In each nibble, puts one bit of rs at bit f and clears the rest. Half h of rc has a 2-bit choice for each nibble.',
    note: 'Our choice: the encoding. Half 0 is the right half.',
    widths: [64],
    fields: [upTo('h', 1), upTo('f', 3), ...OPERANDS],
    example: { fields: ['0', '3', 'r3', 'r1', 'r2'], inputs: 'r1 = 0x0123456789ABCDEF\nr2 = 0xE4E4E4E4' },
    build([half, place, ...registers]) {
      const compute = (value: bigint, control: bigint) => {
        const choices = toLanes(field(control, 32 * half, 32), 32, 2);
        return fromLanes(
          choices.map((choice, nibble) => field(value, 4 * nibble + Number(choice), 1) << BigInt(place)),
          4,
        );
      };
      return selecting(
        registers,
        compute,
        `moves one bit of each nibble of %1, chosen by %2, to bit ${place}`,
      );
    },
  }),
];
