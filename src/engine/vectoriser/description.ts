import { quoted } from '../text/phrases.ts';
import { type Token, Tokens } from './tokens.ts';
import { bitsIn, isFormat, isTyped, type Tree, type Type, tree } from './trees.ts';

/** Reads a machine description in ILCG, the notation of Cockshott (2000). */

/** Text, a parameter's text, or the name of the whole register that a parameter is part of. */
export type Piece = { text: string } | { parameter: string; isParent: boolean };

export interface Register {
  kind: 'register';
  name: string;
  bits: number;
  text: string;
  isReserved: boolean;
  parent?: Register;
}

export interface Pattern {
  kind: 'pattern';
  name: string;
  /** Each one's kind, by its name. */
  parameters: Map<string, string>;
  meaning: Tree;
  pieces: Piece[];
  offset: number;
}

export type Declaration =
  | Register
  | Pattern
  | { kind: 'choice'; names: string[] }
  | { kind: 'operation'; operator: string; text: string }
  | { kind: 'type'; text: string }
  | { kind: 'flag' };

export interface Description {
  declared: Map<string, Declaration>;
  /** In the order in which they are tried. */
  instructions: Pattern[];
  /** Every vector type that it mentions. */
  vectors: Type[];
}

const BUILT_IN_KINDS = ['signed', 'unsigned', 'type', 'label', 'statement'];
const OPERATORS = ['+', '-', '*', '/', '+:', '-:', '^', '<', '>', '=', '<=', '>=', '<>'];
const WORD_OPERATORS = ['and', 'or', 'xor', 'not', 'div', 'mod', 'push', 'pop', 'subscript'];

class Parser {
  readonly description: Description = { declared: new Map(), instructions: [], vectors: [] };
  private readonly tokens: Tokens;
  /** Names may be used before they are declared, so they are looked up at the end. */
  private readonly uses: Token[] = [];
  private parameters = new Map<string, string>();

  constructor(text: string) {
    this.tokens = new Tokens(text);
  }

  private used(): string {
    const token = this.tokens.word();
    const { text } = token;
    if (!this.parameters.has(text) && !isTyped(text) && !isFormat(text) && !BUILT_IN_KINDS.includes(text))
      this.uses.push(token);
    return text;
  }

  private declare(token: Token, declaration: Declaration): void {
    const { declared } = this.description;
    if (declared.has(token.text)) throw this.tokens.error(`${quoted(token.text)} is declared twice.`, token);
    declared.set(token.text, declaration);
  }

  private enclosed<Item>(open: string, read: () => Item): Item {
    this.tokens.expect(open);
    const item = this.tokens.nested(read);
    this.tokens.expect(open === '(' ? ')' : ']');
    return item;
  }

  private type(): Type {
    const base = this.used();
    const type = {
      base,
      lanes: this.tokens.skips('vector') ? this.enclosed('(', () => this.tokens.integer()) : 1,
    };
    if (type.lanes > 1) this.description.vectors.push(type);
    return type;
  }

  private value(): Tree {
    const { tokens } = this;
    const inner = () => tokens.nested(() => this.value());
    if (tokens.isAt('(')) {
      const type = this.enclosed('(', () => {
        tokens.skips('ref');
        return this.type();
      });
      return tree('cast', [inner()], type);
    }
    if (tokens.skips('const')) return tree('const', [inner()]);
    if (tokens.peek().kind === 'number' || (tokens.isAt('-') && tokens.peek(1).kind === 'number'))
      return tree('const', [tree(String(tokens.integer()))]);
    const head = tokens.isAt('mem')
      ? tokens.next().text.toLowerCase()
      : tokens.isAt(...OPERATORS, ...WORD_OPERATORS)
        ? tokens.next().text.toUpperCase()
        : this.used();
    return tree(
      head,
      tokens.isAt('(') ? this.enclosed('(', () => tokens.separated(',', () => this.value())) : [],
    );
  }

  private meaning(): Tree {
    const { tokens } = this;
    const inner = () => tokens.nested(() => this.meaning());
    if (tokens.skips('goto')) return tree('goto', [this.value()]);
    if (tokens.skips('if')) return tree('if', [this.enclosed('(', () => this.value()), inner()]);
    if (tokens.skips('for')) {
      const start = inner();
      const bounds = ['to', 'step'].flatMap((word) => (tokens.skips(word) ? this.value() : []));
      tokens.expect('do');
      return tree('for', [start, ...bounds, inner()]);
    }
    const left = this.value();
    return tokens.skips(':=') ? tree(':=', [left, this.value()]) : left;
  }

