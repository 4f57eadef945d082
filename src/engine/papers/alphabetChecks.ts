import { allPermutations } from '../permutation/enumerate.ts';
import { finished, run } from '../programs/run.ts';
import { findTileProgram } from '../programs/tile.ts';
import { variantsOf } from '../samples/samples.ts';
import { lanesFromLeft } from '../subwords/layout.ts';
import { type Check, figuresOf } from './papers.ts';

const lee = figuresOf('lee-2000');

/** A register's letters after a program has run on the paper's R1 and R2. */
function lettersAfter(program: string, register = 'r3'): string {
  const { registers } = run(program, { isa: 'mix2d', registers: { r1: 'abcdefgh', r2: 'ABCDEFGH' } });
  return String.fromCharCode(...lanesFromLeft(registers[register], 64, 8));
}

function results(label: string, programs: string[], printed: string): Check {
  return lee.figure(label, printed, () => programs.map((program) => lettersAfter(program)).join(' '));
}

function atEachSize(table: number, name: string, printed: string): Check {
  const operands = name === 'exchange' ? 'R1,R3' : 'R1,R2,R3';
  return results(
    `Table ${table}: ${name} on 8, 16 and 32 bits`,
    [8, 16, 32].map((size) => `${name},${size} ${operands}`),
    printed,
  );
}

function arrangementsFound(): string {
  const arrangements = Array.from(allPermutations(4), (order) =>
    order.map((pixel) => 'abAB'[pixel]).join(''),
  );
  const isMade = (arrangement: string) => {
    const lines = findTileProgram(arrangement);
    return (
      ['r3', 'r4'].map((row) => lettersAfter(lines.join('\n'), row).slice(0, 2)).join('') === arrangement &&
      lines.length <= 2
    );
  };
  return String(arrangements.filter(isMade).length);
}

function mixCount(sample: string): number {
  return finished('mix2d', variantsOf(sample)[0]).instructions;
}

export const ALPHABET_CHECKS: readonly Check[] = [
  atEachSize(1, 'mixL', 'aAcCeEgG abABefEF abcdABCD'),
  atEachSize(1, 'mixR', 'bBdDfFhH cdCDghGH efghEFGH'),
  atEachSize(2, 'check', 'aBcDeFgH abCDefGH abcdEFGH'),
  atEachSize(2, 'exchange', 'badcfehg cdabghef efghabcd'),
  atEachSize(2, 'excheck', 'BaDcFeHg CDabGHef EFGHabcd'),
  lee.figure(
    'Table 3: arrangements of a 2 × 2 block that take one instruction a row',
    '24',
    arrangementsFound,
  ),
  results(
    'Table 4: seven patterns of permute',
    ['8,01234567', '8,10325476', '8,66666666', '8,76543210', '8,05276341', '8,55000366', '16,0213'].map(
      (pattern) => `permute,${pattern} R1,R3`,
    ),
    'abcdefgh badcfehg gggggggg hgfedcba afchgdeb ffaaadgg abefcdgh',
  ),
  results(
    'Table 5: identity, exchange, broadcast and reverse by permset',
    [
      'permset,8,4,0123 R1,R3',
      'permset,8,4,1032 R1,R3',
      'permset,8,4,2222 R1,R3\npermset,16,4,2222 R3,R3',
      'permset,8,4,3210 R1,R3\npermset,16,4,2301 R3,R3',
    ],
    'abcdefgh badcfehg gggggggg hgfedcba',
  ),
  results('check from a shift and a mix', ['shl R2,8,t\nmixL,8 R1,t,R3'], 'aBcDeFgH'),
  lee.figure('mix instructions for a 4 × 4 transpose', '8', () => mixCount('transpose-4')),
  lee.derived('mix instructions for an 8 × 8 transpose', '32', () => mixCount('transpose-8')),
];
