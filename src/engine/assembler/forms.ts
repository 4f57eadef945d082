import type { Instruction } from './dialect.ts';

/** An instruction with the given text for each field, as a paper would print it. */
export function written(
  { name, fields, joiner = ',', write }: Instruction,
  texts: readonly string[],
): string {
  if (write) return write(texts);
  const suffixes = texts.filter((text, index) => fields[index].isSuffix && text !== '');
  const operands = texts.filter((text, index) => !fields[index].isSuffix && text !== '');
  const head = [name, ...suffixes].join(joiner).replaceAll(`${joiner}[`, `[${joiner}`);
  return `${head} ${operands.join(', ')}`.trim();
}

export function syntaxOf(instruction: Instruction): string {
  const { fields } = instruction;
  const syntax = written(
    instruction,
    fields.map(({ name, isOptional }) => (isOptional ? `[${name}]` : name)),
  );
  const hasOptionalOperand = fields.some(({ isOptional, isSuffix }) => isOptional && !isSuffix);
  return hasOptionalOperand ? syntax.replaceAll(', [', ' [, ') : syntax;
}

export function exampleSource(instruction: Instruction): string {
  const { before, fields, after } = instruction.example;
  return [before, written(instruction, fields), after].filter(Boolean).join('\n');
}

/** The same instruction for a dialect that writes its first operand last. */
export function destinationLast(instruction: Instruction): Instruction {
  const { fields, example, build } = instruction;
  const at = fields.findIndex((field) => field.name === 'rd');
  if (at < 0) return instruction;
  const toEnd = <Item>(items: Item[]) => [...items.toSpliced(at, 1), items[at]];
  return {
    ...instruction,
    fields: toEnd(fields),
    example: { ...example, fields: toEnd(example.fields) },
    build: (values, ...rest) => build(values.slice(0, -1).toSpliced(at, 0, values.at(-1)), ...rest),
  };
}
