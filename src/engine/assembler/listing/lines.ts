import type { Place } from '../../errors.ts';
import type { Work } from '../../turns.ts';
import { isReportDue } from '../../turns.ts';
import type { ListingSyntax } from './instructionSet.ts';

export interface Piece {
  text: string;
  place: Place;
  /** The user's own words, where `text` is a translation of them. */
  written?: string;
}

/** A label, a directive or an instruction. A line may hold several. `lacked` names a family that its operands show it to be of. */
export type Item =
  | ({ kind: 'label' } & Piece)
  | ({ kind: 'statement'; head: Piece; operands: Piece[]; lacked?: string } & Piece);

const LITERAL = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'`;
const LABEL = /^\s*("[^"]+"|[\w.$]+)\s*:(?!:)/;

/** Compiler Explorer prints C++ names as they are declared, such as `max(int, int):`. */
const DEMANGLED_LABEL = /^([^\s.][^"]*[)\]\w]):\s*$/;

const blanked = (text: string) => text.replace(/[^\r\n]/g, ' ');

/** Comments become spaces, so that everything keeps its place. */
function withoutComments(source: string, { comment, literal: quotes }: ListingSyntax): string {
  const pattern = new RegExp(
    `(${quotes?.source ?? LITERAL})|/\\*[^]*?(?:\\*/|$(?![^]))|(?:${comment.source}).*`,
    'gm',
  );
  return source.replace(pattern, (found, literal) => literal ?? blanked(found));
}

/** Splits at a character, except inside brackets and quotes. Gives each part's start. */
function splitAt(text: string, separator: string, marks: RegExp): [part: string, start: number][] {
  if (!text.includes(separator)) return [[text, 0]];
  const parts: [string, number][] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(marks)) {
    if ('([{'.includes(mark)) depth++;
    else if (')]}'.includes(mark)) depth--;
    else if (mark === separator && depth <= 0) {
      parts.push([text.slice(start, index), start]);
      start = index + 1;
    }
  }
  return [...parts, [text.slice(start), start]];
}

function itemsOfLine(text: string, line: number, lineOffset: number, marks: RegExp): Item[] {
  function piece(part: string, start: number): Piece {
    const trimmed = part.trim();
    const at = start + part.length - part.trimStart().length;
    return {
      text: trimmed,
      place: { line, column: at + 1, offset: lineOffset + at, length: trimmed.length },
    };
  }

  if (/[(<]|::/.test(text) && !LABEL.test(text)) {
    const [, name] = DEMANGLED_LABEL.exec(text) ?? [];
    if (name) return [{ kind: 'label', ...piece(name, 0) }];
  }

  return splitAt(text, ';', marks).flatMap(([whole, partStart]) => {
    const items: Item[] = [];
    let [rest, start] = [whole, partStart];
    for (let found = LABEL.exec(rest); found; found = LABEL.exec(rest)) {
      items.push({ kind: 'label', ...piece(found[1], start + rest.indexOf(found[1])) });
      [rest, start] = [rest.slice(found[0].length), start + found[0].length];
    }
    const [head] = /^\s*[^\s=]+/.exec(rest) ?? /^\s*\S+/.exec(rest) ?? [];
    if (!head) return items;
    const tail = rest.slice(head.length);
    const operands =
      tail.trim() === ''
        ? []
        : splitAt(tail, ',', marks).map(([part, at]) => piece(part, start + head.length + at));
    return [...items, { kind: 'statement', ...piece(rest, start), head: piece(head, start), operands }];
  });
}

export function* readItems(source: string, syntax: ListingSyntax): Work<Item[]> {
  const items: Item[] = [];
  const marks = new RegExp(`${syntax.literal?.source ?? LITERAL}|[()[\\]{},;]`, 'g');
  let line = 0;
  for (const { 1: text, index } of withoutComments(source, syntax).matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    if (isReportDue(++line)) yield { task: 'Reading', done: line, unit: 'line' };
    if (text.trim() !== '') for (const item of itemsOfLine(text, line, index, marks)) items.push(item);
  }
  return syntax.translate?.(items) ?? items;
}
