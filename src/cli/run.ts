import { Command, InvalidArgumentError } from 'commander';
import { type RunResult, run } from '../engine/index.ts';
import { locating, readText, wholeNumber } from './input.ts';

interface Options {
  isa: string;
  width?: number;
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

function report(
  { registers, width, instructions, cycles, readMemory }: RunResult,
  { json, dump = [] }: Options,
): string {
  const hex = (value: bigint) => `0x${value.toString(16).padStart(width / 4, '0')}`;
  const memory = dump.map(({ address, length }) => ({
    address,
    bytes: Buffer.from(readMemory(address, length)).toString('hex'),
  }));
  const entries = Object.entries(registers);
  if (json) {
    const shown = Object.fromEntries(entries.map(([name, value]) => [name, hex(value)]));
    return JSON.stringify({ registers: shown, memory, instructions, cycles }, undefined, 2);
  }
  return [
    ...entries.filter(([, value]) => value !== 0n).map(([name, value]) => `${name} = ${hex(value)}`),
    ...memory.map(({ address, bytes }) => `[0x${address.toString(16)}] = ${bytes}`),
    `instructions: ${instructions}`,
    `cycles: ${cycles}`,
  ].join('\n');
}

function runFile(file: string, options: Options): void {
  const source = readText(file);
  const registers = Object.fromEntries(options.set ?? []);
  console.log(
    report(
      locating(file, () => run(source, { ...options, registers })),
      options,
    ),
  );
}

export const runCommand = new Command('run')
  .description('Run a program, and print the registers that are not zero and the counts.')
  .argument('<file>', 'the program, or - for standard input')
  .requiredOption('--isa <name>', 'the instruction set: perm, mix2d, momr, max2, plx, oh or x86')
  .option('--width <bits>', 'bits in a register, unless the program has a .width line', wholeNumber)
  .option(
    '--set <register=value>',
    'a starting value; may be repeated',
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
  .option('--max-steps <count>', 'the step limit (default: 10000000)', wholeNumber)
  .option('--json', 'print JSON, with every register')
  .exitOverride()
  .action(runFile);
