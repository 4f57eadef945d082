import { Dice } from '../../src/engine/bits/dice.ts';
import { expect, test } from './fixtures.ts';

/** Seeded clicks, drags, keys and edits, with no pause for the engine or the animation. */

const SEED = Number(process.env.BITLOOM_MONKEY_SEED ?? 1);
const ACTIONS = Number(process.env.BITLOOM_MONKEY_ACTIONS ?? 50);
const STARTS = [
  'networks',
  'compiler',
  'vectoriser',
  'stepper?sample=cross',
  'media',
  'lanes',
  'operators?unit=khan-adder',
  'packing',
  'lessons',
  'exercises',
  'slides',
  'papers',
];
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
  if (control.matches('select')) {
    control.selectedIndex = Math.floor(share * 997) % control.length;
    control.dispatchEvent(new Event('change', { bubbles: true }));
    return undefined;
  }
  const { x, y, width, height } = control.getBoundingClientRect();
  return { x: x + width * (0.1 + ((share * 997) % 0.8)), y: y + Math.min(height / 2, 12) };
}

async function act(page, dice) {
  const kind = dice.pick(['click', 'click', 'click', 'drag', 'key', 'key', 'edit', 'edit']);
  if (kind === 'key') return page.keyboard.press(dice.pick(KEYS));
  const at = await page.evaluate(pickControl, [dice.between(0, 9999) / 10_000, kind === 'edit']);
  if (!at) return undefined;
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  if (kind === 'drag')
    await page.mouse.move(at.x + dice.between(-200, 200), at.y + dice.between(-100, 100), { steps: 2 });
  await page.mouse.up();
  if (kind !== 'edit') return undefined;
  if (dice.pick([true, false])) await page.keyboard.press('Control+a');
  const text = dice.pick(TEXTS);
  return text === '' ? page.keyboard.press('Backspace') : page.keyboard.insertText(text);
}

for (const [index, start] of STARTS.entries()) {
  test(`a monkey raises no error on ${start}`, async ({ page }) => {
    test.setTimeout(30_000 + 1000 * ACTIONS);
    const complaints = [];
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.goto(`#/${start}`);
    await expect(page.locator('main :is(button, a)').first()).toBeVisible();
    const dice = new Dice(SEED * STARTS.length + index);
    for (let action = 0; action < ACTIONS && complaints.length === 0; action++) await act(page, dice);
    expect(complaints, page.url()).toEqual([]);
    await expect(page.locator('.crash')).toHaveCount(0);
  });
}
