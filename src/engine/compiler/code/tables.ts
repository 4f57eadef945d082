import { range } from '../../bits/word.ts';
import { type Code, type Expression, type Line, variable } from './ir.ts';
import { groupedBy, type Move, maskOf } from './plan.ts';
import { inputsOf, type Shape } from './request.ts';

/** What each value of some adjacent input bits gives. `moves` count their sources from the lowest of those bits. */
export function tableOf(moves: Move[], indexBits: number): bigint[] {
  return range(2 ** indexBits).map((index) =>
    maskOf(moves.filter(({ from }) => (index >> from) & 1).map(({ to }) => to)),
  );
}

/** One table for each input byte and output word that it feeds. The addresses depend on the data. */
export function byTables(shape: Shape): Code {
  const { moves, word, outputWords } = shape;
  const inputs = inputsOf(shape);
  const lines: Line[] = [];
  function set(name: string, value: Expression, purpose: string): string {
    lines.push({ name, value, purpose });
    return name;
  }

  function entryFor(own: Move[], name: string): string {
    const byte = own[0].from >> 3;
    const by = (8 * byte) % word;
    let index = variable(inputs[Math.floor((8 * byte) / word)]);
    if (by > 0) index = { op: 'shr', of: index, by };
    if (by + 8 < word) index = { op: 'and', of: index, constant: 0xffn };
    const table = tableOf(
      own.map(({ from, to }) => ({ from: from & 7, to: to % word })),
      8,
    );
    return set(name, { op: 'lookup', of: index, table }, `look up byte ${byte}`);
  }

  const outputs = range(outputWords).map((output): Expression => {
    const own = moves.filter(({ to }) => Math.floor(to / word) === output);
    const bytes = groupedBy(own, ({ from }) => from >> 3).sort(([one], [other]) => one.from - other.from);
    let parts = bytes.map((group, index) => entryFor(group, `p${index}`));
    // OR and XOR take turns, which keeps a compiler from making a chain of the tree.
    for (let level = 0; parts.length > 1; level++) {
      parts = range(Math.ceil(parts.length / 2)).map((pair) => {
        const [one, other] = parts.slice(2 * pair);
        if (!other) return one;
        const value: Expression = { op: level % 2 ? 'xor' : 'or', of: variable(one), other: variable(other) };
        return set(parts.length === 2 ? `z${output}` : one, value, `join ${one} and ${other}`);
      });
    }
    if (bytes.length === 1) lines[lines.length - 1].name = `z${output}`;
    return bytes.length === 0 ? { op: 'zero' } : variable(`z${output}`);
  });
  return { word, inputs, lines, outputs };
}
