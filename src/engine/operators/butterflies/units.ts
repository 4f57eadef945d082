import { field, fromBits, lg, onesIn, rotateLeft, toBits } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber, eachBit, muxBus } from '../../circuits/cells.ts';
import type { Bus, Reading } from '../../circuits/circuit.ts';
import { decodeMask } from '../../networks/maskDecoder.ts';
import { passStages } from '../../networks/stage.ts';
import { flag } from '../lanewise.ts';
import { hexOf } from '../operands.ts';
import type { Operand, Unit } from '../unit.ts';
import { controlsByBit, distancesAt, type GateStage, maskDecoder, throughSwitches } from './gates.ts';
import { type ButterflyDesign, butterflyUnitId, GATE_WIDTHS } from './options.ts';

const DATA = 0x123456abcd1325b6n;
const MASK = 0x0ff0c3a5f00f6b95n;

const controlBits = (width: number) => (width / 2) * lg(width);
const asPattern =
  (bits: number): Reading =>
  () => ({ lanes: [{ from: 0, bits }], isSigned: false, isPattern: true });
const wholeWord = (bits: number) => ({ width: bits, lanes: () => [{ from: 0, bits }] });

function operand(name: Operand['name'], label: string, value: bigint, bits: number): Operand {
  return { name, label, defaultValue: hexOf(BigInt.asUintN(bits, value), bits), ...wholeWord(bits) };
}

const dataAndMask = (width: number) => [
  operand('a', 'a: the data', DATA, width),
  operand('b', 'b: the mask', MASK, width),
];

function common(design: ButterflyDesign, width: number) {
  return {
    id: butterflyUnitId(design, width),
    variant: `${width} bits`,
    format: { width, sizes: [] },
    defaultSize: width,
    signs: ['unsigned'],
  } satisfies Partial<Unit>;
}

/** Returns the last word, and shows those before it. */
function shownNetwork(c: Builder, data: Bus, stages: GateStage[], showsControls = true): Bus {
  const words = throughSwitches(c, data, stages);
  for (const [index, stage] of stages.entries()) {
    if (showsControls) c.rows.push({ name: `swaps at ${stage.distance}`, bits: controlsByBit(stage) });
    if (index < stages.length - 1) c.rows.push({ name: `after stage ${index + 1}`, bits: words[index] });
  }
  return words[words.length - 1];
}

const masked = (c: Builder, name: string, data: Bus, mask: Bus) =>
  c.unit(name, undefined, () => eachBit(c, data.length, (bit) => c.and(data[bit], mask[bit])));

function network(design: 'butterfly' | 'inverse-butterfly', width: number): Unit {
  const isInverse = design === 'inverse-butterfly';
  const distances = isInverse ? distancesAt(width) : distancesAt(width).reverse();
  const half = width / 2;
  const stageControls = <Bits extends Bus | Uint8Array>(bits: Bits, stage: number) =>
    bits.slice(stage * half, (stage + 1) * half) as Bits;
  return {
    ...common(design, width),
    title: isInverse ? 'Inverse butterfly network' : 'Butterfly network',
    summary: `Each switch is two multiplexers. The first stage can swap bits that are ${isInverse ? 'neighbours' : 'half a word apart'}, and each later stage ${isInverse ? 'doubles' : 'halves'} the distance.`,
    operands: [
      operand('a', 'a: the data', DATA, width),
      operand(
        'b',
        'The controls, with stage 1 at the right',
        (MASK << 128n) | (DATA << 64n) | MASK,
        controlBits(width),
      ),
    ],
    ports: `controls has ${half} bits for each stage, with the first stage and switch 0 lowest. A 1 swaps.`,
    clause: (_, a) => `permuting the bits of ${a}`,
    make(c) {
      const [data, controls] = [
        c.input('a', width, asPattern(width)),
        c.controls('controls', controlBits(width)),
      ];
      const stages = distances.map((distance, stage) => ({
        distance,
        controls: stageControls(controls, stage),
      }));
      c.output('y', shownNetwork(c, data, stages), asPattern(width));
    },
    testVectors({ a, b }) {
      const stages = distances.map((distance, stage) => ({
        wiring: 'exchange' as const,
        distance,
        swaps: stageControls(toBits(b, controlBits(width)), stage),
      }));
      return [
        { inputs: { a, controls: b }, expected: { y: fromBits(passStages(stages, [...toBits(a, width)])) } },
      ];
    },
  };
}

