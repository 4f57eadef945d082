import { type Block, type Circuit, REGISTER } from '../../engine/circuits/circuit.ts';
import type { DiagramNode, PartSymbol } from '../../figures/diagram/data.ts';
import type { SymbolKeyPanel } from '../../figures/symbolKey/data.ts';

/** By a block's name: its symbol, and for a paper's short name what that stands for. The first match counts. */
const SYMBOLS: [name: RegExp, symbol: PartSymbol, meaning?: string][] = [
  [/^CPA\d?$/, 'adder', 'CPA: carry-propagate adder'],
  [/^PR\d$/, 'register', 'PR: pipeline register'],
  [/^S\d+E$/, 'block', 'S9E, S64E: sign extension to 9, 64 bits'],
  [/^ABS$/, 'block', 'ABS: absolute value'],
  [/^Σ /, 'adder', 'Σ: sum of the lanes'],
  [/^z\d$/, 'register', 'z: delay of one cycle'],
  [/^(Inputs of|Two halves|Sum register|Result register|Register|Output register|R\d?$)/, 'register'],
  [
    /^(MUX\d|Mux |OUT$|Choose|Chunk of|Select$|Multiplexers|Output multiplexer|Keep the minimum|Write R)/,
    'multiplexer',
  ],
  [/^(M\d$|MUL\d|Multiplier \d|Module |Four blocks|a × b)/, 'multiplier'],
  [/(^ADD\d|^Adder|adder( [\d,]+)?$|^Add |^Bits \d|^(\|?[ab0] )?[+−±] ~?[ab]\|?$)/, 'adder'],
];

const NAMED_IN_LEGEND: PartSymbol[] = ['adder', 'multiplier', 'multiplexer', 'register'];

export function symbolOf(
  circuit: Circuit,
  block: Block,
  gates: number,
): Pick<DiagramNode, 'symbol' | 'meaning'> {
  const [, named = 'block', meaning] = SYMBOLS.find(([name]) => name.test(block.name)) ?? [];
  const symbol = gates === 0 && circuit.kinds[block.from] === REGISTER ? 'register' : named;
  return { symbol, meaning: meaning ?? (NAMED_IN_LEGEND.includes(symbol) ? symbol : undefined) };
}

/** It stands beside a picture, and a phone has it in the table view. */
export function keyPanel(meanings: Record<string, string>): SymbolKeyPanel & { isExtra: true } {
  return { kind: 'symbolKey', title: 'Symbols', entries: Object.entries(meanings), isExtra: true };
}
