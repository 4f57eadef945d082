/** A problem that has sentences before or after its code, such as "Assume x5 = 3. What is x7 after these instructions?". */

const SENTENCE = /^\s*(?:\d[\d.]*\)? +)?\p{Lu}\p{Ll}+,? [^;{}]*$/u;
const STATED_VALUE =
  /\b([a-z]\w*) ?(?:=|holds|contains|has the value) ?(-?(?:0x[\da-f]+|0b[01]+|\d+))\b(?!\.\d| ?[-+*/])/gi;

/** `Mov eax, 5` also starts with a capital, but a sentence has several words with only spaces between them. */
function isSentence(line: string): boolean {
  const hasWordsInARow = /\b[a-z]{2,} [a-z]{2,} [a-z]{2,}\b/i.test(line) || /[.?:]\s*$/.test(line);
  return SENTENCE.test(line) && !/#|\/\//.test(line) && hasWordsInARow;
}

export interface WordedCode {
  code: string;
  /** The whole text, with a mark before each sentence that makes it a comment. */
  commented: (mark: string) => string;
  /** The starting values that the sentences give, such as `x5 = 3`. */
  values: string[];
}

export function wordedCodeIn(text: string): WordedCode | undefined {
  const lines = text.split(/\r?\n/);
  const isCode = (line: string) => line.trim() !== '' && !isSentence(line);
  const [first, last] = [lines.findIndex(isCode), lines.findLastIndex(isCode)];
  const isAround = (line: string, index: number) => (index < first || index > last) && line.trim() !== '';
  const sentences = lines.filter(isAround);
  if (first < 0 || sentences.length === 0) return undefined;
  return {
    code: lines.slice(first, last + 1).join('\n'),
    commented: (mark) =>
      lines.map((line, index) => (isAround(line, index) ? `${mark} ${line}` : line)).join('\n'),
    values: Array.from(sentences.join(' ').matchAll(STATED_VALUE), ([, name, value]) => `${name} = ${value}`),
  };
}
