import { timeEdits } from './inBrowser.js';

const PICTURES = 30;
const LINKS = [
  'networks?network=omega',
  'lanes?overflow=saturate',
  'formats?view=pack',
  'stepper?sample=cross',
  'operators?unit=khan-adder',
];
const PROSE =
  'Each stage reads one bit of the `tag`, and sends the message to its **upper** or its lower output. '.repeat(
    4,
  );

function typeLetter() {
  document.execCommand('insertText', false, 'x');
}

/** A letter is typed in the first part, so that every later block moves. */
export async function writePage(page, url) {
  const parts = Array.from(
    { length: PICTURES },
    (_, part) =>
      `## Part ${part}\n\n${PROSE}\n\n\`\`\`picture\nlink: #/${LINKS[part % LINKS.length]}\nsteps: 1\n\`\`\``,
  );
  const exercise =
    '```exercise\ntask: program\nprompt: Double x.\nsolution: x + x\ninputs: x = 1\nfree: x\noutputs: result\n```';
  const text = ['# Thirty pictures', ...parts, '## Try', exercise].join('\n\n');
  await page.goto(`${url}#/write?${new URLSearchParams({ text })}`);
  await page.locator('html[data-activity=idle] .figure-layer text').first().waitFor();
  await page.locator('.cm-line', { hasText: 'Each stage' }).first().click();
  await page.locator('html[data-activity=idle] .preview-text p').waitFor();
  return [
    await timeEdits(`A key in a lesson of ${PICTURES} pictures`, page, '.preview-text', typeLetter, 100),
  ];
}
