import { exportCode } from 'bitloom';
import { PEER_CASES } from '../support/peerCases.js';
import { atLeast, atMost, median, millisecondsOf } from './measure.js';

const total = (rows, column) => rows.reduce((sum, row) => sum + row[column], 0);

export function compiler() {
  return ['portable', 'bmi2'].flatMap((target) => {
    const rows = PEER_CASES.map(({ name, gather, peer }) => {
      const row = { name, bits: gather.length, peer: peer[target] };
      row.ms = Math.round(
        millisecondsOf(() => {
          row.ours = exportCode(gather, { language: 'c', target }).operations;
        }),
      );
      // BMI2 may move a narrow word in 32 bits, but not if the word is chosen.
      const word = [8, 16].find((size) => target === 'bmi2' && size >= gather.length);
      row.inOwnWord = word ? exportCode(gather, { language: 'c', target, word }).operations : row.ours;
      return row;
    });
    if (process.argv.includes('--cases')) console.table(rows);
    const [ours, peer] = [total(rows, 'ours'), total(rows, 'peer')];
    const times = rows.filter(({ bits }) => bits === 64).map(({ ms }) => ms);
    return [
      atLeast(
        `Fewer operations than calcperm, ${target}`,
        100 * (1 - ours / peer),
        15,
        '%',
        `${ours} against ${peer}; ${total(rows, 'inOwnWord')} with each word chosen`,
      ),
      atMost(
        `Cases longer than calcperm's, ${target}`,
        rows.filter((row) => row.ours > row.peer).length,
        0,
        '',
      ),
      atMost(
        `Slowest final answer, 64 bits, ${target}`,
        Math.max(...times),
        2000,
        'ms',
        `median ${median(times)} ms`,
      ),
    ];
  });
}

/** Runs in the page: enters a permutation, and times the first code and the end of the search. */
async function timeAnswers(text) {
  const until = async (holds) => {
    while (!holds()) await new Promise(requestAnimationFrame);
    await scheduler.postTask(() => {}, { priority: 'user-blocking' });
    return performance.now() - start;
  };
  const field = document.querySelector('textarea');
  const start = performance.now();
  Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value').set.call(field, text);
  field.dispatchEvent(new Event('input', { bubbles: true }));
  const first = await until(() => document.querySelector('progress'));
  return { first, final: await until(() => !document.querySelector('progress')) };
}

const PAGE_REQUESTS = [
  ['portable', 'operations'],
  ['bmi2', 'operations'],
  ['portable', 'latency'],
  ['avx2', 'throughput'],
];

export async function compilerPage(page, url) {
  const results = [];
  for (const [target, goal] of PAGE_REQUESTS) {
    await page.goto(`${url}#/compiler?view=code&target=${target}&goal=${goal}`);
    await page.waitForTimeout(2000);
    const times = [];
    for (const { name, gather } of PEER_CASES) {
      if (name.startsWith('random-64')) times.push(await page.evaluate(timeAnswers, gather.join()));
    }
    for (const [answer, limit] of Object.entries({ first: 100, final: 2000 })) {
      const own = times.map((time) => time[answer]);
      const note = `slowest of ${own.length}; median ${median(own).toFixed(0)} ms`;
      results.push(
        atMost(`The page's ${answer} code, ${target}, ${goal}`, Math.max(...own), limit, 'ms', note),
      );
    }
  }
  return results;
}
