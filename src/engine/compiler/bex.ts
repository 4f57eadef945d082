import { range } from '../bits/word.ts';
import type { Gather } from '../permutation/permutation.ts';
import { groupedBy, maskOf } from './code/plan.ts';
import { type Compiled, grpMasks, joinParts } from './methods.ts';

/** How one result word is made: which bits it collects, in the order collected, and which lines do each half. */
export interface WordRecipe {
  collected: number[];
  collectingLines: number[];
  sortingLines: number[];
}

export interface CompiledWords extends Compiled {
  inputs: string[];
  outputs: string[];
  recipes: WordRecipe[];
}

/** The method of Dai et al. (2017): collect each result word's bits with BEX and BEX-ROT, then sort them with GRP. */
export function byBex(gather: Gather, word: number): CompiledWords {
  const inputs = range(gather.length / word).map((index) => `r${1 + index}`);
  const outputs = inputs.map((_, index) => `r${11 + index}`);
  const constants: Record<string, bigint> = {};
  const lines: string[] = [];
  // There can be more masks than numbered registers, so they have names.
  const constant = (name: string, value: bigint) => {
    constants[name] = value;
    return name;
  };

  const recipes = outputs.map((output, index): WordRecipe => {
    const expected = gather.slice(index * word, (index + 1) * word);
    const collected = expected.toSorted((one, other) => one - other);
    const groups = groupedBy(collected, (source) => Math.floor(source / word));
    const parts = groups.length === 1 ? [output] : groups.map((_, part) => `r${21 + part}`);
    const start = lines.length;
    groups.forEach((sources, part) => {
      const from = Math.floor(sources[0] / word);
      const operands = `${parts[part]}, ${inputs[from]}, ${constant(`take${index}_${from}`, maskOf(sources.map((source) => source % word)))}`;
      lines.push(part === 0 ? `bex ${operands}` : `bex-rot ${operands}, ${collected.indexOf(sources[0])}`);
    });
    const middle = lines.push(...joinParts(parts, output));
    const masks = grpMasks(expected.map((source) => collected.indexOf(source)));
    const end = lines.push(
      ...masks.map((mask, pass) => `grp ${output}, ${output}, ${constant(`sort${index}_${pass}`, mask)}`),
    );
    return { collected, collectingLines: range(middle).slice(start), sortingLines: range(end).slice(middle) };
  });
  return { lines, constants, inputs, outputs, recipes };
}