  private pieces(): Piece[] {
    const { tokens } = this;
    const parameter = () => {
      if (!this.parameters.has(tokens.peek().text))
        throw tokens.unexpected('a parameter, or text in single quotes,');
      return tokens.next().text;
    };
    tokens.expect('assembles', '[');
    const pieces: Piece[] = [];
    while (!tokens.skips(']')) {
      if (tokens.peek().kind === 'string')
        pieces.push({ text: tokens.next().text.slice(1, -1).replaceAll('\\n', '\n') });
      else if (tokens.skips('parent'))
        pieces.push({ parameter: this.enclosed('(', parameter), isParent: true });
      else pieces.push({ parameter: parameter(), isParent: false });
    }
    return pieces;
  }

  private text(): string {
    return this.pieces()
      .map((piece) => ('text' in piece ? piece.text : ''))
      .join('');
  }

  private register(isReserved: boolean, isAlias: boolean): void {
    const { tokens } = this;
    const hasShape = tokens.skips('vector') || tokens.skips('stack');
    if (hasShape) this.enclosed('(', () => tokens.integer());
    const [bits, name] = [bitsIn(this.type()), tokens.word()];
    let parent: Declaration | undefined;
    if (isAlias) {
      tokens.expect('=');
      const token = tokens.word();
      parent = this.description.declared.get(token.text);
      if (parent?.kind !== 'register')
        throw tokens.error('An alias is part of a register that was declared before it.', token);
      this.enclosed('(', () => tokens.separated(':', () => tokens.integer()));
    }
    const whole = parent?.kind === 'register' ? (parent.parent ?? parent) : undefined;
    // An array's text may name its index, as in 'MM'i.
    if (hasShape) this.parameters = new Map([['i', 'unsigned']]);
    this.declare(name, {
      kind: 'register',
      name: name.text,
      bits,
      text: this.text(),
      isReserved: isReserved || hasShape || (whole?.isReserved ?? false),
      parent: whole,
    });
    this.parameters = new Map();
  }

  private pattern(): void {
    const { tokens } = this;
    const name = tokens.word();
    if (tokens.skips('means')) {
      this.declare(name, {
        kind: 'choice',
        names: this.enclosed('[', () => tokens.separated('|', () => this.used())),
      });
      return;
    }
    const list = this.enclosed('(', () =>
      tokens.isAt(')') ? [] : tokens.separated(',', () => [this.used(), tokens.word().text]),
    );
    this.parameters = new Map(list.map(([kind, own]) => [own, kind]));
    tokens.expect('means');
    const meaning = this.enclosed('[', () => this.meaning());
    const pieces = this.pieces();
    // Nothing here can test a precondition, so a pattern with one never matches.
    const condition = tokens.skips('precondition') ? this.enclosed('[', () => this.value()) : undefined;
    this.declare(name, {
      kind: 'pattern',
      name: name.text,
      parameters: this.parameters,
      meaning: condition ? tree('precondition', [condition, meaning]) : meaning,
      pieces,
      offset: name.offset,
    });
    this.parameters = new Map();
  }

  private declaration(): void {
    const { tokens } = this;
    const [isReserved, isAlias] = [tokens.skips('reserved'), tokens.skips('alias')];
    const isQualified = tokens.skips('instruction') || tokens.skips('address');
    if (!isQualified && tokens.skips('register')) this.register(isReserved, isAlias);
    else if (tokens.skips('pattern')) this.pattern();
    else if (tokens.skips('operation')) {
      const name = tokens.word();
      tokens.expect('means');
      if (!tokens.isAt(...OPERATORS, ...WORD_OPERATORS)) throw tokens.unexpected('an operator');
      this.declare(name, {
        kind: 'operation',
        operator: tokens.next().text.toUpperCase(),
        text: this.text(),
      });
    } else if (tokens.isAt('type', 'flag')) {
      const [isType, name] = [tokens.next().text.toLowerCase() === 'type', tokens.word()];
      tokens.expect('=');
      this.declare(name, isType ? { kind: 'type', text: tokens.word().text } : { kind: 'flag' });
      if (!isType) tokens.integer();
    } else throw tokens.unexpected('a register, type, flag, operation, pattern or instructionset');
    tokens.expect(';');
  }

  read(): Description {
    const { tokens, description } = this;
    while (!tokens.skips('instructionset')) this.declaration();
    description.instructions = this.enclosed('[', () => tokens.separated('|', () => tokens.word())).map(
      (token) => {
        const pattern = description.declared.get(token.text);
        if (pattern?.kind !== 'pattern')
          throw tokens.error(`There is no instruction pattern called ${quoted(token.text)}.`, token);
        return pattern;
      },
    );
    tokens.skips(';');
    if (tokens.peek().kind !== 'end') throw tokens.unexpected('nothing more');
    const unknownName = this.uses.find(({ text }) => !description.declared.has(text));
    if (unknownName) throw tokens.error(`${quoted(unknownName.text)} is not declared.`, unknownName);
    return description;
  }
}

export const parseDescription = (text: string): Description => new Parser(text).read();
