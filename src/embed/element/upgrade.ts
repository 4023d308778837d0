import { create } from './dom.ts';

const BASH_BLOCKS = ['bash', 'sh', 'shell']
  .map(
    (name) =>
      `.language-${name},.lang-${name},.highlight-${name},pre[data-language=${name}],code[data-lang=${name}]`,
  )
  .join();

const upgraded = new WeakSet<Element>();

function upgrade(match: Element, settings: DOMStringMap): void {
  const pre = match.closest('pre') ?? [...match.querySelectorAll('pre')].at(-1);
  if (!pre || upgraded.has(pre) || pre.closest('bash-lab,.no-run')) return;
  upgraded.add(pre);
  // A framework has redrawn the code inside a box that is already upgraded.
  if (match.shadowRoot) return;

  const lab = create('bash-lab');
  for (const name of ['shell', 'compare', 'readonly', 'setup', 'mounts', 'theme', 'timeout']) {
    const value = settings[name];
    if (value !== undefined) lab.setAttribute(name, value);
  }
  if (match.matches('div') && !pre.contains(match)) {
    // Vue and React own this markup, and fail if it changes under them. A shadow root changes none of it.
    lab.append(create('slot'));
    lab.classList.add('inside');
    match.attachShadow({ mode: 'open' }).append(lab);
  } else {
    pre.replaceWith(lab);
    lab.append(pre);
  }
}

/** Makes every bash block runnable, including those of pages that a docs site loads later. */
export function upgradeBlocks(settings: DOMStringMap): void {
  const selector = settings.auto && settings.auto !== 'true' ? settings.auto : BASH_BLOCKS;
  const upgradeAll = () => {
    for (const match of document.querySelectorAll(selector)) upgrade(match, settings);
  };
  upgradeAll();
  new MutationObserver(upgradeAll).observe(document.documentElement, { childList: true, subtree: true });
}
