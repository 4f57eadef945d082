import { formatWord, range } from '../bits/word.ts';
import { SPU } from '../dialects/spu/spu.ts';
import { packed } from '../programs/listing.ts';
import { finished } from '../programs/run.ts';
import { variantsOf } from '../samples/samples.ts';
import { arithmetic, type Check, figuresOf } from './papers.ts';
import { lanesIn } from './running.ts';

const { figure, derived } = figuresOf('meenderinck-2008');

function beforeAndAfter(id: string, count: 'instructions' | 'cycles'): string {
  return variantsOf(`spu-${id}`)
    .reverse()
    .map((program) => finished('spu', program)[count])
    .join(' to ');
}

function pair(what: string, id: string, instructions: string, cycles: string): Check[] {
  return [
    figure(`${what}, in instructions`, instructions, () => beforeAndAfter(id, 'instructions')),
    derived(`${what}, in cycles`, cycles, () => beforeAndAfter(id, 'cycles')),
  ];
}

/** $2 and $3 after one instruction, given their halfwords. */
function after(source: string, ...rows: number[][]): string[] {
  const inputs = rows.map((row, index) => `$${2 + index} = ${formatWord(packed(16, ...row), 128, 'hex')}`);
  const machine = finished('spu', { source, inputs: inputs.join('\n') });
  return ['$2', '$3'].map((name) => lanesIn(machine, name, 16, 'signed'));
}

/** The product of a table's separate speed-ups, and its last row. */
function synergy({ rows: [, ...rows] }: (typeof SPU.quoted)[number]): string {
  const [all, together] = rows[rows.length - 1];
  const used = rows.slice(0, -1).filter(([name]) => !all.endsWith(name));
  return `${used.reduce((product, [, speedUp]) => product * Number(speedUp), 1).toFixed(2)} < ${together}`;
}

export const SPU_CHECKS: Check[] = [
  figure('bflyhw on the rows 10 to 17 and 20 to 27', '10 20 12 22 14 24 16 26, 11 21 13 23 15 25 17 27', () =>
    after('bflyhw $2,$3', ...[10, 20].map((first) => range(8).map((lane) => first + lane))).join(', '),
  ),
  figure('Instructions to transpose 8 × 8', '24 to 12', () => beforeAndAfter('transpose', 'instructions')),
  derived('And 16 × 16', '64 to 32', () => beforeAndAfter('columns', 'instructions')),
  ...pair('Figure 3, adding a scalar', 'adds2v', '6 to 2', '17 to 9'),
  ...pair('Figure 4, loading a scalar', 'ldsi', '5 to 2', '14 to 9'),
  ...pair('Figure 5, clipping', 'clip', '4 to 1', '6 to 4'),
  ...pair('Figure 6, adding and packing', 'asp', '6 to 1', '14 to 4'),
  ...pair('Figure 7, shifting and adding', 'sfxsh', '2 to 1', '6 to 5'),
  derived('Instructions in our 8 × 8 IDCT', '193 to 57', () => beforeAndAfter('idct8', 'instructions')),
  derived(
    'idct8 of 0 8 0 0 0 0 0 0',
    '12 10 6 3 -3 -6 -10 -12',
    () => after('idct8 $3,$2', [0, 8, 0, 0, 0, 0, 0, 0])[1],
  ),
  derived('idct4 of a block that starts 32 640', new Array(4).fill('10 5 -5 -10').join(' '), () =>
    after('idct4 $3,$2', [32, 640, 0, 0, 0, 0, 0, 0]).join(' '),
  ),
  arithmetic(
    derived(
      'Tables IV to VI: the separate speed-ups multiplied, against all at once',
      '1.72 < 2.01, 1.51 < 1.69, 1.61 < 1.84',
      () => SPU.quoted.map(synergy).join(', '),
    ),
  ),
];
