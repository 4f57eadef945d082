import type { Place } from '../errors.ts';
import { toPlainText } from '../text/plain.ts';
import { isReportDue, type Work } from '../turns.ts';
import type { Syntax } from './syntax.ts';

export interface Token extends Place {
  /** With a PDF's look-alike characters replaced. */
  text: string;
  /** Whether a comma, full stop or equals sign stands before it, and not just space. */
  isJoined: boolean;
}

/** The tokens of each line that has any. */
export function* tokenLines(
  source: string,
  { comment, word, separators, terminator }: Syntax,
): Work<Token[][]> {
  const pattern = new RegExp(`${word.source}|[^\\s${separators.replace(terminator ?? '', '')}]`, 'giu');
  const lines: Token[][] = [];
  let lineOffset = 0;
  const texts = toPlainText(source).split('\n');
  for (const [index, whole] of texts.entries()) {
    if (isReportDue(index))
      yield { task: 'Reading the program', done: index, unit: 'line', total: texts.length };
    const commentAt = whole.search(comment);
    const code = commentAt < 0 ? whole : whole.slice(0, commentAt);
    const listsData = separators.includes(terminator ?? '') && /^\s*\.data/i.test(code);
    let tokens: Token[] = [];
    let end = 0;
    for (const { 0: text, index: column } of code.matchAll(pattern)) {
      const isJoined = code.slice(end, column).trim() !== '';
      end = column + text.length;
      if (text === terminator) {
        // Where commas end instructions, they still part the bytes of a list.
        if (listsData) continue;
        if (tokens.length > 0) lines.push(tokens);
        tokens = [];
        continue;
      }
      tokens.push({
        text,
        isJoined,
        line: index + 1,
        column: column + 1,
        offset: lineOffset + column,
        length: text.length,
      });
    }
    if (tokens.length > 0) lines.push(tokens);
    lineOffset += whole.length + 1;
  }
  return lines;
}

export function spanOf(tokens: readonly Token[]): Place {
  const [{ line, column, offset }, last] = [tokens[0], tokens[tokens.length - 1]];
  return { line, column, offset, length: last.offset + last.length - offset };
}
