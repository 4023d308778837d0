import { once } from 'node:events';
import { button, notice, startHost, withoutGuest } from './bringing.ts';
import { expect, test } from './support.ts';

for (const { what, fragment, agree } of [
  { what: '/mnt/kit', fragment: (url) => `code=true&mount=${url}kit.zip`, agree: 'Fetch and mount' },
  { what: 'the workshop', fragment: (url) => `workshop-url/${url}a.workshop`, agree: 'Fetch and open' },
]) {
  test(`the download of ${what} shows its progress, and Cancel ends it`, async ({ page, context }) => {
    const closings = [];
    const slow = await startHost((_, response) => {
      closings.push(once(response, 'close'));
      response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Length': 1024 * 1024 });
      response.write(new Uint8Array(100 * 1024));
    });
    try {
      await withoutGuest(context);
      await page.goto(`./#${fragment(slow.url)}`);
      await button(page, agree).click();
      await expect(notice(page, 'Fetching')).toHaveText(`Fetching ${what} from ${slow.host}… 100 kB of 1 MB`);
      await button(page, 'Cancel').click();
      await expect(notice(page, 'Fetching')).toBeHidden();
      expect(await Promise.all(closings)).toHaveLength(1);
      await expect(page.getByRole('region', { name: 'Messages' })).toBeHidden();
    } finally {
      slow.stop();
    }
  });
}
