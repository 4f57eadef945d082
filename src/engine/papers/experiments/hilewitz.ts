import { mean } from 'd3-array';
import { fromLanes, range, toLanes } from '../../bits/word.ts';
import type { Machine } from '../../machine/machine.ts';
import { memoryEntry } from '../../machine/memoryEntry.ts';
import { butterflyUnitId } from '../../operators/butterflies/options.ts';
import { variant } from '../../programs/listing.ts';
import { machineFor } from '../../programs/run.ts';
import { KERNEL_SAMPLES } from '../../samples/kernels.ts';
import { mapWork } from '../../turns.ts';
import { experiment, oneOf } from '../experiment.ts';
import type { Program } from '../running.ts';
import { builtUnit, DEPTH, ran, times } from './measuring.ts';

const BASELINES = { masks: 'Shifts and masks', fields: 'extr and dep' };
const ROWS = range(8).map((row) => `r${row + 1}`);
const SPACE = 32n;

const fieldsOf = (machine: Machine, name: string, bits: number) =>
  toLanes(machine.readNamed(name), 8 * bits, bits);
const lowBits = (machine: Machine, name: string) => fieldsOf(machine, name, 8).map((byte) => byte & 1n);
const inRegisters =
  (...names: string[]) =>
  (machine: Machine) =>
    names.map((name) => machine.readNamed(name));
const samplesIn = ({ memory }: Machine) => [...memory.readBytes(0x120, 32)];

function withMessage(start: Machine): number[] {
  const nibbles = [...start.memory.readBytes(0x100, 8)].flatMap((byte) => [byte & 15, byte >> 4]);
  return samplesIn(start).map((byte, at) => (at % 2 === 0 ? (byte & 0xf0) | nibbles[at / 2] : byte));
}

/** For each kernel: where its result is, and what that should be, from the machine at its start. */
const RESULTS: Record<string, [read: (end: Machine) => unknown, expected: (start: Machine) => unknown]> = {
  'compare-mask': [inRegisters('r2'), (start) => [fromLanes(lowBits(start, 'r1'), 1)]],
  bwpack: [
    inRegisters('r10'),
    (start) => [
      fromLanes(
        ROWS.flatMap((row) => lowBits(start, row)),
        1,
      ),
    ],
  ],
  bwunpack: [
    inRegisters(...ROWS),
    (start) => fieldsOf(start, 'r10', 8).map((byte) => fromLanes(toLanes(byte, 8, 1), 8)),
  ],
  steganography: [samplesIn, withMessage],
  uuencode: [
    inRegisters('r2'),
    (start) => [
      fromLanes(
        fieldsOf(start, 'r1', 6).map((six) => six + SPACE),
        8,
      ),
    ],
  ],
  uudecode: [
    inRegisters('r2'),
    (start) => [
      fromLanes(
        fieldsOf(start, 'r1', 8).map((byte) => byte - SPACE),
        6,
      ),
    ],
  ],
  blastx: [inRegisters('r2'), (start) => [fromLanes(fieldsOf(start, 'r1', 6), 8)]],
};

/** The registers that one turn of each kernel's loop loads and stores. The steganography kernel is a whole loop already. */
const TRAFFIC: Record<string, [loads: string[], stores: string[]]> = {
  bwpack: [ROWS, ['r10']],
  bwunpack: [['r10'], ROWS],
  steganography: [[], []],
};

/** One turn of the loop around a kernel: its operands come from memory, its results go there, and it steps two pointers. */
function inLoop(id: string, { source, inputs }: Program): Program {
  const [loads, stores] = TRAFFIC[id] ?? [['r1'], ['r2']];
  if (loads.length === 0) return { source, inputs };
  const start = machineFor('perm', { source, inputs });
  const bytes = Uint8Array.from(
    loads.flatMap((name) => toLanes(start.readNamed(name), 64, 8)),
    Number,
  );
  const lines = [
    'next:',
    ...loads.map((name, index) => `ld ${name}, ${0x400 + 8 * index}(r30)`),
    `add r30, r30, ${8 * loads.length}`,
    source,
    ...stores.map((name, index) => `st ${name}, ${0x800 + 8 * index}(r31)`),
    `add r31, r31, ${8 * stores.length}`,
    `bne r30, ${8 * loads.length}, next`,
  ];
  return variant('', lines, inputs, memoryEntry({ address: 0x400, bytes }));
}

export const HILEWITZ = experiment({
  paper: 'hilewitz-2006',
  claim:
    'pex and pdep speed up programs that gather and scatter bits, and their unit is small if the mask is decoded beforehand.',
  printed:
    'The mean speed-up is 3.41 over shifts and masks, and 2.48 over extr and dep. The unit has 7,600 NAND gates, or 22,100 with a decoder.',
  method:
    'Seven kernels run with and without the instructions, and are compared with plain code. The 64-bit networks and their decoder are built as gates.',
  untested:
    'The cycle times at 90 nm need a cell library. The speed-ups of whole programs need the authors’ code.',
  controls: {
    baseline: oneOf('Compare with', BASELINES),
    scope: oneOf('Count', { loop: 'A whole turn of the loop', moves: 'Only the bit moves' }),
  },
  *run({ baseline, scope }, verify) {
    const speedUps = yield* mapWork(KERNEL_SAMPLES, function* ({ id, title, variants }) {
      const [fast, ...others] = variants();
      const [read, expected] = RESULTS[id];
      const [before, after] = yield* mapWork(
        [...others.filter(({ name }) => name === BASELINES[baseline]), fast],
        function* (program) {
          const machine = yield* ran(title, 'perm', scope === 'loop' ? inLoop(id, program) : program);
          verify(title, read(machine), expected(machineFor('perm', program)));
          return machine.cycles;
        },
      );
      return { name: title, value: before / after, isProposed: true, remark: `${before} cycles to ${after}` };
    });
    const designs = ['butterfly', 'inverse-butterfly', 'pex-pdep'] as const;
    const [forward, inverse, whole] = yield* mapWork(designs, (design) =>
      builtUnit(butterflyUnitId(design, 64), verify),
    );
    const networks = forward.gates + inverse.gates;
    const designRows = (alone: number, withDecoder: number, quoted: string[] = []) => [
      { name: 'The two networks', value: alone, isProposed: true, quoted: quoted[0] },
      { name: 'With masks and a decoder', value: withDecoder, isProposed: true, quoted: quoted[1] },
    ];
    return {
      measured: `The mean speed-up over ${BASELINES[baseline].toLowerCase()} is ${mean(speedUps, ({ value }) => value)?.toFixed(2)}. With its decoder, the unit has ${times(whole.gates / networks)} the gates of its two networks.`,
      charts: [
        { title: 'Speed-up of each kernel', rows: speedUps },
        {
          title: 'Gates',
          rows: designRows(networks, whole.gates, [
            'an area of 7,600 NAND gates',
            'an area of 22,100 NAND gates',
          ]),
        },
        { title: DEPTH, rows: designRows(forward.depth, whole.depth) },
      ],
      reason:
        'Loads, stores and branches do not get faster, so the gain depends on how much of the loop is counted. The paper times its own loops in a simulator of the Alpha, and does not print them. Ours issue one instruction in a cycle, and never miss the cache. Its gate counts are areas in NAND gates, and include the control and pipeline registers. We count a multiplexer as one gate.',
    };
  },
});
