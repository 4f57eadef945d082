import { finished, run } from '../programs/run.ts';
import { variantNamed } from '../samples/samples.ts';
import { addImages, benchmarkLoop } from '../samples/x86.ts';
import { type Check, figuresOf, misprinted } from './papers.ts';
import { lanesIn } from './running.ts';

const { figure, derived } = figuresOf('cockshott-2000');

function instructionsFor(listing: 'mmx' | 'compiled', length: number, pixel: number): number {
  const memory = [{ address: 0, bytes: new Uint8Array(2 * length).fill(pixel) }];
  return run(addImages(length)[listing].join('\n'), { isa: 'x86', memory }).instructions;
}

/** The difference between two lengths leaves out the set-up. */
const perPixel = (listing: 'mmx' | 'compiled') =>
  (instructionsFor(listing, 16, 200) - instructionsFor(listing, 8, 200)) / 8;

function floatsAfter(name: string): string {
  const lanes = lanesIn(finished('x86', variantNamed('x86-floats', name)), 'xmm0', 32, 'unsigned').split(' ');
  return Array.from(new Float32Array(Uint32Array.from(lanes, Number).buffer), (value) =>
    value.toFixed(1),
  ).join(' ');
}

export const X86_CHECKS: Check[] = [
  figure('200 + 175, wrapped and saturated', '119, 255', () =>
    ['paddb', 'paddusb']
      .map((name) => run(`${name} mm0,mm1`, { isa: 'x86', registers: { mm0: 200, mm1: 175 } }).registers.mm0)
      .join(', '),
  ),
  figure(
    'Instructions for a saturating pixel: compiled C, MMX',
    '18, 0.625',
    () => `${perPixel('compiled')}, ${perPixel('mmx')}`,
  ),
  figure('Their ratio, rounded', '29', () => Math.round(perPixel('compiled') / perPixel('mmx'))),
  derived('Figure 1.3 on 6,400 pixels, if none saturates and if all do', '108800, 115200', () =>
    [0, 200].map((pixel) => instructionsFor('compiled', 6400, pixel)).join(', '),
  ),
  figure('Table 1.2: addps', '3.2 5.3 7.4 9.5', () => floatsAfter('addps')),
  figure('Table 1.2: addss', '1.2 1.3 1.4 9.5', () => floatsAfter('addss')),
  derived('Figure 2.1: instructions in one pass, and in two', '4009, 8013', () =>
    [1, 2]
      .map(
        (passes) =>
          run(benchmarkLoop(passes).join('\n'), { isa: 'x86', registers: { esp: 0x8004 } }).instructions,
      )
      .join(', '),
  ),
  misprinted(
    figure('200 +: 175, by the printed ADDUSB pattern', '255', () =>
      lanesIn(finished('x86', variantNamed('x86-scalar-saturation', 'As printed')), 'al', 8, 'unsigned'),
    ),
    '175',
    'The pattern sums into bx, but tests and returns cx, so it gives back its second operand.',
  ),
];
