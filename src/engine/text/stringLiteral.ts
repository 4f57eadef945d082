const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

/** The bytes of a string or a character, without its quotes. Text is in UTF-8. */
export function bytesOfLiteral(literal: string): number[] {
  return [...literal.slice(1, -1).matchAll(/\\([0-7]{1,3})|\\x([\da-f]+)|\\(.)|(.)/giu)].flatMap(
    ([, octal, hex, escaped, plain]) => {
      if (octal || hex) return Number.parseInt(octal ?? hex.slice(-2), octal ? 8 : 16) & 0xff;
      if (escaped) return ESCAPES[escaped] ?? escaped.charCodeAt(0);
      const percents = encodeURIComponent(plain.replace(/\p{Cs}/u, '\ufffd'))
        .split('%')
        .slice(1);
      return percents.length > 0
        ? percents.map((digits) => Number.parseInt(digits, 16))
        : plain.charCodeAt(0);
    },
  );
}
