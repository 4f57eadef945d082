import type { Item, Piece } from '../../../assembler/listing/lines.ts';
import type { ListedStatement } from '../../../assembler/listing/matching.ts';
import { fromLanes, range } from '../../../bits/word.ts';
import { BitloomError } from '../../../errors.ts';
import { quoted } from '../../../text/phrases.ts';
import { bytesOfLiteral } from '../../../text/stringLiteral.ts';
import { afterHead, directive, finished, rewritten, withoutPrefixes, withPlainNumbers } from './common.ts';

/** Turns NASM's directives into GNU's, and its operands into those of GNU's Intel syntax. */

export const NASM_LITERAL = /"[^"\n]*"|'[^'\n]*'|`(?:[^`\\\n]|\\.)*`/;
const STRING = new RegExp(`^(?:${NASM_LITERAL.source})$`);
const WORD = new RegExp(`${NASM_LITERAL.source}|(?<![\\w.$])(?:[a-z_.][\\w.$]*|\\$(?![\\w$]))`, 'gi');

const BYTES: Record<string, number> = { b: 1, w: 2, d: 4, q: 8, o: 16, y: 32 };
const DEFINES = /^(?:d[bwdq]|res[bwdqoy]|times|equ)$/i;
const AFTER_LABEL = /^(?:d[bwdq]|res[bwdqoy]|times|equ)(?![\w.$])\s*\S/i;
const IGNORED = /^(?:global|extern|default|cpu|static|use64)$/;
const LACKED =
  /^(?:%\w+|i?struc|endstruc|iend|incbin|org|absolute|common|d[toyz]|res[tz]|use(?:16|32)|bits)$/;
