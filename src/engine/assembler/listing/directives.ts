import { rangeError } from '../../bits/literal.ts';
import { field, isPowerOfTwo, range } from '../../bits/word.ts';
import type { Place } from '../../errors.ts';
import { MEMORY_BYTES } from '../../limits.ts';
import type { LaneFormat } from '../../machine/typedValues.ts';
import { didYouMean } from '../../text/nearest.ts';
import { quoted } from '../../text/phrases.ts';
import { bytesOfLiteral } from '../../text/stringLiteral.ts';
import type { ListingSyntax } from './instructionSet.ts';
import { checkedRange, Misfit } from './instructionSet.ts';
import type { Piece } from './lines.ts';
import { MAX_ALIGNMENT, type Sections } from './sections.ts';
import type { Position, Symbols } from './symbols.ts';

/** Data whose size is known, and whose bytes can be worked out once every symbol has its address. */
export interface DataPiece {
  position: Position;
  place: Place;
  bytes: () => ArrayLike<number>;
  /** What its directive says of its type. */
  format?: LaneFormat;
}

export interface Layout {
  syntax: ListingSyntax;
  sections: Sections;
  symbols: Symbols;
  data: DataPiece[];
}

interface Directive extends Layout {
  operands: Piece[];
  item: number;
}

const INTEGER_BYTES = {
  1: 'byte',
  2: '2byte short hword half value',
  4: '4byte long int',
  8: '8byte quad xword dword',
  16: 'octa',
};

const IGNORED =
  'file loc ident globl global extern weak local hidden protected internal type size addrsig addrsig_sym symver loc_mark_labels end';

function littleEndian(value: bigint, bytes: number): number[] {
  const reason = rangeError(value, 8 * bytes);
  if (reason) throw new Misfit(`This number ${reason}.`);
  return range(bytes).map((index) => Number(field(value, 8 * index, 8)));
}

/** An operand that must be known at once, as it decides where the rest lies. */
function count({ operands, symbols, item }: Directive, index: number, fallback?: number): number {
  const text = operands[index]?.text ?? '';
  if (text === '' && fallback !== undefined) return fallback;
  return Number(
    checkedRange(symbols.evaluate(text, { item, here: { section: {}, offset: 0 } }), 0, MEMORY_BYTES),
  );
}

function addPiece(
  { sections, data }: Directive,
  size: number,
  { place }: Piece,
  bytes: (position: Position) => ArrayLike<number>,
  format?: LaneFormat,
): void {
  const position = sections.addData(size);
  data.push({ position, place, format, bytes: () => bytes(position) });
}

function integers(directive: Directive, bytes: number): void {
  const { operands, symbols, item } = directive;
  // Course simulators also take numbers with only spaces between them.
  const pieces = operands.flatMap((piece) =>
    /^-?\w+(?:\s+-?\d\w*)+$/.test(piece.text) && /^-?\d/.test(piece.text)
      ? piece.text.split(/\s+/).map((text) => ({ ...piece, text }))
      : piece,
  );
  for (const piece of pieces)
    addPiece(
      directive,
      bytes,
      piece,
      (here) => littleEndian(symbols.evaluate(piece.text, { item, here }), bytes),
      bytes <= 8 ? { bits: 8 * bytes, kind: bytes === 1 ? 'unsigned' : 'signed' } : undefined,
    );
}

function floats(directive: Directive, bytes: 4 | 8): void {
  for (const piece of directive.operands)
    addPiece(
      directive,
      bytes,
      piece,
      () => {
        const text = piece.text.replace(/^0[fde](?=[-+.\d])/i, '').replace(/inf(?:inity)?$/i, 'Infinity');
        const value = Number(text);
        if (text === '' || (Number.isNaN(value) && !/^nan$/i.test(text)))
          throw new Misfit(`${quoted(piece.text)} is not a number.`);
        const view = new DataView(new ArrayBuffer(bytes));
        view[bytes === 4 ? 'setFloat32' : 'setFloat64'](0, value, true);
        return new Uint8Array(view.buffer);
      },
      { bits: 8 * bytes, kind: 'float' },
    );
}

function strings(directive: Directive, ending: number[]): void {
  for (const piece of directive.operands) {
    if (!/^"(?:[^"\\]|\\.)*"$/.test(piece.text)) throw new Misfit('A string stands between two " marks.');
    const bytes = [...bytesOfLiteral(piece.text), ...ending];
    addPiece(directive, bytes.length, piece, () => bytes, { bits: 8, kind: 'text' });
  }
}

