import type { Builder } from '../../circuits/builder.ts';
import { gated, muxBus } from '../../circuits/cells.ts';
import type { Bus, Net } from '../../circuits/circuit.ts';
import type { Values } from '../../circuits/simulate.ts';
import { flag } from '../lanewise.ts';
import { arithmeticUnit, readingUnder, shiftBitsFor } from './arithmetic.ts';
import { maskFor, SOFT_WIDTH } from './format.ts';
import { NEIGHBOURING_MODES, type Packing, packer, packerControls, packingControls } from './packer.ts';

export const PIPELINE_MAX_SHIFT = 7;
const SOURCES = ['zero', 'memory', 'r1', 'r4'] as const;
type Source = (typeof SOURCES)[number];

/** What the two stages do in one cycle. Either may be idle. Results are seen in the next cycle. */
export interface Microinstruction {
  au?: {
    size: number;
    a: Source;
    negates?: boolean;
    shift?: number;
    b: Source;
    sub?: boolean;
    to: 'r2' | 'r3' | 'r4' | 'memory';
  };
  dpu?: Packing & { target: 'r4' | 'memory' };
  /** The word that memory supplies, and whether R1 keeps it. */
  memory?: bigint;
  holds?: boolean;
}

export function controlsFor({ au, dpu, memory, holds }: Microinstruction): Values {
  return {
    memory,
    load_r1: flag(holds),
    ...(au && {
      mask: maskFor(au.size),
      a_from: BigInt(SOURCES.indexOf(au.a)),
      b_from: BigInt(SOURCES.indexOf(au.b)),
      negate: flag(au.negates),
      shift: BigInt(au.shift ?? 0),
      sub: flag(au.sub),
      [`load_${au.to}`]: 1n,
    }),
    ...(dpu && { ...packingControls(dpu), pack_to_r4: flag(dpu.target === 'r4') }),
  };
}

/** The arithmetic unit, then the packer. Memory is outside: it supplies `memory`, and may store `y` or `repacked`. */
export function softPipeline(c: Builder): void {
  const mask = c.controls('mask', SOFT_WIDTH);
  const reading = readingUnder(mask);
  const packing = packerControls(c);
  const memory = c.input('memory', SOFT_WIDTH, reading);
  const [aFrom, bFrom, shift] = [
    c.controls('a_from', 2),
    c.controls('b_from', 2),
    c.controls('shift', shiftBitsFor(PIPELINE_MAX_SHIFT)),
  ];
  const [negates, sub, packsToR4] = ['negate', 'sub', 'pack_to_r4'].map((name) => c.control(name));
  const loads = [1, 2, 3, 4].map((number) => c.control(`load_r${number}`));

  const [r1, r2, r3, r4] = loads.map((_, index) =>
    c.unit(`R${index + 1}`, undefined, () => c.register(SOFT_WIDTH)),
  );
  const operand = (name: string, [low, high]: Bus) =>
    c.unit(name, reading, () => muxBus(c, high, gated(c, memory, low), muxBus(c, low, r1, r4)));
  const [a, b] = [operand('Choose a', aFrom), operand('Choose b', bFrom)];
  const result = c.unit('Arithmetic unit', reading, () =>
    arithmeticUnit(c, { a, b, mask, negates, shift, sub }),
  );
  const packed = c.unit('Packer', packing.readsOut, () => packer(c, r2, r3, packing, NEIGHBOURING_MODES), {
    enable: packsToR4,
  });

  const write = (name: string, register: Bus, isOn: Net, next: () => Bus) =>
    c.feed(register, c.unit(`Write ${name}`, undefined, next, { enable: isOn }));
  write('R1', r1, loads[0], () => muxBus(c, loads[0], r1, memory));
  write('R2', r2, loads[1], () => muxBus(c, loads[1], r2, result));
  write('R3', r3, loads[2], () => muxBus(c, loads[2], r3, result));
  const writesR4 = c.controlBlock('Enable R4', () => c.or(loads[3], packsToR4));
  write('R4', r4, writesR4, () => muxBus(c, packsToR4, muxBus(c, loads[3], r4, result), packed));
  c.output('y', result, reading);
  c.output('repacked', packed, packing.readsOut);
}
