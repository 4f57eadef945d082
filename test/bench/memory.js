import { atMost } from './measure.js';

const MINUTES = 10;
const PLAYED = ['networks', 'stepper?sample=des', 'operators?unit=khan-operator', 'media?panel=stream'];

/** Runs in the page. */
function keepPlaying() {
  setInterval(() => document.querySelector('button[aria-label=Play]')?.click(), 500);
}

/** Playwright has no session for a worker, so its messages go through the page's. */
async function workerHeap(session) {
  const { targetInfo } = await session.send('Target.getTargetInfo');
  const { targetInfos } = await session.send('Target.getTargets');
  const { targetId } = targetInfos.find(
    ({ type, browserContextId }) => type === 'worker' && browserContextId === targetInfo.browserContextId,
  );
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  async function ask(id, method) {
    const answer = new Promise((resolve) => {
      session.on('Target.receivedMessageFromTarget', (event) => {
        const message = JSON.parse(event.message);
        if (event.sessionId === sessionId && message.id === id) resolve(message.result);
      });
    });
    await session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
    return answer;
  }
  await ask(1, 'HeapProfiler.collectGarbage');
  return ask(2, 'Runtime.getHeapUsage');
}

/** What the page and its worker hold after a collection, buffers and DOM included. */
async function megabytesOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const heaps = [await session.send('Runtime.getHeapUsage'), await workerHeap(session)];
  await session.detach();
  return (
    heaps.reduce(
      (sum, heap) => sum + heap.usedSize + heap.embedderHeapUsedSize + heap.backingStorageSize,
      0,
    ) / 1e6
  );
}

/** A page that plays makes garbage between the collection and the reading, so the least of several is taken. */
async function settledMegabytesOf(page) {
  const readings = [];
  for (let reading = 0; reading < 3; reading++) readings.push(await megabytesOf(page));
  return Math.min(...readings);
}

export async function memoryPage(first, url) {
  const pages = [];
  for (const address of PLAYED) {
    const page = await first
      .context()
      .browser()
      .newPage({ viewport: first.viewportSize(), serviceWorkers: 'block' });
    await page.goto(`${url}#/${address}`);
    await page.getByLabel('Speed').selectOption({ label: '4×' });
    await page.evaluate(keepPlaying);
    pages.push(page);
  }
  // The first minute fills the caches and compiles the hot code.
  await first.waitForTimeout(60_000);
  const before = await Promise.all(pages.map(settledMegabytesOf));
  await first.waitForTimeout(60_000 * MINUTES);
  const after = await Promise.all(pages.map(settledMegabytesOf));
  await Promise.all(pages.map((page) => page.close()));
  return PLAYED.map((address, index) =>
    atMost(
      `Growth in ${MINUTES} minutes: ${address.split('?')[0]}`,
      after[index] - before[index],
      2,
      'MB',
      `from ${before[index].toFixed(1)} MB`,
    ),
  );
}
