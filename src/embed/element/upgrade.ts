import { isSession } from '../../blocks/prompt.ts';
import { create } from './dom.ts';
import { readCode } from './read-code.ts';

const markedAs = (languages: string[]) =>
  languages
    .map(
      (name) =>
        `.language-${name},.lang-${name},.highlight-${name},pre[data-language=${name}],code[data-lang=${name}]`,
    )
    .join();

/** sphinx-prompt names no language, and draws its `$` with CSS. */
const SCRIPTS = `${markedAs(['bash', 'sh', 'shell', 'shellscript'])},pre>.prompt1`;
const SESSIONS = markedAs(['console', 'shell-session', 'shellsession', 'sh-session']);

/** Ours, and mdBook's, which it puts on the `<code>`. */
const NO_RUN = '.no-run,.no_run,code.ignore';

const SHARED_SETTINGS = ['shell', 'compare', 'readonly', 'setup', 'mounts', 'theme', 'timeout'];
const PARTS = 'panel,bar,run,edit,reset,status,open,editor,output,terminal';

type Settings = Record<string, string>;

const upgraded = new WeakSet<Element>();

/** Vue and React own this markup, and fail if it changes under them. A shadow root changes none of it. */
function upgradeBox(box: Element, settings: Settings): void {
  // A plugin's own box is bare, and so is MkDocs'. Other generators draw theirs, and the panel goes inside.
  const isDrawn = !box.matches('.bashlab-block,.highlight[data-bashlab]');
  const lab = create('bash-lab', { ...settings, exportparts: PARTS }, create('slot'));
  lab.classList.toggle('inside', isDrawn);
  (box.shadowRoot ?? box.attachShadow({ mode: 'open' })).replaceChildren(lab);
}

function upgradeFound(match: Element, settings: Settings): void {
  const pre = match.closest('pre') ?? [...match.querySelectorAll('pre')].at(-1);
  if (!pre || upgraded.has(pre)) return;
  upgraded.add(pre);
  if (pre.closest(`bash-lab,[data-bashlab],${NO_RUN}`) || pre.querySelector(NO_RUN)) return;
  // A framework has redrawn the code inside a box that is already upgraded.
  if (match.shadowRoot) return;
  // Without a prompt, a console block is output.
  if (match.matches(SESSIONS) && !isSession(readCode([pre]))) return;

  if (match.matches('div') && !pre.contains(match)) {
    upgradeBox(match, settings);
  } else {
    const lab = create('bash-lab', settings);
    pre.replaceWith(lab);
    lab.append(pre);
  }
}

/** What each marked box said when it was last upgraded. A dev server changes that in place. */
const marks = new WeakMap<Element, string>();

/** A plugin gives a block's box `data-bashlab`: the element's attributes as JSON, or `skip`. */
function upgradeMarked(box: HTMLElement): void {
  const mark = box.dataset.bashlab ?? '';
  if (marks.get(box) === mark) return;
  marks.set(box, mark);
  if (mark === 'skip') return void box.shadowRoot?.replaceChildren(create('slot'));
  const settings: Settings = JSON.parse(mark || '{}');
  const around = box.closest('bash-lab');
  if (around) for (const [name, value] of Object.entries(settings)) around.setAttribute(name, value);
  else upgradeBox(box, settings);
}

/** Now, and for the pages that a docs site loads later. */
function keepUpgraded(selector: string, upgrade: (match: HTMLElement) => void): void {
  const upgradeAll = () => {
    for (const match of document.querySelectorAll<HTMLElement>(selector)) upgrade(match);
  };
  new MutationObserver(upgradeAll).observe(document.documentElement, {
    childList: true,
    subtree: true,
    attributeFilter: ['data-bashlab'],
  });
  upgradeAll();
}

export function upgradeMarkedBlocks(): void {
  keepUpgraded('div[data-bashlab]', upgradeMarked);
}

/** Makes every bash block runnable. `data` is that of the script's tag. */
export function upgradeAllBlocks(data: DOMStringMap): void {
  const selector = data.auto && data.auto !== 'true' ? data.auto : `${SCRIPTS},${SESSIONS}`;
  const settings = Object.entries(data).filter(([name]) => SHARED_SETTINGS.includes(name));
  keepUpgraded(selector, (match) => upgradeFound(match, Object.fromEntries(settings) as Settings));
}
