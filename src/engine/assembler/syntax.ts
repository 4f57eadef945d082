/** The lexical rules, which the editor's highlighting shares. */
export interface Syntax {
  comment: RegExp;
  word: RegExp;
  /** Characters that only separate, and leave no token. */
  separators: string;
  /** A character that ends an instruction, as a line's end does. */
  terminator?: string;
}

export const DEFAULT_SYNTAX: Syntax = {
  // A `#` before a digit is a number's prefix, unless it starts the line.
  comment: /;|\/\/|^\s*#|#(?!-?\d)/,
  // A number, a dotted register such as `ar.b1`, or a name, which may have a dash inside, as in `bex-rot`.
  word: /#?-?\d\w*|(?:ar|pu)\.\w+|[a-z_]\w*(?:-[a-z]\w*)*/i,
  separators: ',.=',
};

export function syntaxIn({ syntax }: { syntax?: Partial<Syntax> }): Syntax {
  return { ...DEFAULT_SYNTAX, ...syntax };
}

/** Sets a directive in a program's text, replacing the line that has it or adding one at the top. */
export function withDirective(source: string, name: string, value: string | number): string {
  const existing = new RegExp(`^([ \\t]*\\.${name}[ \\t]+)[\\w-]*`, 'im');
  return existing.test(source) ? source.replace(existing, `$1${value}`) : `.${name} ${value}\n${source}`;
}
