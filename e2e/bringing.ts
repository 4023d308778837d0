// For tests that bring files, libraries and links to the page.
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { BrowserContext, Page } from '@playwright/test';
import { decodeLink } from '../src/project/link.ts';
import type { Project } from '../src/project/project.ts';
import { editorText, expect } from './support.ts';

/** Leaves the guest loading for ever, which spares a test that runs nothing the time to start it. */
export async function withoutGuest(context: BrowserContext): Promise<void> {
  await context.route('**/guest/files/**', () => {});
}

export function expectScript(page: Page, text: string): Promise<void> {
  return expect.poll(() => editorText(page), { intervals: [50] }).toBe(text);
}

export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await page.getByRole('textbox', { name: /^Editor,/ }).focus();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}

/** A toast, banner or note, but not its announcement to screen readers. */
export const notice = (page: Page, text: string | RegExp) =>
  page.locator('svg + div').filter({ hasText: text });

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

/** Drags files or folders from the disk, through the browser's own drag and drop. */
export async function drop(page: Page, ...files: string[]): Promise<void> {
  const letGo = await drag(page, files);
  await letGo();
}

/** Holds files over a point of the page. Resolves to the function that drops them. */
export async function drag(page: Page, files: string[], point = { x: 200, y: 300 }) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  const send = (type: 'dragEnter' | 'dragOver' | 'drop') =>
    session.send('Input.dispatchDragEvent', { type, ...point, data });
  await send('dragEnter');
  await send('dragOver');
  return async () => {
    await send('drop');
    await session.detach();
  };
}

/** Picks an item of the Open menu, and answers its file dialog. */
export async function pick(page: Page, item: string | RegExp, ...files: string[]): Promise<void> {
  await button(page, 'Open').click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: item }).click();
  await (await chooser).setFiles(files);
}

export async function shareLink(page: Page): Promise<string> {
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  return link;
}

/** The open project to the byte, as Share gives it. */
export async function sharedProject(page: Page): Promise<Project> {
  return decodeLink(await shareLink(page));
}

export async function downloadFrom(page: Page, name: string): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** A server on a free port of this machine, and so another origin. */
export async function startHost(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    host,
    url: `http://${host}/`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
