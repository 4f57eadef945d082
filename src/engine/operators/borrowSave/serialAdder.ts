import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { eachBit, gated, held, mapWord } from '../../circuits/cells.ts';
import type { Bus, Reading, Word } from '../../circuits/circuit.ts';
import { type Format, LOSSLESS, Sizes } from '../sizes.ts';
import { addDigits, type Digits, extraDigits } from './adders.ts';
import { byBorrowChain } from './converters.ts';

export const SERIAL: Format = { width: 32, sizes: [8, 10, 12, 16, 32] };
const CHUNK = 8;
const CHUNKS = SERIAL.width / CHUNK;

/** RS1 converts the sum a chunk at a time. RS2 has a converter for all of it. */
export type Resources = 'RS1' | 'RS2';

export const chunksIn = (size: number) => Math.ceil(size / CHUNK);

/** The cycle, counting `start`'s as the first, in which `done` is 1. */
export const cyclesFor = (size: number, resources: Resources) =>
  chunksIn(size) + (resources === 'RS1' ? 3 : 1);

/** One addition of any size on an adder of eight digits. Hold `size` and `is_signed` until `done`. */
export function serialAdder(c: Builder, resources: Resources): void {
  const sizes = new Sizes(c, SERIAL);
  const [isSigned, start] = [c.control('is_signed'), c.control('start')];
  const firstLane =
    (extra: number): Reading =>
    (probe) => {
      const { lanes, isSigned: hasSign } = sizes.reading(undefined, isSigned)(probe);
      return { lanes: [{ from: 0, bits: lanes[0].bits + extra }], isSigned: hasSign };
    };
  const operands = c.operands(SERIAL.width, firstLane(0));

  // State k adds chunk k, and converts the one before. The one after the last is done.
  const { adding, isLast, done } = c.controlBlock('States', () => {
    const states = [...c.delayed([start])];
    for (const chunk of range(CHUNKS - 1))
      states.push(...c.delayed([sizes.only(states[chunk], (size) => chunksIn(size) > chunk + 1)]));
    const isEnd = c.any(
      states.map((state, chunk) => sizes.only(state, (size) => chunksIn(size) === chunk + 1)),
    );
    c.label('adding', states);
    return {
      adding: states,
      isLast: isEnd,
      done: resources === 'RS1' ? c.delayed(c.delayed([isEnd]))[0] : isEnd,
    };
  });

  const [x, y] = operands.map((bus, index) =>
    c.unit(`Convert and hold ${'ab'[index]}`, firstLane(0), () => {
      const bits = eachBit(c, bus.length, (bit) => sizes.only(bus[bit], (size) => bit < size));
      const minus = eachBit(c, bus.length, (bit) =>
        c.all([bus[bit], isSigned, sizes.when((size) => bit === size - 1)]),
      );
      return mapWord({ bits, minus }, (plane) => held(c, plane, start));
    }),
  );
  const isAdding = c.any(adding);
  const chunkOf = (word: Word, name: string) =>
    c.unit(
      `Chunk of ${name}`,
      undefined,
      () =>
        mapWord(word, (bus) =>
          eachBit(c, CHUNK, (bit) =>
            c.any(adding.map((state, chunk) => c.and(state, bus[CHUNK * chunk + bit]))),
          ),
        ),
      { enable: isAdding },
    ) as Digits;
  const chunks = [chunkOf(x, 'a'), chunkOf(y, 'b')];
  const sum = c.unit(
    'Adder of 8 digits',
    undefined,
    () => {
      const [p, u] = c.register(2);
      const { sum: digits, transfers } = addDigits(c, chunks[0], chunks[1], [], { p, u });
      const [last, goesOn] = [transfers[CHUNK - 1], c.not(isLast)];
      c.feed([p, u], gated(c, [last.p, last.u], goesOn));
      const ninth = extraDigits(c, [last]);
      return {
        bits: [...digits.bits, c.and(ninth.bits[0], isLast)],
        minus: [...digits.minus, c.and(ninth.minus[0], isLast)],
      };
    },
    { enable: isAdding },
  );

  /** A chunk's ninth place is the next chunk's first, which overwrites it. */
  const placed = (bus: Bus, states: Bus, isCurrent = false) =>
    range(SERIAL.width + 1).map((place) => {
      const owners = range(CHUNKS).filter((chunk) => place >= CHUNK * chunk && place <= CHUNK * (chunk + 1));
      const register = c.register(1);
      const next = owners.reduce(
        (kept, chunk) => c.mux(states[chunk], kept, bus[place - CHUNK * chunk]),
        register[0],
      );
      c.feed(register, [next]);
      return isCurrent ? next : register[0];
    });

  function convertedByChunks(): Bus {
    const waiting = c.unit('Sum register', undefined, () => mapWord(sum, (bus) => c.delayed(bus))) as Digits;
    const converting = c.controlBlock('Later states', () => c.label('converting', c.delayed(adding)));
    const bits = c.unit(
      'Converter of 9 digits',
      undefined,
      () => {
        const borrow = c.register(1);
        const first = c.and(borrow[0], c.not(converting[0]));
        const { sum: converted, carriesOut } = byBorrowChain(c, waiting, [], first);
        c.feed(borrow, [carriesOut[CHUNK - 1]]);
        return converted;
      },
      { enable: c.any(converting) },
    );
    return c.unit('Result register', undefined, () => placed(bits, converting));
  }
  function convertedWhole(): Bus {
    const digits = c.unit('Sum register', undefined, () =>
      mapWord(sum, (bus) => placed(bus, adding, true)),
    ) as Digits;
    return c.unit('Converter of 33 digits', undefined, () => byBorrowChain(c, digits).sum, { enable: done });
  }
  const whole = resources === 'RS1' ? convertedByChunks() : convertedWhole();
  const result = c.unit(
    'Output',
    firstLane(1),
    () => whole.map((net, bit) => c.all([net, done, sizes.when((size) => bit < LOSSLESS(size))])),
    { enable: done },
  );
  c.output('y', result, firstLane(1));
  c.output('done', [done]);
}
