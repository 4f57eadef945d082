import { writeFile } from 'node:fs/promises';
import { Rng } from '../../src/engine/bits/rng.ts';
import { expect, test, visit } from './fixtures.ts';
import { play, takeOverTime } from './monkey.ts';

const SEED = Number(process.env.BITLOOM_MONKEY_SEED ?? 1);
const ACTIONS = Number(process.env.BITLOOM_MONKEY_ACTIONS ?? 50);
const STARTS = [
  'start',
  'networks',
  'compiler',
  'vectoriser',
  'stepper?sample=cross',
  'stepper?sample=c-morton',
  'stepper?sample=x86-64-strip-mining',
  'media',
  'formats',
  'lanes',
  'operators?unit=khan-adder',
  'packing',
  'lessons',
  'exercises',
  'write',
  'slides',
  'papers',
];

const testWithLog = test.extend({
  /** The actions, in order. It is a fixture so that a test which runs out of time reports them too. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  log: async ({}, use, info) => {
    const log = [];
    await use(log);
    await writeFile(info.outputPath('actions.txt'), `${log.join('\n')}\n`);
    await info.attach('actions', { path: info.outputPath('actions.txt') });
    if (info.status === info.expectedStatus) return;
    const settings = `BITLOOM_MONKEY_SEED=${SEED} BITLOOM_MONKEY_ACTIONS=${ACTIONS}`;
    const [title] = info.title.split('?');
    throw new Error(
      `The monkey's actions:\n${log.join('\n')}\n\nTo replay them:\n${settings} npm run test:browser -- -g '${title}'`,
    );
  },
});

for (const [index, start] of STARTS.entries()) {
  testWithLog(`a monkey raises no error on ${start}`, async ({ page, log }) => {
    test.setTimeout(30_000 + 1000 * ACTIONS);
    const complaints = [];
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.stack ?? error.message));
    await page.addInitScript(takeOverTime);
    await visit(page, `#/${start}`);
    await expect(page.locator('main :is(button, a)').first()).toBeVisible();
    await play(page, {
      rng: new Rng(SEED * STARTS.length + index),
      count: ACTIONS,
      note: (line) => log.push(line),
      hasFailed: async () => complaints.length > 0 || (await page.locator('.crash').count()) > 0,
    });
    expect(complaints, page.url()).toEqual([]);
    await expect(page.locator('.crash')).toHaveCount(0);
  });
}
