import type { Item, Piece } from '../../../assembler/listing/lines.ts';
import type { ListedStatement } from '../../../assembler/listing/matching.ts';
import { isMemory, statedSize } from '../addresses.ts';
import { EVEX_NAMES } from '../evex/forms.ts';
import { kindOfRegister } from '../registers.ts';

/** What the three syntaxes share on their way to Intel's names and order. */

export const rewritten = (piece: Piece, text: string): Piece => ({
  ...piece,
  text,
  written: piece.written ?? piece.text,
});

/** A directive that stands for all or a part of a statement. */
export function directive(
  from: ListedStatement,
  name: string,
  ...operands: (string | Piece)[]
): ListedStatement {
  const pieces = operands.map((operand) =>
    typeof operand === 'string' ? { text: operand, place: from.place } : operand,
  );
  return { ...from, head: rewritten(from.head, name), operands: pieces };
}

/** What is left of a piece after its first word, with its place. */
function splitWord(piece: Piece): [word: Piece, rest: Piece[]] {
  const [lead, word] = /^(\w*)\s*/.exec(piece.text) as string[];
  const { place, text } = piece;
  const rest = {
    text: text.slice(lead.length),
    place: {
      ...place,
      column: place.column + lead.length,
      offset: place.offset + lead.length,
      length: text.length - lead.length,
    },
  };
  return [{ text: word, place: { ...place, length: word.length } }, rest.text === '' ? [] : [rest]];
}

/** The statement that starts at the first operand. */
export function afterHead(statement: ListedStatement): ListedStatement {
  const [head, rest] = splitWord(statement.operands[0]);
  return { ...statement, head, operands: [...rest, ...statement.operands.slice(1)] };
}

export const isInstruction = (item: Item): item is ListedStatement =>
  item.kind === 'statement' && !item.head.text.startsWith('.') && !item.operands[0]?.text.startsWith('=');

export const isJump = (name: string) => /^(?:j[a-z]+|call[lq]?|loop[a-z]*)$/.test(name);

const PREFIX = /^(?:rep(?:n?[ez])?|lock|notrack|bnd|data16|rex64|[cd]s)$/i;

export type Prefixed = ListedStatement & { repeat?: string };

/** Takes each prefix off its instruction, which may be the next statement. Only the repeats matter to one thread. */
export function withoutPrefixes(items: Item[]): (Item | Prefixed)[] {
  const result: (Item | Prefixed)[] = [];
  for (let index = 0; index < items.length; index++) {
    let item: Item | Prefixed = items[index];
    for (let count = 0; count < 4 && item.kind === 'statement' && PREFIX.test(item.head.text); count++) {
      const repeat: string | undefined = /^rep/i.test(item.head.text)
        ? item.head.text.toLowerCase()
        : (item as Prefixed).repeat;
      const next = items[index + 1];
      if (item.operands.length > 0) item = { ...afterHead(item), repeat };
      else if (next && isInstruction(next)) {
        item = { ...next, text: `${item.text} ${next.text}`, repeat };
        index++;
      }
    }
    result.push(item);
  }
  return result;
}

const SIZE_LETTERS: Record<number, string> = { 8: 'b', 16: 'w', 32: 'd', 64: 'q' };
const IMPLIED_BY_STRINGS = /^(?:al|[er]?ax|(?:\w+ ptr )?(?:[de]s:)?\[r[sd]i\])$/i;
const sizeOf = (text: string) => statedSize(text) ?? Number(kindOfRegister(text)?.slice(1));

/** Older processors ignore the prefix, so compilers use these spellings. */
const REPEATED: Record<string, string> = { bsf: 'tzcnt', bsr: 'lzcnt', nop: 'pause', ret: 'ret' };

const OF_AVX_512 = /\bzmm\d|^k[0-7]\b|\{(?:k[0-7]|1to\d+|z)\}/i;

/** The last step for an instruction that is in Intel's order: its name takes in the repeat, and a string's size. */
export function finished(statement: Prefixed): ListedStatement {
  let { operands } = statement;
  let name = statement.head.text.toLowerCase();
  if (
    /^(?:movs|stos|lods|cmps|scas)[bwdq]?$/.test(name) &&
    operands.some(({ text }) => isMemory(text)) &&
    operands.every(({ text }) => IMPLIED_BY_STRINGS.test(text))
  ) {
    if (name.length === 4) name += operands.map(({ text }) => SIZE_LETTERS[sizeOf(text)]).find(Boolean) ?? '';
    operands = [];
  }
  if (statement.repeat) name = Object.hasOwn(REPEATED, name) ? REPEATED[name] : `${statement.repeat} ${name}`;
  const head = statement.repeat
    ? {
        ...statement.head,
        text: `${statement.repeat} ${statement.head.written ?? statement.head.text}`,
        written: undefined,
      }
    : statement.head;
  const lacked =
    name.startsWith('v') && !EVEX_NAMES.has(name) && operands.some(({ text }) => OF_AVX_512.test(text))
      ? 'AVX-512'
      : undefined;
  return { ...statement, head: rewritten(head, name), operands, lacked };
}

/** Intel's ways to write a number: `0FFh`, and in NASM also `1010b`, `17q` and `1_000`, with no octal for a leading 0. */
export function withPlainNumbers(text: string, isNasm: boolean): string {
  return text.replace(/(?<![\w.$])\d\w*/g, (written) => {
    const number = written.replaceAll('_', '').toLowerCase();
    if (/^[\da-f]+h$/.test(number)) return `0x${number.slice(0, -1)}`;
    if (!isNasm) return written;
    if (/^[01]+[by]$/.test(number)) return `0b${number.slice(0, -1)}`;
    if (/^(?:[0-7]+[oq]|0[oq][0-7]+)$/.test(number)) return `0${number.replace(/[oq]/, '')}`;
    return /^\d+d?$/.test(number) ? number.replace(/^0+(?=\d)|d$/g, '') : number;
  });
}
