// Installs whatever is missing, so that `npm start` and `npm test` work on a fresh clone.
// It runs before any package is installed, and so imports only Node's own modules.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { findBrowser, findOnPath } from './browser.js';

const STAMP = 'node_modules/.bitloom-lock-hash';

function run(command) {
  console.log(`> ${command}`);
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

function installPackages() {
  const hash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash) return;
  // Scripts are skipped because `prepare` would build everything, which the caller is about to do.
  run('npm ci --include=dev --ignore-scripts');
  writeFileSync(STAMP, hash);
}

function isDebian() {
  return existsSync('/etc/os-release') && /^ID="?debian/m.test(readFileSync('/etc/os-release', 'utf8'));
}

function installBrowser() {
  if (findBrowser()) return;
  if (process.getuid?.() === 0 && isDebian() && findOnPath('apt-get')) {
    run('apt-get update && apt-get install -y --no-install-recommends chromium-headless-shell');
  } else {
    run('npx playwright install chromium');
  }
}

installPackages();
if (process.argv.includes('--browser')) installBrowser();
