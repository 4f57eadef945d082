import { sum } from 'd3-array';
import { TM3270 } from '../dialects/tm3270/tm3270.ts';
import { KERNELS, type Kernel, kernelVariant } from '../media/tm3270/kernels.ts';
import { textureCode } from '../media/tm3270/texture.ts';
import { finished } from '../programs/run.ts';
import { arithmetic, type Check, figuresOf, misprinted } from './papers.ts';
import { lanesIn } from './running.ts';

const { figure, derived } = figuresOf('waerdt-2005');
const ROW = 'r2 = 0x100\nr3 = 4\n[0x100] = 0A 14 1E 28 C8 D2 DC E6';

function resultsOf(kernel: Kernel, laneBits: number): string[] {
  const program = kernelVariant(kernel, true);
  const machine = finished('tm3270', program);
  return program.results.map((name) => lanesIn(machine, name, laneBits, 'signed'));
}
const highLanes = (kernel: Kernel) =>
  resultsOf(kernel, 16)
    .map((lanes) => lanes.split(' ')[0])
    .join(' ');

const countIn = (source: string, name: string) => source.split(`${name} `).length - 1;
const countsIn = (source: string, ...names: string[]) =>
  names.map((name) => countIn(source, name)).join(', ');

function stageOf(name: string, kept = 64): string {
  const { source } = textureCode({ quantiser: 16, skipsEmpty: false, kept }, true).finish('');
  return source.split('# ').find((stage) => stage.startsWith(name)) as string;
}

const TABLE_2 = TM3270.quoted[0].rows.slice(1).map((row) => row.slice(1).map(Number));
const sumOf = (column: number) => sum(TABLE_2, (row) => row[column]);

export const TM3270_CHECKS: Check[] = [
  derived(
    'LD_FRAC8 and LD_PACKFRAC8 on 10 20 30 40 200 210 220 230, with f = 4',
    '13 23 33 80, 13 33 203 223',
    () =>
      ['LD_FRAC8', 'LD_PACKFRAC8']
        .map((name) =>
          lanesIn(finished('tm3270', { source: `${name} r2 r3 -> r4`, inputs: ROW }), 'r4', 8, 'unsigned'),
        )
        .join(', '),
  ),
  derived('The two half-pixel filters on that row', '120, 120', () =>
    [KERNELS.h264, KERNELS.mpeg4].flatMap((kernel) => resultsOf(kernel, 32)).join(', '),
  ),
  derived('Its DCT', '339 -256 0 61 0 -47 0 38', () => highLanes(KERNELS.dct)),
  derived('(1000, 500), turned by π/8', '733 845', () => highLanes(KERNELS.rotate)),
  derived('The levels 3 and −3, dequantised with Q = 40', '8 -8', () =>
    resultsOf(KERNELS.dequantise, 16).join(),
  ),
  figure('Loads in a full match: SUPER_LD32R and LD_FRAC8', '32, 64', () =>
    countsIn(kernelVariant(KERNELS.full, true).source, 'SUPER_LD32R', 'LD_FRAC8'),
  ),
  figure('LD_PACKFRAC8 in a coarse match', '32', () =>
    countsIn(kernelVariant(KERNELS.coarse, true).source, 'LD_PACKFRAC8'),
  ),
  figure('Table 2: mixes and scalings in an 8 × 8 DCT', '48, 32', () =>
    countsIn(stageOf('DCT'), 'SUPER_DUALISCALEMIX', 'DUALISCALEUI_RZ'),
  ),
  figure('DUALADDSUB in dequantising all 64 coefficients, and the first 48', '32, 25', () =>
    [64, 48].map((kept) => countIn(stageOf('Dequantise', kept), 'DUALADDSUB')).join(', '),
  ),
  arithmetic(
    figure('Its sums: operations before, and operations and long words after', '3162, 1968, 480', () =>
      [0, 2, 3].map(sumOf).join(', '),
    ),
  ),
  misprinted(
    arithmetic(figure('Long words before, in Section 4.2.8', '720', () => sumOf(1))),
    '724',
    'Table 2 adds up to 724.',
  ),
  misprinted(
    arithmetic(
      figure(
        'The other operations of run-length coding, beside 32 loads and 65 stores',
        '292',
        () => TABLE_2[3][0] - 32 - 65,
      ),
    ),
    '260',
    '292 counts the loads again.',
  ),
  misprinted(
    arithmetic(
      figure('Operations in each long word of the new dequantiser', '4.39', () =>
        (TABLE_2[4][2] / TABLE_2[4][3]).toFixed(2),
      ),
    ),
    '4.29',
    '236 / 55 is 4.29.',
  ),
  arithmetic(
    figure('Megahertz for 25 frames of 1,339,223 cycles', '33.5', () => ((25 * 1_339_223) / 1e6).toFixed(1)),
  ),
];
