import type { Code, Nodes, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { attempt } from '../errors.ts';
import { MAX_ITEMS, MAX_NAME_LENGTH } from '../exercises/ids.ts';
import { didYouMean } from '../text/nearest.ts';
import { quoted } from '../text/phrases.ts';
import { readExercise, readPicture, readQuestion } from './blocks.ts';
import { type Field, readFields } from './fieldText.ts';
import { whyTooLarge } from './limits.ts';
import { isShownImage, MAX_PARTS } from './options.ts';
import type { Lesson, LessonPicture, Part, Source } from './types.ts';

const BLOCKS = ['picture', 'question', 'exercise', 'notes'];
/** A line that only an exercise of the teacher's own has. */
const OF_EXERCISE = /^[\s>]*(?:solution *:|task *: *program\b)/m;

const lineOf = ({ position }: Nodes) => position?.start.line ?? 1;
const offsetsOf = ({ position }: Nodes): Source['offsets'] => [
  position?.start.offset ?? 0,
  position?.end.offset ?? 0,
];
const kindOf = (node: Nodes) => (node.type === 'code' ? (node.lang ?? '').toLowerCase() : '');
const joined = (before: string, after: string) => (before ? `${before}\n\n${after}` : after);
const isPictureLink = (url: string) => /^(?:[^#]*)#\/\w/.test(url);

function* nodesIn(node: Nodes): Generator<Nodes> {
  yield node;
  if ('children' in node) for (const child of node.children) yield* nodesIn(child);
}

const plainTextOf = (node: Nodes) =>
  Array.from(nodesIn(node), (each) => ('value' in each ? each.value : ''))
    .join('')
    .replace(/\s+/g, ' ');

/** Sorts a lesson's top-level nodes into parts. A mistake is noted, and the rest is still read. */
class LessonReader {
  readonly lesson: Lesson = { title: '', summary: '', notes: '', parts: [], problems: [], noteOffsets: [] };
  private readonly text: string;
  private exercises = 0;

  constructor(text: string) {
    this.text = text;
  }

  private report(line: number, message: string, isInExercise = false): void {
    this.lesson.problems.push({ line, message, ...(isInExercise && { isInExercise }) });
  }

  private startPart(title: string, line: number): Part {
    const part = { title, line, text: '', notes: '' };
    this.lesson.parts.push(part);
    return part;
  }

  /** A part shows one thing at a time, so what does not fit goes to a further part with the same title. */
  private partFor(line: number, fits: (part: Part) => boolean): Part {
    const last = this.lesson.parts.at(-1);
    return last && fits(last) ? last : this.startPart(last?.title ?? this.lesson.title, line);
  }

  private addPicture(picture: LessonPicture): void {
    const part = this.partFor(picture.line, (each) => !each.exercise && !(each.question ?? each).picture);
    (part.question ?? part).picture = picture;
  }

  private addText(node: RootContent): void {
    const markdown = this.text.slice(...offsetsOf(node));
    const { lesson } = this;
    if (lesson.parts.length === 0 && !lesson.summary && node.type === 'paragraph') {
      lesson.summary = markdown;
      return;
    }
    const part = this.partFor(lineOf(node), () => true);
    if (part.question) part.question.why = joined(part.question.why, markdown);
    else part.text = joined(part.text, markdown);
  }

  private addFields(kind: string, fields: Field[], source: Source): void {
    if (kind === 'picture') {
      this.addPicture(readPicture(fields, source));
    } else if (kind === 'question') {
      const question = readQuestion(fields, source);
      this.partFor(source.line, (part) => !part.question && !part.exercise).question = question;
    } else if (++this.exercises > MAX_ITEMS) {
      this.report(source.line, `A lesson has at most ${MAX_ITEMS} exercises.`, true);
    } else {
      const exercise = readExercise(fields, source);
      this.partFor(source.line, (part) => !part.question && !part.exercise && !part.picture).exercise =
        exercise;
    }
  }

  private addBlock(node: Code): void {
    const [kind, line, offsets] = [kindOf(node), lineOf(node), offsetsOf(node)];
    if (
      !/[\r\n]\s*(?:`{3,}|~{3,})\s*$/.test(
        this.text.slice(Math.max(offsets[0], offsets[1] - 200), offsets[1]),
      )
    ) {
      this.report(line, 'This block is never closed. End it with a line of three backticks.', true);
      return;
    }
    if (kind === 'notes') {
      const owner = this.lesson.parts.at(-1) ?? this.lesson;
      owner.notes = joined(owner.notes, node.value);
      this.lesson.noteOffsets.push(offsets);
      return;
    }
    const { problems } = attempt(kind, () => {
      const fields = readFields(node.value, line + 1);
      this.addFields(kind, fields, {
        line,
        offsets,
        lineOf: Object.fromEntries(fields.map((field) => [field.name, field.valueLine])),
      });
    });
    for (const problem of problems)
      this.report(problem.line ?? line, problem.message, kind === 'exercise' || OF_EXERCISE.test(node.value));
  }

  /** `![What it shows](#/networks?… "0 to 3")`, alone in its paragraph, is a short way to write a picture. */
  private addImage(node: RootContent): boolean {
    const [image, other] = node.type === 'paragraph' ? node.children : [];
    if (image?.type !== 'image' || other || !isPictureLink(image.url)) return false;
    const line = lineOf(node);
    const fields = Object.entries({ link: image.url, steps: image.title ?? '' }).map(([name, value]) => ({
      name,
      value,
      line,
      valueLine: line,
    }));
    const source = { line, offsets: offsetsOf(node), lineOf: { link: line, steps: line } };
    for (const { message } of attempt('picture', () => this.addFields('picture', fields, source)).problems)
      this.report(line, message);
    return true;
  }

  /** False for text that must not be shown, since it may hold a solution. */
  private checkText(top: RootContent): boolean {
    for (const node of nodesIn(top)) {
      const [kind, line] = [kindOf(node), lineOf(node)];
      if (node.type === 'image' && !isShownImage(node.url))
        this.report(
          line,
          'A lesson loads no image from a file or another site. Use a picture block, or an image written as a data: address.',
        );
      // Short names are those of languages, such as `c`, and are near to nothing on purpose.
      const slip = kind.length > 4 || kind === 'note' ? didYouMean(kind, BLOCKS) : '';
      if (BLOCKS.includes(kind))
        this.report(line, `A block must start at the left margin, outside any list or quotation.`, true);
      else if (slip) this.report(line, `There is no block called ${quoted(kind)}.${slip}`, true);
      else if ('value' in node && OF_EXERCISE.test(node.value))
        this.report(
          line,
          'This looks like an exercise. Put it between a line ```exercise and a line ```.',
          true,
        );
      else continue;
      return false;
    }
    return true;
  }

  /** Markdown lets a block that lacks its closing line take in the next block, which would then vanish. */
  private takesInAnother(node: Code): boolean {
    const [fence] = /^`{3,}/.exec(this.text.slice(...offsetsOf(node))) ?? [];
    const inner = node.value
      .split(/\r\n?|\n/)
      .findIndex((line) => BLOCKS.some((kind) => fence && line.trim() === fence + kind));
    if (inner < 0) return false;
    const line = lineOf(node);
    this.report(
      line,
      `This block is not closed before the next one, on line ${line + 1 + inner}. End it with a line of three backticks.`,
      true,
    );
    return true;
  }

  add(node: RootContent): void {
    const { lesson } = this;
    if (node.type === 'code' && this.takesInAnother(node)) return;
    if (node.type === 'heading' && node.depth <= 2) {
      const title = plainTextOf(node).slice(0, MAX_NAME_LENGTH);
      if (node.depth === 1 && !lesson.title && lesson.parts.length === 0) lesson.title = title;
      else if (this.checkText(node)) this.startPart(title, lineOf(node));
    } else if (node.type === 'code' && BLOCKS.includes(kindOf(node))) this.addBlock(node);
    else if (!this.addImage(node) && this.checkText(node)) this.addText(node);
  }
}

/** Never throws: each mistake is among the lesson's problems. Its links, and the fields of its own exercises, are checked apart. */
export function readLesson(text: string): Lesson {
  const reader = new LessonReader(text);
  const { lesson } = reader;
  const refusal = whyTooLarge(text);
  if (refusal) return { ...lesson, problems: [{ ...refusal, isInExercise: true }] };
  const { children } = fromMarkdown(text);
  for (const node of children) if (node.type !== 'definition') reader.add(node);
  // Each part is shown on its own, and may use any of the lesson's named links.
  const definitions = children
    .flatMap((node) => (node.type === 'definition' ? text.slice(...offsetsOf(node)) : []))
    .join('\n');
  for (const part of definitions ? lesson.parts : []) {
    part.text = joined(part.text, definitions);
    if (part.question) part.question.why = joined(part.question.why, definitions);
  }
  if (!lesson.title)
    lesson.problems.unshift({ line: 1, message: 'Start the lesson with its title, like “# Week 1”.' });
  const [extra] = lesson.parts.splice(MAX_PARTS);
  if (extra)
    lesson.problems.push({
      line: extra.line,
      message: `A lesson has at most ${MAX_PARTS} parts. Start another here.`,
      isInExercise: true,
    });
  return lesson;
}
