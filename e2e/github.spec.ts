import { button, expectScript, notice, sharedProject, shareLink, typeAtEnd } from './bringing.ts';
import { SCRIPT, TOOL, test } from './github.ts';
import { expect, expectAccessible, expectLine, openPanel, openPlayground, run } from './support.ts';

test('a link to a repository asks first, runs, and is shared with its commit', { tag: '@slow' }, async ({
  page,
  github,
  baseURL,
}) => {
  const commit = github.push('ada/tool', TOOL, { submodules: ['vendor'] });
  await openPlayground(page, 'github/ada/tool');
  await expect(notice(page, 'This link opens')).toContainText(
    'ada/tool from GitHub (api.github.com and raw.githubusercontent.com)',
  );
  expect(github.requests).toEqual([]);
  await button(page, 'Fetch and open').click();
  await expectScript(page, SCRIPT);
  await expect(notice(page, 'Opened ada/tool')).toContainText('Submodules are left out: vendor.');
  expect(await run(page)).toContain('Exit 0');
  await expectLine(page, 'sourced');
  await expectLine(page, 'helped');

  await openPanel(page, 'Files');
  await page.getByRole('treeitem', { name: 'lib' }).click();
  await expect(page.getByRole('treeitem', { name: 'latest' })).toHaveText('latest → v1.sh');

  const pinned = `${baseURL}#github/ada/tool@${commit}`;
  expect([page.url(), await shareLink(page)]).toEqual([pinned, pinned]);
  await button(page, 'Share').click();
  await page.getByRole('radio', { name: 'Badge' }).check();
  await page.getByRole('checkbox', { name: 'Always open the newest' }).check();
  await expect(page.getByRole('textbox', { name: 'Badge' })).toHaveValue(
    `[![Try it in Bashlab](${baseURL}badge.svg)](${baseURL}#github/ada/tool)`,
  );
  await expect(page.getByRole('img', { name: 'Try it in Bashlab' })).toHaveJSProperty('naturalWidth', 128);
  await expectAccessible(page, '[role="dialog"]');

  const requests = github.requests.length;
  await page.reload();
  await expectScript(page, SCRIPT);
  await typeAtEnd(page, ' mine');
  expect((await sharedProject(page)).files[0].content).toBe(`${SCRIPT} mine`);
  await page.goBack();
  await expectScript(page, SCRIPT);
  expect(github.requests).toHaveLength(requests);
});
