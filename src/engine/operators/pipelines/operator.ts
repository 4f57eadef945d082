import type { Builder } from '../../circuits/builder.ts';
import { asNumber, equals, gated, mapWord, muxBus, muxWord } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net, type Reading, type Word } from '../../circuits/circuit.ts';
import { halfOf } from '../multipliers/gates.ts';
import { DOUBLE, LOSSLESS, MULTIMEDIA, NARROW, Sizes, type Stride } from '../sizes.ts';
import { ACCUMULATOR_BITS, accumulator, nextStage, stageRegister, wholeToBinary } from './gates.ts';
import type { NumberSystem } from './numberSystem.ts';
import { convertedOperands } from './numberSystem.ts';
import { controlWordOf, OPCODE_BITS, type Opcode } from './opcodes.ts';

const SUM_BITS = 33;

function decoded(c: Builder, opcodes: readonly Opcode[], opcode: Bus) {
  const matches = opcodes.map((_, number) => equals(c, opcode, number));
  const when = (holds: (op: Opcode) => unknown) =>
    c.any(matches.filter((_, number) => holds(opcodes[number])));
  const signal = (name: keyof ReturnType<typeof controlWordOf>, width = 1) =>
    [0, 1].slice(0, width).map((bit) =>
      c.named(
        width > 1 ? `${name}[${bit}]` : name,
        when((op) => (controlWordOf(op)[name] >> bit) & 1),
      ),
    );
  const [add, S, U, H] = (['add', 'S', 'U', 'H'] as const).flatMap((name) => signal(name));
  const [M3, M4] = [signal('M3', 2), signal('M4', 2)];
  return {
    add,
    S,
    U,
    H,
    sumsProducts: M3[0],
    sumsSigned: M3[1],
    isNarrowed: M4[0],
    m4High: M4[1],
    isSigned: when(({ isSigned }) => isSigned),
    usesB: when(({ path, ignoresB }) => path === 'signed' && !ignoresB),
    onSigned: when(({ path }) => path === 'signed'),
    onUnsigned: when(({ path }) => path === 'unsigned'),
    onProduct: when(({ path }) => path === 'product'),
    accumulates: when(({ accumulates }) => accumulates),
    signedMayBeNegative: when(({ path, isAbsolute }) => path === 'signed' && !isAbsolute),
    mayBeNegative: when(({ path, isSigned, isAbsolute }) =>
      path === 'product' ? isSigned : path === 'signed' && !isAbsolute,
    ),
  };
}

type Controls = ReturnType<typeof decoded> & { clears: Net; halves: Net };
type Paths = Record<'signed' | 'unsigned' | 'product', Word>;

/** A unit that is not in use is given zeros, so that its gates do not toggle. */
function firstStage(
  c: Builder,
  system: NumberSystem,
  sizes: Sizes,
  controls: Controls,
  a: Word,
  b: Word,
): Paths {
  const { add, S, U, isSigned, usesB, onSigned, onUnsigned, onProduct, signedMayBeNegative } = controls;
  const [onSum, onDifference, sub] = c.controlBlock('Enables', () => [
    c.and(onUnsigned, U),
    c.and(onUnsigned, c.not(U)),
    c.not(add),
  ]);
  function unit(
    name: string,
    reading: Reading,
    enable: Net,
    make: (x: Word, y: Word) => Word,
    enablesB = enable,
  ): Word {
    const operand = (word: Word, title: string, gate: Net) =>
      c.block(`Enable ${title}`, () => mapWord(word, (bus) => gated(c, bus, gate)));
    return c.unit(name, reading, () => make(operand(a, 'a', enable), operand(b, 'b', enablesB)), { enable });
  }
  const wide = sizes.reading(LOSSLESS);
  const sum = unit(
    'a ± b',
    sizes.reading(LOSSLESS, HIGH),
    onSigned,
    (x, y) => system.add(c, sizes, x, y, sub, HIGH),
    usesB,
  );
  const absolute = c.unit('ABS', wide, () => system.absolute(c, sizes, sum), { enable: S });
  const signed = c.unit(
    'Mux S',
    sizes.reading(LOSSLESS, signedMayBeNegative),
    () => muxWord(c, S, sum, absolute),
    { enable: onSigned },
  );
  const difference = unit('|a − b|', wide, onDifference, (x, y) => {
    const narrow = system.difference(c, sizes, x, y);
    return c.block('Widen', () => mapWord(narrow, (bus) => sizes.moved(bus, NARROW, LOSSLESS)));
  });
  const plainSum = unit('a + b', wide, onSum, (x, y) => system.add(c, sizes, x, y, LOW, LOW));
  const unsigned = c.unit('Mux U', wide, () => muxWord(c, U, difference, plainSum), {
    enable: onUnsigned,
  });
  const product = unit('a × b', sizes.reading(DOUBLE, isSigned), onProduct, (x, y) =>
    system.multiply(c, sizes, x, y, isSigned),
  );
  return { signed, unsigned, product };
}

