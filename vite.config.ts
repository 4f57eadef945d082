import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';

const outDir = 'dist/site';
const SINGLE_FILE = 'bitloom.html';

const SITE: UserConfig = {
  plugins: [
    react(),
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      manifest: false,
      // Routes are in the hash, so no other address needs the page.
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,woff2}'],
        globIgnores: [SINGLE_FILE],
        navigateFallback: null,
        clientsClaim: true,
      },
    }),
  ],
  build: { outDir },
  worker: { format: 'es' },
};

const renamingThePage: Plugin = {
  name: 'rename-the-page',
  enforce: 'post',
  generateBundle(_, bundle) {
    bundle['index.html'].fileName = SINGLE_FILE;
  },
};

/** One more page beside the site's, with every script, style and font inside it. */
const ONE_FILE: UserConfig = {
  plugins: [
    react(),
    VitePWA({ disable: true }),
    viteSingleFile({ removeViteModuleLoader: true }),
    renamingThePage,
  ],
  resolve: { alias: { './start.ts': fileURLToPath(new URL('src/worker/startInline.ts', import.meta.url)) } },
  build: { outDir, emptyOutDir: false },
  worker: { format: 'iife' },
};

export default defineConfig(({ mode }) => ({
  // Relative addresses let the site live under any sub-path.
  base: './',
  ...(mode === 'single-file' ? ONE_FILE : SITE),
  preview: { host: '127.0.0.1' },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
  },
}));
