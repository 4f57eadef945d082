import { gzipSync } from 'node:zlib';
import { assemble } from '../../dist/lib/engine/assembler/assemble.js';
import { DIALECTS } from '../../dist/lib/engine/dialects/dialects.js';
import { attempt } from '../../dist/lib/engine/errors.js';
import { readDump } from '../../dist/lib/engine/formats/hexDump.js';
import {
  MAX_BYTES_LENGTH,
  MAX_FORMAT_LENGTH,
  MAX_HEADER_LENGTH,
} from '../../dist/lib/engine/formats/options.js';
import { parseFormat } from '../../dist/lib/engine/formats/parseFormat.js';
import {
  BitloomError,
  exportCode,
  parsePermutation,
  readWiring,
  route,
  run,
} from '../../dist/lib/engine/index.js';
import { MAX_LESSON_LENGTH } from '../../dist/lib/engine/lessons/options.js';
import { readLesson } from '../../dist/lib/engine/lessons/readLesson.js';
import { MAX_TEXT_LENGTH } from '../../dist/lib/engine/limits.js';
import { parseAccesses } from '../../dist/lib/engine/packing/layout/accesses.js';
import { loadLanguage, programIn } from '../../dist/lib/engine/programs/languages.js';
import { toEnd } from '../../dist/lib/engine/turns.js';
import { compileArrays } from '../../dist/lib/engine/vectoriser/compile.js';
import { programFor } from '../../dist/lib/engine/vectoriser/running.js';
import { DESCRIPTIONS } from '../../dist/lib/engine/vectoriser/targets.js';
import { atMost, millisecondsOf } from './measure.js';

const MOST_MS = 100;
const inOrder = (count) => Array.from({ length: count }, (_, index) => index);

function slowest(label, times, limit = MOST_MS) {
  const [name, time] = Object.entries(times).sort((one, other) => other[1] - one[1])[0];
  return atMost(label, time, limit, 'ms', `slowest of ${Object.keys(times).length}: ${name}`);
}

function refusalTime(work) {
  return millisecondsOf(() => {
    try {
      work();
    } catch (error) {
      if (error instanceof BitloomError) return;
      throw error;
    }
    throw new Error(`Not refused: ${work}`);
  });
}

export function limits() {
  const [routed, compiled, text] = [inOrder(2 ** 20 + 1), inOrder(513), '1 '.repeat(500_001)];
  const stream = 'LD CRU1, 1\nLD CRL0, 16000000\nLD CRL1, 2\ns-SAD SGR1, SGR2, SGR3, CRU1, CRL0';
  const times = {
    'bits routed': refusalTime(() => route(routed)),
    'bits compiled': refusalTime(() => exportCode(compiled, { language: 'c' })),
    'a permutation’s text': refusalTime(() => parsePermutation(text)),
    'a program’s text': refusalTime(() => run(text, { isa: 'perm' })),
    memory: refusalTime(() => run('li r1, 0x1000000\nld r2, 0(r1)', { isa: 'perm' })),
    'a stream': refusalTime(() => run(stream, { isa: 'csi' })),
  };
  return [slowest('A limit refused by the library', times)];
}

const nested = (depth) => (depth === 0 ? 'v2' : `v1 * (${nested(depth - 1)})`);

const DISASSEMBLY = '0000000000000000 <f>:\n   0:\t';

/** Texts that make a careless reader look at each character again and again: a start, and a piece that is repeated. */
async function growingTexts() {
  const texts = [];
  const add = (name, read, limit, ...patterns) =>
    texts.push(...patterns.map(([start, piece, end = '']) => ({ name, read, limit, start, piece, end })));
  add('Layout', parseAccesses, MAX_TEXT_LENGTH, ['a = a', '+b'], ['', 'a=b\n']);
  for (const dialect of DIALECTS)
    add(dialect.id, (text) => assemble(text, dialect), MAX_TEXT_LENGTH, ['', ' ', 'x'], ['', ' ;,']);
  // A run of spaces before the separators, which grows with them.
  for (const dialect of DIALECTS) {
    const read = (text) => assemble(' '.repeat(text.length) + text, dialect);
    add(`${dialect.id} after as many spaces`, read, MAX_TEXT_LENGTH / 2, ['', ';,']);
  }
  const readerOf = async (id) => {
    const language = await loadLanguage(id);
    return (text) => toEnd(programIn(language, text));
  };
  for (const id of ['x86-64', 'aarch64', 'riscv'])
    add(id, await readerOf(id), MAX_TEXT_LENGTH, ['add a', ' ', 'x'], ['', 'nop\n'], [DISASSEMBLY, '0x0(,']);
  add(
    'x86-64',
    await readerOf('x86-64'),
    MAX_TEXT_LENGTH,
    ['vpermb zmm0', ' ', 'x, zmm1, zmm2'],
    ['times 2 a', ' ', 'x'],
  );
  add('C', await readerOf('c'), MAX_TEXT_LENGTH, ['', '/* '], ['x', ' ', 'x']);
  add('a permutation', readWiring, MAX_TEXT_LENGTH, ['', '1,'], ['x0 x1 -> ', '*']);
  add(
    'a format',
    parseFormat,
    MAX_FORMAT_LENGTH,
    ['a', ' ', 'x'],
    ['', '+-'],
    ['typedef struct packed {', '(* '],
  );
  add('a header', parseFormat, MAX_HEADER_LENGTH, ['struct a { int b; };\n', '/* */\n']);
  add('a hex dump', readDump, MAX_BYTES_LENGTH, ['', '00 '], ['0000:', ' ', 'x']);
  add('a lesson', readLesson, MAX_LESSON_LENGTH, ['# A\n', 'Some words.\n\n'], ['# A\n', '[']);
  return texts;
}

