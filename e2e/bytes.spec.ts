import { startCountingProxy } from '../testing/counting-proxy.ts';
import { editor, expect, run, test } from './support.ts';

const BUDGET_BYTES = { debian: 13e6, slim: 5e6 };

test('a first visit stays within its byte budget up to the first output', async ({
  page,
  baseURL,
  request,
}) => {
  const { kernel } = await (await request.get('guest/manifest.json')).json();
  const proxy = await startCountingProxy(baseURL);
  await page.goto(proxy.url);
  await expect(editor(page)).toBeVisible();
  expect(await run(page)).toContain('Exit 0');
  test.info().annotations.push({ type: 'bytes', description: `${proxy.bytes()} with the ${kernel} kernel` });
  expect(proxy.bytes()).toBeGreaterThan(3e6);
  expect(proxy.bytes()).toBeLessThanOrEqual(BUDGET_BYTES[kernel]);
});
