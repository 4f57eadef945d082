import { MEDIA_GROUPS } from '../dialects/oh/media.ts';
import { variant } from '../programs/listing.ts';
import { finished } from '../programs/run.ts';
import { extensionCount } from '../samples/instructionCounts.ts';
import { variantNamed, variantsOf } from '../samples/samples.ts';
import { type Check, figuresOf, misprinted } from './papers.ts';
import { lanesIn } from './running.ts';

const { figure, derived } = figuresOf('oh-2001');
const first = (id: string) => finished('oh', variantsOf(`oh-${id}`)[0]);

function packedBy(shift: number, lines: string[] = []): string {
  const program = variant('', [...lines, `mov ${shift},r2`, 'mpackhb r1,r2,r3'], { r1: 0x123400ff7fff8010n });
  return lanesIn(finished('oh', program), 'r3', 32, 'hex').split(' ')[1];
}

export const OH_CHECKS: Check[] = [
  figure('Instructions in each group', '12, 12, 6, 5, 6, 6, 1', () =>
    MEDIA_GROUPS.map((group) => group.length).join(', '),
  ),
  misprinted(
    figure(
      'Instructions and groups, as the conclusion has them',
      '56 in 8',
      () => `${MEDIA_GROUPS.flat().length} in ${MEDIA_GROUPS.length}`,
    ),
    '48 in 7',
    'The abstract and the groups themselves give 48 in 7.',
  ),
  figure('Table 3: instructions to transpose N × N bytes, for N = 4, 8, 16, 32', '6, 24, 96, 384', () =>
    [4, 8, 16, 32].map((size) => extensionCount('transpose', size)).join(', '),
  ),
  figure('Table 4: instructions for a chroma key, for N = 8, 16, 64, 256', '40, 160, 2560, 40960', () =>
    [8, 16, 64, 256].map((size) => extensionCount('chroma', size)).join(', '),
  ),
  figure('Table 5: instructions for motion estimation, for N = 8, 16', '8, 32', () =>
    [8, 16].map((size) => extensionCount('motion', size)).join(', '),
  ),
  figure('Instructions for a vector times a 4 × 4 matrix', '6', () => first('matrix').instructions),
  derived('1 2 3 4 times the matrix 1 to 16', '90 100 110 120', () =>
    ['r9', 'r10'].map((name) => lanesIn(first('matrix'), name, 32, 'signed')).join(' '),
  ),
  derived('The transpose of 4 × 4 bytes', 'A1A2A3A4 B1B2B3B4 C1C2C3C4 D1D2D3D4', () =>
    ['r9', 'r10'].map((name) => lanesIn(first('transpose'), name, 32, 'hex')).join(' '),
  ),
  figure(
    'Instructions in the simulated transpose, which is of halfwords',
    '8',
    () => finished('oh', variantNamed('oh-transpose', '4 × 4 halfwords')).instructions,
  ),
  derived('A chroma key of eight pixels, with the key 0x1F', '0180030420FF0008', () =>
    lanesIn(first('chroma'), 'r8', 64, 'hex'),
  ),
  derived('mpackhb of 0x123400FF7FFF8010 with Figure 5’s shifts, 10 and 4', 'A0F8F880, 461FFF02', () =>
    [10, 4].map((shift) => packedBy(shift)).join(', '),
  ),
  derived('mexpand of its low half, packed again with a shift of 3', '7FFF8010', () =>
    packedBy(3, ['mexpand r1,r1']),
  ),
  derived('32767 × 32767 and 300 × −77, from two 8 × 16 multiplies', '1073676289 -23100', () =>
    lanesIn(finished('oh', variantNamed('oh-multiply', 'All 32 bits')), 'r5', 32, 'signed'),
  ),
];
