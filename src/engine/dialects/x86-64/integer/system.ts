import type { Form, ListingScope } from '../../../assembler/listing/instructionSet.ts';
import type { Action, Source } from '../../../machine/operation.ts';
import { assign, COPY, faultingAction, literal, moving, together } from '../../../machine/operation.ts';
import { linuxCall } from '../../../semantics/printing.ts';
import { HALT, NOT, stepPointer } from '../../../semantics/wholeWord.ts';
import { implied } from '../registers.ts';
import { pointedAt, pushing } from './control.ts';
import { bare, forms, place, WORD_WIDTHS } from './shapes.ts';

/** The flags as a word, the instructions that do nothing here, and those that leave the program. */

const POSITIONS = Object.entries({ cf: 0n, pf: 2n, af: 4n, zf: 6n, sf: 7n, df: 10n, of: 11n });
const IN_LOW_BYTE = POSITIONS.slice(0, 5);

/** Bit 1 is always set, and so in a user's program is bit 9, which allows interrupts. */
const GATHER = moving(
  (...flags) => flags.reduce((word, value, index) => word | (value << POSITIONS[index][1]), 0x202n),
  () => 'gathers the flags',
);

const flagsIn = (scope: ListingScope, positions: typeof POSITIONS) =>
  positions.map(([name]) => scope.register(name));

function scattering(source: Source, positions: typeof POSITIONS, scope: ListingScope): Action {
  return together(
    ...positions.map(([name, position]) =>
      assign(
        scope.register(name),
        moving(
          (word) => word >> position,
          (word) => `takes bit ${position} of ${word.name}`,
        ),
        source,
      ),
    ),
  );
}

const FIXED_FLAGS = { clc: ['cf', 0], stc: ['cf', 1], cld: ['df', 0], std: ['df', 1] } as const;
const idle = (): Action => ({ assignments: [] });

export const SYSTEM_FORMS: Form[] = [
  ...Object.entries(FIXED_FLAGS).flatMap(([name, [flag, value]]) =>
    bare(name, `Sets ${flag.toUpperCase()} to ${value}.`, (scope) =>
      assign(
        scope.register(flag),
        moving(COPY.compute, () => `sets the flag to ${value}`),
        literal(value, 1),
      ),
    ),
  ),
  ...bare('cmc', 'Flips CF.', (scope) => assign(scope.register('cf'), NOT, scope.register('cf'))),
  ...bare('lahf', 'Copies SF, ZF, AF, PF and CF to ah.', (scope) =>
    assign(scope.register('ah'), GATHER, ...flagsIn(scope, IN_LOW_BYTE)),
  ),
  ...bare('sahf', 'Sets SF, ZF, AF, PF and CF from ah.', (scope) =>
    scattering(scope.register('ah'), IN_LOW_BYTE, scope),
  ),
  ...Object.entries({ f: undefined, fq: 64 }).flatMap(([ending, fixedWidth]) => [
    ...bare(`push${ending}`, 'Pushes the flags as one word.', (scope) =>
      pushing(scope, fixedWidth ?? scope.settings.width, GATHER, ...flagsIn(scope, POSITIONS)),
    ),
    ...bare(`pop${ending}`, 'Pops a word into the flags.', (scope) => {
      const [pointer, width] = [implied(scope, 'sp'), fixedWidth ?? scope.settings.width];
      return together(
        scattering(pointedAt(pointer, width), POSITIONS, scope),
        stepPointer(pointer, width / 8),
      );
    }),
  ]),
  ...bare('nop', 'Does nothing.', idle),
  ...forms(
    'nop',
    'Does nothing, and reads no memory.',
    WORD_WIDTHS,
    (width) => [[place(width)]],
    () => idle,
  ),
  ...bare('endbr64 endbr32', 'Marks where an indirect jump may land, which changes nothing here.', idle),
  ...bare('pause', 'Lets another thread run, which changes nothing here.', idle),
  ...bare('hlt', 'Ends the run.', () => HALT),
  ...['ud2', 'int3'].flatMap((name) =>
    bare(name, 'Stops the program with a trap.', () =>
      faultingAction(
        `${name} stops the program with a trap. Compilers put it where the code has failed a check, or should never come.`,
      ),
    ),
  ),
  ...bare('syscall', 'Makes the Linux call whose number is in rax: write (1) or exit (60 or 231).', (scope) =>
    linuxCall({ write: 1n, exits: [60n, 231n] }, ['rax', 'rax', 'rdi', 'rsi', 'rdx'].map(scope.register)),
  ),
];
