import { BitloomError } from '../errors.ts';
import type { Packet } from '../machine/packet.ts';
import type { Labels, Program } from '../machine/program.ts';
import { Registers } from '../machine/registers.ts';
import { didYouMean } from '../text/nearest.ts';
import { quoted } from '../text/phrases.ts';
import { isReportDue, toEnd, type Work } from '../turns.ts';
import { Cursor, readOnce, type Scope } from './cursor.ts';
import { type Dialect, type ParsedStatement, packetOf } from './dialect.ts';
import { isDirective, readDirectives } from './directives.ts';
import { checkSource, collectingErrors, progressIn } from './errors.ts';
import { spanOf, type Token, tokenLines } from './lexer.ts';
import { readInstructions } from './statement.ts';
import { syntaxIn } from './syntax.ts';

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

/** Declarations hold for the whole program, so they are read first. */
function* readDeclarations(lines: Token[][], { readDeclaration }: Dialect, scope: Scope): Work<Set<Token[]>> {
  const declarations = new Set<Token[]>();
  if (!readDeclaration) return declarations;
  yield* collectingErrors(lines, (line) => {
    if (readOnce(new Cursor(scope, line, 0), readDeclaration)) declarations.add(line);
  });
  return declarations;
}

function* packetsOf(statements: ParsedStatement[], { settings }: Scope): Work<Packet[]> {
  const packets: Packet[] = [];
  for (const statement of statements) {
    if (isReportDue(packets.length)) yield progressIn(statements, packets.length);
    packets.push(packetOf(statement, settings));
  }
  return packets;
}

export const assemble = (source: string, dialect: Dialect, width?: number): Program =>
  toEnd(assembling(source, dialect, width));

/** A megabyte takes seconds, so a page assembles in turns. */
export function* assembling(source: string, dialect: Dialect, width?: number): Work<Program> {
  checkSource(source);
  const work = inPaperNotation(source, dialect, width);
  return yield* dialect.assembling?.(source, work) ?? work;
}

function* inPaperNotation(source: string, dialect: Dialect, width?: number): Work<Program> {
  const lines = yield* tokenLines(source, syntaxIn(dialect));
  const { settings, data } = readDirectives(lines, source, dialect, width);
  const registers = new Registers(dialect.registerFiles(settings), dialect.hasOnlyItsRegisters);
  const scope: Scope = { settings, registers, constants: new Map() };

  const statements: ParsedStatement[] = [];
  const labels: Labels = new Map();
  const uses: Cursor['labels'] = [];
  const declarations = yield* readDeclarations(lines, dialect, scope);
  yield* collectingErrors(lines, (line) => {
    const isCode = !isDirective(line, source) && !declarations.has(line);
    const code = isCode ? withoutLabels(line, statements.length, labels) : [];
    if (code.length === 0) return;
    const start = new Cursor(scope, code, 0);
    const guard = dialect.readGuard && readOnce(start, dialect.readGuard);
    if (!start.peek()) throw new BitloomError('An instruction must follow this predicate.', spanOf(code));
    for (const [index, { instruction, cursor, tokens }] of readInstructions(
      start.rest,
      dialect,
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
  yield* collectingErrors(uses, ({ token }) => {
    const target = statements[addressOf(token, labels)];
    if (target) target.isTarget = true;
  });

  const packets = dialect.pack?.(statements, settings) ?? (yield* packetsOf(statements, scope));
  const packetAt = new Map(packets.map((packet, index) => [packet.statements[0].address, index]));
  packetAt.set(statements.length, packets.length);
  yield* collectingErrors(uses, ({ label, token }) => {
    label.packet = packetAt.get(addressOf(token, labels)) ?? -1;
    if (label.packet < 0)
      throw new BitloomError(`${quoted(token.text)} is inside a group that issues together.`, token);
  });
  return { byteOrder: dialect.byteOrder, settings, registers, data, packets, packetAt, labels };
}
