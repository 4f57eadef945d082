import {
  type Form,
  type FormExample,
  type ListingScope,
  Misfit,
  type Operand,
} from '../../../assembler/listing/instructionSet.ts';
import { type Action, assign, literal, type Operation, type Source } from '../../../machine/operation.ts';
import type { LaneParameters } from '../../../subwords/meaning.ts';
import { eitherOf } from '../../../text/phrases.ts';
import { familyExamples } from './examples.ts';
import type { Argument, Computing, Family } from './family.ts';
import { kindOf, type OperandKind } from './operands.ts';
import { type Shape, widthOf } from './shapes.ts';

interface Syntax {
  /** For each shape, the types of the operands. */
  signatures: string[][];
  kinds: OperandKind[];
  operands: Operand[];
  /** For each shape, the types that choose it. */
  choices: string[];
}

function sizesIn(types: string[], kinds: OperandKind[]): string {
  return `(${types.filter((_, index) => !kinds[index].check).join(', ')})`;
}

function syntaxOf({ slots }: Family, shapes: Shape[]): Syntax {
  const signatures = shapes.map((shape) => slots.map((slot) => slot(shape)));
  const kinds = signatures[0].map(kindOf);
  return {
    signatures,
    kinds,
    operands: kinds.map(({ name, read, isOptional }, index) => ({
      name: name('dnma'[index]),
      read,
      isOptional,
    })),
    choices: signatures.map((types) => sizesIn(types, kinds)),
  };
}

function sizeMisfit(name: string, given: string, choices: string[]): Misfit {
  const isHalfPrecision = /^(f|[su]cvtf)/.test(name) && given.includes('h');
  const lack = isHalfPrecision
    ? ' Bitloom can convert half-precision floats, but has no arithmetic on them.'
    : '';
  return new Misfit(`${name} does not take the sizes ${given}. It takes ${eitherOf(choices)}.${lack}`);
}

/** A family's vector shapes, or its scalar ones. The types of the operands choose among them. */
export class SimdForm implements Form {
  readonly name: string;
  readonly summary: string;
  private readonly family: Family;
  private readonly shapes: Shape[];
  /** Worked out when the form is first tried, which keeps loading quick. */
  private known?: Syntax;
  /** A listing uses the same few operations on many lines. */
  private operations?: Map<string, Operation>;

  constructor(family: Family, shapes: Shape[]) {
    this.name = family.name;
    this.summary = family.summary;
    this.family = family;
    this.shapes = shapes;
  }

  get syntax(): Syntax {
    this.known ??= syntaxOf(this.family, this.shapes);
    return this.known;
  }

  get operands(): Operand[] {
    return this.syntax.operands;
  }

  examples(wanted?: LaneParameters): FormExample[] {
    return familyExamples(this.family, this.shapes, wanted);
  }

  private operationFor(family: Computing, chosen: number, numbers: number[]): Operation {
    const key = `${chosen} ${numbers}`;
    this.operations ??= new Map();
    const operation = this.operations.get(key) ?? family.operation(this.shapes[chosen], ...numbers);
    this.operations.set(key, operation);
    return operation;
  }

  build(values: unknown[], scope: ListingScope): Action {
    const operands = values as Argument[];
    const { signatures, kinds, choices } = this.syntax;
    const given = sizesIn(
      operands.map(({ type }) => type),
      kinds,
    );
    const chosen = choices.indexOf(given);
    if (chosen < 0) throw sizeMisfit(this.name, given, choices);
    for (const [index, type] of signatures[chosen].entries()) kinds[index].check?.(operands[index], type);

    const [family, shape] = [this.family, this.shapes[chosen]];
    if ('action' in family) return family.action(shape, operands, scope);
    const numbers = operands.flatMap(({ number }) => number ?? []);
    const sources = operands
      .slice(family.readsTarget ? 0 : 1)
      .flatMap<Source>(({ registers, constant }) =>
        constant === undefined ? registers : literal(constant, widthOf(shape)),
      );
    return assign(operands[0].registers[0], this.operationFor(family, chosen, numbers), ...sources);
  }
}
