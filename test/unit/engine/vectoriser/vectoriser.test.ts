import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { toEnd } from '../../../../src/engine/turns.ts';
import { compileArrays } from '../../../../src/engine/vectoriser/compile.ts';
import { parseDescription } from '../../../../src/engine/vectoriser/description.ts';
import { TARGETS } from '../../../../src/engine/vectoriser/options.ts';
import { programFor, runCompiled, startingArrays } from '../../../../src/engine/vectoriser/running.ts';
import { evaluate, FRAME } from '../../../../src/engine/vectoriser/source.ts';
import { DESCRIPTIONS } from '../../../../src/engine/vectoriser/targets.ts';
import { count } from '../../../support/reference.ts';

const TYPES = [
  [0, 255],
  [-128, 127],
  [0, 65535],
  [-32768, 32767],
  [-(2 ** 31), 2 ** 31 - 1],
];

/** Each operator in exact arithmetic, brought back into the range. */
function integerWorks([min, max]) {
  const span = BigInt(max - min + 1);
  const wrapping = (work) => (a, b) =>
    Number((((work(BigInt(a), BigInt(b)) - BigInt(min)) % span) + span) % span) + min;
  const clamped = (value) => Math.max(min, Math.min(max, value));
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
function randomExpression(rng, works, literal, depth) {
  if (depth === 0) {
    const [name, value] = [rng.pick(['a', 'b', 'c', 'a', 'b', '']), literal()];
    return name ? { text: name, at: (values) => values[name] } : { text: String(value), at: () => value };
  }
  const operator = rng.pick(Object.keys(works));
  const right = randomExpression(rng, works, literal, depth - 1);
  const left =
    depth < 3 && rng.between(0, 5) === 0 ? right : randomExpression(rng, works, literal, rng.between(0, 1));
  return {
    text: `(${left.text} ${operator} ${right.text})`,
    at: (values) => works[operator](left.at(values), right.at(values)),
  };
}

test.each(TARGETS)('seeded programs compiled for %s do what they mean, and write nothing else', (target) => {
  const rng = new Rng(TARGETS.indexOf(target));
  let spills = 0;
  for (const seed of count(70)) {
    const bounds = ['sse', '3dnow'].includes(target) && seed % 2 === 0 ? undefined : rng.pick(TYPES);
    const works = bounds
      ? integerWorks(bounds)
      : { ...REAL_WORKS, ...(target === 'sse' && { '/': (a, b) => Math.fround(a / b) }) };
    const literal = () => (bounds ? rng.between(...bounds) : rng.between(1, 20) / 4);
    const statements = count(rng.between(1, 2)).map(() => ({
      name: rng.pick('abc'),
      ...randomExpression(rng, works, literal, rng.pick([0, 1, 2, 3, 5, 10])),
    }));
    const length = rng.between(1, 19);
    const text = `program p; type t = ${bounds?.join('..') ?? 'real'}; var a, b, c: array[1..${length}] of t; i: integer; begin ${statements.map((own) => `${own.name} := ${own.text}`).join('; ')} end.`;
    const compiled = toEnd(compileArrays(text, DESCRIPTIONS[target]));
    const start = startingArrays(compiled.source, false, seed);
    const expected = Object.fromEntries(Array.from(start, ([{ name }, values]) => [name, values]));
    for (const { name, at } of statements)
      expected[name] = count(length).map((index) =>
        at({ a: expected.a[index], b: expected.b[index], c: expected.c[index] }),
      );

    const { arrays, machine } = toEnd(runCompiled(compiled, start));
    for (const got of [arrays, evaluate(compiled.source.statements, start)])
      expect([...got.values()], text).toEqual(Object.values(expected));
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

test('an array of registers is read, and a pattern with a precondition is kept from matching', () => {
  const text = `register vector(8) doubleword MM assembles['MM'i]; register word R assembles['r'];
    instruction pattern SET(signed k) means[R := const k] assembles['set ' k] precondition[<(const k, const 8)];
    instructionset[SET]`;
  expect(parseDescription(text).instructions[0].meaning.head).toBe('precondition');
});

describe('a loop', () => {
  function compiledWith(description, off) {
    const compiled = toEnd(compileArrays(programFor('v1 + v2', 27, 'byte'), description, off));
    const start = startingArrays(compiled.source);
    const [v1, v2] = start.values();
    expect([...toEnd(runCompiled(compiled, start)).arrays.values()][2]).toEqual(
      v1.map((value, index) => (value + v2[index]) % 256),
    );
    return [...new Set(compiled.lines.flatMap((line) => /^\s*(loop|j\w+) /.exec(line)?.[1] ?? []))];
  }

  test.each([
    ['', ['loop']],
    ['FOR', ['jne']],
    ['FOR,IFNE', ['je', 'jmp']],
  ])('comes from the description’s patterns, with “%s” switched off', (off, jumps) => {
    expect(compiledWith(DESCRIPTIONS.mmx, off)).toEqual(jumps);
  });

  test('is refused if no pattern can jump back', () => {
    expect(() => compiledWith(DESCRIPTIONS.mmx, 'FOR,IFNE,GOTO')).toThrow('a pattern that means goto');
  });

  test('is x86’s own where the description says nothing of loops', () => {
    const silent = DESCRIPTIONS.mmx.replace(/instructionset\[[^\]]*/, (list) =>
      list.replace(/\b(SET|STEP|FOR|IFNE|IFEQ|GOTO)\|/g, ''),
    );
    expect(parseDescription(silent).instructions).toHaveLength(
      parseDescription(DESCRIPTIONS.mmx).instructions.length - 6,
    );
    expect(compiledWith(silent, '')).toEqual(['loop']);
  });
});
