import { expect, test } from 'vitest';
import { Dice } from '../../src/engine/bits/dice.ts';
import { BitloomError } from '../../src/engine/errors.ts';
import { compileArrays } from '../../src/engine/vectoriser/compile.ts';
import { parseDescription } from '../../src/engine/vectoriser/description.ts';
import { programFor, runCompiled, startingArrays } from '../../src/engine/vectoriser/running.ts';
import { DEFAULT_VECTORISER, TARGETS } from '../../src/engine/vectoriser/setup.ts';
import { evaluate, FRAME, parseSource } from '../../src/engine/vectoriser/source.ts';
import { DESCRIPTIONS } from '../../src/engine/vectoriser/targets.ts';
import { vectoriserView } from '../../src/engine/vectoriser/view/view.ts';
import { drawSheet, sheetScene } from '../../src/views/sheet/sheetScene.ts';
import { count } from '../support/reference.ts';

const TYPES = [
  [0, 255],
  [-128, 127],
  [0, 65535],
  [-32768, 32767],
  [-(2 ** 31), 2 ** 31 - 1],
];
const viewOf = (edit) => vectoriserView({ ...DEFAULT_VECTORISER, ...edit });

/** Each operator in exact arithmetic, brought back into the range. */
function integerWorks([least, most]) {
  const span = BigInt(most - least + 1);
  const wrapping = (work) => (a, b) =>
    Number((((work(BigInt(a), BigInt(b)) - BigInt(least)) % span) + span) % span) + least;
  const clamped = (value) => Math.max(least, Math.min(most, value));
  return {
    '+': wrapping((a, b) => a + b),
    '-': wrapping((a, b) => a - b),
    '*': wrapping((a, b) => a * b),
    and: wrapping((a, b) => a & b),
    or: wrapping((a, b) => a | b),
    xor: wrapping((a, b) => a ^ b),
    '+:': (a, b) => clamped(a + b),
    '-:': (a, b) => clamped(a - b),
  };
}
const REAL_WORKS = {
  '+': (a, b) => Math.fround(a + b),
  '-': (a, b) => Math.fround(a - b),
  '*': (a, b) => Math.fround(a * b),
};

/** Its text, and its meaning as a function of one element of each array. Trees lean right, so that some spill. */
function randomExpression(dice, works, literal, depth) {
  if (depth === 0) {
    const [name, value] = [dice.pick(['a', 'b', 'c', 'a', 'b', '']), literal()];
    return name ? { text: name, at: (values) => values[name] } : { text: String(value), at: () => value };
  }
  const operator = dice.pick(Object.keys(works));
  const right = randomExpression(dice, works, literal, depth - 1);
  const left =
    depth < 3 && dice.between(0, 5) === 0
      ? right
      : randomExpression(dice, works, literal, dice.between(0, 1));
  return {
    text: `(${left.text} ${operator} ${right.text})`,
    at: (values) => works[operator](left.at(values), right.at(values)),
  };
}

test.each(TARGETS)('seeded programs compiled for %s do what they mean, and write nothing else', (target) => {
  const dice = new Dice(TARGETS.indexOf(target));
  let spills = 0;
  for (const seed of count(70)) {
    const bounds = ['sse', '3dnow'].includes(target) && seed % 2 === 0 ? undefined : dice.pick(TYPES);
    const works = bounds
      ? integerWorks(bounds)
      : { ...REAL_WORKS, ...(target === 'sse' && { '/': (a, b) => Math.fround(a / b) }) };
    const literal = () => (bounds ? dice.between(...bounds) : dice.between(1, 20) / 4);
    const statements = count(dice.between(1, 2)).map(() => ({
      name: dice.pick('abc'),
      ...randomExpression(dice, works, literal, dice.pick([0, 1, 2, 3, 5, 10])),
    }));
    const length = dice.between(1, 19);
    const text = `program p; type t = ${bounds?.join('..') ?? 'real'}; var a, b, c: array[1..${length}] of t; i: integer; begin ${statements.map((own) => `${own.name} := ${own.text}`).join('; ')} end.`;
    const compiled = compileArrays(text, DESCRIPTIONS[target]);
    const start = startingArrays(compiled.source, false, seed);
    const wanted = Object.fromEntries(Array.from(start, ([{ name }, values]) => [name, values]));
    for (const { name, at } of statements)
      wanted[name] = count(length).map((index) =>
        at({ a: wanted.a[index], b: wanted.b[index], c: wanted.c[index] }),
      );

    const { arrays, machine } = runCompiled(compiled, start);
    for (const got of [arrays, evaluate(compiled.source.statements, start)])
      expect([...got.values()], text).toEqual(Object.values(wanted));
    const bytes = length * (bounds ? Math.log2(bounds[1] - bounds[0] + 1) / 8 : 4);
    const padding = compiled.source.variables
      .slice(0, 3)
      .flatMap(({ offset }) => [...machine.memory.readBytes(FRAME - offset + bytes, -bytes & 7)]);
    expect(padding.filter(Boolean), text).toEqual([]);
    spills += compiled.statements
      .flatMap(({ trials }) => trials.flatMap(({ trees }) => trees))
      .filter(({ ranOut }) => ranOut).length;
  }
  expect(spills).toBeGreaterThan(0);
});

function damaged(dice, text) {
  const words = text.split(/(\W)/);
  for (const _ of count(dice.between(1, 3)))
    words.splice(
      dice.between(0, words.length - 1),
      dice.between(0, 2),
      dice.pick([...words, 'constructor', '__proto__', '(', '/*', '1e9', '😀']),
    );
  return words.join('');
}

