import { gunzipSync } from 'node:zlib';
import { Command } from 'commander';
import { tallies, talliesAsCsv } from '../engine/exercises/csv.ts';
import { detailOf, exercisesIn, titleOf } from '../engine/exercises/ids.ts';
import { type Assignment, BitloomError, graderFor, marksAsCsv, parseAssignment } from '../engine/index.ts';
import { checkExercises } from '../engine/lessons/checkExercises.ts';
import { assignmentOf, exercisesOf } from '../engine/lessons/contents.ts';
import { readLesson } from '../engine/lessons/readLesson.ts';
import { filesIn } from './files.ts';
import { EXIT_FAILED_CHECK, LARGEST_FILE, readText, warn, writeText } from './input.ts';

const LINK = /#\/exercises\?(\S*)/;
/** Without it, Excel reads names in the computer's old code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** A link holds the same fields as the file, readable or compressed. */
function savedFormOf(query: string): string {
  const { z: packed, v: version, end, seed, ...fields } = Object.fromEntries(new URLSearchParams(query));
  if (version !== undefined && end === undefined)
    throw new BitloomError('This link is cut off: its end is missing. Put it in quotes.');
  const state = { ...fields, seed: seed === undefined ? undefined : Number(seed) };
  if (packed === undefined)
    return JSON.stringify({ format: 'bitloom', version: Number(version ?? 1), page: 'exercises', state });
  try {
    return gunzipSync(Buffer.from(packed, 'base64url'), { maxOutputLength: LARGEST_FILE }).toString();
  } catch {
    throw new BitloomError('This link is damaged or cut off.');
  }
}

function assignmentOfLesson(text: string, what: string): Assignment {
  const lesson = readLesson(text);
  const exercises = exercisesOf(lesson);
  const broken = [...lesson.problems, ...checkExercises(exercises).problems].find(
    ({ isInExercise }) => isInExercise,
  );
  if (broken) throw new BitloomError(`${what}:${broken.line}: ${broken.message}`);
  if (exercises.length === 0) throw new BitloomError(`${what} has no exercises.`);
  return assignmentOf(lesson);
}

function readAssignment(argument: string): Assignment {
  if (!LINK.test(argument) && /\.(?:md|markdown)$/i.test(argument))
    return assignmentOfLesson(readText(argument), argument);
  const text = LINK.test(argument) ? argument : readText(argument);
  const link = /^\s*\{/.test(text) ? null : LINK.exec(text);
  return link ? parseAssignment(savedFormOf(link[1]), 'This link') : parseAssignment(text, argument);
}

function grade(
  assignment: string,
  files: string[],
  { json, output, summary }: { json?: boolean; output?: string; summary?: boolean },
): void {
  const set = readAssignment(assignment);
  const markFile = graderFor(set);
  const marks = filesIn(files, output === undefined ? [assignment] : [assignment, output]).map((file) =>
    markFile(file, () => readText(file)),
  );
  for (const { file, problems } of marks) for (const problem of problems) warn(`${file}: ${problem}`);
  if (marks.some(({ score }) => score === null)) process.exitCode = EXIT_FAILED_CHECK;
  const titles = exercisesIn(set).map((id) => [titleOf(id), detailOf(id)].filter(Boolean).join(': '));
  const asCsv = () => (summary ? talliesAsCsv(marks, titles) : marksAsCsv(marks));
  const report = json ? `${JSON.stringify(summary ? tallies(marks) : marks, undefined, 2)}\n` : asCsv();
  if (output === undefined) process.stdout.write(report);
  else writeText(output, json ? report : BYTE_ORDER_MARK + report);
}

export const gradeCommand = new Command('grade')
  .description('Mark answers files, and print CSV. Exits with 1 if a file could not be marked.')
  .argument('<assignment>', 'the assignment’s file, its link in quotes, or a lesson (*.md)')
  .argument('<files...>', 'the students’ answers files, folders of them, or patterns such as *.json')
  .option('--summary', 'print a row for each exercise, with how many students got it right and wrong')
  .option('--json', 'print JSON')
  .option('-o, --output <file>', 'write to a file instead')
  .exitOverride()
  .action(grade);
