import { BitloomError } from '../../errors.ts';
import { MAX_TEXT_LENGTH } from '../../limits.ts';
import { didYouMean } from '../../text/nearest.ts';
import { quoted, withCommas } from '../../text/phrases.ts';
import { type Dialect, type Packet, packetOf, type Settings, type Statement } from '../dialect.ts';
import { Registers } from '../registers.ts';
import { Cursor, readOnce, type Scope } from './cursor.ts';
import { type Block, isDirective, readDirectives } from './directives.ts';
import { spanOf, type Token, tokenLines } from './lexer.ts';
import { mnemonicsOf, readInstructions } from './statement.ts';
import { syntaxIn } from './syntax.ts';

const MOST_ERRORS = 30;

export interface Program {
  dialect: Dialect;
  settings: Settings;
  registers: Registers;
  data: Block[];
  packets: Packet[];
  /** The packet that starts at each instruction's number, and at the number after the last. */
  packetAt: Map<number, number>;
  labels: Labels;
}

/** The first mistake in a program, carrying the later ones for an editor to underline. */
export class AssemblyError extends BitloomError {
  readonly all: BitloomError[];

  constructor(all: BitloomError[]) {
    const { message, line = 1, column = 1, offset = 0, length = 0 } = all[0];
    super(message, { line, column, offset, length });
    this.all = all;
  }
}

/** Each label's addresses. A listing may repeat one, so long as nothing branches to it. */
type Labels = Map<string, number[]>;

/** Takes `I1:`, `3:` and `Cycle 2:` off the front of a line. */
function withoutLabels(line: Token[], address: number, labels: Labels): Token[] {
  let start = 0;
  for (;;) {
    const isNumbered = /^\d+$/.test(line[start + 1]?.text ?? '') && line[start + 2]?.text === ':';
    const length = isNumbered ? 2 : 1;
    if (line[start + length]?.text !== ':') return line.slice(start);
    const name = line.slice(start, start + length).map((token) => token.text.toLowerCase());
    const addresses = labels.get(name.join(' ')) ?? [];
    addresses.push(address);
    labels.set(name.join(' '), addresses);
    start += length + 1;
  }
}

function addressOf(token: Token, labels: Labels): number {
  const addresses = labels.get(token.text.toLowerCase());
  if (!addresses)
    throw new BitloomError(
      `There is no label ${quoted(token.text)}.${didYouMean(token.text, [...labels.keys()])}`,
      token,
    );
  if (addresses.length > 1)
    throw new BitloomError(`The label ${quoted(token.text)} is defined more than once.`, token);
  return addresses[0];
}

/** Does `work` for each item, and throws the mistakes together. */
function collectingErrors<Item>(items: Iterable<Item>, work: (item: Item) => void): void {
  const errors: BitloomError[] = [];
  for (const item of items) {
    try {
      work(item);
    } catch (error) {
      if (!(error instanceof BitloomError)) throw error;
      if (errors.push(error) === MOST_ERRORS) break;
    }
  }
  if (errors.length > 0) throw new AssemblyError(errors);
}

/** Declarations hold for the whole program, so they are read first. */
function readDeclarations(lines: Token[][], { readDeclaration }: Dialect, scope: Scope): Set<Token[]> {
  const declarations = new Set<Token[]>();
  if (!readDeclaration) return declarations;
  collectingErrors(lines, (line) => {
    if (readOnce(new Cursor(scope, line, 0), readDeclaration)) declarations.add(line);
  });
  return declarations;
}

export function assemble(source: string, dialect: Dialect, width?: number): Program {
  if (typeof source !== 'string') throw new BitloomError('The program must be a string.');
  if (source.length > MAX_TEXT_LENGTH) {
    throw new BitloomError(
      `The program has ${withCommas(source.length)} characters, past the limit of 1 MB.`,
    );
  }
  const lines = tokenLines(source, syntaxIn(dialect));
  const { settings, data } = readDirectives(lines, source, dialect, width);
  const registers = new Registers(dialect.registerFiles(settings), dialect.hasOnlyItsRegisters);
  const scope: Scope = { settings, registers, constants: new Map() };
  const mnemonics = mnemonicsOf(dialect);

  const statements: Statement[] = [];
  const labels: Labels = new Map();
  const uses: Cursor['labels'] = [];
  const declarations = readDeclarations(lines, dialect, scope);
  collectingErrors(lines, (line) => {
    const isCode = !isDirective(line, source) && !declarations.has(line);
    const code = isCode ? withoutLabels(line, statements.length, labels) : [];
    if (code.length === 0) return;
    const start = new Cursor(scope, code, 0);
    const guard = dialect.readGuard && readOnce(start, dialect.readGuard);
    if (!start.peek()) throw new BitloomError('An instruction must follow this predicate.', spanOf(code));
    for (const [index, { instruction, cursor, tokens }] of readInstructions(
      start.rest,
      mnemonics,
      scope,
    ).entries()) {
      const isGuarded = guard !== undefined && index === 0;
      const place = spanOf(isGuarded ? [code[0], ...tokens] : tokens);
      const text = source.slice(place.offset, place.offset + place.length).replace(/\s+/g, ' ');
      statements.push({
        instruction,
        values: cursor.values,
        guard: isGuarded ? guard : undefined,
        address: statements.length,
        text,
        place,
        isTarget: false,
      });
      uses.push(...cursor.labels);
    }
  });
  collectingErrors(uses, ({ token }) => {
    const target = statements[addressOf(token, labels)];
    if (target) target.isTarget = true;
  });

  const packets =
    dialect.pack?.(statements, settings) ?? statements.map((statement) => packetOf(statement, settings));
  const packetAt = new Map(packets.map((packet, index) => [packet.statements[0].address, index]));
  packetAt.set(statements.length, packets.length);
  collectingErrors(uses, ({ label, token }) => {
    label.packet = packetAt.get(addressOf(token, labels)) ?? -1;
    if (label.packet < 0)
      throw new BitloomError(`${quoted(token.text)} is inside a group that issues together.`, token);
  });
  return { dialect, settings, registers, data, packets, packetAt, labels };
}
