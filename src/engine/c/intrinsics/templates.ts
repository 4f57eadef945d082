import type { ListingScope, ListingSyntax } from '../../assembler/listing/instructionSet.ts';
import { Misfit } from '../../assembler/listing/instructionSet.ts';
import { buildStatement, type ListedStatement } from '../../assembler/listing/matching.ts';
import { scopeWithoutSymbols } from '../../dialects/x86-64/scope.ts';
import type { Place } from '../../errors.ts';
import {
  type Action,
  type Address,
  type Assignment,
  COPY,
  literal,
  type Register,
  type Source,
  type Target,
} from '../../machine/operation.ts';
import type { Settings } from '../../machine/program.ts';
import { Registers } from '../../machine/registers.ts';
import { pointedAt } from '../pointers.ts';
import { type Computed, composed, type Value } from './composing.ts';
import type { Convention, Template } from './recipe.ts';

/** Has an instruction set build a template's lines, and puts a call's own operands in place of the template's registers. */

const NOWHERE: Place = { line: 1, column: 1, offset: 0, length: 0 };
const SYNTAX: ListingSyntax = { comment: /$^/, wordBytes: 4, alignsByPower: false, ignored: [] };
const scopes = new Map<Convention, ListingScope>();

function refuseLabel(): never {
  throw new Misfit('An intrinsic does not jump.');
}

function scopeOf(convention: Convention): ListingScope {
  if (!scopes.has(convention)) {
    const registers = new Registers(convention.set.registerFiles({ width: 64 } as Settings), true);
    scopes.set(convention, scopeWithoutSymbols(registers, 64, refuseLabel));
  }
  return scopes.get(convention) as ListingScope;
}

function linesOf({ text }: Template, constants: number[]): string[] {
  const written = typeof text === 'string' ? text : text(constants);
  return written.replace(/#(\d)/g, (_, argument) => String(constants[argument - 1])).split('; ');
}

export function mnemonicOf(template: Template): string {
  const lines = linesOf(template, []);
  const main = lines.find((line) => line.startsWith('*')) ?? lines[lines.length - 1];
  return main.replace('*', '').split(' ')[0];
}

function actionOf(line: string, convention: Convention): Action {
  const [name, ...rest] = line.replace(/^\*/, '').split(' ');
  const texts = rest.length === 0 ? [] : rest.join(' ').split(', ');
  const [head, ...operands] = [name, ...texts].map((text) => ({ text, place: NOWHERE }));
  const statement: ListedStatement = { kind: 'statement', text: line, place: NOWHERE, head, operands };
  return buildStatement(statement, convention.set, SYNTAX, scopeOf(convention)).action;
}

/** What each of the template's registers holds, by its index. */
type Contents = Map<number, Value>;

function addressIn(contents: Contents, { terms, width, offset, alignment, sum }: Address): Address {
  const pointer = contents.get(terms[0].register.index) as Source;
  const address = { ...pointedAt(pointer, width, offset), alignment };
  if (!sum) return address;
  return { ...address, sum: (values) => sum(pointer.kind === 'literal' ? [pointer.value] : values) };
}

function valueIn(contents: Contents, source: Source): Value {
  if (source.kind === 'literal') return source;
  if (source.kind === 'memory') return addressIn(contents, source);
  return contents.get(source.index) ?? literal(0, source.width);
}

/** What a later line reads: a copy is its source, and a constant that the template makes is a literal. */
function simplified(value: Computed): Value {
  const { operation, inputs, width } = value;
  if (inputs.length === 0) return literal(operation.compute(), width);
  return operation === COPY && inputs[0].width === width ? inputs[0] : value;
}

function assignmentOf(target: Target, value: Computed): Assignment {
  const { operation, inputs, width } = value;
  // A wider target would keep bits that the instruction's own register drops.
  const isPlain = target.width <= width && inputs.every(({ kind }) => kind !== 'computed');
  return isPlain ? { target, operation, sources: inputs as Source[] } : { target, ...composed(value) };
}

/** Follows the lines in turn. Only what reaches the result or memory is kept, so the flags are dropped. */
function followed(actions: Action[], start: Contents, results: Map<number, Target>): Action {
  const contents = new Map(start);
  const written = new Map<Target, Computed>();
  for (const { assignments } of actions) {
    const values = assignments.map(({ target, operation, sources }): Computed => {
      const inputs = sources.map((source) => valueIn(contents, source));
      return { kind: 'computed', operation, inputs, width: target.width };
    });
    for (const [at, { target }] of assignments.entries()) {
      const own = target.kind === 'memory' ? addressIn(contents, target) : results.get(target.index);
      if (own) written.set(own, values[at]);
      if (target.kind === 'register') contents.set(target.index, simplified(values[at]));
    }
  }
  return { assignments: [...written].map(([target, value]) => assignmentOf(target, value)) };
}

/** A gather or a masked access is the last line, and its assignments depend on the values of some arguments. */
function followedDynamically(actions: Action[], start: Contents, results: Map<number, Target>): Action {
  const plain = followed(actions, start, results);
  const { dynamic } = actions[actions.length - 1];
  if (!dynamic) return plain;
  const before = actions.slice(0, -1);
  const contents = new Map(start);
  for (const { target, operation, sources } of before.flatMap(({ assignments }) => assignments))
    if (target.kind === 'register' && sources.length === 0)
      contents.set(target.index, literal(operation.compute(), target.width));
  const deciding = dynamic.by.map((register) => valueIn(contents, register));
  const by = deciding.filter((value) => value.kind === 'register');
  const actionFor = (...values: bigint[]) => {
    const all = deciding.map((value) =>
      value.kind === 'literal' ? value.value : values[by.indexOf(value as Register)],
    );
    return followed([...before, dynamic.actionFor(...all)], start, results);
  };
  return { ...plain, dynamic: { by, actionFor } };
}

export function instantiate(template: Template, targets: Target[], sources: Source[][]): Action {
  const { convention, tied = 1 } = template;
  const { register } = scopeOf(convention);
  function bound<Held>(operand: number, members: Held[]): [number, Held][] {
    return members.flatMap((held, member) =>
      convention.registersOf(operand, member).map((name): [number, Held] => [register(name).index, held]),
    );
  }
  const constants = sources.map(([source]) => (source.kind === 'literal' ? Number(source.value) : 0));
  const actions = linesOf(template, constants).map((line) => actionOf(line, convention));
  const start = [
    ...bound(0, sources[tied - 1] ?? []),
    ...sources.flatMap((members, index) => bound(index + 1, members)),
  ];
  return followedDynamically(actions, new Map(start), new Map(bound(0, targets)));
}
