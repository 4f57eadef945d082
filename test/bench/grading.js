import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exerciseFor } from '../../dist/lib/engine/exercises/exercises.js';
import { writeAnswers } from '../../dist/lib/engine/exercises/files.js';
import { exercisesIn, KINDS, LEVELS } from '../../dist/lib/engine/exercises/ids.js';
import { studentsAssignment } from '../../dist/lib/engine/exercises/own/own.js';
import { atMost, millisecondsOf } from './measure.js';

const CLASS_SIZE = 300;

const OWN = [
  { task: 'switches', vary: 'yes', requests: '0->4, 1->7, 2->1, 3->0, 4->2, 5->6, 6->3, 7->5' },
  { task: 'conflicts', vary: 'yes', network: 'omega', requests: '0->6, 4->7, 3->4, 1->0' },
  { task: 'passes', vary: 'yes', network: 'omega', requests: '0->6, 4->7, 3->4, 1->0' },
  { task: 'lanes', vary: 'yes', a: '0xC8640A05', b: '0x64640102', overflow: 'saturate' },
  { task: 'pack', vary: 'yes', format: 'r:5 g:6 b:5', values: 'r = 29, g = 38, b = 6' },
  {
    task: 'predict',
    vary: 'yes',
    program: '(x >> 3) ^ (x & 0xF0F0)',
    inputs: 'x = 5',
    free: 'x',
    ask: 'result',
  },
  ...[
    [
      'c',
      'uint32_t f(uint32_t x) { x -= (x >> 1) & 0x55555555; return (x & 0x33333333) + ((x >> 2) & 0x33333333); }',
      'x = 5',
      'x',
      'result',
    ],
    [
      'c',
      'void f(uint8_t *p) { for (int i = 0; i < 8; i++) p[i] = p[i] >> 4 | p[i] << 4; }',
      'p = u8[8]: 1',
      'p',
      'p',
    ],
    ['riscv', 'addi a1, a0, -1\nand a0, a0, a1\nret', 'a0 = 5', 'a0', 'a0'],
  ].map(([isa, solution, inputs, free, outputs]) => ({
    task: 'program',
    prompt: 'Match it.',
    isa,
    solution,
    inputs,
    free,
    outputs,
  })),
];

/** Every tenth student's programs never end. */
function answerOf(id, student) {
  if (!id.own) return id.kind === 'program' && student % 10 === 0 ? 'again: jmp again' : undefined;
  const { task, isa, solution } = id.own;
  if (task !== 'program') return exerciseFor(id).solution;
  // No two students' programs are the same text, so each is marked.
  if (isa === 'c')
    return `${student % 10 === 0 ? solution.replace('{', '{ for (;;) {}') : solution} // ${student}`;
  return `${student % 10 === 0 ? 'again: j again' : solution} # ${student}`;
}

function timeMarking(label, assignment) {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  const teachers = join(folder, 'assignment.bitloom.json');
  writeFileSync(
    teachers,
    JSON.stringify({ format: 'bitloom', version: 2, page: 'exercises', state: assignment }),
  );
  const [handedOut, usual] = [
    studentsAssignment(assignment),
    exercisesIn(assignment).map((id) => exerciseFor(id).solution),
  ];
  for (let student = 0; student < CLASS_SIZE; student++) {
    const name = `Student ${student}`;
    const answers = exercisesIn(assignment, name).map((id, index) => answerOf(id, student) ?? usual[index]);
    writeFileSync(join(folder, `${student}.json`), writeAnswers({ assignment: handedOut, name, answers }));
  }
  let marks;
  const time = millisecondsOf(() => {
    const args = ['dist/lib/cli/main.js', 'grade', teachers, folder, '--json'];
    marks = JSON.parse(spawnSync('node', args, { encoding: 'utf8' }).stdout);
  });
  rmSync(folder, { recursive: true });
  const fullMarks = marks.filter(({ score, total }) => score === total).length;
  if (fullMarks !== 0.9 * CLASS_SIZE) throw new Error(`${fullMarks} students got full marks.`);
  return atMost(`Grade ${CLASS_SIZE} submissions of ${usual.length} ${label}`, time / 1000, 10, 's');
}

/** One exercise of every kind and level, as far as an assignment holds them, and then a teacher's own. */
export function grading() {
  const generated = KINDS.flatMap((kind) => LEVELS.map((level) => `${kind}-${level}`)).slice(-30);
  return [
    timeMarking('generated exercises', { title: '', seed: 1, items: generated.join(',') }),
    timeMarking('own exercises', {
      title: '',
      seed: 1,
      items: OWN.map((_, index) => `own-${index + 1}`).join(','),
      own: OWN,
    }),
  ];
}
