import { createRequire } from 'node:module';
import { Command, InvalidArgumentError } from 'commander';
import { compileCommand } from './compile.ts';
import { buildCommand } from './course.ts';
import { formatCommand } from './format.ts';
import { gradeCommand } from './grade.ts';
import { papersCommand } from './papers.ts';
import { routeCommand } from './route.ts';
import { runCommand } from './run.ts';
import { DEFAULT_PORT, type ServeOptions, serve } from './serve.ts';
import { verilogCommand } from './verilog.ts';

const { version, description } = createRequire(import.meta.url)('bitloom/package.json');

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

export const program = new Command('bitloom')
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
