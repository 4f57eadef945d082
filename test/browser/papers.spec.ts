import { holdEngine } from './engine.ts';
import { button, expect, expectAccessible, idle, narration, QUICK, reload, test, visit } from './fixtures.ts';

const measured = (page) => page.locator('.experiment-results .is-ours dd');

test('a paper is opened from the index, with its picture, experiment and checks', QUICK, async ({ page }) => {
  await visit(page, '#/papers');
  await page.getByRole('link', { name: /^MAX-2/ }).click();
  await expect(narration(page)).toBeVisible();
  await expect(measured(page)).toContainText(/\d cycles/);
  await page.getByText('Checks of its figures').click();
  await idle(page);
  await expect(page.getByRole('row', { name: /The same min/ })).toContainText(
    /60 60 -60 260.*60 60 -60 -260.*Misprint/,
  );
  await expect(
    page.getByText(/recomputed in this browser: \d+ agree with the paper; .*2 misprints.*None failed/),
  ).toBeVisible();
  await page.getByText('Quoted figures').click();
  await expect(page.getByText('quoted from Lee (1996), Table 2')).toBeVisible();
  await page.getByRole('link', { name: 'Clip by saturating' }).click();
  await expect(page).toHaveTitle(/Lanes/);
});

test('only a reproduced figure is said to agree with its paper', async ({ page }) => {
  await visit(page, '#/papers?paper=khan-2010');
  await page.getByText('Checks of its figures').click();
  await idle(page);
  await expect(page.getByText(/figures recomputed in this browser/)).toBeVisible();
  await expect(page.getByRole('table', { name: 'Reproduced figures' })).toContainText(
    'Agrees with the paper',
  );
  await expect(page.getByRole('table', { name: 'Fitted figures' })).not.toContainText('Agrees');
  await expectAccessible(page);
});

test('a control changes the measured figure, and the link keeps it', async ({ page }) => {
  await visit(page, '#/papers?paper=shi-2004');
  await expect(measured(page)).toContainText(/\d/);
  const before = await measured(page).textContent();
  await page.locator('.experiment-controls select').first().selectOption({ index: 1 });
  await expect(measured(page)).toContainText(/\d/);
  await expect(measured(page)).not.toHaveText(before);
  const after = await measured(page).textContent();
  await expect(page).toHaveURL(/choices=/);
  await reload(page);
  await expect(measured(page)).toHaveText(after);
});

test('a long experiment shows its progress, stops, and goes on', async ({ page }) => {
  await visit(page, '#/papers?paper=shi-2004');
  // With a racing clock the work takes many turns, on a machine of any speed.
  await page.workers()[0].evaluate(() => {
    let time = 0;
    performance.now = () => (time += 100);
  });
  const release = await holdEngine(page, '.long-work');
  await page.getByLabel('Compare with').selectOption({ label: 'Table look-up' });
  await button(page, 'Stop').click();
  await release();
  await idle(page);
  await expect(measured(page)).toHaveText('Stopped.');
  await expect(page.locator('.experiment progress')).toBeVisible();
  await expect(page.locator('.experiment-chart')).toHaveCount(0);
  await button(page, 'Go on').click();
  await expect(measured(page)).toContainText(/\d/, { timeout: 20_000 });
});

test('a paper that does not exist is named', async ({ page }) => {
  await visit(page, '#/papers?paper=nobody-1999');
  await expect(page.getByRole('alert')).toContainText('nobody-1999');
});

test('a mask on the Networks page opens as gates', async ({ page }) => {
  await visit(page, '#/networks?v=2&mode=mask&mask=10101101&end');
  await page.getByRole('link', { name: 'Open as gates, with Verilog' }).click();
  await expect(page.getByRole('heading', { name: 'pex and pdep unit' })).toBeVisible();
});
