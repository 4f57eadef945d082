import { beforeAll, describe, expect, it } from 'vitest';
import { loadLanguage } from '../../../src/engine/programs/languages.ts';
import { toEnd } from '../../../src/engine/turns.ts';
import { onEntering, onExample } from '../../../src/pages/packing/following.ts';
import { CHOICES, DEFAULT_PACKING, NUMBERS, QUESTIONS } from '../../../src/present/packing/setup.ts';
import { packingView } from '../../../src/present/packing/view.ts';
import { shapesAt } from '../../support/figures.ts';
import { seeded } from '../engine/packing/support.ts';

const viewOf = (panel, edit) => toEnd(packingView({ ...DEFAULT_PACKING, panel, ...edit }));
const saidBy = (panel, edit) =>
  viewOf(panel, edit)
    .value.figure.steps.map(({ sentence }) => sentence)
    .join('\n');

beforeAll(() => loadLanguage('c'));

function expectDrawn({ value: { figure }, problems }) {
  expect(problems).toEqual([]);
  const shapes = shapesAt(figure, [0, figure.opensAt ?? 0, Infinity]);
  expect(JSON.stringify([figure.steps, shapes])).not.toMatch(/NaN|undefined|null|Infinity/);
}

it.each(QUESTIONS.flatMap(({ panels }) => Object.keys(panels)))(
  '%s draws its examples, and the ends of all its controls',
  (panel) => {
    const { examples, fields } = viewOf(panel).value;
    for (const { edit } of examples) expectDrawn(viewOf(panel, edit));
    for (const { name, options } of fields) {
      const values =
        options
          ?.map(({ value }) => value)
          .filter((value) => name !== 'isa' || ['bsx', 'perm'].includes(value)) ??
        NUMBERS[name]?.slice(1) ??
        [];
      for (const value of values)
        expectDrawn(viewOf(panel, { count: 40, [name]: name === 'registers' ? Math.max(1, value) : value }));
    }
  },
);

it.each([
  ['profile', { source: 'mov r0, #1', inputs: '' }],
  ['gating', { source: 'mov r0, #1', inputs: '', boundaries: '' }],
  ['packing', { source: 'b end\nend:', inputs: '' }],
  ['rewriting', { arm: 'and x, y, #3', armInputs: '', live: '' }],
  ['allocation', { code: 'mov a, #1' }],
  ['layout', { statements: 'a = a', method: 'best' }],
  ['timeline', { handler: 'pre:\nproc:\npost: mov r0, #1', packets: '1' }],
  ['keys', { handler: 'pre:\nproc:\npost: mov r0, #1', packets: '1' }],
])('%s draws the smallest input', (panel, edit) => expectDrawn(viewOf(panel, edit)));

it.each([
  ['allocation', { code: 'top: add a, a, #1\nb top' }, 'code', /still running after 200,000/],
  ['timeline', { handler: 'pre:\nproc:\npost: b post' }, 'handler', /Does this loop ever end/],
  ['profile', { source: '; nothing' }, 'source', /no instruction/],
  ['profile', { source: 'b end\nend:', inputs: '' }, 'source', /trace is empty/],
  ['gating', { source: 'ldr r0, [r1]' }, 'source', /nothing to gate/],
  ['gating', { source: 'ldr r0, [r1, #1]' }, 'source', /align|multiple/],
  ['gating', { boundaries: '16, 64' }, 'boundaries', /from 1 to 63/],
  ['floats', { floats: '1.5 × two' }, 'floats', /two numbers/],
  ['sections', { target: '0x100000000' }, 'target', /32 bits/],
  ['rewriting', { live: 'r99' }, 'live', /nothing called “r99”/],
  ['allocation', { registers: 0 }, 'registers', /too few registers/],
  ['allocation', { code: 'mov a, #1\nadd sp, a, a' }, 'code', /Give “(sp|r13)” a name/],
  ['layout', { widths: 'a 33' }, 'widths', /wider than a word/],
  ['layout', { statements: 'c = a * b' }, 'statements', /like c = a \+ b/],
  ['layout', { origin: 'speed', source: 'mov r0, #1' }, 'source', /no load or store/],
  ['keys', { handler: 'pre: mov r0, #1' }, 'handler', /has no proc/],
  ['keys', { packets: '1\nbanana' }, 'packets', /banana/],
])('%s refuses %j at its field', (panel, edit, field, message) => {
  const {
    problems: [problem],
    value: { figure, fields },
  } = viewOf(panel, edit);
  expect([problem.field, figure]).toEqual([field, undefined]);
  expect(problem.message).toMatch(message);
  expect(fields.map(({ name }) => name)).toContain(field);
});

