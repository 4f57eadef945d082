import { range } from '../bits/word.ts';
import { byBfly, byShifts, type Compiled } from '../compiler/methods.ts';
import { cipherGather } from '../permutation/catalogue.ts';
import { PERMUTED_CHOICE_1, PERMUTED_CHOICE_2 } from '../permutation/mappingTables.ts';
import type { Gather } from '../permutation/permutation.ts';
import { type Variant, variant } from '../programs/listing.ts';
import { completed } from './ciphers/desCode.ts';
import { fromTheLeft, KEY_SHIFTS, substituted } from './desTables.ts';
import type { Sample } from './sample.ts';

/** A map of 64 bits, in which −1 is a bit that the program never reads. */
type Permute = (gather: Gather, target: string, source: string, firstControl: number) => Compiled;

const S_BOX_ADDRESS = 0x100;
const padded = (gather: Gather) => range(64).map((output) => gather[output] ?? -1);

/** Each S-box's six bits get a byte of their own. */
function inBytes(gather: Gather): number[] {
  return range(64).map((output) => (output % 8 < 6 ? gather[6 * (output >> 3) + (output % 8)] : -1));
}

const EXPANSION = inBytes(range(48).map((output) => (4 * Math.floor(output / 6) + (output % 6) + 31) % 32));

const byNetwork: Permute = (gather, target, source, first) =>
  byBfly(completed(gather), { target, source, first });

const EXPAND_BY_PDEP = [
  'dep x, right, 0, 32',
  'dep x, right, 32, 32',
  'rotl x, x, 1',
  'pdep e, x, r20',
  'shr x, x, 4',
  'pdep x, x, r20',
  'shl x, x, 4',
  'or e, e, x',
];

/** The table is laid out by the six bits as they stand. */
function sBoxData(index: number): string[] {
  const entries = range(64).map((bits) => substituted(index, bits));
  return range(8).map(
    (line) =>
      `.data 0x${(S_BOX_ADDRESS + 64 * index + 8 * line).toString(16)} ${entries.slice(8 * line, 8 * line + 8).join(' ')}`,
  );
}

function rotateHalf(half: string): string[] {
  return [`dep ${half}, ${half}, 28, 28`, `shr ${half}, ${half}, back`];
}

function encryption(
  name: string,
  permute: Permute,
  expand: { setUp: string[]; lines: string[]; constants: Record<string, bigint> },
): Variant {
  const initial = permute(cipherGather('des-ip'), 'x', 'r1', 21);
  const choice1 = permute(padded(fromTheLeft(PERMUTED_CHOICE_1, 64)), 'x', 'r2', 27);
  const choice2 = permute(inBytes(fromTheLeft(PERMUTED_CHOICE_2, 56)), 'subkey', 'x', 33);
  const round = permute(padded(cipherGather('des-p')), 'f', 'f', 39);
  const final = permute(cipherGather('des-fp'), 'r3', 'right', 45);
  const substitute = range(8).flatMap((box) => [
    `extr x, e, ${56 - 8 * box}, 6`,
    `ld.1 x, 0x${(S_BOX_ADDRESS + 64 * box).toString(16)}(x)`,
    `dep f, x, ${28 - 4 * box}, 4`,
  ]);
  const shifts = KEY_SHIFTS.map((shift) => 28 - shift);
  const paragraphs = [
    ['; Block in r1, key in r2, result in r3', ...expand.setUp],
    ['; The initial permutation', ...initial.lines, 'extr left, x, 32, 32', 'extr right, x, 0, 32'],
    ['; The two halves of the key', ...choice1.lines, 'extr c, x, 28, 28', 'extr d, x, 0, 28'],
    [
      'round:',
      '; Rotate each: double it, then shift',
      'ld.1 back, 0xF0(n)',
      ...['c', 'd'].flatMap(rotateHalf),
    ],
    ['; The round key', 'mov x, d', 'dep x, c, 28, 28', ...choice2.lines],
    ['; Expand, and add the round key', ...expand.lines, 'xor e, e, subkey'],
    ['; The S-boxes, then P', ...substitute, ...round.lines],
    ['xor f, f, left', 'mov left, right', 'extr right, f, 0, 32', 'add n, n, 1', 'bne n, 16, round'],
    ['; The halves swap back', 'shl right, right, 32', 'or right, right, left', ...final.lines],
    [
      '; 28 less each rotation',
      `.data 0xF0 ${shifts.slice(0, 8).join(' ')}`,
      `.data 0xF8 ${shifts.slice(8).join(' ')}`,
    ],
    ['; The S-boxes', ...range(8).flatMap(sBoxData)],
  ];
  const lines = paragraphs
    .map((paragraph) => paragraph.join('\n'))
    .join('\n\n')
    .split('\n');
  const constants = [expand, initial, choice1, choice2, round, final].map((part) => part.constants);
  return variant(name, lines, 'r1 = 0x0123456789ABCDEF\nr2 = 0x133457799BBCDFF1', ...constants);
}

export const DES_SAMPLE: Sample = {
  id: 'des',
  isa: 'perm',
  title: 'A whole DES encryption',
  summary:
    'Sixteen rounds with their key schedule. The published result for this key and block is 85E813540F0AB405.',
  variants: () => [
    encryption('BFLY and pdep', byNetwork, {
      setUp: ['setb r20'],
      lines: EXPAND_BY_PDEP,
      constants: { r20: 0x0f0f0f0f0f0f0f0fn },
    }),
    encryption('Shifts and masks', (gather, target, source) => byShifts(gather, { target, source }), {
      setUp: [],
      ...byShifts(EXPANSION, { target: 'e', source: 'right' }),
    }),
  ],
};
