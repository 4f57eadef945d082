import { someBytes } from '../machine/memoryEntry.ts';
import { asPrinted, type Variant, variant } from '../programs/listing.ts';
import { FOUR_FLOATS } from '../semantics/examples.ts';
import type { Sample } from './sample.ts';

/** The programs of Cockshott (2000). */

const BYTES = { isa: 'x86', display: { shownAs: 'unsigned', lane: 8 } } as const;
const indented = (lines: string[]) => lines.map((line) => (line.includes(':') ? line : `    ${line}`));

/** Adds `length` pixels at esp to as many above them, and puts the sums above those. */
export function addImages(length: number): Record<'mmx' | 'prefetching' | 'compiled', string[]> {
  const start = [
    `LEN equ ${length}`,
    'mov esi,esp',
    'lea edx,[esp+LEN]',
    'lea edi,[esp+2*LEN]',
    'mov ecx,LEN/8',
  ];
  const kept = 'DWORD PTR [esp+3*LEN]';
  return {
    mmx: indented([
      start[0],
      'mov esi,esp',
      start[4],
      'l1: movq mm0,[esi]',
      'paddusb mm0,[esi+LEN]',
      'movq [esi+2*LEN],mm0',
      'add esi,8',
      'loop l1',
    ]),
    prefetching: indented([
      ...start,
      'l1: movq mm0,[esi]',
      'add esi,8',
      'prefetch [esi]',
      'paddusb mm0,[edx]',
      'add edx,8',
      'prefetch [edx]',
      'movq [edi],mm0',
      'add edi,8',
      'prefetchw [edi]',
      'loop l1',
    ]),
    compiled: indented([
      start[0],
      'next:',
      'mov eax,edx',
      'lea ecx,DWORD PTR [esp]',
      'movzx ecx,BYTE PTR [eax+ecx]',
      `mov ${kept},edi`,
      'lea edi,DWORD PTR [esp+LEN]',
      'movzx edi,BYTE PTR [eax+edi]',
      'add ecx,edi',
      'cmp ecx,255',
      `mov edi,${kept}`,
      'jle fits',
      'mov ecx,255',
      'fits:',
      'inc edx',
      'cmp edx,LEN',
      `mov ${kept},edi`,
      'lea edi,DWORD PTR [esp+2*LEN]',
      'mov BYTE PTR [eax+edi],cl',
      `mov edi,${kept}`,
      'jl next',
    ]),
  };
}

export function benchmarkLoop(passes: number): string[] {
  return indented([
    'LEN equ 6400',
    '_main: enter LEN*3,0',
    `mov ebx,${passes}`,
    'l0: mov esi,0',
    'mov ecx,LEN/8',
    'l1: movq mm0,[esi+ebp-LEN]',
    'paddb mm0,[esi+ebp-2*LEN]',
    'movq [esi+ebp-3*LEN],mm0',
    'add esi,8',
    'loop l1',
    'dec ebx',
    'jnz l0',
    'mov eax,0',
    'leave',
    'ret',
  ]);
}

function scalarSaturation(name: string, sum: string): Variant {
  const lines = [
    'push ebx',
    'push ecx',
    'mov bl,al',
    'mov cl,dl',
    'xor ch,ch',
    'xor bh,bh',
    sum,
    'cmp cx,255',
    'jl done',
    'mov cl,255',
  ];
  return variant(
    name,
    indented([...lines, 'done: mov al,cl', 'pop ecx', 'pop ebx']),
    'al = 200\ndl = 175\nesp = 0x100',
  );
}

export const X86_SAMPLES: Sample[] = [
  {
    ...BYTES,
    id: 'x86-add-images',
    title: 'Add two images',
    summary:
      'A saturating sum of 64 pixels: five instructions for eight with MMX, against 17 or 18 for each from a C compiler.',
    variants() {
      const { mmx, prefetching, compiled } = addImages(64);
      const inputs = ['esp = 0x100', someBytes(0x100, 128, 8)];
      return [
        variant('MMX', mmx, ...inputs),
        variant('With prefetches', prefetching, ...inputs),
        variant('Compiled C', compiled, ...inputs),
      ];
    },
  },
  {
    ...BYTES,
    id: 'x86-benchmark',
    title: 'The timed loop',
    summary: 'Figure 2.1 adds two arrays of 6,400 bytes. The paper times 100,000 passes; ebx sets one here.',
    variants: () => [
      variant(
        'One pass',
        benchmarkLoop(1),
        'esp = 0x8004',
        someBytes(0x8000 - 6400, 64, 9),
        someBytes(0x8000 - 12800, 64, 10),
      ),
    ],
  },
  {
    ...BYTES,
    id: 'x86-scalar-saturation',
    title: 'Saturation without MMX',
    summary: 'al = al + dl, stopping at 255, on a 486.',
    answer: 'al',
    variants: () => [
      scalarSaturation('Corrected', 'add cx,bx'),
      asPrinted(
        scalarSaturation('As printed', 'add bx,cx'),
        'Corrected',
        'The printed ADDUSB sums into bx, but tests and returns cx.',
      ),
    ],
  },
  {
    id: 'x86-floats',
    isa: 'x86',
    display: { shownAs: 'letters', lane: 32 },
    title: 'Packed and scalar floats',
    summary: 'addps adds all four lanes. addss adds lane 0, and keeps the rest.',
    variants: () => ['addps', 'addss'].map((name) => variant(name, [`${name} xmm0,xmm1`], FOUR_FLOATS)),
  },
];
