import { range } from '../../engine/bits/word.ts';
import { type Place, placeIn } from '../../engine/errors.ts';
import type { Accesses, Statement } from '../../engine/packing/layout/accesses.ts';
import {
  codeFor,
  type Instruction,
  instructionText,
  runCode,
  type State,
  slotsOf,
} from '../../engine/packing/layout/addressing.ts';
import { type Graph, layoutOf } from '../../engine/packing/layout/graph.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { withLane } from '../../engine/subwords/layout.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { Action } from '../../figures/data.ts';

/** A layout's code, and where its address registers point at each step. */

const ACCESSES_SHOWN = 80;

function sentenceOf(instruction: Instruction, { accumulator }: State): string {
  const register = `AR${instruction.side}`;
  if ('amount' in instruction)
    return instruction.name === 'LDAR'
      ? `${register} starts at word ${instruction.amount}.`
      : `The next variable is ${counted(instruction.amount, 'word')} away, so moving ${register} costs an instruction, ${instruction.name}.`;
  const { name, variable, step } = instruction;
  return `${name} ${variable}, with ${formatNumber(accumulator)} in the accumulator${step === 0 ? '' : `. ${register} moves to the ${step > 0 ? 'next' : 'previous'} word at no cost`}.`;
}

/** The edit that trades a term with the one before, where both are added. */
function swapOf(
  { target, terms, offset, length }: Statement,
  index: number,
  text: string,
): Action | undefined {
  const [before, term] = [terms[index - 1], terms[index]];
  if (!before || !term || term.isSubtracted || before.isSubtracted) return undefined;
  const sum = terms
    .toSpliced(index - 1, 2, term, before)
    .map(({ name, isSubtracted }, place) => (place === 0 ? name : `${isSubtracted ? '-' : '+'} ${name}`));
  return {
    label: `Swap ${before.name} and ${term.name} in the sum for ${target}`,
    edit: {
      statements: `${text.slice(0, offset)}${target} = ${sum.join(' ')}${text.slice(offset + length)}`,
    },
  };
}

/** One for each access that is shown. Each holds a copy of the whole text. */
function swapsIn({ statements }: Accesses, text: string): (Action | undefined)[] {
  return statements
    .flatMap((statement) => range(statement.terms.length + 1).map((index) => ({ statement, index })))
    .slice(0, ACCESSES_SHOWN)
    .map(({ statement, index }) => swapOf(statement, index, text));
}

/** The variables start as 1, 2, 3 and so on. */
export function addressSteps(
  accesses: Accesses,
  graph: Graph,
  widthOf: (name: string) => number,
  text: string,
) {
  const layout = layoutOf(graph);
  const slots = slotsOf(layout, widthOf);
  const code = codeFor(
    { statements: accesses.statements, sequence: accesses.sequence.slice(0, ACCESSES_SHOWN) },
    slots,
  );
  const memory = layout.map(() => 0n);
  for (const [name, slot] of slots)
    memory[slot.word] = withLane(
      memory[slot.word],
      slot,
      BigInt(accesses.names.toSorted().indexOf(name) + 1),
    );
  const places = accesses.statements
    .slice(0, ACCESSES_SHOWN)
    .flatMap(({ terms, offset, length }) =>
      new Array<Place>(terms.length + 1).fill(placeIn(text, offset, length)),
    );
  const swaps = swapsIn(accesses, text);
  const left = accesses.sequence.length - ACCESSES_SHOWN;
  const cut =
    left > 0 ? ` The steps stop here, and leave out ${counted(left, 'more access', 'more accesses')}.` : '';
  return runCode(code, memory).map((state, index) => {
    const instruction = code[index];
    const variable = 'variable' in instruction ? instruction.variable : undefined;
    return {
      line: instructionText(instruction),
      sentence: sentenceOf(instruction, state) + (index === code.length - 1 ? cut : ''),
      pointers: state.pointers,
      variable,
      place: variable ? places.shift() : undefined,
      action: variable ? swaps.shift() : undefined,
    };
  });
}
