// What must hold of saving in every browser. saving.spec.ts runs it in Chromium, and firefox.full.spec.ts in Firefox.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import fc from 'fast-check';
import { writeZip } from '../src/files/write-zip.ts';
import { decodeLink } from '../src/project/link.ts';
import { repoRoot } from '../testing/cli.ts';
import {
  dropFile,
  EDITOR,
  expectText,
  expectTexts,
  press,
  showPanel,
  type Tab,
  textsOf,
  typeAtEnd,
} from './tab.ts';

const LINES = `${EDITOR} .view-line`;
const PROJECTS = '[aria-label="Projects"] li';
const MOUNTS = 'section[aria-label^="/mnt/"] h3';
const HINTS = 'article > section > h4';

export interface Walk {
  tabs: [Tab, Tab];
  site: string;
  seed: number;
  /** How often each action is taken. */
  rounds: number;
}

type Action = (tab: Tab, other: Tab) => Promise<unknown>;

/** Takes the actions in a seeded order, each in one tab or the other, and checks both tabs after each. */
async function walk({ tabs, seed, rounds }: Walk, actions: Action[], check: (tab: Tab) => Promise<void>) {
  const all = Array.from({ length: rounds }, () => actions).flat();
  const length = { minLength: all.length, maxLength: all.length };
  const plans = fc.tuple(fc.shuffledSubarray(all, length), fc.array(fc.boolean(), length));
  for (const [order, sides] of fc.sample(fc.noBias(plans), { seed, numRuns: 1 })) {
    for (const [index, action] of order.entries()) {
      const [tab, other] = sides[index] ? tabs : [tabs[1], tabs[0]];
      await tab.bringToFront();
      await action(tab, other);
      for (const each of [tab, other]) {
        await each.bringToFront();
        await check(each);
      }
    }
  }
}

/** The tests type numbers, for which the editor suggests nothing. */
function expectNumbers(tab: Tab, numbers: string[]): Promise<void> {
  const shown = async () => {
    const lines = await textsOf(tab, LINES);
    return lines.length > 0 ? (lines.join(' ').match(/\b9\d\d\b/g) ?? []) : 'no editor';
  };
  return expect.poll(shown, { intervals: [50] }).toEqual(numbers);
}

export async function walkProjectsAndMounts(options: Walk): Promise<void> {
  const numbers: string[] = [];
  const mounts: string[] = [];
  let count = 900;
  async function type(tab: Tab) {
    numbers.push(String(++count));
    await typeAtEnd(tab, ` ${count}`);
  }
  async function typeAndReload(tab: Tab) {
    await type(tab);
    await tab.reload();
  }
  async function mount(tab: Tab) {
    mounts.push(`/mnt/kit${++count}`);
    await dropFile(tab, `kit${count}.zip`, writeZip({ 'a.sh': '' }, 'kit'));
    await expectTexts(tab, MOUNTS).toEqual(mounts);
  }
  async function unmount(tab: Tab) {
    if (mounts.length === 0) await mount(tab);
    await press(tab, `Actions for ${mounts.shift()}`);
    await press(tab, 'Remove');
  }
  async function deleteProject(tab: Tab, other: Tab) {
    await showPanel(tab, 'Projects');
    await press(tab, 'Delete echo');
    await other.bringToFront();
    await expectText(other, 'header', /Not saved/);
    await showPanel(other, 'Projects');
    await expectTexts(other, PROJECTS).toEqual([]);
  }
  async function deleteAndUndo(tab: Tab, other: Tab) {
    await deleteProject(tab, other);
    await tab.bringToFront();
    await press(tab, 'Undo');
    await press(tab, 'echo');
  }
  async function deleteAndTypeOn(tab: Tab, other: Tab) {
    await deleteProject(tab, other);
    await type(other);
    await tab.bringToFront();
    await press(tab, 'echo');
  }

  const [first, second] = options.tabs;
  await first.bringToFront();
  await first.goto(`${options.site}#code=echo`);
  await typeAndReload(first);
  await second.goto(options.site);
  const actions = [type, type, typeAndReload, mount, mount, unmount, deleteAndUndo, deleteAndTypeOn];
  await walk(options, actions, async (tab) => {
    await expectNumbers(tab, numbers);
    await expectText(tab, 'header', /Saved/);
    await showPanel(tab, 'Projects');
    await expectTexts(tab, PROJECTS).toEqual([
      expect.stringContaining(`echo ${numbers.slice(0, 13).join(' ')}`),
    ]);
    await showPanel(tab, 'Mounts');
    await expectText(tab, '[aria-label="Mounts"]', /Archive/);
    await expectTexts(tab, MOUNTS).toEqual(mounts);
  });
}

