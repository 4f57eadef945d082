import { type Form, form } from '../../../assembler/listing/instructionSet.ts';
import { assign, type Operation, type Register } from '../../../machine/operation.ts';
import { carrying, withValue } from '../../../semantics/wholeWord.ts';
import { general, WIDTHS, type Width } from '../operands.ts';

/** Multiplication and division. */

interface Product {
  /** The plain product, its negation, and its sum with and difference from a third register. */
  names: [string, string, string, string];
  width: Width;
  factorWidth: Width;
  multiply: (a: bigint, b: bigint) => bigint;
  /** How the factors are read, where that matters. */
  as: string;
}

const times = (a: bigint, b: bigint) => a * b;
const signedTimes = (bits: number) => (a: bigint, b: bigint) =>
  BigInt.asIntN(bits, a) * BigInt.asIntN(bits, b);
const readAs = (isSigned: boolean) => ` as ${isSigned ? 'signed' : 'unsigned'} numbers`;

const PRODUCTS: Product[] = [
  ...WIDTHS.map(
    (width): Product => ({
      names: ['mul', 'mneg', 'madd', 'msub'],
      width,
      factorWidth: width,
      multiply: times,
      as: '',
    }),
  ),
  {
    names: ['umull', 'umnegl', 'umaddl', 'umsubl'],
    width: 64,
    factorWidth: 32,
    multiply: times,
    as: readAs(false),
  },
  {
    names: ['smull', 'smnegl', 'smaddl', 'smsubl'],
    width: 64,
    factorWidth: 32,
    multiply: signedTimes(32),
    as: readAs(true),
  },
];

function ofRegisters(name: string, summary: string, widths: Width[], operation: Operation): Form {
  return form<Register[]>({
    name,
    summary,
    operands: widths.map((width, index) => general(width, 'dnma'[index])),
    build: ([target, ...sources]) => assign(target, operation, ...sources),
  });
}

function productForms({ names, width, factorWidth, multiply, as }: Product): Form[] {
  const uses: [compute: Operation['compute'], clause: string, takesThird: boolean][] = [
    [multiply, '', false],
    [(a, b) => -multiply(a, b), ', and negates the product', false],
    [(a, b, c) => c + multiply(a, b), ', and adds the product to ', true],
    [(a, b, c) => c - multiply(a, b), ', and takes the product from ', true],
  ];
  const into = width === factorWidth ? '' : ' into 64 bits';
  return uses.map(([compute, clause, takesThird], index) =>
    ofRegisters(
      names[index],
      `Multiplies two registers${as}${into}${clause}${takesThird ? 'a third' : ''}.`,
      [width, factorWidth, factorWidth, ...(takesThird ? [width] : [])],
      {
        compute,
        flow: carrying(width),
        describe: (a, b, c) =>
          `multiplies ${withValue(a)} by ${withValue(b)}${as}${clause}${c ? withValue(c) : ''}`,
      },
    ),
  );
}

function highProductForm(isSigned: boolean): Form {
  const multiply = isSigned ? signedTimes(64) : times;
  const rest = `${readAs(isSigned)}, and keeps the high 64 bits of the product`;
  return ofRegisters(isSigned ? 'smulh' : 'umulh', `Multiplies two registers${rest}.`, [64, 64, 64], {
    compute: (a, b) => multiply(a, b) >> 64n,
    flow: 'whole',
    describe: (a, b) => `multiplies ${withValue(a)} by ${withValue(b)}${rest}`,
  });
}

function divisionForm(isSigned: boolean, width: Width): Form {
  const number = (value: bigint) => (isSigned ? BigInt.asIntN(width, value) : value);
  const how = `${readAs(isSigned)}, rounding toward 0`;
  return ofRegisters(
    isSigned ? 'sdiv' : 'udiv',
    `Divides${how}, and gives 0 if the divisor is 0.`,
    [width, width, width],
    {
      compute: (a, b) => (b === 0n ? 0n : number(a) / number(b)),
      flow: 'whole',
      describe: (a, b) =>
        `divides ${withValue(a)} by ${withValue(b)}${b.value === 0n ? ', and a division by 0 gives 0' : how}`,
    },
  );
}

export const MULTIPLY_FORMS: Form[] = [
  ...PRODUCTS.flatMap(productForms),
  ...[false, true].flatMap((isSigned) => [
    highProductForm(isSigned),
    ...WIDTHS.map((width) => divisionForm(isSigned, width)),
  ]),
];
