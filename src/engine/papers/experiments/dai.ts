import { Rng } from '../../bits/rng.ts';
import { fromBits, fromLanes, lg, range, toBits, toLanes } from '../../bits/word.ts';
import { compile } from '../../compiler/compile.ts';
import { butterflyUnitId } from '../../operators/butterflies/options.ts';
import type { Gather } from '../../permutation/permutation.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf } from '../experiment.ts';
import { builtUnit, programOf, ran, randomWord, times } from './measuring.ts';

/** The paper's baseline: each bit is masked, shifted and ORed into its word, with a mask made for it. */
export function bitByBit(gather: Gather, word: number) {
  const [inputs, outputs] = [1, 11].map((first) =>
    range(gather.length / word).map((index) => `r${first + index}`),
  );
  const lines = gather.flatMap((source, output) => {
    const [distance, result] = [(output % word) - (source % word), outputs[Math.floor(output / word)]];
    return [
      `li mask, ${1n << BigInt(source % word)}`,
      `and bit, ${inputs[Math.floor(source / word)]}, mask`,
      `${distance > 0 ? 'shl' : 'shr'} bit, bit, ${Math.abs(distance)}`,
      `or ${result}, ${result}, bit`,
    ];
  });
  return { source: [`.width ${word}`, ...lines].join('\n'), registers: {}, inputs, outputs };
}

export const DAI = experiment({
  paper: 'dai-2017',
  claim:
    'With bex and bex-rot, a permutation of several words takes about a tenth of the instructions, and one small unit does both.',
  printed:
    'About 10 times fewer instructions: at most 16 against 256, for two words of 32 bits. The unit has 5,270 NAND gates at 32 bits, and 9,820 at 64.',
  method:
    'A seeded permutation is compiled both ways, run, and compared with moving each bit. The BEX unit is built as gates.',
  untested: 'That the unit does not slow the processor’s clock needs a cell library at 65 nm.',
  controls: { words: numberOf('Words', [2, 3, 4, 8]), word: numberOf('Bits in a word', [32, 64]) },
  *run({ words, word }, verify) {
    const [rng, width] = [new Rng(1), words * word];
    const [gather, value] = [rng.permutation(width), randomWord(rng, width)];
    const [bits, parts] = [toBits(value, width), toLanes(value, width, word)];
    const programs = [
      { name: 'A bit at a time', ...bitByBit(gather, word) },
      { name: 'bex, bex-rot and grp', ...compile(gather, 'bex', { word }) },
    ];
    const [before, after] = yield* mapWork(
      programs,
      function* ({ name, source, registers, inputs, outputs }) {
        const data = Object.fromEntries(inputs.map((register, index) => [register, parts[index]]));
        const machine = yield* ran(name, 'perm', programOf([source], { ...registers, ...data }));
        const result = fromLanes(
          outputs.map((register) => machine.readNamed(register)),
          word,
        );
        verify(name, result, fromBits(gather.map((from) => bits[from])));
        return { name, value: machine.instructions };
      },
    );
    const designs = ['inverse-butterfly', 'mask-decoder', 'bex'] as const;
    const [network, decoder, unit] = yield* mapWork(designs, (design) =>
      builtUnit(butterflyUnitId(design, word), verify),
    );
    const plainUnit = network.gates + decoder.gates + word;
    return {
      measured: `${times(before.value / after.value)} fewer instructions: ${after.value} against ${before.value}. The rotation adds ${unit.gates - plainUnit} gates to a unit of ${plainUnit}.`,
      charts: [
        {
          title: 'Instructions',
          rows: [
            before,
            { ...after, isProposed: true, quoted: `at most ${(2 * words + lg(word) - 1) * words}` },
          ],
        },
        {
          title: 'Gates',
          rows: [
            { name: 'Inverse butterfly', value: network.gates },
            { name: 'With a mask and a decoder', value: plainUnit },
            {
              name: 'With the rotation too',
              value: unit.gates,
              isProposed: true,
              quoted: word === 32 ? '5,270' : '9,820',
            },
          ],
        },
      ],
      reason:
        'The gain falls as words are added, since each result word takes a piece of every input word. The paper’s gate counts are areas in NAND gates after synthesis, and we count a multiplexer or an XOR as one gate.',
    };
  },
});
