import { group } from 'd3-array';
import type { Place } from '../../errors.ts';
import { BitloomError } from '../../errors.ts';
import type { Action } from '../../machine/operation.ts';
import { faultingAction } from '../../machine/operation.ts';
import type { Statement } from '../../machine/packet.ts';
import { didYouMean } from '../../text/nearest.ts';
import { eitherOf, quoted } from '../../text/phrases.ts';
import type { Form, InstructionSet, ListingScope, ListingSyntax } from './instructionSet.ts';
import { BadValue, formText, Misfit } from './instructionSet.ts';
import type { Item } from './lines.ts';
import { MissingSymbol } from './symbols.ts';

export type ListedStatement = Extract<Item, { kind: 'statement' }>;

const known = new WeakMap<InstructionSet, Map<string, Form[]>>();

function formsByName(set: InstructionSet): Map<string, Form[]> {
  if (!known.has(set)) known.set(set, new Map(group(set.forms, ({ name }) => name)));
  return known.get(set) as Map<string, Form[]>;
}

interface Failure {
  misfit: Misfit;
  form: Form;
  place: Place;
  /** How many operands fitted. */
  progress: number;
}

export interface Built {
  form: Statement['instruction'];
  values: unknown[];
  action: Action;
}

function tryForm(form: Form, { operands, place }: ListedStatement, scope: ListingScope): Built | Failure {
  const values: unknown[] = [];
  let at = place;
  try {
    for (const [index, operand] of form.operands.entries()) {
      at = operands[index]?.place ?? place;
      if (index >= operands.length && !operand.isOptional)
        throw new Misfit(`The operand ${operand.name} is missing.`);
      const texts = operands.slice(index, operand.takesRest ? undefined : index + 1).map(({ text }) => text);
      values.push(operand.read(texts.join(', '), scope));
    }
    const extra = form.operands.at(-1)?.takesRest ? undefined : operands[form.operands.length];
    at = extra?.place ?? place;
    if (extra) throw new Misfit(`${quoted(extra.text)} is one operand too many.`);
    return { form, values, action: form.build(values, scope) };
  } catch (misfit) {
    if (!(misfit instanceof Misfit)) throw misfit;
    // A form that lacks only a symbol or a good value is nearer than one that wants another kind of operand there.
    const hasRoom = operands.length <= form.operands.length || form.operands.at(-1)?.takesRest;
    const isCounted = (misfit instanceof MissingSymbol || misfit instanceof BadValue) && hasRoom;
    return { misfit, form, place: at, progress: values.length + (isCounted ? 0.5 : 0) };
  }
}

function faulting(name: string, message: string, place: Place, isLacked = false): Built {
  return { form: { name, summary: message, isLacked }, values: [], action: faultingAction(message, place) };
}

/** Course simulators need no commas between operands. */
function withSpacesAsCommas(statement: ListedStatement): ListedStatement {
  const operands = statement.operands.flatMap(({ text, place }) =>
    Array.from(text.matchAll(/(?:'.'|\S)+(?:\s+\(\S+)?/g), ({ 0: word, index }) => ({
      text: word,
      place: { ...place, column: place.column + index, offset: place.offset + index, length: word.length },
    })),
  );
  return { ...statement, operands };
}

/** The first form that fits. What is wrong only because the listing or Bitloom lacks something is left for the run to meet. */
export function buildStatement(
  statement: ListedStatement,
  set: InstructionSet,
  syntax: ListingSyntax,
  scope: ListingScope,
): Built {
  const { head, lacked } = statement;
  const { written: text = head.text, place } = head;
  const name = head.text.toLowerCase();
  const all = lacked ? [] : (formsByName(set).get(name) ?? []);
  const { width } = scope.settings;
  const forms = all.filter(({ widths }) => !widths || widths.includes(width));
  if (forms.length === 0) {
    if (all.length > 0)
      throw new BitloomError(
        `${quoted(text)} needs registers of ${eitherOf(all[0].widths ?? [])} bits, and these have ${width}.`,
        place,
      );
    const family = lacked ?? set.familyLacked(name);
    if (family)
      return faulting(
        name,
        `${quoted(text)} is a real instruction (${family}), but Bitloom does not have it.`,
        place,
        true,
      );
    throw new BitloomError(
      `${quoted(text)} is not an instruction of ${set.name}.${didYouMean(name, [...formsByName(set).keys()])}${statement.operands.length === 0 ? ' If it is a label, it needs a colon.' : ''}`,
      place,
    );
  }

  let best: Failure | undefined;
  const isSpaced = syntax.commasAreOptional && statement.operands.some(({ text }) => /\s/.test(text));
  const tries = [statement, ...(isSpaced ? [withSpacesAsCommas(statement)] : [])].flatMap((written) =>
    forms.map((form) => ({ form, written })),
  );
  for (const { form, written } of tries) {
    const outcome = tryForm(form, written, scope);
    if ('action' in outcome) return outcome;
    if (!best || outcome.progress > best.progress) best = outcome;
  }
  const { misfit, form, place: at } = best as Failure;
  if (!(misfit instanceof MissingSymbol)) {
    const piece = statement.operands.find((operand) => operand.place === at);
    const message = piece?.written
      ? misfit.message.split(quoted(piece.text)).join(quoted(piece.written))
      : misfit.message;
    const order = syntax.reversesOperands && form.operands.length > 1 ? ', with the destination first,' : '';
    throw new BitloomError(`${message} The form${order} is: ${formText(form)}`, at);
  }
  if (misfit.isLocal) throw new BitloomError(misfit.message, at);
  return faulting(name, misfit.message, at);
}