function growthOf({ read, limit, start, piece, end }) {
  const timeOf = (length) => {
    const text = start + piece.repeat((length - start.length - end.length) / piece.length) + end;
    return Math.min(...[0, 1, 2, 3, 4].map(() => millisecondsOf(() => attempt('source', () => read(text)))));
  };
  return timeOf(limit) / timeOf(limit / 10);
}

export async function limitsOfGrowth() {
  const times = (await growingTexts()).map((text) => [
    `${text.name}, ${JSON.stringify(text.start + text.piece)}`,
    growthOf(text),
  ]);
  const [name, growth] = times.sort((one, other) => other[1] - one[1])[0];
  const source = programFor(nested(16), 21, '-32768..32767');
  return [
    atMost('Ten times the text', growth, 20, '×', `worst of ${times.length}: ${name}`),
    atMost(
      'Sixteen nested products',
      millisecondsOf(() => toEnd(compileArrays(source, DESCRIPTIONS.mmx))),
      1000,
      'ms',
    ),
  ];
}

/** Runs in the page, before its scripts: notes the longest wait for an answer of the worker. */
function watchSilence() {
  const { postMessage } = Worker.prototype;
  window.longestSilence = 0;
  Worker.prototype.postMessage = function (...message) {
    const start = performance.now();
    const note = () => {
      window.longestSilence = Math.max(window.longestSilence, performance.now() - start);
    };
    this.addEventListener('message', note, { once: true });
    postMessage.apply(this, message);
  };
}

export async function limitsOfSilence(page, url) {
  const loop = { source: 'next: ldr r1, [r2]\nadd r0, r0, #1\ncmp r0, r3\nblt next', inputs: 'r3 = 490000' };
  const cases = {
    Pack: ['packing', { panel: 'packing', ...loop }],
    Layout: ['packing', { panel: 'layout', origin: 'speed', ...loop }],
    'the cache': [
      'media',
      { panel: 'cache', scan: 'program', source: 'l: vld v1, 8, 4096\nmov r1, 1\njnz r1, l', inputs: '' },
    ],
    'the vectoriser': ['vectoriser', { source: programFor(nested(32), 4000, '-32768..32767') }],
    'the Stepper': ['stepper', { source: 'not r1, r2\n'.repeat(90_000), inputs: 'r2 = abcdefgh' }],
  };
  await page.addInitScript(watchSilence);
  const times = {};
  for (const [name, [route, fields]] of Object.entries(cases)) {
    await page.goto('about:blank');
    await page.goto(`${url}#/${route}?${new URLSearchParams(fields)}`);
    await page.locator('.narration').waitFor({ timeout: 120_000 });
    times[name] = await page.evaluate(() => window.longestSilence);
  }
  return [slowest('The worker’s longest silence', times, 1000)];
}

/** Runs in the page: from being given a link or a file until the refusal is in the document. */
async function timeRefusal({ hash, file, words }) {
  const transfer = new DataTransfer();
  if (file) transfer.items.add(new File([new Uint8Array(file.start), new Uint8Array(file.zeros)], file.name));
  const isRefused = () =>
    [...document.querySelectorAll('[role=alert]')].some(({ textContent }) => textContent.includes(words));
  let start = performance.now();
  // The browser takes its own time over an address of megabytes, before the page hears of it.
  const restart = () => {
    start = performance.now();
  };
  window.addEventListener('hashchange', restart, { capture: true });
  if (hash) location.hash = hash;
  else
    document
      .querySelector('main')
      .dispatchEvent(new DragEvent('drop', { dataTransfer: transfer, bubbles: true }));
  while (!isRefused()) {
    if (performance.now() - start > 5000) throw new Error(`No refusal said “${words}”.`);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return performance.now() - start;
}

/** Gzip members can follow one another, so a small one repeated unpacks to 1.5 GB from a link of 2 MB. */
function bomb() {
  const member = gzipSync(Buffer.alloc(50_000_000));
  return Buffer.concat(new Array(30).fill(member)).toString('base64url');
}

/** The start of a PNG that says it has 10,000 × 10,000 pixels. */
const HUGE_PNG = [...Buffer.from('89504e470d0a1a0a0000000d4948445200002710000027100806000000', 'hex')];

export async function limitsPage(page, url) {
  const cases = {
    'bits drawn': ['networks', { hash: `#/networks?perm=${inOrder(257)}`, words: '256 drawn' }],
    'bits compiled': ['compiler', { hash: `#/compiler?perm=${inOrder(513)}`, words: '512 compiled' }],
    'a link of 1.5 GB': ['networks', { hash: `#/networks?z=${bomb()}`, words: '4 MB' }],
    'a file of 50 MB': ['networks', { file: { name: 'big.json', start: [], zeros: 50e6 }, words: '4 MB' }],
    'a picture': [
      'lanes?view=pictures',
      { file: { name: 'big.png', start: HUGE_PNG, zeros: 1e6 }, words: '16 megapixels' },
    ],
  };
  const times = {};
  for (const [name, [start, refused]] of Object.entries(cases)) {
    await page.goto('about:blank');
    await page.goto(`${url}#/${start}`);
    await page.waitForTimeout(2000);
    times[name] = await page.evaluate(timeRefusal, refused);
  }
  return [slowest('A limit refused on the page', times)];
}
