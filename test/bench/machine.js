import { execFileSync } from 'node:child_process';
import { run } from 'bitloom';
import { build } from 'vite';
import { atLeast, atMost, median, millisecondsOf } from './measure.js';

/** Five instructions a turn, with a store in each, so that the history has memory to keep as well. */
export function loopOf(steps) {
  return `next: add r1, r1, 1\nrotl r2, r1, 13\nxor r3, r3, r2\nst r3, (r1*8)\nbne r1, ${steps / 5}, next`;
}

function timeRun(steps) {
  return median([1, 2, 3].map(() => millisecondsOf(() => run(loopOf(steps), { isa: 'perm' }))));
}

/** In a process of its own, so that the peak is this run's alone, with Node itself included. */
async function heldRun() {
  // The page's session is not in the library, so it is bundled for the purpose.
  const outDir = 'node_modules/.cache/bitloom-bench';
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: { ssr: 'src/worker/jobs/stepper.ts', outDir },
  });
  const setup = { isa: 'perm', source: loopOf(1e6), inputs: '', maxSteps: 1e7 };
  const program = `
    import { runOn } from './${outDir}/stepper.js';
    let [step, isDone] = [0, false];
    while (!isDone) ({ value: step, isDone } = await runOn(${JSON.stringify(setup)}, step, []));
    if (step !== 1e6) throw new Error('The run is not a million steps.');
    console.log(process.resourceUsage().maxRSS);`;
  return (Number(execFileSync(process.execPath, ['--input-type=module', '-e', program])) * 1024) / 1e6;
}

export async function machine() {
  const [short, long] = [1e6, 1e7].map(timeRun);
  return [
    atLeast('Simple instructions, through run()', 1e7 / long / 1000, 2, 'M/s'),
    atMost(
      'Ten times the steps takes',
      long / short,
      13,
      '×',
      `${long.toFixed(0)} ms against ${short.toFixed(0)} ms`,
    ),
    atMost('A million-step run held, peak memory', await heldRun(), 200, 'MB'),
  ];
}
