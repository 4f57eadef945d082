import { toEnd } from '../turns.ts';
import { compileArrays } from '../vectoriser/compile.ts';
import type { Target } from '../vectoriser/options.ts';
import { programFor, runCompiled, startingArrays } from '../vectoriser/running.ts';
import { DESCRIPTIONS } from '../vectoriser/targets.ts';
import { treeText } from '../vectoriser/trees.ts';
import { type Check, figuresOf } from './papers.ts';

const { figure, derived } = figuresOf('cockshott-2000');
const WORDS = '-32768..32767';
const compiled = (expression: string, length: number, type: string, target: Target) =>
  toEnd(compileArrays(programFor(expression, length, type), DESCRIPTIONS[target]));

/** On arrays of zeros, where nothing saturates. */
function counts(expression: string, length: number, type: string, target: Target, printed: string): Check {
  return derived(
    `Compiling ${expression} on ${length} of ${type} for ${target}: a section’s width, sections, remainder and instructions run`,
    printed,
    () => {
      const made = compiled(expression, length, type, target);
      const zeros = new Map(
        Array.from(startingArrays(made.source), ([variable, values]) => [variable, values.fill(0)]),
      );
      const [{ width, sections, remainder }] = made.statements;
      return [width, sections, remainder, toEnd(runCompiled(made, zeros)).machine.steps].join(', ');
    },
  );
}

export const VECTORISER_CHECKS: Check[] = [
  figure(
    'Figure 4.2: the tree for a sum of arrays, with V for their type and B for ^((ref int32)ebp)',
    '(ref V)mem(+(B,-19200)) := +(^((ref V)mem(+(B,-6400))),^((ref V)mem(+(B,-12800))))',
    () =>
      treeText(compiled('v1 + v2', 6400, 'byte', 'mmx').statements[0].trials[0].trees[0].root)
        .replaceAll('uint8 vector(6400)', 'V')
        .replaceAll('^((ref int32)ebp)', 'B'),
  ),
  derived(
    'Its code, which is the hand-written loop of Figure 2.1',
    'mov esi,0 / mov ecx,800 / l1: / movq mm0,[esi+ebp-6400] / paddb mm0,[esi+ebp-12800] / movq [esi+ebp-19200],mm0 / add esi,8 / loop l1 / emms',
    () => compiled('v1 + v2', 6400, 'byte', 'mmx').lines.join(' / '),
  ),
  counts('v1 + v2', 6400, 'byte', 'mmx', '8, 800, 0, 4003'),
  counts('v1 +: v2', 6400, 'byte', 'mmx', '8, 800, 0, 4003'),
  counts('v1 + v2', 6400, 'byte', '486', '1, 0, 6400, 32002'),
  counts('v1 +: v2', 6400, 'byte', '486', '1, 0, 6400, 38402'),
  counts('v1 + v2', 21, 'byte', 'mmx', '8, 2, 5, 39'),
  counts('v1 + v2', 7, 'byte', 'mmx', '1, 0, 7, 37'),
  counts('v1 * v2', 6400, 'byte', 'mmx', '1, 0, 6400, 38402'),
  counts('v1 * v2 + v1', 10, WORDS, 'mmx', '4, 2, 2, 30'),
  counts('v1 + v2', 5, 'integer', 'mmx', '2, 2, 1, 19'),
  counts('(v1 + v2) * (v1 + v2)', 8, WORDS, 'mmx', '4, 2, 0, 19'),
  counts('v1 +: 4 * 10', 16, 'byte', 'mmx', '8, 2, 0, 17'),
  counts('v1 + v2', 10, 'real', 'sse', '4, 2, 2, 25'),
  counts('v1 + v2', 11, 'real', '3dnow', '2, 5, 1, 35'),
];
