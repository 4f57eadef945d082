import { type Instruction, instruction } from '../../assembler/dialect.ts';
import {
  type Address,
  addressRegisters,
  assign,
  COPY,
  moving,
  type Operation,
  type Register,
} from '../../machine/operation.ts';
import { withoutOperands } from '../../semantics/control.ts';
import { FOUR_FLOATS, SOME_MEMORY } from '../../semantics/examples.ts';
import { carrying, depositField } from '../../semantics/wholeWord.ts';
import { masked } from '../perm/masks.ts';
import { destination, operand, scalarPair } from './operands.ts';

/** Instructions that only move bits, and those that do nothing here. */

const INPUTS = `mm1 = abcdefgh\nebx = WXYZ\nesi = 0x100\n${SOME_MEMORY}\n${FOUR_FLOATS}`;

function move(
  name: string,
  summary: string,
  kinds: [string, string],
  fields: string[],
  operation = COPY,
): Instruction {
  return instruction({
    name,
    summary,
    fields: [destination(kinds[0]), operand(kinds[1])],
    example: { fields, inputs: INPUTS },
    build: ([target, source]) => assign(target, operation, source),
  });
}

function masking(name: string, operation: 'pex' | 'pdep', summary: string): Instruction[] {
  return [32, 64].map((width) =>
    instruction({
      name,
      summary,
      fields: [destination(`r${width}`), operand(`r${width}`), operand(`r${width}/m${width}`)],
      example: {
        fields: width === 32 ? ['eax', 'ebx', 'ecx'] : ['rax', 'rbx', 'rcx'],
        inputs: 'rbx = hgfedcba\nrcx = 0xFF00_00FF_00FF_00FF',
      },
      build: ([target, source, mask]) => assign(target, masked(operation, width), source, mask),
    }),
  );
}

const ALIGNED = 'Memory must be aligned to 16 bytes.';
const NARROW = operand('r8/r16/m8/m16');
const PREFETCHES = ['prefetch', 'prefetchw', 'prefetcht0', 'prefetcht1', 'prefetcht2', 'prefetchnta'];

export const MOVE_INSTRUCTIONS: Instruction[] = [
  move('movd', 'Copies 32 bits, with zeros above.', ['mm', 'r32/m32'], ['mm0', 'ebx']),
  move('movd', 'Copies the low 32 bits.', ['r32/m32', 'mm'], ['eax', 'mm1']),
  move('movq', 'Copies 64 bits.', ['mm', 'mm/m64/r64'], ['mm0', '[esi+8]']),
  move('movq', 'Copies 64 bits.', ['m64/r64', 'mm'], ['[esi]', 'mm1']),
  move('movntq', 'Stores 64 bits, past the cache on a real machine.', ['m64', 'mm'], ['[esi]', 'mm1']),
  move('movups', 'Copies 128 bits, from any address.', ['xmm', 'xmm/m128u'], ['xmm0', '[esi+8]']),
  move('movups', 'Stores 128 bits, at any address.', ['m128u', 'xmm'], ['[esi+8]', 'xmm1']),
  move('movaps', `Copies 128 bits. ${ALIGNED}`, ['xmm', 'xmm/m128'], ['xmm0', '[esi]']),
  move('movaps', `Stores 128 bits. ${ALIGNED}`, ['m128', 'xmm'], ['[esi]', 'xmm1']),
  move(
    'movntps',
    `Stores 128 bits, past the cache on a real machine. ${ALIGNED}`,
    ['m128', 'xmm'],
    ['[esi]', 'xmm1'],
  ),
  instruction({
    name: 'movss',
    summary: 'Copies lane 0, and keeps the other three.',
    fields: [destination('xmm'), operand('xmm')],
    example: { fields: ['xmm0', 'xmm1'], inputs: FOUR_FLOATS },
    build: ([target, source]) => assign(target, depositField(0, 32), source, target),
  }),
  move('movss', 'Loads lane 0, and clears the other three.', ['xmm', 'm32'], ['xmm0', '[esi+8]']),
  move('movss', 'Stores lane 0.', ['m32', 'xmm'], ['[esi]', 'xmm1']),
  instruction({
    name: 'mov',
    summary:
      'Copies 8, 16, 32 or 64 bits. Writing a 32-bit register clears the upper half; a narrower one keeps the rest.',
    fields: [scalarPair([8, 16, 32, 64])],
    example: { fields: ['ah, bl'], inputs: INPUTS },
    build: ([[target, source]]) => assign(target, COPY, source),
  }),
  move('movzx', 'Widens a byte or a word with zeros.', ['r32', NARROW.name], ['eax', 'bl'], {
    ...COPY,
    describe: ({ name }) => `widens ${name} with zeros`,
  }),
  instruction({
    name: 'movsx',
    summary: 'Widens a byte or a word with copies of its sign.',
    fields: [destination('r32'), NARROW],
    example: { fields: ['eax', 'bl'], inputs: 'bl = -100' },
    build([target, source]) {
      const compute = (value: bigint) => BigInt.asIntN(source.width, value);
      const operation = moving(compute, ({ name }) => `widens ${name} with its sign`);
      return assign(target, operation, source);
    },
  }),
  instruction({
    name: 'lea',
    summary: 'Gives the address itself, and does not touch memory.',
    fields: [operand<Register>('r32'), operand<Address>('m')],
    example: { fields: ['eax', '[ebx+esi*4+12]'], inputs: 'ebx = 0x100\nesi = 3' },
    build([target, address]) {
      const summing: Operation = {
        compute: (...values) =>
          values.reduce(
            (sum, value, term) => sum + value * BigInt(address.terms[term].scale),
            BigInt(address.offset),
          ),
        flow: carrying(32),
        describe: () => 'works out an address',
      };
      return assign(target, summing, ...addressRegisters(address));
    },
  }),
  ...masking('pext', 'pex', 'Packs the bits of the source under the ones of the mask to the right.'),
  ...masking('pdep', 'pdep', 'Spreads the low bits of the source to the ones of the mask.'),
  instruction({
    name: PREFETCHES[0],
    aliases: PREFETCHES.slice(1),
    summary: 'A hint to the cache. It is counted, has no effect here, and never faults.',
    fields: [operand('m')],
    example: { fields: ['[esi]'], inputs: '' },
    build: () => ({ assignments: [] }),
  }),
  ...Object.entries({
    emms: 'Hands the mm registers back to the x87 unit, which is not modelled. It is counted, and has no effect.',
    femms: 'The quicker emms of 3DNow!. It is counted, and has no effect.',
    nop: 'Does nothing.',
  }).map(([name, summary]) => withoutOperands({ name, summary })),
];
