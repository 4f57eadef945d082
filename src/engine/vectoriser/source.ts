import { counted, quoted, withCommas } from '../text/phrases.ts';
import { ELEMENTS, type Element, operate } from './elements.ts';
import { type Token, Tokens } from './tokens.ts';

/** A small Pascal with whole-array statements, after Cockshott (2000), and its plain meaning. */

/** `ebp` starts here, and everything lies below it. */
export const FRAME = 0x8000;
const [MAX_STATEMENTS, MAX_OPERATORS] = [16, 32];
const NAMED: Record<string, Element> = { byte: 'uint8', integer: 'int32', real: 'ieee32' };
const LEVELS = [
  ['+', '-', '+:', '-:', 'or', 'xor'],
  ['*', '/', 'and'],
];

export interface Variable {
  name: string;
  element: Element;
  /** 0 for one that is no array. */
  length: number;
  /** Bytes below `ebp`. */
  offset: number;
}

export type Expression =
  | { kind: 'variable'; variable: Variable }
  | { kind: 'literal'; value: number }
  | { kind: 'operator'; operator: string; left: Expression; right: Expression };

export interface Statement {
  target: Variable;
  expression: Expression;
  text: string;
  offset: number;
}

export interface Source {
  variables: Variable[];
  statements: Statement[];
}

const shapeOf = ({ length, element }: Variable) =>
  length > 0 ? `${withCommas(length)} of ${element}` : `one ${element}`;

class Parser {
  private readonly tokens: Tokens;
  private readonly text: string;
  private readonly types = new Map(Object.entries(NAMED));
  private readonly variables: Variable[] = [];
  private operators = 0;

  constructor(text: string) {
    this.text = text;
    this.tokens = new Tokens(text);
  }

  private bounds(): [min: number, max: number] {
    const { tokens } = this;
    const [start, min] = [tokens.peek(), tokens.integer()];
    tokens.expect('..');
    const max = tokens.integer();
    if (max < min) throw tokens.error('A range runs from its lower bound to its upper one.', start);
    return [min, max];
  }

  private element(): Element {
    const { tokens } = this;
    const start = tokens.peek();
    if (start.kind === 'word') {
      const named = this.types.get(tokens.next().text.toLowerCase());
      if (!named)
        throw tokens.error(
          `There is no type called ${quoted(start.text)}. Use byte, integer, real or a range.`,
          start,
        );
      return named;
    }
    const [min, max] = this.bounds();
    const [fitting] = Object.entries(ELEMENTS).find(([, own]) => min >= own.min && max <= own.max) ?? [];
    if (fitting === 'ieee32') throw tokens.error('That range does not fit in 32 signed bits.', start);
    return fitting as Element;
  }

  private declaration(): void {
    const { tokens, variables } = this;
    const names = tokens.separated(',', () => tokens.word());
    tokens.expect(':');
    let length = 0;
    if (tokens.skips('array')) {
      tokens.expect('[');
      const [first, last] = this.bounds();
      tokens.expect(']', 'of');
      length = last - first + 1;
    }
    const element = this.element();
    for (const token of names) {
      const name = token.text.toLowerCase();
      const offset =
        (variables.at(-1)?.offset ?? 0) + 8 * Math.ceil((Math.max(1, length) * ELEMENTS[element].bytes) / 8);
      if (variables.some((own) => own.name === name))
        throw tokens.error(`${quoted(name)} is declared twice.`, token);
      if (offset > FRAME)
        throw tokens.error(
          `With ${quoted(name)}, the variables need ${counted(offset, 'byte')}, and the frame has ${withCommas(FRAME)}.`,
          token,
        );
      variables.push({ name, element, length, offset });
    }
    tokens.expect(';');
  }

  private variable(token: Token): Variable {
    const variable = this.variables.find(({ name }) => name === token.text.toLowerCase());
    if (!variable) throw this.tokens.error(`${quoted(token.text)} is not declared.`, token);
    return variable;
  }