const FLOAT = /^[-+]?\d+(?:\.\d*(?:e[-+]?\d+)?|e[-+]?\d+)$/i;
const SIZED_NUMBER = /^(?:strict\s+)?(byte|[dq]?word|short|near)\s+(?=[^\s[])(?!ptr\b)/i;
const MAX_REPEATED = 100_000;
const MAX_OPERAND_LENGTH = 4096;

/** Only a string in back quotes has escapes. */
const bytesOf = (literal: string) =>
  bytesOfLiteral(literal.startsWith('`') ? literal : literal.replaceAll('\\', '\\\\'));

class Translator {
  private owner = '';
  private repeated = 0;
  private readonly macros = new Map<string, string>();

  /** A label that starts with a dot belongs to the last one that does not. */
  private qualified(name: string): string {
    return /^\.[^.]/.test(name) ? this.owner + name : name;
  }

  label({ text, place }: Piece): Item {
    if (!text.startsWith('.')) this.owner = text;
    return { kind: 'label', text: this.qualified(text), place };
  }

  private expanded(piece: Piece): Piece {
    const text = piece.text.replace(WORD, (word) => this.macros.get(word) ?? word);
    if (text.length > Math.max(piece.text.length, MAX_OPERAND_LENGTH))
      throw new BitloomError(`This expands past the limit of ${MAX_OPERAND_LENGTH} characters.`, piece.place);
    return rewritten(piece, text);
  }

  private expression(piece: Piece): Piece {
    const text = piece.text.replace(/(?<!\s)\s+wrt\s+\.\.plt$/i, '').replace(WORD, (word) => {
      if (STRING.test(word)) return `0x${fromLanes(bytesOf(word).map(BigInt), 8).toString(16)}`;
      return word === '$' ? '.' : this.qualified(word);
    });
    return rewritten(piece, withPlainNumbers(text, true));
  }

  private data(statement: ListedStatement, size: number): Item[] {
    return statement.operands.map((piece) => {
      if (size >= 4 && FLOAT.test(piece.text))
        return directive(statement, size === 4 ? '.float' : '.double', piece);
      if (!STRING.test(piece.text))
        return directive(statement, size === 1 ? '.byte' : `.${size}byte`, this.expression(piece));
      const bytes = bytesOf(piece.text);
      return {
        ...directive(statement, '.byte'),
        operands: range(Math.ceil(bytes.length / size) * size).map((index) =>
          rewritten(piece, String(bytes[index] ?? 0)),
        ),
      };
    });
  }

  private times(statement: ListedStatement): Item[] {
    const [first, ...others] = statement.operands;
    const [, written, name, rest] =
      /^(.*?\S)\s+(d[bwdq]|res[bwdqoy]|nop)\b\s*(.*)$/i.exec(first?.text ?? '') ?? [];
    if (!name)
      throw new BitloomError(
        'Bitloom has times only with a count and data, as in times 4 dd 1.',
        statement.place,
      );
    const count = this.expression(rewritten(first, written));
    const once = this.statement(
      directive(statement, name, ...(rest ? [rewritten(first, rest)] : []), ...others),
    );
    const [{ head, operands }] = once as ListedStatement[];
    if (once.length === 1 && operands.length === 1 && head.text.endsWith('byte'))
      return [directive(statement, '.fill', count, /\d/.exec(head.text)?.[0] ?? '1', operands[0])];
    this.repeated +=
      Number(count.text) *
      (once as ListedStatement[]).reduce((sum, item) => sum + Math.max(1, item.operands.length), 0);
    if (!/^\d+$/.test(count.text) || this.repeated > MAX_REPEATED)
      throw new BitloomError(
        `To repeat floats or several values, times needs a plain number, and makes at most ${MAX_REPEATED} values.`,
        first.place,
      );
    return range(Number(count.text)).flatMap(() => once);
  }

  private instruction(statement: ListedStatement): Item {
    // `mov [x], dword 5` gives the size of the memory.
    const size = statement.operands.map(({ text }) => SIZED_NUMBER.exec(text)?.[1]).find(Boolean) ?? '';
    const operands = statement.operands.map((piece) => {
      const text = piece.text.replace(SIZED_NUMBER, '');
      return this.expression(
        rewritten(piece, text.startsWith('[') && /byte|word/i.test(size) ? `${size} ${text}` : text),
      );
    });
    return finished({ ...statement, operands });
  }

  constant(name: string, statement: ListedStatement): Item {
    return directive(
      statement,
      '.equ',
      this.qualified(name),
      ...statement.operands.map((piece) => this.expression(this.expanded(piece))),
    );
  }

  statement(written: ListedStatement): Item[] {
    const name = written.head.text.toLowerCase().replace(/^\[/, '');
    const first = written.operands[0]?.text ?? '';
    if (name === '%define' && /^\w+\s/.test(first)) {
      const { head, operands } = afterHead(written);
      this.macros.set(head.text, operands.map((piece) => this.expanded(piece).text).join(', '));
      return [];
    }
    if (!DEFINES.test(name) && AFTER_LABEL.test(first)) {
      const rest = afterHead(written);
      return /^equ$/i.test(rest.head.text)
        ? [this.constant(written.head.text, rest)]
        : [this.label(written.head), ...this.statement(rest)];
    }
    const statement = { ...written, operands: written.operands.map((piece) => this.expanded(piece)) };
    if (IGNORED.test(name) || (name === 'bits' && /^64\]?$/.test(first))) return [];
    if (LACKED.test(name))
      throw new BitloomError(
        `${quoted(written.text)} is a real directive of NASM, but Bitloom does not have it.`,
        written.place,
      );
    if (name === 'section' || name === 'segment')
      return [directive(statement, '.section', first.split(/[\s\]]/)[0])];
    if (name === 'times') return this.times(statement);
    if (/^d[bwdq]$/.test(name)) return this.data(statement, BYTES[name[1]]);
    if (!/^(?:alignb?|res[bwdqoy])$/.test(name)) return [this.instruction(statement)];
    const count = this.expression(statement.operands[0] ?? { text: '', place: statement.place });
    return [
      name.startsWith('align')
        ? directive(statement, '.balign', count)
        : directive(statement, '.zero', rewritten(count, `(${count.text})*${BYTES[name[3]]}`)),
    ];
  }
}

const isEqu = (item?: Item): item is ListedStatement =>
  item?.kind === 'statement' && /^equ$/i.test(item.head.text);

export function fromNasm(written: Item[]): Item[] {
  const translator = new Translator();
  const items = withoutPrefixes(written);
  return items.flatMap((item, index) => {
    const next = items[index + 1];
    if (item.kind === 'label')
      return isEqu(next) ? translator.constant(item.text, next) : translator.label(item);
    return isEqu(item) && items[index - 1]?.kind === 'label' ? [] : translator.statement(item);
  });
}
