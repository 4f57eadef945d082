import { range } from '../../bits/word.ts';
import { unsigned } from '../../semantics/resizing.ts';
import type { Overflow } from '../../subwords/meaning.ts';
import type { KeyedPicture } from '../cache.ts';
import {
  ALL_PLX,
  bytesFrom,
  colourPasses,
  inEveryByte,
  type Kernel,
  MACHINES,
  onPlx,
  type Plan,
  type Program,
  plain,
  type Routine,
} from '../kernel.ts';
import type { MachineId } from '../options.ts';
import { readBox } from '../picture.ts';

/** Brighten and blend: a byte added to every pixel, or two pictures added. */

const [FIRST, SECOND, RESULT] = [0, 16, 32];

/** With an amount, it is added or taken away. Without one, the second picture is added. */
function packedSum(machine: MachineId, overflow: Overflow, amount?: number): Routine {
  const { isa, width } = MACHINES[machine];
  const [saturates, subtracts, blends] = [overflow === 'saturate', (amount ?? 0) < 0, amount === undefined];
  const holding = (name: string) =>
    blends ? undefined : { [name]: inEveryByte(Math.abs(amount ?? 0), width) };
  if (isa === 'x86') {
    const sum = `p${subtracts ? 'sub' : 'add'}${saturates ? 'us' : ''}b mm0,${blends ? `[${SECOND}]` : 'mm1'}`;
    return { isa, lines: [`movq mm0,[${FIRST}]`, sum, `movq [${RESULT}],mm0`], constants: holding('mm1') };
  }
  const loads = blends ? [FIRST, SECOND] : [FIRST];
  if (isa === 'oh') {
    const sum = `m${subtracts ? 'sub' : 'add'}${saturates ? 's' : ''}b r1,r2,r3`;
    return {
      isa,
      lines: [...loads.map((address, at) => `ldx [r0+${address}],r${at + 1}`), sum, `stx r3,[r0+${RESULT}]`],
      constants: holding('r2'),
    };
  }
  const sum = `${subtracts ? 'psubtract' : 'padd'}.1${saturates ? '.u' : ''} R3,R1,R2`;
  const lines = [
    ...loads.map((address, at) => `load.${width / 8} R${at + 1},R0,${address}`),
    sum,
    `store.${width / 8} R3,R0,${RESULT}`,
  ];
  return { ...onPlx(machine, lines), constants: holding('R2') };
}

function scalarSum(pixels: number, amount?: number): Routine {
  const subtracts = (amount ?? 0) < 0;
  const lines = range(pixels).flatMap((at) => [
    `ld.1 r1, ${FIRST + at}`,
    ...(amount === undefined ? [`ld.1 r2, ${SECOND + at}`, 'add r1, r1, r2'] : [`add r1, r1, ${amount}`]),
    subtracts ? `bge r1, 0, fits${at}` : `blt r1, 256, fits${at}`,
    `li r1, ${subtracts ? 0 : 255}`,
    `fits${at}: st.1 r1, ${RESULT + at}`,
  ]);
  return plain(lines);
}

function planFor(machine: MachineId, before: Plan['before'], amount?: number): Plan {
  const pictures = before.map(({ picture }) => picture);
  const [first, second] = pictures as [KeyedPicture, KeyedPicture?];
  const pixels = MACHINES[machine].width / 8;
  const program = (overflow: Overflow, title: string): Program => ({
    ...packedSum(machine, overflow, amount),
    makes: [{ title }],
    collect: bytesFrom(RESULT),
  });
  return {
    before,
    width: first.width,
    height: first.height,
    tile: { width: pixels, height: 1 },
    passes: colourPasses(...pictures),
    alpha: first,
    inputBytes: second ? SECOND + pixels : pixels,
    fill(memory, tile, channel) {
      readBox(first, channel, tile, memory, FIRST);
      if (second) readBox(second, channel, tile, memory, SECOND);
    },
    programs: [program('saturate', 'Saturated'), program('wrap', 'Wrapped')],
    scalar: scalarSum(pixels, amount),
    lanes: unsigned(8),
  };
}

const machines: MachineId[] = ['x86', ...ALL_PLX, 'oh'];

export const BRIGHTEN: Kernel = {
  summary:
    'Adds the same amount to every byte. A wrapped sum turns dark exactly where it should be brightest.',
  machines,
  plan: ({ machine, picture, brightness }, cache) =>
    planFor(machine, [{ title: 'Before', picture: cache.get(picture) }], brightness),
};

export const BLEND: Kernel = {
  summary: 'Adds two pictures, as a double exposure does. Saturation keeps the brightest parts white.',
  machines,
  plan({ machine, picture, second }, cache) {
    const first = cache.get(picture);
    return planFor(machine, [
      { title: 'First', picture: first },
      { title: 'Second', picture: cache.stretched(second, first) },
    ]);
  },
};