function repeated(directive: Directive, times: number, size: number, value?: Piece): void {
  const { symbols, item, sections } = directive;
  if (!value) sections.addData(times * size);
  else
    addPiece(directive, times * size, value, (here) => {
      const pattern = littleEndian(symbols.evaluate(value.text, { item, here }), size);
      return new Uint8Array(times * size).map((_, index) => pattern[index % size]);
    });
}

function align({ sections }: Directive, bytes: number): void {
  if (bytes > MAX_ALIGNMENT || !isPowerOfTwo(Math.max(1, bytes)))
    throw new Misfit(`An alignment is a power of two, up to ${MAX_ALIGNMENT} bytes.`);
  sections.align(Math.max(1, bytes));
}

function nameIn({ operands }: Directive): string {
  if (!operands[0]?.text) throw new Misfit('A name is missing.');
  return operands[0].text;
}

function common(directive: Directive): void {
  const { sections, symbols, item } = directive;
  sections.push();
  sections.switchTo('.bss');
  align(directive, count(directive, 2, 16));
  symbols.addLabel(nameIn(directive), { item, here: sections.addData(count(directive, 1)) });
  sections.goBack(true);
}

function constant(directive: Directive): void {
  const { operands, symbols, sections, item } = directive;
  // Course simulators write `.eqv SIZE 16`, with no comma.
  const [name, ...words] = nameIn(directive).split(/\s+/);
  symbols.addConstant(name, operands[1]?.text ?? words.join(' '), { item, here: sections.here() });
}

function section(directive: Directive): void {
  directive.sections.switchTo(nameIn(directive).replace(/^"(.*)"$/, '$1'), directive.operands[1]?.text);
}

type Handler = (directive: Directive) => void;
const each = (names: string, handler: Handler) =>
  names.split(' ').map((name) => [`.${name}`, handler] as const);

/** These work in any section. */
const SECTION_DIRECTIVES = new Map<string, Handler>([
  ...['text', 'data', 'bss', 'rodata'].flatMap((name) =>
    each(name, ({ sections }) => sections.switchTo(`.${name}`)),
  ),
  ...each('section', section),
  ...each('pushsection', (directive) => {
    directive.sections.push();
    section(directive);
  }),
  ...each('popsection', ({ sections }) => sections.goBack(true)),
  ...each('previous', ({ sections }) => sections.goBack(false)),
  ...each('comm lcomm', common),
  ...each('set equ eqv equiv', constant),
]);

const DATA_DIRECTIVES = new Map<string, Handler>([
  ...Object.entries(INTEGER_BYTES).flatMap(([bytes, names]) =>
    each(names, (directive) => integers(directive, Number(bytes))),
  ),
  ...each('word', (directive) => integers(directive, directive.syntax.wordBytes)),
  ...each('float single', (directive) => floats(directive, 4)),
  ...each('double', (directive) => floats(directive, 8)),
  ...each('ascii', (directive) => strings(directive, [])),
  ...each('asciz asciiz string', (directive) => strings(directive, [0])),
  ...each('zero space skip', (directive) =>
    repeated(directive, count(directive, 0), 1, directive.operands[1]),
  ),
  ...each('fill', (directive) =>
    repeated(directive, count(directive, 0), Math.min(8, count(directive, 1, 1)), directive.operands[2]),
  ),
  ...each('align', (directive) =>
    align(directive, directive.syntax.alignsByPower ? 2 ** count(directive, 0) : count(directive, 0)),
  ),
  ...each('p2align', (directive) => align(directive, 2 ** count(directive, 0))),
  ...each('balign', (directive) => align(directive, count(directive, 0))),
  ...each(IGNORED, () => {}),
]);

const LACKED =
  /^\.(?:macro|endm|rept|endr|irpc?|if\w*|else\w*|endif|inc(?:lude|bin)|org|insn|inst|[us]leb128|req|unreq|subsection)$/;

/** Throws a `Misfit` for a directive that is unknown or badly written. */
export function followDirective(name: string, operands: Piece[], item: number, layout: Layout): void {
  const ofSection = SECTION_DIRECTIVES.get(name);
  if (
    !ofSection &&
    (layout.sections.isUnused || name.startsWith('.cfi_') || layout.syntax.ignored.includes(name))
  )
    return;
  const handler = ofSection ?? DATA_DIRECTIVES.get(name);
  if (handler) handler({ ...layout, operands, item });
  else if (LACKED.test(name))
    throw new Misfit(`${quoted(name)} is a real directive, but Bitloom does not have it.`);
  else
    throw new Misfit(
      `${quoted(name)} is not a directive.${didYouMean(name, [...SECTION_DIRECTIVES.keys(), ...DATA_DIRECTIVES.keys()])}`,
    );
}
