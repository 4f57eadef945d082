import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FILE_NAME = 'licences.txt';
const MODULE = 'virtual:licences';
/** The build adds code from these: its module loader, its helpers, and the service worker. */
const ADDED_BY_THE_BUILD = ['vite-plugin-pwa', 'vite', 'rolldown'];
const SERVICE_WORKER = ['workbox-window', 'workbox-precaching', 'workbox-routing', 'workbox-core'];

/** The packages that the site's source imports, fonts included. The command is no part of the site. */
function importedPackages() {
  const files = readdirSync('src', { recursive: true }).filter(
    (file) => /\.tsx?$/.test(file) && !file.startsWith('cli'),
  );
  const pattern =
    /(?:^import |^(?:import|export|\}) (?!type )[^'\n]*from |import\()'((?:@[\w-]+\/)?\w[\w-]*)(?:\/[^']*)?'/gm;
  return files.flatMap((file) =>
    Array.from(readFileSync(join('src', file), 'utf8').matchAll(pattern), ([, name]) => name),
  );
}

/** Where Node would find a package from a folder. */
function folderOf(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`${name} is not installed.`);
  return folderOf(name, dirname(from));
}

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function noticeOf(folder) {
  const { name, version, license, author, repository } = manifestIn(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  // Vite's file goes on with the licences of its own build tools, none of which is in the site.
  const texts = files.map((file) =>
    readFileSync(join(folder, file), 'utf8').split('# Licenses of bundled dependencies')[0].trim(),
  );
  const owner = author?.name ?? author ?? repository?.url ?? repository;
  return {
    title: `${name} ${version}`,
    text: texts.join('\n\n') || `Licence: ${license}. By ${owner}. The package has no licence file.`,
  };
}

/** The notices of every library and font in the site, with all that they depend on. Equal texts are given once. */
export function licenceNotices() {
  const root = process.cwd();
  const folders = new Set([...importedPackages(), ...SERVICE_WORKER].map((name) => folderOf(name, root)));
  for (const folder of folders) {
    const needed = Object.keys(manifestIn(folder).dependencies ?? {}).filter(
      (name) => !name.startsWith('@types/'),
    );
    for (const name of needed) folders.add(folderOf(name, folder));
  }
  const titlesByText = new Map();
  for (const { title, text } of [...folders, ...ADDED_BY_THE_BUILD.map((name) => folderOf(name, root))]
    .sort()
    .map(noticeOf))
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  const sections = Array.from(titlesByText, ([text, titles]) => `${titles.join(', ')}\n\n${text}\n`);
  return ['Bitloom includes these libraries and fonts, each under its own licence.\n', ...sections].join(
    `\n${'='.repeat(40)}\n\n`,
  );
}

/** Gives the page the notices as a module, which the single file then has inside, and writes them beside the site. */
export function licences() {
  return {
    name: 'licences',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load: (id) => (id === `\0${MODULE}` ? `export default ${JSON.stringify(licenceNotices())};` : undefined),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: FILE_NAME, source: licenceNotices() });
    },
  };
}
