import { Command, Option } from 'commander';
import { NATIVE_LANGUAGES } from '../engine/compiler/options.ts';
import type { WiringReading } from '../engine/index.ts';
import { BitloomError, compile, type ExportOptions, exportCode, type MethodId } from '../engine/index.ts';
import { MAX_COMPILED_BITS } from '../engine/limits.ts';
import { expandSubwords } from '../engine/permutation/permutation.ts';
import { wholeNumber, writeText } from './input.ts';
import { type WiringFlags, wiringIn, withWiringFlags } from './wiring.ts';

interface Options extends ExportOptions, WiringFlags {
  method?: MethodId;
  issue?: number;
  subword?: number;
  json?: boolean;
  output?: string;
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

function codeReport(gather: number[], options: Options, reading: string): string {
  const exported = exportCode(gather, options);
  return options.json ? `${JSON.stringify({ ...exported, gather, reading }, undefined, 2)}\n` : exported.code;
}

function idleFlags(
  { first, inputBits, method, issue, language, target, word, goal, tables }: Options,
  wiring: WiringReading,
): string[] {
  const notes = [
    wiring.notation !== 'mapping' &&
      (first ?? inputBits) !== undefined &&
      '--first and --input-bits have no effect, since the text is not read as a bare mapping.',
    !method && issue !== undefined && '--issue has no effect without --method.',
    target === 'bmi2' &&
      !NATIVE_LANGUAGES.includes(language) &&
      '--target bmi2 has no effect in this language.',
    language === 'verilog' &&
      (goal !== undefined || tables) &&
      '--goal and --tables have no effect on verilog.',
    word !== undefined &&
      (method ? method !== 'bex' : language === 'verilog') &&
      `--word has no effect on ${method ?? language}.`,
  ];
  return notes.filter((note) => typeof note === 'string');
}

function compileInput(argument: string | undefined, options: Options): void {
  if (options.mapping && options.direction === 'scatter')
    throw new BitloomError('A mapping lists sources, so it is always a gather.');
  const wiring = wiringIn(argument, options, { keepsReleasedReadings: true });
  const { subword = 1 } = options;
  if (subword < 1 || subword > MAX_COMPILED_BITS)
    throw new BitloomError(`--subword takes a number of bits from 1 to ${MAX_COMPILED_BITS}.`);
  // Past the limit, the library refuses the wiring as it stands.
  const gather =
    wiring.gather.length > MAX_COMPILED_BITS ? wiring.gather : expandSubwords(wiring.gather, subword);
  const reading = wiring.reading + (subword > 1 ? ` Each entry moves a subword of ${subword} bits.` : '');
  for (const flag of idleFlags(options, wiring)) console.error(`bitloom: ${flag}`);
  const report = (options.method ? instructionReport : codeReport)(gather, options, reading);
  if (options.output) writeText(options.output, report);
  else process.stdout.write(report);
  if (!options.json) console.error(reading);
}

export const compileCommand = withWiringFlags(new Command('compile'))
  .description(
    'Print proved source code for a wiring, or with --method, a program of permutation instructions.',
  )
  .option('--mapping', 'read a list as a mapping, even if it is also a permutation')
  .option('--first <number>', 'for a mapping: the number of the first input, 0 or 1', wholeNumber)
  .option('--subword <bits>', 'how many bits each entry moves, such as 4 for a table of nibbles', wholeNumber)
  .option('--input-bits <count>', 'for a mapping: the input’s width', wholeNumber)
  .option(
    '-l, --language <name>',
    'c, rust, typescript, python or verilog',
    (name) => name.toLowerCase(),
    'c',
  )
  .option('--target <name>', 'portable, bmi2, avx2, avx512, neon or riscv', 'portable')
  .option('--goal <name>', 'what to minimise: operations (the default), latency or throughput')
  .option('--tables', 'look each input byte up in a table, whose timing can leak a key')
  .option('--word <bits>', 'the working word: 8, 16, 32 or 64', wholeNumber)
  .option('--name <identifier>', 'the function’s name', 'permute')
  .option('--title <text>', 'a line for the opening comment')
  .addOption(
    new Option(
      '--method <name>',
      'bfly, cross, cross-paper, omflip, grp, pperm, swperm, table, shifts or bex',
    ).conflicts(['language', 'target', 'goal', 'tables']),
  )
  .option('--issue <slots>', 'with --method: issue slots in a cycle', wholeNumber)
  .option('-o, --output <path>', 'write to this file')
  .option('--json', 'print JSON')
  .exitOverride()
  .action(compileInput);
