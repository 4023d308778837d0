// `data-auto` on what the real generators write. embed.spec.ts has the quick form, on markup that is kept here.
import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { findOnPath } from '../scripts/find-on-path.ts';
import { tempFolder } from '../testing/cli.ts';
import { hostFolder } from './file-host.ts';
import { expect, test } from './support.ts';

const SCRIPT = 'for a in 1; do\n\n  echo "<$a>"\ndone\n';
const SESSION = '$ a=1\n$ echo "<$a>"\n<1>\n';
const fence = (info, code) => `\`\`\`${info}\n${code}\`\`\`\n\n`;
const directive = (head, code) => `.. code-block:: ${head}\n\n${code.replace(/^(?=.)/gm, '   ')}\n`;

/** Each makes two blocks that print `<1>`, given the tag of the script. */
const SITES = {
  hugo: (tag) => ({
    command: 'hugo --destination out',
    files: {
      'hugo.toml': 'disableKinds = ["taxonomy", "term"]\n',
      'layouts/index.html': `<!doctype html>${tag}{{ .Content }}`,
      'content/_index.md': fence('bash {linenos=inline}', SCRIPT) + fence('bash {linenos=table}', SCRIPT),
    },
  }),
  mdbook: (tag) => ({
    command: 'mdbook build --dest-dir out',
    files: {
      'book.toml': '[book]\n',
      'theme/head.hbs': tag,
      'src/SUMMARY.md': '- [Start](start.md)\n',
      'src/start.md':
        fence('bash', SCRIPT) + fence('bash,no-run', 'make install\n') + fence('console', SESSION),
    },
  }),
  'sphinx-build': (tag) => ({
    command: 'sphinx-build -W . out',
    files: {
      'conf.py': 'templates_path = ["templates"]\n',
      'templates/layout.html': `{% extends "!layout.html" %}{% block extrahead %}${tag}{% endblock %}`,
      'index.rst': `Start\n=====\n\n${directive('bash\n   :linenos:', SCRIPT)}${directive('console', SESSION)}`,
    },
  }),
};

for (const [program, describe] of Object.entries(SITES)) {
  test(`data-auto runs the blocks that ${program} wrote`, async ({ page, baseURL }, testInfo) => {
    test.skip(!findOnPath(program), `It needs ${program} on PATH.`);
    const { command, files } = describe(`<script type="module" src="${baseURL}embed.js" data-auto></script>`);
    const cwd = tempFolder(files);
    execSync(command, { cwd, stdio: 'pipe' });
    const host = await hostFolder(join(cwd, 'out'));
    try {
      await page.goto(`http://localhost:${host.port}/`);
      const blocks = page.locator('bash-lab');
      await expect(blocks).toHaveCount(2);
      for (const block of await blocks.all()) {
        await block.getByRole('button', { name: 'Run', exact: true }).click();
        await expect(block.locator('[part=status]')).toContainText('exit 0');
        await expect(block.getByRole('region', { name: 'Output' })).toHaveText(
          /^(\$ a=1\s+\$ echo "<\$a>"\s+)?<1>\s*$/,
        );
      }
      await page.screenshot({ path: testInfo.outputPath('page.png') });
    } finally {
      host.close();
    }
  });
}
