import { holdEngine, idle, loaded } from './engine.ts';

/**
 * Seeded clicks, drags, keys and edits. They come in bursts, during which the engine is held and so is always late.
 * The monkey also moves the page's time itself. Nothing depends on the machine's speed, so a seed gives the same run.
 */

const KEYS = [
  'Space',
  'Space',
  'ArrowRight',
  'ArrowLeft',
  'ArrowDown',
  'Home',
  'End',
  'Enter',
  'Tab',
  'Escape',
  '+',
  '0',
  'n',
  'Control+z',
  'Control+y',
];
const TEXTS = [
  '',
  '0',
  '-1',
  '7',
  '3 1 2 0',
  '99999999999999999999',
  '0xFF',
  '1e9',
  'r1',
  ',',
  '\n',
  '(',
  '<b>&"',
  '__proto__',
  'é😀',
  '.width 8\n',
];

const LONGEST_BURST = 4;
/** How many frames pass after an action. A step by hand takes 5, and a played step 14. */
const PAUSES = [0, 0, 0, 1, 2, 6];

/** Runs in the page before its scripts. The date and the time of a frame stand still until `passFrames` moves them. */
export function takeOverTime() {
  const FRAME_MS = 100;
  const SHORT_WAIT_MS = 500;
  const { requestAnimationFrame, setTimeout } = window;
  const start = Date.now();
  let time = 0;
  Date.now = () => start + time;
  window.requestAnimationFrame = (draw) => requestAnimationFrame(() => draw(time));
  // Short waits, such as the one before the editor offers completions, end before the next action.
  window.setTimeout = (run, delay, ...rest) => setTimeout(run, delay > SHORT_WAIT_MS ? delay : 0, ...rest);
  window.passFrames = async (count) => {
    for (let frame = 0; frame < count; frame++) {
      time += FRAME_MS;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
  };
}

/** Runs in the page. Those that leave the page, or that open a window of the system's, are left out. */
function pickControl([share, wantsField]) {
  const scope =
    [...document.querySelectorAll('[role=menu], [role=dialog]')].at(-1) ?? document.querySelector('main');
  const selector = wantsField
    ? 'textarea, input[type=text], input[type=number], .cm-content, select'
    : 'button, summary, label:has([type=radio], [type=checkbox]), [type=range], [role=menuitem], [role=switch], canvas';
  const controls = [...(scope?.querySelectorAll(selector) ?? [])].filter(
    (control) =>
      control.checkVisibility() &&
      !control.disabled &&
      !/Print|file|Present|Your own/i.test(control.textContent),
  );
  const control = controls[Math.floor(share * controls.length)];
  if (!control) return undefined;
  control.scrollIntoView({ block: 'nearest' });
  const label = control.ariaLabel ?? (control.labels?.[0] ?? control).textContent;
  const name = `${control.localName} “${label.slice(0, 60)}”`;
  if (control.matches('select')) {
    const index = Math.floor(share * 997) % control.length;
    const option = control.options[index]?.text;
    control.selectedIndex = index;
    control.dispatchEvent(new Event('change', { bubbles: true }));
    return { name, option: option ?? '' };
  }
  const { x, y, width, height } = control.getBoundingClientRect();
  return { name, x: x + width * (0.1 + ((share * 997) % 0.8)), y: y + Math.min(height / 2, 12) };
}

async function act(page, rng, note) {
  const kind = rng.pick(['click', 'click', 'click', 'drag', 'key', 'key', 'edit', 'edit']);
  if (kind === 'key') {
    const key = rng.pick(KEYS);
    note(`press ${key}`);
    return page.keyboard.press(key);
  }
  const control = await page.evaluate(pickControl, [rng.between(0, 9999) / 10_000, kind === 'edit']);
  if (!control) return note(`find nothing to ${kind}`);
  const { name, option, x, y } = control;
  if (option !== undefined) return note(`choose “${option}” in ${name}`);

  note(`click ${name}`);
  await page.mouse.move(x, y);
  await page.mouse.down();
  if (kind === 'drag') {
    const [across, down] = [rng.between(-200, 200), rng.between(-100, 100)];
    note(`  and drag it by ${across}, ${down}`);
    await page.mouse.move(x + across, y + down, { steps: 2 });
  }
  await page.mouse.up();
  if (kind !== 'edit') return undefined;

  const [replaces, text] = [rng.pick([true, false]), rng.pick(TEXTS)];
  note(`  and ${replaces ? 'replace its text with' : 'type'} ${text ? JSON.stringify(text) : 'Backspace'}`);
  await loaded(page);
  if (replaces) await page.keyboard.press('Control+a');
  return text === '' ? page.keyboard.press('Backspace') : page.keyboard.insertText(text);
}

/** Makes `count` actions, or fewer if `hasFailed`, and gives `note` a line about each. */
export async function play(page, { rng, count, note, hasFailed }) {
  for (let done = 0; done < count && !(await hasFailed()); ) {
    const release = await holdEngine(page);
    for (let left = rng.between(1, LONGEST_BURST); left > 0 && done < count; left--, done++) {
      await act(page, rng, note);
      await loaded(page);
      const frames = rng.pick(PAUSES);
      if (frames > 0) note(`let ${frames} frame${frames > 1 ? 's' : ''} pass`);
      await page.evaluate((frames) => window.passFrames(frames), frames);
    }
    note('let the engine answer');
    await release();
    await idle(page);
  }
}
