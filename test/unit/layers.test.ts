import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** The one rule: a folder imports only itself and the folders on earlier lines. */
const STACK = [
  'engine/text',
  'engine',
  'engine/bits',
  'engine/subwords engine/permutation',
  'engine/circuits engine/networks',
  'engine/machine',
  'engine/assembler engine/proof',
  'engine/semantics',
  'engine/dialects',
  'engine/c',
  'engine/compiler',
  'engine/programs engine/formats',
  'engine/images engine/lanes',
  'engine/operators engine/packing engine/media engine/vectoriser',
  'engine/samples',
  'engine/exercises engine/papers',
  'engine/lessons',
  'engine/index.ts',
  'browser',
  'ui',
  'drawing',
  'figures',
  'present',
  'worker cli',
  'content',
  'teaching',
  'pages',
  'app',
].map((line) => line.split(' '));

const FILES = readdirSync('src', { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.tsx?$/.test(path));

function importsOf(file) {
  const pattern = /^(?:import|export)( type)?[^;']*'(\.[^']*\.tsx?)'|import\('(\.[^']*)'\)/gm;
  return [...readFileSync(`src/${file}`, 'utf8').matchAll(pattern)].map(([, type, path, lazyPath]) => ({
    target: posix.join(posix.dirname(file), path ?? lazyPath),
    isType: type !== undefined,
    isLazy: lazyPath !== undefined,
  }));
}

function placeOf(file) {
  const [top, second] = file.split('/');
  const folder =
    top === 'engine' && (file.split('/').length > 2 || second === 'index.ts') ? `${top}/${second}` : top;
  return { folder, line: STACK.findIndex((folders) => folders.includes(folder)) };
}

test('every folder has its place in the stack', () => {
  expect(FILES.filter((file) => placeOf(file).line < 0)).toEqual([]);
});

test('a folder imports only itself and the folders below it', () => {
  const upward = FILES.flatMap((file) =>
    importsOf(file)
      .filter(({ target }) => {
        const [from, to] = [file, target].map(placeOf);
        return to.folder !== from.folder && to.line >= from.line;
      })
      .map(({ target }) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

/** Besides types, the page's thread may use a page's setup, the names of choices, and these helpers. */
const HELPERS = [
  /^engine\/(\w+|(bits|text|subwords)\/\w+)\.ts$/,
  /\/(setup|options|settings|titles|ids|examples|operations|maskOperations|first|sample|papers)\.ts$/,
  /^engine\/permutation\/(permutation|convention|catalogue|mapping|mappingTables)\.ts$/,
  /^engine\/lessons\/(?!checkExercises)\w+\.ts$/,
  /^engine\/networks\/(stage|topology)\.ts$/,
  /^engine\/(machine\/(program|inputText|typedValues)|assembler\/(syntax|listing\/(addressSpace|disassembly))|dialects\/(conventions|recognise)|exercises\/(files|csv|bitAnswers|requestAnswers|switchAnswers))\.ts$/,
];

test('the page’s thread routes, assembles and runs nothing', () => {
  const loaded = new Set(['app/main.tsx']);
  for (const file of loaded) {
    for (const { target, isType } of importsOf(file))
      if (!isType && !target.startsWith('worker/jobs')) loaded.add(target);
  }
  const fromEngine = [...loaded].filter((file) => /^(engine|present)\//.test(file));
  expect(fromEngine.filter((file) => !HELPERS.some((helper) => helper.test(file)))).toEqual([]);
});

test('the Stepper fetches a large instruction set only when it is chosen', () => {
  const loaded = new Set(['worker/jobs/stepper.ts']);
  for (const file of loaded) {
    for (const { target, isType, isLazy } of importsOf(file)) if (!isType && !isLazy) loaded.add(target);
  }
  expect([...loaded].filter((file) => /^engine\/dialects\/(x86|aarch64|riscv)/.test(file))).toEqual([]);
});
