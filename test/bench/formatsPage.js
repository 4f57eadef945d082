import { frameRate, timeEdits } from './inBrowser.js';

/** 512 bits in 64 fields of mixed widths and types. */
const FORMAT = Array.from({ length: 16 }, (_, row) => `a${row}:3 b${row}:s12 c${row}:1 d${row}:half`).join(
  '\n',
);

function typeValue(index) {
  const field = document.querySelector('[aria-label="Value of b0"]');
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(field, 100 + index);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Widens a field by one bit and narrows it again, in turn. That moves every field before it. */
function editText(index) {
  const line = [...document.querySelectorAll('.cm-line')].find(({ textContent }) => /^a2:/.test(textContent));
  const digit = [...line.querySelectorAll('span')].find(({ textContent }) => /^[23]$/.test(textContent));
  document.querySelector('.cm-content').focus();
  getSelection().selectAllChildren(digit);
  document.execCommand('insertText', false, index % 2 === 0 ? '2' : '3');
}

export async function formatsPage(page, url) {
  const open = async (view) => {
    await page.goto('about:blank');
    await page.goto(`${url}#/formats?${new URLSearchParams({ view, format: FORMAT })}`);
    await page.locator('html[data-activity=idle] .figure-layer text').first().waitFor();
  };
  await open('layout');
  const results = [
    await timeEdits('A value typed, 512 bits', page, '.figure-layer', typeValue),
    await timeEdits('A width typed, 512 bits', page, '.figure-layer', editText),
  ];
  await open('pack');
  return [...results, await frameRate('Playing the packing of 512 bits', page)];
}