function secondStage(c: Builder, system: NumberSystem, sizes: Sizes, controls: Controls, paths: Paths) {
  const { H, sumsProducts, sumsSigned, isSigned, mayBeNegative, accumulates, halves } = controls;
  const ways = {
    signed: { stride: LOSSLESS, isOn: controls.onSigned, sign: controls.signedMayBeNegative },
    unsigned: { stride: LOSSLESS, isOn: controls.onUnsigned, sign: LOW },
    product: { stride: DOUBLE, isOn: controls.onProduct, sign: isSigned },
  };
  function onPath(name: keyof Paths, keep: (bus: Bus, stride: Stride) => Bus) {
    const { stride, isOn, sign } = ways[name];
    const [isSumming, isKeeping] = c.controlBlock(`Enables for ${name}`, () => [
      c.and(isOn, accumulates),
      c.and(isOn, c.not(accumulates)),
    ]);
    const word = stageRegister(c, `Register, ${name}`, paths[name], sizes.reading(stride, sign), isOn);
    const sum = c.unit(
      `Σ ${name}`,
      asNumber(SUM_BITS, sign),
      () => system.sumOfLanes(c, sizes, word, stride, sign, SUM_BITS),
      { enable: isSumming },
    );
    const keepBits = () =>
      keep(
        c.block('To binary', () => system.toBinary(c, sizes, word, stride)),
        stride,
      );
    const lanes = c.unit(
      name === 'product' ? 'Extractor' : `Narrow ${name}`,
      sizes.reading(NARROW, sign),
      keepBits,
      { enable: isKeeping },
    );
    return { sum, lanes };
  }
  const narrowed = (bus: Bus) => {
    const wrapped = c.block('Without the top bit', () => sizes.moved(bus, LOSSLESS, NARROW));
    const halved = c.block('Without the bottom bit', () => sizes.moved(bus, LOSSLESS, NARROW, () => 1));
    return c.block('Choose', () => muxBus(c, halves, wrapped, halved));
  };
  const [signed, unsigned] = [onPath('signed', narrowed), onPath('unsigned', narrowed)];
  const product = onPath('product', (bus) => halfOf(c, sizes, bus, H));
  const choose = () =>
    muxWord(c, sumsSigned, muxWord(c, sumsProducts, unsigned.sum, product.sum), signed.sum);
  const sum = c.unit(
    'Mux M3',
    asNumber(SUM_BITS, mayBeNegative),
    () => mapWord(choose(), (bus) => gated(c, bus, accumulates)),
    { enable: accumulates },
  );
  return { sum, lanes: [product.lanes, signed.lanes, unsigned.lanes] };
}

/** Three stages. The opcode and the size travel with their word, so both may change in any cycle. */
export function reconfigurableOperator(c: Builder, system: NumberSystem, opcodes: readonly Opcode[]): void {
  const sizes = new Sizes(c, MULTIMEDIA);
  const opcode = c.controls('opcode', OPCODE_BITS);
  const [clears, halves] = [c.control('clear'), c.control('halve')];
  const first = {
    ...c.controlBlock('Opcode decoder', () => decoded(c, opcodes, opcode)),
    clears,
    halves,
  };
  const [a, b] = convertedOperands(c, system, sizes, first.isSigned);
  const paths = firstStage(c, system, sizes, first, a, b);

  const [secondSizes, second] = nextStage(c, 2, sizes, first);
  const { sum, lanes } = secondStage(c, system, secondSizes, second, paths);

  const [thirdSizes, third] = nextStage(c, 3, secondSizes, second);
  const { accumulates, mayBeNegative, isNarrowed, m4High } = third;
  const addend = stageRegister(c, 'Register, sum', sum, asNumber(SUM_BITS, mayBeNegative), accumulates);
  const { next } = accumulator(c, system, {
    addend,
    isSigned: mayBeNegative,
    clears: third.clears,
    enable: accumulates,
  });
  const total = wholeToBinary(c, system, next, mayBeNegative);

  const isBusy = c.controlBlock('Busy', () => c.any([third.onSigned, third.onUnsigned, third.onProduct]));
  function readingBy(
    stage: Sizes,
    controls: Pick<Controls, 'isNarrowed' | 'm4High' | 'mayBeNegative'>,
  ): Reading {
    const [whole, inLanes] = [
      asNumber(ACCUMULATOR_BITS, HIGH),
      stage.reading(NARROW, controls.mayBeNegative),
    ];
    return (probe) => (probe(controls.m4High) && !probe(controls.isNarrowed) ? whole : inLanes)(probe);
  }
  const selectOutput = () => {
    const [halfProducts, signed, unsigned] = c.block('Registers', () => lanes.map((bus) => c.delayed(bus)));
    return c.block('Choose', () =>
      muxBus(c, isNarrowed, muxBus(c, m4High, halfProducts, total), muxBus(c, m4High, signed, unsigned)),
    );
  };
  const result = c.unit('Mux M4', readingBy(thirdSizes, third), selectOutput, { enable: isBusy });

  const [lastSizes, last] = nextStage(c, 4, thirdSizes, { isNarrowed, m4High, mayBeNegative, isBusy });
  const reading = readingBy(lastSizes, last);
  c.output('y', stageRegister(c, 'Output register', { bits: result }, reading, last.isBusy), reading);
}
