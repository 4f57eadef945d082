import { spelt } from '../../lanes/arithmetic.ts';
import { withLane } from '../../lanes/layout.ts';
import type { GridPanel, Press } from '../../sheets/types.ts';
import { counted } from '../../text/phrases.ts';
import type { Accesses } from '../layout/accesses.ts';
import {
  codeFor,
  type Instruction,
  instructionText,
  runCode,
  type State,
  slotsOf,
} from '../layout/addressing.ts';
import { type Graph, layoutOf, type Node, nameOf } from '../layout/graph.ts';

/** A layout's code, and its address registers on their way through memory. */

const ACCESSES_SHOWN = 80;

export function memoryRows(
  graph: Graph,
  hueOf: (node: Node) => number,
  sides: number,
  pointers: number[] = [],
): GridPanel['frames'][number] {
  const layout = layoutOf(graph);
  const arrows = Array.from({ length: sides }, (_, side) => ({
    name: `AR${side}`,
    cells: layout.map((_, word) => (pointers[side] === word ? { text: '▲' } : undefined)),
  }));
  return [
    { name: 'Holds', cells: layout.map((node) => ({ text: nameOf(node), hue: hueOf(node) })) },
    ...arrows,
  ];
}

function sentenceOf(instruction: Instruction, { accumulator }: State): string {
  const register = `AR${instruction.side}`;
  if ('amount' in instruction)
    return instruction.name === 'LDAR'
      ? `${register} starts at word ${instruction.amount}.`
      : `The next variable is ${counted(instruction.amount, 'word')} away, which costs an instruction.`;
  const { name, variable, step } = instruction;
  return `${name} ${variable}, with ${spelt(accumulator)} in the accumulator${step === 0 ? '' : `. ${register} steps ${step > 0 ? 'on' : 'back'} for nothing`}.`;
}

/** For each access, the edit that trades it with the term before, where both are added. */
function swapsIn({ statements }: Accesses, text: string): (Press | undefined)[] {
  return statements.flatMap(({ target, terms, offset, length }) => {
    const swaps = terms.map((term, index) => {
      const before = terms[index - 1];
      if (!before || term.isTaken || before.isTaken) return undefined;
      const sum = terms
        .toSpliced(index - 1, 2, term, before)
        .map(({ name, isTaken }, place) => (place === 0 ? name : `${isTaken ? '-' : '+'} ${name}`));
      return {
        label: `Swap ${before.name} and ${term.name} in the sum for ${target}`,
        edit: {
          statements: `${text.slice(0, offset)}${target} = ${sum.join(' ')}${text.slice(offset + length)}`,
        },
      };
    });
    return [...swaps, undefined];
  });
}

/** The variables start as 1, 2, 3 and so on. */
export function walkOf(accesses: Accesses, graph: Graph, widthOf: (name: string) => number, text: string) {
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
  const swaps = swapsIn(accesses, text);
  return runCode(code, memory).map((state, index) => {
    const instruction = code[index];
    const variable = 'variable' in instruction ? instruction.variable : undefined;
    return {
      line: instructionText(instruction),
      sentence: sentenceOf(instruction, state),
      pointers: state.pointers,
      variable,
      press: variable ? swaps.shift() : undefined,
    };
  });
}
