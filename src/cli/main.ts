#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { BitloomError } from '../engine/index.ts';
import { compileCommand } from './compile.ts';
import { buildCommand } from './course.ts';
import { formatCommand } from './format.ts';
import { gradeCommand } from './grade.ts';
import { papersCommand } from './papers.ts';
import { routeCommand } from './route.ts';
import { runCommand } from './run.ts';
import { DEFAULT_PORT, type ServeOptions, serve } from './serve.ts';
import { verilogCommand } from './verilog.ts';

const EXIT_BAD_INPUT = 2;
const { version, description } = createRequire(import.meta.url)('bitloom/package.json');

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

const program = new Command('bitloom')
  .description(`${description}. With no command, serves it on 127.0.0.1 and prints the address.`)
  .version(version)
  .option(
    '-p, --port <number>',
    `the port, or 0 for any free one (default: ${DEFAULT_PORT}, if free)`,
    parsePort,
  )
  .option('--host [address]', 'serve other computers too, on every address of this one or on the one given')
  .option('--course <folder>', 'serve a folder of lessons and assignments as a course')
  .addCommand(routeCommand)
  .addCommand(compileCommand)
  .addCommand(runCommand)
  .addCommand(formatCommand)
  .addCommand(verilogCommand)
  .addCommand(buildCommand)
  .addCommand(gradeCommand)
  .addCommand(papersCommand)
  .exitOverride()
  .action(async (options: ServeOptions) => {
    console.log((await serve(options)).join('\n'));
  });

// A reader such as `head` may stop early, which is no fault of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  } else if (error instanceof BitloomError) {
    console.error(`bitloom: ${error.message}`);
    process.exitCode = EXIT_BAD_INPUT;
  } else {
    throw error;
  }
}
