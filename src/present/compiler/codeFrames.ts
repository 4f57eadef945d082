import type { CellView, WireView } from '../../drawing/data.ts';
import { onesIn, range } from '../../engine/bits/word.ts';
import {
  type Code,
  type Expression,
  type Line,
  nodesOf,
  variablesIn,
} from '../../engine/compiler/code/ir.ts';
import { evaluate, runSymbolically } from '../../engine/compiler/code/prove.ts';
import { resized, type SymbolicBit, type SymbolicWord } from '../../engine/compiler/code/symbols.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { InstructionView } from '../../figures/instruction/data.ts';
import type { Naming } from '../networks/naming.ts';
import { controlWord, frameOf, inputCells, wire, wordOf } from './frames.ts';

const ZERO: CellView = { text: '·' };
const MIXED: CellView = { text: '^' };
const UNKNOWN: CellView = { text: '?' };

function isOneInput(bit: SymbolicBit): bit is bigint {
  return bit !== undefined && bit !== 0n && (bit & (bit - 1n)) === 0n;
}

/**
 * Running the line on a fresh symbol for each operand bit shows which of them reach each result bit. Where XORs
 * cancel and leave one input bit, the wire comes from where that bit stood, as that is the move that the line makes.
 */
function wiresOf(
  { value }: Line,
  names: string[],
  operands: SymbolicWord[],
  result: SymbolicWord,
  word: number,
): WireView[] {
  const span = Math.max(0, ...operands.map(({ length }) => length));
  const fresh = operands.map((bits, source) =>
    bits.map((bit, position) => (bit === 0n ? 0n : 1n << BigInt(source * span + position))),
  );
  const reach = evaluate(value, new Map(names.map((name, source) => [name, fresh[source]])), word);
  const standing = operands.flatMap((bits) => resized(bits, span));
  return result.flatMap((bit, to) => {
    if (bit === 0n || bit === undefined) return [];
    const feeders = onesIn(reach[to] ?? 0n);
    const copied = feeders.find((place) => standing[place] === bit) ?? standing.indexOf(bit);
    const places = isOneInput(bit) && copied >= 0 ? [copied] : feeders;
    return places.map((place) => wire(place % span, to, Math.floor(place / span)));
  });
}

function nameOf(node: Expression): string {
  if (node.op === 'vector') return node.unit.instructions[node.kind]?.steps.at(0)?.[0] ?? node.kind;
  return 'by' in node ? `${node.op} ${node.by}` : node.op;
}

/** A picture of each line, drawn from the same symbolic run that proves the code. The items in a block share their labels. */
export function codeFrames(
  code: Code,
  naming: Naming,
  listingLineOf: (step: number) => number,
): InstructionView[] {
  const cells = inputCells(naming);
  function cellOf(bit: SymbolicBit): CellView {
    if (isOneInput(bit)) return cells[(bit.toString(2).length - 1) % cells.length];
    if (bit === undefined) return UNKNOWN;
    return bit === 0n ? ZERO : MIXED;
  }
  const states = runSymbolically(code);
  return range(code.lines.length).map((step) => {
    const line = code.lines[step];
    // The variable that is overwritten is drawn last, nearest to its wires.
    const names = variablesIn(line.value).sort(
      (one, other) => Number(one === line.name) - Number(other === line.name),
    );
    const operands = names.map((name) => states[step].get(name) as SymbolicWord);
    const result = states[step + 1].get(line.name) as SymbolicWord;
    const nodes = nodesOf(line.value).filter((node) => 'of' in node);
    const constants = nodes.flatMap((node) =>
      'constant' in node ? controlWord(node.op, node.constant, code.word) : [],
    );
    const operations = nodes.map(nameOf);
    const cost =
      nodes.length === 0 ? 'no operation' : `${counted(nodes.length, 'operation')}: ${operations.join(', ')}`;
    const purpose = line.purpose[0].toUpperCase() + line.purpose.slice(1);
    return frameOf({
      title: purpose,
      sentence: `${purpose}. Setting ${line.name} takes ${cost}.`,
      lines: [listingLineOf(step)],
      sources: [...names.map((name, source) => wordOf(name, operands[source].map(cellOf))), ...constants],
      results: [wordOf(line.name, result.map(cellOf))],
      wires: wiresOf(line, names, operands, result, code.word),
    });
  });
}
