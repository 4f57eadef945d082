import { BitloomError } from '../errors.ts';
import { KINDS, type Kind, type Level, MAX_EXERCISE_SEED, MAX_POINTS } from '../exercises/ids.ts';
import { type OwnExercise, withoutUnused } from '../exercises/own/options.ts';
import { didYouMean } from '../text/nearest.ts';
import { eitherOf, listed, quoted, withCommas } from '../text/phrases.ts';
import { type Field, writeBlock } from './fieldText.ts';
import { END } from './options.ts';
import { type LessonExercise, type LessonPicture, type Question, SIDE_PARTS, type Source } from './types.ts';

/** The blocks that a lesson adds to Markdown. A mistake throws, with its line. */

const mistakeAt = ({ line }: { line: number }, message: string) => new BitloomError(message, { line });

function recordOf(fields: Field[]): Record<string, string> {
  const repeated = fields.find(({ name }, index) => fields.findIndex((other) => other.name === name) < index);
  if (repeated) throw mistakeAt(repeated, `${quoted(repeated.name)} is given twice.`);
  return Object.fromEntries(fields.map(({ name, value }) => [name, value]));
}

function checkKnown(fields: Field[], known: string[]): void {
  const stray = fields.find(({ name }) => !known.includes(name));
  if (!stray) return;
  const advice = didYouMean(stray.name, known) || ` It has ${listed(known)}.`;
  throw mistakeAt(stray, `This block has no field ${quoted(stray.name)}.${advice}`);
}

function readSteps(text: string, line: number): [number, number] {
  const [, ...ends] =
    /^(?:steps? +)?(\d{1,8}|end)(?: *(?:to|[-–]|\.\.) *(\d{1,8}|end))?$/i.exec(text.trim()) ?? [];
  const [from, to = from] = ends
    .filter(Boolean)
    .map((end) => (/\d/.test(end) ? Math.min(END, Number(end)) : END));
  if (from <= to) return [from, to];
  throw mistakeAt(
    { line },
    `${quoted(text)} is not a range of steps. Write it like “3”, “2 to 5” or “0 to end”.`,
  );
}

export function stepsText([from, to]: [number, number]): string {
  const [first, last] = [from, to].map((step) => (step === END ? 'end' : String(step)));
  return from === to ? first : `${first} to ${last}`;
}

export function readPicture(all: Field[], source: Source): LessonPicture {
  const { link, steps, shows, panels, evidence, ...fields } = recordOf(all);
  if (!link)
    throw mistakeAt(source, 'A picture needs its link, like “link: #/networks?v=2&network=omega&end”.');
  const sideParts = shows
    ?.split(/[\s,]+/)
    .filter((part) => part && part !== 'none') as LessonPicture['shows'];
  if (sideParts?.some((part) => !SIDE_PARTS.includes(part)))
    throw mistakeAt(
      { line: source.lineOf.shows },
      `“shows” lists any of ${listed(SIDE_PARTS)}, or is “none”.`,
    );
  return {
    ...{ ...source, link, fields, evidence, shows: sideParts, panels: panels?.split('\n') },
    steps: steps ? readSteps(steps, source.lineOf.steps) : undefined,
  };
}

export function readQuestion(fields: Field[], source: Source): Question {
  checkKnown(fields, ['ask', 'right', 'wrong']);
  const valuesOf = (...names: string[]) =>
    fields.filter(({ name }) => names.includes(name)).map(({ value }) => value);
  const [[ask, again], choices, answers] = [valuesOf('ask'), valuesOf('right', 'wrong'), valuesOf('right')];
  if (!ask || again !== undefined)
    throw mistakeAt(source, 'A question needs one line that starts with “ask:”.');
  if (answers.length === 0 || choices.length < 2 || choices.includes(''))
    throw mistakeAt(
      source,
      'A question needs two choices or more. Start each with “right:” or “wrong:”, and have at least one right.',
    );
  if (new Set(choices).size < choices.length)
    throw mistakeAt(source, 'Two choices of this question are the same.');
  return { line: source.line, endLine: fields[fields.length - 1].line, ask, choices, answers, why: '' };
}

export function readExercise(all: Field[], source: Source): LessonExercise {
  const { points: _, ...fields } = recordOf(all);
  function numberIn(name: string, min: number, max: number): number {
    const field = all.find((each) => each.name === name);
    if (!field) return 1;
    if (/^\d+$/.test(field.value) && Number(field.value) >= min && Number(field.value) <= max)
      return Number(field.value);
    throw mistakeAt(field, `“${name}” is a whole number from ${min} to ${withCommas(max)}.`);
  }
  const points = numberIn('points', 0, MAX_POINTS);
  if (fields.task !== undefined) return { ...source, id: { own: fields }, drawing: 'textbook', points };
  const { kind, drawing = 'textbook' } = fields;
  if (kind === undefined)
    throw mistakeAt(source, 'An exercise needs a “task”, or a “kind” if it is one that Bitloom generates.');
  checkKnown(all, ['kind', 'level', 'seed', 'drawing', 'points']);
  if (!KINDS.includes(kind as Kind))
    throw mistakeAt({ line: source.lineOf.kind }, `The kind is ${eitherOf(KINDS)}, not ${quoted(kind)}.`);
  if (drawing !== 'textbook' && drawing !== 'register')
    throw mistakeAt({ line: source.lineOf.drawing }, 'The drawing is textbook or register.');
  const id = {
    kind: kind as Kind,
    level: numberIn('level', 1, 3) as Level,
    seed: numberIn('seed', 0, MAX_EXERCISE_SEED),
  };
  return { ...source, id, drawing, points };
}

export function ownExerciseBlock(own: OwnExercise, points = 1): string {
  const { task, prompt = '', ...rest } = withoutUnused(own);
  return writeBlock('exercise', Object.entries({ task, prompt, points: String(points), ...rest }));
}
