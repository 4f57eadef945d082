import { gunzipSync } from 'node:zlib';
import { Command } from 'commander';
import { type Assignment, BitloomError, graderFor, marksAsCsv, parseAssignment } from '../engine/index.ts';
import { filesIn } from './files.ts';
import { EXIT_FAILED_CHECK, LARGEST_FILE, readText, writeText } from './input.ts';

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

function readAssignment(argument: string): Assignment {
  const text = LINK.test(argument) ? argument : readText(argument);
  const link = /^\s*\{/.test(text) ? null : LINK.exec(text);
  return link ? parseAssignment(savedFormOf(link[1]), 'This link') : parseAssignment(text, argument);
}

function grade(
  assignment: string,
  files: string[],
  { json, output }: { json?: boolean; output?: string },
): void {
  const markFile = graderFor(readAssignment(assignment));
  const marks = filesIn(files, output === undefined ? [assignment] : [assignment, output]).map((file) =>
    markFile(file, () => readText(file)),
  );
  for (const { file, problems } of marks) {
    // A student's text must not steer the teacher's terminal.
    for (const problem of problems) console.error(`bitloom: ${file}: ${problem}`.replace(/\p{Cc}/gu, ' '));
  }
  if (marks.some(({ score }) => score === null)) process.exitCode = EXIT_FAILED_CHECK;
  const report = json ? `${JSON.stringify(marks, undefined, 2)}\n` : marksAsCsv(marks);
  if (output === undefined) process.stdout.write(report);
  else writeText(output, json ? report : BYTE_ORDER_MARK + report);
}

export const gradeCommand = new Command('grade')
  .description('Mark answers files, and print CSV. Exits with 1 if a file could not be marked.')
  .argument('<assignment>', 'the assignment’s file, or its link in quotes')
  .argument('<files...>', 'the students’ answers files, folders of them, or patterns such as *.json')
  .option('--json', 'print JSON')
  .option('-o, --output <file>', 'write to a file instead')
  .exitOverride()
  .action(grade);
