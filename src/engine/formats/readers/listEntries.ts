import { BitloomError, type Place, placeIn } from '../../errors.ts';
import { NAME_PATTERN, unquoted } from '../../subwords/formatList.ts';
import { quoted } from '../../text/phrases.ts';
import { toPlainText } from '../../text/plain.ts';

/** Cuts a list of fields into its entries, without yet asking what they mean. */

/** Two ends, as they were written. One number stands for both. */
export type Ends = [number, number];

export interface Entry {
  /** Absent for padding. */
  name?: string;
  /** The bits of the field's value that this entry holds: `imm[12|10:5]` has two. */
  slices?: Ends[];
  type?: string;
  /** Its place in the whole, where it states one. */
  position?: Ends;
  members?: string;
  constant?: string;
  place: () => Place;
}

const ENDS = String.raw`\d+(?: *(?::|\.\.|-) *\d+)?`;
const BETWEEN = /(?:[\s,;|]|(?:#|\/\/).*)*/y;
/** As a datasheet has it, at the start of a line: "31:26 opcode", "[7] enable" or "Bits 3-0: count". */
const LEADING = new RegExp(String.raw`(?:bits? +)?(?:\[(${ENDS})\]|(${ENDS})) *:? +(?=[\p{L}_"-])`, 'iuy');
const NAME = new RegExp(`${NAME_PATTERN}|-(?= *:)`, 'uy');
const SLICES = new RegExp(String.raw` *\[ *(${ENDS}(?: *[|,] *${ENDS})*) *\]`, 'y');
const TYPE = / *: *([\w.]+)(?: +bits?\b(?! *[:[@]))?/y;
const POSITION = new RegExp(` *@ *(${ENDS})`, 'y');
const MEMBERS = / *\{([^{}]*)\}/y;
const CONSTANT = / *= *([-+]?\w+)/y;
/** The words after a datasheet's field describe it. */
const DESCRIPTION = / +[\p{L}(-].*/uy;

function endsOf(text: string): Ends {
  const [first, second = first] = text.split(/\D+/).filter(Boolean).map(Number);
  return [first, second];
}

export function entriesIn(original: string): Entry[] {
  const text = toPlainText(original);
  let at = 0;
  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return undefined;
    at = pattern.lastIndex;
    return match[1] ?? match[2] ?? match[0];
  }
  function refuse(): never {
    const [word] = /^\S*/.exec(original.slice(at).trimStart()) as string[];
    const hint = word.startsWith('{')
      ? 'Close the enum with }.'
      : 'Write each field as name:bits, like r:5 g:6 b:5.';
    throw new BitloomError(`${quoted(word)} is not a field. ${hint}`, placeIn(original, at, word.length));
  }

  const entries: Entry[] = [];
  for (take(BETWEEN); at < text.length; take(BETWEEN)) {
    const start = at;
    const leading = take(LEADING);
    const nameStart = at;
    if (take(NAME) === undefined) refuse();
    // A name keeps the user's own characters.
    const name = original.slice(nameStart, at);
    const [slices, type, position, members, constant] = [SLICES, TYPE, POSITION, MEMBERS, CONSTANT].map(take);
    const [length, where] = [at - start, position ?? leading];
    if (leading) take(DESCRIPTION);
    entries.push({
      name: /^[_-]$/.test(name) ? undefined : unquoted(name),
      slices: slices?.split(/[|,]/).map(endsOf),
      position: where === undefined ? undefined : endsOf(where),
      ...{ type, members, constant },
      place: () => placeIn(original, start, length),
    });
  }
  return entries;
}
