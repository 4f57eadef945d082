import type { Cursor } from '../../assembler/cursor.ts';
import { type Field, type Instruction, instruction } from '../../assembler/dialect.ts';
import { inBrackets, register } from '../../assembler/fields.ts';
import { range } from '../../bits/word.ts';
import { type Action, assign, type Operation, type Register, together } from '../../machine/operation.ts';

/** How an operation is written: `OP(n) a b -> x y`. */

export const WIDTH = 32;
const WORDS = 'r2 = 0xC864_0A1E\nr3 = 0x2010_F628\nr4 = 0x1E50_FA05\nr5 = 0x2030_28F6';
export const PIXELS = 'r2 = 0x100\nr3 = 4\n[0x100] = 0A 14 1E 28 C8 D2 DC E6 F0 FA FF 80';

const FIRST_TARGET: Field<Register> = {
  name: 'x',
  read(cursor: Cursor) {
    if (cursor.take('The arrow to the target').text !== '->')
      cursor.refuse('The arrow -> should stand here.');
    return register('x').read(cursor);
  },
};

export interface Form<Modifier> extends Pick<Instruction, 'name' | 'summary' | 'note'> {
  /** What stands in brackets after the name, and an example of it. */
  modifier?: [Field<Modifier>, string];
  sources: number;
  targets?: number;
  inputs?: string;
  after?: string;
  build: (sources: Register[], targets: Register[], modifier: Modifier) => Action;
}

export function form<Modifier>({
  modifier,
  sources,
  targets = 1,
  inputs = WORDS,
  after,
  build,
  ...description
}: Form<Modifier>): Instruction {
  const split = <Item>(items: readonly Item[]) => {
    const operands = items.slice(modifier ? 1 : 0);
    return [operands.slice(0, sources), operands.slice(sources)];
  };
  const fields: Field[] = [
    ...(modifier ? [inBrackets(modifier[0])] : []),
    ...range(sources).map((index) => register('abcd'[index])),
    ...[FIRST_TARGET, register('y')].slice(0, targets),
  ];
  const texts = [
    ...range(sources).map((index) => `r${2 + index}`),
    ...range(targets).map((index) => `r${10 + index}`),
  ];
  return instruction({
    ...description,
    slots: description.name.startsWith('SUPER_') ? 2 : 1,
    fields,
    example: { fields: [...(modifier ? [modifier[1]] : []), ...texts], inputs, after },
    write(parts) {
      const [from, to] = split(parts);
      return [
        description.name + (modifier ? `(${parts[0]})` : ''),
        ...from,
        ...(to.length > 0 ? ['->', ...to] : []),
      ].join(' ');
    },
    build(values) {
      const [from, to] = split(values as Register[]);
      return build(from, to, values[0] as Modifier);
    },
  });
}

/** An operation from registers to registers, with a target for each of `operations`. */
export function computing(
  name: string,
  summary: string,
  sources: number,
  ...operations: Operation[]
): Instruction {
  return form({
    name,
    summary,
    sources,
    targets: operations.length,
    build: (from, to) =>
      together(...operations.map((operation, index) => assign(to[index], operation, ...from))),
  });
}

export const binary = (name: string, summary: string, operation: Operation) =>
  computing(name, summary, 2, operation);
