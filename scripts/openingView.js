import { runnerImport } from 'vite';

const MODULE = 'virtual:opening-view';

async function importSource(file) {
  return (await runnerImport(`./src/present/networks/${file}`, { configFile: false, logLevel: 'error' }))
    .module;
}

/**
 * Runs the engine on the example that the site opens on, so that the first picture need not wait for the worker's
 * scripts. The development server leaves it out, since it would go stale as the source is edited.
 */
export function openingView() {
  let isBuild = false;
  return {
    name: 'opening-view',
    configResolved({ command }) {
      isBuild = command === 'build';
    },
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      if (!isBuild) return 'export default undefined;';
      const [{ viewNetwork }, { DEFAULT_SETUP }] = await Promise.all(
        ['view.ts', 'setup.ts'].map(importSource),
      );
      return `export default ${JSON.stringify(viewNetwork(DEFAULT_SETUP))};`;
    },
  };
}
