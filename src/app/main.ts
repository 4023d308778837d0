import './ui/base.css';
import { describeOldestBrowsers } from '../base/browsers.ts';
import { followTheme } from './services/layout/theme.ts';
import { loadSandbox } from './services/machine/sandbox.ts';

function showFailure(text: string): void {
  const message = document.createElement('p');
  message.className = 'start-failure';
  message.setAttribute('role', 'alert');
  message.textContent = text;
  document.body.replaceChildren(message);
}

async function startPage(): Promise<void> {
  // The guest is the longest download, so it starts before the rest of the page has even arrived.
  void loadSandbox();
  followTheme();
  const page = await import('./start.tsx').catch(() =>
    showFailure('A part of Bashlab could not be downloaded. Check the connection and reload the page.'),
  );
  page?.start();
}

if ('any' in AbortSignal && CSS.supports('color', 'light-dark(red, red)')) void startPage();
else showFailure(`This browser is too old for Bashlab, which needs at least ${describeOldestBrowsers()}.`);
