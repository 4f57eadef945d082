import { group } from 'd3-array';
import { BitloomError } from '../errors.ts';
import type { Settings } from '../machine/program.ts';
import { didYouMean } from '../text/nearest.ts';
import { eitherOf, quoted } from '../text/phrases.ts';
import { Cursor, Mismatch, type Scope } from './cursor.ts';
import { allInstructions, type Dialect, type Instruction } from './dialect.ts';
import { syntaxOf } from './forms.ts';
import { spanOf, type Token } from './lexer.ts';

interface Spelling {
  words: string[];
  instruction: Instruction;
  isExtension: boolean;
}

/** Every spelling of every form, by its first word, the longest spellings first. */
type Mnemonics = Map<string, Spelling[]>;

const known = new WeakMap<Dialect, Mnemonics>();

function mnemonicsOf(dialect: Dialect): Mnemonics {
  if (!known.has(dialect)) known.set(dialect, listMnemonics(dialect));
  return known.get(dialect) as Mnemonics;
}

function listMnemonics(dialect: Dialect): Mnemonics {
  const spellings = allInstructions(dialect).flatMap((instruction, index) =>
    [instruction.name, ...(instruction.aliases ?? [])].map((name) => ({
      words: name.toLowerCase().split(/[., ]/),
      instruction,
      isExtension: index >= dialect.instructions.length,
    })),
  );
  spellings.sort((one, other) => other.words.length - one.words.length);
  return new Map(group(spellings, ({ words }) => words[0]));
}

export interface Reading {
  instruction: Instruction;
  cursor: Cursor;
  tokens: Token[];
}

/** What the settings would have to be for this form to exist, if it does not. */
function requirement({ cores, widths }: Instruction, { core, width }: Settings): string | undefined {
  if (cores && !cores.includes(core.id)) return `.core ${eitherOf(cores)}`;
  return widths && !widths.includes(width) ? `.width ${eitherOf(widths)}` : undefined;
}

function tryForm({ words, instruction }: Spelling, tokens: Token[], scope: Scope): Cursor | Mismatch {
  const cursor = new Cursor(scope, tokens, words.length);
  const registerCount = scope.registers.all.length;
  try {
    for (const [index, field] of instruction.fields.entries()) {
      const before = instruction.fields[index - 1];
      // A misspelt sub-opcode would otherwise be taken for a register of the user's own.
      if (before?.choices && before.isOptional && !field.isSuffix && cursor.peek()?.isJoined)
        cursor.refuse(`${quoted(cursor.take('').text)} cannot be joined to ${instruction.name} here.`);
      cursor.values.push(field.read(cursor));
    }
    if (cursor.peek()) cursor.refuse(`${quoted(cursor.take('').text)} is one operand too many.`);
    return cursor;
  } catch (thrown) {
    if (!(thrown instanceof Mismatch)) throw thrown;
    scope.registers.truncate(registerCount);
    return thrown;
  }
}

function withForm({ message, place, progress }: Mismatch, instruction: Instruction): Mismatch {
  return new Mismatch(`${message} The form is: ${syntaxOf(instruction)}`, place, progress);
}

function unknownMnemonic(tokens: Token[], dialect: Dialect): Mismatch {
  const mnemonics = mnemonicsOf(dialect);
  const lacked = dialect.familyLacked?.(tokens[0].text.toLowerCase());
  if (lacked) {
    const message = `${quoted(tokens[0].text)} is a real instruction (${lacked}), but Bitloom does not have it.`;
    return new Mismatch(message, tokens[0], 0);
  }
  const family = mnemonics.get(tokens[0].text.toLowerCase());
  const typed = tokens.slice(0, family ? 2 : 1);
  const text = typed.map((token) => token.text).join('.');
  const names = (family ?? [...mnemonics.values()].flat()).map(({ instruction }) => instruction.name);
  return new Mismatch(`${quoted(text)} is not an instruction.${didYouMean(text, names)}`, spanOf(typed), 0);
}

function readOne(tokens: Token[], dialect: Dialect, scope: Scope): Reading | Mismatch {
  const spellings = (mnemonicsOf(dialect).get(tokens[0].text.toLowerCase()) ?? []).filter(({ words }) =>
    words.every((word, index) => word === tokens[index]?.text.toLowerCase()),
  );
  if (spellings.length === 0) return unknownMnemonic(tokens, dialect);
  // `pex.v r1, r2` lacks an operand, and is not `pex` with a register v. `ld 8(r2), r1` is not `ld.8`.
  const longest = spellings.filter(({ words }) => words.length === spellings[0].words.length);
  const forms = tokens[1]?.isJoined
    ? longest
    : spellings.toSorted((one, other) => one.words.length - other.words.length);

  // A form that fails is slow, so the likely ones go first. All are tried to explain a mistake.
  for (const form of forms) {
    if (!form.instruction.mayFit?.(tokens.slice(form.words.length), scope)) continue;
    const outcome = tryForm(form, tokens, scope);
    if (outcome instanceof Cursor) return { instruction: form.instruction, cursor: outcome, tokens };
  }

  let nearest: { mismatch: Mismatch; instruction: Instruction } | undefined;
  for (const form of forms.filter(({ instruction }) => !requirement(instruction, scope.settings))) {
    const outcome = tryForm(form, tokens, scope);
    if (outcome instanceof Cursor) return { instruction: form.instruction, cursor: outcome, tokens };
    if (!nearest || outcome.progress > nearest.mismatch.progress)
      nearest = { mismatch: outcome, instruction: form.instruction };
  }
  const best = nearest && withForm(nearest.mismatch, nearest.instruction);
  const fits = (form: Spelling) => !best || tryForm(form, tokens, scope) instanceof Cursor;
  const elsewhere = forms.filter((form) => requirement(form.instruction, scope.settings) && fits(form));
  if (elsewhere.length === 0) return best as Mismatch;
  const needs = new Set(elsewhere.map(({ instruction }) => requirement(instruction, scope.settings)));
  const advice = `As written, it needs ${[...needs].join(', or ')}.`;
  return new Mismatch(best ? `${best.message}. ${advice}` : advice, best?.place ?? spanOf(tokens), 0);
}

/** Parts a line at each bar, and before each word that starts one of the spellings that `counts`. */
function partsOf(line: Token[], mnemonics: Mnemonics, counts: (spelling: Spelling) => boolean): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of line) {
    const isMnemonic = !token.isJoined && mnemonics.get(token.text.toLowerCase())?.some(counts);
    if (token.text === '|' || isMnemonic) parts.push([]);
    if (token.text !== '|') parts[parts.length - 1].push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** An extension's name may be a label, as in `jmp test`, so a line is parted there only if it must be. */
const PARTINGS = [({ isExtension }: Spelling) => !isExtension, () => true];

/** The instructions of one line. Papers print several side by side, with or without `||` between. */
export function readInstructions(
  line: Token[],
  dialect: Dialect,
  scope: Scope,
  partings = PARTINGS,
): Reading[] {
  const whole = readOne(line, dialect, scope);
  if (!(whole instanceof Mismatch)) return [whole];
  const [counts, ...finer] = partings;
  if (!counts) throw new BitloomError(whole.message, whole.place);
  return partsOf(line, mnemonicsOf(dialect), counts).flatMap((part) =>
    readInstructions(part, dialect, scope, finer),
  );
}
