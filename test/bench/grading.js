import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exerciseFor } from '../../dist/lib/engine/exercises/exercises.js';
import { writeAnswers } from '../../dist/lib/engine/exercises/files.js';
import { exercisesIn, KINDS, LEVELS } from '../../dist/lib/engine/exercises/ids.js';
import { atMost, millisecondsOf } from './measure.js';

const CLASS_SIZE = 300;

/** One exercise of every kind and level. Every tenth student's programs never end. */
export function grading() {
  const items = KINDS.flatMap((kind) => LEVELS.map((level) => `${kind}-${level}`)).join(',');
  const assignment = { title: '', seed: 1, items };
  const ids = exercisesIn(assignment);
  const right = ids.map((id) => exerciseFor(id).solution);
  const looping = ids.map(({ kind }, index) => (kind === 'program' ? 'again: jmp again' : right[index]));
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  const files = Array.from({ length: CLASS_SIZE }, (_, student) => {
    const file = join(folder, `${student}.json`);
    writeFileSync(
      file,
      writeAnswers({ assignment, name: `${student}`, answers: student % 10 === 0 ? looping : right }),
    );
    return file;
  });
  let marks;
  const time = millisecondsOf(() => {
    const args = ['dist/lib/cli/main.js', 'grade', `#/exercises?items=${items}`, ...files, '--json'];
    marks = JSON.parse(spawnSync('node', args, { encoding: 'utf8' }).stdout);
  });
  rmSync(folder, { recursive: true });
  const fullMarks = marks.filter(({ score, total }) => score === total).length;
  if (fullMarks !== 0.9 * CLASS_SIZE) throw new Error(`${fullMarks} students got full marks.`);
  return [atMost(`Grade ${CLASS_SIZE} submissions of ${ids.length} exercises`, time / 1000, 10, 's')];
}
