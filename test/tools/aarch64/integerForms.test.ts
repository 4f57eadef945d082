import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { formText } from '../../../src/engine/assembler/listing/instructionSet.ts';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { range } from '../../../src/engine/bits/word.ts';
import { INTEGER_FORMS } from '../../../src/engine/dialects/aarch64/integer/forms.ts';
import { integerLines, programOfLine } from '../../support/aarch64Lines.ts';
import { differences, edgeBuffer, edgeWord, lacksToolsFor, TARGETS } from '../../support/outside/compare.ts';
import { lacks } from '../../support/tools.js';

const target = TARGETS.aarch64;
const CALLS_PER_LINE = 8;
const ARCHITECTURE = '.arch armv8.5-a';
const TABLE = '.balign 16\ntable: .xword 0x8091a2b3c4d5e6f7, 0x0123456789abcdef';
/** These end the run. The quick tests cover what they do. */
const LEAVES = /^(?:svc|brk|hlt|udf)$/;

/** `before` fills x9 to x12, v9, v12, sp and the flags. `after` stores them all in the buffer. */
const FRAME = `
before:
  mov x15, sp
  ldp x9, x12, [x2]
  ldp q9, q12, [x2, 32]
  ldp x13, x14, [x2, 16]
  cmp x13, x14
  mov x10, x0
  mov x11, x1
  mov sp, x0
  mov x7, 0
  ret
after:
  mov x13, sp
  mov sp, x15
  sub x10, x10, x7
  sub x13, x13, x7
  stp x10, x13, [x2]
  stp x11, x12, [x2, 16]
  stp q9, q12, [x2, 32]
${['mi', 'eq', 'cs', 'vs'].map((flag, index) => `  cset w13, ${flag}\n  strb w13, [x2, ${64 + index}]`).join('\n')}
  mov x0, x9
  ret x8`;

/** The base is set so that the access falls in the middle of the buffer. x7 is taken from it afterward. */
function aimingAtBuffer({ offset, index }) {
  const smallIndex = /uxtw/.test(index) ? 'and x13, x1, 15' : 'sbfx x13, x1, 0, 4';
  const keepingTop = index[0] === 'w' ? 'bfxil x11, x13, 0, 32' : 'mov x11, x13';
  return [
    'mov x7, x2',
    `mov x13, ${offset}`,
    'add x10, x2, 512',
    'sub x10, x10, x13',
    'mov sp, x10',
    smallIndex,
    keepingTop,
  ];
}

/** Addresses differ between the two machines, so only distances between them are kept. */
function surrounded(line) {
  const { name } = line.form;
  const { text } = line;
  const fromTable = ['adr x13, table', 'sub x9, x9, x13'];
  if (/got_lo12/.test(text))
    return ['adrp x10, :got:table', text, 'mov x10, 0', ...(/x9/.test(text) ? fromTable : [])];
  if (name === 'adrp') return [text, 'add x9, x9, :lo12:table', ...fromTable];
  if (name === 'adr') return [text, ...fromTable];
  if (text.includes('[')) return [...aimingAtBuffer(line), text];
  if (text.includes('=')) return [text, 'b after', '.ltorg'];
  if (name.startsWith('aut')) return [name.replace('aut', 'pac'), text];
  if (!/ 1f$|^(?:bl?r|ret)/.test(text)) return [text];
  const signing = /^reta/.test(name) ? [`paci${name[4]}sp`] : [];
  const link = /^blr?$/.test(name) ? ['sub x12, x30, x10'] : [];
  return ['adr x10, 1f', 'mov x30, x10', ...signing, text, 'add x9, x9, 1', '1:', ...link, 'mov x10, 0'];
}

function functionFor(line, index) {
  // A comparison cannot set every pattern of flags, so some are given outright.
  const start = ['mov x8, x30', 'bl before', `ccmp x13, x14, ${index % 16}, vc`];
  return [`f${index}:`, ...start, ...surrounded(line), 'b after'].join('\n');
}

function refusedBy([command, ...args], lines) {
  const input = [ARCHITECTURE, ...lines.map(({ text }) => `${text}; 1: .ltorg`), TABLE, ''].join('\n');
  const { stderr } = spawnSync(command, [...args, '-c', '-x', 'assembler', '-', '-o', '/dev/null'], {
    input,
    maxBuffer: 2 ** 26,
  });
  return new Set(
    [...String(stderr).matchAll(/:(\d+):(?:\d+:)? error/gi)].map(([, number]) => lines[number - 2]),
  );
}

describe.skipIf(lacksToolsFor(target) || lacks('clang-19'))('the integer forms of AArch64', () => {
  const lines = integerLines(10);
  const taken = new Map();
  const refused = {};
  beforeAll(() => {
    for (const line of lines) {
      const form = programOfLine(line.text)?.packets[0].statements[0].instruction;
      if (form) taken.set(line, form);
    }
    refused.gcc = refusedBy([target.gcc], lines);
    refused.clang = refusedBy(['clang-19', target.clang], lines);
  });

  test('every form has a case', () => {
    const used = new Set(taken.values());
    expect(INTEGER_FORMS.filter((form) => !used.has(form)).map(formText)).toEqual([]);
  });

  test('a line is taken if both assemblers take it, and refused if both refuse it', () => {
    const agreed = lines.filter((line) => refused.gcc.has(line) === refused.clang.has(line));
    expect(agreed.filter((line) => refused.gcc.has(line)).length).toBeGreaterThan(500);
    expect(
      agreed.filter((line) => taken.has(line) === refused.gcc.has(line)).map(({ text }) => text),
    ).toEqual([]);
  });

  test.each(['gcc', 'clang'])('results and flags match qemu’s, as %s assembles them', (assembler) => {
    const isNew = (line) => assembler === 'gcc' || refused.gcc.has(line);
    const run = [...taken.keys()].filter(
      (line) => !refused[assembler].has(line) && isNew(line) && !LEAVES.test(line.form.name),
    );
    const rng = new Rng(1);
    const buffers = range(200).map(() => edgeBuffer(rng));
    const calls = run.flatMap(({ text }, index) =>
      range(CALLS_PER_LINE).map((call) => {
        const a = edgeWord(rng);
        return {
          name: `f${index}`,
          about: text,
          a,
          b: call === 0 ? a : edgeWord(rng),
          buffer: rng.pick(buffers),
        };
      }),
    );
    const listing = [ARCHITECTURE, FRAME, ...run.map(functionFor), '.section .rodata', TABLE].join('\n');
    expect(differences(target, listing, calls, assembler)).toEqual([]);
  });
});
