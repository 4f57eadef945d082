import { frameRate, framesWhile, timeEdits } from './inBrowser.js';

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
