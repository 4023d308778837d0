import type { LaunchOptions } from '@playwright/test';
import { findOnPath } from './find-on-path.ts';

export function findChromium(): string | undefined {
  return process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
}

export function chromiumLaunchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'],
  };
}
