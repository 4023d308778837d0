import {
  button,
  downloadFrom,
  expectScript,
  notice,
  shareLink,
  typeAtEnd,
  withoutGuest,
} from './bringing.ts';
import { editorText, expect, openPanel, openPlayground, openScript, test } from './support.ts';

test.beforeEach(({ context }) => withoutGuest(context));

async function startDraft(page) {
  await openScript(page, 'echo');
  await typeAtEnd(page, ' one');
  await expect((await openPanel(page, 'Projects')).getByRole('listitem')).toHaveText([/^echo one/]);
}

test('the last keystroke survives a reload and a closed tab', async ({ page, context }) => {
  await openScript(page, 'echo');
  await typeAtEnd(page, ' one');
  await page.reload();
  await expectScript(page, 'echo one');

  await typeAtEnd(page, ' two');
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
  const next = await context.newPage();
  await openPlayground(next);
  await expectScript(next, 'echo one two');
  await expect((await openPanel(next, 'Projects')).getByRole('listitem')).toHaveCount(1);
});

test('two tabs follow each other, and both keep their work when they collide', async ({ page, context }) => {
  await startDraft(page);
  const other = await context.newPage();
  await openPlayground(other);
  await typeAtEnd(other, ' two');
  await expectScript(page, 'echo one two');

  // While this transaction lasts, neither tab can save or learn of the other's change.
  await page.evaluate(() => {
    indexedDB.open('bashlab').onsuccess = ({ target }) => {
      const records = target.result.transaction('records', 'readwrite').objectStore('records');
      const hold = () => window.released || Object.assign(records.count(), { onsuccess: hold });
      hold();
    };
  });
  await typeAtEnd(page, ' left');
  await typeAtEnd(other, ' right');
  await page.evaluate(() => Object.assign(window, { released: true }).released);

  const items = (await openPanel(page, 'Projects')).getByRole('listitem');
  await expect(items.filter({ hasText: 'echo one two left' })).toHaveCount(1);
  await expect(items.filter({ hasText: 'echo one two right' })).toHaveCount(1);
  await expect(items.filter({ hasText: '(copy)' })).toHaveCount(1);
  expect([await editorText(page), await editorText(other)]).toEqual([
    'echo one two left',
    'echo one two right',
  ]);
});

test('blocked storage is named, and the page goes on working', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  await startDraft(page);
  await expect(notice(page, 'This browser blocks storage')).toBeVisible();
  await expect(page.getByText('Not saved')).toBeVisible();
  await page.goBack();
  await expectScript(page, 'echo');
  await page.goForward();
  await expectScript(page, 'echo one');
  expect(await shareLink(page)).toContain('#v1/');
});

test('full storage is named, and saving resumes when there is room', async ({ page }) => {
  await startDraft(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.makeRoom = () => void Object.assign(IDBObjectStore.prototype, { put });
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room.', 'QuotaExceededError');
    };
  });
  await typeAtEnd(page, ' two');
  await expect(notice(page, "This browser's storage is full")).toBeVisible();

  await page.evaluate(() => window.makeRoom());
  await typeAtEnd(page, ' three');
  await expect(notice(page, "This browser's storage is full")).toBeHidden();
  await page.reload();
  await expectScript(page, 'echo one two three');
});

test('a damaged draft is reported, is never written over, and can be downloaded', async ({ page }) => {
  await startDraft(page);
  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => request.addEventListener('success', resolve));
    const database = (await done(indexedDB.open('bashlab'))).target.result;
    const records = database.transaction('records', 'readwrite').objectStore('records');
    const key = `drafts/${history.state.draft}`;
    await done(records.put({ ...(await done(records.get(key))).target.result, revision: null }, key));
  });
  await page.reload();
  await expect(notice(page, 'A saved project could not be opened')).toBeVisible();
  await typeAtEnd(page, '# new');

  await button(page, 'Show projects').click();
  await expect((await openPanel(page, 'Projects')).getByRole('listitem')).toHaveCount(2);
  expect(String((await downloadFrom(page, 'Download what is left')).bytes)).toContain('"echo one"');
});