test.each([
  ['source', parseSource, programFor('(v1 +: 4) * v2', 9, '0..255'), 1500],
  ['description', parseDescription, DESCRIPTIONS[486], 300],
])('a damaged %s gives only a BitloomError, and never breaks the page', (field, parse, text, runs) => {
  const dice = new Dice(runs);
  let refused = 0;
  for (const own of count(runs).map(() => damaged(dice, text))) {
    try {
      parse(own);
    } catch (error) {
      expect(error, own).toBeInstanceOf(BitloomError);
      expect(error.line).toBeGreaterThan(0);
      refused++;
      continue;
    }
    const { sheet, problem } = viewOf({ [field]: own });
    expect(sheet ?? problem).toBeDefined();
  }
  expect(refused).toBeGreaterThan(runs / 2);
  expect(refused).toBeLessThan(runs);
});

const edited = (from, to) => ({ description: DESCRIPTIONS.mmx.replace(from, to) });

test.each([
  [{ source: programFor('v1 + v4', 8, 'byte') }, 'source', 5, /“v4” is not declared/],
  [{ source: programFor('v1 + 256', 8, 'byte') }, 'source', 5, /0 to 255/],
  [{ source: programFor('v1 / v2', 8, 'byte') }, 'source', 5, /Only reals/],
  [{ source: programFor('v1 + v2', 8, 'real') }, 'source', 5, /on ieee32. Reals need sse/],
  [{ source: programFor('v1 / v2', 8, 'real'), target: '3dnow' }, 'source', 5, /does \/ on ieee32/],
  [{ source: programFor('v1', 20000, 'byte') }, 'source', 2, /frame has 32,768/],
  [{ source: programFor(`${'('.repeat(500)}v1`, 8, 'byte') }, 'source', 5, /nested 40 deep/],
  [{ off: 'PADDQ' }, 'off', undefined, /no instruction pattern called “PADDQ”/],
  [edited('means[AL|', 'means[AH|'), 'description', 15, /“AH” is not declared/],
  [
    edited('means[indexed|based]', 'means[place|based]'),
    'description',
    expect.any(Number),
    /recurses for ever/,
  ],
  [
    edited('r := (integer)^(a)', 'r := (integer)^(r)'),
    'description',
    expect.any(Number),
    /recurses for ever/,
  ],
  [edited("'paddb '", "'paddz '"), 'description', undefined, /does not run, at “paddz/],
])('bad input %# gets a message at its place', (edit, field, line, message) => {
  const { problem } = viewOf(edit);
  expect([problem.field, problem.line]).toEqual([field, line]);
  expect(problem.message).toMatch(message);
});

test('the matcher follows its description: a pattern can be switched off, or made to lie', () => {
  expect(viewOf({ off: 'paddub' }).sheet.steps.at(-1).sentence).toContain(
    'No pattern does + on uint8 vector(8). All 21 go through the scalar loop. It runs in 107',
  );
  expect(viewOf(edited("'paddb '", "'psubb '")).sheet.warning).toContain('element 0 of v3');
  expect(compileArrays(programFor('v3 + v1', 3, 'byte'), DESCRIPTIONS[486]).lines).toContain(
    'add [esi+ebp-24],al',
  );
});

test('jumps, loops, stacks and flags are read', () => {
  const text = `register stack(8) ieee64 F assembles['st']; flag carry = 0; type int32 = DWORD; register word R assembles['r'];
    instruction pattern GOTO(label l) means[goto l] assembles['jmp ' l];
    instruction pattern LESS(label l, signed k) means[if(<(^(R), const k)) goto l] assembles['jl ' l];
    instruction pattern FILL(signed k) means[for R := 0 to const k step 1 do PUSH(F, ^(R))] assembles[];
    instructionset[GOTO|LESS|FILL]`;
  expect(parseDescription(text).instructions.map(({ meaning }) => meaning.head)).toEqual([
    'goto',
    'if',
    'for',
  ]);
});

test('an array of registers is read, and a pattern with a precondition becomes a branch', () => {
  const text = `register vector(8) doubleword MM assembles['MM'i]; register word R assembles['r'];
    instruction pattern SET(signed k) means[R := const k] assembles['set ' k] precondition[<(const k, const 8)];
    instructionset[SET]`;
  expect(parseDescription(text).instructions[0].meaning.head).toBe('if');
});

test('the first steps show the statement as written, folded and shared', () => {
  const source = 'program p; var a, b, c: array[1..16] of byte; begin a := (b + c) + (b + c) + (1 + 2) end.';
  const told = JSON.stringify(viewOf({ source }).sheet.steps.slice(0, 3));
  expect(told).toMatch(/read as a tree.*folded.* \+ 3.*computed once/);
});

test.each(viewOf().examples)('“$title” is drawn in both views', ({ edit }) => {
  for (const view of ['matching', 'running']) {
    const { sheet, problem } = viewOf({ ...edit, view });
    expect([problem, sheet?.warning]).toEqual([undefined, undefined]);
    const { still } = sheetScene(sheet, drawSheet(sheet, { width: 1000, height: 560 }), 1);
    expect(JSON.stringify([sheet.steps, still(0), still(sheet.steps.length - 1)])).not.toMatch(
      /NaN|undefined|null/,
    );
  }
});
