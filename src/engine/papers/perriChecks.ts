import { fromBits, hexDigits } from '../bits/word.ts';
import { blockNamed } from '../circuits/circuit.ts';
import { unitNamed } from '../operators/catalogue.ts';
import { PRECISIONS } from '../operators/reconfigurable/variablePrecision.ts';
import { inEachSignMode, percentChange, resultHex, running } from './operating.ts';
import { arithmetic, type Check, check, derived, differing } from './papers.ts';

const figure = (label: string, printed: string, compute: () => string | number) =>
  check('perri-2004', label, printed, compute);
const FROM_NARROW = PRECISIONS.toReversed();

function throughput(id: string, nanoseconds: number, figures = 3): string {
  const productsAt = (op: string) => unitNamed(id).rate?.(running(id, { op }).task).products ?? 0;
  return FROM_NARROW.map((op) => Number(((1000 * productsAt(op)) / nanoseconds).toPrecision(figures))).join(
    ', ',
  );
}

function inside(names: string[]): string {
  const { circuit, probes } = running('perri-multiplier', {});
  const buses = names.map((name) => blockNamed(circuit, name).signals[0].bits);
  return buses.map((bits) => hexDigits(fromBits(bits.map(probes[0])), bits.length)).join(', ');
}

/** The first cycle in which the gates hold a result. */
function latencyOf(op: string): number {
  const { circuit, probes } = running('perri-32x9-deep', { op });
  return probes.findIndex((probe) => circuit.outputs[0].bits.some(probe));
}

const PRODUCTS = [
  '80BF62051A3E89FC, FFBFE3031A3E89FC, 813E9E071A3E89FC, 003F1F051A3E89FC',
  '000062C29B3E89FC, FFFFE1C31C3C89FC, FFFF9EC49B3E89FC, 00001DC51C3C89FC',
  '80BE8080613C89FC, FFBF8080E23A89FC, 813E8080613C89FC, 003F8080E23A89FC',
  '7F807F8060BD01FC, FF808080E1BDFFFC, 8080FF8060BD01FC, 00800080E1BDFFFC',
];

export const PERRI_CHECKS: Check[] = [
  arithmetic(
    figure(
      'Table II: millions of products a second from 32 × 9 macros at 23 ns, from 8 × 8 to 32 × 32',
      '174, 87, 43.5, 43.5',
      () => throughput('perri-32x9', 23),
    ),
  ),
  arithmetic(
    figure('From 32 × 17 macros at 30.9 ns', '64.7, 64.7, 32.4, 32.4', () => throughput('perri-32x17', 30.9)),
  ),
  arithmetic(
    figure('From 32 × 9 macros, deeply pipelined at 9 ns', '444.4, 222.2, 111.1, 111.1', () =>
      throughput('perri-32x9-deep', 9, 4),
    ),
  ),
  differing(
    arithmetic(
      figure('From 16 × 17 macros at 28.7 ns', '69.7, 69.7, 34.9, 17.5', () =>
        throughput('perri-16x17', 28.7),
      ),
    ),
    '69.7, 69.7, 34.8, 17.4',
    'The last two are halves of a figure that had already been rounded.',
  ),
  figure('The deep pipeline’s latency at 8, 16 and 32 bits', '6, 7, 8', () =>
    ['8x8', '16x16', '32x32'].map(latencyOf).join(', '),
  ),
  differing(
    arithmetic(
      figure(
        'Percent against the fixed multiplier, from the printed rates: at best, at best when pipelined, and at worst',
        '434, 84, -46',
        () =>
          [percentChange(174, 32.6, 0), percentChange(174, 95, 0), percentChange(17.5, 32.6, 0)].join(', '),
      ),
    ),
    '434, 83, -46',
    'The paper says about 84, and its rates are rounded.',
  ),
  ...[
    arithmetic(
      figure('Percent of power and of slices, for 32 × 17 macros against 32 × 9', '-19.0, -17.1', () =>
        [percentChange(15.8, 19.5), percentChange(919, 1108)].join(', '),
      ),
    ),
    ...PRECISIONS.map((op, prec) =>
      figure(`80FF7F02 by FF80C3FE at ${op.replace('x', ' × ')}, as uu, us, su and ss`, PRODUCTS[prec], () =>
        inEachSignMode((signs) => resultHex('perri-multiplier', { op, signs })),
      ),
    ),
    figure(
      'The four macros’ products, signed at 32 × 32',
      '007F0080FE, C07FBF8100, 9F429DBE86, 81FD8003FC',
      () => inside(['M1', 'M2', 'M3', 'M4']),
    ),
    figure('Their two sums', '003F80407F00, 9EC49B3E89FC', () => inside(['CPA1', 'CPA2'])),
    figure(
      'FFFFFFFF squared, unsigned: as built, and if the extenders always copied the sign',
      'FFFFFFFE00000001, FEFEFEFE00000001',
      () =>
        ['', 'Sign flags=0']
          .map((forced) =>
            resultHex('perri-multiplier', { a: '0xFFFFFFFF', b: '0xFFFFFFFF', signs: 'uu', forced }),
          )
          .join(', '),
    ),
  ].map(derived),
];
