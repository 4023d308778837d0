import type { LaunchOptions } from '@playwright/test';
import { findOnPath } from './find-on-path.ts';

/** The headless shell comes first, since it spends nothing on a window that nobody sees. */
export function findChromium(): string | undefined {
  return (
    process.env.CHROMIUM ??
    findOnPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome')
  );
}

export function chromiumLaunchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'],
  };
}
