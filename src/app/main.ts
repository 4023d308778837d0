import './ui/base.css';
import { followTheme } from './services/layout/theme.ts';
import { loadSandbox } from './services/machine/sandbox.ts';

// The guest is the longest download, so it starts before the rest of the page has even arrived.
void loadSandbox();
followTheme();

import('./start.tsx').then(
  ({ start }) => start(),
  () => {
    const message = document.createElement('p');
    message.className = 'start-failure';
    message.role = 'alert';
    message.textContent =
      'A part of Bashlab could not be downloaded. Check the connection and reload the page.';
    document.body.replaceChildren(message);
  },
);
