import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { runnerImport } from 'vite';

const MODULE = 'virtual:lessons';
const FOLDER = 'src/content/lessons';

const importSource = async (file) =>
  (await runnerImport(`./src/${file}`, { configFile: false, logLevel: 'error' })).module;

/** Reads Bitloom's own lessons, so that listing them needs no Markdown reader in the browser. */
export function lessons() {
  return {
    name: 'lessons',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const [{ courseFilesIn }, { readLesson }] = await Promise.all(
        ['cli/lessonFiles.ts', 'engine/lessons/readLesson.ts'].map(importSource),
      );
      const read = courseFilesIn(FOLDER, '*.md').map(({ path, name, section }) => {
        const file = resolve(FOLDER, path);
        this.addWatchFile(file);
        const text = readFileSync(file, 'utf8');
        return { id: name, section, text, ...readLesson(text) };
      });
      return `export default ${JSON.stringify(read)};`;
    },
  };
}
