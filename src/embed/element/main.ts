// embed.js. It is built as one small file that works both as a module and as a classic script.
import { defineElement } from './bash-lab.ts';
import { upgradeAllBlocks, upgradeMarkedBlocks } from './upgrade.ts';

// The script's URL comes from a stack trace: a module has no `currentScript`, and a classic script no
// `import.meta`.
const ownUrl =
  (document.currentScript as HTMLScriptElement | null)?.src ??
  /https?:\/\/\S+?(?=:\d+:\d+\)?$)/m.exec(new Error().stack ?? '')?.[0];

/** Safari leaves the query out of a stack trace. */
const withoutQuery = (url: string) => url.replace(/[?#].*/, '');

function start(url: string): void {
  // A plugin puts the script in each page, so client-side navigation runs it again.
  if (!customElements.get('bash-lab')) {
    defineElement(new URL('.', url));
    upgradeMarkedBlocks();
  }
  const tag = [...document.scripts].find(
    ({ src, dataset }) => withoutQuery(src) === withoutQuery(url) && dataset.auto !== undefined,
  );
  if (tag) upgradeAllBlocks(tag.dataset);
}

if (!ownUrl) throw new Error('Bashlab: load embed.js from the site that it came with.');
if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => start(ownUrl));
else start(ownUrl);
