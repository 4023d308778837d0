import type { LaunchOptions } from '@playwright/test';
import { findOnPath } from './find-on-path.ts';

/** The headless shell comes first, since it spends nothing on a window that nobody sees. */
export function findChromium(): string | undefined {
  return (
    process.env.CHROMIUM ??
    findOnPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome')
  );
}

/** The page can fetch from these. A test answers in their place, and one that forgets to must not reach them. */
const NO_GITHUB = `--host-resolver-rules=${['github.com', 'githubusercontent.com', 'jsdelivr.com', 'jsdelivr.net'].map((domain) => `MAP *${domain} ~NOTFOUND`).join(', ')}`;

export function chromiumLaunchOptions(moreArgs: string[] = []): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-sync',
      NO_GITHUB,
      ...moreArgs,
    ],
  };
}
