import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell comes first: it runs the tests in little over half the time. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findOnPath(command) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, command)).find(existsSync);
}

/** The Chromium or Chrome to test with. Undefined leaves the choice to Playwright's own download. */
export function findBrowser() {
  const setting = process.env.BITLOOM_BROWSER;
  if (!setting) return COMMANDS.map(findOnPath).find(Boolean) ?? USUAL_PLACES.find(existsSync);
  const found = existsSync(setting) ? setting : findOnPath(setting);
  if (!found)
    throw new Error(`BITLOOM_BROWSER is "${setting}", which is neither a file nor a command on PATH.`);
  return found;
}

export function launchOptions() {
  return { executablePath: findBrowser(), args: ['--disable-quic'] };
}
