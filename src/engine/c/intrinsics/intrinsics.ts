import { BitloomError } from '../../errors.ts';
import type { Source } from '../../machine/operation.ts';
import { eitherOf } from '../../text/phrases.ts';
import type { Intrinsic } from '../intrinsic.ts';
import { neonEntries } from './neon/table.ts';
import { type Entry, type Recipe, typesIn } from './recipe.ts';
import { instantiate, mnemonicOf } from './templates.ts';
import { x86Entries } from './x86/table.ts';

/** Finds an intrinsic by its name. A table is made when a name first looks like one of its own. */

type Table = Map<string, Entry[1]>;

function lazily(entries: () => Entry[]): () => Table {
  let table: Table | undefined;
  return () => {
    table ??= new Map(entries());
    return table;
  };
}

const TABLES = [
  { names: /^_/, table: lazily(x86Entries) },
  { names: /^v\w+_[supf]\d/, table: lazily(neonEntries) },
];

const isConstant = (parameter: string) => /^\d/.test(parameter);

function checkConstant(name: string, position: number, allowed: string, source: Source): void {
  const value = source.kind === 'literal' ? Number(BigInt.asIntN(source.width, source.value)) : Number.NaN;
  const [min, max] = allowed.split('..').map(Number);
  const choices = allowed.split('|');
  if (max === undefined ? choices.includes(String(value)) : value >= min && value <= max) return;
  const range = min === max ? min : `from ${min} to ${max}`;
  throw new BitloomError(
    `Argument ${position} of ${name} must be ${max === undefined ? eitherOf(choices) : range}, and not ${value}.`,
  );
}

/** `constants` gives, by position, the values that each constant argument may have. */
type Described = Intrinsic & { summary?: string; constants: (string | undefined)[] };

function intrinsicOf(name: string, { signature, body }: Recipe): Described {
  const [result, ...written] = typesIn(signature);
  const constants = written.map((type) => (isConstant(type) ? type : undefined));
  const head = {
    name,
    result,
    constants,
    parameters: written.map((type) => (isConstant(type) ? 'const int' : type)),
  };
  if ('build' in body)
    return {
      ...head,
      summary: body.summary,
      build: ([target], sources) => body.build(target, sources.flat()),
    };

  const { set, documented } = body.convention;
  const mnemonic = mnemonicOf(body);
  return {
    ...head,
    instruction: { isa: set.id, name: documented?.(mnemonic, name) ?? mnemonic },
    build(targets, sources) {
      for (const [index, allowed] of constants.entries())
        if (allowed) checkConstant(name, index + 1, allowed, sources[index][0]);
      return instantiate(body, targets, sources);
    },
  };
}

export function intrinsicNamed(name: string): Described | undefined {
  const recipe = TABLES.find(({ names }) => names.test(name))
    ?.table()
    .get(name);
  return recipe && intrinsicOf(name, recipe());
}

/** Every intrinsic with its types and its instruction, for the search. */
export function allIntrinsics(): Described[] {
  return TABLES.flatMap(({ table }) => [...table()].map(([name, recipe]) => intrinsicOf(name, recipe())));
}