export async function walkWorkshop(options: Walk): Promise<void> {
  let numbers: string[] = [];
  let hints = 0;
  let count = 900;
  async function type(tab: Tab) {
    numbers.push(String(++count));
    await typeAtEnd(tab, ` ${count}`);
  }
  async function typeAndReload(tab: Tab) {
    await type(tab);
    await tab.reload();
  }
  async function hint(tab: Tab) {
    if (hints === 2) return;
    hints++;
    await press(tab, 'Hint');
  }
  async function confirm(tab: Tab, action: string) {
    await expectTexts(tab, '[role=dialog] button').toContain(action);
    await press(tab, action);
    numbers = [];
  }
  async function reset(tab: Tab) {
    await press(tab, 'Reset this step');
    await confirm(tab, 'Reset');
  }
  async function erase(tab: Tab) {
    await press(tab, 'Workshop menu');
    await press(tab, 'Erase progress');
    await confirm(tab, 'Erase');
    hints = 0;
  }

  for (const tab of options.tabs) {
    await tab.bringToFront();
    await tab.goto(`${options.site}#workshop/arrays-and-functions/quoting`);
    await expectText(tab, EDITOR, /Backing up/);
  }
  await walk(options, [type, type, type, typeAndReload, hint, hint, reset, erase], async (tab) => {
    await expectText(tab, EDITOR, /Backing up/);
    await expectNumbers(tab, numbers);
    await expectTexts(tab, HINTS).toHaveLength(hints);
    expect(await textsOf(tab, '[aria-label="Notices"]')).toEqual([]);
  });
}

/** The fixture is frozen: the first release's own code wrote it, and browsers hold records like these. */
export async function openFirstRelease(tab: Tab, site: string): Promise<void> {
  const json = readFileSync(join(repoRoot, 'e2e/fixtures/first-release-storage.json'), 'utf8');
  const stored = JSON.parse(json, (_, value) =>
    value?.bytesOf ? { bytes: [...readFileSync(join(repoRoot, value.bytesOf))] } : value,
  );
  await tab.goto(`${site}guest/packages.html`);
  await tab.evaluate(async (text) => {
    const stored = JSON.parse(text, (_, value) => (value?.bytes ? new Uint8Array(value.bytes) : value));
    for (const [key, value] of Object.entries(stored.localStorage))
      localStorage.setItem(key, JSON.stringify(value));
    const opening = indexedDB.open('bashlab', 1);
    opening.onupgradeneeded = () => {
      const records = opening.result.createObjectStore('records');
      for (const [key, value] of Object.entries(stored.records)) records.put(value, key);
    };
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    opening.result.close();
  }, JSON.stringify(stored));

  await tab.goto(site);
  await expectTexts(tab, LINES).toEqual(['echo saved last']);
  await expectText(
    tab,
    '[aria-label="Messages"]',
    /\/mnt\/kit is the copy fetched from kit\.example on .*2026/,
  );
  await typeAtEnd(tab, ' 901');
  await tab.reload();
  await showPanel(tab, 'Projects');
  await expectTexts(tab, PROJECTS).toEqual([/^Backup .*2 files/, /^Unnamed/].map(expect.stringMatching));
  await showPanel(tab, 'Mounts');
  await expectTexts(tab, MOUNTS).toEqual(['/mnt/tools', '/mnt/kit']);
  await press(tab, 'Share');
  const readField = () =>
    tab.evaluate(
      () =>
        document.querySelector<HTMLInputElement>(
          '[role=dialog] :is(textarea, input:not([type=radio], [type=checkbox]))',
        )?.value,
      null,
    );
  await expect.poll(readField).toContain('#v1/');
  expect(decodeLink((await readField()) ?? '')).toMatchObject({
    files: [{ content: 'echo saved last 901' }, { path: 'data.bin', content: new Uint8Array([0, 255]) }],
    shell: '5.1',
    args: ['one two'],
    stdin: 'in',
  });
  await tab.keyboard.press('Escape');

  await tab.evaluate(() => location.assign('#workshop-file/every-feature/script'), null);
  await expectTexts(tab, LINES).toEqual(['echo step last']);
  await expectTexts(tab, HINTS).toHaveLength(1);
  await typeAtEnd(tab, ' 902');
  await tab.reload();
  await expectTexts(tab, LINES).toEqual(['echo step last 902']);

  // The same file again is no namesake, and the learner is remembered.
  await dropFile(tab, 'a.workshop', readFileSync(join(repoRoot, 'src/workshop/fixtures/v1.workshop')));
  await expectText(tab, 'article', /1 of 3 passed/);
  await press(tab, 'Export progress');
  await expect.poll(readField).toBe('Learner 1');
}