it('a bit field, its masks and its descriptor all do the plain arithmetic', () => {
  const works = {
    mov: (_, b) => b,
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    and: (a, b) => a & b,
    orr: (a, b) => a | b,
    eor: (a, b) => a ^ b,
  };
  seeded(60, (rng) => {
    const [op, length] = [rng.pick(CHOICES.op), rng.pick([32, rng.between(1, 31), 5])];
    const [from, to] = [0, 1].map(() => rng.between(0, 32 - length));
    const mask = 2n ** BigInt(length) - 1n;
    const made = works[op](0x12345678n >> BigInt(to), 0x9abcdef0n >> BigInt(from)) & mask;
    const expected = (0x12345678n & ~(mask << BigInt(to))) | (made << BigInt(to));
    expect(saidBy('sections', { op, from, to, length })).toContain(
      `Masks, a bit field and a descriptor all leave 0x${expected.toString(16).toUpperCase().padStart(8, '0')}`,
    );
  });
});

it.each([
  ['layout', { merges: 'a b' }, 'a and b need 48 bits'],
  ['layout', { cover: 'a b;b c;a c' }, 'a–c cannot be covered'],
  [
    'layout',
    { statements: 'a = b + c + d + e + f + g + h + i + j + k', method: 'best' },
    'up to 10 variables',
  ],
  ['allocation', { scheme: 'static', narrow: 'a' }, 'a came out wrong'],
  ['allocation', { code: 'add r1, r0, r0', codeInputs: 'r0 = 21', results: 'r1' }, 'v1 = 42'],
  ['timeline', { cache: 'reuse', masks: '0xF', count: 100 }, 'a wrong result'],
  ['timeline', { arrival: 4, count: 100 }, 'overflows its 8 places'],
])('%s explains %j', (panel, edit, words) => expect(saidBy(panel, edit)).toContain(words));

it.each(CHOICES.cache)('the cache %s changes no packet’s result', (cache) => {
  expect(saidBy('timeline', { cache, lines: 3, count: 100 })).not.toContain('wrong');
});

describe('one program', () => {
  const typed = { ...DEFAULT_PACKING, source: 'add total, a, a', inputs: 'a = 21' };
  const visiting = (setup, panel, ...later) =>
    panel ? visiting({ ...setup, ...onEntering(setup, panel), panel }, ...later) : setup;

  it('follows the user, also by way of a panel that reads none', () => {
    expect(saidBy('allocation', visiting(typed, 'floats', 'rewriting', 'allocation'))).toContain(
      'total = 42',
    );
    expect(visiting(typed, 'rewriting', 'allocation', 'gating')).toMatchObject({
      source: typed.source,
      inputs: typed.inputs,
    });
  });

  it('keeps a list of results while it suits the program', () => {
    const named = { ...visiting(typed, 'rewriting'), live: 'total' };
    const away = visiting(named, 'profile');
    expect(visiting(away, 'rewriting').live).toBe('total');
    expect(visiting({ ...away, source: 'mov b, #1' }, 'rewriting').live).toBe('all');
    expect(onExample(away).live).toBe(DEFAULT_PACKING.live);
  });

  it('leaves the separate programs of a link, and one that is not ARM, where they are', () => {
    const separate = { ...typed, arm: 'mov r0, #1', live: 'r0', code: 'mov b, #2' };
    expect(visiting(separate, 'rewriting', 'allocation', 'profile')).toEqual(separate);
    expect(onExample(separate)).toEqual({ chart: 'main' });
    expect(visiting({ ...typed, isa: 'c' }, 'rewriting').arm).toBe(DEFAULT_PACKING.arm);
  });
});
