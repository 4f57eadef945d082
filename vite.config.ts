import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';
import { lessons } from './scripts/lessons.js';
import { licences } from './scripts/licences.js';
import { openingView } from './scripts/openingView.js';

const outDir = 'dist/site';
const SINGLE_FILE = 'bitloom.html';

/** Firefox 121 brought `:has()`, and Chrome 120 and Safari 17 brought `URL.canParse`. `docs/hosting.md` names the same versions. */
const target = ['chrome120', 'edge120', 'firefox121', 'safari17', 'ios17'];

const SITE: UserConfig = {
  plugins: [
    react(),
    licences(),
    openingView(),
    lessons(),
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      manifest: false,
      // Routes are in the hash, so no other address needs the page.
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,webmanifest,webp,woff2}'],
        globIgnores: [SINGLE_FILE],
        navigateFallback: null,
        clientsClaim: true,
      },
    }),
  ],
  build: { outDir, target, modulePreload: { polyfill: false } },
  worker: { format: 'es' },
};

const renamingThePage: Plugin = {
  name: 'rename-the-page',
  enforce: 'post',
  generateBundle(_, bundle) {
    bundle['index.html'].fileName = SINGLE_FILE;
  },
};

/** A page that is opened as a file has no `public/` beside it, and cannot be installed. */
const inliningTheIcon: Plugin = {
  name: 'inline-the-icon',
  transformIndexHtml: {
    order: 'pre',
    handler(html) {
      const icon = readFileSync(new URL('public/icon.svg', import.meta.url), 'base64');
      return html
        .replace('/icon.svg', `data:image/svg+xml;base64,${icon}`)
        .replace(/<link rel="manifest".*>/, '');
    },
  },
};

/** One more page beside the site's, with every script, style and font inside it. */
const ONE_FILE: UserConfig = {
  plugins: [
    react(),
    licences(),
    openingView(),
    lessons(),
    VitePWA({ disable: true }),
    viteSingleFile({ removeViteModuleLoader: true }),
    inliningTheIcon,
    renamingThePage,
  ],
  resolve: { alias: { './start.ts': fileURLToPath(new URL('src/worker/startInline.ts', import.meta.url)) } },
  build: { outDir, target, emptyOutDir: false },
  worker: { format: 'iife' },
};

/** The explorer's reader of links, for `bitloom build`. It never opens a page, so their code is left out. */
const LINK_READER: UserConfig = {
  plugins: [{ name: 'without-pages', enforce: 'pre', resolveDynamicImport: () => false }],
  publicDir: false,
  ssr: { noExternal: true },
  define: { 'process.env.NODE_ENV': '"production"' },
  build: { ssr: 'src/app/saving/pictureLinks.ts', outDir: 'dist/lib/links' },
};

const BUILDS: Record<string, UserConfig> = { 'single-file': ONE_FILE, 'link-reader': LINK_READER };

const PURE_TESTS = 'test/unit/{engine,present}/**/*.test.ts';

export default defineConfig(({ mode }) => ({
  // Relative addresses let the site live under any sub-path.
  base: './',
  ...(BUILDS[mode] ?? SITE),
  preview: { host: '127.0.0.1' },
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
    projects: [
      // These test pure functions, so their files can share one copy of the engine, which is slow to load.
      { extends: true, test: { name: 'unit-pure', include: [PURE_TESTS], isolate: false } },
      { extends: true, test: { name: 'unit', include: ['test/unit/**/*.test.ts'], exclude: [PURE_TESTS] } },
      { extends: true, test: { name: 'slow', include: ['test/slow/**/*.test.ts'] } },
      { extends: true, test: { name: 'tools', include: ['test/tools/**/*.test.ts'] } },
    ],
  },
}));
