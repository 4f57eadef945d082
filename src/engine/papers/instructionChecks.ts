import { shuffled } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import { byCross, byGrp, byOmflip, byPperm, bySwperm, byTable, type Compiled } from '../compiler/methods.ts';
import type { Gather } from '../permutation/permutation.ts';
import type { Variant } from '../programs/listing.ts';
import { finished, machineFor, run } from '../programs/run.ts';
import { variantNamed } from '../samples/samples.ts';
import { type Check, figuresOf } from './papers.ts';
import { countsOf } from './running.ts';

const hilewitz = figuresOf('hilewitz-2006');
const shi = figuresOf('shi-2004');
const momr = figuresOf('lee-momr-2004');

/** Every count here comes from assembling a program and running it through the scheduler. */

const REVERSAL = range(64).reverse();

function cyclesOf(isa: string, sample: string, name: string): number {
  return finished(isa, variantNamed(sample, name)).cycles;
}

function mixOf(isa: string, variant: Variant, names: string[]): string {
  const statements = finished(isa, variant).program.packets.flatMap((packet) => packet.statements);
  const countOf = (name: string) =>
    statements.filter(({ instruction }) => instruction.name.startsWith(name)).length;
  return names.map((name) => `${countOf(name)} ${name}`).join(' + ');
}

function runMethod({ lines, constants, memory }: Compiled, issue: number) {
  return run([`.issue ${issue}`, ...lines].join('\n'), { isa: 'perm', registers: constants, memory });
}

/** Table 3 gives the most that any permutation takes. One of these two takes that much by every method. */
function table3(name: string, method: (gather: Gather) => Compiled, printed: string): Check {
  return shi.figure(`${name}: most instructions, and cycles on a four-way core`, printed, () => {
    const runs = [REVERSAL, shuffled(64, 1)].map((gather) => runMethod(method(gather), 4));
    return `${Math.max(...runs.map((result) => result.instructions))}, ${Math.max(...runs.map((result) => result.cycles))}`;
  });
}

function core(name: string, printed: string): Check {
  return shi.figure(`${name} core: instructions and cycles for a permutation`, printed, () =>
    countsOf('perm', variantNamed('bfly-cores', name)),
  );
}

function kernel(sample: string, name: string, printed: string): Check {
  const mnemonics = printed.match(/[a-z]+/g) as string[];
  return hilewitz.figure(`${sample} with ${name}`, printed, () =>
    mixOf('perm', variantNamed(sample, name), mnemonics),
  );
}

function latencyOf(name: string): number {
  return machineFor('momr', variantNamed('multiply-128', name)).upcoming().latency;
}

export const INSTRUCTION_CHECKS: readonly Check[] = [
  table3('GRP', byGrp, '6, 6'),
  table3('OMFLIP', byOmflip, '6, 6'),
  table3('CROSS', byCross, '6, 6'),
  table3('SWPERM with SIEVE', bySwperm, '11, 4'),
  table3('PPERM', byPperm, '15, 5'),
  shi.figure('Table look-up: instructions', '23', () => runMethod(byTable(REVERSAL), 1).instructions),
  shi.derived(
    'Table look-up: bytes of tables',
    '16384',
    () => byTable(REVERSAL).memory?.[0].bytes.length ?? 0,
  ),
  core('LdState', '4, 4'),
  core('Register pair', '2, 2'),
  core('Long instruction', '2, 2'),
  core('Bundle', '4, 4'),
  core('Superscalar', '4, 2'),
  core('VLIW', '2, 2'),
  shi.figure(
    'LdState core: cycles for each repeat',
    '2',
    () =>
      (cyclesOf('perm', 'bfly-repeated', 'LdState, loaded once') -
        cyclesOf('perm', 'bfly-cores', 'LdState')) /
      3,
  ),
  shi.figure(
    'Bundle core with two fetched a cycle: cycles for a permutation',
    '2',
    () => cyclesOf('perm', 'bfly-repeated', 'Bundle, two fetched a cycle') / 4,
  ),
  shi.figure('Four-way core: cycles for four permutations', '5', () =>
    cyclesOf('perm', 'bfly-repeated', 'Superscalar, four-way'),
  ),

  kernel('compare-mask', 'pex', '1 pex'),
  kernel('compare-mask', 'extr and dep', '8 extr + 7 dep'),
  kernel('bwpack', 'pex', '8 pex + 7 dep'),
  kernel('bwpack', 'extr and dep', '64 extr + 63 dep'),
  kernel('bwunpack', 'pdep', '7 extr + 8 pdep'),
  kernel('bwunpack', 'extr and dep', '64 extr + 56 dep'),
  hilewitz.figure('Cycles of pex.v, setib and pex', '3, 2, 1', () =>
    ['pex.v r1 = r2, r3', 'setib r3', 'pex r1 = r2, r3']
      .map((line) => run(line, { isa: 'perm' }).cycles)
      .join(', '),
  ),

  momr.figure('A permutation with no groups: instructions and cycles', '6, 6', () =>
    countsOf('momr', variantNamed('momr-permutation', 'No groups')),
  ),
  momr.figure('The same by method 1 on a two-way core', '6, 2', () =>
    countsOf('momr', variantNamed('momr-permutation', 'Method 1')),
  ),
  momr.figure('The same by method 2', '4, 2', () =>
    countsOf('momr', variantNamed('momr-permutation', 'Method 2')),
  ),
  momr.figure('Four-way core: cycles for each further permutation, by each method', '1, 1', () =>
    ['Method 1', 'Method 2']
      .map(
        (name) => (cyclesOf('momr', 'momr-four-way', name) - cyclesOf('momr', 'momr-permutation', name)) / 3,
      )
      .join(', '),
  ),
  momr.figure('A 128-bit product, grouped and not', '4 MUL, 8 MUL', () =>
    ['(4,2) multiplier', 'No groups']
      .map((name) => mixOf('momr', variantNamed('multiply-128', name), ['MUL']))
      .join(', '),
  ),
  momr.figure('Multiplier latency at 64 and 128 bits', '3, 5', () =>
    ['No groups', '(4,2) multiplier'].map(latencyOf).join(', '),
  ),
];
