import type { Item, Piece } from '../../../assembler/listing/lines.ts';
import type { ListedStatement } from '../../../assembler/listing/matching.ts';
import { isMemory } from '../addresses.ts';
import { kindOfRegister } from '../registers.ts';
import { fromAtt } from './att.ts';
import {
  directive,
  finished,
  isInstruction,
  isJump,
  rewritten,
  withoutPrefixes,
  withPlainNumbers,
} from './common.ts';

/** The GNU assembler's two syntaxes, between which a listing may switch. */

function intelOperand(written: string, name: string, labels: Set<string>): string {
  // gcc puts a second pair of brackets round the memory that a jump reads.
  const text = withPlainNumbers(written.replace(/^\[(\w+ ptr .*)\]$/i, '$1'), false);
  if (isJump(name)) return text.replace(/^short\s+/i, '');
  if (/^offset\s/i.test(text)) return text.replace(/^offset\s+(?:flat:)?/i, '');
  // Without OFFSET, a label means the memory there. The distance between two is a number.
  const count = text.match(/[\w.$]+/g)?.filter((word) => labels.has(word)).length;
  return count === 1 && !isMemory(text) && !kindOfRegister(text) && !text.endsWith('}') ? `[${text}]` : text;
}

/** `slots` gains the entries of the global offset table, each of which holds the address of a symbol. */
function relocated(
  statement: ListedStatement,
  labels: Set<string>,
  slots: Map<string, ListedStatement>,
): ListedStatement {
  function relocate(piece: Piece): Piece {
    if (!piece.text.includes('@')) return piece;
    const text = piece.text
      .replace(/@PLT\b/gi, '')
      .replace(/(?<![\w.$])([\w.$]+)@GOTPCREL\b/gi, (_, symbol) => {
        if (!labels.has(symbol)) return symbol;
        slots.set(symbol, statement);
        return `.Lgot.${symbol}`;
      });
    // A thread's variable is left as a symbol that is missing, which is a fault only if the run comes to it.
    return rewritten(piece, text.replace(/@(?=\w*(?:tpoff|tls))/gi, '.'));
  }
  return { ...statement, operands: statement.operands.map(relocate) };
}

function labelsIn(items: Item[]): Set<string> {
  const labels = items.flatMap((item) => {
    if (item.kind === 'label') return /^\d/.test(item.text) ? [] : item.text;
    return /^\.l?comm$/.test(item.head.text) ? (item.operands[0]?.text ?? []) : [];
  });
  return new Set(labels);
}

export function fromGnu(items: Item[], startsInAtt: boolean, names: Set<string>): Item[] {
  const labels = labelsIn(items);
  const slots = new Map<string, ListedStatement>();
  let isAtt = startsInAtt;
  const translated = withoutPrefixes(items).map((item): Item => {
    if (item.kind === 'statement' && /^\.(?:att|intel)_syntax$/.test(item.head.text))
      isAtt = item.head.text === '.att_syntax';
    if (!isInstruction(item)) return item;
    const statement = relocated(item, labels, slots);
    if (isAtt) return finished(fromAtt(statement, names));
    const name = statement.head.text.toLowerCase();
    return finished({
      ...statement,
      operands: statement.operands.map((piece) => rewritten(piece, intelOperand(piece.text, name, labels))),
    });
  });
  const table = [...slots].flatMap(([symbol, from]): Item[] => [
    directive(from, '.section', '.got'),
    { kind: 'label', text: `.Lgot.${symbol}`, place: from.place },
    directive(from, '.quad', symbol),
  ]);
  return [...translated, ...table];
}
