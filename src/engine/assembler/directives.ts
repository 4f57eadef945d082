import { rangeError, readInteger } from '../bits/literal.ts';
import { BitloomError, type Place } from '../errors.ts';
import { MEMORY_BYTES } from '../limits.ts';
import { type Block, ISSUE_WIDTHS, type Settings } from '../machine/program.ts';
import { didYouMean } from '../text/nearest.ts';
import { eitherOf, listed, quoted } from '../text/phrases.ts';
import type { Dialect, Parameter } from './dialect.ts';
import { spanOf, type Token } from './lexer.ts';

export const DIRECTIVES = {
  width: 'The bits in a register.',
  core: 'The machine that runs the program.',
  issue: 'Issue slots in a cycle: 1, 2, 4 or 8.',
  fetch: 'Instructions in a fetch block, on a core with an issue window: 1 to 16.',
  data: 'An address, then the bytes that memory holds there at the start.',
};
const DEFAULT_FETCH = 12;
const FETCH_SIZES = Array.from({ length: 16 }, (_, index) => index + 1);

/** A directive's full stop leaves no token, but shows as a separator before the line's first. */
export function isDirective(line: Token[], source: string): boolean {
  return line[0].isJoined && /[.．]/.test(source[line[0].offset - 1]);
}

function choose<Choice extends string | number>(
  what: string,
  typed: string,
  choices: readonly Choice[],
  place?: Place,
): Choice {
  const choice = choices.find((candidate) => String(candidate) === typed.toLowerCase());
  if (choice !== undefined) return choice;
  const hint = typeof choices[0] === 'string' ? didYouMean(typed, choices.map(String)) : '';
  const options = eitherOf(choices);
  throw new BitloomError(`The ${what} is ${options}, not ${quoted(typed)}.${hint}`, place);
}

function readData([name, start, ...values]: Token[]): Block {
  const numberAt = (token: Token) => {
    const value = readInteger(token.text);
    if (value === undefined) throw new BitloomError(`${quoted(token.text)} is not a number.`, token);
    return value;
  };
  if (values.length === 0)
    throw new BitloomError('Write an address, then bytes: .data 0x100 1, 2, 0xFF', name);
  const address = Number(numberAt(start));
  if (address < 0 || address + values.length > MEMORY_BYTES)
    throw new BitloomError('This data lies outside the 16 MiB of memory.', start);
  const bytes = Uint8Array.from(values, (token) => {
    const reason = rangeError(numberAt(token), 8);
    if (reason) throw new BitloomError(`${quoted(token.text)} ${reason}.`, token);
    return Number(numberAt(token));
  });
  return { address, bytes };
}

function readParameter(name: string, { defaultValue, max }: Parameter, token?: Token): number {
  const value = token ? Number(readInteger(token.text)) : defaultValue;
  if (value >= 1 && value <= max) return value;
  throw new BitloomError(`.${name} takes a number from 1 to ${max}.`, token);
}

/** Directives hold for the whole program, wherever they stand. `.width` overrides the caller's width. */
export function readDirectives(
  lines: Token[][],
  source: string,
  dialect: Dialect,
  defaultWidth?: number,
): { settings: Settings; data: Block[] } {
  const data: Block[] = [];
  const given = new Map<string, Token>();
  for (const line of lines.filter((candidate) => isDirective(candidate, source))) {
    const name = choose(
      'directive',
      line[0].text,
      Object.keys({ ...DIRECTIVES, ...dialect.parameters }),
      line[0],
    );
    if (name === 'data') data.push(readData(line));
    else if (line.length !== 2) throw new BitloomError(`.${name} takes one value.`, spanOf(line));
    else if (given.has(name)) throw new BitloomError(`.${name} is set twice.`, spanOf(line));
    else given.set(name, line[1]);
  }
  function setting<Choice extends string | number>(
    name: string,
    choices: readonly Choice[],
    fallback: Choice,
  ): Choice {
    const token = given.get(name);
    return choose(name, token?.text ?? String(fallback), choices, token);
  }

  const coreIds = dialect.cores.map(({ id }) => id);
  const words = new Set(lines.flat().map(({ text }) => text.toLowerCase()));
  const implied = dialect.cores.find(({ impliedBy }) => impliedBy?.some((word) => words.has(word)));
  const core = dialect.cores[coreIds.indexOf(setting('core', coreIds, implied?.id ?? coreIds[0]))];
  const widths = dialect.widths.toSorted((one, other) => one - other);
  const width = setting('width', widths, defaultWidth ?? dialect.widths[0]);
  if (core.widths && !core.widths.includes(width)) {
    throw new BitloomError(
      `The ${core.id} core exists only at ${listed(core.widths)} bits.`,
      given.get('core'),
    );
  }
  const issue = setting('issue', core.issues ?? ISSUE_WIDTHS, core.issue);
  const fetch = setting('fetch', FETCH_SIZES, DEFAULT_FETCH);
  const parameters = Object.entries(dialect.parameters ?? {}).map(([name, parameter]) => [
    name,
    readParameter(name, parameter, given.get(name)),
  ]);
  return { settings: { width, core, issue, fetch, parameters: Object.fromEntries(parameters) }, data };
}
