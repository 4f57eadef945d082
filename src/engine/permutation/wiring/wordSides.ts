import { linesIn, type Span, spansIn } from './lexemes.ts';
import { roleOf } from './roles.ts';
import type { Context } from './types.ts';

/** Finds a word before and after: on the two sides of an arrow, or on two lines. */

export interface Sides {
  before: Span;
  after: Span;
  /** Whether an arrow or labels say that this is a word before and after. */
  isMarked: boolean;
  /** Set if the arrow points left, as that of an assignment does. */
  pointsLeft?: boolean;
  skipped: string[];
}

const BEFORE = /^(?:before|start|initial|given|have)/i;
const AFTER = /^(?:after|result|final|want|goal|becomes|permuted)/i;
const LABEL =
  /^[\s|]*(?:([\p{L} _]{1,30})[:=]|(before|after|in|out|input|output|from|to|old|new|source|result)\b(?= |,|\|))/iu;

function withoutLabel(line: Span): { label: string; rest: Span } {
  const [all = '', marked, bare] = LABEL.exec(line.text) ?? [];
  return {
    label: (marked ?? bare ?? '').trim(),
    rest: { text: line.text.slice(all.length), offset: line.offset + all.length },
  };
}

function isBefore(label: string): boolean | undefined {
  if (BEFORE.test(label) || AFTER.test(label)) return BEFORE.test(label);
  const role = roleOf(label);
  return role && role === 'source';
}

function aroundArrow({ body: { content } }: Context, arrow: Span): Sides | undefined {
  const end = arrow.offset + arrow.text.length;
  const above = linesIn(content.slice(0, arrow.offset));
  const below = linesIn(content.slice(end)).map(({ text, offset }) => ({ text, offset: offset + end }));
  if (above.length === 0 || below.length === 0) return undefined;
  const skipped = [...above.slice(0, -1), ...below.slice(1)].map(({ text }) => text);
  // "input -> output" above rows of numbers is a table's heading.
  if (below.slice(1).some(({ text }) => /\d/.test(text))) return undefined;
  const [left, right] = [above[above.length - 1], below[0]].map((line) => withoutLabel(line).rest);
  const pointsLeft = /[<←]/.test(arrow.text);
  const [before, after] = pointsLeft ? [right, left] : [left, right];
  return { before, after, isMarked: true, pointsLeft, skipped };
}

function onTwoLines({ body: { content } }: Context): Sides | undefined {
  // `in = abcd, out = dcba` has both on one line.
  const parted = content.replace(/[,;](?= {0,9}\p{L}{2,12} ?[:=])/gu, '\n');
  const lines = linesIn(parted).filter(({ text }) => /[\p{L}\d]/u.test(text));
  if (lines.length < 2 || lines.length > 3) return undefined;
  const [first, second] = lines.slice(-2).map(withoutLabel);
  const [isFirstBefore, isSecondBefore] = [first, second].map(({ label }) => isBefore(label));
  const isMarked = isFirstBefore !== undefined && isSecondBefore === !isFirstBefore;
  const [before, after] = isMarked && isSecondBefore ? [second.rest, first.rest] : [first.rest, second.rest];
  return { before, after, isMarked, skipped: lines.slice(0, -2).map(({ text }) => text) };
}

export function findSides(context: Context): Sides | undefined {
  const whole = { text: context.body.content, offset: 0 };
  const arrows = spansIn(whole, /(?<!<-{0,4})[-=]{1,2}>|[→←↓]|<-(?!-{0,3}>)/g);
  if (arrows.length > 0) return arrows.length === 1 ? aroundArrow(context, arrows[0]) : undefined;
  const words = spansIn(whole, /(?<=\S )(?:to|into|becomes)(?= \S)/g);
  const isOneLine = !context.body.content.trim().includes('\n');
  return isOneLine && words.length === 1 && !/\d/.test(whole.text)
    ? aroundArrow(context, words[0])
    : onTwoLines(context);
}
