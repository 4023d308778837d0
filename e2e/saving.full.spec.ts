import { join } from 'node:path';
import { repoRoot } from '../testing/cli.ts';
import { drop, notice } from './bringing.ts';
import { expect, expectLine, fileTab, openPanel, openPlayground, test, typeCommand } from './support.ts';

test("two machines on one step follow each other's commands, and their set-ups make no copies", async ({
  page,
  context,
}) => {
  test.slow();
  await openPlayground(page);
  await drop(page, join(repoRoot, 'src/workshop/fixtures/v1.workshop'));
  await page.getByRole('link', { name: 'At the prompt' }).click();
  const other = await context.newPage();
  await openPlayground(other, 'workshop-file/every-feature/terminal');
  for (const tab of [page, other]) await expect(fileTab(tab, 'letter')).toBeVisible({ timeout: 90_000 });

  await typeCommand(page, 'echo from-left > left.txt');
  await expect(fileTab(other, 'left.txt')).toBeVisible();
  await typeCommand(other, 'cat left.txt; echo from-right > right.txt');
  await expectLine(other, 'from-left');
  await expect(fileTab(page, 'right.txt')).toBeVisible();
  await other.reload();
  await typeCommand(other, 'cat right.txt');
  await expectLine(other, 'from-right');

  for (const tab of [page, other]) await expect(notice(tab, 'Another tab changed')).toHaveCount(0);
  await expect(await openPanel(page, 'Projects')).toContainText('No projects yet');
});
