import type { Program } from '../machine/program.ts';
import type { Work } from '../turns.ts';
import { assembling } from './assemble.ts';
import type { Dialect } from './dialect.ts';
import type { ListingOptions } from './listing/assembleListing.ts';
import { assemblingListing } from './listing/assembleListing.ts';
import type { InstructionSet } from './listing/instructionSet.ts';

/** An instruction set architecture: a paper's dialect, or a set whose listings are read as compilers print them. */
export type Isa = Dialect | InstructionSet;

export const readsListings = (isa: Isa): isa is InstructionSet => 'forms' in isa;

export function assemblingIn(isa: Isa, source: string, options: ListingOptions = {}): Work<Program> {
  return readsListings(isa)
    ? assemblingListing(source, isa, options)
    : assembling(source, isa, options.width);
}
