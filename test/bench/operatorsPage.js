import { frameRate, framesWhile, timeEdits } from './inBrowser.js';
import { atMost } from './measure.js';

function flipBit(index) {
  document.querySelector(`[aria-label="Bit ${index} of ${'ab'[index % 2]}"]`).click();
}

/** One notch of the wheel in each frame, in and then out again. */
function turnWheel(frame) {
  const wheel = {
    deltaY: frame % 80 < 40 ? -25 : 25,
    clientX: 850,
    clientY: 380,
    bubbles: true,
    cancelable: true,
    view: window,
  };
  document.querySelector('.zoom-frame').dispatchEvent(new WheelEvent('wheel', wheel));
}

export async function operatorsPage(page, url) {
  await page.goto(`${url}#/operators?unit=khan-multiplier&size=40&sign=signed&a=0xB5C3D36A9F&b=0xE7A95BD3C6`);
  await page.getByRole('figure').waitFor();
  await page.waitForTimeout(1000);
  return [
    await frameRate('Playing the 40 × 40 multiplier', page),
    await page.keyboard.press('End').then(() => framesWhile('Zooming it', page, turnWheel)),
    await page.keyboard
      .press('0')
      .then(() => timeEdits('A bit of it flipped', page, '.figure-layer', flipBit)),
  ];
}

/** From a switch until the new map is painted. Each switch makes another netlist, so no map is remembered. */
export async function errorMapPage(page, url) {
  await page.goto(`${url}#/operators?unit=fixed-width-multiplier`);
  await page.getByRole('figure').waitFor();
  const times = await page.getByRole('checkbox', { name: /^Compensation/ }).evaluate(async (box) => {
    const said = () => document.querySelector('.narration').textContent;
    const all = [];
    while (all.length < 10) {
      await new Promise((resolve) => setTimeout(resolve, 500));
      const [before, start] = [said(), performance.now()];
      box.click();
      while (said() === before) await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      all.push(performance.now() - start);
    }
    return all;
  });
  return [atMost('The error map of 65,536 pairs', Math.max(...times), 500, 'ms', 'slowest of ten')];
}
