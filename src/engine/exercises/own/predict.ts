import type { Rng } from '../../bits/rng.ts';
import { field, onesIn, range, toLanes } from '../../bits/word.ts';
import { memoizeLast } from '../../cache.ts';
import { attempt, BitloomError, errorIn } from '../../errors.ts';
import { flowOf } from '../../machine/dataFlow.ts';
import { History } from '../../machine/history.ts';
import type { Input } from '../../machine/inputs.ts';
import { LaneFormats } from '../../machine/laneFormats.ts';
import type { LaneFormat } from '../../machine/typedValues.ts';
import { formatNumber, numberIn as numberInLane } from '../../subwords/arithmetic.ts';
import { counted, quoted, withCommas } from '../../text/phrases.ts';
import type { Exercise, Marking, Word, WordsAttempt } from '../types.ts';
import { namesIn, neededIn, numberIn, readField } from './fields.ts';
import { letteredWords, spelledResult } from './letters.ts';
import { readingsOf } from './numberAnswers.ts';
import type { OwnExercise } from './options.ts';
import { randomWord } from './randomValues.ts';
import { compiled, Harness, hexOf, inputName, isaIn, RESULT, type Shape, wordOf } from './running.ts';

const MAX_STEPS = 5000;
const TRIES = 20;

function runOn({ program }: Harness, inputs: Input[], after?: number): History {
  const history = new History(program, inputs, MAX_STEPS);
  history.extend(after ?? MAX_STEPS);
  const { end, totals, warnings } = history;
  if (end instanceof BitloomError)
    throw errorIn(
      'program',
      totals.steps < MAX_STEPS ? end.message : `The program must end within ${withCommas(MAX_STEPS)} steps.`,
      end,
    );
  if (warnings.length > 0)
    throw errorIn('program', `The result is undefined: ${warnings[0].message}`, warnings[0].place);
  if (after !== undefined && totals.steps < after)
    throw errorIn('after', `The program ends after ${counted(totals.steps, 'step')}.`);
  return history;
}

function variedRun(harness: Harness, free: Shape[], after: number | undefined, rng: Rng): [Input[], History] {
  if (free.length === 0) throw errorIn('free', 'Name the inputs that differ from student to student.');
  for (let tries = 1; ; tries++) {
    const values = free.map(({ bits, count }) => range(count).map(() => randomWord(bits, rng)));
    const inputs = harness.inputsWith(free, values);
    const { value, problems } = attempt('free', () => runOn(harness, inputs, after));
    if (value) return [inputs, value];
    if (tries === TRIES)
      throw errorIn('free', `With other values of these inputs, the program fails. ${problems[0].message}`);
  }
}

function readLetters(answer: string, count: number): string[] {
  const words = answer.trim().split(/[\s,]+/);
  const names = words.length === count ? words : [...words.join('')];
  if (names.length !== count)
    throw new BitloomError(`Write ${counted(count, 'lane')}, and not ${names.length}.`);
  return names.reverse();
}

/** The last instruction that wrote the asked register, with what it read. */
function lastWrite(harness: Harness, history: History, { name, isArray }: Shape): string {
  if (isArray || name === RESULT) return '';
  const { index } = harness.registerNamed(name);
  for (let step = history.totals.steps; step > 0; step--) {
    const { packet, executed } = history.record(step);
    if (executed.some(({ target }) => target.kind === 'register' && target.index === index))
      return ` It was last written by ${quoted(packet.statements[0].text)}, on line ${packet.statements[0].place.line}.`;
  }
  return ' No instruction has written it.';
}

type IntegerLanes = LaneFormat & { kind: 'signed' | 'unsigned' };

const MAX_LANES_IN_DECIMAL = 16;

/** If the inputs have typed lanes, the lanes of each register after some steps, as the Stepper shows them. */
function typedLanes(harness: Harness, history: History, inputs: Input[]) {
  const formats = memoizeLast(
    () => new LaneFormats(flowOf(history, 0, history.totals.steps), inputs, harness.program.source),
  );
  const hasTypes = inputs.some(({ format, letters }) => format && !letters);
  return ({ name, bits, isArray }: Shape, step: number): IntegerLanes | undefined => {
    const format = hasTypes && !isArray ? formats().at(harness.registerNamed(name), step) : undefined;
    const isInteger = format?.kind === 'signed' || format?.kind === 'unsigned';
    return isInteger && bits / format.bits <= MAX_LANES_IN_DECIMAL ? (format as IntegerLanes) : undefined;
  };
}

/** From lane 0. */
const laneTexts = (value: bigint, width: number, { bits, kind }: IntegerLanes) =>
  toLanes(value, width, bits).map((lane) => formatNumber(numberInLane(lane, bits, kind)));

