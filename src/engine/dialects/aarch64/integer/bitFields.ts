import { BadValue, type Form, form } from '../../../assembler/listing/instructionSet.ts';
import { ones } from '../../../bits/word.ts';
import {
  type Action,
  assign,
  literal,
  moving,
  type Operation,
  type Register,
  type Source,
} from '../../../machine/operation.ts';
import { depositField, extractField } from '../../../semantics/wholeWord.ts';
import { capitalised } from '../../../text/phrases.ts';
import { general, immediate, type Width } from '../operands.ts';

type FieldMove = (target: Register, source: Source, lsb: number, bits: number) => Action;

function andThen(operation: Operation, compute: Operation['compute'], clause: string): Operation {
  return moving(compute, (...sources) => `${operation.describe(...sources)}, and ${clause}`);
}

function signedExtraction(lsb: number, bits: number): Operation {
  const extraction = extractField(lsb, bits, true);
  return andThen(extraction, extraction.compute, 'copies the top one upward');
}

function signedInsertion(lsb: number, bits: number): Operation {
  const places = BigInt(lsb);
  return andThen(
    depositField(lsb, bits),
    (value) => BigInt.asIntN(bits, value) << places,
    'copies the top one upward',
  );
}

function extractionInto(target: Register, lsb: number, bits: number): Operation {
  const [extraction, kept] = [extractField(lsb, bits), ~ones(bits)];
  const compute = (value: bigint, old: bigint) => (old & kept) | extraction.compute(value);
  return andThen(extraction, compute, `puts them into the low end of ${target.name}`);
}

interface Family {
  /** The instruction itself, and its aliases that move a field down to bit 0 and up from it. */
  names: [general: string, extracts: string, inserts: string];
  rest: string;
  extract: FieldMove;
  insert: FieldMove;
}

const insertInto: FieldMove = (target, source, lsb, bits) =>
  assign(target, depositField(lsb, bits), source, target);

const FAMILIES: Family[] = [
  {
    names: ['ubfm', 'ubfx', 'ubfiz'],
    rest: 'clears the other bits',
    extract: (target, source, lsb, bits) => assign(target, extractField(lsb, bits), source),
    insert: (target, source, lsb, bits) => assign(target, depositField(lsb, bits), source),
  },
  {
    names: ['sbfm', 'sbfx', 'sbfiz'],
    rest: 'extends its sign',
    extract: (target, source, lsb, bits) => assign(target, signedExtraction(lsb, bits), source),
    insert: (target, source, lsb, bits) => assign(target, signedInsertion(lsb, bits), source),
  },
  {
    names: ['bfm', 'bfxil', 'bfi'],
    rest: 'keeps the other bits',
    extract: (target, source, lsb, bits) => assign(target, extractionInto(target, lsb, bits), source, target),
    insert: insertInto,
  },
];

function checkField(lsb: number, bits: number, width: Width): void {
  if (lsb + bits > width)
    throw new BadValue(`A field of ${bits} bits from bit ${lsb} does not fit in ${width} bits.`);
}

function extensionForms(width: Width): Form[] {
  const sizes = Object.entries({ b: 8, h: 16, w: 32 }).filter(([, bits]) => bits < width);
  return sizes.flatMap(([letter, bits]) =>
    [false, true].map((isSigned) => {
      const how = `extends the low ${bits} bits of`;
      const fill = isSigned ? 'copies of their sign' : 'zeros';
      const operation = moving(
        extractField(0, bits, isSigned).compute,
        ({ name }) => `${how} ${name} with ${fill}`,
      );
      return form<[Register, Register]>({
        name: `${isSigned ? 's' : 'u'}xt${letter}`,
        summary: `${capitalised(how)} a register with ${fill}.`,
        operands: [general(width, 'd'), general(32, 'n')],
        build: ([target, source]) => assign(target, operation, source),
      });
    }),
  );
}

export function bitFieldForms(width: Width): Form[] {
  const [d, n] = ['d', 'n'].map((role) => general(width, role));
  const [lsb, immr, imms] = ['lsb', 'immr', 'imms'].map((name) => immediate(name, 0, width - 1));
  const length = immediate('width', 1, width);
  const alias = (name: string, summary: string, move: FieldMove) =>
    form<[Register, Register, number, number]>({
      name,
      summary,
      operands: [d, n, lsb, length],
      build([target, source, from, bits]) {
        checkField(from, bits, width);
        return move(target, source, from, bits);
      },
    });
  const moves = FAMILIES.flatMap(({ names, rest, extract, insert }) => [
    form<[Register, Register, number, number]>({
      name: names[0],
      summary: `Moves the field that ends at bit imms, by a right rotation of immr places, and ${rest}.`,
      operands: [d, n, immr, imms],
      build: ([target, source, rotation, top]) =>
        top >= rotation
          ? extract(target, source, rotation, top - rotation + 1)
          : insert(target, source, width - rotation, top + 1),
    }),
    alias(names[1], `Moves a field down to bit 0, and ${rest}.`, extract),
    alias(names[2], `Moves the low bits of a register up into a field, and ${rest}.`, insert),
  ]);
  const clear = form<[Register, number, number]>({
    name: 'bfc',
    summary: 'Clears a field, and keeps the other bits.',
    operands: [d, lsb, length],
    build([target, from, bits]) {
      checkField(from, bits, width);
      return insertInto(target, literal(0, width), from, bits);
    },
  });
  return [...moves, clear, ...extensionForms(width)];
}
