import { Command, InvalidArgumentError } from 'commander';
import { DIALECTS } from '../engine/dialects/dialects.ts';
import { INSTRUCTION_SETS } from '../engine/dialects/instructionSets.ts';
import { BitloomError, type RunResult, run } from '../engine/index.ts';
import { lettersNote } from '../engine/machine/inputText.ts';
import { eitherOf } from '../engine/text/phrases.ts';
import { displayName, locating, readText, wholeNumber } from './input.ts';

interface Options {
  isa?: string;
  arg?: string[];
  width?: number;
  entry?: string;
  vlen?: number;
  maxSteps?: number;
  set?: [name: string, value: string][];
  memory?: { address: number; bytes: Uint8Array }[];
  dump?: { address: number; length: number }[];
  json?: boolean;
}

/** An option that may be repeated, and whose value has two parts. */
function pairs<Item>(separator: string, example: string, read: (left: string, right: string) => Item) {
  return (text: string, earlier: Item[] = []) => {
    const [left, right, ...rest] = text.split(separator);
    if (!left || !right || rest.length > 0) throw new InvalidArgumentError(`Write it like ${example}.`);
    return [...earlier, read(left.trim(), right.trim())];
  };
}

function hexBytes(text: string): Uint8Array {
  const digits = text.replace(/\s/g, '');
  if (/^(?:[\da-f]{2})+$/i.test(digits)) return Buffer.from(digits, 'hex');
  throw new InvalidArgumentError('Write the bytes as pairs of hex digits, such as 01FF.');
}

function dumpsOf({ readMemory }: RunResult, { dump = [] }: Options) {
  return dump.map(({ address, length }) => ({
    address,
    bytes: Buffer.from(readMemory(address, length)).toString('hex'),
  }));
}

function reportOfC(ran: RunResult, options: Options): string {
  const [{ result, output, instructions, undefinedBehaviour }, memory] = [ran, dumpsOf(ran, options)];
  const hex = result === undefined ? undefined : `0x${result.toString(16)}`;
  if (options.json)
    return JSON.stringify(
      { result: hex, memory, instructions, undefinedBehaviour, ...(output && { output }) },
      undefined,
      2,
    );
  return [
    ...(output ? [output.replace(/\n$/, '')] : []),
    ...(hex ? [`result = ${hex} (${result})`] : []),
    ...memory.map(({ address, bytes }) => `[0x${address.toString(16)}] = ${bytes}`),
  ].join('\n');
}

const hexOf = (value: bigint, width: number) => `0x${value.toString(16).padStart(Math.ceil(width / 4), '0')}`;

/** A real processor's registers have many names and widths, so each is printed once, at its own width. */
function registerLines({ registers, registerWidths, width }: RunResult, isa = ''): string[] {
  const isReal = INSTRUCTION_SETS.some(({ id }) => id === isa.toLowerCase());
  return Object.entries(registers)
    .filter(([name, value]) => value !== 0n && (!isReal || name in registerWidths))
    .map(([name, value]) => `${name} = ${hexOf(value, isReal ? registerWidths[name] : width)}`);
}

function report(ran: RunResult, options: Options): string {
  const { registers, width, instructions, cycles, output } = ran;
  const memory = dumpsOf(ran, options);
  if (options.json) {
    const shown = Object.fromEntries(
      Object.entries(registers).map(([name, value]) => [name, hexOf(value, width)]),
    );
    return JSON.stringify(
      { registers: shown, memory, instructions, cycles, ...(output && { output }) },
      undefined,
      2,
    );
  }
  return [
    ...(output ? [output.replace(/\n$/, '')] : []),
    ...registerLines(ran, options.isa),
    ...memory.map(({ address, bytes }) => `[0x${address.toString(16)}] = ${bytes}`),
    `instructions: ${instructions}`,
    `cycles: ${cycles}`,
  ].join('\n');
}

function runFile(file: string, options: Options): void {
  const isa = options.isa ?? (/\.[ch]$/i.test(file) ? 'c' : undefined);
  if (!isa) throw new BitloomError('Name the instruction set with --isa. Only a .c file needs none.');
  const source = readText(file);
  const registers = Object.fromEntries(options.set ?? []);
  const result = locating(file, () => run(source, { ...options, isa, registers, arguments: options.arg }));
  if (source.trim() === '') console.error(`Warning: ${displayName(file)} is empty, so nothing was run.`);
  for (const [name, value] of Object.entries(registers)) {
    const note = lettersNote(`${name}=${value}`);
    if (note) console.error(`Warning: ${note}`);
  }
  for (const { line, column, message } of result.undefinedBehaviour)
    console.error(`${displayName(file)}:${line}:${column}: Undefined behaviour: ${message}`);
  console.log((isa === 'c' ? reportOfC : report)(result, options));
}

export const runCommand = new Command('run')
  .description('Run a program, and print the registers that are not zero and the counts.')
  .argument('<file>', 'the program, or - for standard input')
  .option(
    '--isa <name>',
    `the instruction set: ${eitherOf(['c', ...[...INSTRUCTION_SETS, ...DIALECTS].map(({ id }) => id)])}`,
  )
  .option('--width <bits>', 'bits in a register, unless the program has a .width line', wholeNumber)
  .option(
    '--set <register=value>',
    'a starting value, such as r1=255 or r1=0xFF; may be repeated',
    pairs('=', 'r1=0xFF', (name, value) => [name, value]),
  )
  .option(
    '--memory <address=bytes>',
    'starting bytes in hex; may be repeated',
    pairs('=', '0x100=01FF', (address, bytes) => ({ address: wholeNumber(address), bytes: hexBytes(bytes) })),
  )
  .option(
    '--dump <address:length>',
    'memory to print at the end; may be repeated',
    pairs(':', '0x100:16', (address, length) => ({
      address: wholeNumber(address),
      length: wholeNumber(length),
    })),
  )
  .option('--entry <label>', 'for c, x86-64, aarch64 and riscv: the function to start at')
  .option(
    '--arg <value>',
    'for c: the next argument of the function; may be repeated',
    (value, earlier: string[] = []) => [...earlier, value],
  )
  .option('--vlen <bits>', 'for riscv: the bits in a vector register (default: 128)', wholeNumber)
  .option('--max-steps <count>', 'the step limit (default: 10000000)', wholeNumber)
  .option('--json', 'print JSON, with every register')
  .exitOverride()
  .action(runFile);
