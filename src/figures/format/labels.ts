import { text } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, type Label, READABLE_TEXT } from '../../drawing/shapes.ts';
import type { Rectangle } from '../data.ts';
import type { FieldBox } from './data.ts';

/** Fits a field's name and value in its box, in type that can be read. */

const LINE_HEIGHT = 1.15;

/** Breaks at spaces and before brackets where it can. What does not fit ends in an ellipsis. */
export function wrapped(words: string, columns: number, maxLines: number): string[] {
  const lines: string[] = [];
  let rest = [...words];
  while (rest.length > 0 && lines.length < maxLines && columns > 0) {
    const start = rest.slice(0, columns + 1);
    const pause = start.findLastIndex(
      (character, index) => index > 0 && (/[ [_]/.test(character) || start[index - 1] === '.'),
    );
    const hasRoomToBreak = rest.length - pause <= columns * (maxLines - lines.length - 1) + 1;
    const length = rest.length > columns && pause > 0 && hasRoomToBreak ? pause : columns;
    lines.push(rest.slice(0, length).join(''));
    rest = [...rest.slice(length).join('').trimStart()];
  }
  if (rest.length === 0) return lines;
  if (columns * lines.length < 2) return [];
  return lines.with(-1, `${[...lines[lines.length - 1]].slice(0, columns - 1).join('')}…`);
}

/** `text` is undefined for a box that has no value, and empty while its value has yet to come. */
type Contents = Pick<FieldBox, 'label' | 'text' | 'owner'>;

function oneLine({ label, text: value, owner }: Contents, columns: number): string | undefined {
  const choices = value
    ? owner
      ? [`${label}, ${owner} = ${value}`, `${owner} = ${value}`, label]
      : [`${label} = ${value}`, `${label}=${value}`, label, value]
    : [];
  return choices.find(({ length }) => length <= columns) ?? wrapped(label, columns, 1)[0];
}

/** Part of a number would read as another number, and the value of a whole field as that of its piece. */
function valueLine({ text: value, owner }: Contents, columns: number): string | undefined {
  if (!value || columns < 1) return undefined;
  if (owner)
    return [`${owner} = ${value}`, `${owner}=${value}`].find(({ length }) => length <= columns) ?? '…';
  return value.length > columns && /^[\d−]/.test(value) ? '…' : wrapped(value, columns, 1)[0];
}

export function boxLabels(box: Rectangle, contents: Contents, fill: Paint, magnification: number): Label[] {
  const least = READABLE_TEXT / Math.max(1, magnification);
  const room = box.width - 3;
  const columns = Math.floor(room / (least * CHARACTER_WIDTH));
  const lineCount = Math.floor((box.height + 1) / (least * LINE_HEIGHT));
  const sizeFor = (words: string, most: number) =>
    Math.max(least, Math.min(most, (room - 4) / (words.length * CHARACTER_WIDTH)));
  const [x, middle] = [box.left + box.width / 2, box.top + box.height / 2];
  const style = { fill, isMono: true };
  if (lineCount < 2) {
    const words = lineCount === 1 && oneLine(contents, columns);
    return words ? [text(x, middle, words, sizeFor(words, Math.min(14, box.height * 0.7)), style)] : [];
  }
  const name = columns < 5 ? contents.label.replace(/\[(.*)\]$/, ' $1') : contents.label;
  const valueSize = contents.text === undefined ? 0 : Math.max(least, Math.min(24, box.height * 0.34));
  const nameRoom = box.height - 2 - valueSize * LINE_HEIGHT;
  const lines = wrapped(name, columns, Math.max(1, Math.floor(nameRoom / (least * LINE_HEIGHT))));
  const size = lines.length === 1 ? sizeFor(name, Math.min(15, nameRoom * 0.62)) : least;
  const top = middle - (lines.length * size + valueSize) * (LINE_HEIGHT / 2);
  const labels = lines.map((line, index) =>
    text(x, top + (index + 0.5) * size * LINE_HEIGHT, line, size, style),
  );
  const value = valueLine(contents, columns);
  if (!value) return labels;
  const y = top + (lines.length * size + valueSize / 2) * LINE_HEIGHT;
  return [...labels, text(x, y, value, sizeFor(value, valueSize), { ...style, isBold: true })];
}