function decoder(width: number): Unit {
  return {
    ...common('mask-decoder', width),
    title: 'Mask decoder',
    summary:
      'It turns a mask into the controls of an inverse butterfly. A prefix counter counts the ones of the mask, and each count rotates a row of ones, with each bit complemented as it wraps (LROTC).',
    operands: [operand('a', 'a: the mask', MASK, width)],
    ports: `y has ${width / 2} controls for each stage of an inverse butterfly, with distance 1 and switch 0 lowest. A 1 swaps.`,
    clause: (_, a) => `decoding the mask ${a}`,
    make(c) {
      const stages = maskDecoder(c, c.input('a', width, asPattern(width)));
      const lanes = stages.map((_, stage) => ({ from: (stage * width) / 2, bits: width / 2 }));
      c.output(
        'y',
        stages.flatMap(({ controls }) => controls),
        () => ({ lanes, isSigned: false, isPattern: true }),
      );
    },
    testVectors: ({ a }) => [
      {
        inputs: { a },
        expected: { y: fromBits(decodeMask(toBits(a, width)).flatMap(({ swaps }) => [...swaps])) },
      },
    ],
  };
}

/** One bit at a time, as the instructions are defined. */
const extracted = (data: bigint, mask: bigint) =>
  fromBits(onesIn(mask).map((bit) => Number(field(data, bit, 1))));
const deposited = (data: bigint, mask: bigint) =>
  onesIn(mask).reduce((word, bit, index) => word | (field(data, index, 1) << BigInt(bit)), 0n);

function extractAndDeposit(width: number): Unit {
  return {
    ...common('pex-pdep', width),
    title: 'pex and pdep unit',
    summary:
      'One mask decoder serves two networks. pex masks the data and sends it through an inverse butterfly. pdep sends it through a butterfly, and then masks it.',
    ops: ['pex', 'pdep'].map((value) => ({ value, label: value })),
    operands: dataAndMask(width),
    ports: 'a is the data and b the mask. deposit is 0 for pex and 1 for pdep.',
    clause: ({ op }, a, b) =>
      `${op === 'pdep' ? 'depositing' : 'extracting'} the bits of ${a} under the mask ${b}`,
    make(c) {
      const [deposits, reading] = [c.control('deposit'), asPattern(width)];
      const [data, mask] = c.operands(width, reading);
      const stages = c.block('Mask decoder', () => maskDecoder(c, mask));
      for (const stage of stages)
        c.rows.push({ name: `swaps at ${stage.distance}`, bits: controlsByBit(stage) });
      const pass = (name: string, word: Bus, order: GateStage[]) =>
        c.unit(name, reading, () => throughSwitches(c, word, order)[order.length - 1]);
      const packed = pass('Inverse butterfly', masked(c, 'Mask before', data, mask), stages);
      const spread = masked(c, 'Mask after', pass('Butterfly', data, stages.toReversed()), mask);
      c.result('Choose', reading, () => muxBus(c, deposits, packed, spread));
    },
    testVectors: ({ a, b, op }) => [
      {
        inputs: { a, b, deposit: flag(op === 'pdep') },
        expected: { y: (op === 'pdep' ? deposited : extracted)(a, b) },
      },
    ],
  };
}

function extractAndRotate(width: number): Unit {
  return {
    ...common('bex', width),
    title: 'BEX unit',
    summary:
      'It packs the bits under a mask, and rotates them left, in one pass through an inverse butterfly. The rotation is only added to the counts in the mask decoder.',
    operands: [
      ...dataAndMask(width),
      { ...operand('c', 'c: the rotation', 2n, lg(width)), defaultValue: '2' },
    ],
    ports: 'a is the data, b the mask and c the rotation to the left. With c at 0 it is bex, which is pex.',
    clause: (_, a, b, c) => `packing ${a} under the mask ${b} and rotating by ${c}`,
    make(c) {
      const reading = asPattern(width);
      const [data, mask] = c.operands(width, reading);
      const rotation = c.input('c', lg(width), asNumber(lg(width)));
      const stages = c.block('Mask decoder', () => maskDecoder(c, mask, rotation));
      const kept = masked(c, 'Mask', data, mask);
      c.rows.push({ name: 'masked', bits: kept });
      c.result('Inverse butterfly', reading, () => shownNetwork(c, kept, stages, width <= 16));
    },
    testVectors: ({ a, b, c }) => [
      { inputs: { a, b, c }, expected: { y: rotateLeft(extracted(a, b), Number(c), width) } },
    ],
  };
}

export const BUTTERFLY_UNITS: Unit[][] = [
  (width: number) => network('butterfly', width),
  (width: number) => network('inverse-butterfly', width),
  decoder,
  extractAndDeposit,
  extractAndRotate,
].map((unitAt) => GATE_WIDTHS.map((width) => unitAt(width)));
