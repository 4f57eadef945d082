/** Where a C function finds its arguments and leaves its result, by the calling convention of Linux on each machine. */
export interface Convention {
  /** For whole numbers and pointers, in order. */
  arguments: string[];
  /** For floats and vectors. */
  vectorArguments: string[];
  result: string;
  vectorResult: string;
}

const numbered = (prefix: string, first = 0) =>
  Array.from({ length: 8 }, (_, index) => prefix + (first + index));

const CONVENTIONS = new Map<string, Convention>([
  [
    'x86-64',
    {
      arguments: ['rdi', 'rsi', 'rdx', 'rcx', 'r8', 'r9'],
      vectorArguments: numbered('xmm'),
      result: 'rax',
      vectorResult: 'xmm0',
    },
  ],
  ['aarch64', { arguments: numbered('x'), vectorArguments: numbered('v'), result: 'x0', vectorResult: 'v0' }],
  [
    'riscv',
    { arguments: numbered('a'), vectorArguments: numbered('v', 8), result: 'a0', vectorResult: 'v8' },
  ],
]);

/** Undefined for the papers' dialects, which have no functions. */
export const conventionOf = (isa: string) => CONVENTIONS.get(isa.toLowerCase());

/** What the value of a control register means. */
export function meaningOfRegister(name: string, value: bigint): string | undefined {
  if (name !== 'vtype') return undefined;
  const multiplier = Number(BigInt.asIntN(3, value));
  return value > 0xffn
    ? 'not set'
    : `e${8 << Number((value >> 3n) & 7n)}, m${multiplier < 0 ? 'f' : ''}${2 ** Math.abs(multiplier)}`;
}

/** Whether a language's programs are functions with arguments, which no real processor's timing is known for. */
export const hasFunctions = (isa: string) => isa.toLowerCase() === 'c' || conventionOf(isa) !== undefined;
