import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import {
  BitloomError,
  compile,
  type Direction,
  type ExportOptions,
  exportCode,
  type MethodId,
  type Order,
  parseMapping,
  parsePermutation,
  recogniseTable,
} from '../engine/index.ts';
import { locating, readText, wholeNumber, writeText } from './input.ts';

interface Options extends ExportOptions {
  file?: string;
  direction: Direction;
  order: Order;
  mapping?: boolean;
  first?: 0 | 1;
  inputBits?: number;
  method?: MethodId;
  issue?: number;
  json?: boolean;
  output?: string;
}

/** The argument is a file if there is one of that name, and otherwise the text itself. */
function fileIn(argument: string | undefined, { file }: Options): string | undefined {
  if (file !== undefined && argument !== undefined)
    throw new BitloomError('Give the permutation or --file, not both.');
  if (argument === undefined) {
    if (file === undefined && process.stdin.isTTY)
      throw new BitloomError('Give a permutation, a file, or text on standard input.');
    return file ?? '-';
  }
  // A mistyped path should be reported as that, not read as a permutation.
  return argument === '-' || existsSync(argument) || /\.[a-z]+$/i.test(argument) ? argument : undefined;
}

function instructionReport(gather: number[], options: Options, reading: string): string {
  const program = compile(gather, options.method as MethodId, options);
  const registers = Object.entries(program.registers).map(([name, value]) => [
    name,
    `0x${value.toString(16)}`,
  ]);
  const memory = program.memory.map(({ address, bytes }) => ({
    address,
    bytes: Buffer.from(bytes).toString('hex'),
  }));
  if (options.json)
    return `${JSON.stringify({ ...program, registers: Object.fromEntries(registers), memory, gather, reading }, undefined, 2)}\n`;
  // The constants are comments in the form of `bitloom run`'s flags, and the table is part of the program.
  const tables = memory.map(({ address, bytes }) =>
    `.data ${address} ${bytes.replace(/../g, '0x$& ')}`.trimEnd(),
  );
  return [
    `; in: ${program.inputs.join(' ')}; out: ${program.outputs.join(' ')}; instructions: ${program.instructions}; cycles: ${program.cycles}`,
    ...registers.map(([name, value]) => `; --set ${name}=${value}`),
    ...tables,
    program.source,
  ].join('\n');
}

/** A standard's table, read in another convention, gives code that is proved and yet is not the cipher's. */
function warnOfMisreading(text: string, gather?: number[]): void {
  const known = recogniseTable(text);
  if (!known || known.gather.join() === gather?.join()) return;
  const { direction, order, first, inputBits } = known.options;
  const flags = inputBits
    ? `--mapping --order ${order} --first ${first} --input-bits ${inputBits}`
    : `--direction ${direction} --order ${order}`;
  console.error(`bitloom: This looks like the ${known.name}. To read it as it is printed, use ${flags}`);
}

function read(text: string, options: Options): { gather: number[]; reading: string } {
  let gather: number[] | undefined;
  try {
    const parsed = options.mapping ? parseMapping(text, options) : parsePermutation(text, options);
    gather = parsed.gather;
    return parsed;
  } finally {
    warnOfMisreading(text, gather);
  }
}

function codeReport(gather: number[], options: Options, reading: string): string {
  const exported = exportCode(gather, options);
  return options.json ? `${JSON.stringify({ ...exported, gather, reading }, undefined, 2)}\n` : exported.code;
}

function compileInput(argument: string | undefined, options: Options): void {
  const file = fileIn(argument, options);
  const text = file === undefined ? (argument as string) : readText(file);
  if (options.mapping && options.direction === 'scatter')
    throw new BitloomError('A mapping lists sources, so it is always a gather.');
  if (!options.mapping && (options.first ?? options.inputBits) !== undefined)
    console.error('bitloom: --first and --input-bits have no effect without --mapping.');
  const { gather, reading } = locating(file, () => read(text, options));
  const report = (options.method ? instructionReport : codeReport)(gather, options, reading);
  if (options.output) writeText(options.output, report);
  else process.stdout.write(report);
  if (!options.json) console.error(reading);
}

export const compileCommand = new Command('compile')
  .description(
    'Print proved source code for a permutation, or with --method, a program of permutation instructions.',
  )
  .argument('[permutation]', 'the permutation, or a file that holds it; standard input if left out')
  .option('--file <path>', 'read the permutation from this file')
  .option('--direction <name>', 'gather or scatter', 'gather')
  .option('--order <end>', 'count from the right (lsb) or the left (msb)', 'lsb')
  .option('--mapping', 'allow repeated and dropped bits, z for a zero and x for don’t-care')
  .option('--first <number>', 'with --mapping: the number of the first input, 0 or 1', wholeNumber)
  .option('--input-bits <count>', 'with --mapping: the input’s width', wholeNumber)
  .option(
    '-l, --language <name>',
    'c, rust, typescript, python or verilog',
    (name) => name.toLowerCase(),
    'c',
  )
  .option('--target <name>', 'portable or bmi2', 'portable')
  .option('--word <bits>', 'the working word: 8, 16, 32 or 64', wholeNumber)
  .option('--name <identifier>', 'the function’s name', 'permute')
  .option('--title <text>', 'a line for the opening comment')
  .addOption(
    new Option(
      '--method <name>',
      'bfly, cross, cross-paper, omflip, grp, pperm, swperm, table, shifts or bex',
    ).conflicts(['language', 'target']),
  )
  .option('--issue <slots>', 'with --method: issue slots in a cycle', wholeNumber)
  .option('-o, --output <path>', 'write to this file')
  .option('--json', 'print JSON')
  .exitOverride()
  .action(compileInput);