export function ownPredict(own: OwnExercise, rng?: Rng): Exercise {
  const source = neededIn(own, 'program');
  const program = readField(own, 'program', () => compiled(own, source));
  const harness = readField(own, 'inputs', (text) => new Harness(program, text));
  const asked = readField(own, 'ask', () => harness.shapeOf(neededIn(own, 'ask').trim()));
  const free = readField(own, 'free', () => namesIn(own, 'free').map((name) => harness.shapeOf(name)));
  const after = numberIn(own, 'after', 1, MAX_STEPS);
  const [inputs, history] = rng
    ? variedRun(harness, free, after, rng)
    : [harness.inputs, runOn(harness, harness.inputs, after)];

  const numbers = harness.read(history.at(history.totals.steps), asked);
  const letters = asked.isArray ? undefined : spelledResult(history, harness.registerNamed(asked.name));
  const shapes = [
    ...new Set([...harness.given.map(inputName), ...(rng ? free : []).map(({ name }) => name)]),
  ].map((name) => harness.shapeOf(name));
  const lettered = letters ? letteredWords(inputs) : [];
  const lanesOf = typedLanes(harness, history, inputs);
  const lanes = letters ? undefined : lanesOf(asked, history.totals.steps);
  function givenWord(shape: Shape, values: bigint[]): Word {
    const own = lanes && lanesOf(shape, 0);
    return wordOf(shape, 'given', own ? laneTexts(values[0], shape.bits, own) : values);
  }
  const given = harness
    .valuesAtStart(shapes, inputs)
    .map(
      (values, at) => lettered.find(({ name }) => name === shapes[at].name) ?? givenWord(shapes[at], values),
    );
  const shown = (values: bigint[]) => (lanes ? laneTexts(values[0], asked.bits, lanes) : values);
  const expected: Word['elements'] = letters ?? shown(numbers);
  const isShownInHex = !lanes && (asked.isArray || asked.bits > 32);
  const readings = (answer: string): Word['elements'][] =>
    letters ? [readLetters(answer, letters.length)] : readingsOf(answer, asked, isShownInHex).map(shown);
  const attemptOf = (tried?: Word['elements'], wrong?: Word['wrong']): WordsAttempt => ({
    kind: 'words',
    caption: lanes && 'Lanes are in decimal, with lane 0 on the right',
    words: [...given, { ...wordOf(asked, 'answer', tried ?? expected.map(() => '?')), wrong }],
  });
  const solution = letters
    ? letters.toReversed().join(letters.every(({ length }) => length === 1) ? '' : ' ')
    : lanes
      ? expected.toReversed().join(' ')
      : numbers.map((element) => hexOf(element, asked.bits)).join(', ');

  const isRight = (tried: Word['elements']) => expected.every((value, at) => value === tried[at]);
  /** A right reading counts, so that no mark depends on a guess at the base. */
  const read = (answer: string) => readings(answer).find(isRight) ?? readings(answer)[0];

  function mark(answer: string): Marking {
    const tried = read(answer);
    const element = expected.findIndex((value, at) => value !== tried[at]);
    if (element < 0) return { verdict: 'right', sentence: `${asked.name} is ${solution}.` };
    const wrong = (fact: string, bit?: number): Marking => ({
      verdict: 'wrong',
      sentence: fact + lastWrite(harness, history, asked),
      attempt: () => attemptOf(tried, { element, bit }),
    });
    if (lanes && isRight(tried.toReversed()))
      return wrong(
        `These are the right lanes in the opposite order. Write lane ${expected.length - 1} first.`,
      );
    if (letters || lanes) {
      const yours = letters ? quoted(String(tried[element])) : tried[element];
      return wrong(`Lane ${element} of ${asked.name} holds ${expected[element]}, not ${yours}.`);
    }
    if (asked.isArray) return wrong(`${asked.name}[${element}] is ${hexOf(numbers[element], asked.bits)}.`);
    const [bit] = onesIn(numbers[0] ^ (tried[0] as bigint));
    const right = field(numbers[0], bit, 1);
    return wrong(`Bit ${bit} of ${asked.name} is ${right}, not ${1n - right}.`, bit);
  }

  const unit = isaIn(own) === 'c' ? 'step' : 'instruction';
  const when = after === undefined ? 'at the end' : `after ${counted(after, unit)}`;
  const subject =
    asked.name === RESULT ? 'What is the result of this code' : `What does ${asked.name} hold ${when}`;
  const numeric = asked.isArray
    ? `The ${counted(asked.count, 'element')} of ${asked.name}, from the first`
    : lanes
      ? `The ${expected.length} lanes of ${asked.name} from the left, or the whole word with 0x`
      : `${asked.name} as a number of ${asked.bits} bits, like 0xB4, or its lanes from the left`;
  return {
    question: `${subject}? The picture shows the inputs.`,
    listing: source,
    form: {
      kind: 'line',
      label: letters
        ? `The ${letters.length} lanes of ${asked.name} from the left, as letters, with 0 for a zero`
        : numeric,
    },
    hints: [],
    solution,
    attemptAt: (answer) => attemptOf(attempt('answer', () => readings(answer)[0]).value),
    mark,
  };
}
