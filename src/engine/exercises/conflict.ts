import type { Rng } from '../bits/rng.ts';
import { lg, range } from '../bits/word.ts';
import { attempt, BitloomError } from '../errors.ts';
import { NETWORKS, type NetworkId } from '../networks/networks.ts';
import { passStages, type StageShape, switchEntered } from '../networks/stage.ts';
import { pathByTag, tagOf } from '../networks/tagRouting.ts';
import type { SwitchPlace } from '../networks/topology.ts';
import { letterName } from '../permutation/format.ts';
import { listed } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import type { ExerciseDrawing, Level } from './ids.ts';
import { letters } from './letters.ts';
import { arrowOf, arrowsOf, requestsOf } from './requests.ts';
import type { Attempt, Exercise, Marking } from './types.ts';

const SIZES: Record<Level, [NetworkId, number]> = {
  1: ['butterfly', 8],
  2: ['omega', 8],
  3: ['butterfly', 16],
};
/** With few conflicts, a guess is unlikely to find one. */
const MAX_CONFLICTS = 2;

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
    throw new BitloomError(`A stage’s switches run from 0 to ${switches - 1}.`);
  return { stage: stage - 1, index };
}

/** A permutation that would pass, with two of its outputs exchanged. */
function nearlyRoutable(shapes: StageShape[], width: number, rng: Rng): number[] {
  const gather = [
    ...passStages(
      shapes.map((shape) => ({ ...shape, swaps: rng.bits(width / 2) })),
      range(width),
    ),
  ];
  const [one, other] = rng.permutation(width);
  return gather.with(one, gather[other]).with(other, gather[one]);
}

/** What an exercise says beside one drawing. */
interface Wording {
  question: string;
  label: string;
  rule: string;
  /** A bit or a message, with its tag. */
  nameOf: (source: number) => string;
  /** How a sentence ends about two that meet in a stage and clash, and about two that do not. */
  agree: (stage: number, source: number) => string;
  differ: (stage: number) => string;
}

function registerWording(network: NetworkId, gather: number[]): Wording {
  const width = gather.length;
  const tagBitAt = (stage: number) => lg(width) - 1 - stage;
  return {
    question: `This ${network} network cannot turn ${letters(range(width))} into ${letters(gather)}. Find a switch where two bits need the same wire. Each bit carries its output’s number, in binary.`,
    label: 'The switch, like “stage 2, switch 0”, counting from 0 on the right',
    rule: `Stage 1 reads bit ${tagBitAt(0)} of a tag, its leftmost: a 1 leaves by the switch’s left wire, and a 0 by its right. Each later stage reads the next bit.`,
    nameOf: (bit) => `${letterName(bit)} (${tagOf(gather.indexOf(bit), width)})`,
    agree: (stage) => `agree in tag bit ${tagBitAt(stage)}, and so need the same wire`,
    differ: (stage) => `differ in tag bit ${tagBitAt(stage)}, so they leave by different wires`,
  };
}

const ORDINALS = ['first', 'second', 'third', 'fourth'];

function textbookWording(network: NetworkId, gather: number[]): Wording {
  const requests = requestsOf(gather);
  const tagFrom = (source: number) => tagOf(requests[source][1], gather.length);
  return {
    question: `This ${network} network blocks ${arrowsOf(requests)}. Find a switch where two messages need the same output. Each carries its destination as a tag, in binary.`,
    label: 'The switch, like “stage 2, switch 0”, counting from 0 at the top',
    rule: 'Stage 1 reads the first bit of a tag: 0 leaves by the switch’s upper output, and 1 by its lower. Each later stage reads the next bit.',
    nameOf: (source) => `${arrowOf(requests[source])} (tag ${tagFrom(source)})`,
    agree(stage, source) {
      const digit = tagFrom(source)[stage];
      return `have ${digit} as the ${ORDINALS[stage]} bit of their tags, and so both need the ${digit === '0' ? 'upper' : 'lower'} output`;
    },
    differ: (stage) => `their tags differ in the ${ORDINALS[stage]} bit, so they leave by different outputs`,
  };
}

/** Any switch at which two paths need the same wire is right, not only the first. */
export function conflictExercise(level: Level, rng: Rng, drawing: ExerciseDrawing): Exercise {
  const [network, width] = SIZES[level];

  const shapes = NETWORKS[network].shapes(width);
  const gather = rng.until(
    () => nearlyRoutable(shapes, width, rng),
    (made) => {
      const { conflicts } = new Paths(shapes, made);
      return (
        conflicts.length > 0 && conflicts.length <= MAX_CONFLICTS && (level === 1 || conflicts[0].stage > 0)
      );
    },
  );
  const paths = new Paths(shapes, gather);
  const [first] = paths.conflicts;
  const read = (answer: string) => readPlace(answer, shapes.length, width / 2);
  const wording = (drawing === 'textbook' ? textbookWording : registerWording)(network, gather);

  const attemptOf = (chosen?: SwitchPlace, bits: number[] = []): Attempt => ({
    kind: 'conflict',
    network,
    gather,
    chosen,
    paths: bits.map((bit) => ({ bit, track: paths.tracks[bit] })),
  });

  function mark(answer: string): Marking {
    const place = read(answer);
    const clash = paths.clashAt(place);
    const bits = clash ?? paths.through(place);
    const who = listed(bits.map(wording.nameOf));
    const shown = () => attemptOf(place, bits);
    if (clash)
      return {
        verdict: 'right',
        sentence: `${who} meet there, ${wording.agree(place.stage, bits[0])}.`,
        attempt: shown,
      };
    const reasons = [
      'No path goes through that switch.',
      `Only ${who} goes through that switch.`,
      `${who} meet there, but ${wording.differ(place.stage)}.`,
    ];
    return { verdict: 'wrong', sentence: reasons[bits.length], attempt: shown };
  }

  return {
    question: wording.question,
    form: { kind: 'line', label: wording.label },
    hints: [
      wording.rule,
      `There is a conflict in stage ${first.stage + 1}.`,
      `Follow ${wording.nameOf((paths.clashAt(first) as number[])[0])}.`,
    ],
    solution: `stage ${first.stage + 1}, switch ${first.index}`,
    attemptAt(answer) {
      return attemptOf(attempt('answer', () => read(answer)).value);
    },
    mark,
  };
}
