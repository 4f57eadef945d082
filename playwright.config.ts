import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.js';

const launch = launchOptions();
// Without a graphics card, starting and feeding a process that emulates one costs a tenth of the run.
launch.args.push('--disable-gpu', '--disable-software-rasterizer', '--in-process-gpu');

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 60_000,
  reporter: 'list',
  projects: [
    { name: 'quick', grep: /@quick/ },
    { name: 'full', grepInvert: /@quick/ },
  ],
  use: { viewport: { width: 1366, height: 768 }, launchOptions: launch, serviceWorkers: 'block' },
});