  private operand(target: Variable): Expression {
    const { tokens } = this;
    if (tokens.skips('(')) {
      const inner = tokens.nested(() => this.expression(target));
      tokens.expect(')');
      return inner;
    }
    const sign = tokens.peek(1).kind === 'number' && tokens.skips('-') ? -1 : 1;
    if (tokens.peek().kind !== 'number') {
      const token = tokens.word('an array or a number');
      const variable = this.variable(token);
      if (shapeOf(variable) !== shapeOf(target))
        throw tokens.error(
          `${variable.name} is ${shapeOf(variable)}, but ${target.name} is ${shapeOf(target)}.`,
          token,
        );
      return { kind: 'variable', variable };
    }
    const token = tokens.next();
    const [value, { min, max }, isReal] = [
      sign * Number(token.text) + 0,
      ELEMENTS[target.element],
      target.element === 'ieee32',
    ];
    if (value < min || value > max || !(isReal || Number.isInteger(value)))
      throw tokens.error(`That number does not fit ${target.element}, which holds ${min} to ${max}.`, token);
    return { kind: 'literal', value: isReal ? Math.fround(value) : value + 0 };
  }

  private expression(target: Variable, level = 0): Expression {
    const { tokens } = this;
    const side = () =>
      level + 1 < LEVELS.length ? this.expression(target, level + 1) : this.operand(target);
    let left = side();
    while (tokens.isAt(...LEVELS[level])) {
      const operator = tokens.peek().text.toUpperCase();
      if (target.element === 'ieee32' && !['+', '-', '*', '/'].includes(operator))
        throw tokens.error('Reals take only +, -, * and /.');
      if (target.element !== 'ieee32' && operator === '/') throw tokens.error('Only reals can be divided.');
      if (++this.operators > MAX_OPERATORS)
        throw tokens.error(`A statement has at most ${MAX_OPERATORS} operators.`);
      tokens.next();
      left = { kind: 'operator', operator, left, right: side() };
    }
    return left;
  }

  private statement(): Statement {
    const { tokens } = this;
    const token = tokens.word('a statement, like v3 := v1 + v2,');
    const target = this.variable(token);
    if (target.length === 0)
      throw tokens.error(`${quoted(target.name)} is no array, and only arrays can be assigned here.`, token);
    tokens.expect(':=');
    this.operators = 0;
    const expression = this.expression(target);
    return {
      target,
      expression,
      offset: token.offset,
      text: this.text.slice(token.offset, tokens.peek().offset).trimEnd(),
    };
  }

  program(): Source {
    const { tokens } = this;
    tokens.expect('program');
    tokens.word();
    tokens.expect(';');
    for (const hasTypes = tokens.skips('type'); hasTypes && !tokens.isAt('var'); tokens.expect(';')) {
      const name = tokens.word().text.toLowerCase();
      tokens.expect('=');
      this.types.set(name, this.element());
    }
    tokens.expect('var');
    while (!tokens.skips('begin')) this.declaration();
    const statements = [this.statement()];
    while (tokens.skips(';') && !tokens.isAt('end')) {
      if (statements.length === MAX_STATEMENTS)
        throw tokens.error(`A program has at most ${MAX_STATEMENTS} statements.`);
      statements.push(this.statement());
    }
    tokens.expect('end', '.');
    if (tokens.peek().kind !== 'end') throw tokens.unexpected('nothing more');
    return { variables: this.variables, statements };
  }
}

export const parseSource = (text: string): Source => new Parser(text).program();

export type Arrays = Map<Variable, number[]>;

/** Element by element. This is the reference that compiled code is compared with. */
export function evaluate(statements: readonly Statement[], start: Arrays): Arrays {
  const arrays = new Map(start);
  for (const { target, expression } of statements) {
    const valueAt = (own: Expression, index: number): number => {
      if (own.kind === 'operator')
        return operate(own.operator, target.element, valueAt(own.left, index), valueAt(own.right, index));
      return own.kind === 'literal' ? own.value : (arrays.get(own.variable) as number[])[index];
    };
    arrays.set(
      target,
      Array.from({ length: target.length }, (_, index) => valueAt(expression, index)),
    );
  }
  return arrays;
}
