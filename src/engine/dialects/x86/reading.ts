import { assemblingListing } from '../../assembler/listing/assembleListing.ts';
import type { Form, InstructionSet } from '../../assembler/listing/instructionSet.ts';
import type { Item } from '../../assembler/listing/lines.ts';
import { range } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import type { Program, RegisterFile } from '../../machine/program.ts';
import type { Work } from '../../turns.ts';
import { familyLacked } from '../x86-64/lacked.ts';
import { REGISTER_FILES } from '../x86-64/registers.ts';
import { addressOfInstruction } from '../x86-64/scope.ts';
import { syntaxOf } from '../x86-64/syntax/recognise.ts';
import { withCalls } from './calls.ts';
import { FORMS } from './forms.ts';

/** A program is read in the papers' notation if it can be, and otherwise as NASM or the GNU assembler would read it. */

const isMmx = ({ names }: RegisterFile) => Number(names[0] === 'mm0');
export const MMX_FIRST = REGISTER_FILES.toSorted((one, other) => isMmx(other) - isMmx(one));

const NAMES = new Set(FORMS.map(({ name }) => name));

const isNoModeLine = ({ kind, text }: Item) =>
  kind === 'label' || !/^\[?(?:bits\s+|use|\.code)32\]?$/i.test(text);

const AS_LISTING: InstructionSet = {
  id: 'x86',
  name: 'x86',
  widths: [32],
  syntax(source) {
    const syntax = syntaxOf(source, NAMES);
    return { ...syntax, translate: (items) => syntax.translate?.(items.filter(isNoModeLine)) ?? items };
  },
  registerFiles: () => MMX_FIRST,
  forms: FORMS,
  examplesOf: () => [],
  familyLacked,
  callerState: () => ({}),
};

const PAPER_DIRECTIVE = /^[ \t]*\.(?:data[ \t]+\d|(?:width|core|issue|fetch)[ \t])/im;

/** What only a real assembler reads: its signs, directives, local labels and numbers. */
const ASSEMBLER_MARK =
  /[%#'"`&^~]|\/[/*]|<<|>>|^[ \t]*\.|\b(?:d[bwdq]|res[bwdq]|times|bits|align|extern|default|offset)[ \t]+[^\s,]|\b\d[\da-f]*h\b/im;

function* asListing(source: string): Work<Program> {
  const program = yield* assemblingListing(source, AS_LISTING, {});
  return { ...program, settings: { ...program.settings, width: 64 }, forbidden: undefined };
}

function* attempted(work: Work<Program>): Work<Program | BitloomError> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof BitloomError) return error;
    throw error;
  }
}

/** A listing leaves a missing symbol for the run to meet, with no form in its place. */
const isComplete = ({ packets }: Program) =>
  packets.every(({ statements }) => 'operands' in (statements[0].instruction as Partial<Form>));

function* reading(source: string, inPaperNotation: Work<Program>): Work<Program> {
  const paper = yield* attempted(inPaperNotation);
  if (!(paper instanceof BitloomError)) {
    const packetAt = new Map(
      range(paper.packets.length + 1).map((index) => [addressOfInstruction(index), index]),
    );
    return { ...paper, packetAt };
  }
  // A mistake of the caller's, such as a wrong width, has no line.
  if (paper.line === undefined || PAPER_DIRECTIVE.test(source)) throw paper;
  if (ASSEMBLER_MARK.test(source.replace(/;.*/g, ''))) return yield* asListing(source);
  const listing = yield* attempted(asListing(source));
  if (listing instanceof BitloomError || !isComplete(listing)) throw paper;
  return listing;
}

export function* assembling(source: string, inPaperNotation: Work<Program>): Work<Program> {
  return withCalls(yield* reading(source, inPaperNotation));
}
