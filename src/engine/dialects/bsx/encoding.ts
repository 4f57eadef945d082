import type { Node, Operand } from './nodes.ts';

/** The machine words of the bit field instructions, for display. Where the figures are lost, the layout is ours. */

export const LAYOUTS = {
  twoBitFields: layoutOf('11110, op:3, 0, Rd:4, Rd start:5, Rm:4, Rm start:5, length:5'),
  constant: layoutOf('11110, op:3, 1, k:8, 1, Rd:4, Rd start:5, length:5'),
  oneBitField: layoutOf('11110, op:3, 1, Rd:4, Rn:4, 0, Rm:4, Rm start:5, length:5'),
  described: layoutOf('1111111100, op:3, count:2, S:1, Rd:4, Rn:4, Rm:4, Rb:4'),
  setup: layoutOf('1111111101, Rd:4, A:6, B:6, L:6'),
};

/** Each field is `name:bits`, or some fixed bits. */
function layoutOf(fields: string): [name: string, bits: number][] {
  return fields.split(', ').map((field) => {
    const [name, bits = name.length] = field.split(':');
    return [name, Number(bits)];
  });
}

const OPS = ['add', 'sub', 'and', 'eor', 'orr', 'rsb', 'cmp', 'mov'];
const SKIPPED = 0b010000;
const IS_CONSTANT = 0b100000;

export interface EncodedField {
  name: string;
  bits: number;
  value: number;
}

/** Not a number, for a register with a name of the user's own. */
const numberOf = (operand?: { register: { name: string } } | Operand) =>
  operand && 'register' in operand ? Number(/^r(\d+)$/.exec(operand.register.name)?.[1]) : 0;

function valuesOf({
  name,
  suffix,
  operands,
}: Node): [keyof typeof LAYOUTS, Record<string, number>] | undefined {
  const [first, last, middle] = [
    operands[0],
    operands[operands.length - 1],
    operands.length > 2 ? operands[1] : undefined,
  ];
  const common = {
    op: OPS.indexOf(name),
    S: Number(suffix === 'sx'),
    Rd: numberOf(first),
    Rm: numberOf(last),
  };
  if (name === 'setup') {
    const [A, B, L] = operands
      .slice(1)
      .map((own) =>
        own.kind === 'skipped'
          ? SKIPPED
          : own.kind === 'number'
            ? IS_CONSTANT | (Number(own.value) % 32)
            : numberOf(own),
      );
    return ['setup', { ...common, A, B, L }];
  }
  if (last.kind === 'described')
    return [
      'described',
      {
        ...common,
        count: operands.filter(({ kind }) => kind === 'described').length,
        Rn: numberOf(middle),
        Rb: numberOf({ register: last.by }),
      },
    ];
  const source = last.kind === 'bitField' ? { 'Rm start': last.start, length: last.length } : undefined;
  if (first.kind !== 'bitField')
    return source && ['oneBitField', { ...common, ...source, Rn: middle ? numberOf(middle) : common.S }];
  const target = { ...common, 'Rd start': first.start, length: first.length };
  return last.kind === 'number'
    ? ['constant', { ...target, k: Number(last.value) }]
    : ['twoBitFields', { ...target, ...source }];
}

/** From bit 31 down. Nothing, for one of ARM's own instructions. */
export function encodingOf(node: Node): EncodedField[] | undefined {
  const [layout, values] = valuesOf(node) ?? [];
  const fields =
    layout &&
    LAYOUTS[layout].map(([name, bits]) => ({
      name,
      bits,
      value: (values?.[name] ?? Number.parseInt(name, 2)) % 2 ** bits,
    }));
  return fields?.some(({ value }) => Number.isNaN(value)) ? undefined : fields;
}

export const wordOf = (fields: EncodedField[]) =>
  fields.reduce((word, { bits, value }) => (word << BigInt(bits)) | BigInt(value), 0n);
