import { expect, test } from 'vitest';
import { exampleSource, syntaxOf } from '../../src/engine/assembler/forms.ts';
import { X86 } from '../../src/engine/dialects/x86/x86.ts';
import { X86_64 } from '../../src/engine/dialects/x86-64/x86-64.ts';
import { finished } from '../../src/engine/programs/run.ts';

const isNoTrap = ({ name }) => !/^(?:ud2|int3)$/.test(name);

test('the example of every extension of x86 ends with it, and runs to its end', () => {
  const wrong = X86.extensions.filter(isNoTrap).filter((instruction) => {
    const { program } = finished('x86', {
      source: exampleSource(instruction),
      inputs: instruction.example.inputs,
    });
    return program.packets.at(-1).statements[0].instruction !== instruction;
  });
  expect(wrong.map(syntaxOf)).toEqual([]);
}, 60_000);

test('every example of x86-64 runs to its end, those on memory too', () => {
  for (const example of X86_64.forms.filter(isNoTrap).flatMap((form) => X86_64.examplesOf(form)))
    expect(() => finished('x86-64', example), example.source).not.toThrow();
}, 60_000);
