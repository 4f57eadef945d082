import { beforeAll, expect, test } from 'vitest';
import { assembleListing } from '../../../../src/engine/assembler/listing/assembleListing.ts';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { X86_64 } from '../../../../src/engine/dialects/x86-64/x86-64.ts';
import { Machine } from '../../../../src/engine/machine/machine.ts';
import { feedsOf } from '../../../../src/engine/machine/provenance.ts';
import { clauseOf, isUnexplained, seededWord } from '../../../support/flows.ts';
import { FORMS, LINES } from '../../../support/x86IntegerLines.ts';

const rng = new Rng(5);
const SEEDED = ['rax', 'rcx', 'rdx', 'rsi', 'rdi', 'cf', 'zf', 'sf', 'of', 'pf'];

/** What each line assigns, from seeded registers. */
function executions(texts) {
  const program = assembleListing(['.intel_syntax noprefix', ...texts].join('\n'), X86_64);
  const machine = new Machine(program, []);
  return texts.flatMap((text, index) => {
    for (const register of SEEDED.map((name) => program.registers.named(name)))
      machine.write(register, seededWord(rng, register.width));
    machine.next = index;
    return machine.stepRecorded().executed.map((executed) => ({ text, executed }));
  });
}

let all = [];
beforeAll(() => {
  // These would jump, fault, or take a seeded number for an address.
  const unsafe = /^(?:j|loop|call|ret|leave|i?div|rep)|^(?:movs|stos|lods|cmps|scas)[bwdq] |PTR/;
  all = executions(LINES.map(({ text }) => text).filter((text) => !unsafe.test(text)));
});

const textsWhere = (isWrong) =>
  all
    .filter(({ executed }) => isWrong(executed))
    .map(({ text, executed }) => `${text}: ${executed.target.name}`);

test('no result depends on a bit that its flow leaves out', () => {
  expect(all.length).toBeGreaterThan(2000);
  expect(textsWhere((executed) => isUnexplained(executed, rng))).toEqual([]);
});

test('each result has a clause, and each form a sentence', () => {
  expect(
    textsWhere((executed) =>
      (executed.isSideEffect ? /undefined|\[object/ : /^$|undefined|\[object/).test(clauseOf(executed)),
    ),
  ).toEqual([]);
  expect(FORMS.map(({ summary }) => summary).filter((summary) => !/^[A-Z][^.]+\.$/.test(summary))).toEqual(
    [],
  );
});

test.each([
  ['lea eax, [rdi*4]', 'eax', 5, [8n]],
  ['lea eax, [rdi+rsi*4]', 'eax', 2, [7n, 1n]],
  ['xor eax, eax', 'eax', 3, [0n]],
  ['add eax, esi', 'af', 0, [15n, 15n]],
  ['shr eax, 4', 'cf', 0, [8n, 0n]],
  ['shl al, 4', 'zf', 0, [15n, 0n]],
])('%s makes %s[%i] from no more bits than it must', (text, name, bit, feeds) => {
  const { executed } = executions([text]).find(({ executed }) => executed.target.name === name);
  expect(feedsOf(executed, 1n << BigInt(bit))).toEqual(feeds);
});
