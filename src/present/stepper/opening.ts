import { functionsOf, startOf } from '../../engine/assembler/listing/functions.ts';
import { conventionOf } from '../../engine/dialects/conventions.ts';
import { attemptWork, inField, type Outcome } from '../../engine/errors.ts';
import { MAX_LETTERED_STEPS } from '../../engine/limits.ts';
import { findPermutation } from '../../engine/machine/findPermutation.ts';
import { History } from '../../engine/machine/history.ts';
import { parseInputs } from '../../engine/machine/inputs.ts';
import { Origins } from '../../engine/machine/origins.ts';
import type { Program } from '../../engine/machine/program.ts';
import { runProgress } from '../../engine/machine/running.ts';
import { isCompiled, type Language, programIn } from '../../engine/programs/languages.ts';
import { listed } from '../../engine/text/phrases.ts';
import { toEnd, type Work } from '../../engine/turns.ts';
import { withLabelledData } from './arrays.ts';

import { PIECE, Session } from './session.ts';
import type { RunSetup } from './setup.ts';
import { typesIn } from './setup.ts';
import { functionsInC } from './variables.ts';

/** Instructions that Bitloom lacks stop a run only if it comes to them, which may take other arguments. */
function lackedIn({ packets, entry = 0 }: Program, functions: [string, number][]): string | undefined {
  const end = functions.find(([, start]) => start > entry)?.[1];
  const names = new Set(
    packets
      .slice(entry, end)
      .flatMap(({ statements: [{ instruction }] }) => (instruction.isLacked ? instruction.name : [])),
  );
  return names.size > 0
    ? `This function has instructions that Bitloom lacks: ${listed([...names], 4)}. A run stops at the first that it comes to.`
    : undefined;
}

/** A program that starts at the chosen function. A choice that was made for another language is passed over. */
export function* programOf(
  { source, entry, width, vlen, types }: RunSetup,
  language: Language,
): Work<Program> {
  if (!isCompiled(language)) {
    const options = conventionOf(language.id) && {
      width: language.widths.find((bits) => bits === width),
      parameters: { vlen },
    };
    const program = yield* programIn(language, source, options);
    if (options) program.entry = startOf(functionsOf(program), entry)[1];
    return program;
  }
  const usual = yield* programIn(language, source, { types: typesIn(types) });
  const isOther =
    entry && entry !== usual.source?.entry.name && usual.source?.functions.some(({ name }) => name === entry);
  return isOther ? yield* programIn(language, source, { entry, types: typesIn(types) }) : usual;
}

function* opening(setup: RunSetup, language: Language): Work<Session> {
  const { inputs: entries, maxSteps, entry } = setup;
  const convention = conventionOf(language.id);
  const program = yield* programOf(setup, language);
  const starts = convention && functionsOf(program);
  const functions = starts
    ? { names: starts.map(([name]) => name), entry: startOf(starts, entry)[0] }
    : program.source && functionsInC(program.source);
  const inputs = inField('inputs', () => parseInputs(entries, program));
  const history = new History(program, inputs, maxSteps);
  while (!history.end && history.totals.steps < MAX_LETTERED_STEPS) {
    history.extend(Math.min(MAX_LETTERED_STEPS, history.totals.steps + PIECE));
    yield runProgress(history.machine);
  }
  const hasLetters = inputs.some(({ letters }) => letters);
  const origins = hasLetters ? yield* Origins.of(history) : undefined;
  const performed =
    !program.source && inputs.every(({ step }) => step === 0)
      ? yield* findPermutation(history, origins)
      : undefined;
  return new Session({
    history,
    inputs: withLabelledData(program, inputs),
    origins,
    performed,
    convention,
    functions,
    lacked: starts && lackedIn(program, starts),
  });
}

export const openingSession = (setup: RunSetup, language: Language): Work<Outcome<Session>> =>
  attemptWork('source', opening(setup, language));

/** For a program that is known to be short. */
export const openSession = (setup: RunSetup, language: Language) => toEnd(openingSession(setup, language));
