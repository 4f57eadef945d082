import { timeEdits } from './inBrowser.js';

/** Each edit has another literal, and its count of elements leaves a remainder, so both loops are matched and run. */
function typeStatement(index) {
  const field = document.querySelector('.cm-content');
  const source = `program p; var a, b, c: array[1..1001] of -32768..32767; begin c := (a + b) * (a + b) -: a * (b xor ${index}) end.`;
  field.focus();
  getSelection().selectAllChildren(field);
  document.execCommand('insertText', false, source);
}

export async function vectoriserPage(page, url) {
  await page.goto(`${url}#/vectoriser?target=sse`);
  await page.getByRole('figure').waitFor();
  return [await timeEdits('An array statement compiled and run', page, '.figure-layer', typeStatement, 100)];
}
