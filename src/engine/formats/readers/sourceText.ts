import { blankOut, toPlainText } from '../../text/plain.ts';

const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\n]*"/g;

/** What is left of a text to recognise it by: no comments, strings or directives, and one space or line end at a time. */
export function bareCode(text: string): string {
  const code = blankOut(toPlainText(text), COMMENT_OR_STRING).replace(/#(?!\().*/g, '');
  return code.replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' ')).trim();
}
