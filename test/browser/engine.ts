/** Runs in the page. The first frame lets the last action take effect: a change of address, for one, is queued. */
async function untilActivityIs(expected) {
  do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  while (!expected.includes(document.documentElement.dataset.activity));
}

/** Waits until every job has been answered, every script has arrived, and the results are on the screen. */
export const idle = (page) => page.evaluate(untilActivityIs, ['idle']);

/** As `idle`, for a page whose engine is held, and whose jobs therefore cannot end. */
export const loaded = (page) => page.evaluate(untilActivityIs, ['working', 'idle']);

/**
 * Keeps jobs from the worker, so that a test can act in the middle of work on a machine of any speed. It starts at
 * once, or when the page first has the given element with the given text. Returns the function that lets the jobs go.
 */
export async function holdEngine(page, selector = 'html', text = /(?:)/) {
  const release = await page.evaluateHandle(
    ([selector, text]) => {
      const { postMessage } = Worker.prototype;
      const held = [];
      Worker.prototype.postMessage = function (...message) {
        const sign = document.querySelector(selector);
        const send = () => postMessage.apply(this, message);
        if (held.length > 0 || (sign && text.test(sign.textContent))) held.push(send);
        else send();
      };
      return () => {
        Worker.prototype.postMessage = postMessage;
        for (const send of held) send();
      };
    },
    [selector, text],
  );
  return () => release.evaluate((letGo) => letGo());
}
