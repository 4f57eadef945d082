import type { Dice } from '../bits/dice.ts';
import { lg, range } from '../bits/word.ts';
import { attempt, BitloomError } from '../errors.ts';
import { NETWORKS, type NetworkId } from '../networks/networks.ts';
import { passStages, type StageShape, switchEntered } from '../networks/stage.ts';
import { pathByTag } from '../networks/trace/diagram.ts';
import { tagOf } from '../networks/trace/naming.ts';
import { traceStages } from '../networks/trace/trace.ts';
import type { NetworkTrace } from '../networks/trace/types.ts';
import { letterName } from '../permutation/format.ts';
import { listed } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import { letters, namingFor } from './rows.ts';
import type { Level } from './setup.ts';
import type { Exercise, Marking, NetworkSketch, SwitchPlace } from './types.ts';

const SIZES: Record<Level, [NetworkId, number]> = {
  1: ['butterfly', 8],
  2: ['omega', 8],
  3: ['butterfly', 16],
};
/** With few conflicts, a guess is unlikely to find one. */
const MOST_CONFLICTS = 2;

/** Each bit has one path, which it would take if it were alone. */
class Paths {
  readonly tracks: number[][];
  private readonly shapes: StageShape[];

  constructor(shapes: StageShape[], gather: number[]) {
    this.shapes = shapes;
    this.tracks = gather.map((_, bit) => pathByTag(shapes, gather.length, bit, gather.indexOf(bit)));
  }

  through({ stage, index }: SwitchPlace): number[] {
    const { tracks, shapes } = this;
    return range(tracks.length).filter(
      (bit) => switchEntered(shapes[stage], tracks.length, tracks[bit][stage]) === index,
    );
  }

  /** Two bits that need the same wire out of a switch. */
  clashAt(place: SwitchPlace): number[] | undefined {
    const bits = this.through(place);
    const exitOf = (bit: number) => this.tracks[bit][place.stage + 1];
    return bits
      .map((bit) => bits.filter((other) => exitOf(other) === exitOf(bit)))
      .find((sharing) => sharing.length > 1)
      ?.slice(0, 2);
  }

  get conflicts(): SwitchPlace[] {
    const places = this.shapes.flatMap((_, stage) =>
      range(this.tracks.length / 2).map((index) => ({ stage, index })),
    );
    return places.filter((place) => this.clashAt(place));
  }
}

function readPlace(answer: string, stages: number, switches: number): SwitchPlace {
  const numbers = (toPlainText(answer).match(/-?\d+/g) ?? []).map(Number);
  if (numbers.length !== 2) throw new BitloomError('Name a stage and a switch, like “stage 2, switch 0”.');
  const [stage, index] = numbers;
  if (stage < 1 || stage > stages) throw new BitloomError(`The stages run from 1 to ${stages}.`);
  if (index < 0 || index >= switches)
    throw new BitloomError(`A stage’s switches run from 0, on the right, to ${switches - 1}.`);
  return { stage: stage - 1, index };
}

/** The network with no switch set, and every bit waiting with its tag. */
function unsetTrace(
  title: string,
  shapes: StageShape[],
  gather: number[],
  chosen?: SwitchPlace,
): NetworkTrace {
  const stages = shapes.map((shape) => ({ ...shape, swaps: new Uint8Array(gather.length / 2) }));
  // An unset switch is not drawn as on, but a screen reader hears that the chosen one is.
  if (chosen) stages[chosen.stage].swaps[chosen.index] = 1;
  const trace = traceStages(title, stages, namingFor(gather, 'tags'), 1, gather);
  const sections = trace.diagram.sections.map((section) =>
    section.type === 'stage'
      ? { ...section, idle: undefined, setAt: section.setAt.map(() => Infinity) }
      : section,
  );
  const bits = trace.diagram.bits.map((bit) => ({ ...bit, track: bit.track.slice(0, 1) }));
  const steps = [{ sentence: 'Each bit carries its output’s number, in binary.', front: 0, settled: 0 }];
  return { ...trace, steps, words: trace.words.slice(0, 1), diagram: { ...trace.diagram, sections, bits } };
}

/** A permutation that would pass, with two of its outputs exchanged. */
function nearlyRoutable(shapes: StageShape[], width: number, dice: Dice): number[] {
  const gather = [
    ...passStages(
      shapes.map((shape) => ({ ...shape, swaps: dice.bits(width / 2) })),
      range(width),
    ),
  ];
  const [one, other] = dice.permutation(width);
  return gather.with(one, gather[other]).with(other, gather[one]);
}

/** Any switch at which two paths need the same wire is right, not only the first. */
export function conflictExercise(level: Level, dice: Dice): Exercise {
  const [network, width] = SIZES[level];
  const { name } = NETWORKS[network];
  const shapes = NETWORKS[network].shapes(width);
  const gather = dice.until(
    () => nearlyRoutable(shapes, width, dice),
    (made) => {
      const { conflicts } = new Paths(shapes, made);
      return (
        conflicts.length > 0 && conflicts.length <= MOST_CONFLICTS && (level === 1 || conflicts[0].stage > 0)
      );
    },
  );
  const paths = new Paths(shapes, gather);
  const [first] = paths.conflicts;
  const read = (answer: string) => readPlace(answer, shapes.length, width / 2);
  const tagged = (bit: number) => `${letterName(bit)} (${tagOf(gather.indexOf(bit), width)})`;
  const tagBitAt = (stage: number) => lg(shapes[stage].distance);

  const sketchOf = (chosen?: SwitchPlace, bits: number[] = []): NetworkSketch => ({
    kind: 'network',
    trace: unsetTrace(`${name} network, ${width} bits`, shapes, gather, chosen),
    isChoice: true,
    chosen,
    paths: bits.map((bit) => ({ bit, track: paths.tracks[bit] })),
  });

  function mark(answer: string): Marking {
    const place = read(answer);
    const clash = paths.clashAt(place);
    const bits = clash ?? paths.through(place);
    const [who, tagBit] = [listed(bits.map(tagged)), tagBitAt(place.stage)];
    const sketch = () => sketchOf(place, bits);
    if (clash)
      return {
        verdict: 'right',
        sentence: `${who} meet there, agree in tag bit ${tagBit}, and so need the same wire.`,
        sketch,
      };
    const reasons = [
      'No path goes through that switch.',
      `Only ${who} goes through that switch.`,
      `${who} meet there, but differ in tag bit ${tagBit}, so they leave by different wires.`,
    ];
    return { verdict: 'wrong', sentence: reasons[bits.length], sketch };
  }

  return {
    question: `This ${network} network cannot turn ${letters(range(width))} into ${letters(gather)}. Find a switch where two bits need the same wire. Each bit carries its output’s number, in binary.`,
    form: { kind: 'line', label: 'The switch, like “stage 2, switch 0”, counting from 0 on the right' },
    hints: [
      `Stage 1 reads bit ${tagBitAt(0)} of a tag, its leftmost: a 1 leaves by the switch’s left wire, and a 0 by its right. Each later stage reads the next bit.`,
      `There is a conflict in stage ${first.stage + 1}.`,
      `Follow ${tagged((paths.clashAt(first) as number[])[0])}.`,
    ],
    solution: `stage ${first.stage + 1}, switch ${first.index}`,
    sketch(answer) {
      const place = attempt('answer', () => read(answer));
      return sketchOf(place.ok ? place.value : undefined);
    },
    mark,
  };
}
