import { expect, it } from 'vitest';
import { rewrite } from '../../../../src/engine/packing/bitFields/rewriting.ts';
import { lineText } from '../../../../src/engine/packing/liveness.ts';
import { load } from '../../../../src/engine/packing/programs.ts';
import { allocationOf } from '../../../../src/engine/packing/registers/allocation.ts';
import { costsOf } from '../../../../src/engine/packing/registers/spilling.ts';
import { LISTINGS } from '../../../../src/engine/samples/bsx.ts';
import { toEnd } from '../../../../src/engine/turns.ts';
import { count } from '../../../support/reference.ts';
import { anyValue, run, seeded, valueIn } from './support.ts';

const OPERATIONS = ['add', 'sub', 'rsb', 'and', 'orr', 'eor'];

/** The four idioms, on so few registers that they often spoil one another. r8 and r9 hold lengths. */
function idiom(rng) {
  const [d, t, x, u] = rng.pick([true, false])
    ? count(4).map(() => `r${rng.between(0, 5)}`)
    : rng.permutation(6).map((index) => `r${index}`);
  const [start, length] = [rng.between(0, 31), rng.between(1, 12)];
  const mask = `#${2 ** length - 1}`;
  const unpack = [`mov ${t}, ${x}, ${rng.pick(['lsr', 'asr'])} #${start}`, `and ${u}, ${t}, ${mask}`];
  const renamed = { r0: d, r1: x, r2: t, r12: u, r3: 'r8' };
  return rng.pick([
    unpack,
    [...unpack, `${rng.pick(OPERATIONS)} ${d}, ${rng.pick([`${u}, ${d}`, `${d}, ${u}`])}`],
    [
      `and ${d}, ${d}, #${2 ** rng.between(1, 8) - 1}`,
      `and ${t}, ${x}, ${mask}`,
      `orr ${d}, ${d}, ${t}, lsl #${rng.between(0, 12)}`,
    ],
    [
      `and ${d}, ${d}, #255`,
      `mov ${t}, ${x}, lsr #${start}`,
      `orr ${d}, ${d}, ${t}, lsl #${rng.between(0, 12)}`,
    ],
    [`mov ${t}, #1`, `mov ${t}, ${t}, lsl r9`, `sub ${t}, ${t}, #1`, `and ${d}, ${x}, ${t}`],
    LISTINGS[3].variants[0].source
      .trim()
      .replace(/r\d+/g, (name) => renamed[name])
      .split('\n'),
  ]);
}

function noise(rng, names) {
  const [d, a, b] = count(3).map(() => rng.pick(names));
  return rng.pick([
    `${rng.pick(OPERATIONS)} ${d}, ${a}, ${b}`,
    `add ${d}, ${a}, #${rng.between(0, 9000)}`,
    `mov ${d}, #${anyValue(rng)}`,
    `cmp ${a}, ${b}`,
    `movlt ${d}, ${a}`,
    `mov ${d}, ${a}, asr #9`,
    `mov ${d}[#2,#9], ${a}[#0,#9]`,
  ]);
}

it('rewriting never changes a live register, on inputs that the pass did not see', () => {
  const rules = new Set();
  const names = count(6).map((index) => `r${index}`);
  seeded(500, (rng) => {
    const lines = count(rng.between(1, 3)).flatMap(() => idiom(rng));
    for (const _ of count(rng.between(0, 2)))
      lines.splice(rng.between(0, lines.length), 0, noise(rng, names));
    const source = (
      rng.pick([true, false]) ? lines : ['top:', ...lines, 'add r10, r10, #1', 'cmp r10, #2', 'blt top']
    ).join('\n');
    const inputs = () =>
      [
        ...names.map((name) => `${name} = ${anyValue(rng)}`),
        `r8 = ${rng.between(1, 15)}`,
        `r9 = ${rng.between(1, 32)}`,
      ].join('\n');
    const live = names.filter(() => rng.between(0, 2) === 0);
    const { rewrites, original } = toEnd(rewrite(load('bsx', source, inputs()), live));
    const [rewritten, fresh] = [(rewrites.at(-1)?.after ?? original).map(lineText).join('\n'), inputs()];
    const [before, after] = [source, rewritten].map((text) => run(text, fresh));
    expect(
      live.map((name) => valueIn(after, name)),
      `${source}\n\n${rewritten}\n${live}`,
    ).toEqual(live.map((name) => valueIn(before, name)));
    for (const { rule } of rewrites) rules.add(rule);
  });
  expect([...rules].sort()).toEqual([1, 2, 3, 4]);
});

it('the bits that a shift right leaves are packed as a bit field', () => {
  const source = 'and r0, r0, #255\nmov r2, r1, lsr #24\norr r0, r0, r2, lsl #8';
  const { rewrites } = toEnd(rewrite(load('bsx', source, 'r0 = 0x1234; r1 = 0xAB000000'), ['r0']));
  const rewritten = rewrites.at(-1).after.map(lineText).join('\n');
  expect(rewritten).not.toContain('orr');
  expect(valueIn(run(rewritten, 'r0 = 0x5678; r1 = 0xCD123456'), 'r0')).toBe(0xcd78n);
});

it('the pass leaves a mask alone whose length was 0 on the trace', () => {
  expect(
    toEnd(rewrite(load('bsx', LISTINGS[2].variants[0].source, 'r7 = 9; r5 = 0'), ['r7'])).rewrites,
  ).toEqual([]);
});

it('no allocation changes a result', () => {
  const placed = { base: 0, static: 0, speculative: 0 };
  const names = ['a', 'b', 'c', 'd', 'e'];
  seeded(150, (rng) => {
    const block = (length) =>
      count(length).map(() =>
        rng.between(0, 3) === 0 ? `and ${rng.pick(names)}, ${rng.pick(names)}, #255` : noise(rng, names),
      );
    const memory = [`str ${rng.pick(names)}, [at], #4`, `ldrsh ${rng.pick(names)}, [at, #-4]`].slice(
      0,
      rng.between(0, 2),
    );
    const code = [
      ...names.map((name) => `mov ${name}, ${name}`).slice(rng.between(0, 1)),
      'add a, a, #0',
      'top:',
      ...block(5),
      ...memory,
      'add at, at, #4',
      'sub left, left, #1',
      'cmp left, #0',
      'bgt top',
      ...block(2),
    ].join('\n');
    const codeInputs = [
      ...names.map((name) => `${name} = ${rng.pick([anyValue(rng), 7, -3])}`),
      'left = 4',
      'at = 256',
    ].join('\n');
    const expected = names.filter(() => rng.between(0, 1));
    const { results, allocate } = toEnd(
      allocationOf({
        code,
        codeInputs,
        results: expected.join(' '),
        narrow: '',
        registers: rng.between(1, 5),
        cost: 64,
      }),
    );
    const plain = run(code, codeInputs);
    for (const scheme of Object.keys(placed)) {
      const { program, placement } = allocate(scheme);
      const { machine } = toEnd(costsOf(program, 64));
      expect(
        results.map((variable) => program.valueIn(machine, variable)),
        `${scheme}\n${code}\n${codeInputs}\n\n${program.source}`,
      ).toEqual(results.map(({ name }) => valueIn(plain, name)));
      expect(machine.memory.readBytes(256, 40)).toEqual(plain.memory.readBytes(256, 40));
      placed[scheme] += placement.upperHalves.size;
    }
  });
  expect(Math.min(placed.static, placed.speculative)).toBeGreaterThan(20);
});
