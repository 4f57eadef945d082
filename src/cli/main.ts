#!/usr/bin/env node
import { CommanderError } from 'commander';
import { BitloomError } from '../engine/index.ts';
import { program } from './program.ts';

const EXIT_BAD_INPUT = 2;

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
