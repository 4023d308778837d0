// VitePress's configuration. build.ts copies it beside the pages.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = process.env.BASHLAB_ROOT;
const site = posix.join('/', process.env.BASHLAB_PATH, '/');
const { default: bashlab } = await import(pathToFileURL(join(root, 'dist/cli/markdown-it.js')).href);

/** The README's tables are the list of pages. */
function readSidebar() {
  const rows = readFileSync(join(root, 'README.md'), 'utf8').match(/^\| \[.*/gm);
  return [...rows.join('\n').matchAll(/\[([^\]]+)\]\(([^)#]+\.md)\)/g)].map(([, title, path]) => ({
    text: title.replaceAll('`', '').replace(/^(?!bashlab)./, (letter) => letter.toUpperCase()),
    link: `/${path}`,
  }));
}

function setUpMarkdown(md) {
  // In these docs `sh` is for the reader's own computer, and `bash` for the guest.
  md.core.ruler.after('normalize', 'host-commands', (state) => {
    state.src = state.src.replace(/^```sh$/gm, '$& skip');
  });
  // Vue would take `{{` in code for a template.
  const renderCode = md.renderer.rules.code_inline;
  md.renderer.rules.code_inline = (...args) => renderCode(...args).replace('<code', '<code v-pre');
  md.use(bashlab, { site });
}

export default {
  title: 'Bashlab',
  description: 'Real GNU bash, in several versions, in the browser and in Node',
  base: `${site}docs/`,
  srcDir: 'pages',
  outDir: join(root, 'dist-docs'),
  rewrites: { 'README.md': 'index.md' },
  head: [['link', { rel: 'icon', href: `${site}favicon.svg` }]],
  // Only pages are published, so a link to another file of the package leads nowhere. A test checks the links.
  ignoreDeadLinks: true,
  markdown: { attrs: { disable: true }, config: setUpMarkdown },
  themeConfig: {
    nav: [{ text: 'Playground', link: '/../', target: '_self' }],
    sidebar: readSidebar(),
    search: { provider: 'local' },
  },
};
